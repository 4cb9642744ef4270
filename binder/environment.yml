# Binder reads this file and not the one above it, and pip resolves these paths from this folder.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - pip:
      - -c ../constraints.txt
      - -e ..
