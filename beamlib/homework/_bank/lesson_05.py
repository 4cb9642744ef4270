"""Lesson 5: the webs of flanged beams."""

from beamlib.homework._bank import _parts as parts
from beamlib.homework._drawings import elevations, row, sections
from beamlib.homework._template import Template, define

_AT_THE_AXIS = "Use the shear formula at the neutral axis, with the width of material there."
_AT_THE_FLANGE = "Cut the web just below the flange, so that Q is the flange's alone."
_I_SECTION = "An I-section with its dimensions."


def _plate_properties(p: Template) -> None:
    p.step("Q", "b*t_f*(h - t_f)/2 + t*h_1**2/8", "mm³", "The first moment of all that lies above the axis.")


def _web_stresses(p: Template, unit: str, cube: str) -> None:
    p.ask("tau_max", "V*Q/(I*t)", unit, "the largest shear stress in the web", _AT_THE_AXIS)
    p.mistake("flange width for web thickness", "V*Q/(I*b)")
    p.mistake("V/A for the peak", "V/(2*b*t_f + t*h_1)")
    message = "The factor 3/2 belongs to a lone rectangle. The flanges make a web's stress far more even."
    p.mistake("3/2 on a web", "3*V/(2*t*h_1)", message)
    message = "That is the web's average stress. It is a fair estimate, but the part asks for the true peak."
    p.mistake("web average for the peak", "V/(t*h_1)", message, optional=True)
    p.step("Q_f", "b*t_f*(h - t_f)/2", cube, "The first moment of one flange.")
    p.ask("tau_min", "V*Q_f/(I*t)", unit, "the smallest shear stress in the web", _AT_THE_FLANGE)
    p.mistake("flange width for web thickness", "V*Q_f/(I*b)")
    p.mistake("lever arm to the seam", "V*b*t_f**2/(2*I*t)")
    p.mistake("Q of the wrong piece", "tau_max")
    message = (
        "The stress is zero only at the outer face. At the end of the web, a flange is still beyond the cut."
    )
    p.mistake("no stress at the end of the web", "0*tau_max", message, optional=True)


@define("wide-flange-web", "The web of a wide-flange beam", lesson=5)
def wide_flange_web(p: Template) -> None:
    p.statement(
        """
        A wide-flange beam is {h=} deep. Its flanges are {b=} wide and {t_f=} thick, and its web is {t=}
        thick. It carries a shear force {V=}. Leave out the fillets, and find the range of shear stress in
        the web.
        """,
        plan="V, I and t are the same all down the web. Only Q changes, from the flange to the neutral axis.",
    )
    p.given("b", "in", 6, to=10, by=0.5)
    p.given("h", "in", 10, to=20)
    p.given("t_f", "in", [0.5, 0.625, 0.75, 0.875])
    p.given("t", "in", [0.3, 0.35, 0.4, 0.45, 0.5])
    p.given("V", "kip", 20, to=80, by=2)
    parts.clear_depth(p, "in")
    parts.flanged_inertia(p, "in⁴")
    parts.flanged_half(p, "in³")
    _web_stresses(p, "ksi", "in³")
    p.require("1.3*t < t_f < 2.2*t")
    p.require("h > 1.3*b")
    p.require("30e6 < tau_max < 95e6")
    p.figure(lambda v: row(sections.flanged(v)), _I_SECTION)


