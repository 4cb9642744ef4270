"""The key: all that grading needs, and the stamps that tie each notebook to it."""

from __future__ import annotations

import hmac
import json
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from beamlib.homework import Marker, symbols
from beamlib.units import InputError

FORMAT = 1
"""The version of keys and notebooks. Raise it if older code would misread them, and keep reading this one."""

HAND_OUT, PRIVATE, GRADES = "hand-out", "key-do-not-share", "grades"
KEY_FILE = f"{PRIVATE}/key.json"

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
    """One student's numbers in SI, and their answers as text, by problem."""

    id: str
    name: str
    stamp: str
    numbers: dict[str, dict[str, float]]
    answers: dict[str, dict[str, str]]


@dataclass(frozen=True)
class Key:
    title: str
    secret: str
    questions: list[Question]
    papers: list[Paper]

    @cached_property
    def assignment(self) -> str:
        return self._digest("assignment")[:8]

    @property
    def out_of(self) -> int:
        return sum(len(question.parts) for question in self.questions)

    def stamp(self, student_id: str, posed: object) -> str:
        """A notebook's mark of origin. It needs the secret to make, and changes with what is `posed`."""
        return f"beamlib-{FORMAT}-{self.assignment}-{self._digest([student_id, posed])[:12]}"

    def _digest(self, value: object) -> str:
        return hmac.new(
            self.secret.encode(), json.dumps(value, sort_keys=True).encode(), "sha256"
        ).hexdigest()

    def write(self, path: Path) -> None:
        problems = [
            {"name": each.name, "title": each.title, "scheme": each.scheme} for each in self.questions
        ]
        head = {"format": FORMAT, "title": self.title, "secret": self.secret, "problems": problems}
        with path.open("w", encoding="utf-8") as file:
            json.dump(head | {"students": list(map(vars, self.papers))}, file, ensure_ascii=False, indent=1)

    @classmethod
    def read(cls, path: Path) -> Key:
        try:
            data = json.loads(path.read_bytes())
            version = int(data["format"])
            if version <= FORMAT:
                questions = [Question(**each) for each in data["problems"]]
                key = cls(
                    data["title"], data["secret"], questions, [Paper(**each) for each in data["students"]]
                )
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
            for paper in self.papers
        )
