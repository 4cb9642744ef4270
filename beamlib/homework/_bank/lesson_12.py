"""Lesson 12: shaping a beam to its moment, and designing a floor."""

from beamlib.beams import Beam, Fixed, PointLoad, UniformLoad
from beamlib.homework._drawings import elevations, row
from beamlib.homework._drawings._view import Givens
from beamlib.homework._template import Template, define
from beamlib.sections import BuiltUp, Rectangle, shape
from beamlib.show.canvas import Scene
from beamlib.show.sketches import cover_plates, floor_plan, joined_section, tapered_beam


def _bracket(v: Givens) -> Scene:
    beam = Beam(v.L, [Fixed(v.L)], [PointLoad(v.P, at=0)])
    v._beams.append(beam)
    return tapered_beam(beam, [v.h_0, v.h_L], b=v.b)


def _plated(v: Givens) -> list[Scene | BuiltUp]:
    beam, plate = Beam.simple(v.L, UniformLoad(v.w)), Rectangle(v.b, v.t_p)
    v._beams.append(beam)
    return [cover_plates(beam), BuiltUp.stack(bottom=plate, shape=shape("W18x40"), top=plate)]


def _joists(p: Template) -> None:
    p.step("w_j", "p*s", "kN/m", "The load on one joist.")
    p.step("M_j", "w_j*L_j**2/8", "kN·m", "The moment at the middle of a joist.")
    how = "Find the load on one joist, then its moment, then the section modulus required."
    p.ask("h_bending", "sqrt(6*M_j/(b_j*sigma_allow))", "mm", "the joist depth that bending needs", how)
    p.mistake("wrong moment formula", "sqrt(2)*h_bending")
    p.step("I_req", "5*w_j*L_j**4/(384*E*(L_j/360))", "mm⁴", "The second moment that keeps it to the limit.")
    how = "Set the deflection equal to its limit, and solve for I. Then find the depth that has that I."
    p.ask("h_deflection", "cbrt(12*I_req/b_j)", "mm", "the joist depth that deflection needs", how)
    message = "That has the 6 of the section modulus. Deflection depends on I = bh³/12."
    p.mistake("S for I", "cbrt(6*I_req/b_j)", message)
    p.ask_stock("h_j", "max(h_bending, h_deflection)", "Delta", "the joist depth to order")


def _girder(p: Template) -> None:
    how = "The girder carries half of the joists' span on each side."
    p.ask("w", "p*L_j", "kN/m", "the load on the girder", how)
    p.mistake("wrong loaded width", "w/2", "That takes the floor on one side only.")
    p.mistake("wrong loaded width", "2*w", "That takes the whole floor. The walls carry half of it.")
    p.step("M", "w*L**2/8", "kN·m", "The moment at the middle of the girder.")
    p.step("h", "h_1 + 2*t_f", "mm", "The depth of the box.")
    p.step("I", "(b*h**3 - (b - 2*t_w)*h_1**3)/12", "mm⁴", "The second moment of the box.")
    how = "Find I for the box by subtraction, then use the flexure formula."
    p.ask("sigma", "M*h/(2*I)", "MPa", "the girder's bending stress", how)
    p.mistake("full depth for c", "2*sigma")
    how = "Use the standard case for a uniform load, in N and mm."
    p.ask("delta", "5*w*L**4/(384*E*I)", "mm", "the girder's deflection", how)
    p.mistake("wrong deflection formula", "w*L**4/(48*E*I)")
    p.step("V", "w*L/2", "kN", "The shear force at a support.")
    p.step("Q", "b*t_f*(h - t_f)/2", "mm³", "The first moment of one flange.")
    p.step("q", "V*Q/I", "kN/m", "The shear flow into that flange.")
    how = "Find the shear flow into one flange. Two rows of nails share it."
    p.ask("s_nail", "2*F/q", "mm", "the greatest spacing of the nails", how)
    p.mistake("rows of fasteners forgotten", "F/q")
    p.mistake("too many fasteners counted", "4*F/q")
    p.require("0.6*sigma_allow < sigma < 0.97*sigma_allow")
    p.require("delta < L/360")
    p.require("s_nail > 0.05")


def _floor(v: Givens) -> list[Scene]:
    v._beams.append(Beam.simple(v.L, UniformLoad(v.p * v.L_j)))
    flange, web = Rectangle(v.b, v.t_f), Rectangle(v.t_w, v.h_1)
    box = BuiltUp(
        bottom=flange,
        left=web.at(0, v.t_f),
        right=web.at(v.b - v.t_w, v.t_f),
        top=flange.at(0, v.t_f + v.h_1),
    )
    return [floor_plan(v.p, v.s, [v.L_j, v.L_j], v.L), joined_section(box.joint("top"), lines=2)]


