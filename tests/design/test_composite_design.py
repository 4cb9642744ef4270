"""Checking, sizing, loading and choosing a flitch beam, whose transformed width is b = 150 + 20t mm."""

import pytest
from pytest import approx

import beamlib as bl
from tests.sections.examples import board, cracked_concrete, flitch, sandwich, strapped_timber

WOOD, STEEL = bl.Allowable("9 MPa", "0.9 MPa", "L/360"), bl.Allowable("140 MPa", "90 MPa")
LIMITS = {"left": WOOD, "right": WOOD, "plate": STEEL}
WEIGHTS = {"left": "5 kN/m^3", "right": "timber", "plate": bl.material("steel")}


def span(w="6 kN/m"):
    return bl.Beam.simple("5 m", bl.UniformLoad(w))


def by_hand(w, t):
    """Each ratio for w N/mm on 5000 mm."""
    b, M, V = 150 + 20 * t, w * 5000**2 / 8, w * 2500
    sigma, tau = 6 * M / (b * 250**2), 1.5 * V / (b * 250)
    sag = 5 * w * 5000**4 / (384 * 10e3 * b * 250**3 / 12)
    wood = {
        f"{side} {name}": x
        for side in ("left", "right")
        for name, x in (("bending", sigma / 9), ("shear", tau / 0.9))
    }
    return wood | {
        "plate bending": 20 * sigma / 140,
        "plate shear": 20 * tau / 90,
        "deflection": sag * 360 / 5000,
    }


def test_check():
    check = bl.check(span(), flitch(), LIMITS)
    assert check.ratios == approx(by_hand(6, 10))
    assert (check.ok, check.governing) == (True, "deflection")
    assert check.beam.deflection.peak.value.m_as("mm") == approx(-check.ratio * 5000 / 360)


def test_self_weight_is_that_of_the_real_parts():
    own = (5 * 150 + 77 * 10) * 250e-6
    assert bl.check(span(), flitch(), LIMITS, self_weight=WEIGHTS).ratios == approx(by_hand(6 + own, 10))
    named = bl.check(span(), flitch(wood="timber", steel="steel"), LIMITS, self_weight=True)
    assert named.beam.shear.peak.value.m_as("kN") == approx(2.5 * (6 + own))
    alike = bl.check(span(), flitch(), LIMITS, self_weight="24 kN/m^3")
    assert alike.ratios == approx(by_hand(6 + 24 * 0.04, 10))


def test_the_strictest_deflection_holds_and_one_limit_on_it_will_do():
    stricter = LIMITS | {"plate": bl.Allowable("140 MPa", deflection="10 mm")}
    assert bl.check(span(), flitch(), stricter).limits["deflection"] == "10 mm"
    assert bl.check(span(), flitch(), bl.Allowable(deflection="L/360")).ratio == approx(
        by_hand(6, 10)["deflection"]
    )


def test_a_part_on_one_side_of_the_axis_takes_one_kind_of_stress():
    limits = {"wood": bl.Allowable(tension="1 ksi", compression="1 ksi")}
    limits["plate"] = bl.Allowable(tension="10 ksi", compression="10 ksi")
    for sign, plate, wood in ((1, [7.621, 0], [0.2513, 1.305]), (-1, [0, 7.621], [1.305, 0.2513])):
        beam = bl.Beam.simple("10 ft", bl.PointLoad(f"{2 * sign} kip", at="5 ft"))
        values = [each.m_as("ksi") for each in bl.check(beam, strapped_timber(), limits).values.values()]
        assert values == approx(wood + plate, abs=5e-4)


def test_parts_that_take_no_bending_need_no_limit():
    limits = {"concrete": bl.Allowable(compression="11 MPa"), "steel": bl.Allowable("165 MPa")}
    check = bl.check(span("32 kN/m"), cracked_concrete(163.96), limits)
    assert check.values["concrete compression"].m_as("MPa") == approx(9.13, abs=0.005)
    face = bl.Allowable("50 MPa", deflection="L/100")
    check = bl.check(
        span("4 kN/m"), sandwich(), {"top": face, "bottom": face, "core": bl.Allowable(shear="1 MPa")}
    )
    assert check.ratios["core shear"] == approx(1e4 / (200 * 155), rel=1e-3)
    assert "soft core" in check.notes[0]


