"""The slow tests run only when asked for, and the rest need none of their libraries."""

import shutil
import subprocess
import sys

import pytest

from tests.course.samples import ROOT

FILES = {
    "test_plain.py": "import pytest\ndef test_quick(): ...\n@pytest.mark.fem\ndef test_marked(): ...",
    "test_mesh.py": "import sectionproperties\ndef test_mesh(): ...",
    "test_pip.py": "import pytest\npytestmark = pytest.mark.install\ndef test_pip(): ...",
    "browser/test_page.py": "import playwright\ndef test_page(): ...",
}


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ([], "quick"),
        (["--all"], "pip page mesh quick marked"),
        (["-m", "install or not install"], "pip page mesh quick marked"),
        (["-m", "fem"], "mesh marked"),
        (["tests/browser", "tests/test_plain.py"], "page quick marked"),
    ],
)
def test_what_is_chosen_and_its_order(options, expected, tmp_path):
    (tmp_path / "tests" / "browser").mkdir(parents=True)
    for name in ("pyproject.toml", "tests/selection.py"):
        shutil.copy(ROOT / name, tmp_path / name)
    for name, source in FILES.items():
        (tmp_path / "tests" / name).write_text(source, encoding="utf-8")
    for library in ("playwright", "sectionproperties"):
        stand_in = "" if options else "raise ImportError"
        (tmp_path / f"{library}.py").write_text(stand_in, encoding="utf-8")
    plain = ["--disable-plugin-autoload", "-o", "addopts=-ptests.selection", "--collect-only", "-q"]
    done = subprocess.run(
        [sys.executable, "-m", "pytest", *plain, *options], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
    assert [
        line.partition("::test_")[2] for line in done.stdout.splitlines() if "::" in line
    ] == expected.split()
