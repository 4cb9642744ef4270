"""Saying what went wrong, as surely as the evidence allows."""

from collections.abc import Sequence

from beamlib.homework import _mistakes as kinds
from beamlib.homework._diagnosis._dossier import Dossier, named, stem, tree
from beamlib.homework._diagnosis._evidence import Explanation
from beamlib.homework._diagnosis._places import Slip
from beamlib.homework._scheme import Step

_SURE, _LIKELY, _POSSIBLE = 0.85, 0.7, 0.6  # the chance that what is said holds the real slip
_WORTH_LISTING = 0.8  # several explanations take long to check, so one of them should be the real one
_RIVAL = 0.2  # another explanation is told too, if it has this share of the best one's chance
GUESS = "This is only a guess, from the figures that you typed."
_FIRST_MOMENT = "Check the area, and its lever arm from its own centroid to the neutral axis."


def explained(
    dossier: Dossier,
    part: Step,
    explanations: Sequence[Explanation],
    wrong: Sequence[str],
    unchecked: Sequence[str],
) -> tuple[str, str] | None:
    """The kind of the likeliest slip and a message, or None if the evidence is too weak to name one.

    `wrong` and `unchecked` are the earlier parts behind this one that were answered wrongly, or not at all.
    """
    told = [each for each in explanations[:3] if each.chance >= _RIVAL * explanations[0].chance]
    chance = sum(each.chance for each in told)
    if chance < (_WORTH_LISTING if len(told) > 1 else _POSSIBLE):
        return None
    told.sort(key=lambda each: not _foreseen_here(each, part))
    best, *rivals = (_story(dossier, part, each, wrong, len(told) == 1) for each in told)
    if rivals:
        opening = "More than one slip gives this number. It may be this: "
    elif chance < _LIKELY:
        opening = f"{GUESS} "
    else:
        opening = "" if chance >= _SURE else "This is probably what happened. "
    kind = " and ".join(dict.fromkeys(slip.kind for slip in told[0].slips))
    suspected = [name for name in unchecked if any(slip.step == name for each in told for slip in each.slips)]
    advice = f" Check {listed(suspected)} next." if suspected else ""
    return kind, " Or this: ".join([opening + best, *rivals]) + advice


def _foreseen_here(explanation: Explanation, part: Step) -> bool:
    (slip, *others) = explanation.slips
    return not others and slip.step == part.name and any(slip.words == each.message for each in part.methods)


def _story(dossier: Dossier, part: Step, explanation: Explanation, wrong: Sequence[str], advise: bool) -> str:
    first, *second = (
        _told(dossier, part, slip, advise and len(explanation.slips) == 1) for slip in explanation.slips
    )
    story = f"There seem to be two slips. (1) {first} (2) {second[0]}" if second else first
    return (
        f"{story} An error is also carried forward from your {listed(wrong)}."
        if explanation.carried
        else story
    )


def _told(dossier: Dossier, part: Step, slip: Slip, alone: bool) -> str:
    """One slip: where it is and what it is, and what to do about it if it is the only one to be told."""
    step = dossier.steps[slip.step]
    particular = slip.foreseen and slip.words not in kinds.MESSAGES.values()  # written for this very part
    twin = f" It is as if {_words(dossier, slip.twin)}." if slip.twin and alone and not particular else ""
    later = list(dict.fromkeys(edit.site[0] for edit in slip.edits))[1:]
    if slip.foreseen:
        twin += f" The same slip comes again in {listed(later)}." if later else ""
        source = step.name if step.asked else _line(dossier, step)
        return f"An error is carried forward from {source}. " * (step is not part) + slip.words + twin
    if later:
        where = "All through the working,"
    elif step is part:
        where = f"In {dossier.written(named(step.name))},"
    elif step.asked:
        where = f"An error is carried forward from {step.name}, where"
    else:
        where = f"On the way, in {_line(dossier, step)},"
    advice = kinds.ADVICE.get(slip.kind, "")
    if stem(step.name) == "Q" and slip.kind not in kinds.IN_UNITS:
        advice = _FIRST_MOMENT
    return f"{where} {_words(dossier, slip)}.{twin} {advice if alone else ''}".rstrip()


def _words(dossier: Dossier, slip: Slip) -> str:
    words = slip.words.format(*map(dossier.called, slip.terms))
    spoils_arm = slip.arm and slip.kind not in (*kinds.IN_UNITS, kinds.FACTOR_LEFT_OUT)
    return f"the lever arm is wrong: {words}" if spoils_arm else words


def _line(dossier: Dossier, step: Step) -> str:
    """A step that the student was not asked for, and may have no name for."""
    called, symbol = dossier.called(named(step.name)), dossier.written(named(step.name))
    return called if called != symbol or not step.continuous else f"{symbol} = {dossier.written(tree(step))}"


def listed(names: Sequence[str]) -> str:
    """Names as a sentence lists them: a, b and c."""
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
