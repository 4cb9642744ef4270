"""The instructor's commands: `beamlib problems`, `beamlib assign` and `beamlib grade`."""

import argparse
import os
import re
from collections.abc import Sequence
from datetime import datetime
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from beamlib.classroom._key import AUTOGRADER, GRADES, HAND_OUT, PRIVATE, Key
from beamlib.homework import Template, names, problem, template
from beamlib.units import InputError

if TYPE_CHECKING:
    from beamlib.classroom._assigning import Assigned

_LISTED = 8  # IDs or mistakes in a line of output


def add_commands(subparsers: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    """Add `problems`, `assign` and `grade` to the command line."""
    _add_problems(
        subparsers.add_parser(
            "problems",
            help="list the homework problems",
            description="List the bank of problems, or show some of them with practice numbers.",
        )
    )
    _add_assign(
        subparsers.add_parser(
            "assign",
            help="write homework with each student's own numbers",
            description=f"Write a notebook for each student, or one for all, in DIR/{HAND_OUT}, and the "
            f"key and worked solutions in DIR/{PRIVATE}. For Gradescope, see grade --gradescope.",
            epilog="For example: beamlib assign roster.csv --problems nailed-tee round-pin --out homework-1",
        )
    )
    _add_grade(
        subparsers.add_parser(
            "grade",
            help="mark the notebooks that were handed in",
            description="Mark the submitted notebooks without running them. Write a gradebook, feedback for "
            "each student and a summary of the commonest mistakes.",
            epilog="For example: beamlib grade homework-1 submissions.zip --gradebook export.csv",
        )
    )


def _path(text: str) -> Path:
    return Path(text).expanduser()  # the Windows shells leave ~ to the program


def _time(text: str) -> datetime:
    """A day alone means the end of it."""
    try:
        return datetime.fromisoformat(text if ":" in text else f"{text} 23:59").replace(tzinfo=None)
    except ValueError:
        raise argparse.ArgumentTypeError(f'give a time such as "2026-09-10 23:59", not "{text}"') from None


def _add_problems(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "problems",
        metavar="NAME",
        nargs="*",
        help="show this problem, or your own .py file, with its answers",
    )
    add("--lesson", type=int, help="list only the problems of this lesson")
    parser.set_defaults(run=_problems)


def _add_assign(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("roster", metavar="ROSTER", type=_path, help="a CSV or Excel file with a column of student IDs")
    add(
        "--problems",
        metavar="NAME",
        nargs="+",
        action="extend",
        required=True,
        help="names from 'beamlib problems', or .py files of your own",
    )
    add("--out", metavar="DIR", type=_path, required=True, help="the folder for this assignment")
    add(
        "--one-notebook",
        action="store_true",
        help="write one notebook for all, in which each student types their ID",
    )
    add("--title", help="the heading of each notebook (default: the name of DIR)")
    add("--id-column", metavar="HEADING", help="the roster's column of IDs, if it is not found unaided")
    add("--name-column", metavar="HEADING", help="the roster's column of names, if it is not found unaided")
    add("--encoding", help="the roster's encoding, if not Unicode or Windows-1252: cp1250, for example")
    add("--force", action="store_true", help="update the assignment in DIR, as for a late student")
    parser.set_defaults(run=_assign)


def _add_grade(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", metavar="DIR", type=_path, help="the folder that you gave to assign --out")
    add(
        "submissions",
        metavar="SUBMISSIONS",
        type=_path,
        nargs="?",
        help="a folder or a zip file of notebooks",
    )
    add("--gradebook", metavar="EXPORT", type=_path, help="your platform's export, to fill in as import.csv")
    add("--column", metavar="TITLE", help="the export's column for these marks, if it has several")
    add("--encoding", help="the export's encoding, if not Unicode or Windows-1252: cp1250, for example")
    add(
        "--due",
        metavar="TIME",
        type=_time,
        help='report later files as late, on Blackboard and Brightspace: "2026-09-10 23:59", for example',
    )
    add(
        "--accept",
        metavar="ID",
        action="append",
        default=[],
        help="give this student the marks that they earned on a classmate's numbers (may be repeated)",
    )
    add("--gradescope", action="store_true", help=f"write {AUTOGRADER} for Gradescope, in place of grading")
    add("--out", metavar="FOLDER", type=_path, help=f"where to write (default: DIR/{GRADES})")
    add(
        "--carried",
        metavar="SHARE",
        type=float,
        default=0.5,
        help="what a part earns, from 0 to 1, if only an earlier error spoils it (default: %(default)s)",
    )
    add("--show-answers", action="store_true", help="put the right answers in the feedback")
    add("--force", action="store_true", help="replace the results of an earlier grading")
    parser.set_defaults(run=_grade)


def _templates(given: Sequence[str]) -> list[Template]:
    """The problems named, with spaces or commas between them."""
    split = ([each] if os.path.isfile(_path(each)) else re.findall(r"[^,\s]+", each) for each in given)
    return [template(_path(name) if name.endswith(".py") else name) for each in split for name in each]


def _problems(args: argparse.Namespace) -> None:
    for each in _templates(args.problems):
        practice = problem(each)
        print(f"{practice!r}\n\n{practice.solution()!r}\n")
    if args.problems:
        return
    bank = [template(name) for name in names(args.lesson)]
    width = max(len(each.name) for each in bank)
    for lesson, group in groupby(bank, key=lambda each: each.lesson):
        print(f"Lesson {lesson}")
        for each in group:
            print(f"  {each.name:<{width}}  {each.system}  {len(each.parts)} parts  {each.title}")
    print("To read one with its solution, give its name: beamlib problems", bank[0].name)


def _assign(args: argparse.Namespace) -> None:
    from beamlib.classroom._assigning import assign
    from beamlib.classroom._roster import namesakes, read_roster

    roster = read_roster(args.roster, args.id_column, args.name_column, args.encoding)
    templates = _templates(args.problems)
    print(f"Students on the roster: {len(roster.students)}.", *roster.remarks, flush=True)
    done = assign(
        roster.students,
        templates,
        args.out,
        args.title,
        args.force,
        one_notebook=args.one_notebook,
        asked=roster.asked,
    )
    if done.updated:
        _say_changes(done, args.out)
    if done.notebook:
        unsure = (
            f"{each.name}: {each.id}" for each in namesakes(roster.students) if each.name in each.aliases
        )
        _say("These share a name, so tell each to type their number instead", list(unsure))
        print(f"Post this for the whole class:   {done.notebook}")
        print(f"In it, each student types their: {roster.asked}")
        print(f"Keep to yourself, and keep safe: {args.out / PRIVATE}")
    else:
        print(f"Give each student their notebook from: {args.out / HAND_OUT}")
        print(f"Keep to yourself, and keep safe:       {args.out / PRIVATE}")


def _say_changes(done: "Assigned", folder: Path) -> None:
    _say("New", done.added)
    _say("No longer on the roster, but kept so that their notebooks can be graded", done.unlisted)
    _say("The problems have changed, so hand out the notebooks again to", done.redrawn)
    if done.earlier_key:
        print(f"To grade the earlier notebooks instead, give grade this folder: {done.earlier_key}")
    else:
        print("The notebooks already handed out are still good.")
    _say(f"Someone had worked in these, so they were left as they are in {HAND_OUT}", done.left)
    _say(f"Someone had worked in these, so they were copied to {done.earlier_key}", done.copied)
    if (folder / PRIVATE / AUTOGRADER).exists():
        print(f"{AUTOGRADER} holds the old key. Write it again with grade --gradescope, and upload it.")


def _grade(args: argparse.Namespace) -> None:
    from beamlib.classroom._grading import FEEDBACK, IMPORT, grade

    if not 0 <= args.carried <= 1:
        raise InputError(f"--carried: {args.carried:g} is not a share of a point. Give a number from 0 to 1.")
    if args.gradescope:
        _gradescope(args)
        return
    if args.submissions is None:
        raise InputError("Give the submissions too, as in: beamlib grade homework-1 submissions.zip")
    if args.column and not args.gradebook:
        raise InputError("--column picks a column of your platform's export. Give that with --gradebook.")
    out = args.out or args.folder / GRADES
    options = ("carried", "show_answers", "force", "gradebook", "column", "encoding", "due", "accept")
    summary = grade(args.folder, args.submissions, out, **{name: getattr(args, name) for name in options})
    print(summary.headline)
    _say("Commonest mistakes", [f"{mistake.kind} ({mistake.students})" for mistake in summary.mistakes[:3]])
    if summary.attention:
        print(f"To look at in the gradebook: {summary.attention}.")
    if summary.late:
        print(f"Late, and marked in full: {', '.join(summary.late)}.")
    for remark in summary.remarks:
        print(remark)
    print(f"Gradebook: {out / 'gradebook.csv'} (in Excel, open gradebook.xlsx)")
    print(f"Feedback:  {out / 'feedback'}")
    print(f"Summary:   {out / 'summary.html'}")
    uploads = [IMPORT, FEEDBACK] if args.gradebook else [FEEDBACK]
    print(f"To upload: {' and '.join(str(out / name) for name in uploads)}")


def _gradescope(args: argparse.Namespace) -> None:
    from beamlib.classroom._gradescope import write_autograder
    from beamlib.classroom._grading import key_path

    if args.submissions or args.gradebook or args.out:
        raise InputError(
            f"--gradescope only writes {AUTOGRADER}, beside the key. "
            f"Give just the assignment's folder: beamlib grade {args.folder} --gradescope"
        )
    key_file = key_path(args.folder)
    points = Key.read(key_file).out_of
    print(f"Upload this as the autograder: {write_autograder(key_file, args.carried, args.show_answers)}")
    print(f"Set the autograder's points to {points}. The file holds the key, so keep it from students.")


def _say(heading: str, items: Sequence[str]) -> None:
    if items:
        more = f" and {len(items) - _LISTED} more" if len(items) > _LISTED else ""
        print(f"{heading}: {', '.join(items[:_LISTED])}{more}.")
