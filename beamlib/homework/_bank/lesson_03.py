"""Lesson 3: design for bending."""

from beamlib.homework._bank import _parts as parts
from beamlib.homework._drawings import elevations, row, sections, structures
from beamlib.homework._template import Template, define


@define("floor-joist", "How deep a floor joist?", lesson=3)
def floor_joist(p: Template) -> None:
    p.statement(
        """
        A floor carries {p=}, its own weight included. It rests on rough-sawn joists {b=} wide and {s=}
        apart, which span {L=} between two walls. The allowable bending stress is {sigma_allow}. Size the
        joists for bending; the mill cuts depths in steps of {Delta}.
        """,
        plan="Turn the floor load into a load on one joist. Then go from M to S, and from S to the depth.",
    )
    p.given("p", "psf", 40, to=80, by=5)
    p.given("s", "in", [16, 18, 20, 24])
    p.given("L", "ft", 10, to=18)
    p.given("b", "in", [2, 3])
    p.given("sigma_allow", "psi", 1000, to=1500, by=50)
    p.given("Delta", "in", 1)
    how = "Each joist carries a strip of floor that reaches halfway to its neighbour on each side."
    p.ask("w", "p*s", "lb/ft", "the load on one joist", how)
    p.mistake("feet left in", "12*w", "The pressure is per square foot, so the spacing must be in feet too.")
    message = "That takes half a spacing. A joist has floor on both sides of it."
    p.mistake("wrong loaded width", "w/2", message)
    p.ask("M", "w*L**2/8", "lb·ft", "the largest moment", "The moment peaks at midspan.")
    p.mistake("wrong moment formula", "w*L**2/2")
    message = "That puts the whole load at midspan. Spread along the span, it bends the joist less."
    p.mistake("wrong moment formula", "w*L**2/4", message)
    parts.required_modulus(p, "in³")
    how = "Set the section modulus of a rectangle equal to the one required, and solve for the depth."
    p.ask("h", "sqrt(6*S_req/b)", "in", "the least depth", how)
    p.mistake("b and h swapped", "6*S_req/b**2")
    message = "That has the 12 of I = bh³/12. The section modulus is I divided by half the depth."
    p.mistake("I for S", "sqrt(12*S_req/b)", message)
    p.ask_stock("h_stock", "h", "Delta", "the depth to order")
    p.require("3*b < h < 6*b")
    p.require("L < 22*h")
    p.figure(
        lambda v: row(elevations.beam(v, uniform="w", timber=True), structures.joists(v)),
        "A joist on a simple span under uniform load, and a section through the floor with three joists.",
    )


@define("overhanging-timber", "A timber beam with an overhang", lesson=3)
def overhanging_timber(p: Template) -> None:
    p.statement(
        """
        A timber beam spans {L=} and overhangs one support by {a=}. It carries {w=} from end to end. Its
        depth is to be {k=} times its width $b$. The allowable stresses are {sigma_allow} in bending and
        {tau_allow} in shear. Choose the width, in steps of {Delta}.
        """,
        plan="Draw the shear and moment diagrams. Size the beam once for each stress, and keep the larger.",
    )
    p.given("L", "m", 3, to=5, by=0.5)
    p.given("a", "m", 0.8, to=1.6, by=0.2)
    p.given("w", "kN/m", 6, to=15)
    p.given("k", "", [2, 2.5, 3])
    p.given("sigma_allow", "MPa", 8, to=12)
    p.given("tau_allow", "MPa", 0.6, to=1.2, by=0.1)
    p.given("Delta", "mm", 10)
    p.step("R_A", "w*(L**2 - a**2)/(2*L)", "kN", "The reaction at A, from moments about B.")
    how = "Find the reaction at A, then follow the shear diagram down to just before B."
    p.ask("V", "w*L - R_A", "kN", "the largest shear force", how)
    p.mistake("reaction for V", "w*(L + a) - R_A")
    p.mistake("overhang ignored", "w*L/2")
    p.mistake("total load for V", "w*(L + a)")
    p.step("x", "R_A/w", "m", "The shear is zero at this distance from A.")
    how = "The sagging peak is where the shear is zero. Here it is larger than the hogging moment over B."
    p.ask("M", "R_A*x - w*x**2/2", "kN·m", "the largest moment", how)
    p.mistake("overhang ignored", "w*L**2/8")
    message = "That is the moment over the support. Compare it with the peak in the span."
    p.mistake("smaller peak", "w*a**2/2", message)
    how = "Write S for a rectangle b wide and kb deep, and set it equal to M over the allowable stress."
    p.ask("b_bending", "(6*M/(k**2*sigma_allow))**(1/3)", "mm", "the width that bending needs", how)
    p.mistake("b and h swapped", "(6*M/(k*sigma_allow))**(1/3)")
    p.mistake("depth for width", "k*b_bending", "That is the depth. The part asks for the width.")
    how = "Set the peak shear stress in a rectangle of area kb² equal to the allowable stress."
    p.ask("b_shear", "sqrt(3*V/(2*k*tau_allow))", "mm", "the width that shear needs", how)
    p.mistake("V/A for the peak", "sqrt(V/(k*tau_allow))")
    p.mistake("wrong allowable", "sqrt(3*V/(2*k*sigma_allow))")
    parts.bending_or_shear(p, "b")
    p.ask_stock("b_stock", "max(b_bending, b_shear)", "Delta", "the width to order")
    p.mistake("wrong criterion", "up(min(b_bending, b_shear), Delta)")
    p.require("M > 1.2*w*a**2/2")
    p.figure(
        lambda v: row(
            elevations.beam(v, overhang="a", uniform="w", letters=True, timber=True), sections.to_size(v, "k")
        ),
        "A beam with an overhang on the right under uniform load, and its rectangular section.",
    )


