"""Lesson 11: bending about two axes, and loads off centre."""

from beamlib.homework._template import Template, define
from beamlib.sections import Angle
from beamlib.show import sketches


@define("roof-purlin", "A purlin on a sloping roof", lesson=11)
def roof_purlin(p: Template) -> None:
    p.statement(
        """
        A timber purlin, {b=} wide and {h=} deep, stands square to a roof that slopes at {alpha=}. It is
        simply supported over {L=}, carries a vertical load {w=}, and is free to bend both ways. Find the
        largest tensile stress, and the size of the angle between the neutral axis and the $x$ axis.
        """,
        plan="Resolve the load along the section's own axes. Find the stress from each part, and add them.",
    )
    p.given("b", "mm", [75, 100, 125])
    p.given("h", "mm", 150, to=250, by=25)
    p.given("alpha", "deg", [15, 18, 20, 22, 25, 30, 35])
    p.given("L", "m", 3, to=4.5, by=0.25)
    p.given("w", "kN/m", 1, to=3, by=0.2)
    p.step("M_total", "w*L**2/8", "kN·m", "The moment at midspan, in the vertical plane.")
    how = "It comes from the part of the load that is at right angles to the roof."
    p.ask("M", "M_total*cos(alpha)", "kN·m", "the moment about the x axis", how)
    swapped = "Sine and cosine have changed places. On a flat roof, all of the moment is about the x axis."
    p.mistake("wrong trigonometric function", "M_total*sin(alpha)", swapped)
    how = "It comes from the part of the load that acts down the slope."
    p.ask("M_side", "M_total*sin(alpha)", "kN·m", "the moment about the y axis", how)
    p.mistake("wrong trigonometric function", "M_total*cos(alpha)", swapped)
    p.step("S_x", "b*h**2/6", "mm³", "The section modulus about the x axis.")
    p.step("S_y", "h*b**2/6", "mm³", "The section modulus about the y axis.")
    how = "At one corner, both moments cause tension."
    p.ask("sigma", "M/S_x + M_side/S_y", "MPa", "the largest tensile stress", how)
    message = "That leaves out the sideways bending. Its moment is smaller, but so is its section modulus."
    p.mistake("one axis only", "M/S_x", message)
    message = "Both stresses act along the beam, so they add as numbers, and not as vectors at right angles."
    p.mistake("stresses added as vectors", "sqrt((M/S_x)**2 + (M_side/S_y)**2)", message)
    p.mistake("b and h swapped", "M/S_y + M_side/S_x")
    p.step("I_x", "b*h**3/12", "mm⁴", "The second moment about the x axis.")
    p.step("I_y", "h*b**3/12", "mm⁴", "The second moment about the y axis.")
    how = "Set the stress to zero, and solve for y/x."
    p.ask("beta", "atan(M_side*I_x/(M*I_y))", "deg", "the angle of the neutral axis", how)
    message = "That puts the neutral axis at right angles to the load, which needs equal second moments."
    p.mistake("axis square to the load", "alpha", message)
    p.mistake("b and h swapped", "atan(M_side*I_y/(M*I_x))")
    p.require("1.4*b < h < 2.7*b")
    p.require("5e6 < sigma < 12e6")
    p.figure(
        lambda v: sketches.purlin_on_roof(v.b, v.h, v.alpha),
        "The section of a rectangular purlin, tilted with the roof, under a vertical load.",
    )


