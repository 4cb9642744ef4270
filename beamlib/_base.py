"""What every result shares: it cannot be changed, it explains a wrong call, and it can show itself."""

from __future__ import annotations

import inspect
import sys
import warnings
from collections.abc import Callable, Mapping
from difflib import get_close_matches
from functools import wraps
from types import FrameType, FunctionType
from typing import TYPE_CHECKING, Any, TypeVar, cast

from beamlib.units import ArgumentError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from beamlib.show.working import Steps

AnyFunction = TypeVar("AnyFunction", bound=Callable[..., Any])


def checked(function: AnyFunction) -> AnyFunction:
    """Make a misnamed, missing or extra argument raise an `ArgumentError` that lists the right ones.

    The arguments are looked at only after Python has refused them, so a good call costs next to nothing.
    The public methods and the constructor of a `Frozen` class are checked without being asked.
    """
    return formerly()(function)


def formerly(**names: str) -> Callable[[AnyFunction], AnyFunction]:
    """`checked`, for a function that also takes each argument old="new" under its old name."""

    def decorate(function: AnyFunction) -> AnyFunction:
        @wraps(function)
        def call(*args: Any, **options: Any) -> Any:
            try:
                return function(*args, **options)
            except TypeError:
                if not _fault(function, args, options):
                    raise  # the call was sound, and the error comes from further in
            options = {
                key if names.get(key) in options else names.get(key, key): x for key, x in options.items()
            }
            if fault := _fault(function, args, options):
                raise ArgumentError(fault)
            return function(*args, **options)

        vars(call)["checks_arguments"] = True
        return cast(AnyFunction, call)

    return decorate


def _fault(function: Callable[..., Any], args: tuple[Any, ...], options: Mapping[str, Any]) -> str | None:
    """What is wrong with a call, in words that name what the user typed, or None if nothing is."""
    signature = inspect.signature(function)
    try:
        signature.bind(*args, **options)
        return None
    except TypeError as refusal:
        cause = str(refusal)
    name, takes = function.__name__, [p.replace(annotation=p.empty) for p in signature.parameters.values()]
    if args and takes and takes[0].name in ("self", "cls"):
        owner = (args[0] if isinstance(args[0], type) else type(args[0])).__name__
        name, takes, args = owner if name.startswith("__") else f"{owner}.{name}", takes[1:], args[1:]
    named = [p.name for p in takes if p.kind in (p.POSITIONAL_OR_KEYWORD, p.KEYWORD_ONLY)]
    placed = [p.name for p in takes if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)]
    variable = {p.kind for p in takes if p.kind in (p.VAR_POSITIONAL, p.VAR_KEYWORD)}
    required = [p.name for p in takes if p.default is p.empty and p.kind not in variable]
    unknown = [key for key in options if key not in named and inspect.Parameter.VAR_KEYWORD not in variable]
    if unknown:
        alike = [key for key in named if key.lower() == unknown[0].lower()]
        guesses = alike or get_close_matches(unknown[0], named, 3)
        cause = f"has no argument called {unknown[0]}" + f" (did you mean {' or '.join(guesses)}?)" * bool(
            guesses
        )
    elif len(args) > len(placed) and inspect.Parameter.VAR_POSITIONAL not in variable:
        cause = f"was given too many values without names: {len(args)}, where it takes {len(placed)}"
    elif twice := [key for key in placed[: len(args)] if key in options]:
        cause = f"was given {twice[0]} twice"
    elif missing := [key for key in required if key not in (*placed[: len(args)], *options)]:
        cause = f"needs {' and '.join(missing)}"
    return f"{name} {cause}. Call it as {name}{inspect.Signature(takes)}."


def warn(message: str) -> None:
    """Give a warning that points at the user's own line, however deep in beamlib it arose."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith("beamlib."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def steps_of(result: object, **options: Any) -> Steps:
    """The working behind a result. `show` is imported late, to keep `import beamlib` light."""
    from beamlib.show.working import working

    return working(result, **options)


class Frozen:
    """An object that never changes, so that nothing computed from it can go stale."""

    def __init_subclass__(cls) -> None:
        for name, member in list(vars(cls).items()):
            if name.startswith("_") and name not in ("__init__", "__call__"):
                continue
            if isinstance(member, classmethod):
                setattr(cls, name, classmethod(checked(member.__func__)))
            elif isinstance(member, FunctionType) and "checks_arguments" not in vars(member):
                setattr(cls, name, checked(member))

    def _set(self, **fields: object) -> None:
        self.__dict__.update(fields)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"A {type(self).__name__} cannot be changed. Make a new one with that {name}.")

    def __delattr__(self, name: str) -> None:
        self.__setattr__(name, None)


class Shown(Frozen):
    """A result with a picture and working. `show` is imported late, to keep `import beamlib` light.

    A result whose picture or working has options overrides `plot` or `steps` to name and document them,
    and passes them on to `_drawn` or `_written`.
    """

    def plot(self) -> Figure:
        """Draw this result.

        Returns:
            A matplotlib Figure, to show, change or save.

        >>> import beamlib as bl
        >>> figure = bl.shape("S8x23").web_shear("10 kip").plot()
        """
        return self._drawn()

    def steps(self) -> Steps:
        """Write out the working, as it would be on paper.

        Returns:
            A page that is typeset in a notebook, and is plain text when printed.

        >>> import beamlib as bl
        >>> print(bl.shape("S8x23").web_shear("10 kip").steps())  # doctest: +ELLIPSIS
        Section properties
        ...
        The web carries 94.9% of V.
        """
        return self._written()

    def _drawn(self, **options: Any) -> Figure:
        from beamlib.show.figures import plot

        return plot(self, **options)

    def _written(self, **options: Any) -> Steps:
        return steps_of(self, **options)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        from beamlib.show.figures import has_picture

        shown: Any = self.plot() if has_picture(self) else self.steps()
        return shown._repr_mimebundle_()
