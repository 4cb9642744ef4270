"""Lesson 10: beams of two materials."""

from beamlib.homework._drawings._view import Givens
from beamlib.homework._template import Template, define
from beamlib.sections import BuiltUp, Composite, Rectangle
from beamlib.show import sketches
from beamlib.show.canvas import Scene
from beamlib.show.figures import picture

_N_LEFT_OUT = (
    "modular ratio left out",
    "That is the stress in the transformed section. At the same strain, the real steel carries n times that.",
)
_NOT_TRANSFORMED = (
    "section not transformed",
    "That uses the steel's real width. Multiply its width by n first, and leave its depth as it is.",
)


def _mistake(p: Template, known: tuple[str, str], formula: str) -> None:
    kind, message = known
    p.mistake(kind, formula, message)


def _strapped(v: Givens) -> Scene:
    parts = BuiltUp.stack(steel=Rectangle(v.b, v.t_s), wood=Rectangle(v.b, v.h_w))
    return picture(Composite(parts, E={"wood": v.E_w, "steel": v.E_s}), properties=False)


def _flitch(v: Givens) -> Scene:
    timber, plate = Rectangle(v.b_w, v.h), Rectangle(v.t_s, v.h_s)
    parts = BuiltUp(left=timber, plate=plate.at(v.b_w, (v.h - v.h_s) / 2), right=timber.at(v.b_w + v.t_s))
    return picture(Composite(parts, E={"left": v.E_w, "plate": v.E_s, "right": v.E_w}), properties=False)


def _sandwich(v: Givens) -> Scene:
    face = Rectangle(v.b, v.t_f)
    parts = BuiltUp.stack(bottom=face, core=Rectangle(v.b, v.h_c), top=face)
    return picture(Composite(parts, E={"bottom": v.E, "core": 0, "top": v.E}), properties=False)


@define("strapped-joist", "A joist with a steel strap", lesson=10)
def strapped_joist(p: Template) -> None:
    p.statement(
        """
        A timber joist, {b=} wide and {h_w=} deep, has a steel strap of the same width and {t_s=} thick fixed
        to its underside. It carries a sagging moment {M=}. With {E_w=} and {E_s=}, transform the section
        into wood, and find the size of the largest stress in each material.
        """,
        plan="Widen the steel by the modular ratio. Find the centroid and I, then use the flexure formula.",
    )
    p.given("b", "in", [3, 4, 5, 6])
    p.given("h_w", "in", 8, to=12)
    p.given("t_s", "in", [0.25, 0.375, 0.5])
    p.given("M", "kip·ft", 5, to=16)
    p.given("E_w", "ksi", [1200, 1500, 2000])
    p.given("E_s", "ksi", 30000)
    p.step("n", "E_s/E_w", "", "The modular ratio.")
    p.step("A_1", "b*h_w", "in²", "The area of the wood.")
    p.step("A_2", "n*b*t_s", "in²", "The transformed area of the steel.")
    p.step("y_w", "t_s + h_w/2", "in", "The height of the wood's centroid.")
    p.step("y_s", "t_s/2", "in", "The height of the steel's centroid.")
    how = "Take first moments of the transformed areas about the bottom."
    label = "the height of the neutral axis above the bottom"
    p.ask("y_bar", "(A_1*y_w + A_2*y_s)/(A_1 + A_2)", "in", label, how)
    _mistake(p, _NOT_TRANSFORMED, "(h_w + t_s)/2")
    p.mistake("centroid from the wrong face", "h_w + t_s - y_bar")
    own = "b*h_w**3/12 + n*b*t_s**3/12"
    moved = "A_1*(y_w - y_bar)**2 + A_2*(y_bar - y_s)**2"
    how = "For each transformed rectangle add its own bh³/12 and its parallel-axis term Ad²."
    p.ask("I", f"{own} + {moved}", "in⁴", "the second moment of the transformed section", how)
    p.mistake("no parallel-axis term", own)
    p.step("c", "h_w + t_s - y_bar", "in", "The distance from the neutral axis to the top.")
    p.ask("sigma_w", "M*c/I", "psi", "the largest stress in the wood", "The top face is farthest away.")
    p.mistake("nearer fibre", "M*y_bar/I")
    p.mistake("feet left in", "sigma_w/12")
    how = "Find the stress at the bottom of the transformed section, then change it back to steel."
    p.ask("sigma_s", "n*M*y_bar/I", "psi", "the largest stress in the steel", how)
    _mistake(p, _N_LEFT_OUT, "M*y_bar/I")
    message = "That uses the distance to the top face. The steel is at the bottom."
    p.mistake("fibre of the other material", "n*sigma_w", message)
    p.require("5e6 < sigma_w < 12e6")
    p.figure(_strapped, "A timber section with a thin steel strap along its bottom face.")


