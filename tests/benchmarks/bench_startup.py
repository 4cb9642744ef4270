"""From a new Python to the first picture, against importing the libraries that a picture needs."""

import compileall
import subprocess
import sys
from pathlib import Path

AIM = 1.2
ROUNDS = 7

LIBRARIES = "import numpy, pint, matplotlib.figure"
BEAM = "import beamlib as bl; bl.Beam.simple('6 m', bl.UniformLoad('4 kN/m'){})._repr_mimebundle_()"
TASKS = {
    "numpy, pint and matplotlib.figure": LIBRARIES,
    "import beamlib": "import beamlib",
    "... and a beam's picture": BEAM.format(""),
    "... with its deflection": BEAM.format(", EI='9000 kN*m^2'"),
}


def seconds(code: str) -> float:
    """The processor time that `code` takes in a new Python, without Python's own start."""
    timed = f"import time\nstart = time.process_time()\n{code}\nprint(time.process_time() - start)"
    return float(subprocess.run([sys.executable, "-c", timed], capture_output=True, check=True).stdout)


def main() -> None:
    print(f"Processor time in a new Python, best of {ROUNDS}. Aim: the first picture within {AIM} times.")
    compileall.compile_dir(Path(__file__).parents[2] / "beamlib", quiet=1)  # as pip compiled the others
    rounds = [[seconds(code) for code in TASKS.values()] for _ in range(ROUNDS)]
    best = [min(times) for times in zip(*rounds, strict=True)]
    for name, time in zip(TASKS, best, strict=True):
        print(f"{name:<36}{time:>6.2f} s{time / best[0]:>7.2f}")
