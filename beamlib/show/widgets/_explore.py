"""`explore`: a function, its controls, and a picture that follows them."""

from __future__ import annotations

import inspect
import sys
import textwrap
from collections.abc import Callable
from io import BytesIO
from threading import RLock
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from PIL import Image

from beamlib._base import Shown, checked
from beamlib.show.canvas import (
    CSS_DPI,
    INK,
    OVER,
    WHITE,
    WIDTH,
    Painter,
    Scene,
    Text,
    bundle,
    compact_png,
    literal,
    pixels,
    quick_png,
    sketch,
    stacked,
    untouched_scene,
)
from beamlib.show.figures import has_picture, picture
from beamlib.show.widgets._controls import Choice, Setting, Slider, control_for
from beamlib.show.widgets._dashboard import Dashboard, Still
from beamlib.show.widgets._live import still_notice
from beamlib.units import InputError

__all__ = ["Choice", "Exploration", "Slider", "explore"]

_NOTICE_HEIGHT = 28


@checked
def explore(function: Callable[..., Any], /, **arguments: Any) -> Exploration:
    """Show what `function` returns, with a control for each of its arguments.

    The axes hold still while a control moves, and widen only when they must. A setting for which the function
    raises `InputError` shows the reason in place of the picture.

    Args:
        function: Builds what to show: a beam, envelope, section, stress profile, joint or check, a tuple of
            them, a matplotlib Figure, or anything else with `.plot()`.
        **arguments: One for each argument of `function`, by name: a `Slider`, a `Choice` (or just a list or
            dict), or a constant.

    Returns:
        The exploration. Put it on the last line of a cell to see it. It has `.set()`, `.result`, `.png`,
        `.stops` and `.frame()`.

    >>> import beamlib as bl
    >>> def beam(a):
    ...     return bl.Beam.simple("10 m", bl.PointLoad("20 kN", at=a))
    >>> live = bl.explore(beam, a=bl.Slider("0 m", "10 m", value="5 m", step="0.1 m"))
    >>> live.set(a="3 m")
    >>> live.result.moment.peak.value
    42 kN·m
    """
    if not callable(function):
        raise InputError(
            "explore needs a function that builds the thing to show. "
            'Write, for example, bl.explore(lambda d: bl.Circle(d=d), d=bl.Slider("50 mm", "200 mm")).'
        )
    try:
        inspect.signature(function).bind(**arguments)
    except TypeError as cause:
        raise InputError(
            f"The controls do not match the function ({cause}). Give one for each argument, by name."
        ) from None
    return Exploration(function, arguments)


