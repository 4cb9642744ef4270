"""Selection and sizing beside drawing one beam afresh. To sit behind a slider they must cost less.

Each repeat has a new load, and includes solving the beam and writing the result as text.
"""

from __future__ import annotations

import io
import time

import beamlib as bl

REPEATS = 7
STEEL = bl.Allowable(bending="160 MPa", shear="100 MPa", deflection="L/360")
TIMBER = bl.Allowable(bending="9 MPa", shear="0.8 MPa", deflection="L/360")


def simple(w, span="6 m"):
    return bl.Beam.simple(span, bl.UniformLoad(f"{w} kN/m"), bl.PointLoad("2 kN", at="2 m"))


def sprung(w):
    supports = [bl.Pin("0 m"), bl.Spring("6 m", "50000 kN/m"), bl.Roller("12 m")]
    return bl.Beam("12 m", supports, [bl.UniformLoad(f"{w} kN/m")], EI="9000 kN*m^2")


def select(beam):
    return bl.lightest(bl.shapes("W"), beam, STEEL, self_weight=True, E="steel")


def size(section, w, material="timber"):
    limits = TIMBER if material == "timber" else STEEL
    return bl.minimum_size(section, simple(w), limits, E=material, self_weight=True, round_to="5 mm")


def tee(h):
    return bl.BuiltUp.stack(web=bl.Rectangle(b="50 mm", h=h), flange=bl.Rectangle(b="200 mm", h="30 mm"))


def log_bridge(w):
    def crossing(W):
        return simple(w / 4).envelope(bl.MovingLoad(W))

    return bl.maximum_load(crossing, bl.Circle(d="300 mm"), bl.Allowable("7 MPa", "0.75 MPa"), unit="kN")


def flitch(t):
    wood, plate = bl.Rectangle(b="50 mm", h="250 mm"), bl.Rectangle(b=t, h="250 mm")
    parts = bl.BuiltUp(left=wood.at(x="-50 mm"), plate=plate.at(), right=wood.at(x=t))
    return bl.Composite(parts, E={"left": "timber", "plate": "steel", "right": "timber"})


JOBS = {
    "lightest W with self-weight": lambda w: select(simple(20 * w, "12 m")),
    "the same, 30 m span": lambda w: select(simple(2 * w, "30 m")),
    "the same, moving load": lambda w: select(simple(w, "12 m").envelope(bl.MovingLoad("200 kN"))),
    "the same, on a spring": lambda w: select(sprung(40 * w)),
    "minimum_size, rectangle": lambda w: size(lambda a: bl.Rectangle(b=a, h=3 * a), w),
    "minimum_size, tube with a fixed wall": lambda w: size(lambda d: bl.Tube(d=d, t="10 mm"), w, "steel"),
    "minimum_size, built-up tee": lambda w: size(tee, w),
    "minimum_size, flitch plate": lambda w: bl.minimum_size(
        flitch, simple(w), {"left": TIMBER, "plate": STEEL, "right": TIMBER}, self_weight=True
    ),
    "maximum_load, moving wheel": log_bridge,
}


def draw(w):
    simple(w).plot().savefig(io.BytesIO(), format="png")


def main() -> None:
    best = dict.fromkeys(["figure", *JOBS], float("inf"))
    for repeat in range(REPEATS):
        for name, job in {"figure": draw, **JOBS}.items():
            start = time.perf_counter()
            repr(job(2 + repeat / 100))
            best[name] = min(best[name], time.perf_counter() - start)
    figure = best.pop("figure")
    print(f"Design, as a fraction of one beam.plot() saved as PNG ({figure * 1e3:.0f} ms); target at most 1")
    for name, seconds in best.items():
        print(f"  {name:<38}{seconds * 1e3:6.1f} ms {seconds / figure:6.2f}")


if __name__ == "__main__":
    main()
