"""The working shown for sections, stresses and joints evaluates to the results."""

import math

import pytest
from pytest import approx

import beamlib as bl
from beamlib.show.working._property_steps import AD2, AY
from beamlib.show.working._steps import Equation
from beamlib.show.working._table import Table
from tests.sections import examples
from tests.sections.examples import board, boards, flanged

FLANGED = {kind.__name__: flanged(kind, 150, 300, 8, 12) for kind in (bl.IShape, bl.Tee, bl.Box, bl.Channel)}
FLANGED |= {
    "squat tee": flanged(bl.Tee, 300, 60, 10, 40),
    "W": bl.shape("W16x45"),
    "IPE": bl.shape("IPE 300"),
}
SECTIONS = FLANGED | {
    "rectangle": bl.Rectangle(b="2 in", h="6 in"),
    "circle": bl.Circle(d="300 mm"),
    "tube": bl.Tube(d="10 in", t="1 in"),
    "nailed tee": examples.nailed_tee(),
    "box": examples.box_with_flanges_between(),
    "plated": examples.plated_beam(),
    "pierced": examples.pierced_triangle(),
    "many sides": bl.Polygon(
        [(math.sin(k * math.pi / 20), math.cos(k * math.pi / 20)) for k in range(40)], unit="in"
    ),
    "many plies": bl.BuiltUp.stack(**{f"ply_{n}": board(100 + n, 10) for n in range(24)}),
}


def shown(steps, name):
    """The value that the page gives for a symbol, in base units."""
    stated = [line.right for line in steps._all(Equation) if str(line.left) == name]
    [value] = steps._results(name) + stated
    return value.to_base_units().magnitude


def same(value):
    return approx(value.to_base_units().magnitude, rel=1e-9, abs=1e-18)


@pytest.mark.parametrize("name", [name for name in SECTIONS if name not in ("W", "IPE")])
def test_properties(name):
    section = SECTIONS[name]
    steps = section.steps()
    assert shown(steps, "I") == same(section.I)
    moduli = steps._results("S") + steps._results("S_top") + steps._results("S_bottom")
    assert min(moduli).to_base_units().magnitude == same(section.S)
    if steps._results("A"):
        assert shown(steps, "A") == same(section.area)
    else:
        assert shown(steps, "y_bar") == same(section.centroid)


def test_the_table_of_areas_is_the_one_worked_by_hand():
    rows = examples.nailed_tee().steps()._all(Table)[0]._rows
    found = [[row[name].magnitude for name in ("A", "y_bar", AY, "I", "d", AD2)] for row in rows[:2]]
    assert found[0] == approx([6000, 100, 600e3, 20e6, -57.5, 19837500])
    assert found[1] == approx([6000, 215, 1290e3, 450e3, 57.5, 19837500])


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("height", [0, 0.03, 0.3, 0.62, 0.95, 1])
def test_stresses_at_any_height(name, height):
    section = SECTIONS[name]
    y = height * section.depth - section.centroid
    tau, sigma = section.shear_stress("-12 kN"), section.bending_stress("5 kip*ft")
    steps = tau.steps(y)
    assert (shown(steps, "Q"), shown(steps, "tau")) == (same(section.Q(y)), same(tau(y)))
    assert shown(sigma.steps(y), "sigma") == same(sigma(y))


@pytest.mark.parametrize("name", SECTIONS)
def test_peak_stresses(name):
    tau, sigma = SECTIONS[name].shear_stress("12 kN"), SECTIONS[name].bending_stress("5 kN*m")
    assert shown(tau.steps(), "tau_max") == same(tau.peak.value)
    assert shown(sigma.steps(), "sigma_top") == same(sigma.min.value)
    assert shown(sigma.steps(), "sigma_bottom") == same(sigma.max.value)


@pytest.mark.parametrize("name", FLANGED)
def test_web_shear(name):
    web = FLANGED[name].web_shear("-30 kip")
    steps = web.steps()
    found = [shown(steps, symbol) for symbol in ("tau_max", "tau_min", "tau_avg", "V_web")]
    assert found == [same(value) for value in (web.max, web.min, web.average, web.force)]


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("nailed tee", ["flange"]),
        ("nailed tee", ["web"]),
        ("box", ["top"]),
        ("box", ["left", "bottom", "right"]),
        ("plated", ["beam"]),
        ("W", ["top_flange"]),
    ],
)
def test_joints(name, parts):
    joint, V = SECTIONS[name].joint(*parts), "-3.6 kN"
    assert shown(joint.steps(), "Q") == same(joint.Q)
    assert shown(joint.steps(V), "q") == same(joint.shear_flow(V))
    assert shown(joint.steps(V), "tau") == same(joint.glue_stress(V))
    assert shown(joint.steps(V, "1.5 kN", lines=2), "s_max") == same(joint.spacing(V, "1.5 kN", lines=2))
    nails = joint.fastened(V, "1.5 kN", lines=2, spacing="2 m")
    assert shown(nails.steps(), "P") == same(nails.force)
    assert "over the limit" in repr(nails.steps())


def test_a_joint_with_no_flow_still_has_working():
    joint = boards(a=(0, 0, 40, 200), b=(40, 0, 40, 200)).joint("a")
    assert shown(joint.fastened("5 kN", "1 kN", spacing="1 m").steps(), "P") == 0


def test_the_page_states_its_assumptions():
    assert "sideways restraint" in repr(boards(a=(0, 0, 80, 10), b=(0, 10, 10, 110)).steps())
    assert "fillets are left out" in repr(bl.shape("W8x28").steps())


def test_a_capacity_needs_a_shear_force():
    with pytest.raises(bl.InputError, match="needs the shear force"):
        examples.nailed_tee().joint("flange").steps(capacity="1 kN")
