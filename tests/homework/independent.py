"""Every problem in the bank solved a second way.

The bank works from closed forms. These use beamlib's general solver, its sections and its searches, and for
thin walls a numerical walk along the wall. Each function takes the givens and returns the answers in order.
"""

import math
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

import beamlib as bl
from beamlib import Beam, PointLoad, UniformLoad

SOLVERS = {}
u = bl.u


def solves(function):
    SOLVERS[function.__name__.replace("_", "-")] = function
    return function


def peak(diagram):
    return abs(diagram.peak.value)


def overhanging(v, *loads):
    return Beam(v.L + v.a, supports=[bl.Pin(0), bl.Roller(v.L)], loads=[UniformLoad(v.w), *loads])


def uniform(v, **stiffness):
    return Beam.simple(v.L, UniformLoad(v.w), **stiffness)


def third_points(v, *loads, **stiffness):
    return Beam.simple(v.L, PointLoad(v.P, at=v.L / 3), PointLoad(v.P, at=2 * v.L / 3), *loads, **stiffness)


def stresses(v):
    return bl.Allowable(bending=v.sigma_allow, shear=v.tau_allow)


def plates(shape, v):
    return shape(b=v.b, h=v.h, tw=v.t, tf=v.t_f)


def stock(size, step, rounding=math.ceil):
    return rounding((size / step).m_as("")) * step


def lightest(problem, beam, v):
    candidates = [bl.shape(name) for name in problem._template._steps["shape"].options]
    return bl.lightest(candidates, beam, bl.Allowable(bending=v.sigma_allow)).shape


@solves
def point_and_uniform(v):
    beam = Beam.simple(v.L, UniformLoad(v.w), PointLoad(v.P, at=v.a))
    return *(R.force for R in beam.reactions), beam.shear(v.a, side="right"), peak(beam.moment)


@solves
def balcony_overhang(v):
    beam = overhanging(v, PointLoad(v.P, at=v.L + v.a))
    return (
        *(R.force for R in beam.reactions),
        beam.moment.min.value,
        beam.moment.max.at,
        beam.moment.max.value,
    )


@solves
def two_axle_cart(v):
    envelope = Beam.simple(v.L).envelope(bl.MovingLoad(v.W, v.W, spacing=[v.a]))
    x = envelope.moment.peak.at
    return peak(envelope.shear), min(x, v.L - x), peak(envelope.moment)


@solves
def joist_stresses(v):
    joist = bl.Rectangle(b=v.b, h=v.h)
    tau = joist.shear_stress(v.V)
    return joist.I, peak(joist.bending_stress(v.M)), joist.Q(v.y), tau(v.y), peak(tau)


@solves
def tee_fibre_stresses(v):
    tee = plates(bl.Tee, v)
    sigma = tee.bending_stress(v.M)
    return tee.centroid, tee.I, sigma.min.value, sigma.max.value


@solves
def cross_peak_shear(v):
    stem = bl.Rectangle(b=v.t, h=(v.h - v.t_f) / 2)
    cross = bl.BuiltUp.stack(lower=stem, band=bl.Rectangle(b=v.b, h=v.t_f), upper=stem)
    return cross.I, cross.shear_stress(v.V)(0), peak(cross.shear_stress(v.V))


@solves
def floor_joist(v):
    beam = Beam.simple(v.L, UniformLoad(w := v.p * v.s))
    h = bl.minimum_size(lambda h: bl.Rectangle(b=v.b, h=h), beam, bl.Allowable(bending=v.sigma_allow)).value
    return w, peak(beam.moment), bl.Rectangle(b=v.b, h=h).S, h, stock(h, v.Delta)


@solves
def overhanging_timber(v):
    beam = overhanging(v)
    b = bl.minimum_size(lambda b: bl.Rectangle(b=b, h=v.k * b), beam, stresses(v))
    sizes = b.by["bending"], b.by["shear"], b.governing, stock(b.value, v.Delta)
    return peak(beam.shear), peak(beam.moment), *sizes


