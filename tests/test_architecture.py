"""The direction of imports."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import beamlib as bl

PACKAGE = Path(bl.__file__).parent
LEVELS = {
    "units": 0,
    "beams": 1,
    "sections": 1,
    "design": 2,
    "show": 3,
    "homework": 4,
    "classroom": 5,
    "course": 6,
}
CORE = ("units", "beams", "sections", "design")
HEAVY = {"matplotlib", "sympy", "ipywidgets"}


def imports(path):
    """Every module that a file imports, inside functions too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def test_the_folders_are_the_layers():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(LEVELS)


@pytest.mark.parametrize("layer", LEVELS)
def test_imports_point_one_way(layer):
    for path in (PACKAGE / layer).rglob("*.py"):
        for top, *rest in imports(path):
            assert top not in {"pycba", "anastruct", "sectionproperties"}, path
            assert not (layer in CORE and top in HEAVY), path
            if top == "beamlib" and rest and rest[0] in LEVELS and rest[0] != layer:
                assert LEVELS[rest[0]] < LEVELS[layer], f"{path} imports {rest[0]}"


def test_solving_a_beam_loads_nothing_heavy_and_changes_no_setting():
    code = f"""
import sys, warnings, numpy, pint, scipy.linalg, scipy.optimize, shapely
def settings():
    registry = pint.get_application_registry().get()
    return numpy.geterr(), numpy.get_printoptions(), registry, list(warnings.filters)
before = settings()
import beamlib as bl
beam = bl.Beam.simple("4 m", bl.UniformLoad("1 kN/m"))
assert bl.check(beam, bl.shape("W8x28"), bl.Allowable(bending="100 MPa")).ok
assert not {HEAVY} & set(sys.modules)
assert settings() == before
"""
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