@define("fully-stressed-span", "A timber cut to its moment", lesson=12)
def fully_stressed_span(p: Template) -> None:
    p.statement(
        """
        A laminated timber {b=} wide spans {L=} and carries {P=} at midspan. Its depth is to vary so that the
        bending stress is {sigma_allow} at every section, except near the supports, where the shear stress
        must not exceed {tau_allow}. Neglect its weight. Find its depth at midspan, at {x=} from a support,
        and at the supports. How far from a support does bending take over from shear?
        """,
        plan="Size each section for its own moment. Then size the ends for shear.",
    )
    p.given("L", "ft", 14, to=24, by=2)
    p.given("P", "kip", 5, to=12)
    p.given("b", "in", [5, 6, 7])
    p.given("x", "ft", 3, to=8)
    p.given("sigma_allow", "psi", 1400, to=2000, by=100)
    p.given("tau_allow", "psi", 140, to=200, by=10)
    p.step("M_max", "P*L/4", "kip·ft", "The moment at midspan.")
    how = "Set the section modulus of a rectangle equal to the moment over the allowable stress."
    p.ask("h_max", "sqrt(6*M_max/(b*sigma_allow))", "in", "the depth at midspan", how)
    p.mistake("wrong moment formula", "h_max/sqrt(2)")
    p.mistake("wrong moment formula", "2*h_max")
    p.step("M", "P*x/2", "kip·ft", "The moment at the section, from the reaction.")
    how = "Use the moment at that section in the same formula."
    p.ask("h", "sqrt(6*M/(b*sigma_allow))", "in", "the depth at the distance x", how)
    message = "That makes the depth proportional to the moment. It is the square of the depth that is."
    p.mistake("straight taper assumed", "h_max*2*x/L", message)
    p.step("V", "P/2", "kip", "The shear force is a reaction.")
    how = "The moment is zero there, so set the peak shear stress equal to its allowable value."
    p.ask("h_min", "3*V/(2*b*tau_allow)", "in", "the depth at the supports", how)
    p.mistake("V/A for the peak", "V/(b*tau_allow)")
    p.mistake("total load for V", "2*h_min")
    p.step("M_allow", "sigma_allow*b*h_min**2/6", "kip·ft", "The moment that the end section can take.")
    how = "Find the moment that the end section can take, then where the beam's moment reaches it."
    p.ask("a", "M_allow/V", "ft", "the distance at which bending takes over", how)
    p.mistake("total load for V", "a/2")
    p.require("1.2*a < x < 0.4*L")
    p.require("2*b < h_max < 4*b")
    p.figure(
        lambda v: row(elevations.beam(v, points=[("P", "L/2")], lengths=["x"], timber=True)),
        "A simple span with a load at midspan, and a section marked a distance x from the left support.",
    )


@define("tapered-bracket", "The worst section of a tapered bracket", lesson=12)
def tapered_bracket(p: Template) -> None:
    p.statement(
        """
        A steel bracket, {L=} long and {b=} wide, carries {P=} at its free end. Its depth grows in a straight
        line from {h_0=} there to {h_L=} at the wall. Find the bending stress at the wall. Then find the
        section where the bending stress is largest, and the stress there. Neglect the bracket's weight.
        """,
        plan="Write M and S as functions of x, measured from the free end. Find where M/S peaks.",
    )
    p.given("L", "m", 0.8, to=1.6, by=0.1)
    p.given("b", "mm", [20, 25, 30, 40])
    p.given("P", "kN", 5, to=16)
    p.given("h_0", "mm", 40, to=60, by=5)
    p.given("h_L", "mm", 140, to=220, by=10)
    how = "Use the moment and the section modulus at the wall."
    p.ask("sigma_wall", "6*P*L/(b*h_L**2)", "MPa", "the bending stress at the wall", how)
    p.mistake("full depth for c", "2*sigma_wall")
    p.mistake("span formula on a cantilever", "sigma_wall/4")
    how = "Set the derivative of the stress to zero. That happens where the depth is twice the free end's."
    p.ask("x", "L*h_0/(h_L - h_0)", "m", "the distance from the free end to the largest stress", how)
    message = "That is the wall, where the moment is largest. The section modulus is largest there too."
    p.mistake("largest moment for largest stress", "L", message)
    message = (
        "That is the place for a round bar. A rectangle's S grows as the square of its depth, not the cube."
    )
    p.mistake("rule for a round taper", "x/2", message)
    p.step("h", "h_0 + (h_L - h_0)*x/L", "mm", "The depth at that section.")
    how = "Use the moment and the depth at that same section."
    p.ask("sigma_max", "6*P*x/(b*h**2)", "MPa", "the largest bending stress", how)
    message = "That takes the moment at the wall with the depth at another section. Take both at one place."
    p.mistake("moment from another section", "6*P*L/(b*h**2)", message)
    p.require("2.8*h_0 < h_L < 4.5*h_0")
    p.require("80 * 10**6 < sigma_max < 180 * 10**6")
    p.figure(
        _bracket, "A cantilever that deepens towards the wall on its right, with a load at its free end."
    )


