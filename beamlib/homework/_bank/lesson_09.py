"""Lesson 9: shafts in bending and torsion."""

from beamlib.homework._drawings import machines, row, sections
from beamlib.homework._template import Template, define

_OTHER_THEORY = "That follows the other theory of failure. See which one the question names."
_NO_TORQUE = "That sizes the shaft for bending alone. The torque stresses the same fibres at the same time."


@define("pulley-shaft", "A countershaft with two pulleys", lesson=9)
def pulley_shaft(p: Template) -> None:
    p.statement(
        """
        A solid shaft runs in bearings {L=} apart. Pulley C, of diameter {D=}, is {a=} from bearing A; its
        belt pulls straight down, with tensions {F_1=} and {F_2=}. Pulley E, {c=} from bearing B, takes the
        torque off again, and its belt pulls horizontally with {P=} in all. Size the shaft by the maximum
        shear stress theory, with an allowable shear stress of {tau_allow} and bar in steps of {Delta}.
        """,
        plan="Draw a moment diagram for each plane. Combine them at each pulley, then bring in the torque.",
    )
    p.given("L", "mm", 700, to=1200, by=100)
    p.given("a", "mm", 150, to=300, by=50)
    p.given("c", "mm", 150, to=300, by=50)
    p.given("D", "mm", 400, to=600, by=50)
    p.given("F_1", "N", 1800, to=4000, by=200)
    p.given("F_2", "N", 600, to=1400, by=100)
    p.given("P", "N", 2500, to=5000, by=250)
    p.given("tau_allow", "MPa", 40, to=60, by=5)
    p.given("Delta", "mm", 5)
    how = "The two sides of the belt turn the pulley opposite ways."
    p.ask("T", "(F_1 - F_2)*D/2", "N·m", "the torque between the pulleys", how)
    p.mistake("radius for diameter", "2*T")
    message = "That adds the tensions. Their sum bends the shaft; only their difference turns it."
    p.mistake("tensions added", "(F_1 + F_2)*D/2", message)
    p.step("F", "F_1 + F_2", "N", "The downward pull at C.")
    p.step("M_v", "F*a*(L - a)/L", "N·m", "The moment at C in the vertical plane.")
    p.step("M_h", "P*c*a/L", "N·m", "The moment at C in the horizontal plane.")
    p.step("M_C", "sqrt(M_v**2 + M_h**2)", "N·m", "Their resultant.")
    p.step("M_E", "sqrt((F*a*c/L)**2 + (P*c*(L - c)/L)**2)", "N·m", "The resultant at E, found the same way.")
    how = "At each pulley, combine the moments in the two planes as vectors. Keep the larger result."
    p.ask("M", "max(M_C, M_E)", "N·m", "the largest resultant bending moment", how)
    message = "That is the resultant at one pulley. Look at the other."
    p.mistake("smaller peak", "min(M_C, M_E)", message)
    message = (
        "That adds the two planes' moments as numbers. They are at right angles, so add them as vectors."
    )
    p.mistake("moments added", "max(M_v + M_h, (F*a*c + P*c*(L - c))/L)", message)
    message = (
        "That combines the peaks of the two diagrams, which are at different pulleys. Take one "
        "section at a time."
    )
    p.mistake("peaks added", "sqrt(M_v**2 + (P*c*(L - c)/L)**2)", message)
    how = "The largest shear stress is the one that a torque of √(M² + T²) would cause alone."
    p.ask("d", "(16*sqrt(M**2 + T**2)/(pi*tau_allow))**(1/3)", "mm", "the least diameter", how)
    p.mistake("torque left out", "(16*M/(pi*tau_allow))**(1/3)", _NO_TORQUE)
    p.mistake("radius for diameter", "d/2")
    message = "That has the 32 of the bending formula. The limit here is on shear stress, which goes with J."
    p.mistake("I for J", "d*2**(1/3)", message)
    p.ask_stock("d_stock", "d", "Delta", "the bar to order")
    p.require("2*F_2 < F_1 < 4*F_2")
    p.require("0.7*F < P < 1.4*F")
    p.figure(
        lambda v: row(machines.pulley_shaft(v), machines.pulley_end(v)),
        "A shaft in two bearings with two pulleys, and an end view of one belt pulling down "
        "and one sideways.",
    )


