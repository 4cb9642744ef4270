"""Lesson 4: shear in round bars and tubes."""

from beamlib.homework._bank import _parts as parts
from beamlib.homework._drawings import elevations, row, sections, structures
from beamlib.homework._template import Template, define
from beamlib.show.canvas import TIMBER

_SHEAR_FORMULA = (
    "Use the shear formula. The t in it is all the material that a cut along the axis passes through."
)


@define("round-pin", "The pin of a clevis", lesson=4)
def round_pin(p: Template) -> None:
    p.statement(
        """
        A link hangs from a solid pin of diameter {d=}, midway between the two cheeks of a clevis, and pulls
        with {P=}. Treat the pin as a short beam, and find the largest shear stress in it from $VQ/It$.
        """,
        plan="Draw the pin as a simple span with a load in the middle. Then find I and Q for a circle.",
    )
    p.given("d", "mm", [16, 20, 22, 24, 25, 28, 30, 32, 36, 40])
    p.given("P", "kN", 15, to=90, by=5)
    p.ask("V", "P/2", "kN", "the shear force in the pin", "Each cheek is a support.")
    p.mistake("total load for V", "P")
    p.step("r", "d/2", "mm", "The radius.")
    p.ask("I", "pi*r**4/4", "mm⁴", "the second moment of area", "Take it about a diameter.")
    p.mistake("J for I", "pi*r**4/2")
    p.mistake("radius for diameter", "pi*d**4/4")
    p.mistake("radius for diameter", "pi*r**4/64")
    how = "Take the half circle above the axis. Its centroid is 4r/3π from the centre."
    p.ask("Q", "(pi*r**2/2)*(4*r/(3*pi))", "mm³", "the first moment at the neutral axis", how)
    p.mistake("radius for diameter", "8*Q")
    p.mistake("Q of the wrong piece", "2*Q")
    message = (
        "That puts the half circle's centroid halfway out. There is more area near the axis than far from it."
    )
    p.mistake("wrong centroid", "pi*r**3/4", message)
    p.ask("tau", "V*Q/(I*d)", "MPa", "the largest shear stress", _SHEAR_FORMULA)
    p.mistake("V/A for the peak", "V/(pi*r**2)")
    p.mistake("3/2 on a circle", "3*V/(2*pi*r**2)")
    p.mistake("radius for diameter", "V*Q/(I*r)")
    p.require("30e6 < tau < 100e6")
    p.figure(
        lambda v: row(structures.clevis(v), sections.circle(v)),
        "A link hanging from a pin between the cheeks of a clevis, and the pin's round section.",
    )


@define("wood-pole", "A pole that anchors a cable", lesson=4)
def wood_pole(p: Template) -> None:
    p.statement(
        """
        A solid round pole stands {L=} out of firm ground. A horizontal cable pulls on its top with {P=}.
        The allowable stresses are {sigma_allow} in bending and {tau_allow} in shear. Poles are sold in
        diameters that go up by {Delta}. Which should you buy?
        """,
        plan="The pole is a vertical cantilever. Size it once for each stress, and keep the larger diameter.",
    )
    p.given("L", "ft", 5, to=12, by=0.5)
    p.given("P", "lb", 300, to=900, by=25)
    p.given("sigma_allow", "psi", 1200, to=2000, by=100)
    p.given("tau_allow", "psi", 90, to=140, by=10)
    p.given("Delta", "in", 0.5)
    p.ask("M", "P*L", "lb·in", "the largest moment", "Cut at the ground and take moments of the pull.")
    p.mistake("feet left in", "M/12")
    p.mistake("span formula on a cantilever", "P*L/4")
    how = "Write S = I/c for a circle in terms of d, and set it equal to M over the allowable stress."
    p.ask("d_bending", "(32*M/(pi*sigma_allow))**(1/3)", "in", "the diameter that bending needs", how)
    p.mistake("radius for diameter", "d_bending/2")
    p.mistake("J for I", "(16*M/(pi*sigma_allow))**(1/3)")
    p.mistake("feet left in", "d_bending/12**(1/3)")
    how = "The shear force is the pull. Set the peak shear stress in a circle equal to the allowable stress."
    p.ask("d_shear", "sqrt(16*P/(3*pi*tau_allow))", "in", "the diameter that shear needs", how)
    p.mistake("V/A for the peak", "sqrt(4*P/(pi*tau_allow))")
    p.mistake("3/2 on a circle", "sqrt(6*P/(pi*tau_allow))")
    p.mistake("radius for diameter", "d_shear/2")
    parts.bending_or_shear(p, "d")
    p.ask_stock("d_stock", "max(d_bending, d_shear)", "Delta", "the diameter to buy")
    p.mistake("wrong criterion", "up(min(d_bending, d_shear), Delta)")
    p.figure(
        lambda v: row(structures.pole(v), sections.circle(v, colour=TIMBER)),
        "A vertical pole with a horizontal force at its top, and its round section.",
    )


