"""Every number in the text of lesson 5, from closed forms in N and mm, or in lb and inches."""

from typing import NamedTuple

import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

import beamlib as bl
from tests.notebooks.exercises import count_of_exercises, exercise
from tests.notebooks.prose import Prose

lesson = Prose("05_flanged_webs")
says, given = lesson.says, lesson.given


class Plates(NamedTuple):
    """An I, or a box with t as both webs."""

    b: float
    t: float
    h: float
    h1: float

    @property
    def A_w(self):
        return self.t * self.h1

    @property
    def A_f(self):
        return self.b * (self.h - self.h1) / 2

    @property
    def A(self):
        return self.A_w + 2 * self.A_f

    @property
    def I(self):  # noqa: E743
        return (self.b * self.h**3 - (self.b - self.t) * self.h1**3) / 12

    @property
    def Q_flange(self):
        return self.b * (self.h**2 - self.h1**2) / 8

    @property
    def Q(self):
        return self.Q_at(0)

    @property
    def share(self):
        return self.h1 * (2 * self.Q + self.Q_flange) / (3 * self.I)

    @property
    def ratio(self):
        return self.Q * self.h1 / self.I

    def Q_at(self, y):
        return self.Q_flange + self.t * (self.h1**2 / 4 - y**2) / 2

    def tau(self, V, Q=None):
        return V * (Q or self.Q) / (self.I * self.t)


def plates(name):
    shape = bl.shape(name)
    b, t, h, tf = (size.m_as("in") for size in (shape.b, shape.tw, shape.h, shape.tf))
    return Plates(b, t, h, h - 2 * tf)


def stacked(*layers):
    """The height of the axis, I, and Q as a function of height, for (width, bottom, top) layers."""

    def moment(power, about, above=0):
        ends = [(b, max(low, above) - about, max(high, above) - about) for b, low, high in layers]
        return sum(b * (high ** (power + 1) - low ** (power + 1)) / (power + 1) for b, low, high in ends)

    axis = moment(1, 0) / moment(0, 0)
    return axis, moment(2, axis), lambda height: moment(1, axis, height)


def flange_row(beam):
    """The numbers in the flange's row of a table for Q."""
    tf = (beam.h - beam.h1) / 2
    return beam.b, tf, beam.A_f, beam.h / 2, tf, 2, beam.Q_flange / beam.A_f


def web_row(beam):
    """The numbers in the half web's row."""
    return beam.t, beam.h1 / 2, beam.A_w / 2, beam.h1 / 2, 2, beam.h1 / 4


GIRDER = Plates(450, 15, 1860, 1800)
WIDE_FLANGE = Plates(6, 0.5, 12, 10.5)
METRIC = Plates(180, 12, 420, 380)
BOX = Plates(200, 20, 450, 410)
UNEQUAL = stacked((100, 0, 40), (40, 40, 240), (200, 240, 280))


def girder_loads(L=14e3, t=15):
    """What bending and shear allow, in kN/m."""
    girder = GIRDER._replace(t=t)
    return 8 * 110 * girder.I / (930 * L**2), 2 * 50 / (girder.tau(1) * L)


def test_the_guess():
    assert 2 * GIRDER.A_f == GIRDER.A_w
    says("carry only 1.2%", 100 * (1 - GIRDER.share))
    says("75.6% of the bending moment", 100 * (1 - 15 * 1800**3 / 12 / GIRDER.I))


def test_the_credit():
    given("problems 5.10-1 to 5.10-13")


def test_the_formulas():
    lesson.formulas(r"""
        $Ad^2$  $y^2\,dA$  $h_1 = h - 2t_f$  $y_1 = h_1/2$  $t = 2t_w$  $c = h/2$  $3V/2A$
        $wL^2/8$  $wL/2$  $wL^2/2$  $1/L^2$  $1/L$
        $I = (bh^3 - bh_1^3 + th_1^3)/12$
        $\tau_{\max} = V(bh^2 - bh_1^2 + th_1^2)/(8It)$
        $\tau_{\min} = Vb(h^2 - h_1^2)/(8It)$
        $V_{\text{web}} = th_1(2\tau_{\max} + \tau_{\min})/3$
        $V_{\text{web}} = t h_1(\tau_{\text{top}} + 4\tau_{\text{mid}} + \tau_{\text{bottom}})/6$
    """)


