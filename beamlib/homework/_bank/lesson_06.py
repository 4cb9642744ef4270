"""Lesson 6: nails, bolts and glue."""

from beamlib.homework._bank import _parts as parts
from beamlib.homework._drawings import assemblies, elevations, row
from beamlib.homework._template import Template, define


@define("nailed-tee", "A tee nailed from two boards", lesson=6)
def nailed_tee(p: Template) -> None:
    p.statement(
        """
        A board {b=} by {t_f=} is nailed flat on the edge of another, {h_1=} by {t=}, to make a tee. The
        beam spans {L=} and carries {w=}. There is one line of nails, each good for {F=} in shear. How far
        apart may the nails be near the supports?
        """,
        plan=(
            "The nails stop the flange sliding on the web. Find the shear flow in that seam, where "
            "V is greatest."
        ),
    )
    p.given("b", "mm", 150, to=250, by=25)
    p.given("t_f", "mm", [25, 30, 35, 40])
    p.given("h_1", "mm", 150, to=250, by=25)
    p.given("t", "mm", [30, 35, 40, 45, 50])
    p.given("L", "m", 3, to=4.8, by=0.2)
    p.given("w", "kN/m", 1, to=3, by=0.2)
    p.given("F", "kN", 0.8, to=1.6, by=0.1)
    parts.uniform_shear(p, "kN")
    p.step("h", "h_1 + t_f", "mm", "The depth of the tee.")
    parts.tee_properties(p, "mm")
    how = f"Take the piece that would slide off if the nails let go. {parts.LEVER}"
    p.ask("Q", "A_1*(y_1 - y_bar)", "mm³", "the first moment for the seam", how)
    p.mistake("lever arm to the seam", "A_1*t_f/2")
    p.mistake("lever arm to the outer fibre", "A_1*(h - y_bar)")
    p.mistake("Q of the wrong piece", "t*y_bar**2/2")
    message = "The lever arm has been measured from the bottom of the beam. It starts at the neutral axis."
    p.mistake("lever arm from the base", "A_1*y_1", message)
    parts.shear_flow(p, "kN/m")
    how = "Each nail carries the shear flow along one spacing."
    p.ask("spacing", "F/q", "mm", "the largest spacing, before any rounding", how, symbol="s")
    p.mistake("too many fasteners counted", "2*F/q", "That counts two lines of nails. This seam has one.")
    parts.rounded_early(p, "spacing", 0.005)
    p.require("0.05 < spacing < 0.2")
    p.require("w*L**2/8*y_bar/I < 11e6")
    p.require("V*y_bar**2/(2*I) < 0.9e6")
    p.figure(
        lambda v: row(elevations.beam(v, uniform="w", nails=True), assemblies.nailed_tee(v)),
        "A nailed beam on a simple span, and its section: a flat board nailed down into a vertical one.",
    )


@define("nailed-box", "A box with its flanges nailed on", lesson=6)
def nailed_box(p: Template) -> None:
    p.statement(
        """
        A timber box is {b=} wide and {h=} deep. Its flanges, {t_f=} thick, run the full width and are
        nailed to the edges of two webs, each {t=} thick. So {n=} lines of nails hold each flange, and a
        nail is good for {F=}. The shear force is {V=}. Choose a spacing, in steps of {Delta}.
        """,
        plan=(
            "Free one flange. Find the shear flow that holds it, and share that among the nails "
            "that cross to it."
        ),
    )
    p.given("b", "in", [5.5, 7.25, 9.25])
    p.given("h", "in", 9, to=15)
    p.given("t_f", "in", [1, 1.25, 1.5])
    p.given("t", "in", [1, 1.25, 1.5], symbol="t_w")
    p.given("V", "lb", 400, to=1200, by=50)
    p.given("F", "lb", 90, to=180, by=10)
    p.given("n", "", 2)
    p.given("Delta", "in", 0.5)
    parts.clear_depth(p, "in")
    parts.flanged_inertia(p, "in⁴", box=True)
    parts.flange_first_moment(p, "in³")
    p.mistake("Q of the wrong piece", "(b - 2*t)*t_f*(h - t_f)/2")
    parts.shear_flow(p, "lb/in")
    parts.two_line_spacing(p)
    p.ask_stock("spacing_stock", "spacing", "Delta", "the spacing to specify", down=True, symbol="s_stock")
    p.require("h > 1.2*b")
    p.require("4*Delta < spacing < 16*Delta")
    p.figure(
        lambda v: row(assemblies.nailed_box(v)),
        "A box whose full-width flanges are nailed down and up into the edges of two webs.",
    )


