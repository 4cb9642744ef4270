"""Finding problems, and writing one's own."""

import re
from pathlib import Path

import pytest

import beamlib as bl
from beamlib import homework
from beamlib.homework._formulas import evaluate

SHELF = Path(__file__).with_name("bookshelf.py")


def shelf(*more):
    """A small problem, with `more` lines after its first part."""

    @homework.define("shelf", "A shelf")
    def template(p):
        p.statement("A shelf spans {L=} and carries {w}. Use $M_{L}$.")
        p.given("L", "m", 0.8, to=1.6, by=0.1)
        p.given("w", "N/m", 200, to=400, by=25)
        p.ask("M", "w*L**2/8", "N·m", "the largest moment")
        for line in more:
            line(p)

    return template


def test_a_problem_loads_from_its_file():
    problem = homework.problem(SHELF, student="s1")
    assert problem._numbers == homework.problem(str(SHELF), student="s1")._numbers
    w, L, b, h = (problem._numbers[name] for name in "wLbh")
    assert problem.check(sigma=f"{0.75 * w * L**2 / (b * h**2)} Pa").correct
    assert problem.check(sigma=f"{0.75 * w * L**2 / (h * b**2)} Pa").marks["sigma"].kind == "shelf on edge"
    assert str(problem.answers["sigma"]) in repr(problem.solution())


def test_a_beam_and_a_section_are_drawn_without_their_results():
    problem = homework.problem(SHELF)
    labels = " ".join(label.get_text() for axes in problem.plot().axes for label in axes.texts)
    assert "N/m" in labels
    assert "mm" in labels
    assert not any(result in labels for result in ("N·m", "mm⁴", " N "))


def test_a_problem_needs_no_figure_or_hints():
    problem = homework.problem(shelf())
    assert "$M_{L}$" in problem.statement
    with pytest.raises(bl.InputError, match="has no figure"):
        problem.plot()
    assert "M = w L²/8" in repr(problem.hint())


def test_an_optional_mistake_or_a_new_given_leaves_the_numbers_alone():
    later = shelf(
        lambda p: p.mistake("close", "M*(1 + 0.03*L)", "Nearly.", optional=True),
        lambda p: p.given("a", "m", [1, 2, 3]),
    )
    seen = set()
    for student in range(40):
        problem = homework.problem(later, student)
        assert problem.answers == homework.problem(shelf(), student).answers
        seen.add(any(mistake.kind == "close" for mistake in problem.mistakes))
    assert seen == {True, False}


def test_a_clashing_mistake_draws_again():
    template = shelf(lambda p: p.mistake("span not squared", "w*L/8", "Square the span."))
    assert all(homework.problem(template, student)._numbers["L"] != 1 for student in range(60))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (lambda p: p.ask("V", "w*l/2", "N", "V"), "uses l, which no earlier line"),
        (lambda p: p.ask("V", "w*L/2)", "N", "V"), "cannot be read"),
        (lambda p: p.ask("V", "w*L^2", "N", "V"), 'does not come out in "N"'),
        (lambda p: p.ask("V", "w*L*(L > 1)", "N", "V"), 'cannot hold ">"'),
        (lambda p: p.step("V", "pick(0, w*L)", "N"), 'cannot hold "pick"'),
        (lambda p: p.ask("V", "w*sine(L)", "N", "V"), "no function called sine"),
        (lambda p: p.ask("V", "w*L*sin(30)", "N", "V"), "angle 30 has no unit"),
        (lambda p: p.ask("V", "w*L", "N", "V", symbol="V'"), "cannot be a symbol"),
        (lambda p: p.ask("V", "w.real", "N", "V"), "cannot hold"),
        (lambda p: p.ask("V", "w*L**2/2", "N", "V"), 'does not come out in "N"'),
        (lambda p: p.ask("V", "w*(L - 0.1)/2", "N", "V"), "given of its own"),
        (lambda p: p.ask("M", "w*L/2", "N", "V"), "must be a new name"),
        (lambda p: p.given("m", "kg", 3), "kg"),
        (lambda p: p.given("a", "m", 3, to=1), "no values"),
        (lambda p: p.mistake("my own", "2*M"), "needs a message"),
        (lambda p: p.mistake("same", "1.01*M", "x"), '"same" is within 3% of the answer'),
        (lambda p: p.require("L > 5"), '"L > 5" does not hold'),
        (lambda p: p.statement("Show that it is {M}."), "not a given"),
        (lambda p: p.figure(lambda v: v.M), "may show only what is given"),
    ],
)
def test_an_authors_slip_is_named(line, cause):
    with pytest.raises(bl.InputError, match=cause):
        homework.problem(shelf(line)).plot()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x = 1\n", "defines 0 problems"),
        ("x = (\n", "mine.py.*line 1"),
        (
            SHELF.read_text(encoding="utf-8").replace('"w*L**2/2"', '"q*L**2/2"'),
            r"mine.py, line \d+: .* uses q",
        ),
    ],
    ids=["empty", "syntax", "formula"],
)
def test_a_bad_file_is_refused_with_its_line(tmp_path, text, cause):
    (tmp_path / "mine.py").write_text(text, encoding="utf-8")
    with pytest.raises(bl.InputError, match=cause):
        homework.problem(tmp_path / "mine.py")


