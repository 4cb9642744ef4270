"""What a student meets: typing answers, being diagnosed, and asking for hints."""

import json
import re

import pint
import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

import beamlib as bl
from beamlib import homework
from beamlib.homework._marking import Marker, typed
from beamlib.homework._problem import Problem
from beamlib.homework._scheme import scale, work_out


@pytest.fixture
def tee():
    """The nailed tee of lesson 6, whose answers are known: V = 3.6 kN, Q = 345e3 mm³, spacing 72.6 mm."""
    problem = homework.problem("nailed-tee")
    sizes = {"b": 0.2, "t_f": 0.03, "h_1": 0.2, "t": 0.03, "L": 3.6, "w": 2000, "F": 1500}
    problem._set(_numbers=work_out(problem._template._steps.values(), sizes))
    return problem


def verdict(problem, **answers):
    """The status and kind of the last answer."""
    mark = problem.check(**answers).marks[list(answers)[-1]]
    return mark.status, mark.kind


def test_the_textbook_answers_are_right(tee):
    assert tee.check(Q="345e3 mm^3", spacing="72 mm").correct
    feedback = tee.check(V="3.6 kN", y_bar="157.5 mm", I="60.125e6 mm^4", q="20.66 kN/m")
    assert "whole problem solved" in repr(feedback)


@pytest.mark.parametrize(
    "answer",
    [
        "3600 N",
        "809 lb",
        "3,6 kN",
        "-3.6 kN",
        3.6 * bl.u.kN,
        bl.quantity("2000 N/m") * bl.quantity("1800 mm"),
        pint.UnitRegistry().Quantity(809.3, "lbf"),
        bl.Beam.simple("3.6 m", bl.UniformLoad("2 kN/m")).shear.peak,
        bl.worked("V = w*L/2", w="2 kN/m", L="3.6 m"),
    ],
    ids=str,
)
def test_any_form_of_the_right_answer_is_accepted(tee, answer):
    assert tee.check(V=answer).correct
    assert tee.check(V=typed(answer)).correct


def test_leftover_units_and_large_numbers_read_back(tee):
    assert tee.check(Q=bl.quantity("3.45 kN*m") / bl.quantity("10 MPa"), I=60.125e6 * bl.u.mm**4).correct


@pytest.mark.parametrize("blank", ["", "  ", None, ..., "...", "?", "... kN"])
def test_a_blank_is_not_answered_yet(tee, blank):
    feedback = tee.check(V=blank, Q="345e3 mm^3")
    assert feedback.marks["V"].status == "blank"
    assert not feedback.correct


def test_checking_nothing_lists_the_parts(tee):
    assert list(tee.check().marks) == list(tee.parts)
    assert not tee.check()


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (3.6, "no unit"),
        ("3.6", "no unit"),
        ("3.6 mm", "a length"),
        ("about four", "Cannot"),
        ([1, 2], "Cannot"),
    ],
)
def test_an_unreadable_answer_is_explained(tee, answer, cause):
    mark = tee.check(V=answer).marks["V"]
    assert mark.status == "unreadable"
    assert cause in mark.message
    assert '"... kN"' in mark.message


def test_the_advice_on_units_does_not_quote_the_answer(tee):
    assert "345" not in repr(tee.check(Q="5"))


def test_a_part_must_be_named_and_exist(tee):
    with pytest.raises(bl.InputError, match=r"no part called s\. It has V, y_bar"):
        tee.check(s="72 mm")
    with pytest.raises(bl.InputError, match="which part"):
        tee.check("72 mm")
    with pytest.raises(bl.InputError, match="no part called s"):
        tee.hint("s")


@pytest.mark.parametrize(
    ("part", "answer", "kind"),
    [
        ("V", "7.2 kN", "total load for V"),
        ("V", "3.6 N", "power of ten"),
        ("y_bar", "115 mm", "centroid at mid-depth"),
        ("y_bar", "72.5 mm", "centroid from the wrong face"),
        ("I", "20.45e6 mm^4", "no parallel-axis term"),
        ("Q", "90e3 mm^3", "lever arm to the seam"),
        ("Q", "372.1e3 mm^3", "Q of the wrong piece"),
        ("spacing", "70 mm", "rounded too soon"),
        ("spacing", "75 mm", "rounded to the unsafe side"),
    ],
)
def test_mistakes_worked_by_hand(tee, part, answer, kind):
    assert verdict(tee, **{part: answer}) == ("mistake", kind)


