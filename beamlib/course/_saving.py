"""A Jupyter server extension that saves each slider as its picture.

A widget lives only as long as its kernel, so a saved one reopens as "model not found". Ours carry a picture
beside the widget view, and JupyterLab shows that once the view is gone. Installing beamlib enables the
extension, through jupyter_server_config.json in this folder.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from jupyter_server.serverapp import ServerApp

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def strip_widgets(notebook: dict[str, Any]) -> None:
    """Remove widget views and widget state, leaving each output's picture and text."""
    notebook.get("metadata", {}).pop("widgets", None)
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)


def before_save(model: dict[str, Any], **_: object) -> None:
    """Strip a notebook that uses beamlib. The user's other notebooks are saved as they are."""
    notebook = model.get("content")
    if model.get("type") == "notebook" and notebook and _uses_beamlib(notebook):
        strip_widgets(notebook)


def _uses_beamlib(notebook: dict[str, Any]) -> bool:
    code = (cell for cell in notebook.get("cells", []) if cell["cell_type"] == "code")
    return any("beamlib" in "".join(cell["source"]) for cell in code)


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: "ServerApp") -> None:
    # Registering adds to any hook that the user has configured. It waits until every extension has loaded,
    # because some, such as jupytext, replace the contents manager.
    server.io_loop.add_callback(lambda: server.contents_manager.register_pre_save_hook(before_save))
