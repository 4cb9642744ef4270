"""The bookshelf problem with no picture, which is quicker to assign."""

from beamlib import homework


@homework.define("bookshelf", "A shelf full of books")
def bookshelf(p):
    p.statement("A shelf {b=} wide and {h=} thick spans {L=} and carries {w=}. Find the bending stress.")
    p.given("L", "m", 0.7, to=1.9, by=0.1)
    p.given("w", "N/m", 200, to=900, by=25)
    p.given("b", "mm", [200, 250, 300])
    p.given("h", "mm", [18, 22, 25])
    p.ask("M", "w*L**2/8", "N·m", "the largest moment")
    p.ask("sigma", "6*M/(b*h**2)", "MPa", "the largest stress")
