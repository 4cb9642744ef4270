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


def strapped_timber() -> bl.Composite:
    parts = bl.BuiltUp.stack(plate=bl.Rectangle("4 in", "0.5 in"), wood=bl.Rectangle("4 in", "6 in"))
    return bl.Composite(parts, E={"wood": "1500 ksi", "plate": "30000 ksi"})


def flitch(t: float = 10, h: float = 250, wood: str = "10 GPa", steel: str = "200 GPa") -> bl.Composite:
    """A plate t × h between two timbers of 75 × 250."""
    parts = boards(left=(0, 0, 75, 250), plate=(75, (250 - h) / 2, t, h), right=(75 + t, 0, 75, 250))
    return bl.Composite(parts, E={"left": wood, "right": wood, "plate": steel})


def sandwich(core: object = 0) -> bl.Composite:
    parts = bl.BuiltUp.stack(bottom=board(200, 5), core=board(200, 150), top=board(200, 5))
    return bl.Composite(parts, E={"bottom": "72 GPa", "top": "72 GPa", "core": core})


def cracked_concrete(kd: float) -> bl.Composite:
    """300 wide, with 1500 mm² of steel at a depth of 500, n = 8, and cracked below the depth kd."""
    layers = {"cover": 47.5, "steel": 5, "cracked": 497.5 - kd, "concrete": kd}
    parts = bl.BuiltUp.stack(**{name: board(300, h) for name, h in layers.items()})
    return bl.Composite(parts, E={"cover": 0, "cracked": 0, "steel": "200 GPa", "concrete": "25 GPa"})


def sleeved_rod() -> bl.Composite:
    parts = bl.BuiltUp(sleeve=bl.Tube("50 mm", "10 mm").at(), core=bl.Circle("30 mm").at("10 mm", "10 mm"))
    return bl.Composite(parts, E={"sleeve": "100 GPa", "core": "200 GPa"})


def slab_on_steel() -> bl.Composite:
    parts = bl.BuiltUp.stack(beam=bl.shape("W16x45"), slab=bl.Rectangle("48 in", "4 in"))
    return bl.Composite(parts, E={"beam": "29000 ksi", "slab": "3625 ksi"})