def test_the_wide_flange_beam():
    beam = WIDE_FLANGE
    given("V = 30 kip", "(b) 3 in above", "from 3 in up")
    says(r"12 - 2 \times 0.75 = 10.5 in", beam.h, 2, 0.75, beam.h1)
    says("6 × 0.75 = 4.5 | 6 − 0.75/2 = 5.625 | 25.31", *flange_row(beam), beam.Q_flange)
    says("0.5 × 5.25 = 2.625 | 5.25/2 = 2.625 | 6.89", *web_row(beam), beam.Q - beam.Q_flange)
    says("| 32.20", beam.Q)
    says("t = 0.5 in. In pounds, V is 30,000 lb", beam.t, 30e3)
    says("up to 5.25 in", beam.h1 / 2)
    says("Flange | 4.5 | 5.625 | 25.31", beam.A_f, beam.Q_flange / beam.A_f, beam.Q_flange)
    strip = beam.Q_at(3) - beam.Q_flange
    says("0.5 × 2.25 = 1.125", beam.t, beam.h1 / 2 - 3, beam.t * 2.25)
    says("(3 + 5.25)/2 = 4.125 | 4.64", 3, beam.h1 / 2, 2, strip / 1.125, strip)
    says("| 29.95", beam.Q_at(3))
    says("12 times as wide", beam.b / beam.t)
    stresses = (beam.tau(30e3, beam.Q_at(y)) for y in (0, 3, 5.25))
    says("5795 psi at the axis, 5390 psi at (b), and still 4555 psi", *stresses)
    says("94.2% of V", 100 * beam.share)
    says("= 0 :", max(range(-5, 6), key=beam.Q_at))


def test_growing_the_flanges():
    beams = {b: Plates(b, 10, 400, 370) for b in range(40, 401, 10)}
    given("within 10% of", "is 10% above the estimate")
    says("from 33.1 MPa to 27.2 MPa", beams[40].tau(100e3), beams[400].tau(100e3))
    says("under 29.73 MPa", 1.1 * 100e3 / beams[40].A_w)
    says("b = 110 mm", min(b for b, beam in beams.items() if beam.ratio < 1.1))


def test_making_the_flanges_help():
    enough = (tf for tf in range(5, 151, 5) if Plates(200, 10, 400, 400 - 2 * tf).share < 0.75)
    says("about 80 mm", min(enough))
    says("96% of V", 100 * Plates(200, 4, 400, 370).share)


def test_the_six_beams():
    beams = [WIDE_FLANGE, Plates(6.535, 0.285, 8.06, 7.13), Plates(7.635, 0.495, 18.47, 16.85)]
    beams += [METRIC, Plates(220, 12, 600, 570), Plates(120, 7, 350, 330)]
    given("a W8x28 and a W18x71")
    says("1.2% below", 100 * (1 - min(beam.ratio for beam in beams)))
    says("10.4% above", 100 * (max(beam.ratio for beam in beams) - 1))
    assert max(beams, key=lambda beam: beam.ratio) == min(beams, key=lambda beam: beam.A_f / beam.A_w)


def test_flanges_of_two_thirds_the_web_keep_the_peak_within_a_tenth():
    ratios = [Plates(2 / 3 * 3000 / tf, 10, 300 + 2 * tf, 300).ratio for tf in (0.001, 1, 10, 60)]
    assert ratios == sorted(ratios, reverse=True)
    says("at most 10% above", 100 * (ratios[0] - 1))


def test_the_girder():
    bending, shear = girder_loads()
    estimate = 2 * 50 * GIRDER.A_w / 14e3
    given("110 MPa in bending and 50 MPa in shear", "14 m")
    says("span is 14,000 mm", 14e3)
    says(r"1860 - 2 \times 30 = 1800 mm", GIRDER.h, 2, 30, GIRDER.h1)
    says("450 × 30 = 13,500 | 930 − 30/2 = 915 | 12.353 × 10⁶", *flange_row(GIRDER), GIRDER.Q_flange / 1e6)
    says("15 × 900 = 13,500 | 900/2 = 450 | 6.075 × 10⁶", *web_row(GIRDER), 15 * 1800**2 / 8e6)
    says("18.43 × 10⁶", GIRDER.Q / 1e6)
    says("Bending allows 144 kN/m and shear allows 174 kN/m", bending, shear)
    says("governs: 144 kN/m", min(bending, shear))
    says("0.054 m² × 77 kN/m³ = 4.2 kN/m", GIRDER.A / 1e6, 77, 77 * GIRDER.A / 1e6)
    says("193 kN/m in shear, which is 11% too much", estimate, 100 * (estimate / shear - 1))
    says("120 times", GIRDER.h1 / GIRDER.t)


def test_when_the_girder_web_governs():
    def margin(**sizes):
        bending, shear = girder_loads(**sizes)
        return shear - bending

    says("below 11.6 m", brentq(lambda L: margin(L=L), 8e3, 20e3) / 1e3)
    says("web of 11 mm", max(t for t in range(8, 26) if margin(t=t) < 0))


