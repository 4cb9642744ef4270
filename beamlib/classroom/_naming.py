"""Which students a file's path names."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from beamlib.classroom._downloads import Origin
from beamlib.classroom._folders import file_stem, words
from beamlib.classroom._in_notebook import plain_id
from beamlib.classroom._roster import Student

_SHORTEST_NUMBER = 4  # a shorter number in a file's name is as likely to count copies as to be an ID
_LONGEST_PATH = 500
_MOST_WORDS = 8  # in one name or ID


class _Mention(NamedTuple):
    """A run of words in a path that spells a student's ID or full name."""

    student: str
    places: frozenset[tuple[int, int]]  # of the words, by folder
    spelling: list[str]
    is_name: bool
    is_folder: bool


class Names:
    """An index of a class by every ID and name. A student may be given more than once.

    `given_name` is what the one notebook was called when it was posted, and so names nobody.
    """

    def __init__(self, students: Sequence[Student], given_name: str) -> None:
        self._given_name = given_name
        self._by_id: dict[str, set[str]] = defaultdict(set)
        self._by_spelt_id: dict[str, set[str]] = defaultdict(set)
        self._by_name: dict[str, set[str]] = defaultdict(set)
        self._words: dict[str, set[str]] = defaultdict(set)
        for student in students:
            name = words(student.name)
            self._words[student.id].update(name)
            for turn in range(len(name) if len(name) > 1 else 0):  # either name may come first
                self._by_name[_joined(name[turn:] + name[:turn])].add(student.id)
            for id_ in (student.id, *student.aliases):
                self._by_id[plain_id(id_)].add(student.id)
                self._by_id[plain_id(id_).partition("@")[0]].add(student.id)
                if len(id_) >= _SHORTEST_NUMBER or not id_.isdigit():
                    self._by_spelt_id[_joined(words(file_stem(id_)))].add(student.id)

    def named(self, origin: Origin, besides: str | None) -> set[str]:
        """The students whom a file's path points to, or none if it fits `besides`, whose notebook it is."""
        if senders := self.senders(origin):
            return set() if besides in senders else senders
        mentions = list(self._mentions(origin.rest[-_LONGEST_PATH:].replace(self._given_name, "")))
        own = [each for each in mentions if each.student == besides]
        if any(each.is_name for each in own):
            return set()
        own_words = self._words.get(besides or "", set())
        others = [
            each
            for each in mentions
            if not any(each.places <= mine.places for mine in own)
            and not any(each.places < longer.places for longer in mentions)
            and not own_words.issuperset(each.spelling)
        ]
        # Beside the owner's own ID, a word that happens to be a classmate's user name means nothing.
        return {
            each.student
            for each in others
            if not own or each.is_name or (each.is_folder and _has_digit("".join(each.spelling)))
        }

    def senders(self, origin: Origin) -> set[str]:
        """Who the platform says sent a file: one student, or namesakes."""
        name = _joined(words(origin.name))
        # A student's own name for a file, such as s1001_2026_09_hw, can look like Canvas's.
        by_name = self._by_name.get(name) or self._by_spelt_id.get(name if _has_digit(name) else "", set())
        by_id = next(filter(None, (self._by_id.get(plain_id(id_)) for id_ in origin.ids)), set[str]())
        # A platform's own number for one student can be the ID of another.
        fitting = {each for each in by_id if self._fits(each, name, origin.ids[0])}
        return (by_id & by_name) or set(by_name) or fitting

    def _fits(self, student: str, name: str, number: str) -> bool:
        if name and self._words[student]:
            return any(word in name for word in self._words[student])
        return not name or len(number) >= _SHORTEST_NUMBER

    def _mentions(self, path: str) -> Iterator[_Mention]:
        parts = [words(part) for part in re.sub(r"\.(ipynb|\w{2,4})$", "", path).split("/")]
        for depth, part in enumerate(parts):
            for start in range(len(part)):
                for end in range(start + 1, min(start + _MOST_WORDS, len(part)) + 1):
                    run = part[start:end]
                    text = _joined(run)
                    names = self._by_name.get(text, set())
                    for student in names | self._by_spelt_id.get(text, set()):
                        places = frozenset((depth, place) for place in range(start, end))
                        is_folder = run == part and depth < len(parts) - 1
                        yield _Mention(student, places, run, student in names, is_folder)


def _has_digit(text: str) -> bool:
    return any(sign.isdigit() for sign in text)


def _joined(run: Sequence[str]) -> str:
    """Words run together, as Canvas writes a name. Numbers stay apart: s1001-1 is not s10011."""
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(run))