@define("lightest-w-shape", "The lightest W shape", lesson=3)
def lightest_w_shape(p: Template) -> None:
    p.statement(
        """
        A steel beam spans {L=}. It carries {w=}, which allows for its own weight, and {P=} at midspan. The
        allowable bending stress is {sigma_allow}. Choose the lightest shape in the table that will do, then
        find the average shear stress in its web, taken over the full depth $h$.
        """,
        plan=(
            "Go from M to the S required. Strike out the shapes that fall short, and compare the "
            "rest by weight."
        ),
    )
    p.given("L", "ft", 14, to=26)
    p.given("w", "kip/ft", 0.8, to=2.4, by=0.1)
    p.given("P", "kip", 6, to=20)
    p.given("sigma_allow", "ksi", [22, 24])
    how = "Both loads have their peak at midspan, so the two moments add."
    p.ask("M", "w*L**2/8 + P*L/4", "kip·ft", "the largest moment", how)
    p.mistake("a load left out", "w*L**2/8")
    p.mistake("wrong moment formula", "(w*L + P)*L/4")
    p.mistake("wrong moment formula", "(w*L + P)*L/8")
    parts.required_modulus(p, "in³")
    listed = "W12x40 W12x50 W14x34 W14x38 W14x53 W16x31 W16x45 W18x35 W18x40 W21x44"
    p.ask_shape("shape", "S_req", listed.split(), trap=True)
    p.step("V", "(w*L + P)/2", "kip", "The largest shear force, beside either support.")
    how = "Divide the largest shear force by the depth times the web thickness."
    p.ask("tau", "V/(h*t_w)", "ksi", "the average shear stress in the web", how)
    p.mistake("total load for V", "2*tau")
    message = "The factor 3/2 belongs to a lone rectangle. Between flanges, a web's stress is nearly uniform."
    p.mistake("3/2 on a web", "1.5*tau", message)
    p.figure(
        lambda v: row(
            elevations.beam(v, uniform="w", points=[("P", "L/2")], lengths=["L/2"]), sections.rolled()
        ),
        "A simple span with a uniform load and a point load at midspan, and a wide-flange section.",
    )


@define("scaffold-plank", "What a scaffold plank can carry", lesson=3)
def scaffold_plank(p: Template) -> None:
    p.statement(
        """
        A scaffold plank {b=} wide and {h=} thick lies flat across two trestles {L=} apart. With the tools
        spread along it, it weighs {w=}. The allowable bending stress is {sigma_allow}. How heavy a load $P$
        may stand at midspan?
        """,
        plan="Work backwards: from the section to the moment it can take, and from that moment to the load.",
    )
    p.given("b", "mm", [200, 225, 250, 300])
    p.given("h", "mm", [38, 45, 50, 63])
    p.given("L", "m", 1.5, to=3, by=0.1)
    p.given("w", "N/m", 100, to=250, by=25)
    p.given("sigma_allow", "MPa", 7, to=11)
    how = "The plank lies flat, so its depth is its thickness."
    p.ask("S", "b*h**2/6", "mm³", "the section modulus", how)
    p.mistake("b and h swapped", "h*b**2/6")
    p.mistake("full depth for c", "b*h**2/12")
    how = "This is the moment that brings the faces to the allowable stress."
    p.ask("M_allow", "sigma_allow*S", "N·m", "the moment that the plank can take", how)
    how = "Take off the moment that the spread load uses up. What is left is for the load at midspan."
    p.ask("P", "4*(M_allow - w*L**2/8)/L", "N", "the largest load at midspan", how)
    p.mistake("a load left out", "4*M_allow/L")
    p.mistake("wrong moment formula", "2*P")
    p.mistake("wrong moment formula", "P/4")
    p.require("800 < P < 2500")
    p.figure(
        lambda v: row(
            elevations.beam(v, uniform="w", points=[("P", "L/2")], timber=True), sections.rectangle(v)
        ),
        "A plank on a simple span with a load at midspan, and its wide, shallow section.",
    )


