"""Parts that recur from problem to problem, each with the ways it goes wrong."""

from beamlib.homework._template import Template

LEVER = "First moment = area × the distance from that area's centroid to the neutral axis."
FLEXURE = "Use the flexure formula, with c measured from the neutral axis to the face."


def uniform_shear(p: Template, unit: str) -> None:
    """V on a simple span L under w."""
    p.ask("V", "w*L/2", unit, "the largest shear force", "The shear is greatest beside a support.")
    p.mistake("total load for V", "w*L")


def rectangle_inertia(p: Template, unit: str) -> None:
    """I of a b × h rectangle."""
    p.ask("I", "b*h**3/12", unit, "the second moment of area", "The depth is the side that is cubed.")
    p.mistake("b and h swapped", "h*b**3/12")
    p.mistake("I about the base", "b*h**3/3")


def tee_properties(p: Template, length: str) -> None:
    """ȳ and I of a tee, from b, t_f, t, h_1 and h."""
    p.step("A_1", "b*t_f", f"{length}²", "The area of the flange.")
    p.step("A_2", "t*h_1", f"{length}²", "The area of the web.")
    p.step("y_1", "h_1 + t_f/2", length, "The height of the flange's centroid.", symbol="y_bar_1")
    p.step("y_2", "h_1/2", length, "The height of the web's centroid.", symbol="y_bar_2")
    p.ask(
        "y_bar",
        "(A_1*y_1 + A_2*y_2)/(A_1 + A_2)",
        length,
        "the height of the centroid above the bottom",
        "Take first moments of the flange and the web about the bottom, and divide by the whole area.",
    )
    p.mistake("centroid at mid-depth", "h/2")
    p.mistake("centroid from the wrong face", "h - y_bar")
    p.mistake("areas not weighted", "(y_1 + y_2)/2", optional=True)
    p.ask(
        "I",
        "b*t_f**3/12 + A_1*(y_1 - y_bar)**2 + t*h_1**3/12 + A_2*(y_bar - y_2)**2",
        f"{length}⁴",
        "the second moment of area",
        "For each rectangle add its own bh³/12 and its parallel-axis term Ad².",
    )
    p.mistake("no parallel-axis term", "b*t_f**3/12 + t*h_1**3/12")
    p.mistake("b and h swapped", "I + (t_f*b**3 - b*t_f**3)/12")
    p.require("y_bar < 0.95*h_1")


def clear_depth(p: Template, length: str) -> None:
    p.step("h_1", "h - 2*t_f", length, "The clear depth of the web, between the flanges.")


def flanged_inertia(p: Template, unit: str, *, box: bool = False) -> None:
    """I of an I-section or a box, from b, h, t, t_f and h_1."""
    webs = "2*t" if box else "t"
    p.ask(
        "I",
        f"(b*h**3 - (b - {webs})*h_1**3)/12",
        unit,
        "the second moment of area",
        f"Take the enclosing rectangle and subtract the empty space {'inside' if box else 'beside the web'}.",
    )
    p.mistake("no parallel-axis term", f"(2*b*t_f**3 + {webs}*h_1**3)/12")
    p.mistake("hole forgotten", "b*h**3/12")
    if box:
        p.mistake("one wall of a box", "(b*h**3 - (b - t)*h_1**3)/12", "That counts one web. A box has two.")
    else:
        message = "That is the flanges alone. The web adds less than they do, but too much to leave out."
        p.mistake("web left out", "b*(h**3 - h_1**3)/12", message)


def flanged_half(p: Template, unit: str, *, box: bool = False) -> None:
    """Q at the neutral axis of an I-section or a box."""
    webs = "2*t" if box else "t"
    p.ask(
        "Q",
        f"b*t_f*(h - t_f)/2 + {webs}*h_1**2/8",
        unit,
        "the first moment at the neutral axis",
        f"Take everything above the axis: one flange and half of {'each' if box else 'the'} web. {LEVER}",
    )
    p.mistake("Q of the wrong piece", "b*t_f*(h - t_f)/2")
    p.mistake("lever arm to the outer fibre", f"b*t_f*h/2 + {webs}*h_1**2/4")
    p.mistake("hole forgotten", "b*h**2/8")


def flange_first_moment(p: Template, unit: str, width: str = "b") -> None:
    """Q of one flange of a section that is alike above and below."""
    p.ask(
        "Q",
        f"{width}*t_f*(h - t_f)/2",
        unit,
        "the first moment of one flange",
        f"Take the piece that would slide off if the joint let go. {LEVER}",
    )
    p.mistake("lever arm to the seam", f"{width}*t_f**2/2")
    p.mistake("lever arm to the outer fibre", f"{width}*t_f*h/2")
    message = "That takes both flanges. Each has a joint of its own, which holds that flange alone."
    p.mistake("Q of the wrong piece", "2*Q", message)


def shear_flow(p: Template, unit: str) -> None:
    how = "The shear flow is the force per unit length along the joint: VQ/It without the t."
    p.ask("q", "V*Q/I", unit, "the shear flow in the joint", how)
    message = "That is half the shear flow. Keep q for the whole joint; the fasteners are counted afterwards."
    p.mistake("shear flow shared too soon", "q/2", message)


def two_line_spacing(p: Template) -> None:
    """The spacing in inches of n lines of fasteners."""
    how = "In each spacing the fasteners that cross the joint must carry the force q × s between them."
    p.ask("spacing", "n*F/q", "in", "the largest spacing, before any rounding", how, symbol="s")
    p.mistake("rows of fasteners forgotten", "F/q")
    p.mistake("too many fasteners counted", "2*n*F/q")
    rounded_early(p, "spacing", 0.0127)


def rounded_early(p: Template, spacing: str, step: float) -> None:
    """A spacing given as a carpenter would say it, to a `step` in metres or to twice that."""
    message = (
        "That looks like a practical spacing, on the safe side. This part asks for the value before rounding."
    )
    for coarse in (step, 2 * step):
        p.mistake("rounded too soon", f"down({spacing}, {coarse})", message, optional=True)
        p.mistake("rounded to the unsafe side", f"up({spacing}, {coarse})", optional=True)


def required_modulus(p: Template, unit: str) -> None:
    how = "The section must be large enough that M/S does not pass the allowable stress."
    p.ask("S_req", "M/sigma_allow", unit, "the section modulus required", how)
    if unit == "in³":
        p.mistake("feet left in", "S_req/12")


def bending_or_shear(p: Template, size: str, *, smallest: bool = False) -> None:
    p.ask_criterion("governs", {"bending": f"{size}_bending", "shear": f"{size}_shear"}, smallest=smallest)
