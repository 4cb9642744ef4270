"""Pictures of checks, sizing, selection and shafts: legible, and labelled with the textbook's values."""

from collections.abc import Callable

import numpy as np
import pytest

import beamlib as bl
from beamlib.show.canvas._scene import Dots, Fill, Line, Rule, Scene
from beamlib.show.canvas._style import MAX_HEIGHT, OK, OVER, tint
from beamlib.show.figures._picture import picture
from tests.show.legibility import problems
from tests.show.reading import labels, layout, marks

OVERHUNG = bl.Beam("4 m", supports=[bl.Pin(0), bl.Roller("3 m")], loads=[bl.UniformLoad("12 kN/m")])
FLOOR = bl.Beam.simple("16 ft", bl.UniformLoad("4.375 kip/ft"))
TIMBER, STEEL = bl.Allowable("9 MPa", "0.6 MPa"), bl.Allowable("24 ksi", "14.5 ksi")
IRON = bl.Allowable(tension="30 MPa", compression="90 MPa", shear="20 MPa", deflection="L/360")
TEE = bl.Tee(b="220 mm", h="300 mm", tw="15 mm", tf="25 mm")
LOG, LOG_LIMITS = bl.Circle(d="300 mm"), bl.Allowable("7 MPa", "0.75 MPa")
# At midspan M_v = 300, M_h = 400, M = 500, T = 1200 and √(M² + T²) = 1300 N·m.
SHAFT = bl.Shaft(
    bl.Beam.simple("1 m", bl.PointLoad("1200 N", at="0.5 m")),
    bl.Beam.simple("1 m", bl.PointLoad("1600 N", at="0.5 m")),
    bl.Torque("1200 N*m", start="0.5 m"),
)


def timber(a: str) -> bl.Rectangle:
    return bl.Rectangle(b=a, h=3 * bl.quantity(a))


def bridge(W: str) -> object:
    return bl.Beam.simple("2.5 m", bl.UniformLoad("850 N/m")).envelope(bl.MovingLoad(W))


def cantilever(w: str) -> bl.Beam:
    return bl.Beam.cantilever("6.5 ft", bl.UniformLoad(w))


def us_shaft() -> bl.Shaft:
    vertical = bl.Beam.cantilever("18 in", bl.PointLoad("-1250 lb", at="18 in"), bl.UniformLoad("30 lb/in"))
    return bl.Shaft(vertical, torque="-12500 lb*in")


RESULTS: dict[str, Callable[[], object]] = {
    "check": lambda: bl.check(OVERHUNG, timber("100 mm"), TIMBER),
    "four criteria": lambda: bl.check(OVERHUNG, TEE, IRON, E="cast iron"),
    "psi": lambda: bl.check(
        FLOOR, bl.shape("S8x23"), bl.Allowable("18000 psi", "11000 psi", "L/360"), "steel"
    ),
    "envelope": lambda: bl.check(bridge("28 kN"), LOG, LOG_LIMITS),
    "hopeless": lambda: bl.check(OVERHUNG, timber("1 mm"), TIMBER),
    "unloaded": lambda: bl.check(bl.Beam.simple("4 m"), TEE, bl.Allowable(shear="9 MPa")),
    "with a note": lambda: bl.check(
        bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"), EI="900 kN*m^2"),
        LOG,
        bl.Allowable(deflection="10 mm"),
    ),
    "size": lambda: bl.minimum_size(timber, OVERHUNG, IRON, E="cast iron", round_to="10 mm"),
    "size by geometry": lambda: bl.minimum_size(lambda d: bl.Tube(d=d, t="200 mm"), OVERHUNG, TIMBER),
    "load": lambda: bl.maximum_load(bridge, LOG, LOG_LIMITS, unit="kN", round_to="5 kN"),
    "span": lambda: bl.maximum_load(
        lambda span: bl.Beam.simple(span, bl.PointLoad("5 kN", at=span / 2)), LOG, LOG_LIMITS, unit="m"
    ),
    "lightest": lambda: bl.lightest(bl.shapes("W", metric=True), OVERHUNG, bl.Allowable("40 MPa"), True),
    "only one": lambda: bl.lightest([bl.Tube(d="400 mm", t="112.5 mm")], OVERHUNG, TIMBER),
    "shaft": lambda: SHAFT,
    "US shaft": us_shaft,
    "idle shaft": lambda: bl.Shaft(bl.Beam.simple("1 m")),
    "resultant": lambda: SHAFT.equivalent_moment("distortion energy"),
    "torque": lambda: SHAFT.torque,
    "diameter": lambda: us_shaft().diameter(
        "distortion energy", sigma_allow="18 ksi", bore=0.6, round_to="1/8 in"
    ),
    "shaft stress": lambda: us_shaft().stress("2.125 in", at="3 in"),
}