@define("box-side-nails", "A box nailed through its sides", lesson=6)
def box_side_nails(p: Template) -> None:
    p.statement(
        """
        A box beam is {b=} wide and {h=} deep. Its two timber webs, {t=} thick, run the full depth. The
        flanges, {t_f=} thick, fit between them and are nailed from both sides, so {n=} lines of nails hold
        each. The nails are {s=} apart and good for {F=} each. What shear force can the nails carry?
        """,
        plan="Work backwards: from the nails to the shear flow they can carry, and from that to V.",
    )
    p.given("b", "mm", 140, to=240, by=20)
    p.given("h", "mm", 240, to=400, by=20)
    p.given("t", "mm", [12, 15, 18, 21], symbol="t_w")
    p.given("t_f", "mm", [35, 40, 45, 50])
    p.given("s", "mm", [50, 60, 75, 80, 100, 125])
    p.given("F", "N", 500, to=900, by=50)
    p.given("n", "", 2)
    parts.clear_depth(p, "mm")
    parts.flanged_inertia(p, "mm⁴", box=True)
    p.step("b_1", "b - 2*t", "mm", "The width of a flange, between the webs.")
    parts.flange_first_moment(p, "mm³", "b_1")
    message = (
        "That takes the full width. The nails hold only the board between the webs: the seams are vertical."
    )
    p.mistake("Q of the wrong piece", "b*t_f*(h - t_f)/2", message)
    how = "Add up the nails that hold one flange in one spacing, and divide by that length."
    p.ask("q", "n*F/s", "kN/m", "the shear flow that one flange's nails can carry", how)
    p.mistake("rows of fasteners forgotten", "F/s")
    p.mistake("too many fasteners counted", "2*q")
    p.ask("V", "q*I/Q", "kN", "the largest shear force", "Solve the shear flow formula for V.")
    message = (
        "That adds a share for the other flange. Both joints feel the same V at once, so they do not add."
    )
    p.mistake("too many fasteners counted", "2*V", message)
    p.require("h > 1.3*b")
    p.figure(
        lambda v: row(assemblies.side_nailed_box(v)),
        "A box whose flanges lie between two full-depth webs, with horizontal nails through the webs.",
    )


@define("glued-i-joist", "The glue line of an I-joist", lesson=6)
def glued_i_joist(p: Template) -> None:
    p.statement(
        """
        An I-joist is {h=} deep. Its flanges, {b=} by {t_f=}, are glued to the edges of a web {t=} thick,
        and all three are equally stiff. It spans {L=} and carries {w=}. Find the largest shear stress in
        the glue.
        """,
        plan="Find the shear flow between a flange and the web, and spread it over the width of the glue.",
    )
    p.given("b", "mm", [60, 65, 70, 75, 90])
    p.given("t_f", "mm", [35, 38, 40, 45])
    p.given("h", "mm", [240, 260, 300, 360, 400])
    p.given("t", "mm", [12, 15, 18])
    p.given("L", "m", 3.6, to=6, by=0.2)
    p.given("w", "kN/m", 1, to=2.6, by=0.2)
    parts.uniform_shear(p, "kN")
    parts.clear_depth(p, "mm")
    parts.flanged_inertia(p, "mm⁴")
    parts.flange_first_moment(p, "mm³")
    p.mistake("Q of the wrong piece", "Q + t*h_1**2/8")
    how = "The glue is only as wide as the two pieces are in contact."
    p.ask("tau", "V*Q/(I*t)", "MPa", "the shear stress in the glue", how)
    p.mistake("flange width for web thickness", "V*Q/(I*b)")
    message = "That shares the flow between two glue lines. The other line holds the other flange."
    p.mistake("too many fasteners counted", "tau/2", message)
    p.require("L < 20*h")
    p.require("0.5e6 < tau < 1.5e6")
    p.figure(
        lambda v: row(elevations.beam(v, uniform="w", timber=True), assemblies.glued_joist(v)),
        "A simple span under uniform load, and an I-section with a glue line at each edge of the web.",
    )


