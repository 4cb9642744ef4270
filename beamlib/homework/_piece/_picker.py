"""The widget: a figure to click, the answer boxes, and what their buttons do."""

from __future__ import annotations

import hashlib
from itertools import chain, combinations, islice

from beamlib.homework._lookups import marking_tables
from beamlib.homework._piece._piece_marking import PieceWork, Sitting
from beamlib.homework._piece._regions import Chosen
from beamlib.homework._posing import NO_MORE_HINTS, mark_record, question
from beamlib.show.sketches import freed_piece
from beamlib.show.widgets import Live, Prepared, Record, box_mark, cell_and_run, output_of, rich, still_notice
from beamlib.show.working import Steps
from beamlib.units import InputError, kinds

_PREPARED_CHOICES = 1024  # in a page with no Python: every choice among ten regions
_UNKNOWN = "Not that piece. Take all that is on one side of the blue, and nothing else."

# The work done on each exercise in each cell. Running the cell again makes a new one, which takes it over.
_work: dict[tuple[str, str], PieceWork] = {}


class Picker(Live):
    """A view of a `Sitting`. It holds no work of its own, so Python and the buttons agree."""

    script = "piece"

    def __init__(self, task: Sitting) -> None:
        self.task, self._freed = task, dict[Chosen, str]()
        regions, figure = task.regions, task.figure
        self.opening = task.statement, output_of(figure.scene)
        shapes = [{"name": region.name, "path": figure.path(region.shape)} for region in regions.all]
        asked = [repr(task.statement), figure.scene.alt, shapes, sorted(regions.sides[0])]
        key = hashlib.sha256(repr(asked).encode()).hexdigest()[:16]
        if cell := cell_and_run()[0]:
            if task.work == PieceWork() and (cell, key) in _work:
                task.work = _work[cell, key]
            _work[cell, key] = task.work
        boxes = question(task.problem(regions.sides[0]), [])
        posed = {
            "html": rich(self.opening[0]),
            "figure": rich(self.opening[1]),
            "size": [figure.scene.width, figure.scene.height],
            "regions": shapes,
            "seams": " ".join(map(figure.path, regions.parted.faces)),
            "boxes": boxes["boxes"],
            "rules": boxes["rules"],
            "key": key,
        }
        super().__init__(posed, self._state(task.work))
        task.watchers.append(self._refresh)

    def show(self) -> None:
        notice = still_notice("click the piece and have your answers checked")
        self.display(*self.opening, Steps(self.task.to_find, f"*{notice}*"))

    def respond(self, request: Record) -> None:
        task, work = self.task, self.task.work
        match request:
            case {"action": "type", "name": name, "text": text}:
                work.typed[name] = text
            case {"action": "choose", "chosen": chosen}:
                work.chosen, work.marks = frozenset(chosen), {}  # the numbers were marked for another piece
            case {"action": "check", "chosen": chosen, "typed": typed}:
                work.chosen, work.typed = frozenset(chosen), dict(typed)
                marks = task.mark(work.chosen, typed)
                work.marks = {name: mark for name, mark in marks.items() if name == "piece" or mark.typed}
            case {"action": "hint"}:
                if not task.add_hint():
                    raise InputError(NO_MORE_HINTS)
            case {"action": "solution"}:
                work.solution_open = not work.solution_open
            case _:
                super().respond(request)
        task.changed()

    def prepare(self, solutions: bool) -> Prepared:
        """The mark for each choice of regions, and for each right one its tables, picture and solution."""
        task, regions = self.task, self.task.regions
        places = range(len(regions.all))
        small_first = chain.from_iterable(combinations(places, size) for size in places)
        half = regions.where(region.y * regions.parted.y > 0 for region in regions.all)
        likely = [frozenset(places), half, *regions.sides]
        choices: dict[tuple[str, str], list[str]] = {}
        for chosen in {*map(frozenset, islice(small_first, _PREPARED_CHOICES)), *likely}:
            mark = task.mark_choice(chosen)
            choices.setdefault((mark.status, mark.message), []).append(_listed(chosen))
        data = {
            "choices": [
                {"mark": box_mark("", *verdict), "chosen": sorted(each)}
                for verdict, each in sorted(choices.items())
            ],
            "otherwise": box_mark("", "wrong", _UNKNOWN),
            "sides": [
                {
                    "chosen": _listed(side),
                    "tables": marking_tables(task.problem(side)),
                    "freed": self._picture_of(side),
                    "solution": rich(task.solution(side)) if solutions else "",
                }
                for side in regions.sides
            ],
            "hints": [{"part": part, "html": rich(hint)} for part, hint in task.hints],
            "noMoreHints": NO_MORE_HINTS,
        }
        return Prepared(self.question, self._state(PieceWork()), data)

    def close(self) -> None:
        if self._refresh in self.task.watchers:
            self.task.watchers.remove(self._refresh)
        super().close()

    def _refresh(self) -> None:
        self.update(**self._state(self.task.work))

    def _state(self, work: PieceWork) -> Record:
        found = "piece" in work.marks and work.marks["piece"].status == "correct"
        return {
            "chosen": sorted(work.chosen),
            "typed": dict(work.typed),
            "checks": work.checks,
            "marks": {name: mark_record(mark) for name, mark in work.marks.items()},
            "hints": [rich(hint) for hint in work.hints],
            "freed": self._picture_of(self.task.side) if found or work.solution_open else "",
            "solution": rich(self.task.solution(self.task.side)) if work.solution_open else "",
        }

    def _picture_of(self, side: Chosen) -> str:
        """One of the two right pieces, in three dimensions."""
        if side not in self._freed:
            regions = self.task.regions
            joint, cut = regions.parted.joint, regions.props.system.quantity(regions.parted.y, kinds.SIZE)
            where = (joint.parts, None) if joint else (None, cut)
            self._freed[side] = rich(
                freed_piece(regions.section, *where, other_side=side != regions.sides[0])
            )
        return self._freed[side]


def _listed(chosen: Chosen) -> str:
    """A choice as JavaScript writes its array."""
    return ",".join(map(str, sorted(chosen)))