def test_an_error_is_carried_within_one_call(tee):
    marks = tee.check(spacing="278 mm", Q="90e3 mm^3", q="5.39 kN/m").marks
    assert [mark.status for mark in marks.values()] == ["mistake", "carried", "carried"]


def test_even_an_unrecognised_error_is_carried_from_an_earlier_call(tee):
    assert verdict(tee, V="5 kN") == ("wrong", "")
    assert "your V" in tee.check(spacing="52.3 mm").marks["spacing"].message
    tee.check(V="3.6 kN")
    assert "the V you gave before" in tee.check(spacing="52.3 mm").marks["spacing"].message


def test_two_errors_are_carried_together(tee):
    assert verdict(tee, V="5 kN", Q="200e3 mm^3", q="16.63 kN/m") == ("carried", "")


def test_an_error_is_traced_to_a_part_that_was_not_submitted(tee):
    mark = tee.check(spacing="278 mm").marks["spacing"]
    assert mark.kind == "lever arm to the seam"
    assert "carried forward from Q" in mark.message


def test_a_right_answer_is_not_blamed_for_a_later_one(tee):
    mark = tee.check(Q="345e3 mm^3", spacing="278 mm").marks["spacing"]
    assert not re.search(r"\bQ\b", mark.message)
    mark = tee.check(Q="345e3 mm^3", I="60.125e6 mm^4", q="41.3 kN/m").marks["q"]
    assert "carried forward from V" in mark.message


def test_a_fresh_mistake_is_seen_on_top_of_a_carried_error(tee):
    mark = tee.check(V="5 kN", spacing="104.6 mm").marks["spacing"]
    assert mark.kind == "too many fasteners counted"
    assert "carried forward from your V" in mark.message


def test_an_ambiguous_number_gets_both_explanations():
    problem = homework.problem("round-pin")
    mark = problem.check(tau=2 * problem.answers["tau"]).marks["tau"]
    assert mark.kind == "radius for diameter"
    assert "carried forward from" in mark.message


def test_an_unrecognised_answer_is_called_that_and_gets_a_hint(tee):
    message = tee.check(Q="777e3 mm^3").marks["Q"].message
    assert message.startswith("Not right")
    assert "slide off" in message
    assert "Check y_bar" in message


def test_a_near_miss_is_not_right(tee):
    assert "Close" in tee.check(Q="352e3 mm^3").marks["Q"].message


@pytest.mark.parametrize("answer", ["0", "1e29 kN", "1e-29 kN"])
def test_absurd_answers_do_not_break_later_parts(tee, answer):
    assert verdict(tee, V=answer, I="0", spacing="1 mm")[0] in ("wrong", "mistake")


def test_a_sign_counts_only_where_it_is_asked_for():
    problem = homework.problem("balcony-overhang")
    assert problem.answers["M_B"].magnitude < 0
    assert verdict(problem, M_B=-problem.answers["M_B"]) == ("mistake", "wrong sign")
    assert problem.check(R_A=-problem.answers["R_A"]).correct
    assert "with its sign" in repr(problem)


def test_any_factor_of_twelve_is_seen_in_us_units():
    problem = homework.problem("tee-web")
    assert verdict(problem, I=problem.answers["I"] * 144) == ("mistake", "feet left in")


@pytest.mark.parametrize(
    ("name", "exact", "stock", "unsafe"),
    [("floor-joist", "h", "h_stock", 0.9999), ("nailed-box", "spacing", "spacing_stock", 1.0001)],
)
def test_a_stock_size_never_passes_on_the_unsafe_side(name, exact, stock, unsafe):
    for student in range(200):
        problem = homework.problem(name, student)
        assert not problem.check(**{stock: unsafe * problem.answers[exact]}).correct


@pytest.mark.parametrize(
    ("size", "right"), [("129 mm", False), ("131 mm", False), ("13 cm", True), ("5.118 in", True)]
)
def test_a_stock_size_must_be_exact(size, right):
    """By hand: R_A = 18.75 kN, so V = 21.25 kN, and shear needs b = √(3V/2kτ) = 126.2 mm."""
    givens = {"L": 4, "a": 1, "w": 1e4, "k": 2, "sigma_allow": 16e6, "tau_allow": 1e6, "Delta": 0.01}
    assert with_numbers("overhanging-timber", **givens).check(b_stock=size).correct is right


