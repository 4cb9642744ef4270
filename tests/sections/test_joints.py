"""Shear flow, glue and fasteners."""

import pytest
from pytest import approx

import beamlib as bl
from tests.sections.examples import (
    board,
    boards,
    box_with_flanges_between,
    box_with_flanges_on_top,
    flanged,
    nailed_tee,
)

pytestmark = pytest.mark.filterwarnings("error")

TEE_FLOW = 3600 * 345e3 / 60.125e6  # N/mm
BOX_I = (200 * 300**3 - 160 * 220**3) / 12


@pytest.mark.parametrize("side", ["flange", "web"])
@pytest.mark.parametrize("sign", [1, -1])
def test_either_side_of_a_seam_gives_the_same_joint(side, sign):
    joint, V = nailed_tee().joint(side), f"{sign * 3.6} kN"
    assert joint.Q.m_as("mm^3") == approx(345e3)
    assert joint.shear_flow(V).m_as("N/mm") == approx(sign * TEE_FLOW)
    assert joint.glue_stress(V).m_as("MPa") == approx(sign * TEE_FLOW / 30)
    assert joint.spacing(V, capacity="1.5 kN").m_as("mm") == approx(1500 / TEE_FLOW)
    assert joint.spacing(V, capacity="1.5 kN", lines=2).m_as("mm") == approx(3000 / TEE_FLOW)


@pytest.mark.parametrize(
    ("make", "Q", "contact"),
    [(box_with_flanges_on_top, 200 * 40 * 130, 40), (box_with_flanges_between, 160 * 40 * 130, 80)],
)
def test_a_box_nailed_two_ways(make, Q, contact):
    joint, q = make().joint("top"), 10e3 * Q / BOX_I
    assert joint.glue_stress("10 kN").m_as("MPa") == approx(q / contact)
    assert joint.spacing("10 kN", capacity="800 N", lines=2).m_as("mm") == approx(1600 / q)
    assert joint.allowable_shear("50 mm", capacity="800 N", lines=2).m_as("N") == approx(32 * BOX_I / Q)
    with pytest.warns(UserWarning, match="give lines=2") as caught:
        assert joint.spacing("10 kN", capacity="800 N").m_as("mm") == approx(800 / q)
    assert caught[0].filename == __file__


def test_boards_on_each_side_of_a_web():
    section = boards(web=(40, 0, 20, 200), left=(0, 160, 40, 40), right=(60, 160, 40, 40))
    Q = 1600 * (180 - (4000 * 100 + 3200 * 180) / 7200)
    assert section.joint("left").Q.m_as("mm^3") == approx(Q)
    one, both = (
        section.joint("left").spacing("1 kN", "1 kN"),
        section.joint("left", "right").spacing("1 kN", "1 kN", 2),
    )
    assert one.m_as("mm") == approx(both.m_as("mm"))
    assert section.joint("web").Q.m_as("mm^3") == approx(2 * Q)


def test_several_parts_come_free_together():
    section = bl.BuiltUp.stack(a=board(100, 20), b=board(100, 20), c=board(100, 40), d=board(100, 40))
    assert section.joint("b", "a").Q.m_as("mm^3") == approx(4000 * 40)


def test_a_web_in_a_groove_is_glued_on_three_faces():
    flange = bl.Polygon([(0, 0), (25, 0), (25, 12), (35, 12), (35, 0), (60, 0), (60, 40), (0, 40)], unit="mm")
    joint = bl.BuiltUp(web=board(10, 212).at(x="25 mm"), flange=flange.at(y="200 mm")).joint("flange")
    assert joint.glue_stress("1 kN").m_as("MPa") == approx(joint.shear_flow("1 kN").m_as("N/mm") / 34)


def test_the_weld_of_a_standard_shape_carries_the_stress_at_the_end_of_its_web():
    for section in (
        flanged(bl.IShape, 450, 1860, 15, 30),
        flanged(bl.Box, 200, 450, 10, 20),
        bl.shape("W8x28"),
    ):
        weld, web = section.joint("top_flange").glue_stress("1 MN"), section.web_shear("1 MN").min
        assert weld.m_as("MPa") == approx(web.m_as("MPa"))


def test_a_spacing_rounds_down_but_not_off_an_exact_multiple():
    joint = nailed_tee().joint("flange")
    assert joint.spacing("3.6 kN", "1.5 kN", round_to="25 mm").m_as("mm") == approx(50)
    for s in range(10, 200, 10):
        V = joint.allowable_shear(f"{s} mm", "1.5 kN")
        fastening = joint.fastened(V, "1.5 kN", round_to="10 mm")
        assert (fastening.spacing.m_as("mm"), fastening.ok) == (approx(s), True)


