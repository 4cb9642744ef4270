"""The widget of one displayed exploration: its controls, readout and picture.

They are one widget, so that a value and the picture for it reach the browser in one message and cannot
disagree. The browser sends a control's next position only once the last is answered, and then only the
newest, so a fast drag leaves no backlog.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from html import escape
from io import BytesIO
from itertools import product
from threading import RLock
from typing import NamedTuple, Protocol

from PIL import Image

from beamlib.show.canvas import OK, OVER, WHITE, Painter, as_html
from beamlib.show.widgets._controls import Choice, Setting, Slider
from beamlib.show.widgets._live import Live, Prepared, Record

_MOST_FRAMES = 64  # that are drawn for a page with no Python
_COLOURS = 64  # in each of them
_FEWEST_STOPS = {Slider: 3, Choice: 8}


class Still(NamedTuple):
    """One frame: the picture, its size in CSS pixels and the words that go with it."""

    png: bytes
    width: float
    height: float
    alt: str
    text: str
    readout: str = ""
    verdict: str = ""
    reason: str = ""
    holds: bool = False  # whether it has axes that hold still


class Explored(Protocol):
    """What a dashboard needs of its exploration."""

    _controls: dict[str, Slider | Choice]
    _settings: dict[str, Setting]
    _lock: RLock

    def _move(self, settings: dict[str, Setting]) -> None: ...
    def _frame(self, settings: dict[str, Setting], painter: Painter) -> Still: ...
    def _fit(self) -> None: ...
    def _forget(self, dashboard: Dashboard) -> None: ...


class Dashboard(Live):
    script = "sliders"

    def __init__(self, exploration: Explored, still: Still) -> None:
        self.exploration = exploration
        self._prepared: Prepared | None = None
        controls = [_control(name, control) for name, control in exploration._controls.items()]
        super().__init__({"controls": controls}, self._showing(still))

    def show(self, still: Still) -> None:
        """Show a frame, and bring each control to the setting that made it."""
        self._prepared = None
        self.update(**self._showing(still))

    def _showing(self, still: Still) -> Record:
        controls, settings = self.exploration._controls, self.exploration._settings
        return {
            "places": {name: controls[name]._place(setting) for name, setting in settings.items()},
            "values": {name: setting.text for name, setting in settings.items()},
            "frame": _frame_record(still),
        }

    def receive(self, request: Record) -> None:
        with self.exploration._lock:
            super().receive(request)

    def respond(self, request: Record) -> None:
        controls = self.exploration._controls
        match request:
            case {"action": "move", "places": places}:
                self.exploration._move({name: controls[name]._stop(place) for name, place in places.items()})
            case {"action": "type", "name": name, "text": text} if isinstance(
                slider := controls[name], Slider
            ):
                self.exploration._move({name: slider._typed(text)})
            case {"action": "fit"}:
                self.exploration._fit()
            case _:
                super().respond(request)

    def prepare(self, solutions: bool) -> Prepared:
        """The frames take seconds to draw, and are the same with solutions as without."""
        self._prepared = self._prepared or self._every_frame()
        return self._prepared

    def _every_frame(self) -> Prepared:
        """A frame for every setting of the controls, thinned to a number that a page can hold."""
        controls, here = self.exploration._controls, self.state["places"]
        kept = _thinned(controls, here)
        start = {name: places.index(here[name]) for name, places in kept.items()}
        corners = product(*(range(len(places)) for places in kept.values()))
        painter, frames = Painter(), {}
        # Outwards from the start, so that the axes widen as they would under the hand.
        for corner in sorted(corners, key=lambda corner: math.dist(corner, list(start.values()))):
            settings = {
                name: controls[name]._stop(kept[name][i]) for name, i in zip(kept, corner, strict=True)
            }
            still = self.exploration._frame(settings, painter)
            small = still._replace(png=_as_webp(still.png), holds=False)
            frames[",".join(map(str, corner))] = _frame_record(small)
        listed = [
            control | {"stops": [control["stops"][place] for place in kept[control["name"]]]}
            for control in self.question["controls"]
        ]
        values = {control["name"]: control["stops"][start[control["name"]]] for control in listed}
        state = {"places": start, "values": values, "frame": next(iter(frames.values()))}
        numbers = {name: [controls[name]._keys[place] for place in places] for name, places in kept.items()}
        return Prepared({"controls": listed}, state, {"frames": frames, "numbers": numbers})

    def close(self) -> None:
        if self.comm is not None:
            self.exploration._forget(self)
        super().close()


def _control(name: str, control: Slider | Choice) -> Record:
    label = control._label or _label_for(name)
    return {
        "name": name,
        "html": as_html(label),
        "spoken": re.sub(r"[*{}]", "", label).replace("_", " "),
        "slides": isinstance(control, Slider),
        "unit": control._unit_text if isinstance(control, Slider) else "",
        "stops": control._texts,
    }


def _label_for(name: str) -> str:
    """`t_w` reads as a symbol with a subscript, and `nail_spacing` as two words."""
    symbol, _, subscript = name.partition("_")
    if len(symbol) == 1:
        return f"*{symbol}*_{{{subscript}}}" if subscript else f"*{symbol}*"
    return name.replace("_", " ")


def _thinned(controls: Mapping[str, Slider | Choice], here: Mapping[str, int]) -> dict[str, list[int]]:
    """The places to keep on each control: both ends, and every so many from where it is now."""
    strides = dict.fromkeys(controls, 1)
    while True:
        kept = {}
        for name, control in controls.items():
            count, stride = len(control._keys), strides[name]
            kept[name] = sorted({0, *range(here[name] % stride, count, stride), count - 1})
        spare = [name for name in kept if len(kept[name]) > _FEWEST_STOPS[type(controls[name])]]
        if not spare or math.prod(map(len, kept.values())) <= _MOST_FRAMES:
            return kept
        longest = max(spare, key=lambda name: len(kept[name]))
        strides[longest] += 1 + strides[longest] // 10


def _as_webp(png: bytes) -> bytes:
    """The picture at half the size of a compact PNG. Frames are most of a site's bulk."""
    picture, file = Image.open(BytesIO(png)).convert("RGB"), BytesIO()
    few = picture.quantize(_COLOURS, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    few.save(file, "webp", lossless=True, method=1, quality=25)
    return file.getvalue()


def _frame_record(still: Still) -> Record:
    size = {"width": round(still.width), "height": round(still.height)}
    return {"picture": still.png, **size, "alt": still.alt, "readout": _readout(still), "holds": still.holds}


def _readout(still: Still) -> str:
    words = escape(still.reason) or as_html(still.readout)
    row = f'<span style="max-height:2.3em;overflow:hidden">{words}</span>'
    if not still.verdict:
        return row
    colour, sign = (OK, "✓") if still.verdict == "OK" else (OVER, "✗")
    badge = f"background:{colour};color:{WHITE};padding:3px 8px;margin-right:8px;border-radius:4px"
    return f'<b style="{badge};white-space:nowrap">{sign} {still.verdict}</b>{row}'
