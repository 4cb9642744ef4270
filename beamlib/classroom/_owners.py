"""Whose a submission is. The stamp inside it decides; a file's name is only ever a clue."""

import re
from collections import defaultdict
from collections.abc import Iterator

from beamlib.classroom._folders import file_stem, unaccented
from beamlib.classroom._key import FORMAT, Key, Paper
from beamlib.classroom._submission import Submission

OTHER_ID = "another student's ID"
_SHORTEST_NUMBER = 4  # a shorter number in a file's name is as likely to count copies as to be an ID


class Owners:
    """Sorts submissions by student, into `files`. The `strays` are those of nobody on the roster."""

    def __init__(self, key: Key) -> None:
        self.files: dict[str, list[Submission]] = defaultdict(list)
        self.strays: list[Submission] = []
        self._assignment = key.assignment
        self._by_stamp = {paper.stamp: paper.id for paper in key.papers}
        self._by_id = {paper.id.casefold(): paper.id for paper in key.papers}
        self._by_clue: dict[str, set[str]] = defaultdict(set)
        for paper in key.papers:
            for clue in _spellings(paper):
                self._by_clue[clue].add(paper.id)

    def add(self, submission: Submission) -> None:
        stamped = [self._by_stamp[stamp] for stamp in submission.stamps if stamp in self._by_stamp]
        shown = self._by_id.get(submission.shown_id.casefold())
        owner = stamped[0] if stamped else shown
        named = self._named(submission.file, besides=owner)
        if submission.markable and not stamped:
            self._unstamped(submission, known=bool(shown))
        if owner is None and len(named) == 1:
            owner = named.pop()
        if owner is None:
            self.strays.append(submission)
            return
        self.files[owner].append(submission)
        if submission.markable:
            self._cross_check(submission, owner, stamped[1:], named)

    def _unstamped(self, submission: Submission, known: bool) -> None:
        """Say why a notebook has none of this key's stamps."""
        stamps = [stamp.split("-") for stamp in submission.stamps]
        if any(int(version) > FORMAT for _, version, _, _ in stamps):
            submission.refuse("newer format", "is from a newer beamlib. Update beamlib")
        elif any(assignment == self._assignment for _, _, assignment, _ in stamps):
            submission.refuse("out of date", "has problems or numbers that a later assign --force replaced")
        elif stamps:
            submission.refuse("other assignment", "is the notebook of another assignment")
        elif known and submission.answers:
            submission.flags["no stamp"] = "The stamps were removed, so the ID that it shows was trusted."
        else:
            submission.refuse("unidentified", "is not one of the notebooks that were handed out")

    def _cross_check(self, submission: Submission, owner: str, copied: list[str], named: set[str]) -> None:
        """Flag a notebook that also points to someone else, on both students' rows."""
        shown = submission.shown_id
        if shown and shown.casefold() != owner.casefold():
            note = f"{submission.file} was made for {owner}, but the ID in it was changed to {shown}."
            named = {self._by_id[shown.casefold()]} if shown.casefold() in self._by_id else set()
        elif named:
            note = (
                f"{submission.file} is named for {', '.join(sorted(named))}, but is the notebook of {owner}."
            )
        else:
            note = ""
        if note:
            submission.flags[OTHER_ID] = note
        for other in named:
            self.files[other].append(
                Submission(submission.file, submission.modified, flags={OTHER_ID: note}, markable=False)
            )
        if copied:
            submission.flags["copied cells"] = f"It holds cells from the notebook of {', '.join(copied)}."

    def _named(self, file: str, besides: str | None) -> set[str]:
        """The students whose ID or name is in a file's path, other than `besides` and their namesakes."""
        path = re.sub(r"(\.\w{2,5})+$", "", file)
        pieces = {
            piece for signs in (r"[/]", r"[/_]", r"[/_ ()]", r"[\W_]") for piece in re.split(signs, path)
        }
        matches = (self._by_clue.get(_squeezed(piece), set()) for piece in pieces)
        return {student for match in matches if besides not in match for student in match}


def _spellings(paper: Paper) -> Iterator[str]:
    """A student's ID, and their name in either order, as platforms put them in file names."""
    if len(paper.id) >= _SHORTEST_NUMBER or not paper.id.isdigit():
        yield _squeezed(file_stem(paper.id))
    words = paper.name.split()
    if len(words) > 1:
        yield from filter(None, (_squeezed("".join(words[i:] + words[:i])) for i in range(len(words))))


def _squeezed(text: str) -> str:
    return "".join(filter(str.isalnum, (text if text.isascii() else unaccented(text)).casefold()))
