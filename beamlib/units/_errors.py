"""The exceptions that beamlib raises on purpose."""

import pint


class InputError(ValueError):
    """Input that cannot be used. The message names the argument, the cause and the fix.

    It is a `ValueError`. A notebook shows the message alone, with no traceback.

    Args:
        *args: The message, in full sentences.

    >>> import beamlib as bl
    >>> try:
    ...     bl.Circle(d="5 kN")
    ... except bl.InputError as error:
    ...     print(error)
    Cannot use "5 kN" for d: it is a force. Give a length, such as "150 mm" or "5.5 in".
    """

    def _render_traceback_(self) -> list[str]:
        """In a notebook, show the message alone: the library's own frames tell a student nothing."""
        return [f"InputError: {self}"]


class ArgumentError(InputError, TypeError):
    """An argument that is misnamed, missing or one too many. It is Python's own error for that as well."""


class UnitError(InputError, pint.DimensionalityError):
    """Units that do not agree. It is pint's own error as well, since pint and NumPy catch that."""

    __str__, __reduce__ = ValueError.__str__, ValueError.__reduce__

    def __init__(self, message: str) -> None:
        ValueError.__init__(self, message)


def unreadable(given: object, cause: object) -> InputError:
    """The refusal of something that should have been a quantity."""
    return InputError(
        f'Cannot read {quoted(given)}: {cause}. Write a number and a unit, such as "450 lb" or "2.5 m".'
    )


def quoted(given: object) -> str:
    """What someone typed, short enough for a message."""
    try:
        shown = " ".join(str(given).split())
    except ValueError:  # an integer too long for Python to print
        shown = "that number"
    shown = shown if len(shown) <= 40 else shown[:37] + "..."
    return f'"{shown}"' if isinstance(given, str) else shown
