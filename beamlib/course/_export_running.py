"""Running the lessons for a site, several at once, and collecting each widget's stand-in from its kernel."""

import ast
import os
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path
from threading import Event
from typing import Never

from nbclient import NotebookClient
from nbclient.exceptions import DeadKernelError
from nbformat import NotebookNode
from tqdm import tqdm

from beamlib.course._export_files import PREPARED, Store
from beamlib.course._running import fresh_kernel, run_cell
from beamlib.course._saving import WIDGET_VIEW
from beamlib.units import InputError

STAND_INS = "beamlib_stand_ins"
"""The key, in the metadata of a widget's output, of what `embedded` gave for each form."""

_MOST_KERNELS = 4  # Each may take 300 MB.
_EMBEDDED = (
    "__import__('importlib').import_module('beamlib.show.widgets')"
    ".embedded({model!r}, __import__('pathlib').Path({folder!r}), {url!r}, solutions={solutions})"
)


def run_lessons(notebooks: Mapping[Path, NotebookNode], forms: Sequence[str], store: Store) -> None:
    """Replace the outputs, in memory, of each notebook that uses beamlib. No other has our widgets."""
    ours = {path: notebook for path, notebook in notebooks.items() if "beamlib" in "".join(_code(notebook))}
    if not ours:
        return
    total = sum(len(_code(notebook)) for notebook in ours.values())
    with (
        tqdm(desc="Running the lessons", unit=" cells", total=total, mininterval=0.25, smoothing=0) as bar,
        ThreadPoolExecutor(min(_MOST_KERNELS, os.cpu_count() or 1)) as pool,
    ):
        runner = _Runner(forms, store, bar)
        try:
            for run in as_completed([pool.submit(runner.run, *each) for each in ours.items()]):
                run.result()
        finally:
            runner.stop()


def _code(notebook: NotebookNode) -> list[str]:
    return [cell.source for cell in notebook.cells if cell.cell_type == "code"]


class _Runner:
    """Runs a lesson on each thread that asks. One failure, or Ctrl-C, stops them all."""

    def __init__(self, forms: Sequence[str], store: Store, bar: "tqdm[Never]") -> None:
        self._forms, self._store, self._bar = forms, store, bar
        self._stopped = Event()
        self._clients: list[NotebookClient] = []

    def run(self, path: Path, notebook: NotebookNode) -> None:
        if self._stopped.is_set():
            return
        with fresh_kernel(notebook, path) as client:
            self._clients.append(client)
            for index, cell in enumerate(notebook.cells):
                if self._stopped.is_set():
                    return
                if failure := run_cell(client, index) or self._prepare(client, index):
                    raise InputError(
                        f"Nothing was exported, because in {path} {failure.rstrip('.')}. "
                        "Mend the cell, or add --saved to export the saved outputs with no live sliders."
                    )
                self._bar.update(cell.cell_type == "code")

    def stop(self) -> None:
        """End the kernels that are still at work, since a cell may never return."""
        self._stopped.set()
        for client in self._clients:
            if process := getattr(getattr(client.km, "provisioner", None), "process", None):
                process.kill()

    def _prepare(self, client: NotebookClient, index: int) -> str:
        """Prepare the widgets of a cell, before later cells rebind their names. Returns any failure."""
        for output in client.nb.cells[index].get("outputs", []):
            if view := output.get("data", {}).get(WIDGET_VIEW):
                try:
                    stand_ins = {form: self._stand_in(client, view["model_id"], form) for form in self._forms}
                except (InputError, DeadKernelError) as cause:
                    return f"cell {index + 1} failed as its sliders were moved or its answers marked. {cause}"
                output.metadata[STAND_INS] = stand_ins
        return ""

    def _stand_in(self, client: NotebookClient, model: str, form: str) -> str | None:
        folder, solutions = str(self._store.folder), form == "instructor"
        call = _EMBEDDED.format(model=model, folder=folder, url=PREPARED, solutions=solutions)
        assert client.kc is not None
        reply = client.wait_for_reply(client.kc.execute("", silent=True, user_expressions={"html": call}))
        assert reply is not None
        result = reply["content"]["user_expressions"]["html"]
        if result["status"] != "ok":
            raise InputError(f"{result['ename']}: {result['evalue']}")
        html: str | None = ast.literal_eval(result["data"]["text/plain"])
        return html
