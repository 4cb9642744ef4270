"""What every widget shares: how it talks to its JavaScript, how it is shown, and when it is closed.

Python sends two records. `question` is what is posed, and the widget is drawn afresh when it changes.
`state` is what has happened since. The browser sends requests, such as {"action": "check", "typed": ...},
and `respond` answers by changing those records. In a web page with no Python, the module's own `lookUp`
answers instead, from the data that `prepare` worked out when the page was made.
"""

from __future__ import annotations

from typing import Any, ClassVar, NamedTuple
from uuid import uuid4

import ipywidgets as widgets
import traitlets
from anywidget import AnyWidget
from IPython.core.getipython import get_ipython
from IPython.display import display

from beamlib.show.canvas import MATHJAX_ONLINE
from beamlib.show.widgets._rich import Output, output_of
from beamlib.show.widgets._scripts import module, style_sheet
from beamlib.units import InputError

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"

Record = dict[str, Any]
"""Plain JSON data, in which bytes are a picture: a PNG, or for a page with no Python also a WebP."""

# Every widget on show in this kernel, oldest first. ipywidgets keeps a widget until it is closed.
on_show: list[Live] = []


class Prepared(NamedTuple):
    """A widget for a page with no Python: the two records that it starts with, and what `lookUp` reads."""

    question: Record
    state: Record
    data: Record


class _Blank(AnyWidget):
    """Shows nothing. Its empty span tells it from a widget that has yet to load."""

    _esm = "export default { render({ el }) { el.append(document.createElement('span')); } };\n"


class Live(AnyWidget):
    """A widget drawn by the file `script`.js. Opening one closes those left from the last run of its cell."""

    script: ClassVar[str]

    _esm = traitlets.Unicode().tag(sync=True)
    _css = traitlets.Unicode().tag(sync=True)
    mathjax = traitlets.Unicode(MATHJAX_ONLINE).tag(sync=True)  # only for a host with no typesetter
    identity = traitlets.Unicode().tag(sync=True)  # its model_id, for `listenAgain` in base.js
    question: traitlets.Dict[str, Any] = traitlets.Dict().tag(sync=True)
    state: traitlets.Dict[str, Any] = traitlets.Dict().tag(sync=True)

    def __init__(self, question: Record, state: Record | None = None) -> None:
        name = uuid4().hex
        files = {"_esm": module(self.script), "_css": style_sheet()}
        super().__init__(model_id=name, identity=name, question=question, state=state or {}, **files)
        self.cell, self._run = cell_and_run()
        for old in [old for old in on_show if self.cell and old.cell == self.cell and old._run != self._run]:
            old.close()
        self.blank: _Blank | None = None
        self.on_msg(lambda _, request, __: self.receive(request))
        on_show.append(self)

    def respond(self, request: Record) -> None:
        """Act on a request from the browser. An `InputError` is shown in the widget, in its own words."""
        raise InputError(f"This widget cannot {request['action']}.")

    def prepare(self, solutions: bool) -> Prepared:
        """All that a page with no Python needs. Without `solutions` it must hold no worked solution."""
        return Prepared(self.question, self.state, {})

    @property
    def needs_python(self) -> bool:
        """Whether it answers requests, but prepares no answers for a page with no Python."""
        return type(self).respond is not Live.respond and type(self).prepare is Live.prepare

    def update(self, **changes: Any) -> None:
        """Change some entries of the state."""
        self.state = self.state | changes

    def receive(self, request: Record) -> None:
        """Answer a request in one message, which also tells the browser that it has been answered."""
        notice = ""
        with self.hold_sync():
            try:
                self.respond(request)
            except InputError as cause:
                notice = str(cause)
            except Exception as cause:
                notice = f"That did not work. {type(cause).__name__}: {cause}"
                raise  # into Jupyter's log, for whoever wrote the cell
            finally:
                self.update(answered=request.get("id"), notice=notice)

    def output(self, still: Any) -> Output:
        """One output: the widget, and the `still` that is left when the notebook is saved."""
        return _behind(self, still)

    def display(self, first: Any, *others: Any) -> None:
        """Show the widget, with a still made of words and pictures.

        Jupyter shows either the words or the picture of an output, so each takes an output of its own. All
        but the first hide behind a blank widget for as long as this one is live.
        """
        outputs = [self.output(first)]
        for still in others:
            self.blank = self.blank or _Blank()
            outputs.append(_behind(self.blank, still))
        for data, metadata in outputs:
            display(data, metadata=metadata, raw=True)

    def close(self) -> None:
        if self in on_show:
            on_show.remove(self)
            self.layout.close()
            if self.blank:
                close_all(self.blank)
        super().close()


def _behind(widget: AnyWidget, still: Any) -> Output:
    data, metadata = output_of(still)
    own, for_colab = widget._repr_mimebundle_() or ({}, {})
    return data | {WIDGET_VIEW: own[WIDGET_VIEW]}, metadata | for_colab


def still_notice(purpose: str) -> str:
    """The line by which a still says that it is one.

    >>> still_notice("choose an answer")
    'This is a still. Run the notebook to choose an answer.'
    """
    return f"This is a still. Run the notebook to {purpose}."


def cell_and_run() -> tuple[str | None, str | None]:
    """Which notebook cell is running and which run of it this is, where the front end says."""
    request = getattr(get_ipython(), "parent_header", None) or {}
    metadata = request.get("metadata", {})
    return metadata.get("cellId") or metadata.get("colab", {}).get("cell_id"), request.get("header", {}).get(
        "msg_id"
    )


def close_all(widget: Any) -> None:
    """Close a widget and everything in it."""
    for part in (*getattr(widget, "children", ()), widget.layout, getattr(widget, "style", None)):
        if isinstance(part, widgets.DOMWidget):
            close_all(part)
        elif part is not None:
            part.close()
    widget.close()
