"""Every number in the text of lesson 5, from closed forms in N and mm, or in lb and inches."""

from typing import NamedTuple

import pytest
from scipy.optimize import brentq

import beamlib as bl
from tests.notebooks.prose import Prose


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
        return self.A_f * (self.h + self.h1) / 4

    @property
    def Q(self):
        return self.Q_flange + self.A_w * self.h1 / 8

    @property
    def share(self):
        return self.h1 * (2 * self.Q + self.Q_flange) / (3 * self.I)

    @property
    def ratio(self):
        return self.Q * self.h1 / self.I

    def tau(self, V, Q=None):
        return V * (Q or self.Q) / (self.I * self.t)


def plates(shape):
    b, t, h, tf = (size.m_as("in") for size in (shape.b, shape.tw, shape.h, shape.tf))
    return Plates(b, t, h, h - 2 * tf)


def tee(b, t, h, h1):
    """The depth of the axis below the top, I, and Q at the axis."""
    tf = h - h1
    top = (b * tf**2 / 2 + t * h1 * (tf + h1 / 2)) / (b * tf + t * h1)
    I = (b * top**3 - (b - t) * (top - tf) ** 3 + t * (h - top) ** 3) / 3
    return top, I, t * (h - top) ** 2 / 2


GIRDER = Plates(450, 15, 1860, 1800)
WIDE_FLANGE = Plates(6, 0.5, 12, 10.5)
BOX = Plates(200, 20, 450, 410)


@pytest.fixture(scope="module")
def says():
    return Prose("05_flanged_webs").says


def girder_loads(L=14e3, t=15):
    """What bending and shear allow, in kN/m."""
    girder = GIRDER._replace(t=t)
    return 8 * 110 * girder.I / (930 * L**2), 2 * 50 / (girder.tau(1) * L)


def test_the_guess(says):
    assert 2 * GIRDER.A_f == GIRDER.A_w
    says("less: 1.2%", 100 * (1 - GIRDER.share))
    says("75.6% of the moment", 100 * (1 - 15 * 1800**3 / 12 / GIRDER.I))


def test_the_wide_flange_beam(says):
    says("from 4555 psi", WIDE_FLANGE.tau(30e3, WIDE_FLANGE.Q_flange))
    says("to 5795 psi", WIDE_FLANGE.tau(30e3))
    says("28.25 kip", 30 * WIDE_FLANGE.share)
    says("5714 psi", 30e3 / WIDE_FLANGE.A_w)
    says("12-fold", WIDE_FLANGE.b / WIDE_FLANGE.t)


def test_growing_the_flanges(says):
    beams = {b: Plates(b, 10, 400, 370) for b in range(10, 401, 10)}
    says("from 37.5 MPa", beams[10].tau(100e3))
    says("to 27.2 MPa", beams[400].tau(100e3))
    says("under 29.73 MPa", 1.1 * 100e3 / beams[10].A_w)
    says("b = 110 mm", min(b for b, beam in beams.items() if beam.ratio < 1.1))


def test_making_the_flanges_help(says):
    enough = (tf for tf in range(5, 151, 5) if Plates(200, 10, 400, 400 - 2 * tf).share < 0.75)
    says("About 80 mm", min(enough))
    says("96% of V", 100 * Plates(200, 4, 400, 370).share)


def test_the_six_beams(says):
    beams = [WIDE_FLANGE, Plates(6.535, 0.285, 8.06, 7.13), Plates(7.635, 0.495, 18.47, 16.85)]
    beams += [Plates(180, 12, 420, 380), Plates(220, 12, 600, 570), Plates(120, 7, 350, 330)]
    says("at least 94%", int(100 * min(beam.share for beam in beams)))
    says("1.2% below", 100 * (1 - min(beam.ratio for beam in beams)))
    says("10.4% above", 100 * (max(beam.ratio for beam in beams) - 1))


def test_the_whole_w_table(says):
    beams = [plates(shape) for shape in bl.shapes("W")]
    says("the 283 shapes", len(beams))
    says("247 lie within", sum(abs(beam.ratio - 1) <= 0.1 for beam in beams))
    says("up to 13% above", 100 * (max(beam.ratio for beam in beams) - 1))


@pytest.mark.parametrize("tf", [0.01, 1, 10, 60])
def test_flanges_of_two_thirds_the_web_keep_the_peak_within_a_tenth(tf):
    assert Plates(2 / 3 * 3000 / tf, 10, 300 + 2 * tf, 300).ratio < 1.1


def test_the_girder(says):
    bending, shear = girder_loads()
    estimate = 2 * 50 * GIRDER.A_w / 14e3
    says("29.897", GIRDER.I / 1e9)
    says("Bending allows 144 kN/m", bending)
    says("shear 174 kN/m", shear)
    says("193 kN/m", estimate)
    says("11% too generous", 100 * (estimate / shear - 1))
    says("About 4.2 kN/m", 77 * GIRDER.A / 1e6)
    says("120 times", GIRDER.h1 / GIRDER.t)


