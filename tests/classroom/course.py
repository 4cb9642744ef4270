"""A small class to test with: its assignment, and ways to fill in and hand in its notebooks."""

import csv
import io
import json
import re
import zipfile
from contextlib import nullcontext
from pathlib import Path
from unittest.mock import patch

import nbformat

from beamlib.classroom import _assigning as assigning
from beamlib.classroom._in_notebook import open_assignment
from beamlib.course._cli import main
from beamlib.course._running import run_notebook

BOOKSHELF = Path(__file__).parents[1] / "homework" / "bookshelf.py"
PLANK = Path(__file__).with_name("plank.py")
ROSTER = 'ID,Name\n0042,Zoë Müller\ns1001,"Ng, Ana"\ns1002,Seán Kelly\n'


def run(*arguments):
    return main([str(argument) for argument in arguments])


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def assign(root, roster=ROSTER, *options, problems=(BOOKSHELF,), secret="a fixed secret"):
    """Assign to the folder hw in `root`, and return the exit status. With no `secret`, it draws its own."""
    (root / "roster.csv").write_text(roster, encoding="utf-8")
    with patch.object(assigning, "token_hex", lambda _: secret) if secret else nullcontext():
        return run("assign", root / "roster.csv", "--problems", *problems, "--out", root / "hw", *options)


def zipped(files):
    """A zip file whose members all have the same time, as a platform's download may."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def key_of(folder):
    return json.loads((folder / "key-do-not-share" / "key.json").read_text(encoding="utf-8"))


class Sheet:
    """A student's notebook, to edit as they would."""

    def __init__(self, folder, stem):
        self.content = json.loads((folder / "hand-out" / f"{stem}.ipynb").read_text(encoding="utf-8"))
        self.cells = self.content["cells"]
        for cell in self.cells:
            cell["source"] = "".join(cell["source"])

    def cell(self, problem="bookshelf"):
        return next(
            c for c in self.cells if "YOUR ANSWERS to" in c["source"] and f'"{problem}"' in c["source"]
        )

    def write(self, problem="bookshelf", **lines):
        """Replace what follows each part's equals sign, up to the comment."""
        cell = self.cell(problem)
        for part, text in lines.items():
            start, end = re.search(rf"(?m)^    {part}=(.*?)  #", cell["source"]).span(1)
            cell["source"] = cell["source"][:start] + text + cell["source"][end:]
        return self

    def type(self, problem="bookshelf", **answers):
        return self.write(problem, **{part: f'"{answer}",' for part, answer in answers.items()})

    def work(self, code, problem="bookshelf"):
        self.cells[self.cells.index(self.cell(problem)) - 1]["source"] += code
        return self

    def statement(self, title):
        return next(cell["source"] for cell in self.cells if title in cell["source"])

    def givens(self, title="A shelf full of books"):
        """The numbers in a statement, as the student reads them."""
        return {
            re.sub(r"\W", "", name): float(x)
            for name, x in re.findall(r"\$([^$]+)\$\s=\s([\d.]+\d|\d)", self.statement(title))
        }

    def shelf(self):
        """The shelf's M in N·m and σ in MPa, worked from the statement."""
        given = self.givens()
        M = given["w"] * given["L"] ** 2 / 8
        return M, M * 1000 / (given["b"] * given["h"] ** 2 / 6)

    def solve(self):
        M, sigma = self.shelf()
        return self.type(M=f"{M:.4g} N*m", sigma=f"{sigma:.4g} MPa")

    def text(self):
        return json.dumps(self.content, ensure_ascii=False, indent=1)

    def save(self, path):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(self.text(), encoding="utf-8")
        return path


class Shared(Sheet):
    """A student's copy of the one notebook for all."""

    def __init__(self, folder):
        super().__init__(folder, key_of(folder)["notebook"].removesuffix(".ipynb"))
        self.packed = re.search(r'globals\(\), "(.*)"', self.cells[2]["source"])[1]
        self.problem_cell = self.cells[4]
        self.names = {}

    def retype(self, text):
        """Replace what follows student_id =, and run nothing."""
        self.cells[1]["source"] = re.sub(r"(?m)(?<=^student_id = ).*", text, self.cells[1]["source"])
        return self

    def start(self, id_, late=False):
        """Type an ID, and do what running the cells down to the first problem does, without a kernel."""
        self.names.update(student_id=id_, joined_late="yes" if late else "no")
        with patch("IPython.display.display") as display:
            open_assignment(self.names, self.packed)(1)
        self.shown = [
            {"output_type": "display_data", "data": call.args[0], "metadata": call.kwargs.get("metadata", {})}
            for call in display.call_args_list
        ]
        self.problem_cell.update(execution_count=1, outputs=self.shown[1:])
        return self.retype(f'"{id_}"')

    def statement(self, title):
        return next(each["data"]["text/markdown"] for each in self.shown if "text/markdown" in each["data"])


def executed(sheet, path):
    """Run a notebook in a real kernel, and save it."""
    notebook = nbformat.read(sheet.save(path), as_version=4)
    run_notebook(notebook, path)
    sheet.cells[:] = notebook.cells
    sheet.save(path)
    return sheet


class Grades:
    """What `beamlib grade` wrote."""

    def __init__(self, folder):
        self.folder = folder
        rows = read_csv(folder / "gradebook.csv")
        self.rows = {row["ID"]: row for row in rows if row["ID"]}
        self.strays = {row["File"]: row for row in rows if not row["ID"]}

    def __getitem__(self, student):
        return self.rows[student]["Status"], self.rows[student]["Score"]

    def verdicts(self, student):
        return [row["Verdict"] for row in read_csv(self.folder / "answers.csv") if row["ID"] == student]

    def feedback(self, stem):
        return (self.folder / "feedback" / f"{stem}.html").read_text(encoding="utf-8")


def grade(folder, submissions, out, *options):
    assert run("grade", folder, submissions, "--out", out, *options) == 0
    return Grades(out)
