"""Lesson 1: reactions, shear and moment."""

from beamlib.homework._drawings import elevations, row
from beamlib.homework._template import Template, define


@define("point-and-uniform", "A floor beam under a column", lesson=1)
def point_and_uniform(p: Template) -> None:
    p.statement(
        """
        A floor beam spans {L=} between supports A and B and carries {w=}. A column stands on it {a=} from A
        and brings down {P=}. Find the reactions, the shear just past the column and the largest moment.
        """,
        plan=(
            "Reactions first. Then walk along the beam from A: the moment peaks where the shear changes sign."
        ),
    )
    p.given("L", "m", 5, to=9, by=0.5)
    p.given("a", "m", 1.5, to=3, by=0.5)
    p.given("w", "kN/m", 2, to=8)
    p.given("P", "kN", 20, to=60, by=5)
    p.ask("R_A", "w*L/2 + P*(L - a)/L", "kN", "the reaction at A", "Take moments about B.")
    p.mistake("reactions swapped", "w*L/2 + P*a/L")
    p.mistake("a load left out", "P*(L - a)/L")
    p.mistake("load shared equally", "(w*L + P)/2", "Supports share a load equally only when it is central.")
    p.ask("R_B", "w*L + P - R_A", "kN", "the reaction at B", "The two reactions together carry all the load.")
    p.mistake("reactions swapped", "R_A")
    p.mistake("a load left out", "P*a/L")
    p.ask(
        "V",
        "R_A - w*a - P",
        "kN",
        "the shear force just to the right of the column",
        "Cut there and add the forces on the left-hand piece, counting up as positive.",
        signed=True,
    )
    message = "That is the shear just before the column. The diagram drops by the whole of P there."
    p.mistake("wrong side of a jump", "R_A - w*a", message)
    p.mistake("a load left out", "R_A - P")
    how = "Cut where the shear changes sign, and take moments of the left-hand piece about the cut."
    p.ask("M", "R_A*a - w*a**2/2", "kN·m", "the largest bending moment", how)
    message = "That is the moment at midspan. With a load off centre, the peak is where V changes sign."
    p.mistake("peak taken at midspan", "w*L**2/8 + P*a/2", message)
    message = "That adds the peak from each load alone. Moments may be added only at the same point."
    p.mistake("peaks added", "w*L**2/8 + P*a*(L - a)/L", message)
    p.mistake("wrong moment formula", "w*L**2/8 + P*L/4")
    p.require("a < 0.42*L")
    p.require("V < -0.1*P")
    p.figure(
        lambda v: row(elevations.beam(v, uniform="w", points=[("P", "a")], lengths=["a"], letters=True)),
        "A simple span with a uniform load, and a point load nearer to the left support.",
    )


