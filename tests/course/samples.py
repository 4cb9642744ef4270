"""Small notebooks to test with, and a real `beamlib lab` to talk to."""

import json
import os
import secrets
import socket
import subprocess
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook, new_output

ROOT = Path(__file__).resolve().parents[2]
COLAB = {"ipywidgets": "7.7.1", "ipython": "7.34.0", "matplotlib": "3.10.0", "anywidget": "0.9.21"}
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
PATIENCE = 240  # seconds


def write_notebook(path: Path, *cells, **metadata) -> Path:
    """Save a notebook of these cells; text stands for a code cell."""
    cells = [new_code_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    nbformat.write(new_notebook(cells=cells, metadata=metadata), path)
    return path


def with_live_slider(source: str) -> nbformat.NotebookNode:
    """A notebook as JupyterLab sends it to be saved while a slider is showing."""
    view = {"model_id": "1f", "version_major": 2, "version_minor": 0}
    output = new_output("display_data", {WIDGET_VIEW: view, "image/png": "AAAA", "text/plain": "M = 5 kN·m"})
    cell = new_code_cell(source, outputs=[output], execution_count=1)
    return new_notebook(cells=[cell], metadata={"widgets": {"state": {}}})


@dataclass(frozen=True)
class Lab:
    port: int
    token: str
    log: Path

    def request(self, path: str, body: dict | None = None):
        request = urllib.request.Request(
            f"http://127.0.0.1:{self.port}/{path}",
            data=None if body is None else json.dumps(body).encode(),
            headers={"Authorization": f"token {self.token}"},
            method="GET" if body is None else "PUT",
        )
        without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        return without_proxy.open(request, timeout=PATIENCE)

    def output(self) -> str:
        return self.log.read_text(encoding="utf-8", errors="replace")

    def saved_slider(self, folder: Path) -> set[str]:
        """Save a notebook with a live slider through the server, and give the formats left in the file."""
        model = {"type": "notebook", "content": with_live_slider("import beamlib as bl")}
        self.request("api/contents/mine.ipynb", model).close()
        return set(nbformat.read(folder / "mine.ipynb", 4).cells[0].outputs[0].data)


def _listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def serving(command: list, home: Path) -> Iterator[Lab]:
    """Run a command that starts JupyterLab, from the folder `home` and with Jupyter's own files there."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex(16)
    private = {f"JUPYTER_{name}_DIR": str(home / name.lower()) for name in ("CONFIG", "DATA", "RUNTIME")}
    with (home / "log").open("wb") as log:
        process = subprocess.Popen(
            [*command, "--no-browser", f"--port={port}"],
            cwd=home,
            env=os.environ | private | {"JUPYTER_TOKEN": token},
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
        )
    lab = Lab(port, token, home / "log")
    try:
        deadline = time.monotonic() + PATIENCE
        while not (any(home.glob("runtime/jpserver-*.json")) and _listening(port)):
            assert process.poll() is None and time.monotonic() < deadline, lab.output()
            time.sleep(0.2)
        yield lab
    finally:
        process.terminate()
        process.wait(PATIENCE)
