"""Every number in the text of lesson 6, and every answer to its exercises, in N and mm or lb and in."""

from functools import cache
from math import ceil, floor, pi

import pytest

import beamlib as bl
from tests.notebooks.exercises import exercise
from tests.notebooks.prose import Prose

lesson = Prose("06_built_up_beams_and_nails")
says, given = lesson.says, lesson.given

L, w, F = 3600, 2, 1500
V, M = w * L / 2, w * L**2 / 8


def properties(*strips):
    """The centroid, I, and the Q of all above a height, by integrating strips (width, bottom, top)."""
    centroid = sum(b * (z**2 - a**2) / 2 for b, a, z in strips) / sum(b * (z - a) for b, a, z in strips)
    I = sum(b * ((z - centroid) ** 3 - (a - centroid) ** 3) / 3 for b, a, z in strips)

    def above(cut):
        return sum(
            b * ((max(z, cut) - centroid) ** 2 - (max(a, cut) - centroid) ** 2) / 2 for b, a, z in strips
        )

    return centroid, I, above


def tee(b=200):
    centroid, I, above = properties((30, 0, 200), (b, 200, 230))
    return centroid, I, above(200)


Y_BAR, I, Q = tee()
I_LOOSE = (30 * 200**3 + 200 * 30**3) / 12
Q_AXIS = 30 * Y_BAR**2 / 2


def spacing(V=V, Q=Q, I=I):
    return F * I / (V * Q)


def down(value, step):
    return floor(value / step) * step


def test_the_formulas():
    lesson.formulas(r"""
        $I_\text{loose} = k\,\frac{b\,(h/k)^3}{12}, \quad c = \frac{h}{2k} \qquad\qquad
         I_\text{glued} = \frac{bh^3}{12}, \quad c = \frac{h}{2}$
        $Ad^2$  $bh^3/12$  $I = \sum (I_\text{own} + Ad^2)$
        $V = wL/2$  $M = wL^2/8$  $3V/2A$  $F = \tau_\text{allow}\,\pi d_b^2/4$
    """)
    says("1 N/mm = 1 kN/m", 1, bl.quantity("1 N/mm").m_as("kN/m"))


def test_three_planks():
    stiffer, stronger = 3**3 / 3, 3**2 / 3
    says("3 times", stronger)
    says("9 times", stiffer)
    says("27 times", 3**3)


def test_the_tee():
    given("F = 1.5 kN", "= 10 MPa", "= 0.8 MPa", "multiple of 10 mm")
    says("wL/2 = 3.6 kN", 2, V / 1e3, times=2)
    says("3.24 kN·m at midspan", M / 1e6)
    A, flange, web = 200 * 30, 200 + 30 / 2, 200 / 2
    says(r"200 \times 30 = 6000 mm²", 200, 30, A)
    says("at 100 mm and the flange's is at 200 + 15 = 215 mm", web, 200, 30 / 2, flange)
    says(r"6000 \times 215 + 6000 \times 100", A, flange, A, web)
    says("6000 + 6000 = 157.5 mm", A, A, Y_BAR)
    for name, height, own, row in (
        ("Flange", flange, 200 * 30**3 / 12, "6000 | 215 | 57.5 | 450 000 | 19 837 500 | 345 000"),
        ("Web", web, 30 * 200**3 / 12, "6000 | 100 | 57.5 | 20 000 000 | 19 837 500 | 345 000"),
    ):
        d = abs(height - Y_BAR)
        says(f"{name} | {row}", A, height, d, own, A * d**2, A * d)
    says("20 450 000 + 39 675 000 = 60.125 × 10⁶ mm⁴", I_LOOSE, I - I_LOOSE, I / 1e6)
    says(": 345 000 mm³", Q)
    says("round down to 70 mm", down(spacing(), 10))
    says(r"(30 \times 157.5) \times 157.5/2 = 372 100 mm³", 30, Y_BAR, Y_BAR, 2, Q_AXIS)
    says("8.49 MPa in bending and 0.743 MPa in shear", M * Y_BAR / I, V * Q_AXIS / (I * 30))
    says("at most 72.6 mm apart: use 70 mm", spacing(), down(spacing(), 10))