def test_names_and_near_misses():
    assert homework.names(6)[0] == homework.names("06")[0] == homework.problem("Nailed_Tee").name
    with pytest.raises(bl.InputError, match='Did you mean "nailed-tee"'):
        homework.problem("nailed-t")
    with pytest.raises(bl.InputError, match="no file"):
        homework.problem("missing.py")
    with pytest.raises(bl.InputError, match="from 1 to 12"):
        homework.names(13)


def test_the_last_bits_of_a_float_decide_nothing():
    assert evaluate("x <= 0.3", {"x": 0.1 + 0.2}) == 1
    assert evaluate("up(x, 0.1)", {"x": 0.1 + 0.2}) == pytest.approx(0.3)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("L % a", 0.1),
        ("L^2/a", 10 / 3),
        ("up(L, a)", 1.2),
        ("down(L, a)", 0.9),
        ("a*floor(L/a)", 0.9),
        ("+L", 1),
    ],
)
def test_whatever_can_be_asked_can_be_hinted_solved_and_marked(formula, expected):
    @homework.define("grammar", "Grammar")
    def template(p):
        p.statement("{L=} and {a=}.")
        p.given("L", "m", 1)
        p.given("a", "mm", 300)
        p.ask("x", formula, "m", "the length")

    problem = homework.problem(template)
    assert "x = " in repr(problem.hint())
    assert f"{expected:.4g} m" in repr(problem.solution())
    assert problem.check(x=f"{expected} m").correct


def test_a_speed_in_rpm_is_not_multiplied_by_two_pi_again():
    lines = (lambda p: p.given("n", "rpm", 600), lambda p: p.ask("P", "2*pi*n*M", "kW", "the power"))
    with pytest.raises(bl.InputError, match="step of its own"):
        shelf(*lines)


@homework.define("purlin", "A purlin")
def purlin(p):
    p.statement("A purlin {b=} by {h=} on a roof at {alpha=} carries {M=}.")
    p.given("b", "mm", 100)
    p.given("h", "mm", 200)
    p.given("alpha", "deg", 25)
    p.given("M", "kN·m", 4)
    p.ask("M_side", "M*sin(alpha)", "kN·m", "the moment about the weak axis")
    p.ask("beta", "atan(h**2/b**2*tan(alpha))", "deg", "the slope of the neutral axis")


@pytest.mark.parametrize("answer", ["61.8 deg", "61.8°", "61.8 degrees", "61.8", 61.8, "1.079 rad"])
def test_angles_are_given_and_answered_in_degrees(answer):
    problem = homework.problem(purlin)  # 4 sin 25° = 1.690, and atan(4 tan 25°) = 61.80°
    assert problem.check(M_side="1.69 kN*m", beta=answer).correct
    assert re.search(r"tan\(25 ?(deg|°)\)\) = 61.8 ?(deg|°)", repr(problem.solution()))


def test_a_solution_shows_each_change_of_unit():
    page = repr(homework.problem("joist-deflection").solution())
    feet, inches = map(float, re.search(r"L = (\d+) ft = (\d+) in\.\nδ_allow", page).groups())
    assert inches == 12 * feet
    assert f"δ_allow = L/360 = {inches:g} in/360 = {inches / 360:.4g} in" in page


def test_a_statement_keeps_only_the_line_breaks_that_mean_something():
    text = "A shelf spans {L=}\nand carries {w}.\n\nFind:\n- one\n- two\n\n| a |\n|--|\n| 1 |"
    statement = homework.problem(shelf(lambda p: p.statement(text))).statement
    assert " and carries" in statement
    assert statement.endswith("\n\nFind:\n- one\n- two\n\n| a |\n|--|\n| 1 |")


def test_a_number_that_students_are_never_told_is_refused():
    lines = (lambda p: p.given("S", "mm³", [9000, 12000]), lambda p: p.ask("f", "M/S", "MPa", "the stress"))
    with pytest.raises(bl.InputError, match=r"never told S\. Put \{S=\}"):
        shelf(*lines)


@pytest.mark.parametrize(
    "slip", ["bl.Rectangle(v.b)", "bl.Rectangel(b=v.b, h=v.h)", "v.depth", '"shelf.png"']
)
def test_a_fault_in_a_figure_is_reported_when_the_file_is_tried(tmp_path, slip):
    source = SHELF.read_text(encoding="utf-8").replace("bl.Rectangle(b=v.b, h=v.h)", slip)
    (tmp_path / "own.py").write_text(source, encoding="utf-8")
    with pytest.raises(bl.InputError, match=r"^own\.py"):
        homework.problem(tmp_path / "own.py")


def test_a_file_named_without_its_ending_is_pointed_out():
    with pytest.raises(bl.InputError, match=r'bookshelf\.py".*beamlib problems'):
        homework.problem(str(SHELF.with_suffix("")))
