"""Required sizes, permissible loads and selection, against closed forms and brute force."""

import math
import random

import pytest
from pytest import approx

import beamlib as bl

SIMPLE = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))  # M = 6 kN·m, V = 6 kN
JOIST = bl.Rectangle(b="100 mm", h="200 mm")  # at 9 MPa it carries 6 kN·m
BENDING = bl.Allowable(bending="9 MPa")


def joist(h):
    return bl.Rectangle(b="100 mm", h=h)


def uniform(w):
    return bl.Beam.simple("4 m", bl.UniformLoad(w))


def si(results, unit="m"):
    return {name: value.m_as(unit) for name, value in results.items()}


def test_the_size_for_each_criterion():
    size = bl.minimum_size(joist, SIMPLE, bl.Allowable("9 MPa", "0.6 MPa", "10 mm"), E="10 GPa")
    expected = {"bending": 0.2, "shear": 0.15, "deflection": math.cbrt(0.012)}
    assert si(size.by) == approx(expected, rel=1e-9)
    assert (size.governing, size.value, size.check.ok) == ("deflection", size.by["deflection"], True)
    assert repr(size).startswith("Minimum h = 228.9 mm: deflection governs")


@pytest.mark.parametrize(("stress", "stock"), [("9 MPa", 200), ("8.99999 MPa", 225), ("10 MPa", 200)])
def test_a_size_rounds_up_but_not_past_an_exact_fit(stress, stock):
    size = bl.minimum_size(joist, SIMPLE, bl.Allowable(bending=stress), round_to="25 mm")
    assert size.value.m_as("mm") == size.section.depth.m_as("mm") == approx(stock)
    assert size.exact.m_as("mm") == approx(600 / math.sqrt(bl.quantity(stress).m_as("MPa")))


@pytest.mark.parametrize(("stress", "safe"), [("9 MPa", 3), ("8.99999 MPa", 2.5), ("10 MPa", 3)])
def test_a_load_rounds_down_but_not_past_an_exact_fit(stress, safe):
    load = bl.maximum_load(uniform, JOIST, bl.Allowable(bending=stress), unit="kN/m", round_to="500 N/m")
    assert load.value.m_as("kN/m") == safe


def test_sizes_that_the_section_refuses_are_passed_over():
    size = bl.minimum_size(lambda d: bl.Tube(d=d, t="10 mm"), SIMPLE, bl.Allowable("100 MPa", "60 MPa"))
    d = size.value.m_as("m")
    assert math.pi * (d**4 - (d - 0.02) ** 4) / (32 * d) == approx(6e3 / 100e6, rel=1e-9)
    assert size.by["shear"].m_as("mm") == approx(20)


def test_a_size_just_short_of_those_that_are_refused():
    size = bl.minimum_size(lambda t: bl.Tube(d="190 mm", t=t), SIMPLE, BENDING)
    assert size.value.m_as("m") == approx((0.19 - (0.19**4 - 32 * 0.19 * 6e3 / (math.pi * 9e6)) ** 0.25) / 2)


def test_a_function_that_accepts_only_a_narrow_range():
    def stocked(h):
        if not 180 < h.m_as("mm") < 240:
            raise bl.InputError("not stocked")
        return joist(h)

    assert bl.minimum_size(stocked, SIMPLE, BENDING).value.m_as("mm") == approx(200)


def test_when_the_smallest_possible_section_is_adequate():
    size = bl.minimum_size(lambda d: bl.Tube(d=d, t="150 mm"), SIMPLE, BENDING)
    assert (size.governing, size.value.m_as("mm"), size.check.ok) == ("geometry", approx(300), True)


def test_a_function_that_jumps_still_gives_a_size_that_passes():
    size = bl.minimum_size(lambda h: joist(f"{math.floor(h.m_as('mm') / 30) * 30} mm"), SIMPLE, BENDING)
    assert (size.value.m_as("mm"), size.check.ok) == (approx(210), True)


def test_a_criterion_that_never_governs():
    def bent(M):
        return bl.Beam.cantilever("2 m", bl.Couple(M, at="2 m"))

    limits = bl.Allowable("9 MPa", "1 MPa")
    assert si(bl.minimum_size(joist, bent("6 kN*m"), limits).by) == approx({"bending": 0.2, "shear": 0})
    load = bl.maximum_load(bent, JOIST, limits, unit="kN*m")
    assert si(load.by, "kN*m") == approx({"bending": 6, "shear": math.inf})
    assert "shear no limit" in repr(load)