def test_a_stock_size_alone_is_not_read_as_any_one_slip():
    shaft = homework.problem("pulley-shaft")
    (low,) = (each.value for each in shaft.mistakes if each.kind == "rounded to the unsafe side")
    mark = shaft.check(d_stock=low).marks["d_stock"]
    assert (mark.status, mark.kind) == ("wrong", "")
    assert "Give d as well, before any rounding" in mark.message
    assert verdict(shaft, d=shaft.answers["d"], d_stock=low) == ("mistake", "rounded to the unsafe side")


@pytest.mark.parametrize(
    ("part", "answer", "status"),
    [
        ("Q", "345,000 mm3", "correct"),
        ("V", "3,600 kN", "correct"),
        ("V", "3,600 N", "correct"),
        ("V", "7,200 N", "mistake"),
        ("V", "809,300 lb", "mistake"),  # beside a US unit, a comma only ever marks thousands
    ],
)
def test_a_comma_that_could_mean_two_things_is_read_the_way_that_fits(tee, part, answer, status):
    assert verdict(tee, **{part: answer})[0] == status


def test_several_parts_are_listed_as_in_a_sentence(tee):
    marks = tee.check(V="5 kN", I="50e6 mm^4", Q="200e3 mm^3", q="20 kN/m", spacing="75 mm").marks
    assert "your V, I, Q and q." in marks["spacing"].message


def test_shapes_and_criteria_are_read_loosely():
    problem = homework.problem("lightest-w-shape")
    name = problem.answers["shape"]
    for answer in (name.lower(), name.replace("x", " × "), bl.shape(name)):
        assert problem.check(shape=answer).correct
    assert verdict(problem, shape=f"{name}0") == ("unreadable", "")
    pole = homework.problem("wood-pole")
    assert pole.check(governs="Bending governs").correct
    assert verdict(pole, governs="shear") == ("mistake", "wrong criterion")
    assert verdict(pole, governs="bending or shear") == ("unreadable", "")


def test_the_closest_section_modulus_is_a_trap():
    problem = homework.problem("lightest-w-shape", "s1")
    shapes = [bl.shape(name) for name in problem._template._steps["shape"].options]
    closest = min(
        (shape for shape in shapes if problem.answers["S_req"] <= shape.S), key=lambda shape: shape.S
    )
    assert verdict(problem, shape=closest.name) == ("mistake", "smallest S, not lightest")


def test_a_ratio_is_a_plain_number_or_a_percentage():
    problem = homework.problem("hollow-shaft")
    value = problem.answers["weight_ratio"].magnitude
    for answer in (value, f"{value:.3f}", f"{100 * value:.1f} %", problem.answers["weight_ratio"]):
        assert problem.check(weight_ratio=answer).correct
    assert verdict(problem, weight_ratio="3 in") == ("unreadable", "")


def test_hints_come_in_stages_and_pass_over_what_is_solved(tee):
    assert "Plan" in (first := repr(tee.hint())) and "For V" not in first
    assert "For V" in (second := repr(tee.hint())) and "V = " not in second
    assert "V = w L/2" in repr(tee.hint())
    tee.check(V="3.6 kN", y_bar="157.5 mm")
    assert "For I" in (later := repr(tee.hint())) and "For V" not in later
    assert "For Q" in repr(tee.hint("Q"))


def test_typed_markup_stays_text(tee):
    shown = tee.check(V="<b>`$x$` [a](b)")._repr_markdown_()
    _, quoted, rest = shown.split("`")
    assert quoted == "V = <b>$x$ [a](b)"
    assert "<b>" not in rest
    assert "[a]" not in rest
    assert "$" not in rest


def test_a_problem_displays_as_statement_figure_and_parts(tee):
    shell = InteractiveShell.instance()
    try:
        with capture_output() as captured:
            shell.display_formatter.format(tee)
    finally:
        InteractiveShell.clear_instance()
    statement, figure, parts = (output.data for output in captured.outputs)
    assert "$L$ = 3.6 m" in " ".join(statement["text/markdown"].split())
    assert figure["image/png"]
    assert "`spacing`" in parts["text/markdown"]
    assert not any(
        number in str(data["text/plain"]) for data in (statement, figure, parts) for number in ("157", "72.")
    )


@pytest.mark.parametrize("name", homework.names())
def test_a_key_stored_as_json_marks_the_same(name):
    problem = Problem(homework.problem(name)._template, "0042", "secret")
    scheme, numbers = json.loads(json.dumps([problem._template._scheme(), problem._numbers], allow_nan=False))
    answers = {mistake.part: str(mistake.value) for mistake in reversed(problem.mistakes)}
    assert Marker(scheme).mark(numbers, answers) == dict(problem.check(**answers).marks)