@define("bolted-cover-plates", "Cover plates bolted to a W shape", lesson=6)
def bolted_cover_plates(p: Template) -> None:
    p.statement(
        """
        A W12x50, with depth {h=} and {I_W=}, is strengthened by a plate {b=} by {t=} on each flange. Each
        plate is held by {n=} lines of bolts, and a bolt is good for {F=}. The shear force is {V=}. Leave
        out the holes, and find the largest spacing of the bolts along the beam.
        """,
        plan=(
            "Add the plates to the shape's own I. Then free one plate, and find the shear flow that holds it."
        ),
    )
    p.given("h", "in", 12.2)
    p.given("I_W", "in⁴", 391)
    p.given("b", "in", 9, to=12)
    p.given("t", "in", [0.5, 0.625, 0.75, 0.875, 1], symbol="t_p")
    p.given("V", "kip", 30, to=64, by=2)
    p.given("F", "kip", 5, to=11, by=0.5)
    p.given("n", "", 2)
    p.step("y", "(h + t)/2", "in", "From the neutral axis to the centroid of a plate.")
    how = "Add to the shape's I each plate's own bt³/12 and its parallel-axis term."
    p.ask("I", "I_W + 2*(b*t**3/12 + b*t*y**2)", "in⁴", "the second moment of the whole section", how)
    p.mistake("no parallel-axis term", "I_W + 2*b*t**3/12")
    p.mistake("one plate only", "(I + I_W)/2", "That adds one plate. There is one on each flange.")
    how = f"Take the piece that would slide off if the bolts let go. {parts.LEVER}"
    p.ask("Q", "b*t*y", "in³", "the first moment for one plate's bolts", how)
    p.mistake("lever arm to the seam", "b*t**2/2")
    p.mistake("lever arm to the outer fibre", "b*t*(h/2 + t)")
    message = "That takes both plates. Each has its own bolts, which hold that plate alone."
    p.mistake("Q of the wrong piece", "2*Q", message)
    message = "The lever arm stops at the face of the flange. It must go on to the centroid of the plate."
    p.mistake("lever arm too short", "b*t*h/2", message)
    parts.shear_flow(p, "kip/in")
    parts.two_line_spacing(p)
    p.require("h/4 < spacing < h")
    p.figure(
        lambda v: row(assemblies.cover_plates(v)),
        "A wide-flange section with a plate bolted to each flange by two lines of bolts.",
    )


@define("stepped-nailing", "Fewer spikes in the middle", lesson=6)
def stepped_nailing(p: Template) -> None:
    p.statement(
        """
        Three planks, each {b=} wide and {t=} thick, are stacked and spiked together. The beam spans {L=}
        and carries {w=}. Each seam is crossed by {n=} lines of spikes, and a spike is good for {F=} there.
        One spacing is used for {a=} from each support, and a wider one in between. Find the two spacings.
        """,
        plan="The shear flow follows the shear diagram. Space each stretch for the largest V within it.",
    )
    p.given("b", "mm", [125, 150, 175, 200])
    p.given("t", "mm", [50, 63, 75], symbol="t_p")
    p.given("L", "m", 3, to=4.8, by=0.2)
    p.given("w", "kN/m", 1.5, to=4, by=0.25)
    p.given("a", "m", 0.6, to=1.4, by=0.2)
    p.given("F", "kN", 1.2, to=2.4, by=0.2)
    p.given("n", "", 2)
    how = f"Take the piece that would slide off if the top seam let go. {parts.LEVER}"
    p.ask("Q", "b*t*t", "mm³", "the first moment for a seam", how)
    p.mistake("lever arm to the seam", "b*t**2/2")
    p.mistake("lever arm to the outer fibre", "3*b*t**2/2")
    p.mistake("Q of the wrong piece", "9*b*t**2/8")
    p.step("I", "b*(3*t)**3/12", "mm⁴", "Spiked together, the planks bend as one rectangle.")
    p.step("V", "w*L/2", "kN", "The shear force at a support.")
    p.step("q", "V*Q/I", "kN/m", "The shear flow there.")
    how = "Find the shear flow at a support, with I for the whole stack, and share it between the lines."
    p.ask("spacing_end", "n*F/q", "mm", "the largest spacing near the supports", how, symbol="s_end")
    message = "That counts one line of spikes where there are two, or else takes the whole load as V."
    p.mistake("rows of fasteners forgotten", "F/q", message)
    p.mistake("no parallel-axis term", "spacing_end/9")
    p.mistake("too many fasteners counted", "2*spacing_end")
    parts.rounded_early(p, "spacing_end", 0.005)
    how = "The middle stretch is worst at its own ends. Read the shear diagram there."
    p.ask("V_middle", "w*(L/2 - a)", "kN", "the largest shear force in the middle stretch", how)
    message = "That is the load on the end stretch. The shear is what remains of the reaction after it."
    p.mistake("load for shear", "w*a", message)
    message = "That is the average over the stretch. The spikes must hold where the shear is greatest."
    p.mistake("average for the peak", "V_middle/2", message)
    how = "Only the shear force has changed, and the spacing goes inversely with it."
    p.ask("spacing_middle", "n*F*I/(V_middle*Q)", "mm", "the largest spacing there", how, symbol="s_middle")
    p.mistake("rows of fasteners forgotten", "spacing_middle/2")
    message = "That makes the spacing shrink with the shear. Less shear needs fewer spikes, further apart."
    p.mistake("ratio inverted", "spacing_end*V_middle/V", message)
    parts.rounded_early(p, "spacing_middle", 0.005)
    p.require("0.18*L < a < 0.33*L")
    p.require("0.06 < spacing_end < 0.16")
    p.require("w*L**2/8*1.5*t/I < 10e6")
    p.figure(
        lambda v: row(
            elevations.beam(v, uniform="w", lengths=["a", "", "a"], nails=True), assemblies.planks(v)
        ),
        "A spiked beam on a simple span, and its section of three planks with two lines of spikes.",
    )
