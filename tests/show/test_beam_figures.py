import numpy as np
import pytest
import sympy as sp

import beamlib as bl
from beamlib import symbolic as bs
from beamlib.show.canvas._frames import lay_out
from beamlib.show.canvas._limits import Limits
from beamlib.show.canvas._scene import Arrow, At, Line, Text
from beamlib.show.figures._picture import picture
from tests.show.legibility import problems
from tests.show.reading import labels

P, w = bl.PointLoad, bl.UniformLoad
EI = "25000 kN*m^2"
OVERHANG = bl.Beam("16 ft", [bl.Pin(0), bl.Roller("12 ft")], [w("1200 lb/ft"), P("3000 lb", at="8 ft")])
TWO_SPANS = bl.Beam("12 m", [bl.Pin(0), bl.Roller("6 m"), bl.Roller("12 m")], [w("5 kN/m")], EI=EI)
TRUCK = bl.MovingLoad("35 kN", "145 kN", spacing=["4.3 m"])

RESULTS = {
    "overhang": OVERHANG,
    "cantilever": bl.Beam.cantilever("3 m", P("10 kN", at="3 m"), EI=EI),
    "ramp and couple": bl.Beam.simple("6 m", bl.LinearLoad(0, "20 kN/m"), bl.Couple("30 kN*m", at="2 m")),
    "hinge": bl.Beam("8 m", [bl.Fixed(0), bl.Fixed("8 m")], [w("6 kN/m")], hinges=["4 m"], EI=EI),
    "spring, settlement and steps": bl.Beam(
        "10 m",
        [bl.Pin(0), bl.Spring("5 m", stiffness="900 kN/m"), bl.Roller("10 m", settlement="20 mm")],
        [w("4 kN/m"), w("6 kN/m", start="2 m", end="7 m"), P("-12 kN", at="8.5 m")],
        EI=[(0, "5 m", EI), ("5 m", "10 m", "9000 kN*m^2")],
    ),
    "no load": bl.Beam.simple("5 m"),
    "close loads": bl.Beam.simple("5 m", P("5 kN", at="2 m"), P("7 kN", at="2.05 m"), P("1 kN", at=0)),
    "many layers": bl.Beam.simple("6 m", *(w("2 kN/m", start=f"{n} m") for n in range(5))),
    "many spans": bl.Beam("120 m", [bl.Pin(f"{6 * n} m") for n in range(21)], [w("5 kN/m")]),
    "envelope": bl.Beam.simple("20 m", w("3 kN/m")).envelope(TRUCK),
    "continuous envelope": TWO_SPANS.envelope(bl.MovingLoad("20 kN")),
    "band": TWO_SPANS.envelope(TRUCK).shear,
    "slope": TWO_SPANS.slope,
    "influence": TWO_SPANS.influence("shear", at="2 m"),
}


def marks_of(marks, sort):
    for mark in marks:
        if isinstance(mark, At):
            yield from marks_of(mark.marks, sort)
        elif isinstance(mark, sort):
            yield mark


@pytest.mark.parametrize("name", RESULTS)
def test_no_label_overlaps_or_is_cut_off(name):
    assert problems(RESULTS[name]) == []


def test_the_picture_carries_the_textbook_values():
    drawing, shear, moment = ({t.text for t in marks_of(p.marks, Text)} for p in picture(OVERHANG).panels)
    assert drawing == {"A", "B", "1200 lb/ft", "3000 lb", "7400 lb", "14,800 lb"}
    assert shear == {"7400", "−2200", "−5200", "−10,000 lb at 12 ft", "4800"}
    assert moment == {"22,820 lb·ft at 6.167 ft", "20,800", "−9600", "contraflexure at 10.98 ft"}


def test_the_higher_side_of_a_jump_is_labelled_above():
    _, shear, _ = lay_out(picture(OVERHANG), Limits())
    boxes = {label.mark.text: label.box for label in shear.labels}
    (left, bottom, *_), (other_left, other_bottom, *_) = boxes["−2200"], boxes["−5200"]
    assert bottom > other_bottom
    assert left < other_left