@pytest.mark.parametrize("make", RESULTS.values(), ids=RESULTS)
def test_every_result_has_a_legible_picture(make: Callable[[], object]) -> None:
    result = make()
    scene = picture(result)
    assert problems(scene) == []
    assert repr(scene) == repr(result)
    assert scene.alt and scene.readout and scene.height <= MAX_HEIGHT


def test_a_check_gives_each_criterion_in_numbers_and_words() -> None:
    scene = picture(RESULTS["check"]())
    assert scene.ok is False
    assert labels(scene) >= {
        "σ under M = 10.67 kN·m",
        "τ under V = -20 kN",
        "bending at 1.333 m",
        "7.111 MPa / 9 MPa = 0.79",
        "OK",
        "shear at 3 m",
        "1 MPa / 0.6 MPa = 1.67",
        "over, governs",
    }
    assert picture(bl.check(OVERHUNG, timber("130 mm"), TIMBER)).ok is True


def test_a_bar_is_as_long_as_its_ratio() -> None:
    panel = picture(bl.check(OVERHUNG, timber("120 mm"), TIMBER)).panels[3]
    limit = marks(panel, Line)[0].points[0][0]
    lengths = {bar.edge: max(x for x, _ in bar.points) / limit for bar in marks(panel, Fill) if bar.edge}
    assert lengths == pytest.approx({OK: 4.115 / 9, OVER: 0.6944 / 0.6}, rel=1e-3)


def test_a_check_draws_the_moment_that_is_worst_for_the_section() -> None:
    # With M = +8.167 and −6 kN·m the sagging is larger, but a tee on its back is weaker in hogging.
    loads = [bl.UniformLoad("12 kN/m", start="3 m"), bl.PointLoad("14.889 kN", at="1.5 m")]
    beam = bl.Beam("4 m", supports=OVERHUNG.supports, loads=loads)
    inverted = bl.BuiltUp.stack(flange=bl.Rectangle("220 mm", "25 mm"), web=bl.Rectangle("15 mm", "275 mm"))
    assert "σ under M = -6 kN·m" in labels(picture(bl.check(beam, inverted, IRON, E="cast iron")))


def test_a_check_keeps_the_units_of_the_section_and_of_the_allowables() -> None:
    profile = picture(bl.check(FLOOR, TEE, bl.Allowable("18000 psi"))).panels[1]
    assert (profile.xlabel, profile.ylabel) == ("σ (psi)", "*y* (mm)")


def test_a_check_shows_its_notes() -> None:
    assert any("the beam's own EI" in words for words in labels(picture(RESULTS["with a note"]())))


def test_a_check_holds_still_as_a_slider_moves() -> None:
    assert (
        len({layout(picture(bl.check(OVERHUNG, timber(a), TIMBER))) for a in ("20 mm", "130 mm", "1 m")}) == 1
    )


def safe_range(scene: Scene) -> tuple[float, float]:
    (band,) = [fill for fill in marks(scene.panels[0], Fill) if fill.colour == tint(OK, 0.12)]
    return band.points[0][0], band.points[1][0]


