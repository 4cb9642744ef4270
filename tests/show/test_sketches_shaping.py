"""The sketches of shaped and plated beams, the plan of a floor, and the key to the tables."""

import pytest
import sympy as sp

import beamlib as bl
from beamlib import symbolic as bs
from beamlib.show.sketches import cover_plates, floor_plan, symbol_key, tapered_beam
from tests.show.legibility import problems
from tests.show.reading import labels

ARM = bl.Beam("1.2 m", [bl.Fixed("1.2 m")], [bl.PointLoad("12 kN", at="0 m")])
SPAN = bl.Beam.simple("16 ft", bl.UniformLoad("6.25 kip/ft"))
PROPPED = bl.Beam("4 m", [bl.Fixed("0 m"), bl.Roller("4 m")], [bl.UniformLoad("2 kN/m")])
L, w = sp.symbols("L w", positive=True)


def plated(length, strong="266 kip*ft"):
    return cover_plates(SPAN, length, bare="145.4 kip*ft", plated=strong)


SKETCHES = {
    "taper": lambda: tapered_beam(ARM, ["25 mm", "150 mm"], b="30 mm", stress=True),
    "no taper": lambda: tapered_beam(ARM, ["150 mm", "150 mm"], b="30 mm", stress=True),
    "round": lambda: tapered_beam(ARM, ["90 mm", "210 mm"], timber=True),
    "fish belly": lambda: tapered_beam(SPAN, ["8 in", "16 in", "8 in"], b="4 in", stress=True),
    "plates to find": lambda: cover_plates(SPAN),
    "short plates": lambda: plated("2 ft"),
    "full plates": lambda: plated("16 ft"),
    "floor": lambda: floor_plan("2.5 kPa", "400 mm", ["4 m", "3 m"], "4.5 m"),
    "key": lambda: symbol_key({"W": bl.shape("W10x54"), "Span": bs.Beam.simple(L, bs.UniformLoad(w))}),
}


@pytest.mark.parametrize("name", SKETCHES)
def test_it_is_legible(name):
    assert problems(SKETCHES[name]()) == []


def test_a_round_taper_peaks_where_it_is_half_as_thick_again():
    # 32 × 12 kN × 300 mm / (π × (120 mm)³)
    assert "21.22 MPa, at x = 0.3 m" in repr(tapered_beam(ARM, ["80 mm", "240 mm"], stress=True))


def test_plates_pass_only_if_long_enough_and_strong_enough():
    # The moment is over 145.4 kip·ft for 8.36 ft, and peaks at 200 kip·ft.
    assert [plated(length).ok for length in ("8.35 ft", "8.37 ft", "16 ft")] == [False, True, True]
    assert not plated("12 ft", "199 kip*ft").ok


def test_the_key_has_letters_and_no_sizes():
    assert labels(symbol_key({"Joist": bl.Rectangle(b="2 in", h="6 in")})) == {"Joist", "b", "h"}


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (lambda: tapered_beam(PROPPED, ["50 mm", "90 mm"]), "a pin and a roller"),
        (lambda: tapered_beam(ARM, ["50 mm"]), "each end"),
        (lambda: tapered_beam(ARM, ["0 mm", "90 mm"]), "depths"),
        (lambda: cover_plates(SPAN, "17 ft"), "16 ft at most"),
        (lambda: cover_plates(SPAN, bare="100 kip*ft"), "all three"),
        (lambda: floor_plan("50 psf", "16 in", ["12 ft"], "12 ft"), "each side"),
        (lambda: symbol_key({}), "1 to 12"),
    ],
)
def test_bad_input_is_refused(draw, words):
    with pytest.raises(bl.InputError, match=words):
        draw()