def test_the_curve_is_the_closed_form():
    (line,) = marks_of(picture(bl.Beam.simple("6 m", w("4 kN/m")), ["moment"]).panels[1].marks, Line)
    x, M = np.transpose(line.points)
    np.testing.assert_allclose(M, 4 * x * (6 - x) / 2, atol=1e-9)


def test_arrows_point_the_way_the_forces_act():
    beam = bl.Beam("4 m", [bl.Pin(0), bl.Roller("3 m")], [P("9 kN", at="4 m")])
    arrows = marks_of(picture(beam).panels[0].marks, Arrow)
    assert [np.sign(a.points[-1][1] - a.points[0][1]) for a in arrows] == [-1, -1, 1]  # load, pin, roller


def test_a_question_shows_no_answers():
    scene = picture(OVERHANG, diagrams=[], reactions=False)
    words = [repr(scene), scene.alt, scene.readout, *(t.text for t in marks_of(scene.panels[0].marks, Text))]
    assert len(scene.panels) == 1
    assert not any(answer in " ".join(words) for answer in ("7400", "14,800", "22,820"))


def test_an_unknown_diagram_lists_the_known_ones():
    with pytest.raises(bl.InputError, match="shear, moment, slope, deflection"):
        OVERHANG.plot(diagrams=["torque"])


def test_a_hump_that_is_not_the_peak_is_labelled_too():
    moment = picture(TWO_SPANS, ["moment"]).panels[1]
    humps = [text.at for text in marks_of(moment.marks, Text) if text.text == "12.66"]
    np.testing.assert_allclose(humps, [(2.25, 9 * 5 * 36 / 128), (9.75, 9 * 5 * 36 / 128)])


def test_contraflexure_is_marked_on_the_moment_diagram():
    assert "contraflexure at 4.5 m" in labels(picture(TWO_SPANS))  # 3L/4 from an end
    assert not any("contraflexure" in words for words in labels(picture(RESULTS["cantilever"])))


L, a, b, w0, F, E, I = sp.symbols("L a b w0 P E I")
IN_SYMBOLS = {
    "uniform": (
        lambda: bs.Beam.simple(L, bs.UniformLoad(w0), E=E, I=I),
        {"w0", "L", "w0L/2", "w0L2/8 at L/2", "-5w0L4/384EI at L/2"},
    ),
    "point load": (
        lambda: bs.Beam.simple(a + b, bs.PointLoad(F, at=a)),
        {"P", "a", "b", "Pb/(a + b)", "-Pa/(a + b)", "Pab/(a + b) at a"},
    ),
    "propped": (
        lambda: bs.Beam(L, [bs.Fixed(0), bs.Roller(L)], [bs.UniformLoad(w0)]).moment,
        {"5w0L/8, w0L2/8", "-w0L2/8 at 0", "9w0L2/128", "contraflexure at L/4"},
    ),
    "sine": (
        lambda: bs.Beam.simple(L, bs.DistributedLoad(w0 * sp.sin(sp.pi * bs.x / L))),
        {"w0 sin(πx/L)", "w0L/π", "w0L2/π2 at L/2"},
    ),
    "unknown function": (
        lambda: bs.Beam.simple(L, bs.DistributedLoad(sp.Function("q")(bs.x))),
        {"q(x)", "RA"},
    ),
    "no load": (lambda: bs.Beam.cantilever(L), {"L", "0 at 0"}),
}


@pytest.mark.parametrize("name", IN_SYMBOLS)
def test_a_symbolic_beam_is_labelled_in_symbols(name):
    make, expected = IN_SYMBOLS[name]
    scene = picture(make())
    assert expected <= labels(scene)
    assert not problems(scene)


def test_a_symbolic_question_can_be_drawn_without_its_answers():
    scene = picture(IN_SYMBOLS["uniform"][0](), diagrams=[], reactions=False)
    assert labels(scene) == {"A", "B", "L", "w0"} and "/8" not in scene.alt + repr(scene)
