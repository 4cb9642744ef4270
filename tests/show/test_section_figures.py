"""Pictures of sections, stresses and joints: legible, and labelled with the textbook's values."""

from functools import partial

import numpy as np
import pytest
import shapely

import beamlib as bl
from beamlib.show.canvas._limits import Limits
from beamlib.show.canvas._scene import Dots, Fill, Line, Scene
from beamlib.show.canvas._style import Q_AREA, SHEAR
from beamlib.show.figures._fasteners import fasteners
from beamlib.show.figures._picture import picture
from beamlib.show.figures._section_drawing import SectionDrawing
from beamlib.show.figures._section_figure import section_panel
from tests.show.legibility import problems
from tests.show.reading import labels, layout, marks


def board(b: float, h: float) -> bl.Rectangle:
    return bl.Rectangle(b=f"{b} mm", h=f"{h} mm")


NAILED_TEE = bl.BuiltUp.stack(web=board(30, 200), flange=board(200, 30))
WIDE_FLANGE = bl.IShape(b="6 in", h="12 in", tw="0.5 in", tf="0.75 in")
TEE = bl.Tee(b="220 mm", h="300 mm", tw="15 mm", tf="25 mm")
CROSS = bl.BuiltUp.stack(foot=board(20, 50), band=board(100, 20), head=board(20, 50))
FLANGES_BETWEEN = bl.BuiltUp(
    left=board(20, 280).at(),
    right=board(20, 280).at(x="200 mm"),
    top=board(180, 40).at(x="20 mm", y="240 mm"),
    bottom=board(180, 40).at(x="20 mm"),
)
FLANGES_ON_TOP = bl.BuiltUp(
    left=board(40, 200).at(y="40 mm"),
    right=board(40, 200).at(x="180 mm", y="40 mm"),
    top=board(220, 40).at(y="240 mm"),
    bottom=board(220, 40).at(),
)
PLATE = bl.Rectangle(b="8 in", h="0.5 in")
COVERED = bl.BuiltUp.stack(bottom=PLATE, beam=bl.shape("W8x28"), top=PLATE)
SECTIONS = {
    "tiny": board(0.02, 0.05),
    "flat": board(2000, 5),
    "circle": bl.Circle(d="5.58 in"),
    "thin tube": bl.Tube(d="3 m", t="2 mm"),
    "girder": bl.IShape(b="450 mm", h="1860 mm", tw="15 mm", tf="30 mm"),
    "tee": TEE,
    "box": bl.Box(b="12 in", h="12 in", tw="1 in", tf="1 in"),
    "channel": bl.shape("C10x20"),
    "holed": bl.Polygon([(0, 0), (120, 0), (60, 90)], [bl.Circle(d="30 mm").at("45 mm", "15 mm")], unit="mm"),
    "cross": CROSS,
    "boards": FLANGES_BETWEEN,
    "covered": COVERED,
    "pyramid": bl.BuiltUp.stack(**{f"layer_{i}": board(300 - 20 * i, 35) for i in range(14)}),
}


@pytest.mark.parametrize("section", SECTIONS.values(), ids=SECTIONS)
def test_every_picture_of_a_section_is_legible(section: bl.Section) -> None:
    scenes = [
        picture(section),
        picture(section, properties=False),
        picture(section, cut=-0.37 * section.centroid),
        picture(section.bending_stress("-12.34 kN*m")),
        picture(section.shear_stress("-23.45 kip"), cut=0.2 * section.depth),
    ]
    for scene in scenes:
        assert problems(scene) == []
        assert scene.alt and scene.height <= 340


@pytest.mark.parametrize("V", ["1234 kN", "-1234 kN", 0])
@pytest.mark.parametrize("name", ["girder", "tee", "box"])
def test_web_shear_is_legible(name: str, V: str) -> None:
    assert problems(SECTIONS[name].web_shear(V)) == []


def test_the_text_is_that_of_the_result() -> None:
    joint = NAILED_TEE.joint("flange")
    stresses = [TEE.bending_stress(0), TEE.shear_stress("60 kN"), TEE.web_shear("60 kN")]
    for result in [TEE, *stresses, joint, joint.fastened("3.6 kN", "1.5 kN")]:
        scene = picture(result)
        assert repr(scene) == repr(result)
        assert scene.readout


def test_a_section_has_its_dimensions_and_properties() -> None:
    assert labels(picture(WIDE_FLANGE)) >= {
        "b = 6 in",
        "h = 12 in",
        "tw = 0.5 in",
        "tf = 0.75 in",
        "I = 333.4 in⁴",
    }
    assert labels(picture(NAILED_TEE)) >= {"flange\n200 × 30 mm", "web\n30 × 200 mm", "ȳ = 157.5 mm", "N.A."}
    assert labels(picture(bl.Tube(d="10 in", t="1 in"))) >= {"d = 10 in", "tw = 1 in", "A = 28.27 in²"}
    assert "beam\nW8x28" in labels(picture(COVERED))


