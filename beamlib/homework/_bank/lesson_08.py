"""Lesson 8: shear flow in thin walls, and the shear centre."""

from beamlib.homework._drawings import row, sections
from beamlib.homework._template import Template, define

_THIN = "A flange is all at h/2 from the axis, so it brings only its parallel-axis term."


@define("channel-shear-centre", "Where to load a channel", lesson=8)
def channel_shear_centre(p: Template) -> None:
    p.statement(
        """
        A channel is folded from sheet {t=} thick. Measured along the wall's centre line, its web is {h=}
        deep and its flanges are {b=} wide. It carries a vertical shear force {V=}. Treat the wall as thin,
        and find where that force must act if the channel is not to twist.
        """,
        plan="The flows in the two flanges make a couple. V must stand far enough from the web to match it.",
    )
    p.given("h", "mm", 120, to=250, by=10)
    p.given("b", "mm", 50, to=100, by=5)
    p.given("t", "mm", [2, 2.5, 3, 4], symbol="t_w")
    p.given("V", "kN", 4, to=20)
    p.ask("I", "t*h**3/12 + 2*b*t*(h/2)**2", "mm⁴", "the second moment of area", _THIN)
    p.mistake("no parallel-axis term", "t*h**3/12")
    p.mistake("one flange only", "I - b*t*h**2/4", "That counts one flange. There are two.")
    p.step("Q", "b*t*h/2", "mm³", "The first moment of one flange.")
    how = "Cut the wall at the corner, and take Q for the flange beyond the cut."
    p.ask("q", "V*Q/I", "kN/m", "the shear flow where a flange meets the web", how)
    p.mistake("Q of the wrong piece", "V*(Q + t*h**2/8)/I")
    message = (
        "That takes half a flange, as in an I-section. A channel's flange is all on one side of the web."
    )
    p.mistake("half a flange", "q/2", message)
    how = "The flow grows in a straight line from nothing at the tip. The force is the area under it."
    p.ask("H", "q*b/2", "kN", "the horizontal force in one flange", how)
    message = "That takes the flow at the corner for the whole flange. It falls to nothing at the free edge."
    p.mistake("peak for the average", "q*b", message)
    how = "Take moments about a point on the web, so that the web's own force drops out."
    p.ask("e", "H*h/V", "mm", "the distance from the middle of the web to the shear centre", how)
    message = (
        "That is one flange's moment about the axis. The two forces make a couple, with the depth as its arm."
    )
    p.mistake("one flange only", "e/2", message)
    message = (
        "That is the distance to the centroid. The shear centre is another point, on the other "
        "side of the web."
    )
    p.mistake("centroid for shear centre", "b**2/(2*b + h)", message)
    p.require("V/(t*h) < 50e6")
    p.require("1.6*b < h < 3.5*b")
    p.figure(lambda v: row(sections.channel(v)), "A thin channel, with a vertical force outside its web.")


