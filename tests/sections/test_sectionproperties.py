"""Against the finite elements of sectionproperties, with its own shapes wherever it has them."""

import pytest
import shapely
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import CompoundGeometry, Geometry, Material, library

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


ZED = [(0, 0), (70, 0), (70, 140), (130, 140), (130, 150), (60, 150), (60, 10), (0, 10)]
ANY_SHAPE = THIN_WEBS | OTHERS
ANY_SHAPE["Angle"] = (
    bl.Angle("80 mm", "120 mm", "10 mm"),
    lambda: library.angle_section(120, 80, 10, 0, 0, 1),
)
ANY_SHAPE["zed"] = (bl.Polygon(ZED, unit="mm"), lambda: Geometry(shapely.Polygon(ZED)))


@pytest.mark.parametrize("name", ANY_SHAPE)
@pytest.mark.parametrize("degrees", [0, 90, -37])
def test_both_axes_and_normal_stress(name, degrees):
    """Its mxx stretches the top, and its myy compresses the right."""
    upright, make = ANY_SHAPE[name]
    section, model = upright.turned(f"{degrees} deg"), analysed(make().rotate_section(degrees), mesh=0)
    rel = 2e-4 if name in ("circle", "tube", "round hole") else 1e-8
    ours = [each.m_as("mm^4") for each in (section.I, section.Iy, section.Ixy)]
    assert ours == approx(model.get_ic(), rel=rel, abs=rel * ours[0])
    field = section.normal_stress(M="3 kN*m", M_side="-1 kN*m", N="20 kN")
    theirs = model.calculate_stress(n=20e3, mxx=-3e6, myy=-1e6).get_stress()[0]["sig_zz"]
    extremes = [field.max.value.m_as("MPa"), field.min.value.m_as("MPa")]
    assert extremes == approx([theirs.max(), theirs.min()], rel=rel)


def test_a_rolled_shape_with_its_fillets():
    model = analysed(library.i_section(d=300, b=150, t_f=10.7, t_w=7.1, r=15, n_r=24).rotate_section(20), 0)
    ours = bl.shape("IPE 300").turned("20 deg")
    assert [each.m_as("mm^4") for each in (ours.I, ours.Iy, ours.Ixy)] == approx(model.get_ic(), rel=5e-4)


COMPOSITES = {  # (x, y, b, h, E) for each part
    "strap": {"plate": (0, 0, 100, 12, 200e3), "wood": (0, 12, 100, 150, 10e3)},
    "flitch": {"a": (0, 0, 40, 250, 11e3), "plate": (40, 0, 8, 250, 200e3), "b": (48, 0, 40, 250, 11e3)},
    "three": {"foot": (0, 0, 120, 10, 70e3), "web": (50, 10, 20, 300, 9e3), "head": (30, 310, 60, 8, 200e3)},
}


@pytest.mark.parametrize("name", COMPOSITES)
def test_several_materials(name):
    parts = COMPOSITES[name]
    moduli = {part: f"{E} MPa" for part, (*_, E) in parts.items()}
    section = bl.Composite(boards(**{part: sizes[:4] for part, sizes in parts.items()}), E=moduli)
    pieces = [
        library.rectangular_section(h, b, Material(part, E, 0.0, 1, 1, "k")).shift_section(x, y)
        for part, (x, y, b, h, E) in parts.items()
    ]
    model = analysed(CompoundGeometry(pieces), mesh=60)
    assert [section.EI.m_as("N*mm^2"), section.centroid.m_as("mm")] == approx(
        [model.get_eic()[0], model.get_c()[1]]
    )
    sigma = section.bending_stress("5 kN*m")
    for group in model.calculate_stress(mxx=-5e6).material_groups:
        theirs, ours = group.stress_result.sig_zz[sorted(nodes(group))], sigma[group.material.name]
        assert [ours.max.value.m_as("MPa"), ours.min.value.m_as("MPa")] == approx(
            [theirs.max(), theirs.min()]
        )
    model.calculate_warping_properties()
    tau = section.shear_stress("10 kN")
    for part, (x, y, b, h, _) in parts.items():
        if h > 100:  # away from the corners, at the middle of each deep part
            [(_, _, theirs)] = model.get_stress_at_points([(x + 0.49 * b, y + h / 2)], vy=10e3)
            assert tau[part](f"{y + h / 2 - model.get_c()[1]} mm").m_as("MPa") == approx(theirs, rel=0.005)


def nodes(group):
    return {node for element in group.elements for node in element.node_ids}