def test_very_many_parts_are_counted_by_size() -> None:
    glulam = bl.BuiltUp.stack(**{f"layer{i}": board(90, 35) for i in range(20)})
    assert "20 alike\n90 × 35 mm" in labels(picture(glulam))


def test_a_section_is_to_scale_unless_it_says_otherwise() -> None:
    for scene in (picture(SECTIONS["flat"]), picture(TEE.shear_stress("1 kN"))):
        (x, y), box = Limits().of(scene)[0], scene.panels[0].box
        assert (x[1] - x[0]) / box[2] == pytest.approx((y[1] - y[0]) / box[3])
    assert "Not to scale" in labels(picture(SECTIONS["flat"].shear_stress("1 kN")))


@pytest.mark.parametrize("result", [NAILED_TEE, NAILED_TEE.joint("flange")])
def test_a_question_gives_nothing_away(result: object) -> None:
    scene = picture(result, properties=False)
    assert labels(scene) == {"b = 200 mm", "h = 230 mm", "flange\n200 × 30 mm", "web\n30 × 200 mm"}
    assert not shaded(scene)
    for answer in ("157.5", "57.5", "60.1", "345", "12 000"):
        assert answer not in f"{scene.alt} {scene!r} {scene.readout}"


def test_a_section_can_go_in_a_scene_of_ones_own() -> None:
    scene = Scene([section_panel(NAILED_TEE, (80, 20, 150, 150), properties=True)], 210, "A tee")
    assert labels(scene) >= {"N.A.", "h = 230 mm"}
    assert problems(scene) == []


def shaded(scene: Scene) -> shapely.Geometry:
    fills = [mark for mark in marks(scene.panels[0], Fill) if mark.colour == Q_AREA]
    return shapely.union_all([shapely.Polygon(fill.points, fill.holes) for fill in fills])


@pytest.mark.parametrize(
    ("section", "y", "area", "arm", "Q"),
    [
        (board(100, 300), "50 mm", "10 000 mm²", "100 mm", "1 × 10⁶ mm³"),
        (board(100, 300), "-50 mm", "10 000 mm²", "100 mm", "1 × 10⁶ mm³"),
        (bl.Circle(d="6 in"), 0, "14.14 in²", "1.273 in", "18 in³"),  # πr²/2, 4r/3π and 2r³/3
        (bl.Tube(d="10 in", t="1 in"), 0, "14.14 in²", "2.877 in", "40.67 in³"),
        (SECTIONS["box"], "5 in", "12 in²", "5.5 in", "66 in³"),
        (COVERED, "4.03 in", "4 in²", "4.28 in", "17.12 in³"),
    ],
)
def test_a_cut_shows_the_area_behind_Q(section: bl.Section, y: str, area: str, arm: str, Q: str) -> None:
    assert labels(picture(section, cut=y)) >= {f"area = {area}", f"lever arm = {arm}", arm, f"Q = {Q}"}


@pytest.mark.parametrize("share", [-0.9, -0.3, 0, 0.2])
@pytest.mark.parametrize("name", ["tee", "holed", "boards", "circle"])
def test_the_shaded_area_has_the_first_moment_Q(name: str, share: float) -> None:
    section = SECTIONS[name]
    area = shaded(picture(section, cut=share * section.centroid))
    assert area.area * abs(area.centroid.y) == pytest.approx(
        section.Q(share * section.centroid).magnitude, 2e-3
    )


def test_a_cut_outside_the_section_is_refused() -> None:
    with pytest.raises(bl.InputError, match="outside the section"):
        TEE.shear_stress("1 kN").plot(cut="200 mm")


def test_bending_stress_names_both_fibres() -> None:
    assert labels(picture(NAILED_TEE.bending_stress("3.24 kN*m"))) >= {"8.487 MPa", "-3.907 MPa"}
    for M, stretched in (("3 kN*m", -157.5), ("-3 kN*m", 72.5)):
        profile = picture(NAILED_TEE.bending_stress(M)).panels[1]
        heights = {mark.text: mark.at[1] for mark in profile.marks if hasattr(mark, "text")}
        assert heights["tension"] == pytest.approx(stretched)
        assert heights["compression"] == pytest.approx(-85 - stretched)


def test_shear_stress_has_its_peak_and_both_sides_of_each_jump() -> None:
    assert labels(picture(WIDE_FLANGE.shear_stress("30 kip"))) >= {"5.795 ksi", "4.555", "0.3796"}
    scene = picture(CROSS.shear_stress("10 kN"))
    assert labels(scene) >= {"5.966 MPa", "1.193", "1.364"}
    assert -0.1 * 5.966 < scene.panels[1].xlim[0] < 0
    assert marks(scene.panels[1], Dots)[0].points[0] == pytest.approx((5.966, 10), abs=1e-3)


def test_a_long_number_at_the_end_of_the_axis_fits() -> None:
    for V in range(7000, 12000, 1000):
        assert problems(bl.Rectangle(b="1 in", h="1 in").shear_stress(f"{V} lb")) == []