@define("flitch-beam", "What a flitch beam can carry", lesson=10)
def flitch_beam(p: Template) -> None:
    p.statement(
        """
        Two timbers, each {b_w=} wide and {h=} deep, are bolted to a steel plate {t_s=} thick and {h_s=} deep,
        centred between them. The beam is simply supported over {L=}. The wood has {E_w=} and may be stressed
        to {sigma_w=}; the steel has {E_s=} and may be stressed to {sigma_s=}. Transform the section into
        wood, and find the greatest uniform load in bending, its own weight included.
        """,
        plan="Find the moment that brings each material to its limit. The smaller one sets the load.",
    )
    p.given("b_w", "mm", [50, 63, 75])
    p.given("h", "mm", [225, 250, 275, 300])
    p.given("t_s", "mm", [8, 10, 12, 15])
    p.given("h_s", "mm", 160, to=260, by=20)
    p.given("L", "m", 4, to=6, by=0.5)
    p.given("E_w", "GPa", [8, 10, 12.5])
    p.given("E_s", "GPa", 200)
    p.given("sigma_w", "MPa", 7, to=10)
    p.given("sigma_s", "MPa", [120, 140, 160])
    p.step("n", "E_s/E_w", "", "The modular ratio.")
    how = "All three parts have their centroids on the neutral axis, so there is no Ad² term."
    p.ask("I", "2*b_w*h**3/12 + n*t_s*h_s**3/12", "mm⁴", "the second moment of the transformed section", how)
    _mistake(p, _NOT_TRANSFORMED, "2*b_w*h**3/12 + t_s*h_s**3/12")
    p.mistake("one timber of two", "I - b_w*h**3/12", "That counts one timber. There is one on each side.")
    p.step("c_w", "h/2", "mm", "The distance to the wood's extreme fibre.")
    p.ask("M_wood", "sigma_w*I/c_w", "kN·m", "the moment that the wood permits", "Solve σ = Mc/I for M.")
    p.mistake("full depth for c", "sigma_w*I/h")
    p.step("c_s", "h_s/2", "mm", "The distance to the steel's extreme fibre.")
    how = "The steel's stress is n times that in the transformed section, at the edge of the plate."
    p.ask("M_steel", "sigma_s*I/(n*c_s)", "kN·m", "the moment that the steel permits", how)
    p.mistake("modular ratio left out", "sigma_s*I/c_s", "That leaves out n. The steel's stress is nMc/I.")
    message = "That uses the timber's depth. The plate stops short of the faces, so it has its own c."
    p.mistake("fibre of the other material", "sigma_s*I/(n*c_w)", message)
    p.ask_criterion("governs", {"wood": "M_wood", "steel": "M_steel"}, smallest=True)
    how = "Set the moment at midspan equal to the smaller of the two."
    p.ask("w", "8*min(M_wood, M_steel)/L**2", "kN/m", "the greatest uniform load", how)
    p.mistake("wrong criterion", "8*max(M_wood, M_steel)/L**2")
    p.mistake("wrong moment formula", "w/4")
    p.require("0.65*h < h_s < 0.93*h")
    p.figure(_flitch, "Two timbers side by side, with a shallower steel plate between them.")


