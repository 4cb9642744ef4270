"""The widgets of one displayed exploration: its controls, readout and picture.

A control redraws before its handler returns. The browser sends a control's next value only once the kernel
has dealt with the last, and then only the newest, so a fast drag leaves no backlog.
"""

from __future__ import annotations

from functools import partial
from html import escape
from typing import TYPE_CHECKING, Any, NamedTuple

import ipywidgets as widgets
from IPython.core.getipython import get_ipython

from beamlib.show.canvas import OK, OVER, SMALL_TYPE, WHITE, WIDTH, as_html, typeset
from beamlib.show.widgets._controls import Choice, Setting, Slider

if TYPE_CHECKING:
    from beamlib.show.widgets._explore import Exploration

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"

# Every dashboard on show in this kernel, oldest first. ipywidgets keeps a widget until it is closed.
on_show: list[Dashboard] = []


class Still(NamedTuple):
    """One frame: the picture, its size in CSS pixels and the words that go with it."""

    png: bytes
    width: float
    height: float
    alt: str
    text: str
    readout: str = ""
    verdict: str = ""
    reason: str = ""
    holds: bool = False  # whether it has axes that hold still


class Dashboard:
    """Opening one closes those left from the last run of the same cell."""

    def __init__(self, exploration: Exploration) -> None:
        self.exploration = exploration
        self._cell, self._run = cell_and_run()
        for old in [
            old for old in on_show if self._cell and old._cell == self._cell and old._run != self._run
        ]:
            old.close()
        self._shown: dict[str, Setting] = {}
        self._showing = False
        labels = {name: control._label or _label_for(name) for name, control in exploration._controls.items()}
        widths = [SMALL_TYPE * typeset(label, False, 0).width + 4 for label in labels.values()]
        self.controls = {  # two to a row, with their tracks in line
            name: self._control(name, label, max(widths[i % 2 :: 2]))
            for i, (name, label) in enumerate(labels.items())
        }
        self.readout = widgets.HTML(layout={"flex": "1 1 0", "min_width": "0", "margin": "0 2px"})
        self.image = widgets.Image(format="png", layout={"max_width": "100%", "margin": "0", "flex": "none"})
        self.fit = widgets.Button(
            description="Fit axes",
            tooltip="The axes hold still while you explore. Fit them to the present picture.",
            layout={"width": "auto", "flex": "none", "margin": "0"},
        )
        self.fit.on_click(lambda _: exploration._fit())
        rows = [
            widgets.Box(list(self.controls.values()), layout={"flex_flow": "row wrap"}),
            widgets.HBox([self.readout, self.fit], layout={"align_items": "center"}),
        ]
        self._box = widgets.VBox([*rows, self.image], layout={"width": f"{WIDTH}px", "max_width": "100%"})
        self._box.add_class("beamlib-explore")
        on_show.append(self)

    def _control(self, name: str, label: str, label_width: float) -> Any:
        control = self.exploration._controls[name]
        alone = len(self.exploration._controls) == 1
        look = {
            "description": as_html(label),
            "description_allow_html": True,
            "style": {"description_width": f"{label_width:.0f}px"},
            "layout": {
                "width": f"{560 if alone else 368}px",
                "max_width": "98%",
                "margin": "1px 8px 1px 2px",
            },
        }
        kind = widgets.SelectionSlider if isinstance(control, Slider) else widgets.Dropdown
        widget = kind(options=control._options(control._start), **look)
        widget.observe(partial(self._moved, name), "value")
        return widget

    def _moved(self, name: str, change: Any) -> None:
        with self.exploration._lock:
            if not self._showing:
                setting = self._shown[name] = self.exploration._controls[name]._at(change.new)
                self.exploration._move({name: setting})

    def show(self, still: Still, settings: dict[str, Setting]) -> None:
        """Show a frame, and bring each control to the setting that made it."""
        with self.image.hold_sync():
            self.image.value, self.image.width = still.png, str(round(still.width))
        self.readout.value = readout_html(still)
        self.fit.layout.display = None if still.holds else "none"
        self._showing = True
        try:
            for name, setting in settings.items():
                if self._shown.get(name) is not setting:
                    _bring(self.controls[name], self.exploration._controls[name], setting)
                    self._shown[name] = setting
        finally:
            self._showing = False

    def view(self) -> dict[str, Any]:
        return {WIDGET_VIEW: self._box.get_view_spec()}

    def close(self) -> None:
        on_show.remove(self)
        self.exploration._forget(self)
        close_all(self._box)


def cell_and_run() -> tuple[str | None, str | None]:
    """Which notebook cell is running and which run of it this is, where the front end says."""
    request = getattr(get_ipython(), "parent_header", None) or {}
    return request.get("metadata", {}).get("cellId"), request.get("header", {}).get("msg_id")


def _label_for(name: str) -> str:
    """`t_w` reads as a symbol with a subscript, and `nail_spacing` as two words."""
    symbol, _, subscript = name.partition("_")
    if len(symbol) == 1:
        return f"*{symbol}*_{{{subscript}}}" if subscript else f"*{symbol}*"
    return name.replace("_", " ")


def _bring(widget: Any, control: Slider | Choice, setting: Setting) -> None:
    with widget.hold_sync():
        if all(key != setting.key for _, key in widget.options):
            widget.options = control._options(setting)
        widget.value = setting.key


def readout_html(still: Still) -> str:
    """A row of fixed height, with room for two lines: if it grew, the picture would jump."""
    words = escape(still.reason) or as_html(still.readout)
    row = f'<span style="max-height:34px;overflow:hidden">{words}</span>'
    if still.verdict:
        colour, sign = (OK, "✓") if still.verdict == "OK" else (OVER, "✗")
        badge = f"background:{colour};color:{WHITE};padding:3px 8px;margin-right:8px;border-radius:4px"
        row = f'<b style="{badge};white-space:nowrap">{sign} {still.verdict}</b>{row}'
    look = "display:flex;align-items:center;height:34px;font-size:15px;line-height:17px"
    line = f'<div role="status" style="{look}">{row}</div>'
    # An Image widget has no alt text, so a screen reader finds it here.
    return f'{line}<div role="img" aria-label="{escape(still.alt)}"></div>'


def close_all(widget: Any) -> None:
    for part in (*getattr(widget, "children", ()), widget.layout, getattr(widget, "style", None)):
        if isinstance(part, widgets.DOMWidget):
            close_all(part)
        elif part is not None:
            part.close()
    widget.close()
