"""How far a student has got with one set of numbers."""

from dataclasses import dataclass, field

from beamlib.homework._marking import History, Mark
from beamlib.homework._pages import Stage


@dataclass
class Progress:
    """What `.check()` and `.hint()` share with the answer boxes, and what outlasts a rerun of their cell."""

    numbers: dict[str, float]
    round: int = 0  # how many times new numbers had been asked for
    history: History = field(default_factory=dict)
    hints: list[Stage] = field(default_factory=list)
    typed: dict[str, str] = field(default_factory=dict)
    marks: dict[str, Mark] = field(default_factory=dict)
    checks: int = 0  # calls of `.check()`, whose answers replace those in the boxes
    solution_open: bool = False
