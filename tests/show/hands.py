"""What a browser and a notebook do to a widget, for tests that have neither."""

from types import SimpleNamespace

import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from beamlib.show.widgets import _live


@pytest.fixture
def closing_widgets():
    yield
    for live in list(_live.on_show):
        live.close()


def send(live, action, **details):
    """Make a request, and return the state that answers it."""
    live.receive({"action": action, "id": "request", **details})
    return live.state


def in_cell(monkeypatch, cell, run):
    """Carry on as if in that run of that cell."""
    request = {"metadata": {"cellId": cell}, "header": {"msg_id": run}}
    monkeypatch.setattr(_live, "get_ipython", lambda: SimpleNamespace(parent_header=request))


def displayed(thing):
    """The data of each output that a cell ending in `thing` would have."""
    shell = InteractiveShell.instance()
    try:
        with capture_output() as captured:
            data, _ = shell.display_formatter.format(thing)
    finally:
        InteractiveShell.clear_instance()
    assert not captured.stdout  # which is where IPython puts a traceback
    return [output.data for output in captured.outputs] or [data]


def widget_of(thing):
    displayed(thing)
    return _live.on_show[-1]
