"""The problems on two materials and two axes, solved by beamlib's general sections and by searching."""

from scipy.optimize import brentq

import beamlib as bl
from beamlib import Beam, BuiltUp, Composite, PointLoad, Rectangle, UniformLoad
from tests.homework.independent import peak, solves, u, uniform


@solves
def strapped_joist(v):
    parts = BuiltUp.stack(steel=Rectangle(v.b, v.t_s), wood=Rectangle(v.b, v.h_w))
    joist = Composite(parts, E={"wood": v.E_w, "steel": v.E_s})
    stress = joist.bending_stress(v.M)
    return joist.centroid, joist.EI / v.E_w, peak(stress["wood"]), peak(stress["steel"])


@solves
def flitch_beam(v):
    parts = BuiltUp(
        wood=Rectangle(2 * v.b_w, v.h), steel=Rectangle(v.t_s, v.h_s).at(2 * v.b_w, (v.h - v.h_s) / 2)
    )
    flitch = Composite(parts, E={"wood": v.E_w, "steel": v.E_s})
    trial = 1 * u.kN / u.m
    M = peak(Beam.simple(v.L, UniformLoad(trial)).moment)
    stress = flitch.bending_stress(M)
    room = {"wood": v.sigma_w / peak(stress["wood"]), "steel": v.sigma_s / peak(stress["steel"])}
    governs = min(room, key=room.get)
    return flitch.EI / v.E_w, M * room["wood"], M * room["steel"], governs, trial * room[governs]


@solves
def sandwich_panel(v):
    face, core = Rectangle(v.b, v.t_f), Rectangle(v.b, v.h_c)
    panel = Composite(
        BuiltUp.stack(bottom=face, core=core, top=face), E={"bottom": v.E, "core": 0, "top": v.E}
    )
    beam = Beam.simple(v.L, PointLoad(v.P, at=v.L / 2))
    return panel.EI / v.E, peak(panel.bending_stress(peak(beam.moment))), peak(beam.shear) / core.area


@solves
def cracked_concrete(v):
    """By the two forces and their lever arm, with no transformed section."""

    def unbalanced(k):
        return (v.b * k * v.d / 2 - v.A_s * v.n * (1 - k) / k).m_as("in^2")

    kd = brentq(unbalanced, 0.01, 0.99) * v.d
    force = v.M / (v.d - kd / 3)
    concrete = 2 * force / (v.b * kd)
    return kd, v.M * kd / concrete, concrete, force / v.A_s


@solves
def roof_purlin(v):
    M = peak(uniform(v).moment)
    field = Rectangle(v.b, v.h).turned(v.alpha).normal_stress(M=M)
    # A turned rectangle is b sin α + h cos α deep, and b cos α + h sin α wide.
    turned = Rectangle(v.b, v.h).turned(v.alpha)
    deep, wide = turned.depth, turned.turned("90 deg").depth
    cos, sin = ((v.h * p - v.b * q) / (v.h**2 - v.b**2) for p, q in ((deep, wide), (wide, deep)))
    return M * cos, M * sin, field.max.value, v.alpha - field.neutral_axis


@solves
def angle_lintel(v):
    angle = bl.Angle(v.b, v.h, v.t)
    field = angle.normal_stress(M=v.M)
    return angle.Ixy, field.min.value, field.max.value


@solves
def eccentric_post(v):
    def field(e_x):
        return Rectangle(v.b, v.h).normal_stress(N=-v.P, M=v.P * v.e_y, M_side=v.P * e_x)

    edge = brentq(lambda e: field(e * u.inch).max.value.m_as("psi"), 0, v.b.m_as("in"))
    return field(v.e_x).min.value, field(v.e_x).max.value, edge * u.inch