class Exploration:
    """What `explore` returns. Name it on the last line of a cell to see it."""

    def __init__(self, function: Callable[..., Any], arguments: dict[str, Any]) -> None:
        controls = {name: control_for(given, name) for name, given in arguments.items()}
        self._function = function
        self._constants = {name: arguments[name] for name, control in controls.items() if control is None}
        self._controls = {name: control for name, control in controls.items() if control is not None}
        self._settings = {name: control._start for name, control in self._controls.items()}
        self._dashboards: list[Dashboard] = []
        self._lock = RLock()  # a kernel may serve sliders on one thread while it runs cells on another
        self._painter = Painter()
        self._result: Any = None
        self._still = Still(b"", WIDTH, 120, "", "")
        self._move({})

    @property
    def result(self) -> Any:
        """What the function returned for the present settings, or None if they are impossible."""
        return self._result

    @property
    def png(self) -> bytes:
        """The present picture, as the bytes of a PNG file."""
        return self._still.png

    @property
    def stops(self) -> dict[str, list[str]]:
        """The positions of each control, in words that `set` and `frame` take.

        >>> from beamlib import Circle
        >>> explore(Circle, d=Slider("50 mm", "70 mm", step="10 mm")).stops
        {'d': ['50 mm', '60 mm', '70 mm']}
        """
        return {name: list(control._texts) for name, control in self._controls.items()}

    def set(self, /, **values: Any) -> None:
        """Move controls, as in `live.set(a="3 m")`.

        Args:
            **values: For a slider, any value in its range. For a menu, one of its things or the name of one.

        >>> from beamlib import Circle
        >>> live = explore(Circle, d=Slider("50 mm", "70 mm"))
        >>> live.set(d="64 mm")
        >>> live.result.depth
        64 mm
        """
        self._move(self._read(values))

    def frame(self, /, **values: Any) -> bytes:
        """Draw the picture for any setting, without moving the controls.

        Args:
            **values: As for `set`. A control that is left out keeps its present setting.

        Returns:
            The bytes of a PNG file, with the axes fitted to this picture.

        >>> from beamlib import Circle
        >>> explore(Circle, d=Slider("50 mm", "70 mm")).frame(d="2.5 in")[1:4]
        b'PNG'
        """
        return self._frame(self._settings | self._read(values), Painter()).png

    def _read(self, values: dict[str, Any]) -> dict[str, Setting]:
        for name in values.keys() - self._controls.keys():
            raise InputError(f"There is no control called {name}. Choose from: {', '.join(self._controls)}.")
        return {name: self._controls[name]._setting(given, name) for name, given in values.items()}

    def _move(self, settings: dict[str, Setting]) -> None:
        with self._lock:
            self._settings |= settings
            try:
                self._result, self._still = self._worked_out(self._settings, self._painter)
            except _NoPicture as cause:
                self._result, self._still = None, self._refusal("Error", str(cause))
                raise InputError(str(cause)) from None
            except Exception as cause:
                self._result, self._still = None, self._refusal("Error", f"{type(cause).__name__}: {cause}")
                raise
            finally:
                for dashboard in self._dashboards:
                    dashboard.show(self._still)

    def _frame(self, settings: dict[str, Setting], painter: Painter) -> Still:
        return self._worked_out(settings, painter)[1]

    def _worked_out(self, settings: dict[str, Setting], painter: Painter) -> tuple[Any, Still]:
        try:
            values = {name: setting.value for name, setting in settings.items()}
            result = self._function(**self._constants, **values)
            return result, _still_of(result, painter)
        except InputError as cause:
            return None, self._refusal("Not possible", str(cause))

    def _refusal(self, verdict: str, reason: str) -> Still:
        """The reason, to go where the picture was, so that no stale number stays on show."""
        width, height = self._still.width, self._still.height
        words = literal(textwrap.fill(reason, int(width / 10), max_lines=max(1, int(height / 22))))
        notice = sketch([Text((width / 2, height / 2), words, OVER, size=16)], height, reason, width=width)
        return Still(quick_png(Painter().paint(notice)), width, height, reason, reason, "", verdict, reason)

    def _fit(self) -> None:
        """Forget how far the axes have widened."""
        with self._lock:
            self._painter = Painter()
            self._move({})

    def _forget(self, dashboard: Dashboard) -> None:
        with self._lock:
            self._dashboards.remove(dashboard)
            self._painter.release()

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> Any:
        """The widgets, and for a notebook opened without a kernel the picture and its key numbers."""
        with self._lock:
            still = self._still
            dashboard = Dashboard(self, still)
            self._dashboards.append(dashboard)
            moved = (
                "sliders" if any(isinstance(each, Slider) for each in self._controls.values()) else "menus"
            )
            notice = still_notice(f"use its {moved}")
            png = _under_notice(still, notice)
            return dashboard.output(bundle(png, still.width, f"{still.alt} {notice}", repr(self)))

    def __repr__(self) -> str:
        settings = ", ".join(f"{name} = {setting.text}" for name, setting in self._settings.items())
        still = self._still
        return "\n".join(filter(None, (settings, still.text, still.verdict)))


def _still_of(result: object, painter: Painter) -> Still:
    drawing = _drawing(result)
    if isinstance(drawing, Scene):
        png = quick_png(painter.paint(drawing))
        verdict = {None: "", True: "OK", False: "Over the limit"}[drawing.ok]
        words = (drawing.alt, repr(drawing), drawing.readout, verdict)
        return Still(
            png, drawing.width, drawing.height, *words, holds=any(each.hold for each in drawing.panels)
        )
    png = quick_png(pixels(drawing))
    if drawing.canvas.manager:  # pyplot would keep every frame's figure
        sys.modules["matplotlib.pyplot"].close(drawing)
    width, height = drawing.get_size_inches() * CSS_DPI
    return Still(png, width, height, "A figure that follows the controls", repr(drawing))


def _under_notice(still: Still, notice: str) -> bytes:
    """The picture with a line of words above it, since a saved output shows either a picture or words."""
    picture = Image.open(BytesIO(still.png))
    words = Text((still.width / 2, _NOTICE_HEIGHT / 2), f"*{notice}*", INK)
    strip = Image.fromarray(Painter().paint(sketch([words], _NOTICE_HEIGHT, notice, width=still.width)))
    strip = strip.resize((picture.width, round(strip.height * picture.width / strip.width)))
    whole = Image.new("RGB", (picture.width, strip.height + picture.height), WHITE)
    whole.paste(strip)
    whole.paste(picture, (0, strip.height))
    return compact_png(whole)


class _NoPicture(Exception):
    """A fault in the function itself, which no move of a slider can mend."""


def _drawing(result: Any) -> Scene | Figure:
    if has_picture(result):
        return picture(result)
    if isinstance(result, Figure):
        return untouched_scene(result) or result
    if isinstance(result, Axes):
        return _drawing(result.figure)
    if isinstance(result, tuple | list) and result:
        parts = [_drawing(part) for part in result]
        scenes = [part for part in parts if isinstance(part, Scene)]
        if len(scenes) == len(parts):
            return stacked(scenes)
    elif hasattr(result, "plot") and not isinstance(result, Shown):
        return _drawing(result.plot())
    returned = "nothing" if result is None else f"a {type(result).__name__}"
    raise _NoPicture(
        f"The function returned {returned}, which explore cannot draw. "
        "End it with `return` and a beam, envelope, section, stress profile, joint or check."
    )
