"""Whose a submission is.

In a student's own notebook the stamp decides, and the file's path is only a clue. In the one notebook for
all, anyone can type any ID, so a path that names a student decides, and then the ID.
"""

from collections import defaultdict
from collections.abc import Sequence
from difflib import get_close_matches

from beamlib.classroom._in_notebook import plain_id
from beamlib.classroom._key import FORMAT, Key, Paper
from beamlib.classroom._naming import Names
from beamlib.classroom._roster import Student
from beamlib.classroom._submission import Submission

OTHER_ID = "another student's ID"


class Owners:
    """Sorts submissions by student, into `files`. The `strays` are those of nobody on the roster.

    `also_known` gives students of the key under further names and IDs, as a gradebook has them.
    """

    def __init__(self, key: Key, also_known: Sequence[Student] = ()) -> None:
        self.files: dict[str, list[Submission]] = defaultdict(list)
        self.strays: list[Submission] = []
        self._key = key
        self._by_stamp = {paper.stamp: paper.id for paper in key.papers}
        self._by_id = {plain_id(paper.id): paper for paper in key.papers}
        students = [Student(paper.id, paper.name, tuple(paper.aliases)) for paper in key.papers]
        self.names = Names([*students, *also_known], key.notebook.removesuffix(".ipynb"))

    def add(self, submission: Submission) -> None:
        if submission.origin.receipt and not submission.markable:
            return
        owner = self._of_shared(submission) if self._key.sets else self._of_own(submission)
        (self.strays if owner is None else self.files[owner]).append(submission)

    def _of_own(self, submission: Submission) -> str | None:
        stamped = [self._by_stamp[stamp] for stamp in submission.stamps if stamp in self._by_stamp]
        shown = self._by_id.get(plain_id(submission.shown_id))
        owner = stamped[0] if stamped else shown.id if shown else None
        named = self.names.named(submission.origin, besides=owner)
        if submission.markable and not stamped:
            self._unstamped(submission, known=bool(shown))
        if owner is None:
            return named.pop() if len(named) == 1 else None
        file = submission.file
        submission.theirs = not named
        if not submission.markable:
            return owner
        if submission.shown_id and plain_id(submission.shown_id) != plain_id(owner):
            note = f"{file} was made for {owner}, but the ID in it was changed to {submission.shown_id}."
            self._flag(submission, note, {shown.id} if shown else set(), named)
        elif named:
            note = f"{file} is named for {', '.join(sorted(named))}, but is the notebook of {owner}."
            self._flag(submission, note, named, named)
        if copied := ", ".join(stamped[1:]):
            submission.flags["copied cells"] = f"It holds cells from the notebook of {copied}."
        return owner

    def _of_shared(self, submission: Submission) -> str | None:
        typed = [submission.shown_id, *reversed(submission.ids_used)]
        papers = [self._key.by_typed_id.get(plain_id(each)) for each in typed]
        claimed = [paper.id for paper in papers[:2] if paper]  # as it stands, and as it was last run
        named = self.names.named(submission.origin, besides=claimed[0] if claimed else None)
        owner = next(iter(named if len(named) == 1 else claimed), None)
        submission.theirs = len(named) <= 1
        if submission.markable and self._by_stamp.keys().isdisjoint(submission.stamps):
            self._unstamped(submission, known=bool(claimed))
        if not submission.markable:
            return owner
        if owner is None:
            submission.refuse("unknown ID", self._how_to_place(submission.shown_id))
            return None
        if others := (set(claimed) | named) - {owner}:
            note = f"{submission.file} points both to {owner} and to {', '.join(sorted(others))}."
            self._flag(submission, note, others, set())
        elif not papers[0]:
            given = f"has the ID {submission.shown_id}" if submission.shown_id else "has no ID"
            submission.flags["mistyped ID"] = f"It {given}, but its path or its outputs say whose it is."
        for each, paper in zip(typed, papers, strict=True):
            self._note_seat(submission, self._by_id[plain_id(owner)], each, paper)
        return owner

    def _note_seat(self, submission: Submission, owner: Paper, typed: str, listed: Paper | None) -> None:
        """Note the numbers that this ID may have shown, if they are not the owner's."""
        if listed and listed.id != owner.id and listed.seat is not None:
            submission.seats[listed.seat] = listed.id
        elif typed and plain_id(typed) != plain_id(owner.id):
            joined_late = owner.seat not in range(len(self._key.papers))
            if joined_late or not listed:
                submission.seats[self._key.unlisted_seat(typed)] = ""

    def _how_to_place(self, typed: str) -> str:
        near = get_close_matches(plain_id(typed), self._by_id, n=3, cutoff=0.75)
        guess = f" (near {', '.join(self._by_id[each].id for each in near)})" if near else ""
        return (
            f"has no ID that is on the roster{guess}. Put the student's ID in the file's name, "
            "or add a late student with assign --force, and grade again"
        )

    def _unstamped(self, submission: Submission, known: bool) -> None:
        """Say why a notebook has none of this key's stamps."""
        stamps = [stamp.split("-") for stamp in submission.stamps]
        if any(int(version) > FORMAT for _, version, _, _ in stamps):
            submission.refuse("newer format", "is from a newer beamlib. Update beamlib")
        elif any(assignment == self._key.assignment for _, _, assignment, _ in stamps):
            submission.refuse("out of date", "has problems or numbers that a later assign --force replaced")
        elif stamps:
            submission.refuse("other assignment", "is the notebook of another assignment")
        elif known and submission.answers:
            submission.flags["no stamp"] = "The stamps were removed, so the ID that it shows was trusted."
        else:
            submission.refuse("unidentified", "is not one of the notebooks that were handed out")

    def _flag(self, submission: Submission, note: str, others: set[str], senders: set[str]) -> None:
        """Flag a notebook that also points to `others`, on their rows too."""
        submission.flags[OTHER_ID] = note
        for other in others:
            trace = Submission(submission.file, submission.modified, submission.origin, markable=False)
            trace.flags[OTHER_ID] = note
            trace.theirs = senders == {other}
            self.files[other].append(trace)
