"""An instructor's own problem. Give this file's path wherever a problem's name is wanted."""

import beamlib as bl
from beamlib import homework


@homework.define("bookshelf", "A shelf full of books")
def bookshelf(p: homework.Template) -> None:
    p.statement("A shelf {b=} wide and {h=} thick spans {L=} and carries {w=}. Find the bending stress.")
    p.given("L", "m", 0.7, to=1.2, by=0.1)
    p.given("w", "N/m", 200, to=400, by=25)
    p.given("b", "mm", [200, 250, 300])
    p.given("h", "mm", [18, 22, 25])
    p.ask("M", "w*L**2/8", "N·m", "the largest moment", "The moment peaks at midspan.")
    p.mistake("wrong moment formula", "w*L**2/2")
    p.ask("sigma", "6*M/(b*h**2)", "MPa", "the largest stress", "Divide M by the section modulus.")
    p.mistake("shelf on edge", "6*M/(h*b**2)", "A shelf lies flat, so its depth is its thickness.")
    p.require("sigma < 4e6")  # a bare number is in newtons and metres
    p.figure(lambda v: [bl.Beam.simple(v.L, bl.UniformLoad(v.w)), bl.Rectangle(b=v.b, h=v.h)])
