"""The working and the pictures for two axes, turned sections, capacities and composites."""

import pytest
from pytest import approx

import beamlib as bl
from beamlib.show.canvas import STEEL, TIMBER, Fill, Line
from beamlib.show.figures import picture
from beamlib.show.working import Equation
from tests.design.test_composite_design import LIMITS, WEIGHTS, span
from tests.sections import examples
from tests.sections.examples import board, flitch
from tests.show.legibility import problems
from tests.show.reading import labels, layout, marks

pytestmark = pytest.mark.filterwarnings("ignore:This section has no vertical")

ANGLE = bl.Angle(b="4 in", h="6 in", t="1 in")
SECTIONS = {
    "rectangle": bl.Rectangle("15 in", "8 in"),
    "tube": bl.Tube("100 mm", "5 mm"),
    "angle": ANGLE,
    "tilted angle": ANGLE.turned("25 deg"),
    "purlin": bl.shape("2x10").turned("-26.57 deg"),
    "W": bl.shape("W8x28"),
    "channel": bl.shape("C10x20"),
    "flat channel": bl.shape("C10x20").turned("90 deg"),
    "tee on its side": examples.nailed_tee().turned("90 deg"),
    "pierced": examples.pierced_triangle(),
    "right triangle": bl.Polygon([(0, 0), (60, 0), (0, 90)], unit="mm"),
}
LOADS = {
    "all": {"M": "3 kN*m", "M_side": "-1.3 kN*m", "N": "-20 kN"},
    "M": {"M": "3 kN*m"},
    "sideways": {"M_side": "1 kN*m", "N": "5 kN"},
    "N": {"N": "5 kN"},
}
COMPOSITES = {
    "strap": examples.strapped_timber(),
    "flitch": flitch(h=200),
    "sandwich": examples.sandwich(),
    "soft core": examples.sandwich("20 MPa"),
    "concrete": examples.cracked_concrete(164),
    "rod": examples.sleeved_rod(),
    "slab": examples.slab_on_steel(),
}


def si(*quantities):
    return [each.to_base_units().magnitude for each in quantities]


def shown(steps, name):
    """Every value that the page works out for a symbol or, failing that, states."""
    stated = [line.right for line in steps._all(Equation) if str(line.left) == name]
    return si(*(steps._results(name) or stated))


@pytest.mark.parametrize("name", SECTIONS)
def test_the_working_for_both_axes(name):
    section = SECTIONS[name]
    steps = section.steps(both_axes=True)
    stated = [line.right for line in steps._all(Equation) if str(line.left) == "I_y"]
    assert si(section.Iy)[0] in [approx(x) for x in si(*steps._results("I_y"), *stated)]
    if section.Ixy.magnitude:
        assert shown(steps, "I_xy")[-1:] == approx(si(section.Ixy))
    assert shown(steps, "Q") == approx(si(section.Q()))


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("loads", LOADS)
def test_the_working_for_normal_stress(name, loads):
    field = SECTIONS[name].normal_stress(**LOADS[loads])
    steps = field.steps("1 mm", "2 mm")
    assert shown(steps, "sigma") == approx(si(field("1 mm", "2 mm")))
    if loads == "N":
        return
    assert shown(steps, "sigma_max") + shown(steps, "sigma_min") == approx(
        si(field.max.value, field.min.value)
    )
    if loads == "all":
        assert shown(steps, "beta") == approx(si(field.neutral_axis))
        assert field(0, steps._results("y_0")[0]).magnitude == 0


@pytest.mark.parametrize("name", SECTIONS)
def test_the_working_for_a_capacity(name):
    M, V = SECTIONS[name].allowable_moment("10 MPa"), SECTIONS[name].allowable_shear("1 MPa")
    assert shown(M.steps(), "M_allow") + shown(V.steps(), "V_allow") == approx(si(M, V))


@pytest.mark.parametrize("name", COMPOSITES)
def test_the_working_for_a_composite(name):
    section = COMPOSITES[name]
    sigma, tau = section.bending_stress("-3 kN*m"), section.shear_stress("5 kN")
    stiff, steps = [part for part, E in section.E.items() if E.magnitude], sigma.steps()
    assert shown(steps, "EI") + shown(steps, "y_bar") == approx(si(section.EI, section.centroid))
    assert shown(steps, "sigma_top") == approx(si(*(sigma[part].max.value for part in stiff)))
    assert shown(steps, "sigma_bottom") == approx(si(*(sigma[part].min.value for part in stiff)))
    peaks = [peak for part in tau if (peak := tau[part].peak.value).magnitude]
    assert shown(tau.steps(), "tau_max") == approx(si(*peaks))
    limits = dict.fromkeys(section.E, "10 MPa")
    M, V = section.allowable_moment(limits), section.allowable_shear(limits)
    assert [min(shown(M.steps(), "M_allow")), min(shown(V.steps(), "V_allow"))] == approx(si(M, V))


