"""`predict`: a question to guess at, whose reason stays hidden until the guess is made."""

from collections.abc import Iterable, Mapping
from typing import Any

from beamlib._base import checked
from beamlib.show.widgets._live import Live, Record, still_notice
from beamlib.show.widgets._rich import output_of, rich, rich_line, spoken
from beamlib.units import InputError


@checked
def predict(
    question: str,
    options: Iterable[Any] | Mapping[Any, str],
    *,
    answer: Any,
    why: str | Mapping[Any, str] = "",
) -> "Prediction":
    """Ask the reader to click a guess. Then, and only then, show the answer and its reason.

    All the words are Markdown, with mathematics between dollar signs.

    Args:
        question: What to predict.
        options: Two or more guesses, in order. A dict also says of each wrong one why it tempts.
        answer: The right option, written as it is in `options`.
        why: The reason for the answer, shown after any guess. It may instead be a dict with the reason under
            the right option, and under each wrong one why it tempts.

    Returns:
        The prediction. Put it on the last line of a cell to see it.

    >>> predict(
    ...     "A joist is made twice as deep. How much more moment can it carry?",
    ...     {"Twice": "The lever arm doubles too.", "4 times": "", "8 times": "That is $I$."},
    ...     answer="4 times",
    ...     why="The section modulus is $bh^2/6$.",
    ... )
    Predict. A joist is made twice as deep. How much more moment can it carry?
    - Twice
    - 4 times
    - 8 times
    """
    if isinstance(options, str) or not isinstance(options, Iterable):
        raise InputError(f'Cannot use {options!r} for options: give a list, such as ["Yes", "No"].')
    listed = [str(option) for option in options]
    if len(listed) < 2 or len(set(listed)) < len(listed):
        raise InputError("A prediction needs at least two options, all different.")
    given = [each for each in (options, why) if isinstance(each, Mapping)]
    reasons = {str(option): words for each in given for option, words in each.items() if words}
    for option in (str(answer), *reasons):
        if option not in listed:
            raise InputError(f'"{option}" is not an option. Write it as one of these: {", ".join(listed)}.')
    general = [] if isinstance(why, Mapping) else [why]
    texts = [question, *general, *reasons.values()]
    if not all(isinstance(text, str) for text in texts):
        raise InputError("The question and the reasons of a prediction are words. Put each in quotes.")
    reason = "\n\n".join(filter(None, [reasons.pop(str(answer), ""), *general]))
    if not reason:
        raise InputError('A prediction needs the reason for its answer. Add why="...".')
    return Prediction(question, {option: reasons.get(option, "") for option in listed}, str(answer), reason)


class Prediction:
    """What `predict` returns."""

    def __init__(self, question: str, tempts: dict[str, str], answer: str, why: str) -> None:
        self._question, self._tempts, self._answer, self._why = (
            f"**Predict.** {question}",
            tempts,
            answer,
            why,
        )

    def _posed(self) -> Record:
        options = [
            {"html": rich_line(option), "spoken": spoken(option), "tempts": rich(tempts)}
            for option, tempts in self._tempts.items()
        ]
        answer = list(self._tempts).index(self._answer)
        return {"html": rich(self._question), "options": options, "answer": answer, "why": rich(self._why)}

    def _listed(self) -> str:
        return "\n".join(f"- {option}" for option in self._tempts)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        notice = still_notice("click your guess and see the reason")
        data, metadata = output_of(f"{self._question}\n\n{self._listed()}\n\n*{notice}*")
        return _Guess(self._posed()).output((data | {"text/plain": repr(self)}, metadata))

    def __repr__(self) -> str:
        return spoken(f"{self._question}\n{self._listed()}")


class _Guess(Live):
    """The browser holds the reasons, so that a click is answered even while Python is busy."""

    script = "predict"
