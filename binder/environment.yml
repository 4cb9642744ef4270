# Binder reads this file and not the one above it, and pip resolves these paths from this folder.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - pip:
      - -c ../constraints.txt
      - -e ..
      # Binder's image has an older notebook, which refuses our JupyterLab. The two share a minor version.
      - notebook==7.7.0