@define("log-bridge", "A wheel on a log bridge", lesson=4)
def log_bridge(p: Template) -> None:
    p.statement(
        """
        Each log of a forest bridge has diameter {d=} and spans {L=}. Its own weight and its share of the
        deck come to {w=}. One wheel rolls along it from end to end. The allowable stresses are
        {sigma_allow} in bending and {tau_allow} in shear. How heavy may the wheel be?
        """,
        plan="The worst place for the wheel differs for bending and for shear. Find a limit from each.",
    )
    p.given("d", "mm", 250, to=400, by=10)
    p.given("L", "m", 2, to=4.5, by=0.25)
    p.given("w", "kN/m", 0.9, to=2, by=0.1)
    p.given("sigma_allow", "MPa", 7, to=11, by=0.5)
    p.given("tau_allow", "MPa", 0.6, to=0.9, by=0.05)
    p.ask("S", "pi*d**3/32", "mm³", "the section modulus", "Divide I for a circle by the radius.")
    p.mistake("J for I", "2*S")
    p.mistake("radius for diameter", "8*S")
    p.mistake("full depth for c", "S/2")
    how = "Put the wheel at midspan. It may have whatever moment the uniform load leaves unused."
    p.ask("W_bending", "4*(sigma_allow*S - w*L**2/8)/L", "kN", "the wheel load that bending allows", how)
    p.mistake("a load left out", "4*sigma_allow*S/L")
    p.mistake("wrong moment formula", "2*W_bending")
    p.step("A", "pi*d**2/4", "mm²", "The area of the log.")
    how = "Put the wheel beside a support. It may have whatever shear the uniform load leaves unused."
    p.ask("W_shear", "3*A*tau_allow/4 - w*L/2", "kN", "the wheel load that shear allows", how)
    p.mistake("V/A for the peak", "A*tau_allow - w*L/2")
    p.mistake("3/2 on a circle", "2*A*tau_allow/3 - w*L/2")
    p.mistake("a load left out", "3*A*tau_allow/4")
    message = "That leaves the wheel at midspan, where the supports share it. It can roll to the end."
    p.mistake("wheel in the wrong place", "2*W_shear", message)
    p.ask("W", "min(W_bending, W_shear)", "kN", "the heaviest wheel", "Both limits must hold.")
    p.mistake("wrong criterion", "max(W_bending, W_shear)")
    p.figure(
        lambda v: row(elevations.bridge(v, axles=1, timber=True), sections.circle(v, colour=TIMBER)),
        "One wheel on a simple span that also carries a uniform load, and the round section of the log.",
    )


@define("sign-posts", "Two tubes under a road sign", lesson=4)
def sign_posts(p: Template) -> None:
    p.statement(
        """
        A sign {b=} wide and {h=} high has its lower edge {a=} above the ground. It stands on two aluminium
        tubes, each with a wall $d/n$ thick, where {n=}. The wind presses on the sign with {p=}. The allowable
        stresses are {sigma_allow} in bending and {tau_allow} in shear. Find the outside diameter $d$ that
        each needs.
        """,
        plan=(
            "Find the force on one post and where it acts. Write S and the peak shear stress in "
            "terms of d alone."
        ),
    )
    p.given("b", "ft", 8, to=14)
    p.given("h", "ft", 4, to=7)
    p.given("a", "ft", 10, to=22)
    p.given("p", "psf", 30, to=75, by=5)
    p.given("n", "", [8, 10, 12])
    p.given("sigma_allow", "psi", 7000, to=10000, by=500)
    p.given("tau_allow", "psi", 2000, to=3500, by=250)
    p.ask(
        "P", "p*b*h/2", "lb", "the wind force on one post", "Pressure times area, shared between the posts."
    )
    p.mistake("total load for V", "2*P", "That is the force on the whole sign. Two posts share it.")
    how = "The wind's resultant acts at the centre of the sign."
    p.ask("M", "P*(a + h/2)", "lb·in", "the moment at the foot of one post", how)
    p.mistake("feet left in", "M/12")
    message = "That puts the force at an edge of the sign. A uniform pressure acts at the centre of its area."
    p.mistake("resultant at the wrong place", "P*a", message)
    p.mistake("resultant at the wrong place", "P*(a + h)", message)
    p.step(
        "k", "1 - 2/n", "", "The inside diameter as a fraction of the outside: there is a wall on each side."
    )
    how = "Write I for the tube as a multiple of d⁴, divide by d/2, and set that equal to the S required."
    p.ask(
        "d_bending", "(32*M/(pi*sigma_allow*(1 - k**4)))**(1/3)", "in", "the diameter that bending needs", how
    )
    p.mistake("hole forgotten", "(32*M/(pi*sigma_allow))**(1/3)")
    p.mistake("radius for diameter", "d_bending/2")
    message = "That takes one wall off the diameter. The bore is d less two walls."
    p.mistake("one wall of a box", "(32*M/(pi*sigma_allow*(1 - (1 - 1/n)**4)))**(1/3)", message)
    p.mistake("J for I", "d_bending/2**(1/3)", optional=True)
    p.step("f", "(1 + k + k**2)/(1 + k**2)", "", "The factor by which a tube's peak stress exceeds 4V/3A.")
    how = "The peak stress is 4V/3A times the hollow-circle factor. Write A as a multiple of d²."
    p.ask("d_shear", "sqrt(16*P*f/(3*pi*tau_allow*(1 - k**2)))", "in", "the diameter that shear needs", how)
    p.mistake("solid factor on a tube", "d_shear/sqrt(f)")
    p.mistake("V/A for the peak", "d_shear/sqrt(4*f/3)")
    p.mistake("hole forgotten", "sqrt(16*P/(3*pi*tau_allow))", optional=True)
    p.figure(
        lambda v: row(structures.sign(v), sections.circle(v, hollow=True)),
        "A sign on two posts, seen from the front, and the hollow round section of a post.",
    )


