"""Sections that several test files share, typed in millimetres."""

import beamlib as bl


def mm(length: float) -> str:
    return f"{length!r} mm"


def board(b: float, h: float) -> bl.Rectangle:
    return bl.Rectangle(b=mm(b), h=mm(h))


def boards(**parts: tuple[float, float, float, float]) -> bl.BuiltUp:
    """Rectangles given as (x, y, b, h)."""
    return bl.BuiltUp(**{name: board(b, h).at(mm(x), mm(y)) for name, (x, y, b, h) in parts.items()})


def flanged(kind: type, b: float, h: float, tw: float, tf: float) -> bl.Section:
    return kind(b=mm(b), h=mm(h), tw=mm(tw), tf=mm(tf))


def nailed_tee() -> bl.BuiltUp:
    return bl.BuiltUp.stack(web=board(30, 200), flange=board(200, 30))


def box_with_flanges_on_top() -> bl.BuiltUp:
    return boards(
        bottom=(0, 0, 200, 40), left=(0, 40, 20, 220), right=(180, 40, 20, 220), top=(0, 260, 200, 40)
    )


def box_with_flanges_between() -> bl.BuiltUp:
    return boards(
        left=(0, 0, 20, 300), right=(180, 0, 20, 300), bottom=(20, 0, 160, 40), top=(20, 260, 160, 40)
    )


def plated_beam() -> bl.BuiltUp:
    return bl.BuiltUp.stack(beam=bl.shape("W8x28"), plate=bl.Rectangle(b="8 in", h="1 in"))


def pierced_triangle() -> bl.Polygon:
    hole = bl.Circle(d="30 mm").at("45 mm", "20 mm")
    return bl.Polygon([(0, 0), (120, 0), (60, 90)], holes=[hole], unit="mm")