def test_a_wider_flange_loads_the_nails_more():
    given("nails at 70 mm")
    allowed = {b: spacing(I=tee(b)[1], Q=tee(b)[2]) for b in range(60, 301, 10)}
    assert list(allowed.values()) == sorted(allowed.values(), reverse=True)
    says("safe width is 250 mm", max(b for b, s in allowed.items() if s >= 70))


def test_the_two_boxes():
    given("F = 150 lb", "V = 1200 lb", "0.25 in;", "10 ft", "nails at 3 in", "1200 psi", "90 psi", "n = 2")
    centroid, I, above = properties((9, 0, 1.5), (3, 1.5, 10.5), (9, 10.5, 12))
    Q_A, Q_B, Q_axis = above(10.5), above(10.5) * 6 / 9, above(centroid)
    s_A, s_B = (2 * 150 * I / (1200 * Q) for Q in (Q_A, Q_B))
    says(r"9 \times 12^3 - 6 \times 9^3/12 = 931.5", 9, 12, 3, 9 - 3, 12 - 3, 3, 12, I)
    says("6 - 0.75 = 5.25 in", centroid, 1.5 / 2, Q_A / (9 * 1.5))
    says(r"(9 \times 1.5) \times 5.25 = 70.88 in³", 9, 1.5, 5.25, Q_A)
    says(r"(6 \times 1.5) \times 5.25 = 47.25 in³", 6, 1.5, 5.25, Q_B)
    says("(a). Use 3.25 in", down(s_A, 0.25))
    says("(c). Use 4.75 in", down(s_B, 0.25))
    assert 1 - s_A / s_B == pytest.approx(1 / 3)
    says("n = 1 | 1.64 in, not 3.29 in", 1, s_A / 2, s_A)
    says("n = 4 | 6.57 in", 4, 2 * s_A)

    q, span = 2 * 150 / 3, 10 * 12
    by_nails, by_shear, moment = q * I / Q_A, 90 * I * 3 / Q_axis, 1200 * I / centroid
    says(r"2 \times 150/3 = 100 lb/in", 2, 150, 3, q)
    says("so t = 3 in", 2 * 1.5)
    says(r"70.88 + 2 \times (1.5 \times 4.5) \times 2.25 = 101.25 in³", Q_A, 2, 1.5, 4.5, 4.5 / 2, Q_axis)
    says("= 120 in", span)
    says("(× 12)", 12)
    nails, shear, bending = 2 * by_nails / span, 2 * by_shear / span, 8 * moment / span**2
    says("1314 lb | w = 2V/L | 21.90 | 262.9", by_nails, 2, nails, 12 * nails)
    says("2484 lb | w = 2V/L | 41.40 | 496.8", by_shear, 2, shear, 12 * shear)
    says("c = 6 in", centroid)
    says("186,300 lb·in | w = 8M/L^2 | 103.5 | 1242", moment, 8, 2, bending, 12 * bending)
    says("to 262 lb/ft", floor(12 * min(nails, shear, bending)))


def test_the_joist():
    given("V = 5 kN", "0.7 MPa in the glue", "2.5 MPa in the plywood", "over 38 mm", "only t = 10 mm")
    centroid, I, above = properties((64, 0, 38), (10, 38, 262), (64, 262, 300))
    strips, half = above(262) * 54 / 64, above(centroid)
    says(
        r"64 \times 300^3 - 54 \times 224^3/12 = 93.42 \times 10^6",
        64,
        300,
        3,
        64 - 10,
        300 - 76,
        3,
        12,
        I / 1e6,
    )
    says("2 × 27 × 38 = 2052 | 150 - 19 = 131 | 268 812", 2, 27, 38, 54 * 38, centroid, 19, 131, strips)
    says("10 × 150 = 1500 | 75 | 112 500", 10, centroid, 10 * centroid, centroid / 2, half - strips)
    says("| 381 312", half)
    says("t = 76 mm", 2 * 38)
    glue, web, butted = 5000 * strips / (I * 76), 5000 * half / (I * 10), 5000 * above(262) / (I * 10)
    says("glue has 0.189 MPa, and the web has 2.04 MPa", glue, web)
    says("Q = 64 × 38 × 131 mm³", 64, 38, above(262) / (64 * 38))
    says("carry 1.71 MPa", butted)
    assert glue < 0.7 < butted and web < 2.5


