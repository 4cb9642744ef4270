"""The sketches for choosing a section, and the graph of permissible load against span."""

import numpy as np
import pytest

import beamlib as bl
from beamlib.show.canvas import TIMBER as TIMBER_COLOUR
from beamlib.show.canvas import At
from tests.show.legibility import problems

BEAM = bl.Beam("4 m", supports=[bl.Pin("0 m"), bl.Roller("3 m")], loads=[bl.UniformLoad("12 kN/m")])
CANDIDATES = ["W18x40", "W16x45", "W14x43", "W10x54"]
JOIST = bl.Rectangle(b="50 mm", h="200 mm")
TIMBER = bl.Allowable(bending="10 MPa", shear="1 MPa", deflection="L/360")


def spans(section=JOIST, at="4 m", between=("1 m", "6 m"), **options):
    return bl.sketches.load_against_span(section, TIMBER, between, at=at, E="11 GPa", **options)


SKETCHES = {
    "timber": lambda: bl.sketches.timber_to_size(BEAM, 3),
    "known depth": lambda: bl.sketches.timber_to_size(BEAM, h="150 mm"),
    "known width": lambda: bl.sketches.timber_to_size(BEAM, b="3.5 in"),
    "timber's diagrams": lambda: bl.sketches.timber_to_size(BEAM, diagrams=True),
    "floor": lambda: bl.sketches.tributary_strip("60 psf", "16 in", "12 ft"),
    "metric floor": lambda: bl.sketches.tributary_strip("2.5 kPa", "400 mm", "3.6 m"),
    "limits": lambda: bl.sketches.three_limits(),
    "couple": lambda: bl.sketches.stress_couple(),
    "sections": lambda: bl.sketches.sections_compared({name: bl.shape(name) for name in CANDIDATES}),
    "table": lambda: bl.sketches.steel_table(bl.shapes("W"), "70 in^3", CANDIDATES),
    "metric table": lambda: bl.sketches.steel_table(bl.shapes("IPE"), "500e3 mm^3"),
    "spans": spans,
    "nothing uncovered": lambda: spans(at="1 m", ahead=False),
    "just past a changeover": lambda: spans(at="2.1 m", ahead=False),
    "shallow, shortest": lambda: spans(bl.Rectangle(b="50 mm", h="100 mm"), "1 m"),
    "deep, longest": lambda: spans(bl.Rectangle(b="150 mm", h="400 mm"), "6 m"),
}


@pytest.mark.parametrize("name", SKETCHES)
def test_it_is_legible(name):
    assert problems(SKETCHES[name]()) == []


def test_sections_are_drawn_at_one_scale_with_their_moduli():
    scene = bl.sketches.sections_compared(
        {"flat": bl.Rectangle(b="6 in", h="2 in"), "on edge": bl.Rectangle(b="2 in", h="6 in")}
    )
    assert repr(scene) == "flat: A = 12 in², S = 4 in³\non edge: A = 12 in², S = 12 in³"
    flat, on_edge = (panel.box[2:] for panel in scene.panels[:2])
    assert flat == pytest.approx(on_edge[::-1])


def test_the_table_marks_the_lightest_shape_and_not_the_least_modulus():
    assert repr(SKETCHES["table"]()) == "The lightest shape with S of at least 70 in³ is W21x44."


def test_permissible_loads_and_changeovers_match_the_closed_forms():
    S, I, L = 50 * 200**2 / 6, 50 * 200**3 / 12, 4000
    text = repr(spans())
    assert f"bending {8 * 10 * S / L**2:.3g}" in text
    assert f"shear {4 * 1 * 50 * 200 / (3 * L):.3g}" in text
    assert f"deflection {384 * 11e3 * I / (5 * 360 * L**3):.3g} kN/m" in text
    assert f"shear gives way to bending at {0.2 * 10 / 1:.4g} m" in text
    assert f"bending gives way to deflection at {0.2 * 24 * 11e3 / (5 * 360 * 10):.4g} m" in text


def test_a_changeover_can_be_held_back_until_the_span_reaches_it():
    early, later = spans(at="1.5 m", ahead=False), spans(at="2.5 m", ahead=False)
    assert early.alt.endswith("As the span grows, shear governs so far.")
    assert later.alt.endswith("As the span grows, shear gives way to bending at 2 m.")
    _, graph, names = early.panels
    assert [mark.text for mark in names.marks] == ["shear governs"]
    drawn = [x for mark in graph.marks for x, _ in getattr(mark, "points", ())]
    assert (10 ** max(drawn), 10 ** graph.xlim[1]) == pytest.approx((1.5, 6))


def test_the_ends_of_the_sagging_beam_are_square_to_its_underside():
    outline = [mark for mark in bl.sketches.three_limits().panels[0].marks if isinstance(mark, At)][-1]
    points = np.array(outline.marks[0].points)
    along, end = points[1] - points[0], points[-1] - points[0]
    assert abs(along @ end) < 0.02 * np.linalg.norm(along) * np.linalg.norm(end)


def test_a_timber_keeps_its_colour_above_its_diagrams():
    scene = bl.sketches.timber_to_size(BEAM, diagrams=True)
    assert repr(scene) == repr(BEAM)
    assert TIMBER_COLOUR in [getattr(mark, "colour", None) for mark in scene.panels[0].marks]


def test_a_criterion_that_never_governs_has_no_range():
    weak_in_shear = bl.Allowable(bending="1500 psi", shear="75 psi", deflection="L/360")
    scene = bl.sketches.load_against_span(
        bl.Rectangle(b="2 in", h="12 in"), weak_in_shear, ("4 ft", "30 ft"), at="10 ft", E="1.5e6 psi"
    )
    slenderness = (24 * 1.5e6 / (5 * 360 * 75)) ** 0.5
    assert repr(scene).endswith(f"grows, shear gives way to deflection at {slenderness:.4g} ft.")


@pytest.mark.parametrize(
    ("argument", "call"),
    [
        ("proportion", lambda: bl.sketches.timber_to_size(BEAM, 0)),
        ("proportion, b and h", lambda: bl.sketches.timber_to_size(BEAM, 2, h="150 mm")),
        ("sections", lambda: bl.sketches.sections_compared({})),
        ("S_req", lambda: bl.sketches.steel_table(bl.shapes("W8"), "700 in^3")),
        ("between", lambda: spans(at="9 m")),
        ("between", lambda: spans(between=("6 m", "1 m"))),
    ],
)
def test_a_refusal_names_the_argument(argument, call):
    with pytest.raises(bl.InputError, match=f"^{argument}"):
        call()
