"""Running a notebook from top to bottom in a fresh kernel."""

import os
import subprocess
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
        _run_cells(client, path)
    except KeyboardInterrupt:
        loop.set_exception_handler(lambda *_: None)  # The abandoned cell need not report its kernel's death.
        raise
    finally:
        if client.kc is not None:
            client.kc.stop_channels()
        if kernel.has_kernel:
            run_sync(kernel.shutdown_kernel)(now=True)


def _run_cells(client: NotebookClient, path: Path) -> None:
    for index, cell in enumerate(client.nb.cells):
        if cell.cell_type != "code":
            continue
        cell.outputs, cell.execution_count = [], None
        try:
            client.execute_cell(cell, index, execution_count=client.code_cells_executed + 1)
        except CellExecutionError as error:
            raise _failure(path, index, cell, _error_in(cell) or f"{error.ename}: {error.evalue}") from error
        except DeadKernelError as error:
            raise _failure(path, index, cell, "Python stopped while running it") from error
        if cause := _error_in(cell):
            raise _failure(path, index, cell, cause)


def _error_in(cell: NotebookNode) -> str:
    """The first error among a cell's outputs.

    When a result fails as it is displayed, only the outputs say why. The kernel's reply has "NoneType: None"
    for the cause, or even says that all went well.
    """
    errors = (output for output in cell.outputs if output.output_type == "error")
    return next((f"{error.ename}: {error.evalue}" for error in errors), "")


def _failure(path: Path, index: int, cell: NotebookNode, cause: str) -> InputError:
    opening = cell.source.strip().splitlines()[0][:50]
    return InputError(f"{path} is unchanged, because cell {index + 1} ({opening}) failed. {cause}")