@define("balcony-overhang", "A joist that carries a balcony", lesson=1)
def balcony_overhang(p: Template) -> None:
    p.statement(
        """
        A floor joist spans {L=} from wall A to wall B, then runs on {a=} to carry a balcony. It bears {w=}
        from end to end, and a parapet puts {P=} on its tip. Find the peak moments, hogging and sagging.
        """,
        plan="Find the reactions. The hogging peak is over B; the sagging peak is where the shear is zero.",
    )
    p.given("L", "ft", 11, to=18)
    p.given("a", "ft", 3, to=6, by=0.5)
    p.given("w", "lb/ft", 60, to=140, by=10)
    p.given("P", "lb", 100, to=300, by=25)
    how = "Take moments about B. The loads on the overhang turn the other way from those on the span."
    p.ask("R_A", "(w*L**2/2 - w*a**2/2 - P*a)/L", "lb", "the reaction at A", how)
    p.mistake("overhang ignored", "w*L/2")
    p.mistake("a load left out", "w*(L**2 - a**2)/(2*L)")
    how = "The two reactions together carry all the load."
    p.ask("R_B", "w*(L + a) + P - R_A", "lb", "the reaction at B", how)
    p.mistake("a load left out", "R_B - P")
    message = "That gives B the overhang's load and no more. The overhang also levers load off A and on to B."
    p.mistake("overhang ignored", "w*L/2 + w*a + P", message)
    how = "Cut at B and take moments of the overhang alone."
    p.ask("M_B", "-(w*a**2/2 + P*a)", "lb·ft", "the moment over B", how, signed=True)
    p.mistake("a load left out", "-w*a**2/2")
    message = "The resultant of a uniform load acts at the middle of its length, not at its end."
    p.mistake("resultant at the wrong place", "-(w*a**2 + P*a)", message)
    how = "Start from the reaction at A and see how far the load takes to use it up."
    p.ask("x", "R_A/w", "ft", "the distance from A to the sagging peak", how)
    message = "That is midspan. The overhang makes the beam lopsided: look for the place where V is zero."
    p.mistake("peak taken at midspan", "L/2", message)
    how = "Cut at x and take moments of the left-hand piece about the cut."
    p.ask("M_span", "R_A*x - w*x**2/2", "lb·ft", "the largest sagging moment", how)
    p.mistake("overhang ignored", "w*L**2/8")
    p.mistake("a load left out", "R_A*x")
    p.require("R_A > 0.3*w*L")
    p.figure(
        lambda v: row(
            elevations.beam(v, overhang="a", uniform="w", points=[("P", "L + a")], letters=True, timber=True)
        ),
        "A beam with an overhang on the right, a uniform load throughout and a point load at the tip.",
    )


@define("two-axle-cart", "A cart crossing a bridge", lesson=1)
def two_axle_cart(p: Template) -> None:
    p.statement(
        """
        A cart with two axles {a=} apart crosses a bridge of span {L=}. Each axle carries {W=}. Leave out
        the bridge's own weight, and find the largest shear and the largest moment that the crossing causes.
        """,
        plan=(
            "Shear and moment peak with the cart in different places. Choose the place first, then "
            "do statics."
        ),
    )
    p.given("L", "m", 6, to=11, by=0.5)
    p.given("a", "m", 2.4, to=4.2, by=0.2)
    p.given("W", "kN", 20, to=80, by=5)
    how = "Put one axle just inside a support, with the other on the span."
    p.ask("V", "W + W*(L - a)/L", "kN", "the largest shear force", how)
    message = (
        "That puts both axles at the support. One is a wheelbase away, and the far support takes a share."
    )
    p.mistake("total load for V", "2*W", message)
    message = "That is the shear with the cart at midspan. It grows as the cart nears a support."
    p.mistake("wheel in the wrong place", "W", message)
    p.ask(
        "x",
        "L/2 - a/4",
        "m",
        "the distance from the largest moment to the nearer support",
        "The peak is under an axle, when midspan lies halfway between that axle and the "
        "resultant of the two.",
    )
    message = "That is midspan. With two axles the worst section is a little to one side of it."
    p.mistake("peak taken at midspan", "L/2", message)
    message = "That centres the cart on the span. Moving it a little raises the moment under one axle."
    p.mistake("wheel in the wrong place", "(L - a)/2", message)
    p.step("R", "W*(L - x)/L + W*(L - x - a)/L", "kN", "The nearer reaction, with axles at x and x + a.")
    how = "With the cart in that place, find the nearer reaction and take moments about the axle at x."
    p.ask("M", "R*x", "kN·m", "the largest bending moment", how)
    p.mistake(
        "wheel in the wrong place", "W*(L - a)/2", "That is near the worst place, but not at it. Use x."
    )
    p.mistake(
        "wrong moment formula", "2*W*L/4", "That puts both axles at one point. They are a wheelbase apart."
    )
    p.require("a < 0.5*L")
    p.figure(lambda v: row(elevations.bridge(v, axles=2)), "A cart with two axles on a simple span.")