def test_the_working_for_a_joint_between_materials():
    joint = COMPOSITES["strap"].joint("plate")
    steps = joint.steps(V="2000 lb")
    assert [steps._results(name)[0].magnitude for name in ("Q", "q", "tau")] == approx(
        [48.75, 421.6, 105.4], 1e-4
    )


def test_the_working_for_a_composite_design():
    check = bl.check(span(), flitch(h=200), LIMITS, self_weight=WEIGHTS)
    steps = check.steps()
    for symbol, criterion in (("sigma_max", "bending"), ("tau_max", "shear")):
        assert shown(steps, symbol) == approx(si(*(check.values[f"{part} {criterion}"] for part in LIMITS)))
    assert shown(steps, "w_self") == approx([187.5 + 154])
    load = bl.maximum_load(span, flitch(), LIMITS, unit="kN/m")
    assert shown(load.steps(), "M_allow")[-1] == approx(si(load.by["plate bending"])[0] * 25 / 8)
    assert shown(load.steps(), "V_allow")[0] == approx(si(load.by["left shear"])[0] * 2.5)
    size = bl.minimum_size(lambda t: flitch(t.m_as("mm")), span(), LIMITS)
    assert shown(size.steps(), "M_allow") == approx([18750] * 3)
    assert shown(size.steps(), "I_req") == approx(si(size.section.transformed("left").I))
    choice = bl.lightest([flitch(4), flitch(8)], span(), LIMITS)
    assert "plate 8 × 250 mm, right 75 × 250 mm) is the lightest" in str(choice.steps())
    assert [problems(result) for result in (check, load, size, choice)] == [[]] * 4


@pytest.mark.parametrize("name", SECTIONS)
def test_pictures_of_sections_and_fields_are_legible(name):
    assert problems(SECTIONS[name]) + problems(SECTIONS[name].normal_stress(**LOADS["all"])) == []


@pytest.mark.parametrize("name", COMPOSITES)
def test_pictures_of_composites_are_legible(name):
    section = COMPOSITES[name]
    stiffest = max(section.E, key=section.E.get)
    results = (
        section,
        section.transformed(stiffest),
        section.bending_stress("3 kN*m"),
        section.shear_stress("5 kN"),
    )
    assert [problems(result) for result in results] == [[]] * 4


def test_the_neutral_axis_is_drawn_at_its_angle():
    scene = picture(SECTIONS["rectangle"].normal_stress(M="169.05 kip*in", M_side="362.52 kip*in"))
    [((x1, y1), (x2, y2))] = [line.points for line in marks(scene.panels[0], Line)]
    assert [(y2 - y1) / (x2 - x1), y1 + y2] == approx([-0.61, 0], abs=1e-3)
    assert {"2.265 ksi", "-2.265 ksi", "0.1518 ksi", "-0.1518 ksi", "N.A."} <= labels(scene)


def test_an_axis_that_is_far_away_or_missing_is_described():
    loads = ({"N": "-120 kN", "M": "0.01 kN*m"}, {"N": "-120 kN"}, {})
    far, uniform, empty = (picture(board(200, 300).normal_stress(**each)) for each in loads)
    assert "outside the section" in labels(far)
    assert "σ = -2 MPa everywhere" in labels(uniform)
    assert "N.A." not in labels(far) | labels(uniform) | labels(empty)
    assert layout(far) == layout(uniform) == layout(empty)


def test_strain_and_stress_stand_side_by_side():
    scene = picture(COMPOSITES["strap"].bending_stress("60000 lb*in")["plate"])
    assert {"Strain", "-870.2", "254", "wood\n-1305", "251.3", "5027", "plate\n7621"} <= labels(scene)
    assert len({fill.colour for fill in marks(scene.panels[0], Fill)}) == 2


@pytest.mark.parametrize(("name", "colour"), [("2x10", TIMBER), ("W8x28", STEEL)])
def test_a_shape_keeps_its_colour_when_turned(name, colour):
    for section in (bl.shape(name), bl.shape(name).turned("30 deg")):
        assert marks(picture(section).panels[0], Fill)[0].colour == colour


def test_a_transformed_section_with_a_gap_still_has_its_bending_stress_drawn():
    scene = picture(COMPOSITES["sandwich"].transformed("top").bending_stress("3 kN*m"))
    assert {"19.97 MPa", "-19.97 MPa"} <= labels(scene)
