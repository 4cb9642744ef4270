"""How long each lesson takes to run from top to bottom, and the most memory its kernel holds."""

import tempfile
import time
from pathlib import Path

from nbformat.v4 import new_code_cell, new_notebook

from beamlib.course._lessons import lessons, read_notebook
from beamlib.course._running import run_notebook

LIMIT = 500  # MB: a Binder session is small.

# The system's own high-water mark, which sampling would miss. Linux's getrusage would include our parent's.
PEAK = """import pathlib, sys
if sys.platform == "linux":
    print(1024 * int(pathlib.Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]))
elif sys.platform == "win32":
    import psutil; print(psutil.Process().memory_info().peak_wset)
else:
    import resource; print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"""


def measure(notebook, name: str) -> tuple[float, float]:
    """Seconds from starting a kernel to the end of the notebook, and the kernel's peak memory in MB."""
    notebook.cells.append(new_code_cell(PEAK))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        start = time.perf_counter()
        run_notebook(notebook, Path(folder) / name)
        seconds = time.perf_counter() - start
    return seconds, int(notebook.cells[-1].outputs[0].text) / 1e6


def main() -> None:
    print(f"Run all, kernel start included. Target: peak memory under {LIMIT} MB.")
    print(f"{'notebook':<36}{'time':>9}{'x empty':>9}{'memory':>10}")
    notebooks = {"(empty)": new_notebook()} | {path.stem: read_notebook(path) for path in lessons()}
    empty = None
    for name, notebook in notebooks.items():
        seconds, memory = measure(notebook, name)
        empty = empty or seconds
        verdict = "ok" if memory < LIMIT else "OVER"
        print(f"{name:<36}{seconds:>7.1f} s{seconds / empty:>9.1f}{memory:>7.0f} MB  {verdict}", flush=True)
