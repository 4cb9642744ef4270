"""How a slider's frame compares with drawing afresh, in the kernel and then in a real browser."""

import statistics
import tempfile
import time
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import Any

import nbformat

import beamlib as bl

FRAMES, ROUNDS, KEY_PRESSES = 12, 3, 20


def beam(k: float) -> Any:
    loads = bl.UniformLoad("4 kN/m"), bl.PointLoad("20 kN", at=f"{1 + 4 * k} m")
    return bl.Beam.simple("6 m", *loads, EI="9000 kN*m^2")


def section(k: float) -> Any:
    return bl.IShape(b="200 mm", h=f"{300 + 100 * k} mm", tw="10 mm", tf="16 mm")


def tee(k: float) -> Any:
    web, flange = bl.Rectangle(b="50 mm", h=f"{150 + 100 * k} mm"), bl.Rectangle(b="200 mm", h="50 mm")
    return bl.BuiltUp.stack(web=web, flange=flange)


def envelope(k: float) -> Any:
    truck = bl.MovingLoad("40 kN", "20 kN", spacing=[f"{1 + 2 * k} m"])
    return bl.Beam.simple("10 m", bl.UniformLoad("2 kN/m")).envelope(truck)


def check(k: float) -> Any:
    return bl.check(
        beam(0.5), section(k), bl.Allowable(bending="150 MPa", shear="90 MPa", deflection="L/360")
    )


RESULTS: dict[str, Callable[[float], Any]] = {
    "beam": beam,
    "envelope": envelope,
    "section": section,
    "stress profile": lambda k: section(k).shear_stress("100 kN"),
    "joint": lambda k: tee(k).joint("flange"),
    "check": check,
}

BEAM_CELL = """
import beamlib as bl, ipywidgets
def beam(a):
    loads = bl.UniformLoad("4 kN/m"), bl.PointLoad("20 kN", at=f"{a} m")
    return bl.Beam.simple("6 m", *loads, EI="9000 kN*m^2")
"""
EXPLORE_CELL = "bl.explore(beam, a=bl.Slider(0.0, 6.0, value=3.0, step=0.1))"
# Plain `interact` gets a plain PNG, without the slower squeezing that suits a saved notebook.
INTERACT_CELL = """
from io import BytesIO
from IPython.display import Image, display
@ipywidgets.interact(a=(0.0, 6.0, 0.1))
def show(a=3.0):
    file = BytesIO()
    beam(a).plot().savefig(file, format="png")
    display(Image(file.getvalue(), width=760))
"""
# Resolves with the milliseconds from the next key press until a new picture in the cell has loaded.
STOPWATCH = """cell => {
    window.lap = new Promise(resolve => document.addEventListener("keydown", key => {
        const stop = () => resolve(performance.now() - key.timeStamp);
        cell.addEventListener("load", stop, {capture: true, once: true});
    }, {capture: true, once: true}));
}"""


def frame_times(result: Callable[[float], Any]) -> tuple[float, float]:
    """Mean seconds to solve, draw and encode: under a slider, with any widening of axes, and afresh."""
    live_times, fresh_times = [], []
    for turn in range(ROUNDS):
        live = bl.explore(result, k=bl.Slider(0.0, 1.0, value=0.5))
        values = [(i + turn / ROUNDS) / FRAMES for i in range(FRAMES)]
        start = time.perf_counter()
        for k in [*values, *(k + 0.01 for k in reversed(values))]:
            live.set(k=k)
        middle = time.perf_counter()
        for k in values[::3]:
            result(k).plot().savefig(BytesIO(), format="png")
        live_times.append((middle - start) / (2 * FRAMES))
        fresh_times.append((time.perf_counter() - middle) / len(values[::3]))
    return min(live_times), min(fresh_times)


def key_press_times() -> tuple[float, float]:
    """Median seconds from a key press to the new picture: `explore`, then `interact`."""
    from tests.browser.lab import chromium, jupyterlab

    cells = [nbformat.v4.new_code_cell(code.strip()) for code in (BEAM_CELL, EXPLORE_CELL, INTERACT_CELL)]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    laps: dict[int, list[float]] = {1: [], 2: []}
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), Path(folder, "race.ipynb"))
        with chromium() as browser, jupyterlab(Path(folder)) as lab, lab.open(browser, "race.ipynb") as tab:
            tab.run_all()
            for _ in range(KEY_PRESSES):
                for index, times in laps.items():
                    tab.cell(index).get_by_role("slider").focus()
                    tab.page.wait_for_timeout(300)
                    tab.cell(index).evaluate(STOPWATCH)
                    tab.page.keyboard.press("ArrowRight")
                    times.append(tab.page.evaluate("window.lap") / 1000)
    return statistics.median(laps[1]), statistics.median(laps[2])


def _report(name: str, ours: float, theirs: float, target: float) -> None:
    print(f"  {name:<16}{1000 * ours:7.1f} ms{1000 * theirs:8.1f} ms{ours / theirs:8.2f}   at most {target}")


def main() -> None:
    from tests.browser.lab import find_chromium

    print(f"{'Frame':<18}{'slider':>10}{'afresh':>11}{'ratio':>8}")
    for name, result in RESULTS.items():
        _report(name, *frame_times(result), 0.25)
    if not find_chromium():
        print("Key press to picture is not timed: there is no Chromium on PATH.")
        return
    print(f"{'Key press':<18}{'explore':>10}{'interact':>11}{'ratio':>8}")
    _report("beam", *key_press_times(), 0.4)


if __name__ == "__main__":
    main()
