"""Built-up sections, with their nails, bolts and glue drawn where they go."""

from beamlib.homework._drawings._view import Givens, View
from beamlib.homework._drawings.sections import ALONE, BESIDE, Sheet, i_outline
from beamlib.show.canvas import INK, SHEAR, STEEL, Fill, Line, Mark, Point, Text, tint
from beamlib.show.figures import strokes


def _nail(head: Point, point: Point) -> list[Mark]:
    x, y = head
    cap = [(x - 4, y), (x + 4, y)] if x == point[0] else [(x, y - 4), (x, y + 4)]
    return [Line([head, point], INK, 2), Line(cap, INK, 3.5)]


def _flanges(s: Sheet, width: float) -> list[Mark]:
    t_f = s.px("t_f")
    return [s.plate(width, 0, t_f), s.plate(width, s.h - t_f, s.h)]


def nailed_tee(v: Givens) -> View:
    s = Sheet(v, (115, 170), h="h_1 + t_f")
    seam = s.px("h_1")
    boards = [s.plate(s.px("t"), 0, seam), s.plate(2 * s.half, seam, s.h)]
    nail = _nail((0, s.h), (0, s.px("h_1 - 1.4*t_f")))
    return s.view([*boards, *nail, *s.web(0.3 * seam), *s.flange()], ("h_1", 0, seam))


def nailed_box(v: Givens) -> View:
    s = Sheet(v, ALONE)
    t_f, middle = s.px("t_f"), s.px("(b - t)/2")
    marks = _flanges(s, 2 * s.half)
    for x in (-middle, middle):
        marks.append(s.plate(s.px("t"), t_f, s.h - t_f, x=x))
        marks += [*_nail((x, s.h), (x, s.h - 2.2 * t_f)), *_nail((x, 0), (x, 2.2 * t_f))]
    return s.view([*marks, *s.web(0.5 * s.h, middle), *s.flange()])


def side_nailed_box(v: Givens) -> View:
    s = Sheet(v, ALONE)
    t, t_f, middle = s.px("t"), s.px("t_f"), s.px("(b - t)/2")
    marks = _flanges(s, s.px("b - 2*t"))
    for side in (-1, 1):
        marks.append(s.plate(t, 0, s.h, x=side * middle))
        for y in (t_f / 2, s.h - t_f / 2):
            marks += _nail((side * s.half, y), (side * (s.half - t - 22), y))
    return s.view([*marks, *s.web(0.45 * s.h, middle), *s.flange()])


def glued_joist(v: Givens) -> View:
    s = Sheet(v, BESIDE)
    t, t_f = s.px("t"), s.px("t_f")
    glue = strokes([((-t / 2, y), (t / 2, y)) for y in (t_f, s.h - t_f)], SHEAR, 4)
    boards = [*_flanges(s, 2 * s.half), s.plate(t, t_f, s.h - t_f)]
    note = Text((t / 2 + 2, t_f), "glue", SHEAR, "above right")
    return s.view([*boards, glue, note, *s.web(0.55 * s.h), *s.flange()])


def cover_plates(v: Givens) -> View:
    s = Sheet(v, ALONE, h="h + 2*t")
    t, h = s.px("t"), s.px("h")
    half, t_w, t_f = 0.331 * h, 0.030 * h, 0.052 * h  # the proportions of a W12x50
    marks: list[Mark] = [Fill(i_outline(half, h, t_w, t_f, base=t), STEEL, INK)]
    for bottom, low, high in ((0, 0, t + t_f), (s.h - t, s.h - t - t_f, s.h)):
        marks.append(s.plate(2 * s.half, bottom, bottom + t, tint(STEEL, 0.5)))
        for x in (-0.6 * half, 0.6 * half):
            marks.append(Line([(x, low - 7), (x, high + 7)], INK, 4))
            marks.append(strokes([((x - 6, y), (x + 6, y)) for y in (low - 2.5, high + 2.5)], INK, 4))
    name = Text((t_w, s.h / 2), "W12x50", side="right")
    return s.view([*marks, name, *s.flange("t")], ("h", t, s.h - t))


def planks(v: Givens) -> View:
    s = Sheet(v, (110, 150), h="3*t")
    t = s.px("t")
    marks: list[Mark] = [s.plate(2 * s.half, i * t, (i + 1) * t) for i in range(3)]
    for x in (-s.half / 2, s.half / 2):
        marks += _nail((x, s.h), (x, 0.2 * t))
    return s.view([*marks, *s.flange("t")], ("3t", 0, s.h))
