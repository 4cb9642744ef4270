"""What a class did as a whole."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from statistics import fmean, median

from beamlib.classroom._key import Key
from beamlib.classroom._results import LATE, Result


@dataclass
class CommonMistake:
    """A kind of mistake: how many students made it, and how often in each part."""

    kind: str
    students: int = 0
    places: Counter[str] = field(default_factory=Counter)
    message: str = ""


class Summary:
    def __init__(self, key: Key) -> None:
        self.key = key
        self.scores: list[float] = []
        self.statuses: Counter[str] = Counter()
        self.verdicts: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self.late: list[str] = []
        self.remarks: list[str] = []  # on the marks and the feedback that go back
        self._mistakes: dict[str, CommonMistake] = {}

    def add(self, result: Result) -> None:
        self.statuses.update(result.statuses)
        if LATE in result.flags:
            self.late.append(result.paper.id)
        if result.parts:
            self.scores.append(result.score)
        kinds = set()
        for problem, parts in result.parts.items():
            for part in parts:
                self.verdicts[problem, part.name][part.status] += 1
                if part.kind:
                    kinds.add(part.kind)
                    mistake = self._mistakes.setdefault(part.kind, CommonMistake(part.kind))
                    mistake.places[f"{part.name} of {problem}"] += 1
                    # The shortest is the one without a remark about that student's other parts.
                    mistake.message = min(mistake.message or part.message, part.message, key=len)
        for kind in kinds:
            self._mistakes[kind].students += 1

    @property
    def mistakes(self) -> list[CommonMistake]:
        """The commonest first."""
        return sorted(self._mistakes.values(), key=lambda mistake: (-mistake.students, mistake.kind))

    @property
    def headline(self) -> str:
        graded = f"Graded {len(self.scores)} of {len(self.key.papers)}."
        if not self.scores:
            return graded
        mean, middle = fmean(self.scores), median(self.scores)
        return f"{graded} Mean {mean:.1f}, median {middle:g}, out of {self.key.out_of}."

    @property
    def attention(self) -> str:
        """The statuses that the instructor should look at, with their counts."""
        return ", ".join(f"{status} ({n})" for status, n in self.statuses.most_common() if status != "graded")
