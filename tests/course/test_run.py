"""When run.py installs, and what it then runs. Here pip is stood in for; .ci/run uses the real one."""

import ast
import importlib.util
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.course.samples import ROOT


class Project:
    """A copy of run.py, loaded afresh for each run, that notes its slow steps and does not take them."""

    def __init__(self, folder):
        self.folder = folder
        folder.mkdir()
        for name in ("run.py", "pyproject.toml", "constraints.txt"):
            shutil.copy(ROOT / name, folder)

    def load(self):
        spec = importlib.util.spec_from_file_location("run", self.folder / "run.py")
        script = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(script)
        return script

    def run(self, *arguments, pip=lambda: 0):
        script, steps, python = self.load(), [], self.folder / ".venv" / "python"

        def call(command):
            if "pip" not in command:
                return 0
            steps.append(("pinned " if "constraints.txt" in command else "newest ") + command[-1])
            return pip()

        script.create_environment = lambda: (steps.append("create"), python.touch())
        script.succeeds = lambda _: python.exists()
        script.call_patiently = call
        script.hand_over = lambda options, rest: setattr(self, "command", script.python(options, *rest)[1:])
        script.main(list(arguments))
        return steps


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.setattr("os.environ", {"PATH": ""})
    monkeypatch.chdir(tmp_path)
    return Project(tmp_path / "course")


def interrupt():
    raise KeyboardInterrupt


def test_only_the_first_run_installs(project):
    assert project.run() == ["create", "pinned ."]
    assert project.run() == []


def test_extras_are_added_when_first_needed(project):
    project.run()
    assert project.run("test") == ["pinned .[test]"]
    assert project.run("benchmark") == ["pinned .[benchmark,full,test]"]
    assert project.run("test") == project.run() == []


@pytest.mark.parametrize("options", [["--all"], ["-m", "install or not install"], ["tests/browser"]])
def test_the_slow_tests_bring_their_own_dependencies(project, options):
    assert project.run("test", "-x", "notebooks/00_start_here.ipynb") == ["create", "pinned .[test]"]
    assert project.run("test", *options) == ["pinned .[full,test]"]
    assert project.command[-len(options) :] == options


@pytest.mark.parametrize("name", ["pyproject.toml", "constraints.txt"])
def test_changed_dependencies_are_installed(project, name):
    project.run("test")
    (project.folder / name).write_text("changed", encoding="utf-8")
    assert project.run() == ["pinned .[test]"]


def test_an_interrupted_install_starts_afresh(project):
    project.run()
    with pytest.raises(KeyboardInterrupt):
        project.run("test", pip=interrupt)
    assert project.run() == ["create", "pinned ."]


def test_a_moved_folder_starts_afresh(project, tmp_path):
    project.run()
    project.folder = project.folder.rename(tmp_path / "elsewhere")
    assert project.run() == ["create", "pinned ."]


def test_an_environment_whose_python_is_gone_starts_afresh(project):
    project.run()
    (project.folder / ".venv" / "python").unlink()
    assert project.run() == ["create", "pinned ."]


def test_the_users_own_environment_is_kept(project):
    (project.folder / ".venv").mkdir()
    (project.folder / ".venv" / "python").touch()
    assert project.run() == ["pinned ."]


def test_being_offline_does_not_cost_a_working_install(project):
    project.run()
    with pytest.raises(SystemExit, match="internet connection"):
        project.run("test", pip=lambda: 1)
    assert project.run() == []


def test_the_switch_for_the_newest_versions(project, monkeypatch):
    project.run()
    monkeypatch.setenv("BEAMLIB_UNPINNED", "1")
    assert project.run() == ["newest ."]


def test_one_install_at_a_time(project, tmp_path):
    take = project.load().take
    with (tmp_path / "lock").open("w") as first, (tmp_path / "lock").open("w") as second:
        assert take(first.fileno())
        assert not take(second.fileno())


def test_options_alone_open_the_course(project):
    project.run("--no-browser")
    assert project.command[-4:] == ["beamlib", "lab", str(project.folder / "notebooks"), "--no-browser"]


def test_a_beamlib_command_runs_in_the_users_folder(project, tmp_path):
    project.run("assign", "my class.csv")
    assert project.command[-3:] == ["beamlib", "assign", "my class.csv"]
    assert Path.cwd() == tmp_path


def test_help_installs_nothing(project, capsys):
    assert project.run("--help") == []
    assert "python run.py test" in capsys.readouterr().out


def test_an_old_python_gets_a_plain_message():
    source = (ROOT / "run.py").read_text(encoding="ascii")
    for node in ast.walk(ast.parse(source, feature_version=(3, 4))):  # And nothing that Python 2 lacks:
        assert not isinstance(node, ast.JoinedStr | ast.AnnAssign), node.lineno
        assert not any(getattr(node, part, None) for part in ("returns", "annotation", "cause")), node.lineno
        assert not any(isinstance(item, ast.Starred) for item in getattr(node, "elts", [])), node.lineno
    pretend = "import runpy, sys; sys.version_info = (3, 10, 4); runpy.run_path('run.py')"
    done = subprocess.run([sys.executable, "-c", pretend], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.startswith("This course needs Python 3.11 or later, and this is Python 3.10.")
