# conda env create -f environment.yml && conda activate beamlib && beamlib lab notebooks
name: beamlib
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - pip
  - pip:
      - -c constraints.txt
      - -e .
