"""Marking a drawing of V and M.

A drawing is text by name. For the second segment of M the names are "M2 start", "M2 end" and "M2 shape" and,
if V crosses zero in it, "M2 peak1 x" and "M2 peak1 value".
"""

from collections.abc import Iterator, Mapping

from beamlib.homework._answers import is_blank, keyed
from beamlib.homework._marking import Mark, Status
from beamlib.homework._scheme import TOLERANCE
from beamlib.homework._trainer._links import Chain, Fault, Link, shape_rule
from beamlib.homework._trainer._segments import KINDS, Segment, shape_for
from beamlib.units import InputError, Kind, kinds, read

SIDES = ("start", "end")
PEAK_RULE = (
    "M peaks where V is zero. Find that x, then add the area under V up to it to M at the segment's start."
)
_FLOOR = 0.002  # of a diagram's greatest value: how closely a value at or near zero must be met
_FOLLOWS = Fault("", "This follows from an earlier mistake.")
_FOLLOWS_V = Fault("", "This is right for your own V, but that has a mistake.")
_PEAK_KINDS = {"x": "peak misplaced", "value": "wrong peak"}
_UPSIDE_DOWN = {
    "V": "Every sign is reversed. Here V is positive when the forces to the left of the cut add up upwards.",
    "M": "Every sign is reversed. Here sagging is positive and goes above the axis, unlike in some books.",
}


def reach(value: float, size: float) -> float:
    """How far from `value` an answer may be, in a diagram whose greatest value is `size`."""
    return max(TOLERANCE * abs(value), _FLOOR * size)


def near(given: float, value: float, size: float) -> bool:
    return abs(given - value) <= reach(value, size) * (1 + 1e-9)


def kind_in(name: str) -> Kind:
    return kinds.SPAN if name.endswith(" x") else KINDS[name[0]]


def peak_slips(segment: Segment, t: float) -> dict[str, list[tuple[float, Fault]]]:
    """The wrong positions and the wrong values that are usual for a peak."""
    start, length, first, area = segment.start, segment.length, segment.M[0], segment.area(t)
    places = [
        (t * length, "That is measured from the start of the segment. Give x from the left end of the beam."),
        (start + length / 2, "That is the middle of the segment, where V is not zero."),
        (start + (1 - t) * length, "That measures the distance to V = 0 from the wrong end of the segment."),
    ]
    values = [
        (area, "That is the area alone."),
        (first + segment.V[0] * t * length, "That takes the area as a rectangle."),
        (first + segment.V[0] * t * length / 2, "That takes the area as a triangle, but V is curved."),
        (first - area, "That gives the area the wrong sign."),
    ]
    slips = {"x": places, "value": values}
    return {part: [(y, Fault(kind, words)) for y, words in slips[part]] for part, kind in _PEAK_KINDS.items()}