def test_self_weight_grows_with_the_size():
    # 9e6 × 0.1 h²/6 = 6000 + (5000 × 0.1 h) × 4²/8
    size = bl.minimum_size(joist, SIMPLE, BENDING, self_weight="timber")
    assert size.value.m_as("m") == approx((1000 + math.sqrt(1000**2 + 4 * 150e3 * 6000)) / 300e3, rel=1e-9)
    assert bl.maximum_load(uniform, JOIST, BENDING, "kN/m", self_weight="timber").value.m_as(
        "kN/m"
    ) == approx(2.9)


def test_settlement_leaves_only_a_window_of_sizes():
    # At the wall M = wL²/8 + 3EIΔ/L², so σ = 0.36e6/h² + 37.5e6 h: a deeper beam is soon worse.
    prop = bl.Roller("4 m", settlement="40 mm")
    beam = bl.Beam("4 m", [bl.Fixed(0), prop], [bl.UniformLoad("3 kN/m")], EI="1 kN*m^2")
    size = bl.minimum_size(joist, beam, bl.Allowable(bending="15.135 MPa"), E="10 GPa")
    assert size.value.m_as("m") == approx(0.25, rel=1e-8)
    with pytest.raises(bl.InputError, match=r"No size is adequate. The nearest is 26\d"):
        bl.minimum_size(joist, beam, bl.Allowable(bending="15 MPa"), E="10 GPa")
    with pytest.raises(bl.InputError, match="round_to: 250 mm is adequate"):
        bl.minimum_size(joist, beam, bl.Allowable(bending="15.135 MPa"), E="10 GPa", round_to="100 mm")


def seesaw(dead):
    """M = dead − P in the span, and −2P over the support."""
    supports = [bl.Pin(0), bl.Roller("4 m")]
    return lambda P: bl.Beam("6 m", supports, [bl.PointLoad(dead, "2 m"), bl.PointLoad(P, "6 m")])


def test_a_load_that_first_relieves_and_then_overloads():
    helped = bl.maximum_load(seesaw("5 kN"), JOIST, BENDING, unit="kN")
    assert (helped.value.m_as("kN"), helped.notes) == (approx(3), ())
    needed = bl.maximum_load(seesaw("8.9 kN"), JOIST, BENDING, unit="kN")
    assert needed.value.m_as("kN") == approx(3)
    assert "at least 2.9 kN" in repr(needed)
    with pytest.raises(bl.InputError, match=r"dead load alone.*The nearest is (4|3\.99\d|4\.00\d) kN"):
        bl.maximum_load(seesaw("12 kN"), JOIST, BENDING, unit="kN")


def test_the_longest_span():
    span = bl.maximum_load(lambda L: bl.Beam.simple(L, bl.UniformLoad("3 kN/m")), JOIST, BENDING, unit="ft")
    assert span.value.m_as("m") == approx(4)


def test_a_search_for_a_span_speaks_of_lengths():
    span = bl.maximum_load(lambda L: bl.Beam.simple(L, bl.UniformLoad("3 kN/m")), JOIST, BENDING, unit="m")
    assert "Length for bending" in repr(span.steps())
    with pytest.raises(bl.InputError, match=r"No length is permissible\. Even the shortest"):
        bl.maximum_load(
            lambda L: bl.Beam.cantilever(L, bl.PointLoad("1 MN", L)), JOIST, bl.Allowable(shear="1 MPa"), "m"
        )


def random_beam(rng):
    L = rng.uniform(3, 14)
    right = f"{L * rng.choice([0.7, 1])} m"
    supports = rng.choice(
        [
            [bl.Pin(0), bl.Roller(right)],
            [bl.Fixed(f"{L / 3} m")],
            [bl.Fixed(0), bl.Roller(right)],
            [bl.Pin(0), bl.Roller(f"{L / 3} m"), bl.Roller(right)],
            [bl.Pin(0), bl.Spring(f"{L / 3} m", "2000 kN/m"), bl.Roller(right)],
        ]
    )
    loads = [bl.PointLoad(f"{rng.uniform(-30, 30)} kN", f"{rng.uniform(0, L)} m") for _ in range(2)]
    beam = bl.Beam(f"{L} m", supports, [*loads, bl.UniformLoad(f"{rng.uniform(-2, 4)} kN/m")], EI="1 kN*m^2")
    return beam.envelope(bl.MovingLoad("10 kN")) if rng.random() < 0.15 else beam


STEEL = [bl.Allowable("160 MPa", "30 MPa", "L/200"), bl.Allowable(tension="40 MPa", compression="90 MPa")]


@pytest.mark.parametrize("seed", range(20))
def test_a_size_passes_its_own_check_and_a_smaller_one_does_not(seed):
    beam, limits = random_beam(random.Random(seed)), STEEL[seed % 2]

    def tee(h):
        return bl.Tee(b=h / 2, h=h, tw="12 mm", tf=h / 10)

    h = bl.minimum_size(tee, beam, limits, E="steel", self_weight=True).value
    assert bl.check(beam, tee(h), limits, E="steel", self_weight=True).ok
    assert not bl.check(beam, tee(h * (1 - 1e-7)), limits, E="steel", self_weight=True).ok