def test_the_cover_plates():
    given("d_b = 0.75 in", "12 ksi", "multiple of 0.5 in")
    shape = bl.shape("W16x45")
    bare, half = shape.I.m_as("in^4"), shape.depth.m_as("in") / 2
    M, V, d, own = 6.25 * 16**2 / 8, 6.25 * 16 / 2, half + 0.25, 8 * 0.5**3 / 12
    I = bare + 2 * 8 * ((half + 0.5) ** 3 - half**3) / 3
    says("W16x45 ( I = 586 in⁴, depth 16.1 in)", shape.name, bare, 2 * half)
    says("= 50 kip", V)
    says("16.1/2 + 0.5/2 = 8.3 in", 2 * half, 2, 0.5, 2, d)
    says("W shape | 13.3 | 0 | 586 | 0 | 0", shape.area.m_as("in^2"), 0, bare, 0, 0)
    says("Each plate | 4 | 8.3 | 0.08 | 275.56 | 33.2", 8 * 0.5, d, own, 4 * d**2, 4 * d)
    says(r"586 + 2 \times (0.08 + 275.56) = 1137 in⁴", bare, 2, own, 4 * d**2, I)
    says("every 7 in", down(2 * (12 * pi * 0.375**2) * I / (V * 4 * d), 0.5))
    says("200 kip·ft = 2400 kip·in", M, 12 * M)
    says("from 33.0 ksi to 18.0 ksi", 12 * M * half / bare, 12 * M * (half + 0.5) / I)


def test_stepped_nailing():
    safe = [
        2 * ceil(a / 70) + ceil((L - 2 * a) / s)
        for a in range(200, 1601, 100)
        for s in range(70, 301, 10)
        if s <= spacing(V - w * a)
    ]
    says("has 52 nails", ceil(L / 70))
    says("to 0.9 m", ceil((V - F * I / (140 * Q)) / w / 100) / 10)
    assert ceil(900 / 70) == ceil(1800 / 140)
    says("2 × 70 = 140 mm", 2, down(spacing(), 10), 2 * down(spacing(), 10))
    says("900/70 nails, and the middle needs 1800/140", 900, 70, L - 2 * 900, 2 * 70)
    says("to 13 nails, which makes 39 in place of 52", ceil(900 / 70), min(safe), ceil(L / 70))
    says("the record is 39", min(safe))
    assert min(safe) / ceil(L / 70) == 3 / 4
    assert 2 * ceil(M * Q / I / F) / ceil(L / 70) == 1 / 2  # every nail at its capacity


def test_common_mistakes():
    says("is 72.6 mm", spacing())
    says("neutral axis | 67.3 mm", spacing(Q=Q_AXIS))
    says("terms | 24.7 mm", spacing(I=I_LOOSE))
    says("for V | 36.3 mm", spacing(w * L))
    says("average V | 145 mm", spacing(V / 2))
    says("up to 75 mm | nails at 103%", ceil(spacing() / 5) * 5, 100 * 75 / spacing())


def test_find_the_error():
    wrong = 200 * 30 * 15
    says("157.5 mm above the bottom, and I = 60.125 × 10⁶ mm⁴", Y_BAR, I / 1e6)
    says("200 mm × 30 mm × 15 mm = 90 000 mm³", 200, 30, 30 / 2, wrong)
    says("5.4 kN/m", V * wrong / I)
    says("278 mm, say 250 mm", spacing(Q=wrong), down(spacing(Q=wrong), 50))
    says("The 15 mm runs", 30 / 2)
    says("lever arm is 57.5 mm", 215 - Y_BAR)
    says("3.4 times their capacity", 250 / spacing())


test_every_number_is_accounted_for = lesson.completeness(globals())


