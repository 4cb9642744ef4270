"""A real JupyterLab on loopback, driven through Playwright and the Chromium on PATH.

    with chromium() as browser, jupyterlab(folder) as server, server.open(browser, "a.ipynb") as tab:
        tab.run_lesson()
        assert tab.faults() == []

Every wait is on a condition, with a limit long enough for a busy machine.
"""

import json
import os
import secrets
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlsplit

import nbformat
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import Browser, Locator, Page, sync_playwright

PATIENCE = 240  # seconds
PROJECTOR = {"width": 1280, "height": 720}
SCRIPTS = Path(__file__).parent
COURSE = SCRIPTS.parents[1] / "beamlib" / "course"
PICTURE = ".bl-widget img, .jupyter-widgets img, img.jupyter-widgets"
SLIDER = ".bl-widget input[type=range]"

CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
    # No name resolves, so a page that needs the web fails here as it would in an offline lecture hall.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]

# No pop-up about news, and no look for a rebuild, which takes seconds of every visit.
QUIET = {
    "settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings": {"fetchNews": "false"},
    "config/labconfig/page_config.json": {"buildCheck": False},
    "config/jupyter_server_config.json": json.loads((COURSE / "jupyter_server_config.json").read_bytes()),
}


def find_chromium() -> str | None:
    names = ("chromium", "chromium-browser", "google-chrome", "chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=find_chromium(), args=CHROMIUM_FLAGS, timeout=PATIENCE * 1000
        )
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def new_page(browser: Browser) -> Iterator[Page]:
    """A page the size of a projector, with no history or cookies."""
    with browser.new_context(viewport=PROJECTOR) as context:
        context.set_default_timeout(PATIENCE * 1000)
        context.add_init_script(path=SCRIPTS / "page.js")
        yield context.new_page()


@dataclass(frozen=True)
class Slide:
    """One slide as the browser laid it out, with its fragments showing and its folds open."""

    number: int
    title: str
    cells: list[int]
    height: int
    too_tall: int  # pixels, even when shrunk to the smallest type that a room can read
    too_wide: int
    code: list[int]  # the cells whose Python is on view
    presses: int
    idle: int  # presses that revealed nothing

    @property
    def cut_off(self) -> bool:
        return self.too_tall > 0 or self.too_wide > 0


class Tab:
    """One notebook open in JupyterLab. Cells are counted from 0."""

    def __init__(self, page: Page, url: str) -> None:
        self.page = page
        self.url = url

    def load(self) -> None:
        """Open the notebook from its file, as a new visit does."""
        self.page.goto(self.url)
        self.page.wait_for_function("lab.ready()", polling=200)
        self.settle()

    def command(self, name: str) -> None:
        self.page.evaluate("name => jupyterapp.commands.execute(name).then(() => null)", name)

    def settle(self) -> None:
        """Wait until every cell, formula, widget and picture has been drawn."""
        self.page.wait_for_function("lab.drawn()", polling=200)
        self.page.evaluate("lab.still()")

    def choose(self, menu: str, item: str) -> None:
        self.page.get_by_role("menuitem", name=menu, exact=True).click()
        self.page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()

    def run_lesson(self) -> None:
        """Press the button that a newly opened lesson offers."""
        assert self.page.evaluate("lab.state()"), "not known as a lesson: it needs slides or a folded cell"
        self.page.get_by_role("button", name="Run this lesson").click()
        self.wait_for_run()

    def wait_for_run(self) -> None:
        self.page.wait_for_function("['live', 'failed'].includes(lab.state())", polling=200)
        self.settle()

    def present(self) -> None:
        """Press Present on the toolbar."""
        self.page.locator(".jp-NotebookPanel-toolbar").get_by_text("Present", exact=True).click()
        self.wait_for_show()

    def run_all(self) -> None:
        self.page.evaluate("lab.runAll()")
        self.page.wait_for_function("lab.ran", polling=200)
        self.settle()

    def save(self) -> None:
        self.page.evaluate("lab.panel().context.save()")

    def stop_kernel(self) -> None:
        self.page.evaluate("lab.panel().sessionContext.shutdown()")

    def faults(self) -> list[str]:
        """Error output, broken widgets and pictures, and TeX that did not render."""
        return self.page.evaluate("lab.withEveryCellLaidOut(lab.faults)")

    def cell(self, index: int) -> Locator:
        return self.page.locator(".jp-NotebookPanel .jp-Notebook .jp-Cell").nth(index)

    def cells_with(self, selector: str) -> list[int]:
        return self.page.evaluate("selector => lab.cellsWith(selector)", selector)

    def picture(self, index: int) -> str:
        """A digest of the live picture in a cell."""
        return self.cell(index).locator(PICTURE).first.evaluate("image => lab.digest(image)")

    def wait_for_change(self, index: int, before: str) -> None:
        """Wait until the live picture in a cell no longer has the digest `before`."""
        self.page.wait_for_function(
            "([i, css, before]) => ![null, before].includes(lab.digest(lab.node(i).querySelector(css)))",
            arg=[index, PICTURE, before],
            polling=100,
        )

    def wait_for_kernel(self) -> None:
        """Wait until the kernel has answered every move of a control, and the answers are drawn."""
        self.page.wait_for_function("lab.answered()", polling=100)
        self.settle()

    def move_slider(self, index: int) -> None:
        """Drag a cell's first slider to its farther end and wait for the picture to change."""
        before = self.picture(index)
        handle = self.cell(index).locator(SLIDER).first
        self.drag(index, 1.0 if _along(handle) <= 0.5 else 0.0)
        self.wait_for_change(index, before)
        self.wait_for_kernel()

    def drag(self, index: int, *stops: float, steps: int = 2) -> None:
        """Drag a cell's first slider with the mouse through stops, from 0 (left) to 1 (right)."""
        handle = self.cell(index).locator(SLIDER).first
        handle.hover()  # which scrolls to it, and waits until it holds still
        track = handle.bounding_box()
        y = track["y"] + track["height"] / 2
        self.page.mouse.move(track["x"] + 10 + _along(handle) * (track["width"] - 20), y)
        self.page.mouse.down()
        for stop in stops:
            self.page.mouse.move(track["x"] - 10 + stop * (track["width"] + 20), y, steps=steps)
        self.page.mouse.up()

    @contextmanager
    def presenting(self) -> Iterator[None]:
        """The slide show, started from the View menu, which offers it for any notebook with slides."""
        self.choose("View", "Present This Lesson")
        self.wait_for_show()
        yield
        self.page.keyboard.press("Escape")
        self.page.wait_for_function("!lab.presenting()", polling=200)

    def wait_for_show(self) -> None:
        self.page.wait_for_function("lab.presenting() && !lab.counter().includes('unning')", polling=200)
        self.settle()

    def slides(self) -> Iterator[Slide]:
        """Step through the show with the space bar alone, pausing on each slide once it is complete."""
        presses, idle, before = 1, 0, None
        while True:
            seen = self.page.evaluate("lab.seen()")
            idle += seen["content"] == before
            if seen["complete"]:
                number, last = map(int, self.page.evaluate("lab.counter()").split("·")[-1].split("/"))
                yield Slide(number, presses=presses, idle=idle, **self.page.evaluate("lab.measure()"))
                if number == last:
                    return
                presses, idle = 0, 0
            before = self.page.evaluate("lab.seen()")["content"] if seen["complete"] else seen["content"]
            self.page.keyboard.press("Space")
            presses += 1
            assert presses < 50, "the space bar does not move the show on"


