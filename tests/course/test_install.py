"""Real installs into clean environments outside the checkout. Run with `python run.py test -m install`."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import nbformat
import pytest

from beamlib.course._lessons import FIRST_LESSON, lessons
from tests.course.samples import COLAB, ROOT, serving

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
        # Nothing is compiled at install, so without this every kernel would compile SymPy afresh.
        patch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
        yield


def build(source, folder: Path) -> Path:
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", source, cwd=folder)
    return next(folder.glob("*.whl"))


def contents(wheel: Path) -> dict[str, int]:
    """The checksum of each file."""
    with zipfile.ZipFile(wheel) as archive:
        return {file.filename: file.CRC for file in archive.infolist()}


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    return build(ROOT, tmp_path_factory.mktemp("dist"))


def test_the_wheel_holds_the_whole_package_and_the_lessons(wheel):
    shipped = {name for name in contents(wheel) if not name.startswith("beamlib-")}
    package = set(run("git", "ls-files", "beamlib", cwd=ROOT).splitlines())
    assert "beamlib/py.typed" in package
    assert any(name.endswith(".csv") for name in package)
    assert shipped >= package | {f"beamlib/course/lessons/{lesson.name}" for lesson in lessons()}
    assert all(name.startswith("beamlib/") and "checkpoint" not in name for name in shipped)


def test_the_git_url_gives_the_very_same_wheel(wheel, tmp_path):
    """So whatever is shown below of the wheel is true of an install from git."""
    if run("git", "status", "--porcelain", cwd=ROOT):
        pytest.skip("git would leave out the changes that are not committed")
    assert contents(build(f"git+{ROOT.as_uri()}", tmp_path)) == contents(wheel)


@pytest.fixture(scope="module")
def student(wheel, tmp_path_factory):
    """The `beamlib` command of a clean install, the folder that its `lab` filled, and what a save kept."""
    home = tmp_path_factory.mktemp("student")
    beamlib = install(home, *PINS, wheel) / "beamlib"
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
    run(beamlib, "export", "pages", "--form", "student", "--saved", cwd=folder.parent)
    assert len(list(folder.parent.glob("pages/student/*.html"))) > 1


@pytest.fixture(scope="module")
def colab(wheel, tmp_path_factory):
    """The `beamlib` command of an install that keeps the libraries which Colab pins."""
    home = tmp_path_factory.mktemp("colab")
    ours = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines() if PINS else []
    # Our ipykernel needs a newer IPython than Colab's, so pip chooses that one.
    kept = [line for line in ours if line.partition("==")[0] not in (*COLAB, "ipykernel")]
    (home / "pins.txt").write_text("\n".join(kept), encoding="utf-8")
    theirs = [f"{name}=={pin}" for name, pin in COLAB.items()]
    return install(home, "-c", "pins.txt", wheel, *theirs) / "beamlib"


def printed(path: Path) -> list[str]:
    outputs = [output for cell in nbformat.read(path, 4).cells for output in cell.get("outputs", [])]
    return [output.get("text") or output.data["text/plain"] for output in outputs]


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.stem)
def test_every_lesson_prints_the_same_with_colabs_libraries(colab, lesson, tmp_path):
    shutil.copy(lesson, tmp_path)
    run(colab, "refresh", lesson.name, cwd=tmp_path)
    assert printed(tmp_path / lesson.name) == printed(lesson)


def test_binder_builds_from_our_environment(tmp_path):
    run("git", "clone", ROOT, "clone", cwd=tmp_path)
    repo2docker = install(tmp_path, "jupyter-repo2docker==2026.4.0") / "repo2docker"
    # It succeeds even when it finds nothing to install, so its text is what counts.
    build = run(repo2docker, "--no-build", "--user-id=1000", "--user-name=jovyan", "clone", cwd=tmp_path)
    copied = build.index("src/ ${REPO_DIR}/")
    assert copied < build.index('--file "binder/environment.yml"') < build.index("RUN ./binder/postBuild")
