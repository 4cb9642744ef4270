"""What pytest leaves out of tests/."""

# Benchmarks are run by `python run.py benchmark`, and the notebooks here are data, not lessons for nbval.
collect_ignore = ["benchmarks"]
collect_ignore_glob = ["*.ipynb"]