def test_a_spring_feels_the_composite_stiffness():
    supports = [bl.Fixed("0 m"), bl.Spring("3 m", "500 kN/m")]
    beam = bl.Beam("3 m", supports, [bl.PointLoad("10 kN", at="3 m")], EI="1 kN*m^2")
    own = 3 * 10e6 * 0.35 * 0.25**3 / 12 / 27  # 3EI/L³ in kN/m
    check = bl.check(beam, flitch(), LIMITS)
    assert check.beam.moment.peak.value.m_as("kN*m") == approx(-30 * own / (own + 500))
    assert "in place of the beam's" in check.notes[0]


def test_minimum_size():
    size = bl.minimum_size(lambda t: flitch(t.m_as("mm")), span(), LIMITS, round_to="4 mm")
    needed = {name: (350 * ratio - 150) / 20 for name, ratio in by_hand(6, 10).items()}
    assert {name: t.m_as("mm") for name, t in size.by.items()} == approx(
        {n: max(t, 0) for n, t in needed.items()}
    )
    assert (size.governing, size.value) == ("deflection", "8 mm")


def test_maximum_load():
    load = bl.maximum_load(span, flitch(), LIMITS, unit="kN/m", self_weight=WEIGHTS)
    expected = {name: 1 / ratio - 0.38 for name, ratio in by_hand(1, 10).items()}
    assert {name: w.m_as("kN/m") for name, w in load.by.items()} == approx(expected)
    wheel = bl.maximum_load(
        lambda P: bl.Beam.simple("5 m").envelope(bl.MovingLoad(P)), flitch(), LIMITS, "kN"
    )
    assert wheel.by["plate bending"].m_as("N") == approx(4 * 7 * 350 * 250**2 / 6 / 5000)


@pytest.mark.parametrize("self_weight", [False, WEIGHTS])
def test_lightest(self_weight):
    plates = {t: flitch(t) for t in (12, 4, 8, 6, 10)}
    choice = bl.lightest(plates.values(), span(), LIMITS, self_weight)
    assert choice.shape is plates[8 if self_weight else 6]


def test_lightest_goes_by_weight_and_not_by_area():
    def strapped(wood, plate, /, **E):
        return bl.Composite(bl.BuiltUp.stack(plate=board(100, plate), wood=board(100, wood)), E=E)

    limits, beam = {"wood": WOOD, "plate": STEEL}, span("0.1 kN/m")
    pair = [strapped(*sizes, wood="timber", plate="steel") for sizes in ((150, 12), (200, 3))]
    assert bl.lightest(pair, beam, limits).shape is pair[1]
    with pytest.raises(bl.InputError, match="depends on what each material weighs"):
        bl.lightest(
            [strapped(*each, wood="9 GPa", plate="200 GPa") for each in ((150, 12), (200, 3))], beam, limits
        )


@pytest.mark.parametrize(
    ("section", "limits", "options", "message"),
    [
        (flitch(), {"left": WOOD, "right": WOOD}, {}, r'none for "plate". Add "plate": bl.Allowable'),
        (flitch(), LIMITS | {"steel": STEEL}, {}, "allowable: There is no part called 'steel'"),
        (flitch(), WOOD, {}, r'allowable=\{"left": bl.Allowable'),
        (flitch(), LIMITS | {"plate": "140 MPa"}, {}, "limits for each part"),
        (flitch(), {}, {}, "limits for each part"),
        (flitch(), LIMITS, {"E": "200 GPa"}, "Leave E out"),
        (flitch(), LIMITS, {"self_weight": True}, r'self_weight=\{"left": "timber"'),
        (flitch(), LIMITS, {"self_weight": {"left": "timber"}}, "self_weight: there is none for"),
        (flitch().section, LIMITS, {}, "make it a bl.Composite"),
        (flitch().section, WOOD, {"E": {"left": "timber"}}, "bl.Composite"),
    ],
)
def test_refusals(section, limits, options, message):
    with pytest.raises(bl.InputError, match=message):
        bl.check(span(), section, limits, **options)
