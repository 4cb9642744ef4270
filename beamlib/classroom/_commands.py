"""The instructor's commands: `beamlib problems`, `beamlib assign` and `beamlib grade`."""

import argparse
import os
import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from beamlib.classroom._key import GRADES, HAND_OUT, PRIVATE
from beamlib.homework import Template, names, problem, template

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
            help="write a homework notebook for each student",
            description=f"Write a notebook with its own numbers for each student in DIR/{HAND_OUT}, and the "
            f"key and worked solutions in DIR/{PRIVATE}.",
            epilog="For example: beamlib assign roster.csv --problems nailed-tee round-pin --out homework-1",
        )
    )
    _add_grade(
        subparsers.add_parser(
            "grade",
            help="mark the notebooks that were handed in",
            description="Mark the submitted notebooks without running them. Write a gradebook, feedback for "
            "each student and a summary of the commonest mistakes.",
            epilog="For example: beamlib grade homework-1 submissions.zip",
        )
    )


def _path(text: str) -> Path:
    return Path(text).expanduser()  # the Windows shells leave ~ to the program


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
    add("--title", help="the heading of each notebook (default: the name of DIR)")
    add("--id-column", metavar="HEADING", help="the roster's column of IDs, if it is not found unaided")
    add("--name-column", metavar="HEADING", help="the roster's column of names, if it is not found unaided")
    add("--encoding", help="the roster's encoding, if not Unicode or Windows-1252: cp1250, for example")
    add("--force", action="store_true", help="update the assignment in DIR, as for a late student")
    parser.set_defaults(run=_assign)


def _add_grade(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", metavar="DIR", type=_path, help="the folder that you gave to assign --out")
    add("submissions", metavar="SUBMISSIONS", type=_path, help="a folder or a zip file of notebooks")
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
    from beamlib.classroom._roster import read_roster

    roster = read_roster(args.roster, args.id_column, args.name_column, args.encoding)
    templates = _templates(args.problems)
    print(f"Students on the roster: {len(roster.students)}.", *roster.remarks, flush=True)
    if changes := assign(roster.students, templates, args.out, args.title, args.force):
        _say("New", changes.added)
        _say("No longer on the roster, but kept so that their notebooks can be graded", changes.unlisted)
        _say("The problems have changed, so hand out the notebooks again to", changes.redrawn)
        if changes.earlier_key:
            print(f"To grade the earlier notebooks instead, give grade this folder: {changes.earlier_key}")
        else:
            print("The notebooks already handed out are still good.")
    print(f"Give each student their notebook from: {args.out / HAND_OUT}")
    print(f"Keep to yourself, and keep safe:       {args.out / PRIVATE}")


def _grade(args: argparse.Namespace) -> None:
    from beamlib.classroom._grading import grade

    out = args.out or args.folder / GRADES
    summary = grade(
        args.folder,
        args.submissions,
        out,
        carried=args.carried,
        show_answers=args.show_answers,
        force=args.force,
    )
    print(summary.headline)
    _say("Commonest mistakes", [f"{mistake.kind} ({mistake.students})" for mistake in summary.mistakes[:3]])
    if summary.attention:
        print(f"To look at in the gradebook: {summary.attention}.")
    print(f"Gradebook: {out / 'gradebook.csv'} (in Excel, open gradebook.xlsx)")
    print(f"Feedback:  {out / 'feedback'}")
    print(f"Summary:   {out / 'summary.html'}")


def _say(heading: str, items: Sequence[str]) -> None:
    if items:
        more = f" and {len(items) - _LISTED} more" if len(items) > _LISTED else ""
        print(f"{heading}: {', '.join(items[:_LISTED])}{more}.")