@define("angle-lintel", "An angle that is free to bend sideways", lesson=11)
def angle_lintel(p: Template) -> None:
    p.statement(
        """
        A steel angle stands like an L, with legs {h=} high and {b=} wide, both {t=} thick. It carries a
        sagging moment {M=} about the horizontal axis, and nothing holds it sideways. Its centroid is
        {x_bar=} from the left face and {y_bar=} above the bottom, and it has {I_x=} and {I_y=}. With $x$ to
        the right and $y$ up, find $I_{xy}$ and the stresses at two corners. Tension is positive.
        """,
        plan="Add up A times x times y for the two legs. Then find the two slopes of the plane of stress.",
    )
    p.given("h", "mm", [125, 150, 175, 200])
    p.given("b", "mm", [75, 90, 100, 125])
    p.given("t", "mm", [8, 10, 12])
    p.given("M", "kN·m", 2, to=9, by=0.5)
    p.step("A_1", "t*h", "mm²", "The area of the vertical leg, over the whole height.")
    p.step("A_2", "(b - t)*t", "mm²", "The area of the rest of the horizontal leg.")
    p.step("x_bar", "(A_1*t/2 + A_2*(b + t)/2)/(A_1 + A_2)", "mm", "The centroid, from the left face.")
    p.step("y_bar", "(A_1*h/2 + A_2*t/2)/(A_1 + A_2)", "mm", "The centroid, from the bottom.")
    p.step("x_1", "t/2 - x_bar", "mm", "The centre of each leg, measured from the centroid.")
    p.step("y_1", "h/2 - y_bar", "mm")
    p.step("x_2", "(b + t)/2 - x_bar", "mm")
    p.step("y_2", "t/2 - y_bar", "mm")
    p.step("I_x", "t*h**3/12 + A_1*y_1**2 + (b - t)*t**3/12 + A_2*y_2**2", "mm⁴", "The second moments.")
    p.step("I_y", "h*t**3/12 + A_1*x_1**2 + t*(b - t)**3/12 + A_2*x_2**2", "mm⁴")
    how = "A rectangle has no product of its own. Keep the signs of x and y."
    p.ask("I_xy", "A_1*x_1*y_1 + A_2*x_2*y_2", "mm⁴", "the product of inertia", how, signed=True)
    p.mistake("a term left out", "A_2*x_2*y_2", "That is the horizontal leg alone. Add the vertical leg.")
    p.step("k_x", "-M*I_xy/(I_x*I_y - I_xy**2)", "MPa/mm", "The slope of the stress along x.")
    p.step("k_y", "M*I_y/(I_x*I_y - I_xy**2)", "MPa/mm", "The slope of the stress along y.")
    restrained = "That is −My/I, which holds only if the angle cannot move sideways. Use the product too."
    p.step("x_top", "t - x_bar", "mm", "The top right corner of the vertical leg.")
    p.step("y_top", "h - y_bar", "mm")
    what, how = "the stress at the top right corner of the vertical leg", "Measure x and y from the centroid."
    p.ask("sigma_top", "-k_x*x_top - k_y*y_top", "MPa", what, how, signed=True)
    p.mistake("product of inertia ignored", "-M*y_top/I_x", restrained)
    p.mistake("sign of a term", "k_x*x_top - k_y*y_top", "Check the signs of x and of the product.")
    what, how = "the stress at the bottom left corner", "Here both x and y are negative."
    p.ask("sigma_heel", "k_x*x_bar + k_y*y_bar", "MPa", what, how, signed=True)
    p.mistake("product of inertia ignored", "M*y_bar/I_x", restrained)
    p.require("1.2*b < h < 2.1*b")
    p.require("60e6 < -sigma_top < 160e6")
    p.figure(
        lambda v: Angle(v.b, v.h, v.t), "An angle with its long leg vertical and its short leg to the right."
    )


@define("eccentric-post", "A post loaded off centre", lesson=11)
def eccentric_post(p: Template) -> None:
    p.statement(
        """
        A short post measures {b=} along $x$ and {h=} along $y$. A compressive load {P=} acts at {e_x=} and
        {e_y=} from its centroid. Neglect its weight, and take tension as positive. Find the stresses at
        corners A and C. Then, keeping $e_y$, find the greatest $e_x$ that causes no tension.
        """,
        plan="Move the load to the centroid, with a moment about each axis. Add the three stresses.",
    )
    p.given("b", "in", 14, to=24, by=2)
    p.given("h", "in", 10, to=16, by=2)
    p.given("P", "kip", 40, to=120, by=5)
    p.given("e_x", "in", 2.5, to=6, by=0.5)
    p.given("e_y", "in", [1, 1.25, 1.5])
    p.step("A", "b*h", "in²", "The area.")
    p.step("S_x", "b*h**2/6", "in³", "The section modulus about the x axis.")
    p.step("S_y", "h*b**2/6", "in³", "The section modulus about the y axis.")
    p.step("M", "P*e_y", "kip·in", "The moment about the x axis.")
    p.step("M_side", "P*e_x", "kip·in", "The moment about the y axis.")
    no_force = "That is the bending alone. The load also compresses the whole section by P/A."
    how = "This corner is nearest to the load, so all three terms are compression."
    p.ask("sigma_A", "-P/A - M/S_x - M_side/S_y", "psi", "the stress at A", how, signed=True)
    p.mistake("axial stress left out", "-M/S_x - M_side/S_y", no_force)
    p.mistake("b and h swapped", "-P/A - M/S_y - M_side/S_x")
    how = "At the opposite corner both bending terms change sign, but the axial term does not."
    p.ask("sigma_C", "-P/A + M/S_x + M_side/S_y", "psi", "the stress at C", how, signed=True)
    p.mistake("axial stress left out", "M/S_x + M_side/S_y", no_force)
    p.mistake("sign of a term", "-sigma_A", "The axial stress is compression at every corner.")
    how = "Set the stress at C to zero. That puts the load on the edge of the kern."
    p.ask("e_max", "b*(1/6 - e_y/h)", "in", "the greatest eccentricity along x with no tension", how)
    message = "That is the middle third, which holds for a load on the x axis. The kern is a diamond."
    p.mistake("kern taken as a rectangle", "b/6", message)
    p.require("b > h")
    p.require("e_x < 0.3*b")
    p.require("e_y < 0.13*h")
    p.require("sigma_C > 0.5*P/A")
    p.require("sigma_C > 0.3e6")
    p.figure(
        lambda v: sketches.eccentric_load(v.b, v.h, v.P, v.e_x, v.e_y),
        "A short rectangular post from the front and from above, with its load off centre towards corner A.",
    )
