"""Every command explains itself, and a user's error is one line."""

import argparse
import io
import os
import subprocess
import sys

import pytest

from beamlib import InputError
from beamlib.course import _refresh
from beamlib.course._cli import build_parser, main
from beamlib.course._code_pages import spelt_out

COMMANDS = next(a.choices for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction))


def test_the_commands():
    assert list(COMMANDS) == ["lab", "refresh", "export", "problems", "assign", "grade"]


def test_no_command_lists_them(capsys):
    assert main([]) == 0
    assert set(COMMANDS) <= set(capsys.readouterr().out.split())


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_and_argument_has_help(name, capsys):
    with pytest.raises(SystemExit) as stop:
        main([name, "--help"])
    assert stop.value.code == 0
    assert capsys.readouterr().out.startswith(f"usage: beamlib {name}")
    assert COMMANDS[name].description
    assert [action.dest for action in COMMANDS[name]._actions if not action.help] == []


@pytest.mark.parametrize("arguments", [["labb"], ["lab", "--port", "x"], ["refresh", "--all"], ["grade"]])
def test_a_mistyped_command_is_one_line(arguments, capsys):
    with pytest.raises(SystemExit) as stop:
        main(arguments)
    assert stop.value.code == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert "--help" in line


@pytest.mark.parametrize(
    ("error", "status", "line"),
    [
        (InputError("Too long.\nShorten it."), 1, "beamlib: Too long. Shorten it."),
        (PermissionError(13, "Permission denied", "marks.csv"), 1, "beamlib: marks.csv: Permission denied"),
        (OSError("the disk is full"), 1, "beamlib: the disk is full"),
        (KeyboardInterrupt(), 130, "beamlib: interrupted"),
    ],
)
def test_a_users_error_is_one_line(error, status, line, monkeypatch, capsys):
    def fail(_):
        raise error

    monkeypatch.setattr(_refresh, "_run", fail)
    assert main(["refresh"]) == status
    assert capsys.readouterr().err == line + "\n"


def test_a_windows_code_page_does_not_crash_it(tmp_path):
    done = subprocess.run(
        [sys.executable, "-m", "beamlib", "refresh", "é τ.ipynb"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        capture_output=True,
        encoding="cp1252",
    )
    assert done.returncode == 1
    (line,) = done.stderr.splitlines()
    assert "no notebook or folder called é tau.ipynb" in line


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("I = π r⁴/4", "I = pi r^4/4"),
        ("I = πr⁴/4, A = 2πrt", "I = pi r^4/4, A = 2 pi rt"),
        ("τ_max ≤ σ₁, Δσ ≈ −3 MPa", "tau_max <= sigma_1, Delta sigma ~ -3 MPa"),
        ("2 × 10¹⁵ mm⁴, 5 × 10⁻³ mm², 4 kN·m", "2 × 10^15 mm^4, 5 × 10^-3 mm², 4 kN·m"),
        ("Q = ΣAȳ, √3 → ∫M", "Q = sum Ay_bar, sqrt 3 -> integral M"),
        ("Dvořák 梁", "Dvorák \\u6881"),
    ],
)
def test_what_a_code_page_lacks_is_spelt_out(text, written):
    assert spelt_out(text, "cp1252") == written
    assert spelt_out(text, "utf-8") == text


def test_redirected_output_is_readable(monkeypatch):
    file = io.TextIOWrapper(io.BytesIO(), "cp1252")
    monkeypatch.setattr(sys, "stdout", file)
    monkeypatch.setattr(_refresh, "_run", lambda _: print("I = π r⁴/4", end=""))
    assert main(["refresh"]) == 0
    assert file.buffer.getvalue() == b"I = pi r^4/4"
