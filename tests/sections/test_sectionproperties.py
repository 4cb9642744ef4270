"""Against the finite elements of sectionproperties, with its own shapes wherever it has them."""

import pytest
import shapely
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry, library

import beamlib as bl
from tests.sections.examples import board, boards, flanged, pierced_triangle

ANGLE = [(0, 0), (80, 0), (80, 10), (10, 10), (10, 120), (0, 120)]
TRAPEZIUM, HOLE = [(0, 0), (200, 0), (150, 120), (50, 120)], [(70, 20), (130, 20), (100, 80)]
PLATES = {"d": 300, "b": 150, "t_f": 12, "t_w": 8, "r": 0, "n_r": 1}

THIN_WEBS = {
    "I": (flanged(bl.IShape, 150, 300, 8, 12), lambda: library.i_section(**PLATES)),
    "tee": (flanged(bl.Tee, 150, 300, 8, 12), lambda: library.tee_section(**PLATES)),
    "channel": (flanged(bl.Channel, 150, 300, 8, 12), lambda: library.channel_section(**PLATES)),
    "box": (flanged(bl.Box, 150, 300, 8, 8), lambda: library.rectangular_hollow_section(300, 150, 8, 0, 1)),
    "unequal I": (
        bl.BuiltUp.stack(a=board(180, 20), b=board(8, 270), c=board(100, 10)),
        lambda: library.mono_i_section(d=300, b_t=100, b_b=180, t_ft=10, t_fb=20, t_w=8, r=0, n_r=1),
    ),
    "rectangle": (board(20, 200), lambda: library.rectangular_section(d=200, b=20)),
}
OTHERS = {
    "circle": (bl.Circle(d="100 mm"), lambda: library.circular_section(d=100, n=400)),
    "tube": (bl.Tube(d="100 mm", t="10 mm"), lambda: library.circular_hollow_section(d=100, t=10, n=400)),
    "angle": (boards(a=(0, 0, 80, 10), b=(0, 10, 10, 110)), lambda: Geometry(shapely.Polygon(ANGLE))),
    "holed": (bl.Polygon(TRAPEZIUM, [HOLE], unit="mm"), lambda: Geometry(shapely.Polygon(TRAPEZIUM, [HOLE]))),
    "round hole": (
        pierced_triangle(),
        lambda: Geometry(
            shapely.Polygon([(0, 0), (120, 0), (60, 90)]) - shapely.Point(60, 35).buffer(15, 100)
        ),
    ),
}


def analysed(geometry, mesh):
    model = Section(geometry.create_mesh(mesh_sizes=mesh))
    model.calculate_geometric_properties()
    return model


@pytest.mark.parametrize("name", THIN_WEBS | OTHERS)
def test_area_centroid_and_inertia(name):
    section, make = (THIN_WEBS | OTHERS)[name]
    model = analysed(make(), mesh=0)
    ours = [section.area.m_as("mm^2"), section.centroid.m_as("mm"), section.I.m_as("mm^4")]
    ours += [section.S_top.m_as("mm^3"), section.S_bottom.m_as("mm^3")]
    theirs = [model.get_area(), model.get_c()[1] - model.geometry.geom.bounds[1], model.get_ic()[0]]
    many_sided = name in ("circle", "tube", "round hole")
    assert ours == approx([*theirs, *model.get_z()[:2]], rel=2e-4 if many_sided else 1e-9)


@pytest.mark.parametrize("name", THIN_WEBS)
def test_web_stress_at_the_neutral_axis(name):
    """Only the axis is compared: at a sharp corner, the stress grows as the mesh is refined."""
    section, make = THIN_WEBS[name]
    model = analysed(make(), mesh=40)
    model.calculate_warping_properties()
    x, y = model.get_c()
    [(_, _, tau)] = model.get_stress_at_points([(4 if name in ("channel", "box") else x, y)], vy=10e3)
    assert section.shear_stress("10 kN")(0).m_as("MPa") == approx(tau, rel=0.005)
