"""One student's work on one exercise, and how it is marked. Python and the widget both go through it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from beamlib.homework._marking import Mark
from beamlib.homework._piece import _piece_words as words
from beamlib.homework._piece._piece_figure import QuestionFigure
from beamlib.homework._piece._piece_numbers import numbers_for
from beamlib.homework._piece._regions import Chosen, Regions
from beamlib.homework._problem import Problem
from beamlib.sections import Section, count_of_lines, geometry_record, joint_record
from beamlib.show.sketches import parting
from beamlib.show.working import Steps
from beamlib.units import Given, InputError

_MOST_LINES = 12  # that can be counted in the figure
_BEST_FIRST = ("correct", "carried", "mistake", "wrong", "unreadable", "blank")


@dataclass
class PieceWork:
    """All that outlasts a rerun of its cell."""

    chosen: Chosen = frozenset()
    typed: dict[str, str] = field(default_factory=dict)
    marks: dict[str, Mark] = field(default_factory=dict)
    hints: list[str] = field(default_factory=list)
    checks: int = 0  # calls of `.check()`, whose answers replace those in the widget
    solution_open: bool = False


class Sitting:
    """The question, and the `work` done on it. Each of the `watchers` is called when that changes."""

    def __init__(
        self, section: Section, joint: str | Sequence[str] | None, cut: Given | None, lines: int | None
    ) -> None:
        self.regions = Regions(section, parting(section, joint, cut))
        self.lines = _rows_of_fasteners(self.regions, lines)
        self.figure = QuestionFigure(self.regions, self.lines)
        self.statement = words.statement(self.regions, self.lines)
        self.hints = words.hints(self.regions, self.lines)
        self.parts = ("piece", "d", "Q", "n" if self.lines else "t")
        self.work = PieceWork()
        self.watchers: list[Callable[[], None]] = []
        self._names = [region.name for region in self.regions.all]
        self._problems: dict[Chosen, Problem] = {}

    def add_hint(self) -> bool:
        """Give the next hint for a part that is not yet right, and say whether there was one."""
        fresh = [hint for part, hint in self.hints if part in self.unsolved() and hint not in self.work.hints]
        self.work.hints += fresh[:1]
        self.changed()
        return bool(fresh)

    @property
    def to_find(self) -> str:
        asked = self.problem(self.side)._asked
        lines = [f"- `piece`: some of {'; '.join(f'“{name}”' for name in self._names)}"]
        return "\n".join(["Find:\n", *lines, *(f"- `{part.name}`: {part.what}" for part in asked)])

    @property
    def side(self) -> Chosen:
        sides = self.regions.sides
        return self.work.chosen if self.work.chosen in sides else sides[0]

    def solution(self, side: Chosen) -> Steps:
        return words.solution(self.regions, side, self.lines or self.problem(side).answers["t"])

    def problem(self, chosen: Chosen) -> Problem:
        if chosen not in self._problems:
            self._problems[chosen] = numbers_for(self.regions, chosen, self.lines, self.figure.fasteners)
        return self._problems[chosen]

    def named(self, names: Iterable[str]) -> Chosen:
        regions, chosen = self.regions, set[int]()
        beside = {} if regions.parted.joint else {"above": 1, "below": -1}
        for name in names:
            found = regions.where(
                name == region.name
                or f"{region.part.name}.".startswith(f"{name}.")
                or beside.get(name, 0) * (region.y - regions.parted.y) > 0
                for region in regions.all
            )
            if not (name and found):
                known = ", ".join(f'"{each}"' for each in (*beside, *self._names))
                raise InputError(f"There is no region called {name!r}. Give one, or a list, of {known}.")
            chosen |= found
        return frozenset(chosen)

    def mark_choice(self, chosen: Chosen) -> Mark:
        text = " + ".join(region.name for region in self.regions.among(chosen))
        if not chosen:
            return Mark("piece", text, "blank", "", "Nothing is chosen yet.")
        if chosen in self.regions.sides:
            return Mark("piece", text, "correct", "", "Correct: only the blue holds that piece.")
        return Mark("piece", text, "mistake", *self.regions.mistake(chosen))

    def mark(self, chosen: Chosen, texts: Mapping[str, str]) -> dict[str, Mark]:
        """Numbers are marked for the piece chosen. Until that is a right one, they may suit either side."""
        regions, answers = self.regions, {name: texts.get(name, "") for name in self.parts[1:]}

        def marked(piece: Chosen) -> dict[str, Mark]:
            problem = self.problem(piece)
            return problem._marker.mark(problem._numbers, answers)

        readings = [marked(side) for side in ([chosen] if chosen in regions.sides else regions.sides)]
        is_wrong = chosen and chosen not in regions.sides
        if is_wrong and abs(regions.area_and_arm(chosen)[1]) > 1e-9 * regions.props.depth:
            own = marked(chosen)
            readings.insert(0, {name: _carried(own[name]) for name in ("d", "Q")})
        marks = {"piece": self.mark_choice(chosen)}
        for name in answers:
            rivals = (reading[name] for reading in readings if name in reading)
            marks[name] = min(rivals, key=lambda mark: _BEST_FIRST.index(mark.status))
        if "n" in marks and marks["n"].status == "unreadable":
            marks["n"] = replace(marks["n"], message="This part is a count. Type a plain number.")
        return marks

    def unsolved(self) -> list[str]:
        marks = self.work.marks
        return [name for name in self.parts if name not in marks or marks[name].status != "correct"]

    def changed(self) -> None:
        for watcher in self.watchers:
            watcher()


def _carried(mark: Mark) -> Mark:
    """A mark that was earned on a wrong piece."""
    if mark.status != "correct":
        return mark
    advice = "That is right for the piece you chose, but the piece is wrong. Put that right first."
    return replace(mark, status="carried", message=advice)


def _rows_of_fasteners(regions: Regions, lines: int | None) -> int:
    """How many cross the joint. A cut, a glued joint and a section made in one piece have none."""
    joint = regions.parted.joint
    if joint is None and lines:
        raise InputError('A cut has no fasteners. Leave out lines, or name a seam, as in joint="flange".')
    if joint is None or lines == 0:
        return 0
    seams = joint_record(joint).seams
    if lines is None:
        return seams if len(geometry_record(regions.section).outlines) > 1 else 0
    count = count_of_lines(lines)
    if count % seams:
        raise InputError(
            f"This joint has {seams} seams, and lines counts the rows of fasteners in them all. "
            f"For {count} in each, give lines={count * seams}."
        )
    if count > _MOST_LINES:
        raise InputError(f"The figure has room for {_MOST_LINES} rows of fasteners. Give fewer lines.")
    return count
