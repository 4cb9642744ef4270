"""The autograder's zip file, unpacked and run in a mock of Gradescope's folders."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from beamlib.classroom import _gradescope as gradescope
from tests.classroom.course import PLANK, Shared, Sheet, assign, run

ROSTER = "ID,Name,Email\n0042,Zoë Müller,zm@example.org\ns1001,Ana Ng,ang@example.org\n"
needs_bash = pytest.mark.skipif(sys.platform == "win32", reason="Gradescope's scripts are for Linux")


def mock(root, *options):
    """Assign, and lay the zip file out as Gradescope does. Returns the assignment and /autograder."""
    assert assign(root, ROSTER, *options, problems=[PLANK]) == 0
    assert run("grade", root / "hw", "--gradescope") == 0
    with zipfile.ZipFile(root / "hw" / "key-do-not-share" / "autograder.zip") as archive:
        archive.extractall(root / "autograder" / "source")
        for script in ("setup.sh", "run_autograder"):
            assert archive.getinfo(script).external_attr >> 16 & 0o111 == 0o111
    shutil.copy(root / "autograder" / "source" / "run_autograder", root / "autograder")
    (root / "autograder" / "submission").mkdir()
    return root / "hw", root / "autograder"


def submit(autograder, sheet, *users, by=gradescope.run):
    sheet.save(autograder / "submission" / "homework.ipynb")
    (autograder / "submission_metadata.json").write_text(json.dumps({"users": users}), encoding="utf-8")
    by(autograder)
    return json.loads((autograder / "results" / "results.json").read_bytes())


def score(results):
    return results.get("score", sum(test["score"] for test in results["tests"]))


def script(name, autograder, **environment):
    """Run a script with no way to import the beamlib under test but from the zip file."""
    environment = os.environ | {"AUTOGRADER": str(autograder), "PYTHONPATH": ""} | environment
    subprocess.run(["bash", autograder / name], env=environment, check=True, cwd=autograder.parent)


@needs_bash
def test_run_autograder_marks_with_the_copy_of_beamlib_in_the_zip(tmp_path):
    folder, autograder = mock(tmp_path)
    copy = autograder / "source" / "beamlib" / "classroom" / "_gradescope.py"
    copy.write_text(copy.read_text("utf-8").replace("Your notebook was read", "From the zip"), "utf-8")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    sheet = Sheet(folder, "s1001").solve().type(sigma="12")
    results = submit(
        autograder, sheet, {"email": "ANG@example.org"}, by=lambda at: script("run_autograder", at, PATH=path)
    )
    marks = [
        (test["name"], test["score"], test["max_score"], test["visibility"]) for test in results["tests"]
    ]
    assert marks == [
        ("A shelf full of books: M", 1, 1, "after_published"),
        ("A shelf full of books: sigma", 0, 1, "after_published"),
        ("For the instructor", 0, 0, "hidden"),
    ]
    assert results["output"].startswith("From the zip")
    assert "sigma" in results["output"] and "Correct" not in results["output"]
    needed = (autograder / "source" / "requirements.txt").read_text(encoding="utf-8")
    assert "pint" in needed and "beamlib" not in needed and "pytest" not in needed


@needs_bash
@pytest.mark.install
def test_setup_installs_all_that_marking_needs(tmp_path):
    folder, autograder = mock(tmp_path)
    script(
        "source/setup.sh", autograder, PATH=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    )
    sheet = Sheet(folder, "s1001").solve()
    assert score(submit(autograder, sheet, {"sid": "s1001"}, by=lambda at: script("run_autograder", at))) == 2


@pytest.mark.parametrize("options", [(), ("--one-notebook",)])
def test_who_gets_the_marks(tmp_path, options):
    folder, autograder = mock(tmp_path, *options)
    ana = (Shared(folder).start("s1001") if options else Sheet(folder, "s1001")).solve()
    zoe = {"email": "zm@example.org", "name": "Zoë Müller", "sid": None}
    for user in ({"email": "x@example.com", "sid": "s1001"}, {"email": "x@example.com", "name": "Ana Ng"}):
        assert score(submit(autograder, ana, user)) == 2
    assert score(submit(autograder, ana, zoe, {"email": "ang@example.org"})) == 2
    copied = submit(autograder, ana, zoe)
    assert score(copied) == 0
    assert "an ID that is not yours" in copied["output"] and "s1001" not in copied["output"]
    unknown = submit(autograder, ana, {"email": "x@example.com"})
    assert score(unknown) == 2
    assert "The sender is not on the roster" in unknown["tests"][-1]["output"]
    ana.content = {"not": "a notebook"}
    assert "damaged" in submit(autograder, ana, zoe)["output"]
    assert "No notebook was found" in submit(autograder, ana, {"email": "x@example.com"})["output"]
