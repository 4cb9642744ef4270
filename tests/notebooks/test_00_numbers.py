"""The numbers and the promises in the text of the first lesson, worked by hand in N and mm."""

import re

import nbformat
import pytest

import beamlib as bl
from tests.notebooks.course import NOTEBOOKS
from tests.notebooks.prose import Prose

w, b, E = 3, 100, 11_000


@pytest.fixture(scope="module")
def prose():
    return Prose("00_start_here")


def sag(L, h):
    return 5 * w * L**4 / (384 * E * b * h**3 / 12)


def ratios(L, h):
    return {
        "bending": w * L**2 / 8 / (b * h**2 / 6) / 10,
        "shear": 1.5 * w * L / 2 / (b * h) / 0.8,
        "deflection": sag(L, h) / (L / 360),
    }


def least_depth(L):
    return next(h for h in range(100, 301, 10) if max(ratios(L, h).values()) <= 1)


def test_the_first_trial_fails_in_deflection_alone(prose):
    prose.says("supports, 6 kN.", w * 4 / 2)
    prose.says("midspan, 6 kN·m", w * 4**2 / 8)
    prose.says("sags 13.6 mm", sag(4000, 200))
    prose.says("only 11.1 mm", 4000 / 360)
    assert [name for name, ratio in ratios(4000, 200).items() if ratio > 1] == ["deflection"]


def test_the_depth_that_works(prose):
    h = least_depth(4000)
    prose.says("220 mm. A beam", h)
    prose.says("10% deeper", 100 * (h / 200 - 1))
    prose.says("33% stiffer", 100 * ((h / 200) ** 3 - 1))
    prose.says("sags 10.25 mm", sag(4000, h))


def test_the_wider_room(prose):
    h = least_depth(5000)
    prose.says("least depth is 270 mm", h)
    prose.says("sags 13.5 mm", sag(5000, h))
    prose.says("13.9 mm is allowed", 5000 / 360)
    assert max(ratios(5000, h), key=ratios(5000, h).get) == "deflection"


def test_every_example_in_the_table_of_units_is_read_as_its_kind():
    units = {
        "length": "m",
        "force": "N",
        "distributed load": "N/m",
        "moment": "N*m",
        "stress": "Pa",
        "second moment of area": "m^4",
    }
    source = "\n".join(cell.source for cell in nbformat.read(NOTEBOOKS[0], 4).cells)
    rows = dict(re.findall(r'^\| ([a-z ]+) \| (`".*) \|$', source, flags=re.MULTILINE))
    assert rows.keys() == units.keys()
    for kind, examples in rows.items():
        assert all(bl.quantity(typed).m_as(units[kind]) > 0 for typed in re.findall('"(.*?)"', examples))


def test_the_us_units_are_what_the_text_says(prose):
    prose.says("is 1000 lb", bl.quantity("1 kip").m_as("lbf"))
    assert bl.quantity("1 ksi").m_as("kip/in^2") == pytest.approx(1)


def test_a_beam_in_mixed_units_follows_its_span():
    assert "kip·ft" in repr(bl.Beam.simple("12 ft", bl.UniformLoad("3 kN/m")))
    assert "kN·m" in repr(bl.Beam.simple("4 m", bl.UniformLoad("1 kip/ft")))


def test_the_quoted_error_is_the_real_one(prose):
    with pytest.raises(bl.InputError) as refusal:
        bl.Beam.simple("4", bl.UniformLoad("3 kN/m"))
    assert str(refusal.value) in prose.text


def test_the_map_links_every_other_notebook(prose):
    the_map = prose.text.partition("A map of the course")[2]
    assert [path.name for path in NOTEBOOKS[1:] if f"]({path.name}) |" not in the_map] == []
