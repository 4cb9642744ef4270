"""Forms that the tests of the workbench share."""

import pytest

import beamlib as bl
from beamlib.show.workbench import _form as f
from beamlib.show.workbench._form import Form, FormPart


def part(kind, **typed):
    return FormPart(kind, typed)


def simple(length, /, *parts, **typed):
    return Form({"length": length, **typed}, (part("Pin", at="0"), part("Roller", at=length), *parts))


def cantilever(length, *parts, **typed):
    return Form({"length": length, **typed}, (part("Fixed", at="0"), *parts))


def joist(*parts, **typed):
    """4 m under 3 kN/m: V = 6 kN and M = 6 kN·m. Extra parts are numbered from 3."""
    usual = {"shape": "Rectangle", "b": "100 mm", "h": "200 mm", "bending": "10 MPa"}
    return simple("4 m", part("Uniform load", w="3 kN/m"), *parts, **usual | typed)


def near(quantity, expected, rel=2e-3):
    expected = bl.quantity(expected)
    return quantity.m_as(expected.units) == pytest.approx(expected.magnitude, rel=rel)


def levels(solution):
    return {place: flag.level for place, flag in solution.flags.items()}


def pasted(code):
    names = {}
    exec(code, names)
    return names


def changed(form, **typed):
    return form._replace(typed={**form.typed, **typed})


def given(**typed):
    return Form({"task": f.GIVEN, **typed})
