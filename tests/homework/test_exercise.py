"""A lesson's own exercises."""

import pytest

import beamlib as bl
from beamlib import homework
from beamlib.homework import _mistakes as mistakes
from tests.show.hands import closing_widgets, displayed, send, widget_of  # noqa: F401

pytestmark = pytest.mark.usefixtures("closing_widgets")

JOIST = bl.Beam.simple("4 m", bl.UniformLoad("6 kN/m"))


def joist(**options):
    """M = 12 kN·m, S = 1.5e6 mm³ and σ = 8 MPa."""
    return (
        homework.exercise("A joist spans {L=}.", L="4 m", w="6 kN/m", b="100 mm", h="300 mm", **options)
        .worked("M = w*L**2/8", "kN*m", "The largest moment is at midspan.")
        .ask("S = b*h**2/6", "mm^3", "the section modulus", "Take $I/c$.")
        .mistake("h*b**2/6", "That lays the joist flat.")
        .ask("sigma = M/S", "MPa", "the largest stress")
    )


def test_it_is_marked_and_diagnosed_as_a_problem_is():
    assert joist().check(S="1500 cm^3", sigma="1160 psi").correct
    marks = joist().check(S="500000 mm^3", sigma="24 MPa").marks
    assert marks["S"].message.startswith("That lays the joist flat.") and marks["sigma"].status == "carried"


def test_the_still_shows_what_is_worked_and_nothing_that_is_asked():
    turn = joist(figure=lambda v: [JOIST, bl.Rectangle(b=v.b, h=v.h)]).explain("It sags.", JOIST)
    text = " ".join(data["text/plain"] for data in displayed(turn))
    assert "= 12 kN·m" in text and not any(each in text for each in ("8 MPa", "1.5", "It sags", "peak"))
    assert not widget_of(turn).question["redraws"]


def test_a_sketch_will_do_for_a_figure_and_a_plot_for_a_solution():
    turn = joist(figure=bl.sketches.sign_convention()).explain(JOIST.plot(), JOIST.steps())
    assert "image/png" in displayed(turn)[1]
    assert "<img" in send(widget_of(turn), "solution")["solution"]


def test_no_given_goes_untold():
    assert " ".join(joist().statement.split()).endswith("Given: $w$ = 6 kN/m, $b$ = 100 mm, $h$ = 300 mm.")


def test_a_value_to_look_up_appears_only_in_the_solution():
    turn = homework.exercise("A W8x28 carries {M=}.", M="486 kip*in")
    turn.step("S", "in^3", "From the table.", value=bl.shape("W8x28").S).ask(
        "sigma = M/S", "ksi", "the stress"
    )
    assert turn.check(sigma="20 ksi").correct and "24.3" in repr(turn.solution())
    hints = [repr(turn.hint("sigma")) for _ in range(2)][-1]
    assert "24.3" not in repr(turn) + hints and "S = S" not in hints


def test_the_solution_has_the_working_the_words_and_the_diagrams():
    turn = joist().explain("It sags.", JOIST)
    assert "= 8 MPa" in repr(turn.solution()) and repr(turn.solution()).endswith("It sags.")
    assert "image/png" in displayed(turn.solution())[-1]
    html = send(widget_of(turn), "solution")["solution"]
    assert html.index("It sags.") < html.index("<img")


def test_an_answer_of_zero_survives_the_computers_rounding():
    turn = homework.exercise("Find it.", a="0.1 m", b="0.2 m", c="0.3 m").ask(
        "e = a + b - c", "mm", "the gap"
    )
    assert turn.check(e="0").correct and turn.check(e="0 in").correct and not turn.check(e="1 mm").correct
    assert repr(turn.solution()).endswith("e = 0 mm.")
    assert widget_of(turn).prepare(False).data["sets"][0]["tables"]["e"]["bands"][0]["value"] == 0


def test_a_small_difference_is_not_taken_for_zero():
    turn = homework.exercise("Find it.", a="1000.001 m", b="1000 m").ask("e = a - b", "mm", "the gap")
    assert turn.check(e="1 mm").correct


def test_a_negative_answer_needs_its_sign():
    turn = homework.exercise("A cantilever.", P="2 kN", L="3 m").ask("M = -P*L", "kN*m", "the wall's moment")
    assert turn.check(M="-6 kN*m").correct and not turn.check(M="6 kN*m").correct