def with_numbers(name, **givens):
    problem = homework.problem(name)
    problem._set(_numbers=work_out(problem._template._steps.values(), givens))
    return problem


@pytest.fixture
def steel_tee():
    """By hand: ȳ = 149.7 mm, I = 18.83e6 mm⁴, and the stresses are -34.72 and 103.3 MPa."""
    return with_numbers("tee-fibre-stresses", b=0.16, h=0.2, t_f=0.02, t=0.012, M=13e3)


@pytest.fixture
def propped():
    """By hand: the free end would drop 62.91 mm, R_B = 36.0 kN and M_A = -134.8 kN·m."""
    problem = homework.problem("propped-cantilever")
    (settlement,) = problem._template._choices.keys() - {"L", "w", "E", "I"}
    return with_numbers(problem.name, L=5.5, w=22e3, E=200e9, I=200e-6, **{settlement: 0.013})


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ("34.7 MPa (C)", "correct"),
        ("34.7 MPa, compressive", "correct"),
        ("-34.7 MPa in compression", "correct"),
        ("σ_top = -34.7 MPa", "correct"),
        ("34.7 MPa (T)", "mistake"),
        ("-34.7 MPa tension", "unreadable"),
        ("34.7 MPa hogging", "unreadable"),
        ("34.7 (C)", "unreadable"),
    ],
)
def test_a_word_may_stand_for_the_sign(steel_tee, answer, status):
    assert verdict(steel_tee, sigma_top=answer)[0] == status


def test_answers_are_read_as_the_worked_steps_print_them(propped):
    assert propped.check(delta_free="2.48 in down", R_B="R_B = 36 kN (↑)", M_A="134.8 kN·m hogging")
    assert verdict(propped, M_A="134.8 kN·m sagging") == ("mistake", "wrong sign")


def test_only_the_conventions_that_a_problem_needs_are_given(steel_tee):
    beam = homework.problem("point-and-uniform")
    wrong_sign = beam.check(V=-beam.answers["V"]).marks["V"].message
    for text in (repr(beam), wrong_sign):
        assert "positive when the forces left of the cut add up to an upward force" in text
    assert "Tension is positive" in repr(steel_tee) and "Shear is" not in repr(steel_tee)


def test_right_working_from_an_accepted_answer_is_right(steel_tee):
    top = "-33.8 MPa"  # 13e6 * (200 - 151) / 18.83e6, which is 2.6% from the key
    assert verdict(steel_tee, sigma_top=top)[0] == "wrong"
    assert verdict(steel_tee, y_bar="149.7 mm", sigma_top=top)[0] == "wrong"
    assert steel_tee.check(y_bar="151 mm", I="18.83e6 mm^4", sigma_top=top)
    assert steel_tee._unsolved() == ["sigma_bottom"]


@pytest.mark.parametrize("name", homework.names())
def test_working_to_three_figures_throughout_earns_full_marks(name):
    for student in range(12):
        problem = homework.problem(name, student)
        steps, own, answers = problem._template._steps.values(), {}, {}
        for part in problem._asked:
            value = work_out(steps, problem._numbers, own)[part.name]
            if part.continuous:
                value = float(f"{value / scale(part.unit):.3g}") * scale(part.unit)
            own[part.name], answers[part.name] = value, part.value(value)
        assert problem.check(**answers), student


@pytest.mark.parametrize("name", homework.names())
def test_a_column_of_zeros_earns_nothing(name):
    problem = homework.problem(name)
    marks = problem.check(
        **{part.name: f"0 {part.unit}" for part in problem._asked if not part.options}
    ).marks
    assert not {mark.status for mark in marks.values()} & {"correct", "carried"}


def test_a_stock_size_given_for_the_least_size_is_named():
    joist = homework.problem("floor-joist")
    assert verdict(joist, h=joist.answers["h_stock"]) == ("mistake", "rounded too soon")


def test_a_method_that_uses_no_earlier_answer_carries_no_error_from_one():
    web = homework.problem("wide-flange-web")  # V/(t h₁) = 26/(0.3 × 11.75) ksi, 1.2% under the peak
    mark = web.check(I="1190 in^4", Q="25.14 in^3", tau_max="7.376 ksi").marks["tau_max"]
    assert mark.kind == "web average for the peak"
    assert "carried" not in mark.message


def test_zero_stress_at_the_end_of_a_web_is_recognised():
    mark = homework.problem("wide-flange-web").check(tau_min="0 ksi").marks["tau_min"]
    assert mark.kind == "no stress at the end of the web"