@define("pipe-shear", "Shear in a thick pipe", lesson=4)
def pipe_shear(p: Template) -> None:
    p.statement(
        """
        A steel pipe has outside diameter {d=} and a wall {t=} thick. It carries a shear force {V=}.
        Find the largest shear stress from $VQ/It$.
        """,
        plan="Treat the pipe as a large circle less a small one, for I and for Q alike.",
    )
    p.given("d", "mm", 60, to=200, by=10)
    p.given("t", "mm", [8, 10, 12, 15, 16, 20, 25], symbol="t_w")
    p.given("V", "kN", 20, to=200, by=10)
    p.step("r_2", "d/2", "mm", "The outer radius.")
    p.step("r_1", "r_2 - t", "mm", "The inner radius.")
    p.ask("I", "pi*(r_2**4 - r_1**4)/4", "mm⁴", "the second moment of area", "Subtract the bore's I.")
    p.mistake("J for I", "2*I")
    p.mistake("radius for diameter", "16*I")
    p.mistake("hole forgotten", "pi*r_2**4/4")
    how = "Take the outer half circle's first moment, and subtract the inner one's."
    p.ask("Q", "2*(r_2**3 - r_1**3)/3", "mm³", "the first moment at the neutral axis", how)
    p.mistake("hole forgotten", "2*r_2**3/3")
    p.mistake("radius for diameter", "8*Q")
    p.ask("tau", "V*Q/(I*2*t)", "MPa", "the largest shear stress", _SHEAR_FORMULA)
    p.mistake("one wall of a box", "2*tau")
    p.mistake("V/A for the peak", "V/(pi*(r_2**2 - r_1**2))")
    p.mistake("solid factor on a tube", "4*V/(3*pi*(r_2**2 - r_1**2))")
    p.mistake(
        "hole forgotten", "V*Q/(I*d)", "That divides by the whole diameter. The cut meets only the walls."
    )
    p.require("5*t <= d <= 11*t")
    p.require("20e6 < tau < 90e6")
    p.figure(lambda v: row(sections.circle(v, hollow=True)), "A pipe in section, with its diameter and wall.")


@define("thin-flagpole", "A flagpole in the wind", lesson=4)
def thin_flagpole(p: Template) -> None:
    p.statement(
        """
        A flagpole {L=} tall is a thin tube, with a wall {t=} thick and a diameter of {d=} measured to the
        middle of the wall. A gale loads it with {w=} all the way up. Use the thin-wall formulas to find the
        largest shear and bending stresses, and see which of them matters.
        """,
        plan="The pole is a vertical cantilever. In a thin tube, all the material is at the mean radius.",
    )
    p.given("L", "ft", 20, to=40, by=2)
    p.given("w", "lb/ft", 6, to=16)
    p.given("d", "in", 5, to=9, by=0.5)
    p.given("t", "in", [0.125, 0.15, 0.2], symbol="t_w")
    p.ask("V", "w*L", "lb", "the shear force at the foot", "Cut at the foot: all the wind is above the cut.")
    p.mistake("span formula on a cantilever", "w*L/2")
    p.ask("A", "pi*d*t", "in²", "the area of the wall", "Unroll the wall into a flat strip.")
    p.mistake("radius for diameter", "2*A")
    p.mistake("radius for diameter", "A/2")
    p.mistake("hole forgotten", "pi*d**2/4")
    how = "See what the hollow-circle factor tends to as the two radii come together."
    p.ask("tau", "2*V/A", "psi", "the largest shear stress", how)
    p.mistake("V/A for the peak", "V/A")
    p.mistake("solid factor on a tube", "4*V/(3*A)")
    p.mistake("3/2 on a circle", "3*V/(2*A)")
    p.step("M", "w*L**2/2", "lb·in", "The moment at the foot.")
    p.step("r", "d/2", "in", "The mean radius.")
    p.step("I", "pi*r**3*t", "in⁴", "The second moment of a thin ring.")
    how = "Find the moment at the foot. For a thin ring $I = \\pi r^3 t_w$, and c is the mean radius."
    p.ask("sigma", "M*r/I", "psi", "the largest bending stress, at the mean radius", how)
    p.mistake("feet left in", "sigma/12")
    p.mistake("J for I", "sigma/2")
    p.mistake("span formula on a cantilever", "sigma/4")
    p.require("40e6 < sigma < 130e6")
    p.figure(
        lambda v: row(structures.pole(v, wind=True), sections.thin_ring(v)),
        "A vertical pole with wind along its height, and its thin round section.",
    )
