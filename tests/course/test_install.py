"""Real installs into clean environments outside the checkout. Run with `python run.py test -m install`."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import nbformat
import pytest

from beamlib.course._lessons import FIRST_LESSON, lessons
from tests.course.samples import ROOT, serving

pytestmark = pytest.mark.install

PINS = [] if os.environ.get("BEAMLIB_UNPINNED") == "1" else ["-c", ROOT / "constraints.txt"]


def run(*command, cwd: Path) -> str:
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def install(folder: Path, *requirements) -> Path:
    """Make an environment in `folder` that holds the requirements, and give its folder of commands."""
    commands = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    run(commands / "python", "-m", "pip", "install", "--no-compile", *requirements, cwd=folder)
    return commands


@pytest.fixture(scope="module", autouse=True)
def no_way_back_to_the_checkout():
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("PYTHONPATH", raising=False)
        yield


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", ROOT, cwd=folder)
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_the_whole_package_and_the_lessons(wheel):
    with zipfile.ZipFile(wheel) as archive:
        shipped = {name for name in archive.namelist() if not name.startswith("beamlib-")}
    package = set(run("git", "ls-files", "beamlib", cwd=ROOT).splitlines())
    assert "beamlib/py.typed" in package
    assert any(name.endswith(".csv") for name in package)
    assert shipped >= package | {f"beamlib/course/lessons/{lesson.name}" for lesson in lessons()}
    assert all(name.startswith("beamlib/") and "checkpoint" not in name for name in shipped)


@pytest.fixture(scope="module", params=["wheel", "git"])
def student(request, tmp_path_factory):
    """The `beamlib` command of a clean install, the folder that its `lab` filled, and what a save kept."""
    home = tmp_path_factory.mktemp(request.param)
    source = request.getfixturevalue("wheel") if request.param == "wheel" else f"git+{ROOT.as_uri()}"
    beamlib = install(home, *PINS, source) / "beamlib"
    with serving([beamlib, "lab"], home) as lab:
        return beamlib, home / "beam-course", lab.saved_slider(home / "beam-course")


def test_lab_copies_the_lessons_and_saves_sliders_as_pictures(student):
    _, folder, formats = student
    assert {path.name for path in folder.iterdir()} >= {FIRST_LESSON, *(path.name for path in lessons())}
    assert formats == {"image/png", "text/plain"}


@pytest.mark.parametrize("name", [lesson.name for lesson in lessons()])
def test_every_lesson_runs(student, name):
    beamlib, folder, _ = student
    run(beamlib, "refresh", name, cwd=folder)
    outputs = [output for cell in nbformat.read(folder / name, 4).cells for output in cell.get("outputs", [])]
    assert any("image/png" in output.get("data", {}) for output in outputs)


def test_export_finds_the_packaged_lessons(student):
    beamlib, folder, _ = student
    run(beamlib, "export", "pages", "--form", "student", cwd=folder.parent)
    assert len(list(folder.parent.glob("pages/student/*.html"))) > 1


def test_binder_builds_from_our_environment(tmp_path):
    run("git", "clone", ROOT, "clone", cwd=tmp_path)
    repo2docker = install(tmp_path, "jupyter-repo2docker==2026.4.0") / "repo2docker"
    # It succeeds even when it finds nothing to install, so its text is what counts.
    build = run(repo2docker, "--no-build", "--user-id=1000", "--user-name=jovyan", "clone", cwd=tmp_path)
    copied = build.index("src/ ${REPO_DIR}/")
    assert copied < build.index('--file "binder/environment.yml"') < build.index("RUN ./binder/postBuild")