@define("hollow-shaft", "Solid or hollow?", lesson=9)
def hollow_shaft(p: Template) -> None:
    p.statement(
        """
        A shaft transmits {P=} at {omega=}, and at its worst section it also carries a bending moment {M=}.
        By the distortion energy theory the equivalent stress must not pass {sigma_allow}. Size a solid
        shaft, and a hollow one whose bore is {k=} times its outside diameter. Compare their weights.
        """,
        plan=(
            "Get the torque from the power. Combine it with M, and size each shaft as you would for bending."
        ),
    )
    p.given("P", "hp", 20, to=150, by=10, symbol="H")
    p.given("omega", "rpm", [300, 400, 450, 600, 720, 900])
    p.given("M", "lb·in", 4000, to=16000, by=500)
    p.given("sigma_allow", "ksi", 10, to=18)
    p.given("k", "", 0.6, to=0.8, by=0.05)
    how = "Power is torque times speed in radians a second, and a horsepower is 550 lb·ft a second."
    p.ask("T", "P/omega", "lb·in", "the torque", how)
    p.mistake("feet left in", "T/12")
    message = "The speed must be in radians a second: a turn is 2π radians, and a minute is 60 seconds."
    p.mistake("speed not in rad/s", "T*2*pi", message)
    p.mistake("speed not in rad/s", "T*2*pi/60", message)
    p.step(
        "M_e",
        "sqrt(M**2 + 3*T**2/4)",
        "lb·in",
        "The moment that would alone cause the same equivalent stress.",
    )
    how = "Put the bending and torsion stresses into √(σ² + 3τ²), and solve for d."
    p.ask("d_solid", "(32*M_e/(pi*sigma_allow))**(1/3)", "in", "the diameter of the solid shaft", how)
    p.mistake("torque left out", "(32*M/(pi*sigma_allow))**(1/3)", _NO_TORQUE)
    p.mistake("wrong theory", "(32*sqrt(M**2 + T**2)/(pi*sigma_allow))**(1/3)", _OTHER_THEORY, optional=True)
    p.mistake("radius for diameter", "d_solid/2")
    how = "The two shafts need the same section modulus. See what fraction of it the bore takes away."
    p.ask("d_hollow", "d_solid/(1 - k**4)**(1/3)", "in", "the outside diameter of the hollow shaft", how)
    message = "That scales by the area that the bore removes. Strength goes with the second moment."
    p.mistake("area for second moment", "d_solid/(1 - k**2)**(1/3)", message)
    p.mistake("hole forgotten", "d_solid")
    how = "For the same length and steel, weight goes with area."
    what = "the weight of the hollow shaft over that of the solid one"
    p.ask("weight_ratio", "d_hollow**2*(1 - k**2)/d_solid**2", "", what, how, symbol="r_weight")
    message = "That gives both shafts the same outside diameter. The hollow one had to be larger."
    p.mistake("same diameter", "1 - k**2", message)
    p.mistake("ratio inverted", "1/weight_ratio", "That is solid over hollow. Turn it the other way up.")
    p.require("0.7*M < T < 2*M")
    p.figure(
        lambda v: row(machines.loaded_length(v), sections.shaft_pair(v)),
        "A length of shaft under bending and torque, with a solid and a hollow section.",
    )


@define("crank-stresses", "A crank arm on a round bar", lesson=9)
def crank_stresses(p: Template) -> None:
    p.statement(
        """
        A solid bar of diameter {d=} stands out {L=} from a wall. A horizontal arm {a=} long is fixed across
        its end, and {P=} presses down on the tip of the arm. Find the stresses at the top of the bar, at
        the wall.
        """,
        plan=(
            "Move the force to the end of the bar: it brings a torque with it. Then combine the two stresses."
        ),
    )
    p.given("d", "mm", [25, 28, 30, 32, 35, 40, 45, 50])
    p.given("L", "mm", 200, to=500, by=25)
    p.given("a", "mm", 150, to=400, by=25)
    p.given("P", "N", 500, to=2500, by=100)
    arms = "The two lever arms have changed places. The bar's length bends it, and the arm twists it."
    p.step("M", "P*L", "N·m", "The bending moment at the wall.")
    p.ask("sigma", "32*M/(pi*d**3)", "MPa", "the bending stress", "Use the flexure formula for a circle.")
    p.mistake("J for I", "sigma/2")
    p.mistake("lever arms swapped", "sigma*a/L", arms)
    p.mistake("radius for diameter", "8*sigma")
    p.step("T", "P*a", "N·m", "The torque.")
    how = "Use Tr/J. At the top of the bar the shear force adds nothing."
    p.ask("tau", "16*T/(pi*d**3)", "MPa", "the shear stress from torsion", how)
    p.mistake("I for J", "2*tau", "That uses I. Twisting needs the polar moment J.")
    p.mistake("lever arms swapped", "tau*L/a", arms)
    how = "This is the radius of Mohr's circle."
    p.ask("tau_max", "sqrt((sigma/2)**2 + tau**2)", "MPa", "the largest shear stress on any plane", how)
    message = "That uses the whole of σ. Mohr's circle has its centre halfway to it."
    p.mistake("sigma not halved", "sqrt(sigma**2 + tau**2)", message)
    message = "That is the largest normal stress: the centre of Mohr's circle plus its radius."
    p.mistake("principal stress for shear", "sigma/2 + tau_max", message, optional=True)
    how = "This is the von Mises stress, which weights the shear stress more heavily than the normal stress."
    p.ask("sigma_e", "sqrt(sigma**2 + 3*tau**2)", "MPa", "the equivalent stress by distortion energy", how)
    p.mistake("wrong theory", "2*tau_max", _OTHER_THEORY)
    message = (
        "That adds the two stresses as numbers. They act in different directions, and combine by squares."
    )
    p.mistake("stresses added", "sigma + tau", message)
    p.require("60e6 < sigma_e < 200e6")
    p.require("0.6*L < a < 1.3*L")
    p.figure(
        lambda v: row(machines.crank(v)), "A bar out of a wall with an arm across its end, loaded at the tip."
    )
