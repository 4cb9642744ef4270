name: test

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

env:
  # The weekly run ignores constraints.txt, to find what a new release of a dependency breaks.
  BEAMLIB_UNPINNED: ${{ github.event_name == 'schedule' && '1' || '0' }}

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: python run.py test

  slow:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # pip cannot install from the git URL of a shallow clone.
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python run.py lint
      - run: python run.py test -m "browser or fem or install"