@define("hoist-beam", "A hoist beam over a loading bay", lesson=3)
def hoist_beam(p: Template) -> None:
    p.statement(
        """
        A steel beam is built into a wall and reaches out {L=} over a loading bay. A hoist at its tip pulls
        down with {P=}. The allowable bending stress is {sigma_allow}. Leave out the beam's own weight,
        choose the lightest shape in the table, and find the stress it will work at.
        """,
        plan="The moment is greatest at the wall. Go from there to the S required, and then to the table.",
    )
    p.given("L", "m", 1.5, to=3, by=0.1)
    p.given("P", "kN", 12, to=40, by=2)
    p.given("sigma_allow", "MPa", [140, 150, 160, 165])
    p.ask("M", "P*L", "kN·m", "the largest moment", "Cut at the wall and take moments of the load.")
    p.mistake("span formula on a cantilever", "P*L/4")
    p.mistake("wrong moment formula", "P*L/2")
    parts.required_modulus(p, "mm³")
    listed = [f"IPE {h}" for h in (200, 220, 240, 270, 300)] + [f"HEA {h}" for h in (160, 180, 200, 220)]
    p.ask_shape("shape", "S_req", listed, trap=True)
    how = "Use the section modulus of the shape that you chose."
    p.ask("sigma", "M/S", "MPa", "the largest bending stress in that shape", how)
    message = "That is the allowable stress. The shape has more S than it needs, so it works below the limit."
    p.mistake("allowable for actual", "sigma_allow", message)
    p.figure(
        lambda v: row(elevations.beam(v, fixed=True, points=[("P", "L")]), sections.rolled()),
        "A cantilever with a point load at its tip, and an I-section.",
    )


@define("lintel-check", "Three checks on a lintel", lesson=3)
def lintel_check(p: Template) -> None:
    p.statement(
        r"""
        A timber lintel, {b=} wide and {h=} deep, spans {L=}. Two trusses bear on it at the third points,
        with {P=} each. The limits are {sigma_allow} in bending, {tau_allow} in shear and $L/360$ in
        deflection. For this loading $\delta = 23PL^3/(648EI)$, and {E=}. Which limit is the lintel nearest
        to?
        """,
        plan="Work out each of the three, divide each by its own limit, and compare the ratios.",
    )
    p.given("b", "mm", [75, 100, 125, 150])
    p.given("h", "mm", 175, to=300, by=25)
    p.given("L", "m", 1.8, to=4.5, by=0.3)
    p.given("P", "kN", 3, to=16)
    p.given("E", "GPa", 9, to=12)
    p.given("sigma_allow", "MPa", 8, to=12)
    p.given("tau_allow", "MPa", 0.6, to=1, by=0.1)
    p.step("M", "P*L/3", "kN·m", "Each reaction is P, and the moment is constant between the loads.")
    how = "Find the moment between the loads, and divide by the section modulus."
    p.ask("sigma", "6*M/(b*h**2)", "MPa", "the largest bending stress", how)
    p.mistake("b and h swapped", "6*M/(h*b**2)")
    p.mistake("wrong moment formula", "6*(2*P*L/4)/(b*h**2)")
    p.mistake("wrong moment formula", "6*(P*L/4)/(b*h**2)")
    how = "The shear force is a reaction. In a rectangle the peak stress is above the average."
    p.ask("tau", "3*P/(2*b*h)", "MPa", "the largest shear stress", how)
    p.mistake("V/A for the peak", "P/(b*h)")
    p.mistake("total load for V", "2*tau")
    p.step("I", "b*h**3/12", "mm⁴", "The second moment of area.")
    p.ask("delta", "23*P*L**3/(648*E*I)", "mm", "the deflection at midspan", "Put everything in N and mm.")
    p.mistake("b and h swapped", "delta*h**2/b**2")
    p.mistake("load counted twice", "2*delta", "The formula already allows for both loads: P is one of them.")
    p.step("delta_allow", "L/360", "mm", "The deflection allowed.")
    p.step("r_bending", "sigma/sigma_allow", "", "The share of each limit that is used.")
    p.step("r_shear", "tau/tau_allow", "")
    p.step("r_deflection", "delta/delta_allow", "")
    p.ask_criterion("governs", {name: f"r_{name}" for name in ("bending", "shear", "deflection")})
    p.require("0.7 < max(r_bending, r_shear, r_deflection) < 0.98")
    p.require("r_shear > 0.35")
    p.require("h > 1.4*b")
    p.figure(
        lambda v: row(elevations.third_points(v, timber=True), sections.rectangle(v)),
        "A simple span with equal loads at its third points, and its rectangular section.",
    )
