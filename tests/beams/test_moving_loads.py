"""Envelopes and influence lines, against closed forms and against moving the load by hand."""

import random
from dataclasses import replace
from math import sqrt

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

import beamlib as bl
from beamlib.beams import peak_between
from tests.beams.cases import DIAGRAMS, stable_case, values
from tests.beams.exact import Exact

BANDS = ("shear", "moment", "deflection")
WHEEL = bl.MovingLoad("100 kN")


def two_spans():
    return bl.Beam("20 m", [bl.Pin(0), bl.Roller("10 m"), bl.Roller("20 m")])


def test_two_axles_on_a_simple_span():
    envelope = bl.Beam.simple("20 m").envelope(bl.MovingLoad("100 kN", "100 kN", spacing=["4 m"]))
    assert envelope.moment.peak.value.m_as("kN*m") == pytest.approx(810, rel=1e-12)
    assert envelope.moment.peak.at.m_as("m") == pytest.approx(9, abs=1e-5)
    assert repr(envelope) == (
        "Envelope of MovingLoad('100 kN', '100 kN', spacing=['4 m']) on a beam 20 m long\n"
        "Peak shear: 180 kN at 0 m, with the axles at 0 m, 4 m\n"
        "Peak moment: 810 kN·m at 9 m, with the axles at 9 m, 13 m"
    )
    assert repr(envelope.moment.min) == "0 kN·m at 0 m, with the moving load off the beam"
    assert envelope.moment.min.axles == ()


def test_an_axle_beyond_the_end_is_said_to_be_off_the_beam():
    envelope = bl.Beam.simple("10 m").envelope(bl.MovingLoad("100 kN", "100 kN", spacing="6 m"))
    assert repr(envelope.moment.peak) == "250 kN·m at 5 m, with the axles at -1 m (off the beam), 5 m"


def test_a_wheel_and_a_dead_load_on_a_simple_span():
    W, w, L, EI = 28.6, 0.85, 2.5, 4000
    beam = bl.Beam.simple("2.5 m", bl.UniformLoad("850 N/m"), EI="4000 kN*m^2")
    envelope, x = beam.envelope(bl.MovingLoad("28.6 kN")), np.linspace(0, L, 11)
    assert envelope.shear.peak.value.m_as("kN") == pytest.approx(W + w * L / 2, rel=1e-12)
    assert envelope.shear.upper(x * bl.u.m).m_as("kN") == pytest.approx(W * (1 - x / L) + w * (L / 2 - x))
    assert envelope.shear.lower(x * bl.u.m).m_as("kN") == pytest.approx(-W * x / L + w * (L / 2 - x))
    assert envelope.moment(x * bl.u.m).m_as("kN*m") == pytest.approx((W / L + w / 2) * x * (L - x))
    assert envelope.moment.lower("1 m").m_as("kN*m") == pytest.approx(w * 1.5 / 2)
    sag = W * L**3 / (48 * EI) + 5 * w * L**4 / (384 * EI)
    assert envelope.deflection.peak.value.m_as("m") == pytest.approx(-sag, rel=1e-12)
    assert repr(envelope.deflection.peak).endswith("at 1.25 m, with the wheel at 1.25 m")


def test_a_wheel_on_two_spans():
    moment = two_spans().envelope(WHEEL).moment
    assert moment.min.value.m_as("kN*m") == pytest.approx(-1000 / (6 * sqrt(3)), rel=1e-12)
    assert moment.min.axles[0].m_as("m") == pytest.approx(10 / sqrt(3), abs=1e-5)
    under_wheel = np.polynomial.Polynomial([0, 1, -5 / 4, 0, 1 / 4])  # M/WL against a/L
    a = next(root for root in under_wheel.deriv().roots() if 0 < root < 1)
    assert moment.max.value.m_as("kN*m") == pytest.approx(1000 * under_wheel(a), rel=1e-12)
    assert moment.max.at.m_as("m") == pytest.approx(10 * a, abs=1e-5)