@cache
def task(words):
    """The exercise or the piece that is set by the cell holding these words."""
    web, flange = bl.Rectangle(b="30 mm", h="200 mm"), bl.Rectangle(b="200 mm", h="30 mm")
    return exercise(lesson, words, tee=bl.BuiltUp.stack(web=web, flange=flange))


def answers():
    """For each task, the value and unit of every numerical answer."""
    centroid, _, above = properties((40, 0, 220), (140, 220, 300))
    yield "side_nailed =", {"d": (260 - centroid, "mm"), "Q": (above(220) * 100 / 140, "mm^3"), "n": (4, "")}

    _, I_shelf, above = properties((2, 0, 8), (6, 8, 10))
    q = 80 * 5 * above(8) / I_shelf
    yield "shelf =", {"V": (400, "lb"), "Q": (above(8), "in^3"), "q": (q, "lb/in"), "s": (200 / q, "in")}

    _, I_box, above = properties((160, 0, 50), (40, 50, 250), (160, 250, 300))
    Q_lid = above(250) * 120 / 160
    shear = 16 * I_box / Q_lid
    yield "plywood_box =", {"Q": (Q_lid, "mm^3"), "q": (16, "N/mm"), "V": (shear, "N"), "P": (2 * shear, "N")}

    yield "middle glue line", {"Q": (90 * 160**2 / 8, "mm^3"), "tau": (1.5 * 8000 / (90 * 160), "MPa")}

    I_plated = bl.shape("IPE300").I.m_as("mm^4") + 2 * 160 * (162**3 - 150**3) / 3
    force = 120e3 * 160 * (162**2 - 150**2) / 2 / I_plated * 150 / 2
    yield "covered =", {"F_bolt": (force, "N"), "tau": (force / (pi * 8**2), "MPa")}

    yield "designer's spacing", {"F_nail": (V * Q / I * 250, "N"), "ratio": (250 / spacing(), "")}

    Q_cap = properties((200, 0, 40), (100, 40, 80), (50, 80, 240), (100, 240, 280), (200, 280, 320))[2](240)
    yield "layered =", {"d": (Q_cap / 12_000, "mm"), "Q": (Q_cap, "mm^3"), "t": (50, "mm")}

    _, I_girder, above = properties((450, 0, 30), (15, 30, 1830), (450, 1830, 1860))
    yield "welded =", {"Q": (above(1830), "mm^3"), "q_weld": (1e6 * above(1830) / I_girder / 2, "N/mm")}

    _, I_beam, above = properties((6, 0, 2), (2, 2, 10), (6, 10, 12))
    loads = {  # under a load of 1 lb, V is 2/3 lb on the left and M is 32 lb·in
        "P_nails": (300 / 3 * I_beam / above(10) / (2 / 3), "lb"),
        "P_shear": (100 * I_beam * 2 / above(6) / (2 / 3), "lb"),
        "P_bending": (1200 * I_beam / 6 / 32, "lb"),
    }
    yield "nailed_I =", {"I": (I_beam, "in^4"), **loads, "P": min(loads.values()), "s_right": (2 * 3, "in")}


@pytest.mark.parametrize(("words", "expected"), list(answers()), ids=[words for words, _ in answers()])
def test_the_answers_to_the_exercises(words, expected):
    found = task(words).answers
    assert set(found) - {"piece", "line"} == set(expected)
    for name, (value, unit) in expected.items():
        assert (found[name].m_as(unit) if unit else float(found[name])) == pytest.approx(value), name


def test_the_choices_in_the_exercises():
    assert task("designer's spacing").answers["line"] == "Step 3"
    assert task("side_nailed =").check(piece=["A", "C"], d="66 mm", Q="528e3 mm^3", n=4).correct
    assert task("layered =").check(piece=["D", "E"], d="126.7 mm", Q="1.52e6 mm^3", t="50 mm").correct


def test_the_nailed_box_names_its_flanges_and_its_webs():
    (cell,) = [cell for cell in lesson.cells if 'problem("nailed-box")' in cell.source]
    text = cell.outputs[0]["data"]["text/plain"]
    assert "Its flanges, t_f" in text and "two webs, each t_w" in text
