"""Lesson 12's problems solved a second way: by beamlib's solver and sections, and by numerical searches."""

import math

from scipy.optimize import minimize_scalar

import beamlib as bl
from beamlib import Beam, PointLoad, UniformLoad
from tests.homework.independent import solves


def depth_for(beam, b, E=None, **limit):
    stiffness = {} if E is None else {"E": E}
    return bl.minimum_size(lambda h: bl.Rectangle(b, h), beam, bl.Allowable(**limit), **stiffness).value


@solves
def fully_stressed_span(v):
    beam = Beam.simple(v.L, PointLoad(v.P, at=v.L / 2))
    as_at_x = Beam.cantilever(v.x, PointLoad(beam.moment(v.x) / v.x, at=v.x))
    end = depth_for(beam, v.b, shear=v.tau_allow)
    return (
        *(depth_for(each, v.b, bending=v.sigma_allow) for each in (beam, as_at_x)),
        end,
        beam.moment.where(bl.Rectangle(v.b, end).allowable_moment(v.sigma_allow))[0],
    )


@solves
def tapered_bracket(v):
    beam = Beam(v.L, [bl.Fixed(v.L)], [PointLoad(v.P, at=0)])

    def stress(share):
        section = bl.Rectangle(v.b, (1 - share) * v.h_0 + share * v.h_L)
        return section.bending_stress(beam.moment(share * v.L)).max.value

    worst = minimize_scalar(
        lambda share: -stress(share).m_as("MPa"), bounds=(0, 1), options={"xatol": 1e-7}
    ).x
    return stress(1), worst * v.L, stress(worst)


@solves
def cover_plate_cut_off(v):
    beam, bare, plate = Beam.simple(v.L, UniformLoad(v.w)), bl.shape("W18x40"), bl.Rectangle(v.b, v.t_p)
    plated = bl.BuiltUp.stack(bottom=plate, shape=bare, top=plate)
    M = bare.allowable_moment(v.sigma_allow)
    force = plated.bending_stress(M)(-(bare.h + v.t_p) / 2) * plate.area
    return plated.bending_stress(beam.moment.max.value).max.value, M, beam.moment.where(M)[0], force


@solves
def whole_floor(v):
    joist = Beam.simple(v.L_j, UniformLoad(v.p * v.s))
    depths = depth_for(joist, v.b_j, bending=v.sigma_allow), depth_for(joist, v.b_j, v.E, deflection="L/360")
    w = 2 * joist.reactions[0].force / v.s
    flange, web = bl.Rectangle(v.b, v.t_f), bl.Rectangle(v.t_w, v.h_1)
    webs = {"left": web.at(0, v.t_f), "right": web.at(v.b - v.t_w, v.t_f)}
    box = bl.BuiltUp(bottom=flange, **webs, top=flange.at(0, v.t_f + v.h_1))
    girder = Beam.simple(v.L, UniformLoad(w), E=v.E, I=box.I)
    return (
        *depths,
        math.ceil((max(depths) / v.Delta).m_as("") - 1e-9) * v.Delta,
        w,
        box.bending_stress(girder.moment.max.value).max.value,
        -girder.deflection.min.value,
        2 * v.F / box.joint("top").shear_flow(girder.shear.max.value),
    )