@solves
def lightest_w_shape(v):
    beam = Beam.simple(v.L, UniformLoad(v.w), PointLoad(v.P, at=v.L / 2))
    shape, M = lightest(v.problem, beam, v), peak(beam.moment)
    return M, M / v.sigma_allow, shape.name, peak(beam.shear) / (shape.h * shape.tw)


@solves
def scaffold_plank(v):
    def loaded(P):
        return Beam.simple(v.L, UniformLoad(v.w), PointLoad(P, at=v.L / 2))

    plank = bl.Rectangle(b=v.b, h=v.h)
    P = bl.maximum_load(loaded, plank, bl.Allowable(bending=v.sigma_allow), unit="N").value
    return plank.S, peak(loaded(P).moment), P


@solves
def hoist_beam(v):
    beam = Beam.cantilever(v.L, PointLoad(v.P, at=v.L))
    shape, M = lightest(v.problem, beam, v), peak(beam.moment)
    return M, M / v.sigma_allow, shape.name, peak(shape.bending_stress(M))


@solves
def lintel_check(v):
    lintel = bl.Rectangle(b=v.b, h=v.h)
    beam = third_points(v, EI=v.E * lintel.I)
    limits = bl.Allowable(bending=v.sigma_allow, shear=v.tau_allow, deflection="L/360")
    sigma, tau = lintel.bending_stress(peak(beam.moment)), lintel.shear_stress(peak(beam.shear))
    return (
        peak(sigma),
        peak(tau),
        peak(beam.deflection),
        bl.check(third_points(v), lintel, limits, E=v.E).governing,
    )


@solves
def round_pin(v):
    pin, V = bl.Circle(d=v.d), peak(Beam.simple(2 * v.d, PointLoad(v.P, at=v.d)).shear)
    return V, pin.I, pin.Q(0), peak(pin.shear_stress(V))


@solves
def wood_pole(v):
    pole = Beam.cantilever(v.L, PointLoad(v.P, at=v.L))
    d = bl.minimum_size(lambda d: bl.Circle(d=d), pole, stresses(v))
    return peak(pole.moment), d.by["bending"], d.by["shear"], d.governing, stock(d.value, v.Delta)


@solves
def log_bridge(v):
    log = bl.Circle(d=v.d)
    W = bl.maximum_load(lambda W: uniform(v).envelope(bl.MovingLoad(W)), log, stresses(v), unit="kN")
    return log.S, W.by["bending"], W.by["shear"], W.value


@solves
def sign_posts(v):
    post = Beam.cantilever(v.a + v.h, UniformLoad(v.p * v.b / 2, start=v.a))
    d = bl.minimum_size(lambda d: bl.Tube(d=d, t=d / v.n), post, stresses(v))
    return peak(post.shear), peak(post.moment), d.by["bending"], d.by["shear"]


@solves
def pipe_shear(v):
    pipe = bl.Tube(d=v.d, t=v.t)
    return pipe.I, pipe.Q(0), peak(pipe.shear_stress(v.V))


@solves
def thin_flagpole(v):
    pole, tube = Beam.cantilever(v.L, UniformLoad(v.w)), bl.Tube(d=v.d + v.t, t=v.t)
    V, M = peak(pole.shear), peak(pole.moment)
    return V, tube.area, peak(tube.shear_stress(V)), abs(tube.bending_stress(M)(v.d / 2))


@solves
def wide_flange_web(v):
    section = plates(bl.IShape, v)
    return section.I, section.Q(0), section.web_shear(v.V).max, section.web_shear(v.V).min


@solves
def web_share(v):
    web = plates(bl.IShape, v).web_shear(v.V)
    return web.max, web.min, web.average, web.force


@solves
def box_allowable_shear(v):
    box = plates(bl.Box, v)
    return box.I, box.Q(0), v.tau_allow / peak(box.shear_stress("1 kN")) * u.kN


@solves
def tee_web(v):
    tee = plates(bl.Tee, v)
    return tee.centroid, tee.I, tee.Q(0), peak(tee.shear_stress(v.V))


