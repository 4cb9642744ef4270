"""The workbench as it appears in a notebook: the form, its two pictures, the code and the working.

Everything is redrawn before a field's handler returns. As with a slider, the browser then sends only the
newest text, so fast typing leaves no backlog.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from html import escape
from typing import Any

import ipywidgets as widgets
from PIL import Image

from beamlib._base import checked
from beamlib.show.canvas import (
    DEFLECTION,
    MUTED,
    OVER,
    WIDTH,
    Painter,
    Scene,
    Text,
    bundle,
    compact_png,
    quick_png,
    sketch,
    stacked,
)
from beamlib.show.widgets import WIDGET_VIEW, Still, cell_and_run, close_all, readout_html
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._field_reading import NOTE, WRONG
from beamlib.show.workbench._fields import TITLE_WIDTH, Fields, box_widths, button, line, styled
from beamlib.show.workbench._form import Form
from beamlib.show.workbench._report import ANSWER, Report, beam_view, section_view, working
from beamlib.show.workbench._solving import Solved, solve

# Most of what is typed is wrong until it is finished, so flags and fading wait for a pause.
_PAUSE = "0.7s"
_FORM_WIDTH = WIDTH + 40
_STYLE = f"""<style>
.beamlib-workbench h3.beamlib-heading {{
  margin: 10px 0 2px; font-size: 16px; line-height: 24px; border-bottom: 1px solid #8886; }}
.beamlib-workbench .widget-box {{ overflow: visible; }}
.beamlib-workbench .widget-html {{ margin: 0 2px; }}
.beamlib-workbench .widget-button {{ padding: 0 9px; }}
.beamlib-workbench .widget-inline-hbox .widget-label {{ margin: 0 4px; }}
.beamlib-workbench .widget-dropdown select {{ width: auto; flex: none; }}
.beamlib-workbench .widget-text input {{ flex: none; padding: 4px; }}
.beamlib-workbench .beamlib-title {{ font-weight: 600; }}
.beamlib-titled label {{ position: absolute; opacity: 0; pointer-events: none; max-width: 1px; }}
.beamlib-workbench .beamlib-arrow {{ margin-left: 0; }}
.beamlib-workbench .beamlib-remove {{ margin-left: auto; }}
.beamlib-workbench .widget-checkbox {{ margin-left: 10px; }}
.beamlib-workbench .beamlib-message {{ min-height: 0; line-height: 0; }}
.beamlib-message [role=status] {{
  line-height: 18px; padding-left: {TITLE_WIDTH + 6}px; animation: beamlib-wait {_PAUSE}; }}
@keyframes beamlib-wait {{ from, to {{ height: 0; overflow: hidden; }} }}
.beamlib-message .beamlib-wrong {{ color: var(--jp-error-color0, {OVER}); }}
.beamlib-message .beamlib-needed {{ color: var(--jp-warn-color0, {DEFLECTION}); }}
.beamlib-wrong :is(input, select) {{ box-shadow: 0 0 0 2px {OVER} !important; transition: 0s {_PAUSE}; }}
.beamlib-needed :is(input, select) {{ box-shadow: 0 0 0 2px {DEFLECTION} !important; }}
.beamlib-stale {{ opacity: 0.15; filter: grayscale(1) blur(2px); transition: 0.3s {_PAUSE}; }}
.beamlib-workbench .beamlib-steps .jp-RenderedHTMLCommon :is(h3, h4) {{ font-size: 15px; font-weight: 600; }}
.beamlib-workbench .beamlib-steps .jp-RenderedHTMLCommon h4 {{ font-size: 14px; opacity: 0.75; }}
.beamlib-code pre {{
  user-select: all; white-space: pre-wrap; line-height: 18px; margin: 0; padding: 8px; background: #8881; }}
{box_widths()}
</style>"""
_NOT_SAVED = (
    "The form is not saved. To keep this problem, click these lines, copy them and paste them into a cell."
)

# The workbenches on show in this kernel, by the cell and the run that displayed them.
_on_show: dict[Workbench, tuple[str | None, str | None]] = {}


@checked
def workbench() -> Workbench:
    """A form to type a beam problem into. It shows the diagrams, stresses, verdict and every step.

    Name it on the last line of a cell. It opens on a solved example.

    >>> import beamlib as bl
    >>> bl.workbench().result.governing
    'bending'
    """
    return Workbench()


class _Screen:
    """A picture and the line above it."""

    def __init__(self, empty: str) -> None:
        self._empty, self._painter = empty, Painter()
        self.status = widgets.HTML()
        self.image = widgets.Image(format="png", layout={"max_width": "100%", "margin": "0", "flex": "none"})
        self.widget = widgets.VBox([self.status, self.image])
        self.clear()

    def clear(self) -> None:
        self._view: Report | None = None
        self._height = 0.0

    def show(self, view: Report | None, trouble: str) -> None:
        """While there is `trouble`, a lost answer fades, so that nothing jumps at each key press."""
        if trouble and self._view and (view is None or self._view.reach > view.reach):
            self.fade(trouble)
            return
        self._view = view
        self.image.layout.display = None if view else "none"
        if view is None:
            self.widget.layout.min_height = None
            self._say(readout=trouble or self._empty)
            return
        scene = view.scene
        fitted = replace(scene, panels=[replace(panel, hold=False) for panel in scene.panels])
        with self.image.hold_sync():
            self.image.value, self.image.width = (
                quick_png(self._painter.paint(fitted)),
                str(round(scene.width)),
            )
            self.image.remove_class("beamlib-stale")
        verdict = {None: "", True: "OK", False: "Over the limit"}[scene.ok]
        self._say(scene.alt, trouble if trouble and view.reach < ANSWER else scene.readout, verdict)

    def hold_height(self) -> None:
        """Never get shorter, which would move whatever is being typed into below."""
        self._height = max(self._height, self._view.scene.height if self._view else 0)
        self.widget.layout.min_height = f"{self._height + 28:.0f}px"

    def fade(self, reason: str) -> None:
        self.image.add_class("beamlib-stale")
        self._say(verdict="Not solved", reason=reason)

    def _say(self, alt: str = "", readout: str = "", verdict: str = "", reason: str = "") -> None:
        self.status.value = readout_html(Still(b"", 0, 0, alt, "", readout, verdict, reason))


class Workbench:
    """What `workbench` returns. Name it on the last line of a cell to see it."""

    def __init__(self) -> None:
        self._solution = Solved({})
        self._fields = Fields(self._update)
        self._beam = _Screen("The beam is drawn here as you type.")
        self._section = _Screen("Choose a section to see its stresses. The beam above needs none.")
        self._code = styled(widgets.HTML(), "code")
        self._steps = styled(widgets.Output(), "steps")
        self._examples = {
            name: button(name, partial(self._start_from, form)) for name, form in EXAMPLES.items()
        }
        self._own: Form | None = None  # what was typed before an example took its place
        self._undo = button("Undo", self._take_back, "Bring back the problem that you typed")
        rows = [
            widgets.HTML(_STYLE, layout={"display": "none"}),
            line("Start from", *self._examples.values(), self._undo),
            _heading("1. The beam"),
            _beside(self._fields.beam, styled(self._beam.widget, "beam")),
            _heading("2. The section"),
            _beside(self._fields.design, styled(self._section.widget, "section")),
            _heading("3. The same problem in Python"),
            _beside(self._code),
            _heading("4. Every step"),
            _beside(self._steps),
        ]
        self._box = styled(widgets.VBox(rows), "workbench")
        self._example = self._fields.form
        self._start_from(next(iter(EXAMPLES.values())))

    @property
    def result(self) -> Any:
        """The check, size or selection on show; failing that the beam, or the section, or None."""
        found = self._solution
        return next((each for each in (found.design, found.beam, found.section) if each is not None), None)

    @property
    def code(self) -> str:
        """The lines of beamlib that give `result`."""
        return self._solution.code

    def _load(self, form: Form) -> None:
        self._beam.clear()
        self._section.clear()
        self._fields.fill(form)
        self._undo.layout.display = None if self._own else "none"

    def _start_from(self, example: Form) -> None:
        self._set_aside()
        self._load(example)
        self._example = self._fields.form

    def _take_back(self) -> None:
        own, self._own = self._own, None
        if own:
            self._set_aside()
            self._load(own)

    def _set_aside(self) -> None:
        if self._fields.form != self._example:
            self._own = self._fields.form

    def _update(self) -> None:
        before = self.code
        try:
            self._solution = solve(self._fields.form)
            self._show_pictures()
            if self.code != before:
                self._show_working()
        except Exception as cause:
            self._solution = Solved({})
            for screen in (self._beam, self._section):
                screen.fade(f"{type(cause).__name__}: {cause}")
            self._show_working()
            raise

    def _show_pictures(self) -> None:
        found = self._solution
        self._fields.show(found.flags)
        levels = {flag.level for flag in found.flags.values()} - {NOTE}
        trouble = "Fill in what is marked → to go on." if levels else ""
        trouble = "Put right what is marked ✗ to go on." if WRONG in levels else trouble
        self._beam.show(beam_view(found), trouble)
        self._beam.hold_height()
        self._section.show(section_view(found), trouble)

    def _show_working(self) -> None:
        code = self.code
        self._code.value = f"{_NOT_SAVED}<pre>{escape(code)}</pre>" if code else "Nothing is solved yet."
        page = working(self._solution)
        data = {"text/markdown": page._repr_markdown_()}
        self._steps.outputs = ({"output_type": "display_data", "data": data, "metadata": {}},) * bool(code)

    def _scene(self) -> Scene:
        views = [view for view in (beam_view(self._solution), section_view(self._solution)) if view]
        words = "Run this cell to open the form."
        notice = sketch([Text((WIDTH / 2, 16), words, MUTED)], 32, words, text="Workbench")
        return stacked([notice, *(view.scene for view in views)])

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        """The form, and for a notebook opened without a kernel the pictures and their key numbers."""
        cell, run = _on_show[self] = cell_and_run()
        for old, (its_cell, its_run) in list(_on_show.items()):
            if cell and its_cell == cell and its_run != run:
                del _on_show[old]
                close_all(old._box)
        scene = self._scene()
        png = compact_png(Image.fromarray(Painter().paint(scene)))
        data, metadata = bundle(png, scene.width, scene.alt, repr(scene))
        return data | {WIDGET_VIEW: self._box.get_view_spec()}, metadata

    def __repr__(self) -> str:
        return repr(self._scene())


def _heading(words: str) -> Any:
    return widgets.HTML(f'<h3 class="beamlib-heading">{words}</h3>')


def _beside(*columns: Any) -> Any:
    """Side by side in a wide window, and one above the other in a narrow one."""
    for column in columns:
        column.layout.width, column.layout.max_width = f"{_FORM_WIDTH}px", "99%"
    return widgets.Box(columns, layout={"flex_flow": "row wrap"})
