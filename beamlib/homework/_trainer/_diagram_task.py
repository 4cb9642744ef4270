"""A beam whose diagrams are to be drawn."""

from collections.abc import Mapping, Sequence, Sized
from typing import Any

from matplotlib.figure import Figure

from beamlib._base import Frozen, checked
from beamlib.beams import Beam
from beamlib.homework._answers import typed
from beamlib.homework._feedback import Feedback
from beamlib.homework._marking import Mark
from beamlib.homework._trainer._judging import SIDES, Judgement, whereabouts
from beamlib.homework._trainer._links import Chain
from beamlib.homework._trainer._practice_beams import LEVELS, level_beam
from beamlib.homework._trainer._segments import KINDS, SHAPES
from beamlib.homework._trainer._worksheet import with_empty_axes
from beamlib.homework._variants import student_id
from beamlib.show.working import Steps
from beamlib.units import InputError, Quantity, kinds

Rows = Sequence[Sequence[object]]


@checked
def diagrams(
    beam: Beam | None = None, *, level: int | None = None, student: str | int | None = None, number: int = 1
) -> "DiagramTask":
    """Practise drawing shear and moment diagrams, and have each mistake named.

    In a notebook this shows the beam over empty axes. Drag or type the values at the ends of each segment,
    pick its shape, and press Check.

    Args:
        beam: Any statically determinate `Beam` of your own. Leave it out to be given one.
        level: 1, point loads (the default); 2, uniform loads; 3, cantilevers and overhangs; 4, couples;
            5, ramps and hinges.
        student: An ID. The same ID always gets the same beams.
        number: Which of the level's endless beams to start at. The Next beam button counts on from it.

    Returns:
        The task, with `.beam`, `.segments`, `.check()`, `.hint()`, `.solution()` and `.plot()`.

    Raises:
        InputError: If the beam is indeterminate or has no load.

    >>> from beamlib import homework
    >>> homework.diagrams(level=3, student="s1234").title
    'Level 3, cantilevers and overhangs: beam 1'
    """
    if beam is not None:
        if not isinstance(beam, Beam):
            raise InputError(
                "beam: give a bl.Beam with numbers and units, or name a level, as in diagrams(level=3)."
            )
        if (level, student, number) != (None, None, 1):
            raise InputError(
                "Give either a beam of your own, or the level, student and number of one of ours."
            )
        if not beam.loads:
            raise InputError("beam: it has no load, so both diagrams are zero. Give it a load.")
        return DiagramTask(beam, 0, "", 1)
    level = 1 if level is None else level
    if type(level) is not int or level not in LEVELS:
        choices = "; ".join(f"{n} for {title}" for n, (title, _) in LEVELS.items())
        raise InputError(f"level: there is no level {level!r}. Give {choices}.")
    if type(number) is not int or number < 1:
        raise InputError(f"number: give a whole number from 1 up, not {number!r}.")
    return DiagramTask(level_beam(level, student_id(student), number), level, student_id(student), number)


