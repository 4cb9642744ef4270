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

from beamlib._base import Shown
from beamlib.show.canvas import (
    CSS_DPI,
    OVER,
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
from beamlib.units import InputError

__all__ = ["Choice", "Exploration", "Slider", "explore"]


def explore(function: Callable[..., Any], /, **arguments: Any) -> Exploration:
    """Show what `function` returns, with a control for each of its arguments.

    An argument is a `Slider`, a `Choice` (or just a list or dict), or a constant. The function returns a
    beam, envelope, section, stress profile, joint or check, a tuple of them, or anything else with `.plot()`.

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

    def set(self, /, **values: Any) -> None:
        """Move controls, as in `live.set(a="3 m")`."""
        for name in values.keys() - self._controls.keys():
            raise InputError(f"There is no control called {name}. Choose from: {', '.join(self._controls)}.")
        self._move({name: self._controls[name]._setting(given, name) for name, given in values.items()})

    def _move(self, settings: dict[str, Setting]) -> None:
        with self._lock:
            self._settings |= settings
            try:
                values = {name: setting.value for name, setting in self._settings.items()}
                self._result = self._function(**self._constants, **values)
                self._still = self._picture(self._result)
            except _NoPicture as cause:
                self._refuse("Error", str(cause))
                raise InputError(str(cause)) from None
            except InputError as cause:
                self._refuse("Not possible", str(cause))
            except Exception as cause:
                self._refuse("Error", f"{type(cause).__name__}: {cause}")
                raise
            finally:
                for dashboard in self._dashboards:
                    dashboard.show(self._still, self._settings)

    def _picture(self, result: object) -> Still:
        drawing = _drawing(result)
        if isinstance(drawing, Scene):
            png = quick_png(self._painter.paint(drawing))
            verdict = {None: "", True: "OK", False: "Over the limit"}[drawing.ok]
            words = (drawing.alt, repr(drawing), drawing.readout, verdict)
            return Still(
                png, drawing.width, drawing.height, *words, holds=any(panel.hold for panel in drawing.panels)
            )
        png = quick_png(pixels(drawing))
        if drawing.canvas.manager:  # pyplot would keep every frame's figure
            sys.modules["matplotlib.pyplot"].close(drawing)
        width, height = drawing.get_size_inches() * CSS_DPI
        return Still(png, width, height, "A figure that follows the controls", repr(drawing))

    def _refuse(self, verdict: str, reason: str) -> None:
        """Put the reason where the picture was, so that no stale number stays on show."""
        width, height = self._still.width, self._still.height
        words = literal(textwrap.fill(reason, int(width / 10), max_lines=max(1, int(height / 22))))
        notice = sketch([Text((width / 2, height / 2), words, OVER, size=16)], height, reason, width=width)
        self._result = None
        self._still = Still(
            quick_png(Painter().paint(notice)), width, height, reason, reason, "", verdict, reason
        )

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
            dashboard = Dashboard(self)
            dashboard.show(self._still, self._settings)
            self._dashboards.append(dashboard)
            still = self._still
            data, metadata = bundle(
                compact_png(Image.open(BytesIO(still.png))), still.width, still.alt, repr(self)
            )
        return data | dashboard.view(), metadata

    def __repr__(self) -> str:
        settings = ", ".join(f"{name} = {setting.text}" for name, setting in self._settings.items())
        still = self._still
        return "\n".join(filter(None, (settings, still.text, still.verdict)))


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