@solves
def plate_girder(v):
    girder = plates(bl.IShape, v)
    w = bl.maximum_load(lambda w: Beam.simple(v.L, UniformLoad(w)), girder, stresses(v), unit="kN/m")
    return girder.I, w.by["bending"], w.by["shear"], w.governing, w.value


@solves
def lightest_s_shape(v):
    beam = overhanging(v, PointLoad(v.P, at=v.L + v.a))
    shape, V, M = lightest(v.problem, beam, v), peak(beam.shear), peak(beam.moment)
    return V, M, M / v.sigma_allow, shape.name, shape.web_shear(V).average


@solves
def girder_web_plate(v):
    V = peak(third_points(v, UniformLoad(v.w)).shear)
    trial = bl.IShape(b="400 mm", h=v.h_1 + 60 * u.mm, tw="10 mm", tf="30 mm")
    t = trial.tw * (trial.web_shear(V).average / v.tau_allow)
    return V, t, stock(t, v.Delta)


@solves
def nailed_tee(v):
    tee = bl.BuiltUp.stack(web=bl.Rectangle(b=v.t, h=v.h_1), flange=bl.Rectangle(b=v.b, h=v.t_f))
    seam, V = tee.joint("flange"), peak(uniform(v).shear)
    return V, tee.centroid, tee.I, seam.Q, seam.shear_flow(V), seam.spacing(V, capacity=v.F)


@solves
def nailed_box(v):
    flange, web = bl.Rectangle(b=v.b, h=v.t_f), bl.Rectangle(b=v.t, h=v.h - 2 * v.t_f)
    box = bl.BuiltUp(
        bottom=flange.at(),
        left=web.at(y=v.t_f),
        right=web.at(x=v.b - v.t, y=v.t_f),
        top=flange.at(y=v.h - v.t_f),
    )
    seam = box.joint("top")
    s = seam.spacing(v.V, capacity=v.F, lines=2)
    return box.I, seam.Q, seam.shear_flow(v.V), s, stock(s, v.Delta, math.floor)


@solves
def box_side_nails(v):
    flange, web = bl.Rectangle(b=v.b - 2 * v.t, h=v.t_f), bl.Rectangle(b=v.t, h=v.h)
    box = bl.BuiltUp(
        left=web.at(), right=web.at(x=v.b - v.t), bottom=flange.at(x=v.t), top=flange.at(x=v.t, y=v.h - v.t_f)
    )
    seam = box.joint("top")
    V = seam.allowable_shear(v.s, capacity=v.F, lines=2)
    return box.I, seam.Q, seam.shear_flow(V), V


@solves
def glued_i_joist(v):
    joist, V = plates(bl.IShape, v), peak(uniform(v).shear)
    return V, joist.I, joist.joint("top_flange").Q, joist.joint("top_flange").glue_stress(V)


@solves
def bolted_cover_plates(v):
    plate = bl.Rectangle(b=v.b, h=v.t)
    section = bl.BuiltUp.stack(bottom=plate, beam=bl.shape("W12x50"), top=plate)
    seam = section.joint("top")
    return section.I, seam.Q, seam.shear_flow(v.V), seam.spacing(v.V, capacity=v.F, lines=2)


@solves
def stepped_nailing(v):
    plank, shear = bl.Rectangle(b=v.b, h=v.t), uniform(v).shear
    seam = bl.BuiltUp.stack(bottom=plank, middle=plank, top=plank).joint("top")
    end, middle = (seam.spacing(V, capacity=v.F, lines=2) for V in (peak(shear), shear(v.a)))
    return seam.Q, end, shear(v.a), middle


@solves
def joist_deflection(v):
    def deflection(L):
        return peak(Beam.simple(L, UniformLoad(v.w), EI=v.E * I).deflection)

    I = bl.Rectangle(b=v.b, h=v.h).I
    longest = brentq(lambda L: (deflection(L * u.ft) / (L * u.ft)).m_as("") - 1 / 360, 1, 60, xtol=1e-9)
    return I, deflection(v.L), v.L / 360, longest * u.ft