@pytest.mark.parametrize("seed", range(20))
def test_selection_with_self_weight_agrees_with_checking_every_shape(seed):
    beam, limits, shapes = random_beam(random.Random(seed)), STEEL[seed % 2], bl.shapes("W")[::4]
    chosen = bl.lightest(reversed(shapes), beam, limits, self_weight=True, E="steel")
    first = next(s for s in shapes if bl.check(beam, s, limits, E="steel", self_weight=True).ok)
    assert chosen.shape.weight == first.weight
    assert {c.section for c in chosen.rejected} == {s for s in shapes if s.weight < first.weight}


def test_self_weight_can_tip_the_choice_either_way():
    # W18x40 has S = 68.4 in³, so at 24 ksi over 16 ft it carries 4275 lb/ft.
    def chosen(w, self_weight):
        beam = bl.Beam.simple("16 ft", bl.UniformLoad(w))
        return bl.lightest("W", beam, bl.Allowable(bending="24 ksi"), self_weight).shape.name

    assert (chosen("4250 lb/ft", False), chosen("4250 lb/ft", True)) == ("W18x40", "W21x44")
    assert (chosen("-4300 lb/ft", False), chosen("-4300 lb/ft", True)) == ("W21x44", "W18x40")


def test_of_equal_weights_the_stronger_wins_and_lighter_ones_say_why_they_fail():
    beam = bl.Beam.simple("16 ft", bl.UniformLoad("4 kip/ft"))
    chosen = bl.lightest(["W16x40", "W18x35", "W18x40", "W12x40"], beam, bl.Allowable(bending="24 ksi"))
    assert (chosen.shape.name, [tie.section.name for tie in chosen.ties]) == ("W18x40", ["W16x40"])
    assert [(c.section.name, c.governing, c.ratio) for c in chosen.rejected] == [
        ("W18x35", "bending", approx(64 / 57.6))
    ]


def test_sections_that_are_not_rolled_are_compared_by_area():
    sawn = [bl.Rectangle(b=f"{b} mm", h=f"{h} mm") for b, h in [(100, 200), (50, 300), (50, 250)]]
    assert bl.lightest(sawn, SIMPLE, BENDING).shape is sawn[1]


SPRUNG = bl.Beam("4 m", [bl.Fixed(0), bl.Spring("4 m", "1 kN/m")], [bl.UniformLoad("1 kN/m")], EI="1 kN*m^2")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: bl.minimum_size(JOIST, SIMPLE, BENDING), "give a function"),
        (lambda: bl.minimum_size(bl.Rectangle, SIMPLE, BENDING), "function of one value"),
        (lambda: bl.minimum_size(lambda h: h, SIMPLE, BENDING), "what the function returns"),
        (lambda: bl.minimum_size(lambda h: bl.Rectangle("1 kN", h), SIMPLE, BENDING), "Every size.* for b"),
        (lambda: bl.minimum_size(joist, bl.Beam.simple("4 m"), BENDING), "no minimum"),
        (lambda: bl.minimum_size(lambda t: bl.Tube("100 mm", t), SIMPLE, BENDING), "No size.*ratio 6.79"),
        (lambda: bl.minimum_size(joist, SIMPLE, BENDING, round_to="0 mm"), "round_to"),
        (lambda: bl.minimum_size(joist, SPRUNG, BENDING), "E: with a spring"),
        (lambda: bl.lightest("W", SPRUNG, bl.Allowable(deflection="L/360")), "own EI cannot serve"),
        (lambda: bl.maximum_load(uniform, JOIST, BENDING), "unit: "),
        (lambda: bl.maximum_load(uniform, JOIST, BENDING, unit="kN"), "Every load.*it is a force"),
        (lambda: bl.maximum_load(uniform, JOIST, BENDING, "kN/m", round_to="1 kN"), "round_to"),
        (lambda: bl.maximum_load(uniform, JOIST, BENDING, "kN/m", round_to="5 kN/m"), "smaller increment"),
        (lambda: bl.maximum_load(lambda w: SIMPLE, JOIST, BENDING, unit="kN/m"), "no maximum"),
        (
            lambda: bl.maximum_load(uniform, JOIST, BENDING, "kN/m", None, "300 kN/m^3"),
            "dead load.*ratio 2\\.",
        ),
        (lambda: bl.lightest([], SIMPLE, BENDING), "empty"),
        (lambda: bl.lightest("S3", SIMPLE, BENDING), "none of the 2.*nearest is S3x7.5"),
        (lambda: bl.lightest("S3", SIMPLE, BENDING, self_weight=True), "nearest is S3x7.5"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(bl.InputError, match=message):
        call()