def test_a_cut_reads_the_stress() -> None:
    scene = picture(board(100, 300).shear_stress("20 kN"), cut="75 mm")
    assert labels(scene) >= {"1 MPa", "0.75 MPa"}
    assert repr(scene).endswith("0.75 MPa at y = 75 mm")
    assert "-1 MPa" in labels(picture(board(100, 300).bending_stress("3 kN*m"), cut="75 mm"))


def test_web_shear_has_the_textbook_values() -> None:
    scene = picture(WIDE_FLANGE.web_shear("30 kip"))
    found = labels(scene)
    assert found >= {"τmax\n5.795 ksi", "τmin = 4.555 ksi", "τavg\n5.714 ksi", "h₁ = 10.5 in"}
    assert any("28.25 kip, which is 94.2% of V" in words for words in found)
    (dashed,) = [line for line in marks(scene.panels[1], Line) if line.dash == "--"]
    assert np.ravel(dashed.points) == pytest.approx([30 / 5.25, -5.25, 30 / 5.25, 5.25])


def test_a_joint_shows_its_piece_its_lever_arm_and_its_seam() -> None:
    scene = picture(NAILED_TEE.joint("flange"))
    assert labels(scene) >= {"area = 6000 mm²", "57.5 mm", "Q = 345 000 mm³", "30 mm of contact"}
    assert shaded(scene).bounds == pytest.approx((-100, 42.5, 100, 72.5))
    (seam,) = [line for line in marks(scene.panels[0], Line) if line.colour == SHEAR]
    assert np.sort(seam.points[:2], axis=0).ravel() == pytest.approx([-15, 42.5, 15, 42.5])


@pytest.mark.parametrize(
    ("section", "part", "lines", "heads", "upright"),
    [
        (NAILED_TEE, "flange", 1, [(0, 72.5)], True),
        (NAILED_TEE, "web", 1, [(0, 72.5)], True),
        (FLANGES_ON_TOP, "top", 2, [(-90, 140), (90, 140)], True),
        (FLANGES_BETWEEN, "top", 2, [(-110, 120), (110, 120)], False),
        (FLANGES_BETWEEN, "bottom", 4, [(-110, -130), (-110, -110), (110, -130), (110, -110)], False),
    ],
)
def test_nails_go_in_from_outside_and_cross_the_seam(
    section: bl.Section, part: str, lines: int, heads: list[tuple[float, float]], upright: bool
) -> None:
    joint, drawing = section.joint(part), SectionDrawing(section)
    nails = fasteners(joint, lines, drawing)
    assert sorted(tuple(nail.head.round(2)) for nail in nails) == heads
    seams = shapely.MultiLineString([drawing.points(ends) for ends in joint._seams.segments])
    for nail in nails:
        assert shapely.LineString([nail.head, nail.tip]).crosses(seams)
        assert nail.upright == upright and not nail.bolt


def test_a_cover_plate_is_bolted_through_the_flange() -> None:
    bolts = fasteners(COVERED.joint("top"), 2, SectionDrawing(COVERED))
    assert [bolt.bolt for bolt in bolts] == [True, True]
    assert sorted([bolts[0].head[1], bolts[0].tip[1]]) == pytest.approx([4.03 - 0.465, 4.53], abs=1e-3)


def test_the_side_view_has_the_nails_at_their_spacing() -> None:
    scene = picture(FLANGES_BETWEEN.joint("top").fastened("2 kN", "800 N", lines=2, spacing="100 mm"))
    (heads,) = marks(scene.panels[1], Dots)
    assert np.diff(heads.points, axis=0) == pytest.approx(np.array([(100, 0)] * (len(heads.points) - 1)))
    assert "s = 100 mm" in labels(scene)


@pytest.mark.parametrize(
    ("spacing", "ok", "words"), [("70 mm", True, "OK"), ("250 mm", False, "over the limit")]
)
def test_a_fastening_gives_its_verdict_in_words(spacing: str, ok: bool, words: str) -> None:
    scene = picture(NAILED_TEE.joint("flange").fastened("3.6 kN", "1.5 kN", spacing=spacing))
    assert scene.ok is ok
    assert any(label.endswith(words) for label in labels(scene))
    assert any("20.66 kN/m" in label and "72.61 mm" in label for label in labels(scene))


@pytest.mark.parametrize(("V", "spacing"), [("-40 kip", "3 in"), (0, "20 ft"), ("1e6 lb", "0.01 in")])
def test_fastenings_are_legible(V: str, spacing: str) -> None:
    for joint in (COVERED.joint("bottom"), FLANGES_BETWEEN.joint("top")):
        assert problems(joint.fastened(V, "5 kip", lines=2, spacing=spacing)) == []


def test_the_layout_holds_still_as_a_slider_moves() -> None:
    nailed = partial(NAILED_TEE.joint("flange").fastened, "3.6 kN", "1.5 kN")
    for scenes in (
        [picture(TEE.shear_stress("60 kN"), cut=y) for y in (-TEE.centroid, 0, "60 mm")],
        [picture(nailed(spacing=s)) for s in ("5 mm", "70 mm", "1 m")],
        [picture(board(100, h).bending_stress("3 kN*m")) for h in (10, 300)],
    ):
        assert len({layout(scene) for scene in scenes}) == 1
