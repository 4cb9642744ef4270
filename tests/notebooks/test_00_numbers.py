"""The numbers and the promises in the text of the first lesson, worked by hand in N and mm."""

import re
from math import cbrt

from pytest import approx

import beamlib as bl
from tests.notebooks.course import NOTEBOOKS
from tests.notebooks.exercises import exercises
from tests.notebooks.prose import Prose

w, b, E = 3, 100, 11_000
UNITS = {
    "length": "m",
    "force": "N",
    "distributed load": "N/m",
    "moment": "N*m",
    "stress": "Pa",
    "second moment of area": "m^4",
}

lesson = Prose("00_start_here")
says, given = lesson.says, lesson.given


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


def source():
    return "\n".join(cell.source for cell in lesson.cells)


def test_the_first_trial_fails_in_deflection_alone():
    given("4 m", "3 kN/m", "10 MPa", "0.8 MPa", "divided by 360", "100 mm wide and 200 mm deep")
    lesson.formulas("$L/360$")
    says("supports, 6 kN.", w * 4 / 2)
    says("midspan, 6 kN·m", w * 4**2 / 8)
    says("sags 13.6 mm where only 11.1 mm", sag(4000, 200), 4000 / 360)
    assert [name for name, ratio in ratios(4000, 200).items() if ratio > 1] == ["deflection"]


def test_the_depth_that_works():
    given("steps of 10 mm", "50% deeper")
    h, excess = least_depth(4000), ratios(4000, 200)["deflection"]
    says("sags 23% too far", 100 * (excess - 1))
    says("23% deeper", 100 * (excess - 1))
    says("7% deeper", 100 * (cbrt(excess) - 1))
    says("least depth is 220 mm", h)
    says("220 mm is the least", h)
    says("10% deeper but 33% stiffer", 100 * (h / 200 - 1), 100 * ((h / 200) ** 3 - 1))
    says("sags 10.25 mm", sag(4000, h))


def test_the_wider_room():
    given("5 m")
    [turn] = exercises(lesson)
    assert turn.answers["R_A"].m_as("kN") == approx(7.5)
    h = least_depth(5000)
    says("least depth is 270 mm", h)
    says("sags 13.5 mm, and 13.9 mm", sag(5000, h), 5000 / 360)
    assert max(ratios(5000, h), key=ratios(5000, h).get) == "deflection"


def test_every_example_in_the_table_of_units_is_read_as_its_kind():
    rows = dict(re.findall(r"^\| ([a-z ]+) \| (`.*) \|$", source(), flags=re.MULTILINE))
    assert rows.keys() == UNITS.keys()
    for kind, examples in rows.items():
        assert all(bl.quantity(typed).m_as(UNITS[kind]) > 0 for typed in re.findall("`(.*?)`", examples))
        given(examples)


def test_the_units_are_what_the_text_says():
    given("`e6` means")
    says("is 1000 lb", bl.quantity("1 kip").m_as("lbf"))
    assert bl.quantity("1 ksi").m_as("kip/in^2") == approx(1)


def test_the_map_lists_every_lesson_under_its_number():
    listed = re.findall(r"\| \[(\d+)(\. [^]]+)\]\((\S+)\) \|", source())
    assert [int(number) for number, _, _ in listed] == list(range(1, 13))
    says("0. Start here |", 0)
    for number, title, name in listed:
        says(f"[{number}{title}", int(name[:2]))


def test_it_links_to_every_other_notebook():
    assert [path.name for path in NOTEBOOKS[1:] if f"]({path.name})" not in source()] == []


def test_only_the_notebook_talks_of_running():
    on_the_web = [
        c
        for c in lesson.cells
        if c.cell_type == "markdown" and "notebook-only" not in c.metadata.get("tags", [])
    ]
    assert [c.source for c in on_the_web if re.search(r"(?i)\b(run|cells?|binder|toolbar)\b", c.source)] == []


test_every_number_is_accounted_for = lesson.completeness(globals())
