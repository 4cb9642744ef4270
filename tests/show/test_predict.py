"""Predictions, and the parts that all widgets share."""

import json

import pytest

import beamlib as bl
from beamlib.show.widgets import WIDGET_VIEW, embedded, rich
from beamlib.show.widgets._scripts import module, widget_modules
from tests.show.hands import closing_widgets, displayed, send, widget_of  # noqa: F401

pytestmark = pytest.mark.usefixtures("closing_widgets")


def deeper(**changes):
    options = {"Twice": "The area doubles.", "4 times": "", "8 times": "That is $I$."}
    arguments = {"options": options, "answer": "4 times", "why": "It goes as $h^2$."}
    return bl.predict("Twice as deep: how much stronger?", **arguments | changes)


def test_the_still_lists_the_options_and_gives_nothing_away():
    (data,) = displayed(deeper())
    assert data.keys() == {WIDGET_VIEW, "text/markdown", "text/plain"}
    assert data["text/plain"] == "Predict. Twice as deep: how much stronger?\n- Twice\n- 4 times\n- 8 times"
    assert "This is a still" in data["text/markdown"]
    (other,) = displayed(deeper(answer="Twice", why="Something else."))
    assert other["text/markdown"] == data["text/markdown"]


def test_reasons_may_come_with_the_options_or_in_why():
    why = {"Twice": "The area doubles.", "4 times": "It goes as $h^2$.", "8 times": "That is $I$."}
    question = widget_of(deeper()).question
    assert question == widget_of(deeper(options=list(why), why=why)).question
    assert question["answer"] == 1 and "area doubles" in question["options"][0]["tempts"]


def test_options_may_be_numbers():
    assert widget_of(deeper(options=[2, 4, 8], answer=2)).question["answer"] == 0


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"answer": 1}, "one of these: Twice, 4 times, 8 times"),
        ({"options": "abc"}, "give a list"),
        ({"options": ["4 times"]}, "at least two"),
        ({"options": ["4 times", "4 times"]}, "all different"),
        ({"why": ""}, "needs the reason"),
        ({"why": ["a", "b", "c"]}, "are words"),
        ({"why": {"Thrice": "No."}}, '"Thrice" is not an option'),
    ],
)
def test_refusals_say_what_to_do(changes, words):
    with pytest.raises(bl.InputError, match=words):
        deeper(**changes)


def test_markdown_leaves_mathematics_and_money_alone():
    html = rich("*Both* $a_1 * b_1 * c$ cost $5 or $6.\n\n| $|M|$ |\n|--|\n| 2 |")
    assert r"\(a_1 * b_1 * c\)" in html and "cost $5 or $6." in html
    assert r'<th><span class="bl-maths">\(|M|\)</span></th>' in html


def test_a_displayed_equation_may_break_only_at_its_outermost_equals_signs():
    html = rich(r"$$a = \sum_{i=1} \left( b = c \right) = \begin{cases} d = e \end{cases} = \{ f$$")
    assert html.count("bl-maths") == 4


@pytest.mark.parametrize("name", widget_modules())
def test_a_module_is_sent_whole(name):
    text = module(name)
    assert "\nimport " not in text and text.count("export function element(") == 1


def test_a_request_that_a_widget_does_not_know_is_refused_in_words():
    assert send(widget_of(deeper()), "dance") == {
        "answered": "request",
        "notice": "This widget cannot dance.",
    }


def test_a_page_gets_the_records_as_inert_json(tmp_path):
    live = widget_of(deeper(why="Not </script> the end."))
    html = embedded(live.model_id, tmp_path, "pictures")
    assert html.count("</script>") == 1
    records = json.loads(html.partition('json">')[2].partition("</script>")[0])
    assert records["question"] == live.question
    assert embedded("another library's widget", tmp_path, "pictures") is None
