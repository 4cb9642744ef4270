"""The workbench as it appears in a notebook: the form, its pictures, the working and the code.

The browser holds the form. It sends the whole of it after a change, and only once the last has been answered,
so fast typing leaves no backlog.
"""

from __future__ import annotations

from base64 import b64decode, b64encode
from dataclasses import replace
from typing import Any

from beamlib._base import checked
from beamlib.show.canvas import MUTED, WIDTH, Painter, Scene, Text, as_html, quick_png, sketch, stacked
from beamlib.show.widgets import Live, Record, rich, still_notice
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._field_reading import NOTE, WRONG
from beamlib.show.workbench._form import BANDS, PARTS, WHEEL, Field, Form
from beamlib.show.workbench._problem_file import FORMAT, LARGEST, VERSION, as_record, from_file, from_record
from beamlib.show.workbench._report import ANSWER, Report, beam_view, joint_view, section_view, working_once
from beamlib.show.workbench._solving import ON_SUPPORT, Solved, solve
from beamlib.units import InputError

# For each band of the form: its picture, and the words for when it has none.
_VIEWS = {
    "beam": (beam_view, "The beam is drawn here as you type."),
    "section": (section_view, "Choose a section to see its stresses. A beam alone needs none."),
    "joint": (joint_view, "Choose nails, bolts or glue to work out the joint."),
}


@checked
def workbench() -> Workbench:
    """A form to type a beam problem into. It shows the diagrams, stresses, verdict and every step.

    Name it on the last line of a cell. It opens on a solved example.

    Returns:
        The form. Its `.result` is the answer to the problem that it now holds.

    >>> import beamlib as bl
    >>> bl.workbench().result.governing
    'bending'
    """
    return Workbench()


class _Screen:
    """A picture and the line above it."""

    def __init__(self, empty: str) -> None:
        self._empty, self._painter = empty, Painter()
        self.view: Report | None = None
        self._picture: Record | None = None

    def show(self, view: Report | None, trouble: str) -> Record:
        """While there is `trouble`, a lost answer fades, so that nothing jumps at each key press."""
        if trouble and self.view and (view is None or self.view.reach > view.reach):
            return self.faded(trouble)
        self.view, self._picture = view, None
        if view is None:
            return {"picture": None, "verdict": "", "words": trouble or self._empty}
        scene = view.scene
        fitted = replace(scene, panels=[replace(panel, hold=False) for panel in scene.panels])
        source = "data:image/png;base64," + b64encode(quick_png(self._painter.paint(fitted))).decode()
        size = {"width": round(scene.width), "height": round(scene.height)}
        self._picture = {"src": source, "alt": scene.alt, **size}
        verdict = {None: "", True: "OK", False: "Over the limit"}[scene.ok]
        words = trouble if trouble and view.reach < ANSWER else as_html(scene.readout)
        return {"picture": self._picture, "verdict": verdict, "words": words}

    def faded(self, reason: str) -> Record:
        return {"picture": self._picture, "verdict": "Not solved", "words": reason}


class _LiveForm(Live):
    """Answers "solve", which brings the form, and "open", which brings a file."""

    script = "workbench"

    def __init__(self) -> None:
        super().__init__(_blank_form())
        self.solution = Solved({})
        self._screens = {name: _Screen(empty) for name, (_, empty) in _VIEWS.items()}
        self._solve(next(iter(EXAMPLES.values())))

    def respond(self, request: Record) -> None:
        if request["action"] == "open":
            self.update(opened=None)
            try:
                self.update(opened=as_record(from_file(b64decode(request["data"]))))
            except InputError as cause:
                raise InputError(
                    f"{request['name']} was not opened. {cause} Your form is as it was."
                ) from None
            return
        for screen in self._screens.values() if request.get("afresh") else ():
            screen.view = None
        self.update(edit=request.get("edit"))
        try:
            self._solve(from_record(request["form"]))
        except Exception:
            self.solution = Solved({})
            self.update(
                screens={name: each.faded("") for name, each in self._screens.items()}, steps="", code=""
            )
            raise

    def _solve(self, form: Form) -> None:
        before, found = self.solution, solve(form)
        self.solution = found
        levels = {flag.level for flag in found.flags.values()} - {NOTE}
        trouble = "Fill in what is marked → to go on." if levels else ""
        trouble = "Put right what is marked ✗ to go on." if WRONG in levels else trouble
        if (found.code, found.glue_limit) != (before.code, before.glue_limit):
            self.update(code=found.code, steps=rich(working_once(found)) if found.code else "")
        self.update(
            form=as_record(form),
            in_use=sorted(form.in_use),
            find={"options": form.dimensions, "value": form.unknown},
            flags=[
                {"part": part, "name": name, **flag._asdict()} for (part, name), flag in found.flags.items()
            ],
            screens={
                name: self._screens[name].show(view(found), trouble) for name, (view, _) in _VIEWS.items()
            },
        )


def _blank_form() -> Record:
    """The tables from which the browser draws the form."""

    def described(fields: dict[str, Field]) -> list[Record]:
        return [
            {"name": name, "label": field.label, "blank": field.blank, "options": field.options}
            for name, field in fields.items()
        ]

    return {
        "bands": {
            name: {title: described(row) for title, row in band.items()} for name, band in BANDS.items()
        },
        "parts": {
            name: {"group": kind.group, "fields": described(kind.controls)} for name, kind in PARTS.items()
        },
        "examples": {name: as_record(form) for name, form in EXAMPLES.items()},
        "file": {"format": FORMAT, "version": VERSION},
        "largest": LARGEST,
        "wheel": {"kind": WHEEL, "offered": ON_SUPPORT},
    }


class Workbench:
    """What `workbench` returns. Name it on the last line of a cell to see it."""

    def __init__(self) -> None:
        self._live = _LiveForm()

    @property
    def result(self) -> Any:
        """The check, size, selection or load on show; failing that the beam, or the section, or None."""
        found = self._live.solution
        return next((each for each in (found.design, found.beam, found.section) if each is not None), None)

    @property
    def code(self) -> str:
        """The lines of beamlib that give `result`."""
        return self._live.solution.code

    def _scene(self) -> Scene:
        views = [view(self._live.solution) for view, _ in _VIEWS.values()]
        words = still_notice("open the form")
        notice = sketch([Text((WIDTH / 2, 16), words, MUTED)], 32, words, text="Workbench")
        return stacked([notice, *(view.scene for view in views if view)])

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        """The form, and for a notebook opened without a kernel the pictures and their key numbers."""
        return self._live.output(self._scene())

    def __repr__(self) -> str:
        return repr(self._scene())