def test_an_answer_may_come_from_a_result_and_no_hint_gives_it_away():
    turn = homework.exercise("The joist.", S="1.5e6 mm^3")
    turn.ask("M", "kN*m", "the largest moment", "Cut at midspan.", value=JOIST.moment.peak)
    turn.ask("sigma = M/S", "MPa", "the largest stress")
    assert "12" not in [repr(turn.hint()) for _ in range(5)][-1]
    assert turn.check(M="12000 N*m", sigma="8 MPa").correct
    assert turn.check(M="24 kN*m", sigma="16 MPa").marks["sigma"].status == "carried"
    assert "M = 12 kN·m." in repr(turn.solution())


@pytest.mark.parametrize("answer", ["top", "top and bottom", r"$\tau$"])
def test_one_option_may_hold_another(answer):
    options = {"top": "Too high.", "top and bottom": "Too many.", r"$\tau$": "Not shear."}
    turn = homework.exercise("A beam.").choose("where", "Where?", options, answer=answer, why="It is so.")
    for option, reason in options.items():
        mark = turn.check(where=option).marks["where"]
        assert (mark.status, mark.message) == (
            ("correct", "Correct.") if option == answer else ("mistake", reason)
        )
    assert repr(turn.solution()).endswith("It is so.")


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: homework.exercise("A beam.", L="long"), "L: Cannot read"),
        (lambda: homework.exercise("A beam.", figure=bl.Circle(d="1 m").shear_stress("1 kN")), "its results"),
        (lambda: homework.exercise("A beam.")._ipython_display_(), "asks for nothing"),
        (lambda: homework.exercise("It has {x}.", L="1 m").ask("x = L/2", "m", "half"), "not a given"),
        (lambda: joist().ask("V", "kN", "the shear"), "needs a name and a formula"),
        (lambda: joist().ask("V = P/2", "kN", "the shear"), "uses P"),
        (lambda: joist().ask("V = w*L/2", "kN*m", "the shear"), "does not come out in"),
        (lambda: joist().ask("V = w*L/(b - b)", "kN/m", "the shear"), "has no value"),
        (lambda: joist().ask("V = w*L/2", "kN", "the shear", value="12 kN"), "only one"),
        (lambda: joist().ask("V", "kN", "the shear", value="12 m"), "V"),
        (lambda: joist().worked("I = S*h/2", "mm^4"), "would give S away"),
        (lambda: joist().mistake("6*M/(b*h**2)", "No."), "gives the right answer"),
        (lambda: joist().choose("ok", "Safe?", ["yes", "no"], answer="Yes"), "one of these: yes, no"),
        (lambda: joist().choose("ok", "Safe?", "yes", answer="yes"), "at least two"),
        (lambda: joist().explain(3), "cannot show"),
    ],
)
def test_refusals_say_what_to_do(attempt, words):
    with pytest.raises(bl.InputError, match=words):
        attempt()


def test_a_rounded_size_is_marked_as_a_stock_size():
    def verdict(typed):
        turn = homework.exercise("A depth of {h_req} is needed.", h_req="219 mm", Delta="25 mm")
        mark = turn.ask("h = up(h_req, Delta)", "mm", "the depth to order").check(h=typed).marks["h"]
        return mark.status, mark.kind

    assert verdict("225 mm") == ("correct", "")
    assert verdict("224 mm") == ("wrong", "")
    assert verdict("219 mm") == ("mistake", mistakes.NOT_ROUNDED)
    assert verdict("200 mm") == ("mistake", mistakes.UNSAFE_ROUNDING)


def test_a_composite_is_drawn_without_its_answers():
    parts = bl.BuiltUp.stack(strap=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
    strapped = bl.Composite(parts, E={"wood": "1500 ksi", "strap": "30000 ksi"})

    def words(figure):
        return " ".join(text.get_text() for axes in figure.axes for text in axes.texts)

    assert "1.469 in" in words(strapped.plot())  # the centroid: (24 × 3.5 + 40 × 0.25)/64
    assert "1.469 in" not in words(homework.exercise("Find the axis.", figure=strapped).plot())