def test_the_box():
    given("box is 36 MPa")
    says("t = 2t_w = 20 mm", 2, BOX.t)
    says(r"450 - 2 \times 20 = 410 mm", BOX.h, 2, 20, BOX.h1)
    says("200 × 20 = 4000 | 225 − 20/2 = 215 | 860,000", *flange_row(BOX), BOX.Q_flange)
    says("2 × 10 × 205 = 4100 | 205/2 = 102.5 | 420,250", 2, 10, *web_row(BOX)[1:], BOX.Q - BOX.Q_flange)
    says("1.280 × 10⁶", BOX.Q / 1e6)
    says("take 273 kN", 36 / BOX.tau(1e3))
    says("gives 295 kN", 36 * BOX.A_w / 1e3)
    says("136 kN | 273 kN", 36 * BOX.I * 10 / BOX.Q / 1e3, 36 / BOX.tau(1e3))


def test_the_tee():
    axis, I, Q = stacked((15, 0, 275), (220, 275, 300))
    flange, web = 220 * 25, 15 * 275
    per_Q = 60e3 / (I * 15)
    given("V = 60 kN")
    says("300 - 25 = 275 mm", 300, 25, 300 - 25)
    says("220 × 25 = 5500", 220, 25, flange)
    says("275 + 25/2 = 287.5 | 1,581,250", 275, 25, 2, 275 + 25 / 2, flange * 287.5)
    says("15 × 275 = 4125 | 275/2 = 137.5 | 567,190", 15, 275, web, 275, 2, 275 / 2, web * 137.5)
    says("9625 | | 2,148,440", flange + web, axis * (flange + web))
    says("2,148,440/9625 = 223.21 mm", axis * (flange + web), flange + web, axis)
    says("76.79 mm below", 300 - axis)
    given("depth³/12")
    says("220 × 25³/12 = 0.286 × 10⁶", 220, 25, 12, flange * 25**2 / 12e6)
    says("15 × 275³/12 = 25.996 × 10⁶", 15, 275, 12, web * 275**2 / 12e6)
    says(
        "287.5 − 223.21 = 64.29 | 22.73 × 10⁶", 287.5, axis, 287.5 - axis, flange * (287.5 - axis) ** 2 / 1e6
    )
    says("223.21 − 137.5 = 85.71 | 30.31 × 10⁶", axis, 137.5, axis - 137.5, web * (axis - 137.5) ** 2 / 1e6)
    says(r"I = 79.32 \times 10^6", I / 1e6)
    says("c = 223.2 mm", axis)
    says("peak is 18.8 MPa", per_Q * Q(axis))
    says("stress is 17.8 MPa", per_Q * Q(275))
    says("30% above", 100 * (Q(axis) * 275 / I - 1))
    says("8.5 MPa | 18.8 MPa", per_Q * 15 * 150**2 / 2, per_Q * Q(axis))


def test_simpsons_rule_gives_the_force_in_any_web():
    _, _, Q = UNEQUAL
    assert 200 * (Q(240) + 4 * Q(140) + Q(40)) / 6 == pytest.approx(quad(Q, 40, 240)[0])


def test_the_mistakes_in_a_wide_flange():
    beam = WIDE_FLANGE
    right, about_the_cut = beam.tau(30e3), beam.Q_at(3) - 3 * (beam.A_f + beam.t * 2.25)
    says("483 psi | 5795 psi", right * beam.t / beam.b, right)
    says("3158 psi | 5795 psi", 1.5 * 30e3 / beam.A, right)
    says("1240 psi | 5795 psi", beam.tau(30e3, beam.Q - beam.Q_flange), right)
    says("2353 psi | 5390 psi", beam.tau(30e3, about_the_cut), beam.tau(30e3, beam.Q_at(3)))


def test_the_lightest_s_shape():
    def reaction(w):
        return (w * 16 * 4 + 3000 * 4) / 12

    R_A, total, beam = reaction(1200), 1200 * 16 + 3000, plates("S8x23")
    V, M = R_A - 1200 * 12 - 3000, R_A**2 / (2 * 1200)
    tau = -V * beam.Q / (64.7 * beam.t)
    strong = [shape for shape in bl.shapes("S") if shape.S.m_as("in^3") >= 12 * M / 18e3]
    given("18,000 psi in bending and 11,000 psi in shear", "8 ft from A")
    says("1200 × 16 = 19,200 lb", 1200, 16, 1200 * 16)
    says(r"(19,200 + 3000) \times 8/12 = 14,800 lb", 1200 * 16, 3000, 8, 12, total - R_A)
    says("22,200 - 14,800 = 7400 lb", total, total - R_A, R_A)
    says(r"7400 - 1200 \times 12 - 3000 = -10,000 lb", R_A, 1200, 12, 3000, V)
    says("7400/1200 = 6.167 ft", R_A, 1200, R_A / 1200)
    says("7400 × 6.167/2 = 22,820 lb·ft", R_A, R_A / 1200, 2, M)
    says("1200 × 4 × 2 = 9600 lb·ft", 1200, 4, 2, 1200 * 4**2 / 2)
    says("22,820 lb·ft × 12 = 273,800 lb·in", M, 12, 12 * M)
    for phrase in ("Try the S8x23", "Use an S8x23"):
        says(phrase, min(strong, key=lambda shape: shape.weight).name)
    says("4 − 0.425 = 3.575 in", beam.h / 2, 0.425, beam.h1 / 2)
    says("4.17 × 0.425 = 1.772 | 4 − 0.425/2 = 3.788 | 6.712", *flange_row(beam), beam.Q_flange)
    says("0.441 × 3.575 = 1.577 | 3.575/2 = 1.788 | 2.818", *web_row(beam), beam.Q - beam.Q_flange)
    says("| 9.53", beam.Q)
    says("3340 psi, only 30%", tau, 100 * tau / 11e3)
    says("17,140 psi", 12 * reaction(1223) ** 2 / (2 * 1223) / 16.2)