class Judgement:
    """The `marks` for each diagram that has been begun. If `bare`, a plain number is in its axis's unit."""

    def __init__(self, chain: Chain, drawing: Mapping[str, str], *, bare: bool = False) -> None:
        self.chain, self.drawing, self.bare = chain, drawing, bare
        self.marks: dict[str, Mark] = {}
        self.given: dict[str, float] = {}
        self.own = chain.segments  # with the student's V in place of the right one, once that has been read
        self.flipped = False  # whether the diagram last marked is upside down
        begun = {name[0] for name, text in drawing.items() if not is_blank(text)}
        if "V" in begun:
            self._diagram("V")
            self.own = [self._own_segment(n, segment) for n, segment in enumerate(chain.segments, 1)]
        if "M" in begun:
            self._diagram("M")
            for n, (segment, own) in enumerate(zip(chain.segments, self.own, strict=True), 1):
                for j, t in enumerate(own.crossings()):
                    self._peak(n, j, t, segment, own)

    def _say(self, name: str, status: Status, fault: Fault, rule: str = "") -> None:
        message = f"{fault.words} {rule}".strip()
        self.marks[name] = Mark(name, self.drawing.get(name, ""), status, fault.kind, message)

    def _read(self, name: str) -> float | None:
        """The value in SI. If there is none, the mark says why."""
        text, kind = self.drawing.get(name, ""), kind_in(name)
        unit = keyed(self.chain.layout.system.label(kind))
        if is_blank(text):
            self._say(name, "blank", Fault("", "Not drawn yet."))
            return None
        try:
            self.given[name] = read(
                f"{text} {unit}" if self.bare and text[-1] in "0123456789." else text, kind, name
            )[0]
        except InputError:
            wanted = f"a number in {unit}, or a number and its unit" if self.bare else f'it as "... {unit}"'
            self._say(
                name, "unreadable", Fault("unreadable", f"Cannot read that as {kind.name}. Type {wanted}.")
            )
        return self.given.get(name)

    def _astray(self) -> bool:
        return any(mark.status == "mistake" for mark in self.marks.values())

    def _own_segment(self, n: int, segment: Segment) -> Segment:
        """A segment with the student's V, unless all of V is right or this part is not yet drawn."""
        if not self._astray() or not all(f"V{n} {side}" in self.given for side in SIDES):
            return segment
        way = {"hump": 1, "dip": -1}.get(self.drawing.get(f"V{n} shape", ""), 0)
        V = self.given[f"V{n} start"], self.given[f"V{n} end"]
        return segment._replace(V=V, bulge=way * abs(segment.bulge))

    def _diagram(self, letter: str) -> None:
        chain = self.chain
        names = [f"{letter}{n} {side}" for n in range(1, len(chain.segments) + 1) for side in SIDES]
        given, right = [self._read(name) for name in names], chain.values(letter)
        flipped = self.flipped = self._is_flipped(letter, given, right)
        before, sound = 0.0, True
        for k, (name, value) in enumerate(zip(names, given, strict=True)):
            segment, own = chain.segments[k // 2], self.own[k // 2]
            link = chain.along(letter, segment) if k % 2 else chain.jump(letter, segment.start)
            if value is None:
                before += link.change
                continue
            own_link = chain.along(letter, own) if k % 2 and own is not segment else link
            landing = chain.landing(letter, segment.end) if k % 2 else None
            if self._is_right(letter, value, right[k], before + link.change if sound else None):
                self._say(name, "correct", Fault(""))
            elif flipped:
                self._say(name, *self._flip(letter))
            else:
                self._wrong(name, value, before, link, own_link, landing)
            before, sound = value, self.marks[name].status == "correct"
        for n, (segment, own) in enumerate(zip(chain.segments, self.own, strict=True), 1):
            self._shape(f"{letter}{n} shape", segment, own, flipped)

    def _is_right(self, letter: str, value: float, right: float, from_last: float | None) -> bool:
        """Rounding adds up, so a little more is allowed to a value that follows from an accepted one."""
        size = self.chain.sizes[letter]
        follows = from_last is not None and near(value, from_last, size)
        return near(value, right, size) or (follows and abs(value - right) <= TOLERANCE * size)

    def _is_flipped(self, letter: str, given: list[float | None], right: list[float]) -> bool:
        """Whether the whole diagram is upside down, where one reversed jump or slope would not explain it."""
        size = self.chain.sizes[letter]
        moves = sum(not near(a, b, size) for a, b in zip([0.0, *right], right, strict=False))
        pairs = zip(given, right, strict=True)
        opposite = all(value is not None and near(value, -true, size) for value, true in pairs)
        bent_back = any(
            {self.drawing.get(f"{letter}{n} shape"), *segment.shapes(letter)} == {"hump", "dip"}
            for n, segment in enumerate(self.chain.segments, 1)
        )
        return opposite and moves + bent_back > 1

    def _flip(self, letter: str) -> tuple[Status, Fault]:
        """An upside-down diagram is one mistake, and an M that follows an upside-down V is no second one."""
        if any(mark.kind == "upside down" for mark in self.marks.values()):
            return "carried", _FOLLOWS
        return "mistake", Fault("upside down", _UPSIDE_DOWN[letter])

    def _wrong(
        self, name: str, value: float, before: float, link: Link, own: Link, landing: Fault | None
    ) -> None:
        letter, size, length = name[0], self.chain.sizes[name[0]], self.chain.layout.length
        last = landing is not None and landing.kind == "not closed"
        held = last and self.chain.supplies(letter, length)
        if near(value, before + link.change, size) or near(value, before + own.change, size):
            cause = _FOLLOWS if near(value, before + link.change, size) else _FOLLOWS_V
            if landing and not held:
                cause = Fault(landing.kind, f"{landing.words} The cause is the earlier mistake.")
            return self._say(name, "carried", cause)
        slips = [*own.slips, *(slip for slip in link.slips if own is link or slip[1] != link.backwards)]
        fault = next((fault for change, fault in slips if near(value, before + change, size)), None)
        if fault is None and last and near(value, 0.0, size):
            early = Fault("missing jump", f"{letter} reaches zero by a jump at the very end, not before it.")
            return self._say(name, "mistake", early, self.chain.jump(letter, length).rule)
        if fault is None and own.backwards and (value - before) * own.change < 0:
            fault = own.backwards
        return self._say(name, "mistake", fault or landing or own.otherwise, link.rule)

    def _shape(self, name: str, segment: Segment, own: Segment, flipped: bool) -> None:
        letter, drawn = name[0], self.drawing.get(name, "")
        right, rule = segment.shapes(letter), shape_rule(letter, segment)
        fall = 0.0 if near(own.V[0], own.V[1], self.chain.sizes["V"]) else own.V[0] - own.V[1]
        if not drawn:
            self._say(name, "blank", Fault("", "Not drawn yet."))
        elif drawn in right:
            self._say(name, "correct", Fault("curves both ways", rule) if len(right) > 1 else Fault(""))
        elif flipped and "straight" not in (drawn, *right):
            self._say(name, *self._flip(letter))
        elif letter == "M" and own.V != segment.V and drawn == shape_for(fall):
            self._say(name, "carried", _FOLLOWS_V)
        elif drawn == "straight":
            self._say(
                name, "mistake", Fault("must curve", f"{letter} is straight where it must curve."), rule
            )
        elif right == ["straight"]:
            self._say(name, "mistake", Fault("must be straight", f"{letter} curves where it must not."), rule)
        else:
            self._say(name, "mistake", Fault("curved the wrong way", f"{letter} curves the wrong way."), rule)

    def _peak(self, n: int, j: int, t: float, segment: Segment, own: Segment) -> None:
        """A peak is asked for where the student's own V crosses zero, which gives nothing away."""
        name, crossings = f"M{n} peak{j + 1}", segment.crossings()
        own = own._replace(M=(self.given.get(f"M{n} start", segment.M[0]), own.M[1]))
        true = [segment.point(each) for each in crossings[j : j + 1] or crossings]
        x, M = self._read(f"{name} x"), self._read(f"{name} value")
        following = [own.point(t), *([] if x is None else [own.point((x - own.start) / own.length)])]
        following += [point | {"value": -point["value"]} for point in true if self.flipped]
        for part, value in (("x", x), ("value", M)):
            if value is None:
                continue
            size = segment.length if part == "x" else self.chain.sizes["M"]
            if any(near(value, point[part], size) for point in true):
                self._say(f"{name} {part}", "correct", Fault(""))
            elif self._astray() and any(
                near(value, p[part], size) for p in (following[:1] if part == "x" else following)
            ):
                self._say(f"{name} {part}", "carried", _FOLLOWS)
            else:
                named = (fault for wrong, fault in peak_slips(own, t)[part] if near(value, wrong, size))
                self._say(f"{name} {part}", "mistake", next(named, Fault(_PEAK_KINDS[part])), PEAK_RULE)


def right_drawing(chain: Chain) -> Iterator[tuple[str, float | str]]:
    """The name and the right answer of each thing to be drawn, in the order in which they are found."""
    for letter in KINDS:
        for n, segment in enumerate(chain.segments, 1):
            yield from zip((f"{letter}{n} {side}" for side in SIDES), getattr(segment, letter), strict=True)
            yield f"{letter}{n} shape", segment.shapes(letter)[0]
            for j, t in enumerate(segment.crossings() if letter == "M" else (), 1):
                yield from ((f"M{n} peak{j} {part}", value) for part, value in segment.point(t).items())


def segment_of(chain: Chain, name: str) -> Segment:
    return chain.segments[int(name.split()[0][1:]) - 1]


def link_to(chain: Chain, name: str) -> Link:
    """The link that leads to the start or the end that has this name."""
    segment = segment_of(chain, name)
    return chain.along(name[0], segment) if name.endswith("end") else chain.jump(name[0], segment.start)


def rule_for(chain: Chain, name: str) -> str:
    if "peak" in name:
        return PEAK_RULE
    return shape_rule(name[0], segment_of(chain, name)) if "shape" in name else link_to(chain, name).rule


def whereabouts(chain: Chain, name: str) -> str:
    """Such as "V at 2 m" for a jump, and "M from 2 m to 5 m" for anything else in that segment."""
    segment = segment_of(chain, name)
    return (
        f"{name[0]} at {chain.place(segment.start)}"
        if "start" in name
        else f"{name[0]} {chain.extent(segment)}"
    )