@define("sandwich-panel", "A sandwich floor panel", lesson=10)
def sandwich_panel(p: Template) -> None:
    p.statement(
        """
        A strip of floor panel, {b=} wide, is simply supported over {L=} and carries {P=} at midspan. Its two
        aluminium faces have {E=}, and each is {t_f=} thick. The foam core between them is {h_c=} deep, and
        so soft that it carries no bending stress. Find the largest stress in the faces, and the average
        shear stress over the area of the core.
        """,
        plan="Give all of the moment to the faces, and all of the shear to the core.",
    )
    p.given("b", "mm", [150, 200, 250, 300])
    p.given("L", "m", 1, to=2, by=0.2)
    p.given("P", "kN", 3, to=8, by=0.5)
    p.given("E", "GPa", 70)
    p.given("t_f", "mm", [2, 2.5, 3, 4])
    p.given("h_c", "mm", [40, 50, 60])
    p.step("h", "h_c + 2*t_f", "mm", "The whole depth.")
    how = "Take the whole rectangle and subtract the core."
    p.ask("I", "b*(h**3 - h_c**3)/12", "mm⁴", "the second moment of the faces", how)
    p.mistake("no parallel-axis term", "2*b*t_f**3/12")
    p.mistake("core counted", "b*h**3/12", "That counts the core as if it were aluminium. Leave it out.")
    p.step("M", "P*L/4", "kN·m", "The moment at midspan.")
    p.step("c", "h/2", "mm", "The distance to the outside of a face.")
    p.ask("sigma", "M*c/I", "MPa", "the largest stress in the faces", "Use the flexure formula.")
    p.mistake("full depth for c", "M*h/I")
    p.mistake("wrong moment formula", "sigma/2")
    p.step("V", "P/2", "kN", "The shear force.")
    p.ask("tau", "V/(b*h_c)", "MPa", "the shear stress in the core", "It is uniform over the core.")
    p.mistake("total load for V", "2*tau")
    message = "The factor 3/2 belongs to a solid rectangle. In a soft core, Q does not change with height."
    p.mistake("3/2 on a core", "1.5*tau", message)
    p.require("0.21e6 < tau < 0.5e6")
    p.require("sigma < 110e6")
    p.figure(_sandwich, "A deep, soft core between two thin faces.")


@define("cracked-concrete", "Stresses in a cracked concrete beam", lesson=10)
def cracked_concrete(p: Template) -> None:
    p.statement(
        """
        A concrete beam is {b=} wide. It has {A_s=} of steel bars at {d=} below the top, and the modular
        ratio is {n=}. It carries a sagging moment {M=}, and the concrete carries no tension. Find the size
        of the largest stress in the concrete, and the stress in the steel.
        """,
        plan="Find the neutral axis from the first moments of the concrete above it and the steel below it.",
    )
    p.given("b", "in", 10, to=16, by=2)
    p.given("d", "in", 16, to=26)
    p.given("A_s", "in²", [1.8, 2.37, 3, 3.81])
    p.given("n", "", [7, 8, 9])
    p.given("M", "kip·ft", 40, to=140, by=5)
    p.step("A_t", "n*A_s", "in²", "The transformed area of the steel.")
    how = "Solve bc²/2 = nAₛ(d − c), and keep the positive root."
    p.ask("c", "(sqrt(A_t**2 + 2*b*A_t*d) - A_t)/b", "in", "the depth from the top to the neutral axis", how)
    message = "That uses the steel's real area. Multiply it by n first."
    p.mistake("section not transformed", "(sqrt(A_s**2 + 2*b*A_s*d) - A_s)/b", message)
    message = (
        "That is half the depth to the bars. The cracked concrete does not count, so the axis is higher."
    )
    p.mistake("centroid at mid-depth", "d/2", message)
    how = "The concrete block has its edge on the neutral axis. The steel has only its Ad² term."
    p.ask("I", "b*c**3/3 + A_t*(d - c)**2", "in⁴", "the second moment of the transformed section", how)
    message = "That takes the block about its own centre. About its edge, on the neutral axis, it has bh³/3."
    p.mistake("no parallel-axis term", "b*c**3/12 + A_t*(d - c)**2", message)
    p.ask("sigma_c", "M*c/I", "psi", "the largest stress in the concrete", "It is at the top face.")
    p.mistake("feet left in", "sigma_c/12")
    how = "Find the stress in the transformed section at the bars, then change it back to steel."
    p.ask("sigma_s", "n*M*(d - c)/I", "psi", "the stress in the steel", how)
    _mistake(p, _N_LEFT_OUT, "M*(d - c)/I")
    message = "That uses the distance to the top face. The bars are d − c from the neutral axis."
    p.mistake("fibre of the other material", "n*sigma_c", message)
    p.require("100e6 < sigma_s < 165e6")
    p.require("sigma_c < 12e6")
    p.require("1.3*b < d < 2.2*b")
    p.figure(
        lambda v: sketches.reinforced_section(v.b, v.d, v.A_s),
        "A rectangular concrete section with a row of steel bars near the bottom.",
    )
