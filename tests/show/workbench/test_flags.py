"""What the workbench says of a field that is wrong, missing or left out."""

import pytest

from beamlib.show.workbench import _form as f
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._field_reading import NEEDED, NOTE, WRONG
from beamlib.show.workbench._form import Form
from beamlib.show.workbench._report import beam_view, section_view, working
from beamlib.show.workbench._section_list import LUMBER, TABLE
from beamlib.show.workbench._solving import ON_SUPPORT, solve
from tests.show.workbench.forms import changed, given, joist, levels, near, part, pasted


def test_supports_that_are_added_but_not_placed_are_not_asked_for_again():
    found = solve(Form({"length": "8 m"}, (part("Pin"), part("Roller"))))
    assert found.flags[None, "parts"] == (NEEDED, "Type where each support is.")


@pytest.mark.parametrize(
    ("form", "place", "words"),
    [
        (joist(part("Point load", P="-5 kN", at="1 m")), (3, "P"), "minus sign"),
        (joist(part("Point load", P="−5 kN", P_arrow=f.UP, at="1 m")), (3, "P"), "minus sign"),
        (joist(part("Point load", P="5", at="1 m")), (3, "P"), "no unit"),
        (joist(part("Point load", P="5 kN", at="5 m")), (3, "at"), "off the beam"),
        (joist(part("Point load", P="5 kN", at="-1 m")), (3, "at"), "off the beam"),
        (joist(part("Uniform load", w="5 kN")), (3, "w"), "force per length"),
        (joist(part("Uniform load", w="5 kN/m", start="3 m", end="1 m")), (3, "end"), "after it starts"),
        (joist(part("Uniform load", w="5 kN/m", start="4 m")), (3, "start"), "after it starts"),
        (joist(part("Roller", at="400 cm")), (3, "at"), "two supports"),
        (joist(part("Hinge", at="4 m")), (3, "at"), "end of the beam"),
        (joist(part("Hinge", at="2 m")), (None, "parts"), "mechanism"),
        (
            joist(part("Pin", at="1 m"), part("Hinge", at="2 m"), part("Couple", M="1 kNm", at="2 m")),
            (5, "at"),
            "on a hinge",
        ),
        (joist(length="4"), (None, "length"), "no unit"),
        (joist(EI="9 kN"), (None, "EI"), "it is a force"),
        (joist(h="0 mm"), (None, "h"), "greater than zero"),
        (joist(h="b/0"), (None, "h"), "greater than zero"),
        (joist(h="2b", b="h/2"), (None, "h"), "not a multiple itself"),
        (joist(h="2d"), (None, "h"), "of this section"),
        (joist(shape="Tube", d="100 mm", t="60 mm"), (None, "t"), "thicker than the radius"),
        (joist(shape="I", tw="120 mm", tf="10 mm"), (None, "tw"), "too thick"),
        (joist(shape="Box", tw="10 mm", tf="100 mm"), (None, "tf"), "does not suit"),
        (joist(task=f.SIZE, shape="I", tw="120 mm", tf="10 mm"), (None, "tw"), "too thick"),
        (joist(task=f.SIZE, round_to="ten"), (None, "round_to"), "number"),
        (joist(shape=TABLE, name="W8x29"), (None, "name"), "W8x28"),
        (joist(shape=TABLE, name="W8x28", material="timber"), (None, "material"), "are steel"),
        (joist(task=f.LIGHTEST, among="Z"), (None, "among"), "series"),
        (joist(task=f.LIGHTEST, among="S3", bending="1 MPa"), (None, "task"), "The nearest is"),
        (joist(deflection="360"), (None, "deflection"), "L/360"),
        (joist(tension="5 MPa", compression="9 MPa"), (None, "bending"), "Leave bending out"),
        (joist(E="steel"), (None, "E"), "number"),
        (joist(shape=LUMBER, lumber="2x10", material="steel"), (None, "material"), "is timber"),
        (joist(shape=LUMBER, lumber="10x2"), (None, "lumber"), "thickness first"),
        (joist(shape=LUMBER, lumber="2x9"), (None, "lumber"), "nominal size"),
        (
            joist(shape="Built-up box, flanges over webs", bf="50 mm", tf="9 mm", hw="90 mm", tw="30 mm"),
            (None, "shape"),
            "overlap",
        ),
        (joist(part("Point load", P="W", at="1 m")), (3, "P"), f.GREATEST),
        (joist(part(f.WHEEL, P="W"), part(f.WHEEL, P="P", gap="1 m"), task=f.GREATEST), (4, "P"), "Only one"),
        (joist(part(f.WHEEL, P="W"), part("Uniform load", w="W"), task=f.GREATEST), (4, "w"), "same kind"),
        (joist(part(f.WHEEL, P="W"), task=f.GREATEST, unit="kN/m"), (None, "unit"), "force"),
        (joist(part("Point load", P="W", at="0"), task=f.GREATEST), (None, "task"), "See that the load"),
        (joist(part(f.WHEEL, P="W"), part("Hinge", at="2 m"), task=f.GREATEST), (None, "parts"), "mechanism"),
    ],
)
def test_a_fault_is_flagged_where_it_is_and_no_verdict_is_given(form, place, words):
    found = solve(form)
    assert levels(found)[place] == WRONG
    assert words in found.flags[place].message
    assert "bl." not in found.flags[place].message
    assert found.design is None


