"""The labels of a sketch: a value as it was typed, or a symbol in its place."""

from beamlib.units import Given, Kind, kinds, read


def as_typed(value: Given, kind: Kind, name: str) -> tuple[float, str]:
    """The positive argument called `name` in SI units, and as a label in its own."""
    size, system = read(value, kind, name, positive=True)
    return size, system.text(size, kind)


def in_letters(value: float, kind: Kind) -> str:
    """The label for a load of 1 N or 1 N/m, or for a span of 1 m or a simple fraction of it."""
    letter = {kinds.FORCE: "*P*", kinds.LINE_LOAD: "*w*", kinds.SPAN: "*L*"}[kind]
    return letter if value == 1 else f"{letter}/{1 / value:g}"
