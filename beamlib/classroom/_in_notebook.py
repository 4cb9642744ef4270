"""Code that is copied into hand-outs, where beamlib may not be installed.

It needs only IPython and the standard library. Each function makes its own imports, so that no name in a
student's working can spoil it. Grading calls the same functions, and so finds the numbers that a student
saw: what `plain_id`, `fingerprint` and `set_number` return is part of the stored format.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any


def plain_sheet(problems: dict[str, dict[str, Any]]) -> Callable[..., None]:
    """Stands in for `homework.answer_sheet`. It sees that a number and a unit are there, and no more."""
    import re

    from IPython.core.getipython import get_ipython
    from IPython.display import display

    def fault(form: str | list[str] | None, text: str) -> str:
        if form is None:
            return "This problem has no such part."
        if isinstance(form, list):
            squeezed = text.casefold().replace("×", "x").replace(" ", "")
            named = any(option.casefold().replace("×", "x").replace(" ", "") in squeezed for option in form)
            return "" if named else f"Type one of these: {', '.join(form)}."
        if not any(sign.isnumeric() for sign in text):
            return "It has no number."
        unit = re.search(r"[a-df-z'\"′″]", text.rpartition("=")[2].casefold())  # an e may be an exponent
        return f"It has no unit. Add one, such as {form}." if form and not unit and text != "0" else ""

    def record_answers(problem: str, /, **answers: object) -> None:
        given = {part: "" if answer in (None, ...) else str(answer) for part, answer in answers.items()}
        texts = {part: " ".join(text.split()) for part, text in given.items()}
        lines = [f"Recorded for {problem}:", *(f"{part} = {text}" for part, text in texts.items())]
        history = getattr(get_ipython(), "history_manager", None)
        ran = {"beamlib_ran": history.input_hist_raw[-1]} if history else {}
        display({"text/plain": "\n".join(lines)}, raw=True, metadata=ran)
        forms = problems.get(problem, {})
        for part, text in texts.items():
            if text and (why := fault(forms.get(part), text)):
                print(f"Fix {part}, or it will earn nothing. {why}")
        if blank := [part for part in forms if not texts.get(part)]:
            print(f"Not answered yet: {', '.join(blank)}.")
        print("Units are not checked here, as beamlib is not installed. Check them yourself, then save.")

    return record_answers


def plain_id(typed: object) -> str:
    """An ID without the differences that typing makes."""
    import unicodedata

    return " ".join(unicodedata.normalize("NFC", str(typed)).casefold().split()).lstrip("#")


def fingerprint(typed: object, salt: str) -> tuple[str, int, int]:
    """From an ID: its entry in the class list, the mask over its initials, and its seat if it is unlisted."""
    import hashlib

    digest = hashlib.pbkdf2_hmac("sha256", plain_id(typed).encode(), salt.encode(), 1000).hex()
    return digest[:12], int(digest[12:28], 16), int(digest[28:34], 16)


def set_number(seat: int, problem: int, sets: int) -> int:
    """Which set of numbers a seat gets. Seats that must share one problem's set differ in the next."""
    return (seat + problem * (seat // sets)) % sets


def open_assignment(names: dict[str, Any], packed: str) -> Callable[[int], None]:
    """Check the ID among the notebook's `names`, and return the function that shows a problem."""
    import base64
    import html
    import json
    import lzma

    from IPython.display import display

    content = json.loads(lzma.decompress(base64.b64decode(packed)))
    used = names.setdefault("_ids_used", {})  # kept when this cell runs again

    def say(text: str, warning: bool = True) -> None:
        sign, colour = ("⚠", "#b3261e") if warning else ("✓", "#17693a")
        style = f"border-left: 6px solid {colour}; padding: 0.5em 1em; font-size: 1.1em"
        page = f'<div style="{style}">{sign} {html.escape(text)}</div>'
        display({"text/plain": text, "text/html": page}, raw=True)

    def whose() -> tuple[str, int | None, str]:
        """The ID as typed, its seat, and what to tell the student."""
        typed = str(names.get("student_id") or "").strip()
        if not typed:
            where = "between the quotes in the first code cell"
            return typed, None, f"Type your {content['asked']} {where}, then run all the cells again."
        entry, mask, seat = fingerprint(typed, content["salt"])
        if entry in content["class"]:
            seat, masked = content["class"][entry]
            initials = (masked ^ mask).to_bytes(8, "big").decode(errors="ignore").strip()
            who = f"{typed} (initials {'. '.join(initials)}.)" if initials else typed
            return typed, seat, f"These are the numbers for {who}. If that is not you, correct the ID first."
        if plain_id(names.get("joined_late", "")) in ("yes", "y", "true"):
            return typed, seat, f"{typed} is not on the class list yet. Ask your instructor to add it."
        advice = (
            f'"{typed}" is not on the class list. Correct your {content["asked"]} in the first code cell, '
            'then run all the cells again. If it is right and you joined late, put joined_late = "yes" there.'
        )
        return typed, None, advice

    def show_problem(number: int) -> None:
        typed, seat, advice = whose()
        if seat is None:
            say(advice)
            return
        used.pop(typed, None)  # so that the latest comes last
        used[typed] = seat
        if earlier := [other for other in used if used[other] != seat]:
            say(f"You had other numbers as {earlier[-1]}. Your answers are kept: check that they fit these.")
        sets = content["problems"][number - 1]
        statement, svg, alt = sets[set_number(seat, number - 1, len(sets))]
        shown = {"text/plain": statement, "text/markdown": statement}
        display(shown, raw=True, metadata={"beamlib_ids": list(used)})
        if svg:
            source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
            picture = f'<img alt="{html.escape(alt)}" src="{source}">'
            display({"text/plain": alt, "text/html": picture}, raw=True)

    _, seat, advice = whose()
    say(advice, warning=seat is None)
    return show_problem