@define("web-share", "How much of the shear does the web carry?", lesson=5)
def web_share(p: Template) -> None:
    p.statement(
        """
        A welded beam is {h=} deep, with flanges {b=} by {t_f=} and a web {t=} thick. The shear force is
        {V=}. Designers often give all of it to the web, spread evenly over the clear depth between the
        flanges. Test that shortcut: find the true stresses, their estimate, and the force that the web
        really carries.
        """,
        plan=(
            "Find I, then the stress at the middle and at the end of the web. Between them it is a parabola."
        ),
    )
    p.given("b", "mm", 140, to=260, by=20)
    p.given("h", "mm", 300, to=600, by=20)
    p.given("t_f", "mm", [16, 18, 20, 22, 25])
    p.given("t", "mm", [8, 10, 12, 14])
    p.given("V", "kN", 100, to=400, by=10)
    parts.clear_depth(p, "mm")
    p.step(
        "I", "(b*h**3 - (b - t)*h_1**3)/12", "mm⁴", "The enclosing rectangle less the spaces beside the web."
    )
    _plate_properties(p)
    _web_stresses(p, "MPa", "mm³")
    how = "Spread all of V over the web's thickness and its clear depth."
    p.ask("tau_avg", "V/(t*h_1)", "MPa", "the shortcut's estimate of the stress", how)
    p.mistake(
        "full depth for the web", "V/(t*h)", "That uses the full depth. Here the web stops at the flanges."
    )
    p.mistake("whole area for the web", "V/(2*b*t_f + t*h_1)", "That counts the flanges. Use the web alone.")
    how = (
        "The stress diagram is a rectangle with a parabola on it, and a parabola fills two thirds of its box."
    )
    p.ask("V_web", "t*h_1*(2*tau_max + tau_min)/3", "kN", "the shear force in the web", how)
    p.mistake("all of V in the web", "V", "That is the whole of V. The flanges carry a little of it.")
    message = "That averages the two stresses as if a straight line joined them. The curve is a parabola."
    p.mistake("straight line for a parabola", "t*h_1*(tau_max + tau_min)/2", message, optional=True)
    p.require("h > 1.5*b")
    p.require("25e6 < tau_max < 95e6")
    p.figure(lambda v: row(sections.flanged(v)), _I_SECTION)


@define("box-allowable-shear", "The shear that a box can take", lesson=5)
def box_allowable_shear(p: Template) -> None:
    p.statement(
        """
        A welded steel box is {b=} wide and {h=} deep. Each web is {t=} thick and each flange {t_f=}. The
        shear stress must nowhere pass {tau_allow}. Find the largest shear force that the box may carry.
        """,
        plan="Find where the stress peaks, write VQ/It there, and solve it for V.",
    )
    p.given("b", "mm", 150, to=300, by=25)
    p.given("h", "mm", 300, to=600, by=25)
    p.given("t", "mm", [8, 10, 12], symbol="t_w")
    p.given("t_f", "mm", [15, 16, 20, 25])
    p.given("tau_allow", "MPa", 40, to=90, by=5)
    parts.clear_depth(p, "mm")
    parts.flanged_inertia(p, "mm⁴", box=True)
    parts.flanged_half(p, "mm³", box=True)
    how = "Set the stress at the neutral axis equal to the allowable. Count the walls that a cut there meets."
    p.ask("V", "tau_allow*I*2*t/Q", "kN", "the largest shear force", how)
    p.mistake("one wall of a box", "V/2")
    p.mistake("flange width for web thickness", "tau_allow*I*b/Q")
    p.mistake("V/A for the peak", "tau_allow*(2*b*t_f + 2*t*h_1)")
    p.require("h > 1.4*b")
    p.figure(lambda v: row(sections.box(v)), "A hollow rectangular section with its dimensions.")


@define("tee-web", "The stem of a tee", lesson=5)
def tee_web(p: Template) -> None:
    p.statement(
        """
        A steel tee is {h=} deep. Its flange, on top, is {b=} wide and {t_f=} thick, and its web is {t=}
        thick. It carries a shear force {V=}. Find the largest shear stress in the web.
        """,
        plan="Find the neutral axis and I. For Q, take whichever side of the axis is the simpler shape.",
    )
    p.given("b", "in", 5, to=10, by=0.5)
    p.given("h", "in", 6, to=12, by=0.5)
    p.given("t_f", "in", [0.5, 0.625, 0.75, 1])
    p.given("t", "in", [0.375, 0.5, 0.625])
    p.given("V", "kip", 8, to=40)
    p.step("h_1", "h - t_f", "in", "The depth of the web below the flange.")
    parts.tee_properties(p, "in")
    how = f"Below the axis there is only a rectangle of web. {parts.LEVER}"
    p.ask("Q", "t*y_bar**2/2", "in³", "the first moment at the neutral axis", how)
    p.mistake("Q of the wrong piece", "A_1*(y_1 - y_bar)")
    p.mistake("lever arm to the outer fibre", "t*y_bar**2")
    p.ask("tau", "V*Q/(I*t)", "ksi", "the largest shear stress", _AT_THE_AXIS)
    p.mistake("flange width for web thickness", "V*Q/(I*b)")
    p.mistake("V/A for the peak", "V/(A_1 + A_2)")
    message = (
        "That is the web's average. With a flange at one end only, the stress falls to zero at the other."
    )
    p.mistake("web average for the peak", "V/(t*h_1)", message)
    p.require("t < t_f")
    p.require("25e6 < tau < 90e6")
    p.figure(lambda v: row(sections.tee(v)), "A tee with its flange on top, and its dimensions.")