def test_nails_at_a_given_spacing():
    nails = nailed_tee().joint("flange").fastened("-3.6 kN", capacity="1.5 kN", spacing="250 mm")
    assert (nails.force.m_as("N"), nails.ratio, nails.ok) == (
        approx(250 * TEE_FLOW),
        approx(TEE_FLOW / 6),
        False,
    )
    assert repr(nails).endswith("(at most 72.61 mm), 5.164 kN each, 344.3% of capacity: over the limit")


def test_boards_side_by_side_pass_no_flow():
    joint = boards(a=(0, 0, 40, 200), b=(40, 0, 40, 200)).joint("a")
    assert (joint.shear_flow("5 kN").magnitude, joint.fastened("5 kN", "1 kN", spacing="1 m").ratio) == (0, 0)
    for ask in (lambda: joint.spacing("5 kN", "1 kN"), lambda: joint.allowable_shear("1 m", "1 kN")):
        with pytest.raises(bl.InputError, match="carries no shear flow"):
            ask()


THREE_WEBS = {"a": (0, 0, 20, 100), "b": (90, 0, 20, 100), "c": (180, 0, 20, 100), "top": (0, 100, 200, 20)}
UNEQUAL_WEBS = {
    "low": (0, 0, 200, 20),
    "a": (0, 20, 20, 200),
    "b": (160, 20, 40, 200),
    "top": (0, 220, 200, 20),
}


@pytest.mark.parametrize("parts", [THREE_WEBS, UNEQUAL_WEBS], ids=["three webs", "unequal webs"])
def test_seams_that_need_not_share_equally_warn(parts):
    joint = boards(**parts).joint("top")
    assert joint.shear_flow("1 kN").magnitude > 0  # the total is still right, so this does not warn
    with pytest.warns(UserWarning, match="need not share") as caught:
        joint.glue_stress("1 kN"), joint.spacing("1 kN", "1 kN", 6), joint.allowable_shear("1 m", "1 kN", 6)
    assert [warning.filename for warning in caught] == [__file__] * 3


def stack(*widths):
    return bl.BuiltUp.stack(**{name: board(b, 40) for name, b in zip("abcde", widths, strict=False)})


@pytest.mark.parametrize(
    "make",
    [
        lambda: stack(100, 20, 100).joint("b"),
        lambda: stack(100, 20, 300).joint("b"),
        lambda: stack(100, 20, 100).joint("a", "c"),
        lambda: stack(50, 50, 50, 50, 50).joint("d"),
        lambda: box_with_flanges_on_top().joint("left"),
        lambda: box_with_flanges_between().joint("left"),
        lambda: boards(
            web=(80, 0, 20, 200), a=(40, 160, 40, 40), b=(0, 160, 40, 40), c=(100, 160, 80, 40)
        ).joint("a"),
        lambda: bl.BuiltUp(box=flanged(bl.Box, 60, 60, 10, 10), core=board(40, 40).at("1 cm", "1 cm")).joint(
            "core"
        ),
    ],
    ids=[
        "web",
        "unequal flanges",
        "both flanges",
        "inner ply",
        "box web",
        "box side",
        "middle board",
        "core",
    ],
)
def test_a_net_flow_is_never_passed_off_as_the_flow_in_a_seam(make):
    with pytest.raises(bl.InputError, match="only their net"):
        make()


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda tee: tee.joint("flang"), 'Did you mean "flange"'),
        (lambda tee: tee.joint(), "some of"),
        (lambda tee: tee.joint("web", "flange"), "but not all"),
        (lambda tee: board(5, 5).joint("top"), "one piece"),
        (lambda tee: tee.joint("web").spacing(0, "1 kN"), "V is zero"),
        (lambda tee: tee.joint("web").spacing("1 kN", "-1 kN"), "for capacity"),
        (lambda tee: tee.joint("web").spacing("3.6 kN", "1.5 kN", round_to="100 mm"), "within 72.61 mm"),
        (lambda tee: tee.joint("web").allowable_shear(0, "1 kN"), "for spacing"),
        (lambda tee: tee.joint("web").fastened("1 kN", "1 kN", spacing="1 m", round_to="1 mm"), "not both"),
        *[
            (lambda tee, n=n: tee.joint("web").spacing("1 kN", "1 kN", lines=n), "lines counts")
            for n in (0, 1.5, "2", True, float("nan"), float("inf"))
        ],
    ],
)
def test_refusals(ask, message):
    with pytest.raises(bl.InputError, match=message):
        ask(nailed_tee())
