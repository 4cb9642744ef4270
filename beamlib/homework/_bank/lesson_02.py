"""Lesson 2: bending and shear stress."""

from beamlib.homework._bank import _parts as parts
from beamlib.homework._drawings import row, sections
from beamlib.homework._template import Template, define


@define("joist-stresses", "Stresses in a sawn joist", lesson=2)
def joist_stresses(p: Template) -> None:
    p.statement(
        """
        A joist is {b=} wide and {h=} deep. At one section it carries a moment {M=} and a shear force {V=}.
        A knot lies {y=} above the neutral axis. Find the largest stresses, and the shear stress at the
        knot.
        """,
        plan=("Both stress formulas need I. For the knot, cut the section there and take the area above."),
    )
    p.given("b", "in", [1.5, 2.5, 3.5])
    p.given("h", "in", [7.25, 9.25, 11.25])
    p.given("M", "lb·ft", 1200, to=5000, by=200)
    p.given("V", "lb", 600, to=1800, by=50)
    p.given("y", "in", 1.5, to=3.5, by=0.5)
    parts.rectangle_inertia(p, "in⁴")
    p.step("c", "h/2", "in", "The distance from the neutral axis to either face.")
    p.ask("sigma", "M*c/I", "psi", "the largest bending stress", parts.FLEXURE)
    p.mistake("feet left in", "sigma/12")
    p.mistake("full depth for c", "M*h/I")
    how = f"Take the strip between the knot and the top. {parts.LEVER}"
    p.ask("Q", "b*(c - y)*(c + y)/2", "in³", "the first moment at the knot", how)
    p.mistake(
        "lever arm to the seam", "b*(c - y)**2/2", "The lever arm must reach the neutral axis, not the cut."
    )
    p.mistake("lever arm to the outer fibre", "b*(c - y)*c")
    p.mistake("Q of the wrong piece", "b*y**2/2")
    how = "Use the shear formula, with the width of the section at the cut."
    p.ask("tau", "V*Q/(I*b)", "psi", "the shear stress at the knot", how)
    p.mistake(
        "b and h swapped", "V*Q/(I*h)", "That divides by the depth. The t in VQ/It is the width of the cut."
    )
    how = "The peak is at the neutral axis, where Q is greatest."
    p.ask("tau_max", "3*V/(2*b*h)", "psi", "the largest shear stress", how)
    p.mistake("V/A for the peak", "V/(b*h)")
    p.mistake("4/3 on a rectangle", "4*V/(3*b*h)", "The factor 4/3 belongs to a circle. This is a rectangle.")
    p.require("4e6 < sigma < 11e6")
    p.require("0.25e6 < tau < tau_max < 1.1e6")
    p.require("y < 0.75*c")
    p.figure(
        lambda v: row(sections.rectangle(v, level="y")), "A rectangle, with a height marked above its axis."
    )


@define("tee-fibre-stresses", "The two faces of a tee", lesson=2)
def tee_fibre_stresses(p: Template) -> None:
    p.statement(
        """
        A steel tee is {h=} deep. Its flange, on top, is {b=} wide and {t_f=} thick, and its web is {t=}
        thick. It carries a sagging moment {M=}. Find the bending stress at the top and at the bottom.
        """,
        plan="Find the centroid, then I about it. Each face has its own distance from the neutral axis.",
    )
    p.given("b", "mm", 100, to=200, by=10)
    p.given("t_f", "mm", [12, 15, 16, 20])
    p.given("h", "mm", 140, to=240, by=10)
    p.given("t", "mm", [8, 10, 12], symbol="t_w")
    p.given("M", "kN·m", 5, to=20)
    p.step("h_1", "h - t_f", "mm", "The depth of the web below the flange.")
    parts.tee_properties(p, "mm")
    how = "Use σ = −My/I, with y measured up from the neutral axis."
    p.ask("sigma_top", "-M*(h - y_bar)/I", "MPa", "the stress at the top", how, signed=True)
    p.mistake("centroid at mid-depth", "-M*h/(2*I)")
    message = "That uses the distance to the bottom face. Each face has its own distance from the axis."
    p.mistake("wrong fibre", "-M*y_bar/I", message)
    p.ask("sigma_bottom", "M*y_bar/I", "MPa", "the stress at the bottom", how, signed=True)
    p.mistake("nearer fibre", "M*(h - y_bar)/I")
    p.mistake("centroid at mid-depth", "M*h/(2*I)")
    p.require("60e6 < sigma_bottom < 165e6")
    p.figure(lambda v: row(sections.tee(v)), "A tee with its flange on top, and its dimensions.")


@define("cross-peak-shear", "Where a cross is worst in shear", lesson=2)
def cross_peak_shear(p: Template) -> None:
    p.statement(
        """
        An aluminium extrusion is a cross. Its vertical stem is {t=} thick and {h=} deep. A band at mid-depth
        is {b=} wide overall and {t_f=} thick. The vertical shear force is {V=}. Find the shear stress at
        the neutral axis, and the largest anywhere.
        """,
        plan="The stress follows Q/t. Q is greatest at the axis, but look at what the width does.",
    )
    p.given("t", "mm", [12, 15, 16, 20], symbol="t_w")
    p.given("h", "mm", 80, to=140, by=10)
    p.given("b", "mm", 70, to=120, by=10)
    p.given("t_f", "mm", [20, 25, 30])
    p.given("V", "kN", 10, to=40, by=2)
    how = "Take the whole stem and the two wings. All three are centred on the neutral axis."
    p.ask("I", "(t*h**3 + (b - t)*t_f**3)/12", "mm⁴", "the second moment of area", how)
    p.mistake("b and h swapped", "(t*h**3 + t_f*(b - t)**3)/12")
    p.mistake("I about the base", "4*I")
    p.step("Q_0", "(t*h**2 + (b - t)*t_f**2)/8", "mm³", "The first moment of all that lies above the axis.")
    how = "Cut along the axis. The cut runs through the full width of the band."
    p.ask("tau_axis", "V*Q_0/(I*b)", "MPa", "the shear stress at the neutral axis", how)
    message = "That divides by the stem's thickness. At the axis the cut runs right across the band."
    p.mistake("wrong width at the cut", "V*Q_0/(I*t)", message)
    p.mistake("V/A for the peak", "V/(t*h + (b - t)*t_f)", "That is V/A, an average over the whole section.")
    p.step("Q_1", "t*(h**2 - t_f**2)/8", "mm³", "The first moment of the stem above the band.")
    how = "Cut the stem just above the band, where Q is still large and the width is suddenly small."
    p.ask("tau_max", "V*Q_1/(I*t)", "MPa", "the largest shear stress", how)
    message = (
        "That is the stress at the neutral axis. The peak is there only if the section is narrowest there."
    )
    p.mistake("peak taken at the axis", "tau_axis", message)
    p.mistake("V/A for the peak", "V/(t*h + (b - t)*t_f)")
    p.mistake("Q of the wrong piece", "V*Q_0/(I*t)")
    p.figure(
        lambda v: row(sections.cross(v)), "A cross of a vertical stem and a horizontal band, dimensioned."
    )