@define("plate-girder", "The load on a plate girder", lesson=5)
def plate_girder(p: Template) -> None:
    p.statement(
        """
        A bridge girder spans {L=}. It is {h=} deep, with flanges {b=} by {t_f=} and a web {t=} thick,
        stiffened so that it cannot buckle. The allowable stresses are {sigma_allow} in bending and
        {tau_allow} in shear. What uniform load $w$ may it carry, its own weight included?
        """,
        plan="Find the M and the V that the section can take. Turn each into a load, and keep the smaller.",
    )
    p.given("L", "m", 9, to=18)
    p.given("b", "mm", 350, to=550, by=50)
    p.given("h", "mm", 1000, to=1800, by=100)
    p.given("t_f", "mm", [25, 30, 35, 40])
    p.given("t", "mm", [10, 12, 14, 15])
    p.given("sigma_allow", "MPa", 110, to=160, by=10)
    p.given("tau_allow", "MPa", 50, to=80, by=5)
    parts.clear_depth(p, "mm")
    parts.flanged_inertia(p, "mm⁴")
    p.step("M_allow", "sigma_allow*I/(h/2)", "kN·m", "The moment that the section can take.")
    how = "Find the moment that brings the faces to the allowable stress, and the load that causes it."
    p.ask("w_bending", "8*M_allow/L**2", "kN/m", "the load that bending allows", how)
    p.mistake("full depth for c", "w_bending/2")
    p.mistake("wrong moment formula", "w_bending/4")
    _plate_properties(p)
    p.step("V_allow", "tau_allow*I*t/Q", "kN", "The shear force that the section can take.")
    how = "Find the shear force that brings VQ/It at the axis to the allowable, and the load that causes it."
    p.ask("w_shear", "2*V_allow/L", "kN/m", "the load that shear allows", how)
    p.mistake("total load for V", "V_allow/L")
    p.mistake("flange width for web thickness", "w_shear*b/t")
    message = "That holds the web's average stress to the allowable. The peak is higher: use VQ/It."
    p.mistake("web average for the peak", "2*tau_allow*t*h_1/L", message, optional=True)
    parts.bending_or_shear(p, "w", smallest=True)
    p.ask("w", "min(w_bending, w_shear)", "kN/m", "the load allowed", "Both limits must hold.")
    p.mistake("wrong criterion", "max(w_bending, w_shear)")
    p.require("7*h < L < 15*h")
    p.figure(
        lambda v: row(elevations.beam(v, uniform="w"), sections.flanged(v)),
        "A simple span under uniform load, and a deep I-section with its dimensions.",
    )