def _along(handle: Locator) -> float:
    return float(handle.input_value()) / float(handle.get_attribute("max"))


@dataclass(frozen=True)
class Server:
    folder: Path
    url: str
    token: str

    def write(self, name: str, *sources: str) -> None:
        """Put a notebook of these code cells in the served folder."""
        notebook = new_notebook(cells=[new_code_cell(source) for source in sources])
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(notebook, self.folder / name)

    @contextmanager
    def open(self, browser: Browser, name: str) -> Iterator[Tab]:
        """Open a notebook of the served folder alone in a new window; its kernel ends with the block."""
        workspace = secrets.token_hex(4)
        url = f"{self.url}lab/workspaces/{workspace}/tree/{quote(name)}?token={self.token}"
        with new_page(browser) as page:
            tab = Tab(page, url)
            tab.load()
            try:
                yield tab
            finally:
                page.evaluate("lab.leave()")


@contextmanager
def jupyterlab(folder: Path) -> Iterator[Server]:
    """Serve a folder on loopback, reading and changing none of the user's own Jupyter settings."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        home, token = Path(scratch), secrets.token_hex(16)
        with (home / "log").open("wb") as log:
            process = subprocess.Popen(
                _command(folder),
                env=_environment(home, token),
                stdout=log,
                stderr=log,
                stdin=subprocess.DEVNULL,
            )
        try:
            yield Server(folder, _address(process, home), token)
        finally:
            process.terminate()
            process.wait(PATIENCE)


def _command(folder: Path) -> list[str]:
    return [
        *(sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root"),
        f"--ServerApp.root_dir={folder}",
        "--ServerApp.ip=127.0.0.1",
        "--ServerApp.port=0",
        "--LabApp.expose_app_in_browser=True",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]


def _environment(home: Path, token: str) -> dict[str, str]:
    for name, content in QUIET.items():
        (home / name).parent.mkdir(parents=True, exist_ok=True)
        (home / name).write_text(json.dumps(content), encoding="utf-8")
    return os.environ | {
        "JUPYTER_TOKEN": token,
        "JUPYTER_PATH": str(COURSE),  # This checkout's extension, whichever copy is installed.
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(home / "workspaces"),
        "IPYTHONDIR": str(home / "ipython"),
        "OPENBLAS_NUM_THREADS": "1",
    }


def _address(process: subprocess.Popen, home: Path) -> str:
    """Wait for the server to say where it is listening."""
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        for record in home.glob("runtime/jpserver-*.json"):
            text = record.read_text(encoding="utf-8")
            if text.endswith("}"):
                return f"http://127.0.0.1:{urlsplit(json.loads(text)['url']).port}/"
        time.sleep(0.1)
    raise RuntimeError("JupyterLab did not start:\n" + (home / "log").read_text(encoding="utf-8"))
