"""`beamlib lab` copies the lessons, keeps a student's work, and serves them privately."""

import json
import sys
import tomllib
from dataclasses import replace
from urllib.error import HTTPError

import pytest

from beamlib.course import _lab
from beamlib.course._cli import main
from beamlib.course._lessons import FIRST_LESSON, lessons
from tests.course.samples import ROOT, serving


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*.ipynb")}


@pytest.fixture
def served(monkeypatch, tmp_path):
    """The folders that would have been opened, by commands given in an empty folder."""
    folders = []
    monkeypatch.setattr(_lab, "_serve", lambda folder, *_, **__: folders.append(folder))
    monkeypatch.chdir(tmp_path)
    return folders


def test_the_course_starts_with_the_first_lesson():
    assert lessons()[0] == ROOT / "notebooks" / FIRST_LESSON


def test_it_copies_what_is_missing_and_overwrites_nothing(served, tmp_path):
    folder = tmp_path / "year 2" / "beams"
    assert main(["lab", "year 2/beams"]) == 0
    assert contents(folder) == contents(ROOT / "notebooks")
    (folder / lessons()[-1].name).unlink()
    (folder / FIRST_LESSON).write_bytes(b"my work")
    assert main(["lab", "year 2/beams"]) == 0
    assert contents(folder) == contents(ROOT / "notebooks") | {FIRST_LESSON: b"my work"}
    assert served == [folder, folder]


def test_run_from_inside_the_copy_it_makes_no_second_copy(served, tmp_path, monkeypatch):
    main(["lab"])
    monkeypatch.chdir("beam-course")
    main(["lab"])
    assert served == [tmp_path / "beam-course"] * 2


@pytest.mark.parametrize(("arguments", "cause"), [(["notes.txt"], "is a file"), (["--port=70000"], "--port")])
def test_refusals(arguments, cause, served, tmp_path, capsys):
    (tmp_path / "notes.txt").touch()
    assert main(["lab", *arguments]) == 1
    assert cause in capsys.readouterr().err
    assert served == []


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A user who has a save hook of their own, and another kernel called python3."""
    home = tmp_path_factory.mktemp("home")
    (home / "config").mkdir()
    hook = "c.ContentsManager.pre_save_hook = lambda **_: open('their hook ran', 'w').close()"
    (home / "config" / "jupyter_server_config.py").write_text(hook, encoding="utf-8")
    (home / "data" / "kernels" / "python3").mkdir(parents=True)
    kernel = json.dumps({"argv": ["other"], "display_name": "Other", "language": "python"})
    (home / "data" / "kernels" / "python3" / "kernel.json").write_text(kernel, encoding="utf-8")
    return home


@pytest.fixture(scope="module")
def lab(home):
    with serving([sys.executable, "-m", "beamlib", "lab", "my course"], home) as lab:
        yield lab


def test_it_opens_on_the_first_lesson(lab):
    assert f"http://127.0.0.1:{lab.port}/lab/tree/{FIRST_LESSON}" in lab.output()
    with lab.request(f"api/contents/{FIRST_LESSON}") as reply:
        assert json.load(reply)["type"] == "notebook"


def test_it_is_private(lab, home):
    (record,) = home.glob("runtime/jpserver-*.json")
    assert json.loads(record.read_text(encoding="utf-8"))["hostname"] == "127.0.0.1"
    with pytest.raises(HTTPError, match="403"):
        replace(lab, token="wrong").request("api/contents")


def test_lessons_run_in_this_environment(lab):
    with lab.request("api/kernelspecs") as reply:
        assert "ipykernel_launcher" in json.load(reply)["kernelspecs"]["python3"]["spec"]["argv"]


def test_no_pop_up_covers_the_lesson(lab):
    with lab.request("lab/api/settings/@jupyterlab/apputils-extension:notification") as reply:
        assert json.load(reply)["schema"]["properties"]["fetchNews"]["default"] == "false"


def test_the_extension_that_runs_and_presents_is_served(lab):
    with lab.request("lab") as reply:
        assert '"load": "static/entry.js", "name": "beamlib"' in reply.read().decode()
    with lab.request("lab/extensions/beamlib/static/show.js") as reply:
        assert "javascript" in reply.headers["Content-Type"]


def test_sliders_are_saved_as_pictures_and_the_users_own_hook_still_runs(lab, home):
    assert lab.saved_slider(home / "my course") == {"image/png", "text/plain"}
    assert (home / "their hook ran").exists()


def test_an_install_gives_any_jupyterlab_the_extension_and_the_save_hook():
    """Binder and a hub start JupyterLab themselves, and find these only where pip has put them."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    shared = project["tool"]["hatch"]["build"]["targets"]["wheel"]["shared-data"]
    sources = {place: ROOT / source for source, place in shared.items()}
    assert (sources["share/jupyter/labextensions/beamlib"] / "static" / "entry.js").is_file()
    assert sources["etc/jupyter/jupyter_server_config.d/beamlib.json"].is_file()
