"""`piece`: the exercise, its marking, and what the student has done so far."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from beamlib._base import Frozen, checked
from beamlib.homework._answers import typed
from beamlib.homework._feedback import Feedback
from beamlib.homework._piece._piece_marking import Sitting
from beamlib.homework._posing import NO_MORE_HINTS
from beamlib.sections import Section
from beamlib.show.working import Steps
from beamlib.units import Given, InputError, Quantity

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@checked
def piece(
    section: Section,
    joint: str | Sequence[str] | None = None,
    cut: Given | None = None,
    *,
    lines: int | None = None,
) -> Piece:
    """An exercise in finding Q: click the piece that would slide free, then give its numbers.

    The parts are `piece`; `d`, its lever arm; `Q`; and either `n`, the rows of fasteners that hold it, or
    `t`, the width that does. The piece may be on either side of the seam or cut.

    Args:
        section: Any section.
        joint: The seam, named as for `section.joint`: the part on one side of it, or a list of parts.
        cut: In place of `joint`, the height of a horizontal cut above the neutral axis, such as "40 mm" or 0.
        lines: The rows of fasteners to draw, through all the joint's seams together. By default a built-up
            section has one in each seam. With 0 the joint is glued, and t is asked for.

    Returns:
        The exercise. A notebook shows it with a figure to click, answer boxes, hints and a solution.

    >>> import beamlib as bl
    >>> task = piece(bl.Tee(b="200 mm", h="230 mm", tw="30 mm", tf="30 mm"), joint="flange")
    >>> task.check(piece="flange", d="57.5 mm", Q="345e3 mm^3", t="30 mm").correct
    True
    >>> task.check(d="15 mm").marks["d"].kind
    'lever arm to the seam'
    """
    return Piece(Sitting(section, joint, cut, lines))


class Piece(Frozen):
    """What `piece` returns.

    Attributes:
        parts: The names of the parts to find, in order.
        regions: The names of the regions to choose among, from the top down.
    """

    parts: tuple[str, ...]
    regions: tuple[str, ...]
    _sitting: Sitting

    def __init__(self, sitting: Sitting) -> None:
        names = tuple(region.name for region in sitting.regions.all)
        self._set(parts=sitting.parts, regions=names, _sitting=sitting)

    @property
    def answers(self) -> dict[str, tuple[str, ...] | Quantity | str]:
        """The right answer to each part: for the side that the student chose, if that was a right one."""
        sitting = self._sitting
        names = tuple(region.name for region in sitting.regions.among(sitting.side))
        return {"piece": names, **sitting.problem(sitting.side).answers}

    def check(self, piece: str | Sequence[str] | None = None, **answers: object) -> Feedback:
        """Mark any of the parts, and say what went wrong. The widget takes these answers too.

        A number is right within 1%, whatever its sign. Earlier answers are remembered, so that an error in
        one is followed through the rest. With no arguments, what is in the widget is marked.

        Args:
            piece: The name of a part or of one of `.regions`, or a list of names. For a cut it may also be
                "above" or "below".
            **answers: `d`, `Q`, and `t` or `n`. Each is text or a quantity in any unit; `n` is a number.

        Returns:
            The feedback, with `.correct` and a mark for each answer in `.marks`.

        >>> import beamlib as bl
        >>> task = piece(bl.Rectangle(b="100 mm", h="200 mm"), cut="40 mm")
        >>> task.check(piece="below", d="30 mm", Q="420e3 mm^3").correct
        True
        """
        if unknown := [name for name in answers if name not in self.parts]:
            raise InputError(f"There is no part called {unknown[0]}. The parts are {', '.join(self.parts)}.")
        sitting, work, asked = self._sitting, self._sitting.work, [*answers]
        if piece is not None:
            work.chosen = sitting.named(map(str, piece if isinstance(piece, list | tuple | set) else [piece]))
            asked.append("piece")
        work.typed |= {name: typed(answer) for name, answer in answers.items()}
        marks = sitting.mark(work.chosen, work.typed)
        work.marks = {name: mark for name, mark in marks.items() if mark.status != "blank"}
        work.checks += 1
        sitting.changed()
        return Feedback(
            {name: marks[name] for name in marks if name in asked or not asked}, sitting.unsolved()
        )

    def hint(self) -> Steps:
        """One more hint each time, for the parts that are not yet right.

        Returns:
            The hints so far, counting those from the Hint button.

        >>> import beamlib as bl
        >>> print(piece(bl.Circle(d="300 mm"), cut=0).hint())
        For the piece. Saw along the blue, the whole length of the beam. What comes away?
        """
        fresh = self._sitting.add_hint()
        return Steps(*self._sitting.work.hints, "" if fresh else NO_MORE_HINTS)

    def solution(self) -> Steps:
        """The working, for the side that the student chose if that was a right one.

        Returns:
            A page with a table of A, ȳ and Aȳ.

        >>> import beamlib as bl
        >>> "420" in str(piece(bl.Rectangle(b="100 mm", h="200 mm"), cut="40 mm").solution())
        True
        """
        return self._sitting.solution(self._sitting.side)

    def plot(self) -> Figure:
        """The question's figure, which gives nothing away.

        Returns:
            A matplotlib Figure.

        >>> import beamlib as bl
        >>> figure = piece(bl.Circle(d="300 mm"), cut=0).plot()
        """
        return self._sitting.figure.scene.plot()

    def __repr__(self) -> str:
        return repr(self._sitting.statement + Steps(self._sitting.to_find))

    def _ipython_display_(self) -> None:
        from beamlib.homework._piece._picker import Picker  # grading has no use for widgets

        Picker(self._sitting).show()