@solves
def cantilever_superposition(v):
    w, P = UniformLoad(v.w), PointLoad(v.P, at=v.a)
    return [peak(Beam.cantilever(v.L, *loads, EI=v.E * v.I).deflection) for loads in ([w], [P], [w, P])]


@solves
def propped_cantilever(v):
    w, EI = UniformLoad(v.w), v.E * v.I
    beam = Beam(v.L, supports=[bl.Fixed(0), bl.Roller(v.L, settlement=v.Delta)], loads=[w], EI=EI)
    return peak(Beam.cantilever(v.L, w, EI=EI).deflection), beam.reactions[1].force, beam.moment(0)


class Wall:
    """A thin open wall through `corners` (in metres, from the neutral axis), walked in short steps."""

    def __init__(self, corners, t, V, steps=1000):
        corners = np.array(corners)
        legs = [np.linspace(a, b, steps, endpoint=False) for a, b in pairwise(corners)]
        points = np.vstack([*legs, corners[-1:]])
        (x, y), (self.dx, dy) = ((points[1:] + points[:-1]) / 2).T, np.diff(points, axis=0).T
        area = t.m_as("m") * np.hypot(self.dx, dy)
        self.I = np.sum(y**2 * area) * u.m**4
        self.q = V * np.concatenate([[0], np.cumsum(y * area)]) * u.m**3 / self.I  # at each point
        self.mean_q = (self.q[1:] + self.q[:-1]) / 2
        self.torque = abs(np.sum(self.mean_q * (x * dy - y * self.dx)) * u.m**2)


@solves
def channel_shear_centre(v):
    b, c = v.b.m_as("m"), v.h.m_as("m") / 2
    wall = Wall([(b, c), (0, c), (0, -c), (b, -c)], v.t, v.V)
    return wall.I, wall.q[1000], abs(np.sum(wall.mean_q[:1000] * wall.dx[:1000])) * u.m, wall.torque / v.V


@solves
def slit_tube(v):
    angles = np.linspace(0, 2 * np.pi, 3001)
    wall = Wall(v.r.m_as("m") * np.column_stack([np.cos(angles), np.sin(angles)]), v.t, v.V, steps=1)
    return wall.I, wall.q.max() / v.t, wall.torque / v.V, wall.torque


@solves
def box_wall_flow(v):
    half, c = v.b.m_as("m") / 2, v.h.m_as("m") / 2
    side = Wall([(0, c), (half, c), (half, -c), (0, -c)], v.t, v.V / 2)
    return 2 * side.I, side.q[1000], side.q.max()


@solves
def pulley_shaft(v):
    T = v.F_1 * v.D / 2 - v.F_2 * v.D / 2
    shaft = bl.Shaft(
        vertical=Beam.simple(v.L, PointLoad(v.F_1, at=v.a), PointLoad(v.F_2, at=v.a)),
        horizontal=Beam.simple(v.L, PointLoad(v.P, at=v.L - v.c)),
        torque=bl.Torque(T, start=v.a, end=v.L - v.c),
    )
    d = shaft.diameter("maximum shear", tau_allow=v.tau_allow).value
    return T, peak(shaft.moment), d, stock(d, v.Delta)


@solves
def hollow_shaft(v):
    T = v.P.m_as("hp") * 33_000 * 12 / (2 * math.pi * v.omega.m_as("rpm")) * u.lb * u.inch
    shaft = bl.Shaft(vertical=Beam.cantilever("1 ft", bl.Couple(v.M, at="1 ft")), torque=T)
    solid, hollow = (
        shaft.diameter("distortion energy", sigma_allow=v.sigma_allow, bore=k) for k in (0, v.k.m_as(""))
    )
    return T, solid.value, hollow.value, hollow.section.area / solid.section.area


@solves
def crank_stresses(v):
    bar = bl.Shaft(vertical=Beam.cantilever(v.L, PointLoad(v.P, at=v.L)), torque=v.P * v.a).stress(v.d)
    return [abs(each.value) for each in (bar.sigma, bar.tau, bar.tau_max, bar.sigma_e)]
