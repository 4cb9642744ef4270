"""Gradescope: the autograder's zip file, and what that runs on one submission."""

import json
import re
import sys
from dataclasses import replace
from importlib.metadata import requires
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from beamlib._files import write_atomically
from beamlib.classroom._collecting import uploads
from beamlib.classroom._downloads import Origin
from beamlib.classroom._in_notebook import plain_id
from beamlib.classroom._key import AUTOGRADER, Key
from beamlib.classroom._owners import OTHER_ID, Owners
from beamlib.classroom._results import Result, result
from beamlib.classroom._submission import read_submission
from beamlib.classroom._web import notices

_SETUP = """\
#!/usr/bin/env bash
# Installs what beamlib needs. beamlib itself is in this folder, and is never fetched by name.
set -euo pipefail
root="${AUTOGRADER:-/autograder}"
python=python3
if ! python3 -c 'import sys, ensurepip; sys.exit(sys.version_info < (3, 11))'; then
    python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' || python=python3.11
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y "$python" "$python-venv"
fi
"$python" -m venv "$root/venv"
"$root/venv/bin/python" -m pip install -r "$root/source/requirements.txt"
"""

_RUN = """\
#!/usr/bin/env bash
set -euo pipefail
root="${AUTOGRADER:-/autograder}"
cd "$root/source"
PATH="$root/venv/bin:$PATH" exec python3 -m beamlib.classroom._gradescope "$root"
"""

_LATER = "after_published"  # or a student could hand in again and again, and learn each answer by trial
_SIGNS = {True: "✓", False: "✗"}


def write_autograder(key_file: Path, carried: float, show_answers: bool) -> Path:
    """Write the zip file beside the key. It holds the key, and this very copy of beamlib."""
    package = Path(__file__).parents[1]
    needed = (each for each in requires("beamlib") or [] if not re.search(r"^jupyterlab|extra *==", each))
    files = {
        "setup.sh": _SETUP.encode(),
        "run_autograder": _RUN.encode(),
        "requirements.txt": "".join(f"{each}\n" for each in needed).encode(),
        "options.json": json.dumps({"carried": carried, "show_answers": show_answers}).encode(),
        "key.json": key_file.read_bytes(),
    }
    for path in sorted(package.rglob("*")):
        inside = path.relative_to(package.parent)
        if path.is_file() and inside.parts[1] != "course" and "__pycache__" not in inside.parts:
            files[inside.as_posix()] = path.read_bytes()
    buffer = BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            member = ZipInfo(name)
            member.create_system = 3  # Unix, so that the permissions hold when the zip is made on Windows
            member.external_attr = (0o100755 if content.startswith(b"#!") else 0o100644) << 16
            archive.writestr(member, content, ZIP_DEFLATED)
    write_atomically(key_file.with_name(AUTOGRADER), buffer.getvalue())
    return key_file.with_name(AUTOGRADER)


def run(root: Path) -> None:
    """Mark `root`/submission, and write `root`/results/results.json."""
    key = Key.read(root / "source" / "key.json")
    options = json.loads((root / "source" / "options.json").read_bytes())
    users = json.loads((root / "submission_metadata.json").read_bytes()).get("users") or []
    marked, recognised = _mark(key, root / "submission", users, options["carried"])
    report = _report(key, marked, options["show_answers"]) if marked else _nothing(_NOBODY)
    if marked and (remarks := [*marked.flags.values(), *([] if recognised else [_unchecked(marked)])]):
        note = {"name": "For the instructor", "output": "\n".join(remarks), "visibility": "hidden"}
        report["tests"].append(note | {"score": 0, "max_score": 0})
    (root / "results").mkdir(exist_ok=True)
    content = json.dumps(report | {"output_format": "text", "test_output_format": "text"}, indent=1)
    (root / "results" / "results.json").write_text(content, encoding="utf-8")


_NOBODY = "No notebook was found with an ID that is on the class list. Check the file and the ID in it."


def _unchecked(marked: Result) -> str:
    return (
        f"The sender is not on the roster by ID, address or name. The notebook is that of {marked.paper.id}."
    )


def _mark(key: Key, folder: Path, users: list[dict[str, Any]], carried: float) -> tuple[Result | None, bool]:
    """The result of whoever sent the files, and whether the roster knows them as Gradescope does."""
    owners = Owners(key)
    origins = [_origin(user, owners) for user in users] or [Origin("", "")]
    senders = [student for each in origins for student in sorted(owners.names.senders(each))]
    questions = {question.name: question for question in key.questions}
    for upload in uploads(folder):
        submission = read_submission(upload, questions)
        # Of a group, the sender is whichever member the notebook belongs to.
        typed = key.by_typed_id.get(plain_id(submission.shown_id))
        own = (each for each in origins if typed and typed.id in owners.names.senders(each))
        submission.origin = next(own, origins[0])
        owners.add(submission)
    papers = {paper.id: paper for paper in key.papers}
    results = [result(key, papers[id_], owners.files[id_], carried) for id_ in senders or list(owners.files)]
    return max(results, key=lambda each: bool(each.parts), default=None), bool(senders)


def _origin(user: dict[str, Any], owners: Owners) -> Origin:
    """Gradescope's IDs are the institution's own, so they count before the name."""
    sid, email, name = (str(user.get(field) or "") for field in ("sid", "email", "name"))
    by_id = Origin("", "", ids=tuple(filter(None, (sid, email, email.partition("@")[0]))))
    return by_id if owners.names.senders(by_id) else replace(by_id, name=name)


def _nothing(why: str) -> dict[str, Any]:
    return {"score": 0, "output": f"Nothing could be marked. {why}", "tests": []}


def _report(key: Key, marked: Result, show_answers: bool) -> dict[str, Any]:
    """The marks, held back until they are published, and at once whatever the student can still put right."""
    told = notices(marked)
    if OTHER_ID in marked.flags:
        told.append("This notebook has an ID that is not yours. Hand in your own, with your own ID.")
    if not marked.parts:
        return _nothing(" ".join(told))
    tests = []
    for question in key.questions:
        for part in marked.parts[question.name]:
            right = marked.paper.answers[question.name][part.name]
            lines = [f"Your answer: {part.typed}", f"{_SIGNS[part.status == 'correct']} {part.message}"]
            output = "\n".join(lines + [f"Right answer: {right}"] * show_answers)
            name = f"{question.title}: {part.name}"
            tests.append(
                {"name": name, "score": part.points, "max_score": 1, "output": output, "visibility": _LATER}
            )
            if part.status in ("unreadable", "not run", "stale", "blank"):
                told.append(f"{name}. {part.message}")
    opening = "Your notebook was read. You will see the marks when your instructor publishes them."
    return {"output": "\n".join([opening, *told]), "tests": tests}


if __name__ == "__main__":
    run(Path(sys.argv[1]))