@define("lightest-s-shape", "An S shape with a loaded overhang", lesson=5)
def lightest_s_shape(p: Template) -> None:
    p.statement(
        """
        A steel beam spans {L=} and overhangs B by {a=}. It carries {w=} throughout, which allows for its
        own weight, and {P=} at the tip. The allowable bending stress is {sigma_allow}. Choose the lightest
        shape in the table, and estimate the shear stress in its web from the clear depth between the
        flanges.
        """,
        plan=(
            "Draw the shear and moment diagrams, and look at both sides of B. Choose for bending; "
            "check shear."
        ),
    )
    p.given("L", "ft", 10, to=16)
    p.given("a", "ft", 4, to=7)
    p.given("w", "kip/ft", 0.8, to=2, by=0.1)
    p.given("P", "kip", 3, to=12)
    p.given("sigma_allow", "ksi", [18, 20, 22])
    p.step("R_A", "(w*L**2/2 - w*a**2/2 - P*a)/L", "kip", "The reaction at A, from moments about B.")
    how = "Find the shear just to the left of B and just to the right, and take the larger."
    p.ask("V", "max(w*L - R_A, w*a + P)", "kip", "the largest shear force", how)
    p.mistake("reaction for V", "w*(L + a) + P - R_A")
    message = "That is the shear on one side of B. Look at the other side too."
    p.mistake("wrong side of a jump", "min(w*L - R_A, w*a + P)", message)
    how = "Cut at B and take moments of the overhang. Here that is larger than the sagging peak in the span."
    p.ask("M", "P*a + w*a**2/2", "kip·ft", "the largest moment", how)
    p.mistake(
        "smaller peak", "R_A**2/(2*w)", "That is the peak in the span. Compare it with the moment over B."
    )
    p.mistake("a load left out", "P*a")
    p.mistake("overhang ignored", "w*L**2/8")
    parts.required_modulus(p, "in³")
    listed = "S8x18.4 S8x23 S10x25.4 S10x35 S12x31.8 S12x40.8 S12x50 S15x42.9"
    p.ask_shape("shape", "S_req", listed.split())
    parts.clear_depth(p, "in")
    how = "Spread the largest shear force over the web's thickness and its clear depth."
    p.ask("tau", "V/(t_w*h_1)", "ksi", "the average shear stress in the web", how)
    p.mistake(
        "full depth for the web", "V/(t_w*h)", "That uses the full depth. Here the web stops at the flanges."
    )
    message = "That uses the flange's thickness. It is the web that carries the shear."
    p.mistake("flange for web", "V/(t_f*h_1)", message, optional=True)
    p.require("R_A > 0.15*w*L")
    p.require("M > 1.2*R_A**2/(2*w)")
    p.figure(
        lambda v: row(
            elevations.beam(v, overhang="a", uniform="w", points=[("P", "L + a")], letters=True),
            sections.rolled(),
        ),
        "A beam with an overhang, a uniform load and a point load at the tip, and an I-section.",
    )


@define("girder-web-plate", "A web plate for a transfer girder", lesson=5)
def girder_web_plate(p: Template) -> None:
    p.statement(
        """
        A welded girder spans {L=} over a hotel lobby. It carries {w=}, and two columns at the third points
        with {P=} each. Its web is to be {h_1=} deep between the flanges, and stiffened against buckling.
        The average shear stress in the web must not pass {tau_allow}. Plate comes in steps of {Delta}:
        choose the web.
        """,
        plan="The web carries nearly all of the shear, so it can be sized before the flanges are known.",
    )
    p.given("L", "m", 7.5, to=13.5, by=1.5)
    p.given("w", "kN/m", 20, to=60, by=5)
    p.given("P", "kN", 400, to=1200, by=50)
    p.given("h_1", "mm", 800, to=1400, by=50)
    p.given("tau_allow", "MPa", 70, to=100, by=5)
    p.given("Delta", "mm", 2)
    p.ask("V", "P + w*L/2", "kN", "the largest shear force", "The loading is symmetric: find a reaction.")
    p.mistake("total load for V", "2*V")
    p.mistake("a load left out", "P")
    p.mistake("a load left out", "(P + w*L)/2")
    how = "Set the average stress on the web's area equal to the allowable."
    p.ask("t", "V/(tau_allow*h_1)", "mm", "the least thickness", how)
    message = "The factor 3/2 belongs to a lone rectangle. The limit here is on the web's average stress."
    p.mistake("3/2 on a web", "1.5*t", message)
    p.mistake("two webs", "t/2", "That shares the shear between two webs, as in a box. This girder has one.")
    p.ask_stock("t_stock", "t", "Delta", "the plate to order")
    p.require("50*t < h_1 < 130*t")
    p.require("7*h_1 < L < 13*h_1")
    p.figure(
        lambda v: row(elevations.third_points(v, uniform="w"), sections.web_to_size(v)),
        "A simple span with a uniform load and two loads at its third points, and a deep I-section.",
    )
