"""Problems F1 to F13 of lesson 5."""

import pytest

import beamlib as bl
from tests.validation.printed import agrees

INCHES = ("in", "kip", "in^4", "psi")
MILLIMETRES = ("mm", "kN", "mm^4", "MPa")


def wide_flange(b, t, h, h_1, unit):
    return bl.IShape(b=f"{b} {unit}", h=f"{h} {unit}", tw=f"{t} {unit}", tf=f"{(h - h_1) / 2} {unit}")


# b, t, h, h₁; V; then I, τ_max, τ_min, τ_avg, τ_max/τ_avg, V_web, V_web/V
WEBS = {
    "F1": (INCHES, (6, 0.5, 12, 10.5), 30, "333.4 5795 4555 5714 1.014 28.25 0.942"),
    "F2": (MILLIMETRES, (180, 12, 420, 380), 125, "343.1e6 28.43 21.86 27.41 1.037 119.7 0.957"),
    "F3": (INCHES, (6.535, 0.285, 8.06, 7.13), 10, "96.36 4861 4202 4921 0.988 9.432 0.943"),
    "F4": (MILLIMETRES, (220, 12, 600, 570), 200, "750.0e6 32.28 21.45 29.24 1.104 196.1 0.981"),
    "F5": (INCHES, (7.635, 0.495, 18.47, 16.85), 21, "1162 2634 1993 2518 1.046 20.19 0.961"),
    "F6": (MILLIMETRES, (120, 7, 350, 330), 60, "90.34e6 28.40 19.35 25.97 1.093 58.63 0.977"),
}


@pytest.mark.parametrize(("units", "sizes", "V", "row"), WEBS.values(), ids=WEBS)
def test_shear_in_a_web(units, sizes, V, row):
    length, force, inertia, stress = units
    I, tau_max, tau_min, tau_avg, ratio, V_web, share = row.split()
    section = wide_flange(*sizes, length)
    web = section.web_shear(f"{V} {force}")
    agrees(section.I, f"{I} {inertia}")
    agrees(web.max, f"{tau_max} {stress}")
    agrees(web.min, f"{tau_min} {stress}")
    agrees(web.average, f"{tau_avg} {stress}")
    agrees(web.max / web.average, ratio)
    agrees(web.force, f"{V_web} {force}")
    agrees(web.share, share)


def test_f7_load_on_a_cantilever():
    shape = bl.shape("W10x12")
    agrees(shape.I, "53.8 in^4")
    agrees(shape.S, "10.9 in^3")
    limits = bl.Allowable(bending="16 ksi", shear="8.5 ksi")
    load = bl.maximum_load(
        lambda w: bl.Beam.cantilever("6.5 ft", bl.UniformLoad(w)), shape, limits, unit="lb/ft"
    )
    agrees(load.by["bending"], "688 lb/ft")
    agrees(load.by["shear"], "2.18e3 lb/ft")


def test_f8_load_on_a_welded_girder():
    girder = wide_flange(450, 15, 1860, 1800, "mm")
    agrees(girder.I, "29.897e9 mm^4")
    limits = bl.Allowable(bending="110 MPa", shear="50 MPa")
    load = bl.maximum_load(lambda w: bl.Beam.simple("14 m", bl.UniformLoad(w)), girder, limits, unit="kN/m")
    agrees(load.by["bending"], "144 kN/m")
    agrees(load.by["shear"], "174 kN/m")


def test_f9_lightest_s_shape():
    loads = [bl.UniformLoad("1200 lb/ft"), bl.PointLoad("3000 lb", at="8 ft")]
    beam = bl.Beam("16 ft", [bl.Pin("0 ft"), bl.Roller("12 ft")], loads)
    limits = bl.Allowable(bending="18 ksi", shear="11 ksi")
    agrees(beam.reactions[0].force, "7400 lb")
    agrees(beam.reactions[1].force, "14,800 lb")
    agrees(beam.shear.peak, "-10,000 lb")
    agrees(beam.shear.peak.at, "12.00 ft")
    agrees(beam.moment.peak, "22.82e3 lb*ft")
    agrees(beam.moment.peak.at, "6.167 ft")
    agrees(beam.moment.peak.value / limits.bending, "15.2 in^3")
    chosen = bl.lightest(bl.shapes("S"), beam, limits)
    assert chosen.shape.name == "S8x23"
    agrees(chosen.check.values["shear"], "3.34e3 psi")


def test_f10_allowable_shear_on_a_box():
    box = bl.Box(b="200 mm", h="450 mm", tw="10 mm", tf="20 mm")
    agrees(box.I, "484.9e6 mm^4")
    agrees(box.Q("0 mm"), "1.280e6 mm^3")
    limits = bl.Allowable(shear="36 MPa")
    load = bl.maximum_load(
        lambda V: bl.Beam.cantilever("1 m", bl.PointLoad(V, at="1 m")), box, limits, unit="kN"
    )
    agrees(load.value, "273 kN")


def test_f11_square_box():
    box = bl.Box(b="12 in", h="12 in", tw="1 in", tf="1 in")
    agrees(box.I, "894.67 in^4")
    agrees(box.web_shear("28 kip").max, "1424 psi")
    agrees(box.web_shear("28 kip").min, "1033 psi")


@pytest.mark.parametrize(
    ("sizes", "V", "below_the_top", "I", "tau_max"),
    [
        pytest.param(
            ("220 mm", "300 mm", "15 mm", "25 mm"), "60 kN", "76.79 mm", "79.32e6 mm^4", "18.8 MPa", id="F12"
        ),
        pytest.param(
            ("10 in", "8 in", "0.6 in", "1 in"), "5000 lb", "1.683 in", "65.31 in^4", "1528 psi", id="F13"
        ),
    ],
)
def test_tee(sizes, V, below_the_top, I, tau_max):
    tee = bl.Tee(**dict(zip(("b", "h", "tw", "tf"), sizes, strict=True)))
    agrees(tee.depth - tee.centroid, below_the_top)
    agrees(tee.I, I)
    agrees(tee.web_shear(V).max, tau_max)