class DiagramTask(Frozen):
    """A `beam` whose shear and moment diagrams are to be drawn. `homework.diagrams` makes one."""

    beam: Beam
    title: str
    _level: int  # 0 for a beam of the student's own
    _student: str
    _number: int
    _chain: Chain

    def __init__(self, beam: Beam, level: int, student: str, number: int) -> None:
        title = f"Level {level}, {LEVELS[level][0]}: beam {number}" if level else "Draw the diagrams"
        self._set(beam=beam, title=title, _level=level, _student=student, _number=number, _chain=Chain(beam))

    @property
    def segments(self) -> list[tuple[Quantity, Quantity]]:
        """Where each segment starts and ends: at supports, hinges, point loads, couples and ends of loads."""
        quantity = self._chain.layout.system.quantity
        return [(quantity(s.start, kinds.SPAN), quantity(s.end, kinds.SPAN)) for s in self._chain.segments]

    def check(
        self, shear: Rows | None = None, moment: Rows | None = None, peaks: Rows | None = None
    ) -> Feedback:
        """Mark either diagram or both. A value is right within 1%, and its sign counts.

        Args:
            shear: For each segment from left to right: V at its start, V at its end, and its shape, which
                is "straight", "hump" (curved like ∩) or "dip" (like ∪). Values have units, any that suit.
            moment: The same for M, with sagging positive. It is marked against your own V too.
            peaks: With `moment`, a pair (x, M) for each place where V crosses zero inside a segment. If
                this is left out, the peaks are not marked.

        Returns:
            The feedback. `.correct` is true if all that was given is right. `.marks` has names such as
            "V2 start", "V2 end" and "V2 shape". A mark's `.status` is "mistake" at a cause, which `.kind`
            names, and "carried" where it only follows from one.

        >>> import beamlib as bl
        >>> from beamlib import homework
        >>> task = homework.diagrams(bl.Beam.simple("4 m", bl.UniformLoad("4 kN/m")))
        >>> shear = [("8 kN", "-8 kN", "straight")]
        >>> task.check(shear, moment=[(0, 0, "hump")], peaks=[("2 m", "8 kN*m")]).correct
        True
        >>> task.check(shear, moment=[(0, 0, "dip")]).marks["M1 shape"].kind
        'curved the wrong way'
        """
        if moment is None and (shear is None or peaks is not None):
            raise InputError("Give shear=[...], moment=[...] or both. Peaks go with moment.")
        drawing = self._drawing("V", "shear", shear) | self._drawing("M", "moment", moment)
        marks = Judgement(self._chain, drawing).marks
        asked = [name for name in marks if "peak" in name]
        unsound = any(mark.status != "correct" for name, mark in marks.items() if name[0] == "V")
        if peaks is None or (unsound and isinstance(peaks, Sized) and 2 * len(peaks) != len(asked)):
            marks = {name: mark for name, mark in marks.items() if name not in asked}
        else:
            wanted = (
                f"a pair (x, M) for each place where V crosses zero inside a segment, {len(asked) // 2} here"
            )
            values = [
                typed(value)
                for row in _rows(peaks, len(asked) // 2, 2, f"peaks: give {wanted}")
                for value in row
            ]
            marks = Judgement(self._chain, drawing | dict(zip(asked, values, strict=True))).marks
        left = {
            "V": shear is None,
            "M": moment is None,
            "the peak, as peaks=[(x, M)]": peaks is None and asked,
        }
        return DrawingFeedback(self._chain, marks, [what for what, missing in left.items() if missing])

    def _drawing(self, letter: str, argument: str, rows: Rows | None) -> dict[str, str]:
        chain = self._chain
        drawing: dict[str, str] = {}
        wanted = (
            f"{argument}: give a list with (start value, end value, shape) for each segment. This beam has "
            f"{len(chain.segments)}: {', '.join(map(chain.extent, chain.segments))}"
        )
        for n, (*ends, shape) in enumerate(
            () if rows is None else _rows(rows, len(chain.segments), 3, wanted), 1
        ):
            if (word := str(shape).strip().lower()) not in SHAPES:
                raise InputError(
                    f'{argument}: segment {n} has the shape {shape!r}. Use "straight", "hump" or "dip".'
                )
            drawing |= {f"{letter}{n} {side}": typed(value) for side, value in zip(SIDES, ends, strict=True)}
            drawing[f"{letter}{n} shape"] = word
        return drawing

    def hint(self) -> Steps:
        """How to go about it. The Hint button goes further, one value at a time.

        Returns:
            A page that gives the method and no values.

        >>> from beamlib import homework
        >>> str(homework.diagrams(level=1).hint())[:25]
        'Find the reactions first.'
        """
        return Steps(
            f"Find the reactions first. {self._chain.equilibrium}",
            "Then work from left to right. V jumps with each force, and changes by the area of a distributed "
            "load. M changes by the area under V, and jumps at a couple. Both must end at zero.",
        )

    def solution(self) -> Steps:
        """The right diagrams in numbers. `task.beam.plot()` draws them.

        Returns:
            A page with each segment's values and shapes, then the working by sections.

        >>> import beamlib as bl
        >>> from beamlib import homework
        >>> task = homework.diagrams(bl.Beam.simple("4 m", bl.UniformLoad("4 kN/m")))
        >>> str(task.solution()).splitlines()[0]
        'V from 0 m to 4 m: 8 kN to -8 kN, straight.'
        """
        chain, text, lines = self._chain, self._chain.layout.system.text, []
        for letter, kind in KINDS.items():
            for segment in chain.segments:
                ends = " to ".join(text(value, kind) for value in getattr(segment, letter))
                line = f"{letter} {chain.extent(segment)}: {ends}, {' then '.join(segment.shapes(letter))}."
                for t in segment.crossings() if letter == "M" else ():
                    x, M = segment.point(t).values()
                    line += f" V is zero at {chain.place(x)}, where M peaks at {text(M, kind)}."
                lines.append(line)
        return Steps(*lines, self.beam.steps())

    def plot(self) -> Figure:
        """The beam over empty axes, to print and draw on.

        Returns:
            A matplotlib Figure.

        >>> from beamlib import homework
        >>> len(homework.diagrams(level=2).plot().axes)
        3
        """
        return with_empty_axes(self._chain).plot()

    def _numbered(self, number: int) -> "DiagramTask":
        """Another beam of the same level, for the same student."""
        return (
            self
            if number == self._number
            else diagrams(level=self._level, student=self._student, number=number)
        )

    def __repr__(self) -> str:
        chain = self._chain
        loads, segments = (
            "; ".join(map(chain.named, chain.loads)),
            ", ".join(map(chain.extent, chain.segments)),
        )
        held = [f"{each.kind} at {chain.place(each.at)}" for each in chain.layout.supports]
        held += [f"hinge at {chain.place(x)}" for x in chain.layout.hinges]
        return f"{self.title}\nThe beam: {', '.join(held)}.\nIt carries {loads}.\nSegments: {segments}."

    def _ipython_display_(self) -> None:
        from beamlib.homework._trainer._pad import Pad  # it loads the widgets

        Pad(self).show()


def _rows(rows: Any, count: int, width: int, wanted: str) -> Rows:
    if not isinstance(rows, list | tuple) or not all(isinstance(row, list | tuple) for row in rows):
        raise InputError(f"{wanted}. Put each in round brackets, and all of them in square ones.")
    if len(rows) != count:
        raise InputError(f"{wanted}. You gave {len(rows)}.")
    for n, row in enumerate(rows, 1):
        if len(row) != width:
            raise InputError(f"{wanted}. Number {n} has {len(row)} entries, not {width}.")
    return rows


class DrawingFeedback(Feedback):
    """The verdict on a drawing. It prints each cause, and only counts the values that follow from one."""

    _chain: Chain

    def __init__(self, chain: Chain, marks: Mapping[str, Mark], unsolved: list[str]) -> None:
        self._set(_chain=chain)
        super().__init__(marks, unsolved)

    def _next_move(self, unsolved: list[str]) -> str:
        if self.correct:
            return (
                f"Right so far. Still to give: {'; '.join(unsolved)}."
                if unsolved
                else "Both diagrams are right."
            )
        carried = [name for name, mark in self.marks.items() if mark.status == "carried"]
        return f"These only follow from that: {', '.join(carried)}." if carried else "The rest is right."

    def _lines(self) -> list[tuple[str, str, str]]:
        signs = {"correct": "✓", "mistake": "✗", "carried": "→", "unreadable": "?", "blank": "–"}
        said = [mark for mark in self.marks.values() if mark.kind or mark.status == "blank"]
        return [(signs[mark.status], whereabouts(self._chain, mark.part), mark.message) for mark in said]