def test_each_side_of_an_inner_support():
    shear = two_spans().envelope(WHEEL).shear
    assert shear("10 m", side="left").m_as("kN") == pytest.approx(-100)
    assert shear("10 m", side="right").m_as("kN") == pytest.approx(100)
    assert shear.upper("10 m", side="left").m == shear.lower("10 m", side="right").m == 0
    assert shear("0 m", side="left").m == 0


def test_one_axle_alone_can_be_worse_than_both():
    train = bl.MovingLoad("100 kN", "100 kN", spacing="7 m")
    assert bl.Beam.simple("10 m").envelope(train).moment.peak.value.m_as("kN*m") == pytest.approx(250)


def test_the_train_faces_both_ways():
    shear = bl.Beam.simple("10 m").envelope(bl.MovingLoad("30 kN", "90 kN", spacing="2 m")).shear
    assert (shear.max.value.m_as("kN"), shear.min.value.m_as("kN")) == pytest.approx((114, -114))
    assert [x.m_as("m") for x in shear.max.axles] == pytest.approx([2, 0])


def test_axles_on_both_tips_at_once():
    beam = bl.Beam("8 m", [bl.Pin("2 m"), bl.Roller("6 m")], EI="1000 kN*m^2")
    envelope = beam.envelope(bl.MovingLoad("10 kN", "10 kN", spacing="8 m"))
    assert envelope.moment.lower("4 m").m_as("kN*m") == pytest.approx(-20)
    assert envelope.deflection.max.value.m_as("m") == pytest.approx(20 * 4**2 / (8 * 1000))


def test_a_peak_that_the_wheel_does_not_affect():
    beam = bl.Beam.cantilever("6 m", bl.UniformLoad("3 kN/m"), bl.PointLoad("-7 kN", at="6 m"))
    peak = beam.envelope(WHEEL).moment.max
    assert (peak.value.m_as("kN*m"), peak.at.m_as("m")) == pytest.approx((49 / 6, 6 - 7 / 3), rel=1e-9)
    assert peak.axles == ()


def test_an_envelope_solved_again_with_self_weight_and_stiffness():
    envelope = bl.Beam.simple("10 m").envelope(WHEEL)._with([bl.UniformLoad("2 kN/m")], EI=1e8)
    assert envelope.moment.peak.value.m_as("kN*m") == pytest.approx(275)
    assert envelope.deflection.peak.value.m_as("m") == pytest.approx(-(1e8 / 48 + 1e8 / 384) / 1e8)


def test_the_peak_of_one_span():
    beam = bl.Beam("13 m", [bl.Pin(0), bl.Roller("10 m")], EI="1e5 kN*m^2")
    deflection = beam.envelope(WHEEL).deflection
    assert peak_between(deflection, 0, 10)._value == pytest.approx(-100 * 10**3 / 48 / 1e5)
    assert peak_between(deflection, 10, 13)._value == pytest.approx(-100 * 3**2 * 13 / 3 / 1e5)