@define("slit-tube", "A tube with a slit", lesson=8)
def slit_tube(p: Template) -> None:
    p.statement(
        """
        A thin tube of mean radius {r=} and wall {t=} is rolled from strip, and its seam is left open. The
        slit is at one side, on the neutral axis. A vertical shear force {V=} acts through the centre of the
        tube. Find the largest shear stress from bending alone, the shear centre, and the torque that twists
        the tube.
        """,
        plan=(
            "The flow starts from nothing at the slit and runs right round. Its moment locates the "
            "shear centre."
        ),
    )
    p.given("r", "in", 1.5, to=4, by=0.25)
    p.given("t", "in", [0.08, 0.1, 0.125, 0.15], symbol="t_w")
    p.given("V", "lb", 40, to=150, by=10)
    p.ask(
        "I",
        "pi*r**3*t",
        "in⁴",
        "the second moment of area",
        "A fine slit takes no area away from a thin ring.",
    )
    p.mistake("J for I", "2*I")
    p.mistake("radius for diameter", "8*I")
    p.step("Q", "2*r**2*t", "in³", "The first moment of the wall from the slit to the far side.")
    how = "Q builds up from the slit over the whole upper half, and a single wall carries the flow."
    p.ask("tau", "V*Q/(I*t)", "psi", "the largest shear stress", how)
    message = (
        "That is the stress in a closed tube, where two walls share the flow. The slit side carries none."
    )
    p.mistake("open taken as closed", "tau/2", message)
    p.mistake("V/A for the peak", "V/(2*pi*r*t)")
    how = "The flow is V(1 − cos θ)/πr at an angle θ from the slit. Integrate its moment about the centre."
    p.ask("e", "2*r", "in", "the distance from the centre to the shear centre", how)
    message = "That is the distance from the centre to the wall, or from the wall to the shear centre."
    p.mistake("measured from the wall", "r", message)
    p.mistake(
        "half a tube", "4*r/pi", "That is the result for half a tube. This wall runs the whole way round."
    )
    how = "A force twists a beam by its moment about the shear centre."
    p.ask("T", "V*e", "lb·in", "the torque", how)
    p.mistake(
        "measured from the wall", "V*r", "The arm runs from the force to the shear centre, not to the wall."
    )
    p.require("r > 15*t")
    p.figure(lambda v: row(sections.slit_ring(v)), "A thin ring, slit at one side, under a force.")


@define("box-wall-flow", "Shear flow round a thin box", lesson=8)
def box_wall_flow(p: Template) -> None:
    p.statement(
        """
        A rectangular tube has a wall {t=} thick all round. Measured along the wall's centre line it is {b=}
        wide and {h=} deep. A vertical shear force {V=} acts on its line of symmetry. Treat the wall as
        thin, and find the shear flow in one wall at a corner and at mid-depth.
        """,
        plan=(
            "By symmetry there is no flow at the middle of the top wall. Start Q there and work "
            "round one side."
        ),
    )
    p.given("b", "mm", 60, to=150, by=10)
    p.given("h", "mm", 100, to=250, by=10)
    p.given("t", "mm", [3, 4, 5], symbol="t_w")
    p.given("V", "kN", 15, to=70, by=5)
    p.ask("I", "2*t*h**3/12 + 2*b*t*(h/2)**2", "mm⁴", "the second moment of area", _THIN)
    p.mistake("no parallel-axis term", "t*h**3/6")
    p.mistake("one wall of a box", "I - t*h**3/12", "That counts one web. A box has two.")
    p.step("Q_1", "(b/2)*t*(h/2)", "mm³", "The first moment from the line of symmetry to a corner.")
    how = "Take the part of the top wall between the line of symmetry and the corner."
    p.ask("q_corner", "V*Q_1/I", "kN/m", "the shear flow at a corner", how)
    message = "That sends the whole top wall's flow round one corner. It divides, and half goes each way."
    p.mistake("one wall of a box", "2*q_corner", message)
    p.step("Q_2", "Q_1 + t*(h/2)*(h/4)", "mm³", "The same, carried on down to the neutral axis.")
    p.ask(
        "q_max",
        "V*Q_2/I",
        "kN/m",
        "the shear flow at mid-depth",
        "Carry on down one web to the neutral axis.",
    )
    p.mistake("one wall of a box", "2*q_max")
    message = (
        "That starts again from nothing at the corner. The flow from the top wall turns down into the web."
    )
    p.mistake("Q of the wrong piece", "q_max - q_corner", message)
    message = "That is the average flow in a web. It is least at the corners and greatest at the axis."
    p.mistake("web average for the peak", "V/(2*h)", message)
    p.require("1.2*b < h < 2.5*b")
    p.require("q_max/t < 80e6")
    p.figure(lambda v: row(sections.thin_box(v)), "A thin rectangular tube with its centre-line dimensions.")
