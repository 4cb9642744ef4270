"""The key: all that grading needs, and the stamps that tie each notebook to it."""

from __future__ import annotations

import hmac
import json
import re
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from beamlib.classroom._in_notebook import fingerprint, plain_id, set_number
from beamlib.homework import Marker, symbols
from beamlib.units import InputError

FORMAT = 2
"""The version of keys and notebooks. Raise it if older code would misread them, and keep reading this one.

Format 2 added the fields of `Paper` and `Key` that have defaults.
"""

HAND_OUT, PRIVATE, GRADES = "hand-out", "key-do-not-share", "grades"
KEY_FILE = f"{PRIVATE}/key.json"
AUTOGRADER = "autograder.zip"  # beside the key

STAMP = re.compile(r"beamlib-(?P<format>\d{1,4})-(?P<assignment>[0-9a-f]{8})-[0-9a-f]{12}")


@dataclass(frozen=True)
class Question:
    """A problem as it was set."""

    name: str
    title: str
    scheme: dict[str, Any]

    @cached_property
    def marker(self) -> Marker:
        return Marker(self.scheme)

    @cached_property
    def parts(self) -> dict[str, dict[str, Any]]:
        """The scheme's entry for each part."""
        return {step["name"]: step for step in self.scheme["steps"] if step["asked"]}

    @cached_property
    def symbols(self) -> set[str]:
        """The names that marking needs a student's numbers for."""
        steps = self.scheme["steps"]
        formulas = (each["formula"] for step in steps for each in (step, *step["methods"]))
        return {step["name"] for step in steps}.union(*map(symbols, filter(None, formulas)))


@dataclass(frozen=True)
class Paper:
    """One student's numbers in SI, and their answers as text, by problem.

    `aliases` are the student's other IDs on the roster. In the one notebook, `seat` picks their numbers.
    """

    id: str
    name: str
    stamp: str
    numbers: dict[str, dict[str, float]]
    answers: dict[str, dict[str, str]]
    aliases: list[str] = field(default_factory=list)
    seat: int | None = None


@dataclass(frozen=True)
class Key:
    """With one notebook for all, that is the file `notebook`, and `sets` holds the numbers in it."""

    title: str
    secret: str
    questions: list[Question]
    papers: list[Paper]
    sets: list[Paper] = field(default_factory=list)
    notebook: str = ""

    @cached_property
    def assignment(self) -> str:
        return self._digest("assignment")[:8]

    @property
    def out_of(self) -> int:
        return sum(len(question.parts) for question in self.questions)

    @cached_property
    def salt(self) -> str:
        return self._digest("class list")[:16]

    @cached_property
    def by_typed_id(self) -> dict[str, Paper]:
        """Whom each thing that may be typed in the one notebook stands for.

        Besides an ID, that is a user name or an address that only one student has. A platform's own numbers
        are left out, since a slip in typing an ID would often hit one.
        """
        others = [
            (typed, paper)
            for paper in self.papers
            for typed in {plain_id(each) for each in paper.aliases if not each.isdigit()}
            | {paper.id.lstrip("0") if paper.id.isdigit() else ""}
        ]
        claims = Counter(typed for typed, _ in others)
        found = {typed: paper for typed, paper in others if typed and claims[typed] == 1}
        return found | {plain_id(paper.id): paper for paper in self.papers}

    def unlisted_seat(self, typed: str) -> int:
        """The seat that the one notebook gives to an ID that is not on its list."""
        return fingerprint(typed, self.salt)[2]

    def seated(self, paper: Paper, seat: int) -> Paper:
        """`paper` with the numbers that the one notebook shows at this seat."""
        drawn = {
            question.name: self.sets[set_number(seat, place, len(self.sets))]
            for place, question in enumerate(self.questions)
        }
        numbers = {name: each.numbers[name] for name, each in drawn.items()}
        answers = {name: each.answers[name] for name, each in drawn.items()}
        return replace(paper, numbers=numbers, answers=answers, seat=seat)

    def stamp(self, student_id: str, posed: object, earlier: str = "") -> str:
        """A notebook's mark of origin. It needs the secret to make, and changes with what is `posed`.

        An `earlier` stamp that differs only in its format is kept, so that its notebook stays good.
        """
        digests = f"{self.assignment}-{self._digest([student_id, posed])[:12]}"
        return earlier if earlier.endswith(digests) else f"beamlib-{FORMAT}-{digests}"

    def _digest(self, value: object) -> str:
        return hmac.new(
            self.secret.encode(), json.dumps(value, sort_keys=True).encode(), "sha256"
        ).hexdigest()

    def write(self, path: Path) -> None:
        problems = [
            {"name": each.name, "title": each.title, "scheme": each.scheme} for each in self.questions
        ]
        head = {"format": FORMAT, "title": self.title, "secret": self.secret, "problems": problems}
        shared = {"notebook": self.notebook, "sets": list(map(vars, self.sets))} if self.sets else {}
        content = head | {"students": list(map(vars, self.papers))} | shared
        with path.open("w", encoding="utf-8") as file:
            json.dump(content, file, ensure_ascii=False, indent=1)

    @classmethod
    def read(cls, path: Path) -> Key:
        try:
            data = json.loads(path.read_bytes())
            version = int(data["format"])
            if version <= FORMAT:
                questions = [Question(**each) for each in data["problems"]]
                papers = [Paper(**each) for each in data["students"]]
                sets = [Paper(**each) for each in data.get("sets", [])]
                key = cls(data["title"], data["secret"], questions, papers, sets, data.get("notebook", ""))
                if key._is_whole():
                    return key
        except (ValueError, LookupError, TypeError):
            version = FORMAT
        if version > FORMAT:
            raise InputError(
                f"{path} is in format {version}, from a newer beamlib; this one reads up to format {FORMAT}. "
                "Update beamlib."
            )
        raise InputError(
            f"{path} is damaged. Put back a copy of it: the notebooks cannot be graded without it."
        )

    def _is_whole(self) -> bool:
        return self.out_of > 0 and all(
            paper.numbers[question.name].keys() >= question.symbols
            and tuple(paper.answers[question.name]) == question.marker.parts
            for question in self.questions
            for paper in (*self.papers, *self.sets)
        )
