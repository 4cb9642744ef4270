"""What runs in a student's notebook: it saves computed answers where grading can read them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from textwrap import fill

from beamlib._base import checked
from beamlib.homework._answers import is_blank, readings, typed
from beamlib.homework._scheme import Step
from beamlib.units import InputError

HEADING = "Recorded for "
RAN = "beamlib_ran"
"""The entry in an output's metadata that holds the cell as it was when it ran."""

Forms = Mapping[str, str | Sequence[str]]
"""The unit of each part, or the words to choose from."""


@checked
def answer_sheet(problems: Mapping[str, Forms]) -> Callable[..., None]:
    """The `record_answers` function of a notebook made by `beamlib assign`, whose first cell calls this.

    The function shows the answers as they will be marked, and points out any that cannot be read. It does
    not know whether they are right.

    Args:
        problems: By the name of each problem, its parts. Each part has its unit, such as "kN", or a list of
            the words to choose from.

    Returns:
        A function that takes a problem's name, and its answers by part.

    >>> record_answers = answer_sheet({"round-pin": {"V": "kN", "tau": "MPa"}})
    >>> record_answers("round-pin", V="27.5 kN", tau="")  # doctest: +ELLIPSIS
    {...'Recorded for round-pin:\\nV = 27.5 kN\\ntau = '}
    <BLANKLINE>
    Not answered yet: tau.
    """

    def record_answers(problem: str, /, **answers: object) -> None:
        from IPython.core.getipython import get_ipython
        from IPython.display import display

        if problem not in problems:
            raise InputError(f'There is no problem "{problem}" here. Put back one of: {", ".join(problems)}.')
        texts = {part: " ".join(typed(answer).split()) for part, answer in answers.items()}
        lines = [f"{HEADING}{problem}:", *(f"{part} = {text}" for part, text in texts.items())]
        history = getattr(get_ipython(), "history_manager", None)
        ran = {RAN: history.input_hist_raw[-1]} if history else {}
        display({"text/plain": "\n".join(lines)}, raw=True, metadata=ran)
        print("", *(fill(line, width=80) for line in _advice(problems[problem], texts)), sep="\n")

    return record_answers


def _advice(forms: Forms, texts: Mapping[str, str]) -> Iterator[str]:
    faults = [_fault(forms, part, text) for part, text in texts.items() if not is_blank(text)]
    yield from filter(None, faults)
    if blank := [part for part in forms if is_blank(texts.get(part, ""))]:
        yield f"Not answered yet: {', '.join(blank)}."
    elif not any(faults):
        yield "Every answer can be read. They are marked after you hand in, so save the notebook."


def _fault(forms: Forms, part: str, text: str) -> str:
    if part not in forms:
        return f"This problem has no part called {part}. It has {', '.join(forms)}."
    form = forms[part]
    try:
        readings(Step(part, form) if isinstance(form, str) else Step(part, "", options=tuple(form)), text)
    except InputError as error:
        return f"Fix {part}, or it will earn nothing. {error}"
    return ""
