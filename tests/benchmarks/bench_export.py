"""The exported site: how long it takes to make, its size, a first screen's weight, and a slider's speed."""

import os
import statistics
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from beamlib.course._export import export
from beamlib.course._lessons import lessons, lessons_folder
from tests.benchmarks.bench_sliders import BEAM_CELL, EXPLORE_CELL, KEY_PRESSES, STOPWATCH, key_press_times
from tests.course.samples import write_notebook

MINUTES, MEGABYTES, FIRST_SCREEN, KEY_PRESS = 5, 100, 1, 0.15  # the limits

# Bytes as stored: a real host would also compress the text.
LOADED = """() => ["navigation", "resource"].flatMap((kind) => performance.getEntriesByType(kind))
    .filter(({ name }) => !name.includes("tex-svg")).reduce((sum, entry) => sum + entry.decodedBodySize, 0)"""


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


@contextmanager
def served(folder: Path) -> Iterator[str]:
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def first_screens(browser, folder: Path, names: list[str]) -> dict[str, float]:
    """The MB that each page loads, besides MathJax, until the reader scrolls."""
    from tests.browser.lab import new_page

    loaded = {}
    with served(folder) as address:
        for name in names:
            with new_page(browser) as page:
                page.goto(f"{address}/{name}")
                page.wait_for_function("!document.querySelector('[data-bl-widget] > script')")
                page.wait_for_load_state("networkidle")
                page.wait_for_timeout(500)
                loaded[name] = page.evaluate(LOADED) / 1e6
    return loaded


def key_press(browser, folder: Path) -> float:
    """Median seconds from a key press to the new picture, in a page of the sliders benchmark's beam."""
    from tests.browser.lab import new_page

    laps = []
    with served(folder) as address, new_page(browser) as page:
        page.goto(f"{address}/race.html")
        for _ in range(KEY_PRESSES):
            page.get_by_role("slider").focus()
            page.wait_for_timeout(300)
            page.locator(".beamlib-explore").evaluate(STOPWATCH)
            page.keyboard.press("ArrowRight")
            laps.append(page.evaluate("window.lap") / 1000)
    return statistics.median(laps)


def _report(name: str, value: float, unit: str, limit: float) -> None:
    print(
        f"{name:<58}{value:7.2f} {unit:<4} limit {limit:<5} {'ok' if value <= limit else 'OVER'}", flush=True
    )


def _local(variable: str) -> Path | None:
    return Path(os.environ[variable]) if os.environ.get(variable) else None


def measure(source: Path, folder: Path) -> None:
    from tests.browser.lab import chromium, find_chromium

    mathjax, reveal, site = _local("BEAMLIB_MATHJAX"), _local("BEAMLIB_REVEAL"), folder / "site"
    start = time.perf_counter()
    export(source, site, mathjax=mathjax, reveal=reveal)
    minutes = (time.perf_counter() - start) / 60
    _report(
        f"Both forms of {len(lessons(source))} notebooks, on {os.cpu_count()} cores", minutes, "min", MINUTES
    )
    size = sum(path.stat().st_size for path in site.rglob("*") if path.is_file()) / 1e6
    _report(
        f"Their size, with {len(list(site.glob('student/*/*.webp')))} frames in each", size, "MB", MEGABYTES
    )
    if not find_chromium():
        print("First screens and key presses are not measured: there is no Chromium on PATH.")
        return
    write_notebook(folder / "race.ipynb", BEAM_CELL, EXPLORE_CELL)
    export(folder, folder / "race", ["student"], mathjax)
    with chromium() as browser:
        loaded = first_screens(browser, site / "student", [f"{path.stem}.html" for path in lessons(source)])
        ours = key_press(browser, folder / "race" / "student")
    heaviest = max(loaded, key=loaded.__getitem__)
    _report(f"Heaviest first screen: {heaviest}", loaded[heaviest], "MB", FIRST_SCREEN)
    _, theirs = key_press_times()
    _report(
        f"Key press, {1000 * ours:.0f} ms, against interact's {1000 * theirs:.0f} ms",
        ours / theirs,
        "",
        KEY_PRESS,
    )


def main() -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        measure(lessons_folder(), Path(folder))