def test_minimum_size_follows_each_criterion_to_its_answer() -> None:
    scene = picture(bl.minimum_size(lambda a: timber(a), OVERHUNG, TIMBER, round_to="10 mm"))
    assert labels(scene) >= {"Minimum a = 129.1 mm: shear governs", "bending\n92.45 mm", "use 130 mm"}
    bending, shear, _ = (np.transpose(line.points) for line in marks(scene.panels[0], Line))
    assert bending[1] == pytest.approx(32e6 / 3 / (1.5 * bending[0] ** 3) / 9)
    assert shear[1] == pytest.approx(1.5 * 20e3 / (3 * shear[0] ** 2) / 0.6)
    dots = [dots.points[0] for dots in marks(scene.panels[0], Dots)]
    assert np.ravel(dots) == pytest.approx([92.45, 1, 129.1, 1], rel=1e-4)
    assert safe_range(scene)[0] == pytest.approx(129.1, rel=1e-4)


def test_maximum_load_is_safe_below_its_answer() -> None:
    scene = picture(
        bl.maximum_load(cantilever, bl.shape("W10x12"), bl.Allowable("16 ksi", "8.5 ksi"), "lb/ft")
    )
    assert labels(scene) >= {"Maximum w = 688 lb/ft: bending governs", "shear\n2178 lb/ft"}
    assert safe_range(scene)[1] == pytest.approx(688, rel=1e-3)


def test_a_dead_load_lifts_the_line_without_bending_it() -> None:
    bending = marks(picture(RESULTS["load"]()).panels[0], Line)[0]
    W, ratio = np.transpose(bending.points)
    assert ratio == pytest.approx((W * 2.5 / 4 + 0.85 * 2.5**2 / 8) / (7e3 * np.pi * 0.3**3 / 32), rel=1e-5)


def test_lightest_shows_why_the_near_misses_fail() -> None:
    found = labels(picture(bl.lightest("W", FLOOR, STEEL)))
    assert found >= {"W21x44, 44 lb/ft", "bending 0.858", "chosen"}  # 70 in³ needed, of 81.6
    assert found >= {"W18x40, 40 lb/ft", "bending 1.02", "over"}  # and of 68.4


def test_a_shaft_has_its_four_diagrams_and_its_critical_section() -> None:
    scene = picture(SHAFT)
    assert labels(scene) >= {"Mv = 300 N·m", "Mh = 400 N·m", "M = 500 N·m", "T = 1200 N·m"}
    for panel in scene.panels[2:6]:
        assert {rule.x for rule in marks(panel, Rule)} == {0.5, None}


def test_a_shaft_is_sized_and_stressed_at_its_critical_section() -> None:
    size = SHAFT.diameter("maximum shear", tau_allow="50 MPa", round_to="5 mm")
    assert labels(picture(size)) >= {"Me = 1300 N·m", "M = 500 N·m", "T = 1200 N·m", "d = 55 mm"}
    scene = picture(SHAFT.stress("50 mm"))  # S = 12 272 mm³
    assert labels(scene) >= {"σ = 40.74 MPa", "τ = 48.89 MPa", "τmax = 52.97 MPa", "σe = 93.98 MPa"}
    highest = [line.points[:, 1].max() for line in marks(scene.panels[0], Line)]
    assert highest == pytest.approx([93.98, 40.74, 52.97, 48.89], rel=1e-3)


def test_each_plane_is_read_at_the_critical_section_as_well_as_at_its_own_peak():
    shaft = bl.Shaft(
        bl.Beam.simple("1 m", bl.PointLoad("4 kN", at="0.25 m")),
        bl.Beam.simple("1 m", bl.PointLoad("8 kN", at="0.75 m")),
        "500 N*m",
    )
    assert "0.25 kN·m" in labels(picture(shaft))  # the right reaction, 1 kN, times 0.25 m
    assert problems(shaft) == []
