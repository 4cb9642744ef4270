"""The sketch pad: what js/pad.js draws, what its buttons do, and what a page with no Python looks up."""

from __future__ import annotations

import hashlib
from functools import partial
from itertools import takewhile
from math import copysign
from typing import TYPE_CHECKING, Any

from beamlib.homework._answers import keyed
from beamlib.homework._marking import Mark
from beamlib.homework._trainer import _judging as judging
from beamlib.homework._trainer._links import Chain
from beamlib.homework._trainer._practice_beams import REACH
from beamlib.homework._trainer._segments import KINDS, SHAPES
from beamlib.homework._trainer._worksheet import beam_alone, first_reach
from beamlib.show import widgets
from beamlib.show.canvas import WIDTH
from beamlib.show.figures import BREADTH, LEFT
from beamlib.show.widgets import Live, Prepared, Record, box_mark, rich
from beamlib.units import InputError, Kind, kinds, read

if TYPE_CHECKING:
    from beamlib.homework._trainer._diagram_task import DiagramTask

_PREPARED_BEAMS = 5  # in a page with no Python: one of each sort, at any level
_WIDE, _NARROW = 600, 340  # pixels across the beam's picture, on a screen and on a phone
_LABELLED = 7  # with more loads or segments than this, the picture cannot label them all
_FAR = 97  # times a diagram's greatest value: an answer so far out that it matches no slip
_FRESH: Record = {"typed": {}, "marks": {}, "hints": [], "solution": ""}
_NO_MORE_HINTS = "There is nothing left to hint at."

# For each task in each cell, the state of every beam that has been on the pad, the present one last.
_work: dict[tuple[str, str], dict[int, Record]] = {}


class Pad(Live):
    """A task's pad. Running its cell again makes a new one, which takes over the work."""

    script = "pad"

    def __init__(self, task: DiagramTask) -> None:
        cell = widgets.cell_and_run()[0]
        self.work = _work.setdefault((cell, _identity(task)), {}) if cell else {}
        self.first, self.task = task, task._numbered(next(reversed(self.work), task._number))
        super().__init__(_question(self.task), self.work.get(self.task._number, _FRESH))

    def show(self) -> None:
        words = f"**{self.first.title}.** Draw V and M for this beam."
        self.display(words, self.first.plot(), f"*{widgets.still_notice('draw them and have them checked')}*")

    def respond(self, request: Record) -> None:
        chain = self.task._chain
        self.update(typed=request.get("typed", self.state["typed"]))
        match request["action"]:
            case "type":
                pass
            case "check":
                marks = judging.Judgement(chain, self.state["typed"], bare=True).marks
                self.update(marks={name: _record(mark) for name, mark in marks.items()})
            case "hint":
                self.update(hints=[*self.state["hints"], self._next_hint()])
            case "solution":
                self.update(solution="" if self.state["solution"] else _solution(self.task))
            case "turn" if self.task._level:
                self._keep()
                self.task = self.task._numbered(request["number"])
                self.question = _question(self.task)
                self.state = self.work.get(self.task._number, _FRESH)
            case _:
                super().respond(request)
        self._keep()

    def _keep(self) -> None:
        self.work.pop(self.task._number, None)
        self.work[self.task._number] = {key: self.state[key] for key in _FRESH}

    def _next_hint(self) -> str:
        marks = judging.Judgement(self.task._chain, self.state["typed"], bare=True).marks
        right = {name for name, mark in marks.items() if mark.status == "correct"}
        for hint in _hints(self.task._chain):
            if hint["html"] not in self.state["hints"] and not right.issuperset(hint["about"]):
                return str(hint["html"])
        raise InputError(_NO_MORE_HINTS)

    def prepare(self, solutions: bool) -> Prepared:
        first = self.first
        tasks = [first._numbered(first._number + i) for i in range(_PREPARED_BEAMS if first._level else 1)]
        sets = [
            {
                "question": _question(task),
                "tables": {name: _table(task._chain, name) for name, _ in judging.right_drawing(task._chain)},
                "hints": _hints(task._chain),
                "solution": _solution(task) if solutions else "",
            }
            for task in tasks
        ]
        return Prepared(_question(first), _FRESH, {"sets": sets, "noMoreHints": _NO_MORE_HINTS})


def _identity(task: DiagramTask) -> str:
    asked = [task.title, task._student, task._chain.layout, task._chain.loads]
    return hashlib.sha256(repr(asked).encode()).hexdigest()[:16]


