"""Lesson 7: deflection."""

from beamlib.homework._bank import _parts as parts
from beamlib.homework._drawings import elevations, row, sections
from beamlib.homework._template import Template, define


def _uniform_tip_deflection(p: Template, name: str, what: str) -> None:
    p.ask(name, "w*L**4/(8*E*I)", "mm", what, "This is a standard case: a cantilever under uniform load.")
    p.mistake("span formula on a cantilever", "5*w*L**4/(384*E*I)")
    message = "That puts the whole load at the tip. Spread along the beam, it deflects the tip less."
    p.mistake("wrong deflection formula", "w*L**4/(3*E*I)", message)


@define("joist-deflection", "Will the ceiling crack?", lesson=7)
def joist_deflection(p: Template) -> None:
    p.statement(
        """
        A joist {b=} wide and {h=} deep spans {L=} and carries {w=}. For this timber {E=}. The plaster below
        will crack if the joist deflects by more than $L/360$. Check it, and find the longest span that
        would pass under the same load per foot.
        """,
        plan="Find I and use the standard case. For the longest span, note that the limit grows with L too.",
    )
    p.given("b", "in", [1.5, 2.5])
    p.given("h", "in", [7.25, 9.25, 11.25])
    p.given("L", "ft", 10, to=20)
    p.given("w", "lb/ft", 40, to=100, by=5)
    p.given("E", "ksi", 1200, to=1900, by=100)
    parts.rectangle_inertia(p, "in⁴")
    how = "This is a standard case: a simple span under uniform load. Work in pounds and inches."
    p.ask("delta", "5*w*L**4/(384*E*I)", "in", "the deflection at midspan", how)
    p.mistake("feet left in", "delta/1728")
    p.mistake("feet left in", "12*delta", "The load is still per foot. With L in inches it must be per inch.")
    p.mistake("wrong deflection formula", "w*L**4/(48*E*I)")
    p.mistake("wrong deflection formula", "delta/5")
    p.ask("delta_allow", "L/360", "in", "the deflection allowed", "Put the span in inches first.")
    p.mistake("feet left in", "delta_allow/12")
    how = "Set the deflection formula equal to L/360, and solve for L."
    p.ask("L_max", "(384*E*I/(5*360*w))**(1/3)", "ft", "the longest span that passes", how)
    message = "That scales the span in step with the deflection, which grows much faster than the span does."
    p.mistake("deflection taken as linear", "L*delta_allow/delta", message)
    message = "That holds the allowed deflection at its old value. L/360 changes with the span."
    p.mistake("wrong root", "L*(delta_allow/delta)**(1/4)", message, optional=True)
    p.require("0.5*delta_allow < delta < 1.8*delta_allow")
    p.figure(
        lambda v: row(elevations.beam(v, uniform="w", timber=True), sections.rectangle(v)),
        "A simple span under uniform load, and its rectangular section.",
    )


@define("cantilever-superposition", "A canopy with a hoist under it", lesson=7)
def cantilever_superposition(p: Template) -> None:
    p.statement(
        """
        A steel canopy beam reaches {L=} from a wall and carries {w=}. A hoist hangs from it {a=} from the
        wall, and pulls down with {P=}. With {E=} and {I=}, how far does the tip drop?
        """,
        plan="Find the tip's deflection under each load alone, and add the two.",
    )
    p.given("L", "m", 2.4, to=4, by=0.2)
    p.given("a", "m", 1.2, to=3, by=0.2)
    p.given("w", "kN/m", 2, to=6, by=0.5)
    p.given("P", "kN", 3, to=12)
    p.given("E", "GPa", 200)
    p.given("I", "mm⁴", 20e6, to=90e6, by=5e6)
    _uniform_tip_deflection(p, "delta_w", "the tip's deflection under the uniform load alone")
    p.step("delta_a", "P*a**3/(3*E*I)", "mm", "The deflection at the hoist, from its load alone.")
    p.step("theta", "P*a**2/(2*E*I)", "rad", "The slope there.")
    how = "Beyond the hoist the beam is straight but tilted. Add that drop to the deflection at the hoist."
    p.ask("delta_P", "delta_a + theta*(L - a)", "mm", "the tip's deflection from the hoist alone", how)
    message = "That is the deflection at the hoist. The rest of the beam slopes on down from there."
    p.mistake("tilt forgotten", "delta_a", message)
    message = "That hangs the hoist from the tip. It is nearer to the wall."
    p.mistake("wrong deflection formula", "P*L**3/(3*E*I)", message)
    p.ask(
        "delta", "delta_w + delta_P", "mm", "the tip's whole deflection", "Both loads move the tip downwards."
    )
    message = "That is the difference. Both loads act the same way, so their deflections add."
    p.mistake("wrong sign", "delta_w - delta_P", message)
    p.require("0.45*L < a < 0.8*L")
    p.require("L/600 < delta < L/150")
    p.figure(
        lambda v: row(elevations.beam(v, fixed=True, uniform="w", points=[("P", "a")], lengths=["a"])),
        "A cantilever with a uniform load, and a point load part of the way along.",
    )


@define("propped-cantilever", "A prop that has sunk", lesson=7)
def propped_cantilever(p: Template) -> None:
    p.statement(
        """
        A steel beam of length {L=} is built in at A, propped at B, and carries {w=}. The prop has settled
        by {Delta=}. With {E=} and {I=}, find the force in the prop and the moment at the wall.
        """,
        plan=(
            "Statics is one equation short. Take the prop away, then find the force that lifts B back to it."
        ),
    )
    p.given("L", "m", 4, to=7, by=0.5)
    p.given("w", "kN/m", 8, to=24, by=2)
    p.given("E", "GPa", 200)
    p.given("I", "mm⁴", 80e6, to=240e6, by=20e6)
    p.given("Delta", "mm", 4, to=15)
    _uniform_tip_deflection(p, "delta_free", "how far B would drop with no prop")
    how = "The prop is a load on the tip of a cantilever. It must lift B from there to where the prop now is."
    p.ask("R_B", "3*E*I*(delta_free - Delta)/L**3", "kN", "the force in the prop", how)
    message = "That is the force in a prop that has not moved. This one has sunk, and so carries less."
    p.mistake("settlement ignored", "3*w*L/8", message)
    message = "That raises the prop. It has sunk, so it has less of the free deflection to undo."
    p.mistake("wrong sign", "3*E*I*(delta_free + Delta)/L**3", message)
    message = "That is a simple span's reaction. The wall stops A from turning, and so draws load to itself."
    p.mistake("fixed end taken as a pin", "w*L/2", message)
    how = "With the prop's force known, cut at the wall and take moments."
    # The lessons keep the symbol M_A for the wall's reaction, which has the opposite sign.
    what = "the bending moment in the beam at the wall"
    p.ask("M_A", "R_B*L - w*L**2/2", "kN·m", what, how, symbol="M_wall", signed=True)
    p.mistake(
        "a load left out", "-w*L**2/2", "That is the moment with no prop. The prop takes some of it back."
    )
    p.mistake("settlement ignored", "-w*L**2/8", "That is the moment with a prop that has not moved.")
    p.require("abs(M_A)/I < 8e8")
    p.require("0.06*delta_free < Delta < 0.35*delta_free")
    p.figure(
        lambda v: row(elevations.beam(v, fixed=True, prop=True, uniform="w", letters=True)),
        "A beam built in at the left and propped at the right, under uniform load.",
    )
