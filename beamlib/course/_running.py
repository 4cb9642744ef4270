"""Running a notebook from top to bottom in a fresh kernel."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop, run_sync
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, DeadKernelError
from nbformat import NotebookNode

from beamlib.units import InputError


def run_notebook(notebook: NotebookNode, path: Path) -> None:
    """Replace the outputs of `notebook`, which was read from `path`. A failing cell is an InputError."""
    with fresh_kernel(notebook, path) as client:
        for index in range(len(notebook.cells)):
            if failure := run_cell(client, index):
                raise InputError(f"{path} is unchanged, because {failure}")


@contextmanager
def fresh_kernel(notebook: NotebookNode, path: Path) -> Iterator[NotebookClient]:
    """A client for `notebook`, whose kernel works in the notebook's folder and is stopped afterwards."""
    # With no folders to search, "python3" can only be this interpreter, whatever kernels are installed.
    kernel = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(notebook, km=kernel, record_timing=False, force_raise_errors=True)
    # A backend chosen for the user's scripts would send the figures to a window, not to the notebook.
    environment = {name: value for name, value in os.environ.items() if name != "MPLBACKEND"}
    loop = ensure_event_loop(prefer_selector_loop=True)  # Under the Windows default, zmq prints a warning.
    # Started by hand because `client.execute` takes over Ctrl-C and reports it as a dead kernel.
    try:
        client.start_new_kernel(
            cwd=path.parent, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        client.start_new_kernel_client()
        yield client
    except KeyboardInterrupt:
        loop.set_exception_handler(lambda *_: None)  # The abandoned cell need not report its kernel's death.
        raise
    finally:
        if client.kc is not None:
            client.kc.stop_channels()
        if kernel.has_kernel:
            run_sync(kernel.shutdown_kernel)(now=True)


def run_cell(client: NotebookClient, index: int) -> str:
    """Replace the outputs of one cell. If it fails, say which it is and why; otherwise return nothing."""
    cell = client.nb.cells[index]
    if cell.cell_type != "code":
        return ""
    cell.outputs, cell.execution_count = [], None
    try:
        client.execute_cell(cell, index, execution_count=client.code_cells_executed + 1)
        cause = _error_in(cell)
    except CellExecutionError as error:
        cause = _error_in(cell) or f"{error.ename}: {error.evalue}"
    except DeadKernelError:
        cause = "Python stopped while running it"
    return cause and f"cell {index + 1} ({cell.source.strip().splitlines()[0][:50]}) failed. {cause}"


def _error_in(cell: NotebookNode) -> str:
    """The first error among a cell's outputs.

    When a result fails as it is displayed, only the outputs say why. The kernel's reply has "NoneType: None"
    for the cause, or even says that all went well.
    """
    errors = (output for output in cell.outputs if output.output_type == "error")
    return next((f"{error.ename}: {error.evalue}" for error in errors), "")