def _question(task: DiagramTask) -> Record:
    chain, system = task._chain, task._chain.layout.system
    reach = REACH if task._level else first_reach(chain)
    crowded = max(len(chain.loads), len(chain.segments)) > _LABELLED
    loads = f" It carries {'; '.join(map(chain.named, chain.loads))}." if crowded else ""
    units = {"x": kinds.SPAN, **KINDS}
    return {
        "html": rich(f"**{task.title}.** Drag or type each segment's ends, and pick its shape.{loads}"),
        "pictures": [rich(beam_alone(chain, width)) for width in (_WIDE, _NARROW)],
        "frame": [LEFT / WIDTH, BREADTH / WIDTH],
        "stations": [x / system.scale(kinds.SPAN) for x in chain.stations],
        "units": {name: system.label(kind) for name, kind in units.items()},
        "factors": {name: _marking_table(chain, kind, [], {})["factors"] for name, kind in units.items()},
        "reach": {
            letter: float(f"{reach[letter] / system.scale(kind):.6g}") for letter, kind in KINDS.items()
        },
        "shapes": SHAPES,
        "key": _identity(task),
        "number": task._number if task._level else None,
    }


def _record(mark: Mark) -> Record:
    return box_mark(mark.typed, mark.status, mark.message) | {"kind": mark.kind}


def _hints(chain: Chain) -> list[Record]:
    """Each hint, with what it is about. It is passed over when all of that is right."""
    names, text = [name for name, _ in judging.right_drawing(chain)], chain.layout.system.text
    found = [
        f"{text(abs(each.force), kinds.FORCE)} {'down' if each.force < 0 else 'up'} at {chain.place(each.at)}"
        + f", with {text(abs(each.moment), kinds.MOMENT)} {'counter-' * (each.moment > 0)}clockwise"
        * each.fixed
        for each in chain.reactions
    ]
    shears = [name for name in names if name[0] == "V" and "shape" not in name]
    hints = [
        (f"Find the reactions first. {chain.equilibrium}", shears),
        (f"The reactions: {'; '.join(found)}.", shears),
    ]
    hints += [
        (f"**{judging.whereabouts(chain, name)}.** {judging.rule_for(chain, name)}", [name]) for name in names
    ]
    return [{"html": rich(words), "about": about} for words, about in hints]


def _solution(task: DiagramTask) -> str:
    return rich(task.beam.plot(["shear", "moment"]), task.solution())


def _marking_table(
    chain: Chain, kind: Kind, known: list[tuple[float, float, Record]], otherwise: Record
) -> Record:
    """A `marking_table` in the unit of the axis, which a plain number is taken to be in."""
    unit, scale = keyed(chain.layout.system.label(kind)), chain.layout.system.scale(kind)
    bands = [(value / scale, within / scale, mark) for value, within, mark in known]

    def value_of(text: str) -> float:
        return 1.0 if text == "1" else read(text, kind, "")[0] / scale

    return widgets.marking_table(bands, otherwise, read=value_of, unit=unit, signed=True)


def _table(chain: Chain, name: str) -> Record:
    """The marks for one box if all the others are right, and which others it `rests` on."""
    right: dict[str, Any] = dict(judging.right_drawing(chain))
    segment, row, part = judging.segment_of(chain, name), name.split()[0], name.split()[-1]
    earlier = [each for each in takewhile(name.__ne__, right) if each[0] == name[0]]
    rests = [f"V{row[1:]} {each}" for each in (*judging.SIDES, "shape") if name[0] == "M" and part != "start"]
    marked = partial(_marked, chain, right, name)
    if part == "shape":
        return widgets.choice_table(map(marked, SHAPES)) | {"rests": rests}
    size, before = segment.length if part == "x" else chain.sizes[name[0]], 0.0
    if part in judging.SIDES:
        last = [each for each in earlier if each.endswith(judging.SIDES)][-1:]
        before = right[last[0]] if last else 0.0
        likely = [*(before + change for change, _ in judging.link_to(chain, name).slips), 0.0]
        rests += last
    else:
        likely = [value for t in segment.crossings() for value, _ in judging.peak_slips(segment, t)[part]]
        rests += [f"{row} start", earlier[-1]] if part == "value" else []
    slips = [(value, marked(value)) for value in dict.fromkeys(likely)]
    known = [(right[name], marked(right[name])), *(s for s in slips if s[1]["status"] != "correct")]
    unforeseen = marked(right[name] + copysign(_FAR * size, right[name] - before))
    bands = [(value, judging.reach(value, size), mark) for value, mark in known]
    return _marking_table(chain, judging.kind_in(name), bands, unforeseen) | {"rests": rests}


def _marked(chain: Chain, right: dict[str, Any], name: str, answer: float | str) -> Record:
    """The real marker's verdict on one answer, in a drawing that is otherwise right."""
    unit = chain.layout.system.scale
    drawing = {
        key: value if isinstance(value, str) else repr(value / unit(judging.kind_in(key)))
        for key, value in (right | {name: answer}).items()
        if key[0] == name[0]
    }
    return _record(judging.Judgement(chain, drawing, bare=True).marks[name])