def test_what_the_exercises_say():
    given("A W10x12 cantilever is 6.5 ft long", "11 ksi in shear", "`homework.names(lesson=5)` lists")
    says("Multiply lb/in by 12", bl.quantity("1 lb/in").m_as("lb/ft"))
    says("1.683 in below the top", 8 - stacked((0.6, 0, 7), (10, 7, 8))[0])
    says("peak of 70.5 MPa", Plates(300, 12, 1240, 1200).tau(900e3))


def expected_answers():
    """For each exercise and piece, by words in its cell: every answer, in the unit beside it."""
    W10, S10, square = plates("W10x12"), plates("S10x25.4"), Plates(12, 2, 12, 10)
    bracket, thin = Plates(150, 8, 300, 276), Plates(300, 10, 1240, 1200)
    tee_axis, tee_I, tee_Q = stacked((0.6, 0, 7), (10, 7, 8))
    axis, I, Q = UNEQUAL
    low, box = Plates(200, 10, 400, 360).Q_at(-140), Plates(8, 1, 12, 10).Q_at(2)
    return {
        'cut="-140 mm"': {"d": (low / 4400, "mm"), "Q": (low, "mm^3"), "t": (10, "mm")},
        "metric_beam = ": {"Q": (METRIC.Q, "mm^3"), "tau_max": (28.43, "MPa"), "tau_min": (21.86, "MPa")},
        "Return to your section": {"V_web": (119.7, "kN"), "V_flange": (125 * (1 - METRIC.share) / 2, "kN")},
        "W10x12 = ": {
            "w_bending": (688, "lb/ft"),
            "w_shear": (8500 * 53.8 * W10.t / (W10.Q * 6.5), "lb/ft"),
            "governs": "bending",
        },
        "square_box = ": {"t": (square.t, "in"), "tau_max": (1424, "psi"), "tau_min": (1033, "psi")},
        "wide_tee = ": {"I": (tee_I, "in^4"), "Q": (tee_Q(tee_axis), "in^3"), "tau_max": (1528, "psi")},
        "short_span = ": {
            "S_req": (32 * 18 * 54 / 72 / 18, "in^3"),
            "shape": "S10x25.4",
            "tau_max": (24 * S10.Q / (123 * S10.t), "ksi"),
        },
        'tf="1 in"), cut="2 in"': {"d": (box / 11, "in"), "Q": (box, "in^3"), "t": (1, "in")},
        "bracket = ": {
            "V": (60, "kN"),
            "I": (bracket.I, "mm^4"),
            "Q": (bracket.Q_at(100), "mm^3"),
            "tau": (bracket.tau(60e3, bracket.Q_at(100)), "MPa"),
            "sigma": (45e6 * 100 / bracket.I, "MPa"),
        },
        "Is the estimate enough?": {
            "t_est": (9.375, "mm"),
            "tau_max": (thin.tau(900e3), "MPa"),
            "plate": "12 mm",
        },
        "unequal = ": {
            "c": (axis, "mm"),
            "I": (I, "mm^4"),
            "tau_max": (8e3 * Q(axis) / (I * 40), "MPa"),
            "tau_top": (8e3 * Q(240) / (I * 40), "MPa"),
            "tau_bot": (8e3 * Q(40) / (I * 40), "MPa"),
        },
    }


@pytest.mark.parametrize("words", expected_answers())
def test_the_answers_to_the_exercises(words):
    assert count_of_exercises(lesson) == len(expected_answers())
    task = exercise(lesson, words, needs=("metric_beam =",))
    expected = expected_answers()[words]
    assert set(task.parts) - {"piece"} == set(expected)
    for part, right in expected.items():
        answer = task.answers[part]
        if isinstance(right, str):
            assert answer == right
        else:
            value, unit = right
            assert (answer.m_as(unit) if unit else float(answer)) == pytest.approx(value, rel=5e-4)


test_every_number_is_accounted_for = lesson.completeness(globals())