class ByHand:
    """A random beam and train, solved with the train standing at one place after another."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.case = stable_case(rng)
        self.forces = [rng.randint(5, 60) * 1e3 for _ in range(rng.randint(1, 3))]
        grid = self.case.breaks()[1:]
        gaps = [rng.choice([rng.choice(grid), rng.uniform(0.05, 0.6) * grid[-1]]) for _ in self.forces[1:]]
        self.offsets = np.cumsum([0.0, *gaps])
        self.beam = self.case.beam()
        train = bl.MovingLoad(*(f"{P} N" for P in self.forces), spacing=[f"{gap!r} m" for gap in gaps])
        self.envelope = self.beam.envelope(train)

    def standing(self, axles):
        on = [(x, P) for x, P in zip(axles, self.forces, strict=False) if 0 <= x <= self.case.length]
        return self.beam._with([bl.PointLoad(P * bl.u.N, x * bl.u.m) for x, P in on])

    def stances(self, marks, n):
        """Axle positions at even steps, and with each axle on and just beside each mark."""
        L = self.case.length
        for train in (self.offsets, -self.offsets):
            beside = [x - d + hair * L for x in marks for d in train for hair in (-1e-9, 0, 1e-9)]
            for p in (*np.linspace(-train.max() - 0.01, L - train.min(), n), *beside):
                yield p + train

    def climb(self, axles, measure, step):
        """The best that `measure` gets as the train moves up to `step` either way."""
        options = {"xatol": 1e-9}
        best = minimize_scalar(
            lambda d: -measure(self.standing(axles + d)), bounds=(-step, step), options=options
        )
        return -best.fun


@pytest.mark.parametrize("seed", range(12))
def test_a_random_envelope_against_brute_force(seed):
    hand = ByHand(seed)
    L = hand.case.length
    x = np.array([0.137 * L, 0.618 * L, *hand.case.breaks()])
    stances = list(hand.stances(x, 60))
    beams = [hand.standing(axles) for axles in stances]
    for name in BANDS:
        band, unit = getattr(hand.envelope, name), DIAGRAMS[name]
        scale = abs(band.peak._value)
        for sign, which, edge in ((1, "max", band.upper), (-1, "min", band.lower)):

            def measure(beam, name=name, which=which, sign=sign):
                return sign * getattr(getattr(beam, name), which)._value

            peak, seen = getattr(band, which), [measure(beam) for beam in beams]
            best = max(*seen, hand.climb(stances[np.argmax(seen)], measure, L / 30))
            assert sign * peak._value >= best - 1e-9 * scale, "a peak was missed"
            axles = np.array([axle.m_as("m") for axle in peak.axles])
            reached = max(measure(hand.standing(axles + hair * L)) for hair in (-1e-9, 0, 1e-9))
            assert sign * peak._value == pytest.approx(reached, abs=1e-6 * scale), "the peak cannot happen"
            assert edge(peak.at).m_as(unit) == pytest.approx(peak._value, abs=1e-6 * scale)
            for side in ("left", "right"):
                sampled = np.array([sign * getattr(beam, name)._values(x, side) for beam in beams])
                claimed = sign * edge(x * bl.u.m, side).m_as(unit)
                excess = (claimed - sampled.max(axis=0)) / scale
                assert excess.min() > -1e-7, "the load goes outside the envelope"
                i = excess.argmax()

                def there(beam, name=name, sign=sign, at=x[i], side=side):
                    return sign * getattr(beam, name)._values(at, side)

                nearly = np.argsort(-sampled[:, i])[:6]
                climbed = max(sampled[:, i].max(), *(hand.climb(stances[k], there, L / 30) for k in nearly))
                assert claimed[i] == pytest.approx(climbed, abs=1e-6 * scale), "the envelope is too wide"
        along, lower, upper = band._curve(20)
        assert (np.diff(along) >= 0).all() and (lower <= upper).all()
        assert [lower.min(), upper.max()] == pytest.approx(
            [band.min._value, band.max._value], abs=1e-6 * scale
        )


@pytest.mark.parametrize("seed", range(60))
def test_a_uniform_beam_has_the_same_envelope_with_or_without_its_stiffness(seed):
    """Without EI there is no deflection to follow, and fewer solutions are used."""
    case = stable_case(random.Random(seed))
    supports = [(bl.Fixed if kind == "fixed" else bl.Pin)(f"{x} m") for x, kind, _ in case.supports]
    beam = bl.Beam(f"{case.length} m", supports, case.beam().loads, case.beam().hinges)
    envelope = beam.envelope(bl.MovingLoad("20 kN", "35 kN", spacing="0.7 m"))
    stiff, x = envelope._with(EI=1e7), np.linspace(0, case.length, 30)
    for name in ("shear", "moment"):
        ours, theirs = getattr(envelope, name), getattr(stiff, name)
        assert ours.peak._value == pytest.approx(theirs.peak._value, rel=1e-10)
        assert np.array(ours._limits(x)) == pytest.approx(np.array(theirs._limits(x)), abs=1e-5)


def test_influence_lines_of_a_simple_span():
    beam = bl.Beam.simple("10 m", bl.UniformLoad("5 kN/m"))
    assert repr(beam.influence("moment", at="4 m")) == (
        "Influence line for the moment at 4 m: max 2.4 m at 4 m; min 0 m at 0 m"
    )
    shear = beam.influence("shear", at="4 m")
    assert [shear("4 m", side).m for side in ("left", "right")] == pytest.approx([-0.4, 0.6])
    assert beam.influence("reaction", at="10 m")("2.5 m").m == pytest.approx(0.25)
    assert beam.influence("shear", at="10 m").peak.value.m == pytest.approx(-1)
    assert repr(beam.influence("moment", at="0 m").peak) == "0 m at 0 m"


@pytest.mark.parametrize("seed", range(25))
def test_random_influence_lines_against_a_unit_load(seed):
    case = stable_case(random.Random(seed))
    beam, L = case.beam(), case.length
    places = L * np.array([0.0713, 0.3919, 0.6607, 0.9811])
    solved = [Exact(replace(case.bare(), forces=[(x, 1.0)])) for x in places]
    for i, (x, _, _) in enumerate(case.supports):
        line = beam.influence("reaction", at=f"{x} m")
        assert line(places * bl.u.m).m == pytest.approx([s.reactions[i][0] for s in solved], abs=1e-9)
    cuts = [(x, "left") for x in case.breaks()[1:]] + [(x, "right") for x in case.breaks()[:-1]]
    for effect in ("shear", "moment"):
        for x, side in [*cuts, (0.456 * L, None)]:
            line = beam.influence(effect, at=f"{x} m", side=side)
            assert line(places * bl.u.m).m == pytest.approx([s(effect, x, side) for s in solved], abs=1e-9)
            dense = line(np.linspace(0, L, 1001) * bl.u.m).m
            assert abs(line.peak.value.m) == pytest.approx(np.abs(dense).max(), rel=0.02, abs=1e-9)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: bl.MovingLoad(), "no axle"),
        (lambda: bl.MovingLoad("1 kN", "2 kN"), "spacing: .* 1 here, not 0"),
        (lambda: bl.MovingLoad("1 kN", spacing=["2 m"]), "spacing: .* 0 here, not 1"),
        (lambda: bl.MovingLoad("1 kN", "2 kN", spacing=["-1 m"]), "spacing.*greater than zero"),
        (lambda: bl.MovingLoad("1 kN", "2 m"), "axle 2"),
        (lambda: bl.Beam.simple("5 m", WHEEL), "beam.envelope"),
        (lambda: two_spans().envelope("20 kN"), "bl.MovingLoad"),
        (lambda: two_spans().envelope(WHEEL).deflection, "EI"),
        (lambda: two_spans().envelope(WHEEL).moment("21 m"), "off the beam"),
        (lambda: two_spans().envelope(bl.MovingLoad(*["1 kN"] * 400, spacing=["1 m"] * 399)), "too large"),
        (lambda: two_spans().envelope(bl.MovingLoad("1 kN", "1 kN", spacing="1e9 m")), "proportion"),
        (lambda: two_spans().envelope(bl.MovingLoad("1 kN", "1 kN", spacing="1e-15 m")), "proportion"),
        (lambda: two_spans().influence("torque", at="5 m"), '"moment", "shear" or "reaction"'),
        (lambda: two_spans().influence("reaction", at="8 m"), "no support at 8 m.*nearest is at 10 m"),
        (lambda: two_spans().influence("shear", at="10 m"), 'side="left"'),
        (lambda: two_spans().influence("shear", at="0 m", side="left"), "no beam to the left"),
        (lambda: two_spans().influence("moment", at="25 m"), "off the beam"),
    ],
)
def test_refusals(attempt, words):
    with pytest.raises(bl.InputError, match=words):
        attempt()


def test_a_band_reads_positions_in_any_units():
    envelope = bl.Beam.simple("12 ft").envelope(bl.MovingLoad("4 kip"))
    assert str(envelope.moment("72 in")) == "12 kip·ft"
    assert values(envelope, "shear", [144 * 0.0254]) == pytest.approx([-4 * 4448.2216152605])
