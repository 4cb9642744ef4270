"""Built-up sections, with their nails, bolts and glue drawn where they go."""

from beamlib.homework._drawings._view import Givens, View
from beamlib.homework._drawings.sections import ALONE, BESIDE, drawn, sizes, view
from beamlib.sections import BuiltUp, Rectangle, shape
from beamlib.show.canvas import SHEAR, Mark, Point, Text
from beamlib.show.figures import Fastener, SectionDrawing, in_section, seam_marks, thickness


def _fastener(drawing: SectionDrawing, head: Point, tip: Point, bolt: bool = False) -> list[Mark]:
    """Its ends are in metres from the section's lower left corner."""
    start, end = drawing.points([head, tip])
    return in_section(Fastener(start, end, bolt))


def _flange(v: Givens, drawing: SectionDrawing, name: str = "t_f") -> list[Mark]:
    underside = drawing.top - v._si(name) / drawing.unit
    return thickness((drawing.right, underside), (drawing.right, drawing.top), v._label(name), 16)


def _boards(v: Givens, drawing: SectionDrawing, web: str) -> list[Mark]:
    """The boards, with the thickness of the top one and that of a web whose left face is at `web`."""
    x, y = v._si(web), 0.4 * drawing.props.depth
    across = thickness(drawing.point(x, y), drawing.point(x + v._si("t"), y), v._label("t"))
    return [*drawing.body(), *across, *_flange(v, drawing)]


def nailed_tee(v: Givens) -> View:
    tee = BuiltUp.stack(web=Rectangle(v.t, v.h_1), flange=Rectangle(v.b, v.t_f))
    drawing = drawn(v, tee, (115, 170), h="")
    x, seam, t_f = map(v._si, ("b/2", "h_1", "t_f"))
    nail = _fastener(drawing, (x, seam + t_f), (x, seam - 1.4 * t_f))
    depth = drawing.upright(drawing.bottom, drawing.point(0, seam)[1], v._label("h_1"))
    return view(drawing, [*_boards(v, drawing, "(b - t)/2"), *nail, *depth])


def nailed_box(v: Givens) -> View:
    flange, web = Rectangle(v.b, v.t_f), Rectangle(*sizes(v, "t", "h - 2*t_f"))
    box = BuiltUp(
        bottom=flange, top=flange.at(0, v.h - v.t_f), left=web.at(0, v.t_f), right=web.at(v.b - v.t, v.t_f)
    )
    drawing, h, reach = drawn(v, box, ALONE), v._si("h"), v._si("2.2*t_f")
    marks = _boards(v, drawing, "b - t")
    for x in map(v._si, ("t/2", "b - t/2")):
        marks += [*_fastener(drawing, (x, h), (x, h - reach)), *_fastener(drawing, (x, 0), (x, reach))]
    return view(drawing, marks)


def side_nailed_box(v: Givens) -> View:
    flange, web = Rectangle(*sizes(v, "b - 2*t", "t_f")), Rectangle(v.t, v.h)
    box = BuiltUp(left=web, right=web.at(v.b - v.t), bottom=flange.at(v.t), top=flange.at(v.t, v.h - v.t_f))
    drawing, b = drawn(v, box, ALONE), v._si("b")
    marks, reach = _boards(v, drawing, "b - t"), v._si("t") + 22 * drawing.unit
    for y in map(v._si, ("t_f/2", "h - t_f/2")):
        marks += [*_fastener(drawing, (0, y), (reach, y)), *_fastener(drawing, (b, y), (b - reach, y))]
    return view(drawing, marks)


def glued_joist(v: Givens) -> View:
    flange = Rectangle(v.b, v.t_f)
    joist = BuiltUp.stack(bottom=flange, web=Rectangle(*sizes(v, "t", "h - 2*t_f")), top=flange)
    drawing = drawn(v, joist, BESIDE)
    glue = [mark for name in ("bottom", "top") for mark in seam_marks(joist.joint(name), drawing, [])]
    note = Text(drawing.point(v._si("(b + t)/2"), v._si("t_f")), "glue", SHEAR, "above right")
    return view(drawing, [*_boards(v, drawing, "(b - t)/2"), *glue, note])


def cover_plates(v: Givens) -> View:
    plate, beam = Rectangle(v.b, v.t), shape("W12x50")
    drawing = drawn(v, BuiltUp.stack(bottom=plate, beam=beam, top=plate), ALONE, h="")
    middle, h, t = drawing.props.breadth / 2, drawing.props.depth, v._si("t")
    gauge, grip = 0.3 * beam.b.m_as("m"), t + beam.tf.m_as("m")
    marks = [*drawing.body(), *_flange(v, drawing, "t"), Text((6, 0), beam.name, side="right")]
    for x in (middle - gauge, middle + gauge):
        marks += [
            *_fastener(drawing, (x, 0), (x, grip), True),
            *_fastener(drawing, (x, h), (x, h - grip), True),
        ]
    inside = drawing.top - t / drawing.unit
    return view(drawing, [*marks, *drawing.upright(-inside, inside, v._label("h"))])


def planks(v: Givens) -> View:
    plank = Rectangle(v.b, v.t)
    drawing = drawn(v, BuiltUp.stack(bottom=plank, middle=plank, top=plank), (110, 150), h="3t_p")
    marks, t = [*drawing.body(), *_flange(v, drawing, "t")], v._si("t")
    for x in map(v._si, ("b/4", "3*b/4")):
        marks += _fastener(drawing, (x, 3 * t), (x, 0.2 * t))
    return view(drawing, marks)
