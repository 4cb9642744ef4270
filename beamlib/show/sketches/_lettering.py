"""Beams of unit length under unit loads, drawn in symbols for a derivation."""

from beamlib.units import Kind, kinds


def in_letters(value: float, kind: Kind) -> str:
    """The label for a load of 1 N or 1 N/m, or for the whole or a half of a span of 1 m."""
    letter = {kinds.FORCE: "*P*", kinds.LINE_LOAD: "*w*", kinds.SPAN: "*L*"}[kind]
    return letter if value == 1 else f"{letter}/{1 / value:g}"