@define("cover-plate-cut-off", "Where to stop a cover plate", lesson=12)
def cover_plate_cut_off(p: Template) -> None:
    p.statement(
        """
        A W18×40 has the depth {h_s=}, {I=} and {S=}. It spans {L=} and carries {w=}, its own weight
        included. A plate {b=} wide and {t_p=} thick is welded to each flange over the middle of the span.
        The allowable bending stress is {sigma_allow}. Check the stress at midspan. Then find the theoretical
        cut-off points, and the force in one plate there, which the welds beyond them must pass into it.
        """,
        plan="The plates are needed wherever the moment is more than the bare shape can take.",
    )
    p.given("h_s", "in", 17.9)
    p.given("I", "in⁴", 612)
    p.given("S", "in³", 68.4)
    p.given("L", "ft", 18, to=28)
    p.given("w", "kip/ft", 2, to=5, by=0.2)
    p.given("b", "in", [5, 7, 8])
    p.given("t_p", "in", [0.375, 0.5, 0.625])
    p.given("sigma_allow", "ksi", [22, 24])
    p.step("M_max", "w*L**2/8", "kip·ft", "The moment at midspan.")
    p.step("d", "(h_s + t_p)/2", "in", "The distance from the neutral axis to the centroid of a plate.")
    p.step("I_plated", "I + 2*(b*t_p**3/12 + b*t_p*d**2)", "in⁴", "The second moment with both plates.")
    p.step("c", "h_s/2 + t_p", "in", "The extreme fibre is now the outside of a plate.")
    how = "Add both plates to I by the parallel-axis theorem. Measure c to the outside of a plate."
    p.ask("sigma", "M_max*c/I_plated", "ksi", "the bending stress at midspan", how)
    p.mistake("plates left out", "M_max/S", "That is the stress in the shape without its plates.")
    how = "Use the section modulus of the shape alone."
    p.ask("M_allow", "sigma_allow*S", "kip·ft", "the moment that the bare shape can take", how)
    message = "That is for the plated section. Beyond the ends of the plates there is only the bare shape."
    p.mistake("plated for bare", "sigma_allow*I_plated/c", message)
    how = "Write the moment at a distance x from a support, set it equal to that, and solve the quadratic."
    p.ask(
        "x",
        "L/2 - sqrt(L**2/4 - 2*M_allow/w)",
        "ft",
        "the distance from a support to the nearer cut-off",
        how,
    )
    message = "That takes the moment diagram as a triangle. Under a uniform load it is a parabola."
    p.mistake("straight moment diagram", "L/2*M_allow/M_max", message)
    p.mistake("a load left out", "2*M_allow/(w*L)")
    p.mistake("the other root", "L - x", "That is the other root, which is the cut-off beyond midspan.")
    p.step("Q", "b*t_p*d", "in³", "The first moment of one plate.")
    how = "Multiply the stress at the plate's centroid, in the plated section, by the plate's area."
    p.ask("N", "M_allow*Q/I_plated", "kip", "the force in one plate at the cut-off", how)
    message = "That is the force at midspan. Use the moment at the cut-off."
    p.mistake("moment from another section", "M_max*Q/I_plated", message)
    p.require("0.8*sigma_allow < sigma < 0.98*sigma_allow")
    p.require("M_max > 1.2*M_allow")
    p.figure(_plated, "A simple span under uniform load with cover plates over its middle, and its section.")


@define("whole-floor", "A floor, from its load to its nails", lesson=12)
def whole_floor(p: Template) -> None:
    p.statement(
        """
        A floor carries {p=}, which allows for all its timber. Joists {b_j=} wide and {s=} apart span
        {L_j=} from a wall on each side to a girder, which spans {L=}. The timber has {sigma_allow=} and
        {E=}. Choose the depth of the joists in steps of {Delta}, for bending and for a deflection of 1/360
        of their span. The girder is a box: two webs, each {t_w=} by {h_1=}, between two flanges, each {b=}
        by {t_f=}. Treat its load as uniform, and find its bending stress and its deflection. Each flange is
        nailed to both webs with nails that carry {F=} each. Find their greatest spacing at the supports.
        """,
        plan="Follow the load from the floor to a joist, then to the girder, and into its nails.",
    )
    p.given("p", "kPa", 2, to=3, by=0.2)
    p.given("b_j", "mm", [38, 45, 50])
    p.given("s", "mm", [400, 450, 600])
    p.given("L_j", "m", 3, to=4.2, by=0.2)
    p.given("L", "m", 3.2, to=4.4, by=0.2)
    p.given("sigma_allow", "MPa", 8, to=11)
    p.given("E", "GPa", 9, to=12)
    p.given("Delta", "mm", 25)
    p.given("t_w", "mm", [45, 50])
    p.given("h_1", "mm", [275, 300, 325])
    p.given("b", "mm", [150, 175, 200])
    p.given("t_f", "mm", [35, 40])
    p.given("F", "kN", 1, to=1.5, by=0.1)
    _joists(p)
    _girder(p)
    p.figure(
        _floor, "The plan of a floor with joists on each side of a girder, and the girder's box section."
    )