def test_when_the_girder_web_governs(says):
    def margin(**sizes):
        bending, shear = girder_loads(**sizes)
        return shear - bending

    says("below 11.6 m", brentq(lambda L: margin(L=L), 8e3, 20e3) / 1e3)
    says("web of 11 mm", max(t for t in range(8, 26) if margin(t=t) < 0))


def test_the_box(says):
    says("484.9", BOX.I / 1e6)
    says("1.280", BOX.Q / 1e6)
    says("take 273 kN", 36 / BOX.tau(1e3))
    says("410 mm", BOX.h1)
    says("295 kN", 36 * BOX.A_w / 1e3)
    says("136 kN", 36 * BOX.I * 10 / BOX.Q / 1e3)


def test_the_tee(says):
    top, I, Q = tee(220, 15, 300, 275)
    says("223.2 mm", 300 - top)
    says("76.79 mm", top)
    says("79.32", I / 1e6)
    says("18.8 MPa", 60e3 * Q / (I * 15))
    says("30% above", 100 * (Q * 275 / I - 1))
    says("8.5 MPa", 60e3 * (15 * 150**2 / 2) / (I * 15))


def test_the_lightest_s_shape(says):
    def reaction(w):
        return (w * 16 * 4 + 3000 * 4) / 12

    R_A, shape = reaction(1200), bl.shape("S8x23")
    V, M, S = 1200 * 12 + 3000 - R_A, R_A**2 / (2 * 1200), shape.S.m_as("in^3")
    tau = V * plates(shape).Q / (shape.I.m_as("in^4") * plates(shape).t)
    says("7400 lb", R_A)
    says("14,800 lb", 1200 * 16 + 3000 - R_A)
    says("10,000 lb", V)
    says("22,820 lb·ft", M)
    says("6.167 ft", R_A / 1200)
    says("15.2 in³", 12 * M / 18e3)
    says("14.4 in³", bl.shape("S8x18.4").S.m_as("in^3"))
    says("16.2 in³", S)
    for phrase, size in zip(["4.17 in", "0.441 in", "h = 8 in and", "7.15 in"], plates(shape), strict=True):
        says(phrase, size)
    says("3340 psi", tau)
    says("only 30%", 100 * tau / 11e3)
    says("3171 psi", V / plates(shape).A_w)
    says("17,140 psi", 12 * reaction(1223) ** 2 / (2 * 1223) / S)


def test_the_mistakes_in_a_wide_flange(says):
    beam = WIDE_FLANGE
    says("483 psi", 30e3 * beam.Q / (beam.I * beam.b))
    says("3158 psi", 1.5 * 30e3 / beam.A)
    says("2105 psi", 30e3 / beam.A)
    says("1240 psi", beam.tau(30e3, beam.Q - beam.Q_flange))


def test_the_cantilever_exercise(says):
    shape, L = bl.shape("W10x12"), 78
    says("53.8 in⁴", shape.I.m_as("in^4"))
    says("10.9 in³", shape.S.m_as("in^3"))
    says("9.45 in", plates(shape).h1)
    says("6.138 in³", plates(shape).Q)
    says("L = 78 in", 6.5 * 12)
    says("57.3 lb/in", 2 * 16e3 * 10.9 / L**2)
    says("181.5 lb/in", 8.5e3 * 53.8 * plates(shape).t / (plates(shape).Q * L))
    says("688 lb/ft", 12 * 2 * 16e3 * 10.9 / L**2)
    says("2180 lb/ft", 12 * 8.5e3 * 53.8 * plates(shape).t / (plates(shape).Q * L))


def test_the_square_box_exercise(says):
    box = Plates(12, 2, 12, 10)
    says("894.67 in⁴", box.I)
    says("91 in³", box.Q)
    says("66 in³", box.Q_flange)
    says("1424 psi", box.tau(28e3))
    says("1033 psi", box.tau(28e3, box.Q_flange))


def test_the_wide_tee_exercise(says):
    top, I, Q = tee(10, 0.6, 8, 7)
    says("4.2 in²", 0.6 * 7)
    says("4.5 in below", 1 + 7 / 2)
    says("1.683 in", top)
    says("6.317 in", 8 - top)
    says("65.31 in⁴", I)
    says("11.97 in³", Q)
    says("1528 psi", 5000 * Q / (I * 0.6))


def test_the_web_plate_exercise(says):
    thin, thick = (Plates(300, t, 1240, 1200) for t in (10, 12))
    assert 2 * thin.A_f == thin.A_w
    says("9.4 mm", 900e3 / (80 * 1200))
    says("83.2 MPa", thin.tau(900e3))
    says("70.5 MPa", thick.tau(900e3))
