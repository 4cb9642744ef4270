"""The form as widgets: rows of fields, each row with a line beneath it for its flags."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

import ipywidgets as widgets

from beamlib.show.widgets import close_all
from beamlib.show.workbench._field_reading import NEEDED, NOTE, WRONG, Flag, Place
from beamlib.show.workbench._form import FIELDS, PARTS, YES, Field, Form, FormPart, arrow_of

_SIGNS = {WRONG: "✗", NEEDED: "→", NOTE: "Note:"}
_WIDTHS = {"among": 420, "name": 190, "EI": 130, "stiffness": 120}  # of a box, in pixels
_USUAL_WIDTH = 88
TITLE_WIDTH = 100


def styled(widget: Any, name: str) -> Any:
    return widget.add_class(f"beamlib-{name}")


def button(words: str, action: Callable[[], None], tooltip: str = "") -> Any:
    made = widgets.Button(description=words, tooltip=tooltip or words, layout={"width": "auto"})
    made.on_click(lambda _: action())
    return made


def line(title: str, *children: Any) -> Any:
    """A title in the left margin, and controls that wrap beside it."""
    label = widgets.Label(title, layout={"width": f"{TITLE_WIDTH}px", "flex": "none"})
    rest = widgets.Box(children, layout={"flex_flow": "row wrap", "flex": "1 1 0"})
    return widgets.HBox([styled(label, "title"), rest])


def _control(name: str, field: Field, titled: bool) -> Any:
    """The widget for a field. If it is `titled`, the title of its row is label enough for the eye."""
    look = {"description": field.label, "style": {"description_width": "auto"}, "layout": {"width": "auto"}}
    if name == "self_weight":
        return widgets.Checkbox(indent=False, **look)
    if field.options:
        made = widgets.Dropdown(options=field.options, **look)
    else:
        made = widgets.Text(placeholder=field.blank, **look)
        styled(made, f"box-{_WIDTHS.get(name, _USUAL_WIDTH)}")
    return styled(made, "titled") if titled else made


def box_widths() -> str:
    """The style rules that give the boxes their widths, whatever the lengths of their labels."""
    widths = {*_WIDTHS.values(), _USUAL_WIDTH}
    return "".join(f".beamlib-box-{n} input {{ width: {n}px !important; }}" for n in sorted(widths))


class Row:
    """Some fields side by side. `places` are other names whose flags are shown here."""

    def __init__(
        self,
        title: str,
        fields: Mapping[str, Field],
        changed: Callable[[], None],
        *extras: Any,
        places: tuple[str, ...] = (),
    ) -> None:
        self.title, self._places = title, places
        self.controls: dict[str, Any] = {}
        for name, field in fields.items():
            self.controls[name] = _control(name, field, titled=field.label == title)
            if field.arrows:
                arrow = widgets.Dropdown(options=field.arrows, description=f"direction of {field.label}")
                arrow.layout.width = "auto"
                self.controls[arrow_of(name)] = styled(styled(arrow, "titled"), "arrow")
        for control in self.controls.values():
            control.observe(lambda _: changed(), "value")
        self.message = styled(widgets.HTML(), "message")
        self.widget = styled(
            widgets.VBox([line(title, *self.controls.values(), *extras), self.message]), "row"
        )

    @property
    def typed(self) -> dict[str, str]:
        values = {name: control.value for name, control in self.controls.items()}
        return {name: YES if value is True else value or "" for name, value in values.items()}

    def fill(self, typed: Mapping[str, str]) -> None:
        for name, control in self.controls.items():
            if isinstance(control, widgets.Checkbox):
                control.value = bool(typed.get(name))
            elif isinstance(control, widgets.Dropdown):
                control.value = typed[name] if typed.get(name) in control.options else control.options[0]
            else:
                control.value = typed.get(name, "")

    def show(self, flags: Mapping[Place, Flag], part: int | None) -> None:
        own = {name: flags[part, name] for name in (*self.controls, *self._places) if (part, name) in flags}
        for name, control in self.controls.items():
            for level in (WRONG, NEEDED):
                flagged = name in own and own[name].level == level
                (control.add_class if flagged else control.remove_class)(f"beamlib-{level}")
        notes = [
            f'<span class="beamlib-{level}">{_SIGNS[level]} {escape(message)}</span>'
            for level, message in own.values()
        ]
        self.message.value = f'<div role="status">{" ".join(notes)}</div>' if notes else ""


class Fields:
    """All the rows. `changed` is called once for each thing that the student does."""

    def __init__(self, changed: Callable[[], None]) -> None:
        self._changed, self._quiet = changed, False
        self.parts: list[Row] = []
        self.add_buttons = {kind: button(kind, self._adder(kind), f"Add: {kind}") for kind in PARTS}
        self._parts_box = widgets.VBox()
        self.rows = [
            self._row("Length", "length", "EI"),
            Row("Add", {}, self._edited, *self.add_buttons.values(), places=("parts",)),
            self._row("Task", "task", "find", "round_to"),
            self._row("Section", "shape", "among", "name", "b", "h", "d", "t", "tw", "tf"),
            self._row("Allowable", "bending", "shear", "deflection"),
            self._row("", "tension", "compression"),
            self._row("Material", "material", "E", "self_weight", "unit_weight"),
        ]
        self.controls = {name: control for row in self.rows for name, control in row.controls.items()}
        length, add, *design = (row.widget for row in self.rows)
        self.beam, self.design = widgets.VBox([length, self._parts_box, add]), widgets.VBox(design)

    def _row(self, title: str, *names: str) -> Row:
        return Row(title, {name: FIELDS[name] for name in names}, self._edited)

    @property
    def form(self) -> Form:
        typed = {name: text for row in self.rows for name, text in row.typed.items()}
        return Form(typed, tuple(FormPart(row.title, row.typed) for row in self.parts))

    def fill(self, form: Form) -> None:
        self._quiet = True
        self.controls["find"].options = FIELDS["find"].options
        for row in self.rows:
            row.fill({**form.typed, "find": form.unknown or "h"})
        self._set_parts([self._part(part) for part in form.parts])
        self._quiet = False
        self._edited()

    def _edited(self) -> None:
        if self._quiet:
            return
        form, find = self.form, self.controls["find"]
        if form.unknown and find.options != form.dimensions:
            self._quiet = True
            with find.hold_sync():
                find.options = form.dimensions
                find.value = form.unknown
            self._quiet = False
        in_use = form.in_use
        for name, control in self.controls.items():
            control.layout.display = None if name in in_use else "none"
        self._changed()

    def _part(self, part: FormPart) -> Row:
        def remove() -> None:
            self._set_parts([other for other in self.parts if other is not row])
            self._edited()

        cross = styled(button("✕", remove, f"Remove this {part.kind.lower()}"), "remove")
        row = Row(part.kind, PARTS[part.kind].fields, self._edited, cross, places=("",))
        row.fill(part.typed)
        return row

    def _adder(self, kind: str) -> Callable[[], None]:
        def add() -> None:
            rows = [*self.parts, self._part(FormPart(kind, {}))]
            self._set_parts(sorted(rows, key=lambda row: PARTS[row.title].group == "loads"))
            self._edited()

        return add

    def _set_parts(self, rows: list[Row]) -> None:
        gone, self.parts = [row for row in self.parts if row not in rows], rows
        self._parts_box.children = [row.widget for row in rows]
        for row in gone:
            close_all(row.widget)

    def show(self, flags: Mapping[Place, Flag]) -> None:
        for row in self.rows:
            row.show(flags, None)
        for index, row in enumerate(self.parts):
            row.show(flags, index)
