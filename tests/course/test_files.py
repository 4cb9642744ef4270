"""A file is written whole or not at all."""

import sys
from pathlib import Path

import pytest

from beamlib._files import write_atomically


def test_text_is_utf8_with_its_own_line_endings(tmp_path):
    write_atomically(tmp_path / "a", "τ\r\n\n")
    assert (tmp_path / "a").read_bytes() == b"\xcf\x84\r\n\n"


def test_an_interruption_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def write_half(path, content):
        path.write_text("ha", encoding="utf-8")
        raise KeyboardInterrupt

    write_atomically(tmp_path / "a", b"old")
    monkeypatch.setattr(Path, "write_bytes", write_half)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(tmp_path / "a", b"half")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"a": b"old"}


def test_an_error_names_the_file_asked_for(tmp_path):
    with pytest.raises(FileNotFoundError) as error:
        write_atomically(tmp_path / "missing" / "a", "")
    assert error.value.filename == str(tmp_path / "missing" / "a")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no permission bits")
def test_a_private_file_stays_private(tmp_path):
    (tmp_path / "key").touch(0o600)
    write_atomically(tmp_path / "key", "secret")
    assert (tmp_path / "key").stat().st_mode & 0o777 == 0o600