@pytest.mark.parametrize(
    ("form", "place"),
    [
        (Form({}), (None, "length")),
        (Form({"length": "4 m"}), (None, "parts")),
        (joist(part("Point load", P="5 kN")), (3, "at")),
        (joist(h=""), (None, "h")),
        (joist(deflection="L/360"), (None, "E")),
        (joist(self_weight=f.YES), (None, "unit_weight")),
        (joist(task=f.SIZE, bending=""), (None, "bending")),
        (joist(task=f.SIZE, shape=TABLE), (None, "shape")),
        (joist(part("Spring", at="2 m", stiffness="500 kN/m"), shape=f.NONE), (None, "EI")),
        (joist(task=f.GREATEST), (None, "parts")),
        (joist(part(f.WHEEL, P="5 kN"), part(f.WHEEL, P="5 kN")), (4, "gap")),
        (given(shape="Circle", d="1 in"), (None, "M")),
        (changed(EXAMPLES["Two materials (US)"], E_2=""), (None, "E_2")),
        (changed(EXAMPLES["Two materials (US)"], fixing=f.GLUE), (None, "V")),
        (joist(shape="Wood on a plate", bp="b", tp="5 mm", E="9 GPa", E_2="90 GPa"), (None, "bending_2")),
    ],
)
def test_what_is_missing_is_asked_for(form, place):
    found = solve(form)
    assert {at: level for at, level in levels(found).items() if level != NOTE} == {place: NEEDED}
    assert found.design is None


def test_every_bad_field_is_flagged_at_once():
    form = joist(part("Point load", P="x", at="9 m"), part("Roller", at="y"), b="?", shear="1 m")
    assert set(solve(form).flags) == {(3, "P"), (3, "at"), (4, "at"), (None, "b"), (None, "shear")}


def test_a_half_filled_form_shows_what_it_can():
    alone = solve(joist(shape=f.NONE))
    assert (alone.flags, str(alone.beam.moment.peak), section_view(alone)) == ({}, "6 kN·m at 2 m", None)
    assert str(solve(joist(h="deep")).beam.moment.peak) == "6 kN·m at 2 m"
    unlimited = solve(joist(bending=""))
    assert "9 MPa" in section_view(unlimited).scene.readout
    assert near(working(unlimited)._results("sigma_bottom")[0], "9 MPa")
    assert repr(working(unlimited)).count("b h³/12") == 1
    no_beam = solve(joist(length=""))
    assert (beam_view(no_beam), str(pasted(no_beam.code)["section"].area)) == (
        None,
        str(no_beam.section.area),
    )
    one_support = solve(Form({"length": "4 m"}, (part("Pin", at="1 m"),)))
    assert (one_support.beam, one_support.code) == (None, "")
    assert "pin at 1 m" in beam_view(one_support).scene.alt


def test_what_is_left_out_is_said():
    assert levels(solve(joist(part("Couple")))) == {(3, ""): NOTE}
    assert levels(solve(joist(shape=f.NONE, material="timber", self_weight=f.YES))) == {(None, "parts"): NOTE}
    assert levels(solve(joist(EI="5 kN m^2", E="10 GPa"))) == {(None, "EI"): NOTE}


def test_a_field_out_of_sight_has_no_effect():
    assert (
        solve(joist(tw="?", name="?", among="?", round_to="?", unit_weight="?")).code == solve(joist()).code
    )


def test_a_load_on_a_support_is_explained_and_a_wheel_offered():
    found = solve(joist(part("Point load", P="50 kN", at="400 cm")))
    assert levels(found) == {(3, ON_SUPPORT): NOTE} and "straight into it" in repr(working(found))
    assert levels(solve(joist(part("Point load", P="50 kN", P_arrow=f.UP, at="0")))) == {(3, ""): NOTE}
    assert levels(solve(joist(part("Point load", P="50 kN", at="0.01 m")))) == {}
    spring = part("Spring", at="2 m", stiffness="500 kN/m")
    assert levels(solve(joist(spring, part("Point load", P="5 kN", at="2 m"), E="9 GPa"))) == {}
