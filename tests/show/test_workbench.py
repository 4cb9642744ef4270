"""The workbench: its answers, the code it prints, its flags, and the form itself without a browser."""

import random
from base64 import b64decode
from types import SimpleNamespace

import ipywidgets as widgets
import pytest

import beamlib as bl
from beamlib.show.widgets import _live
from beamlib.show.workbench import _bench as _page
from beamlib.show.workbench import _form as f
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._field_reading import NEEDED, NOTE, WRONG
from beamlib.show.workbench._form import Form, FormPart
from beamlib.show.workbench._report import beam_view, section_view, working
from beamlib.show.workbench._solving import solve
from tests.show.legibility import problems


def part(kind, **typed):
    return FormPart(kind, typed)


def simple(length, /, *parts, **typed):
    return Form({"length": length, **typed}, (part("Pin", at="0"), part("Roller", at=length), *parts))


def cantilever(length, *parts, **typed):
    return Form({"length": length, **typed}, (part("Fixed", at="0"), *parts))


def joist(*parts, **typed):
    """4 m under 3 kN/m: V = 6 kN and M = 6 kN·m. Extra parts are numbered from 3."""
    usual = {"shape": "Rectangle", "b": "100 mm", "h": "200 mm", "bending": "10 MPa"}
    return simple("4 m", part("Uniform load", w="3 kN/m"), *parts, **usual | typed)


def near(quantity, expected, rel=2e-3):
    expected = bl.quantity(expected)
    return quantity.m_as(expected.units) == pytest.approx(expected.magnitude, rel=rel)


def levels(solution):
    return {place: flag.level for place, flag in solution.flags.items()}


def pasted(code):
    names = {}
    exec(code, names)
    return names


def test_supports_that_are_added_but_not_placed_are_not_asked_for_again():
    found = solve(Form({"length": "8 m"}, (part("Pin"), part("Roller"))))
    assert found.flags[None, "parts"] == (NEEDED, "Type where each support is.")


class TestTextbookAnswers:
    def test_a_tee_whose_greatest_tension_is_not_under_the_peak_moment(self):
        # M = -20 and +15 kN·m; S = 700 500 mm³ at the top and 311 000 mm³ at the bottom.
        loads = part("Point load", P="25 kN", at="2 m"), part("Point load", P="10 kN", at="6 m")
        typed = {"length": "6 m", "shape": "Tee", "b": "200 mm", "h": "250 mm", "tw": "20 mm", "tf": "20 mm"}
        form = Form(typed, (part("Pin", at="0"), part("Roller", at="4 m"), *loads))
        found = solve(form)
        assert section_view(found).scene.readout.startswith("Peak σ = 48.24 MPa and -64.31 MPa;")
        assert "48.24 MPa" in repr(working(found)) and "sags and hogs" in repr(working(found))
        assert near(pasted(found.code)["sigma_other"].max.value, "48.24 MPa")
        assert "sigma_other" not in solve(form._replace(typed=typed | {"shape": "I"})).code

    def test_two_point_loads_on_timber(self):
        found = solve(EXAMPLES["Check timber (SI)"])
        assert [str(reaction.force) for reaction in found.beam.reactions] == ["3.2 kN", "4 kN"]
        assert found.design.ratios == pytest.approx({"bending": 88.9 / 100, "shear": 44.4 / 100}, rel=2e-3)

    def test_a_depth_three_times_the_width(self):
        size = solve(EXAMPLES["Size timber (SI)"]).design
        assert near(size.by["bending"], "92.5 mm") and near(size.by["shear"], "129.1 mm")
        assert (size.governing, str(size.value), str(size.section.h)) == ("shear", "130 mm", "390 mm")

    def test_a_pole(self):
        size = solve(EXAMPLES["Size a pole (US)"]).design
        assert near(size.by["bending"], "5.58 in") and near(size.by["shear"], "2.52 in")

    def test_the_lightest_s_shape(self):
        found = solve(EXAMPLES["Pick steel (US)"])
        assert found.section.name == "S8x23"
        assert near(found.beam.moment.peak.value, "22820 lb*ft")
        assert near(found.check.values["shear"], "3340 psi")

    @pytest.mark.parametrize(
        ("among", "name"),
        [("W18x40, W16x45; w14x43,W 10 × 54", "W16x45"), ("W", "W21x44"), ("W16x45", "W16x45")],
    )
    def test_the_lightest_of_a_list_or_a_series(self, among, name):
        load = part("Uniform load", w="4.375 kip/ft")
        form = simple("16 ft", load, task=f.LIGHTEST, among=among, bending="24 ksi", shear="14.5 ksi")
        assert solve(form).section.name == name

    def test_an_si_beam_gets_the_metric_name(self):
        load = part("Uniform load", w="4.375 kip/ft")
        form = simple("4.8768 m", load, task=f.LIGHTEST, among="W", bending="24 ksi")
        assert solve(form).section.name == "W530x66"

    def test_a_wall_a_tenth_of_the_diameter(self):
        wind = part("Point load", P="8.1 kN", at="6.75 m")
        form = cantilever(
            "6.75 m", wind, task=f.SIZE, shape="Tube", t="d/10", bending="50 MPa", shear="14 MPa"
        )
        size = solve(form).design
        assert near(size.by["bending"], "266 mm") and near(size.by["shear"], "63.7 mm")

    def test_a_tee(self):
        sizes = {"shape": "Tee", "b": "200 mm", "h": "230 mm", "tw": "30 mm", "tf": "30 mm"}
        form = simple("3.6 m", part("Uniform load", w="2 kN/m"), bending="10 MPa", shear="0.8 MPa", **sizes)
        values = solve(form).check.values
        assert near(values["bending"], "8.49 MPa") and near(values["shear"], "0.743 MPa")

    def test_a_hinge(self):
        parts = part("Fixed", at="8 m"), part("Hinge", at="4 m"), part("Uniform load", w="6 kN/m")
        assert near(solve(cantilever("8 m", *parts)).beam.moment("0 m"), "-48 kN*m")

    @pytest.mark.parametrize(("arrow", "force"), [(f.DOWN, "-12 kN"), (f.UP, "12 kN")])
    def test_a_settlement(self, arrow, force):
        prop = part("Roller", at="5 m", settlement="20 mm", settlement_arrow=arrow)
        assert near(solve(cantilever("5 m", prop, EI="25000 kN m^2")).beam.reactions[1].force, force)

    def test_sizing_under_a_settlement_uses_each_sections_own_stiffness(self):
        # With a load that outweighs it, M at the wall = wL²/8 + 3EIδ/L².
        parts = part("Roller", at="5 m", settlement="5 mm"), part("Uniform load", w="8 kN/m")
        typed = {"task": f.SIZE, "shape": "Rectangle", "b": "0.1 m", "bending": "12 MPa", "E": "10 GPa"}
        found = solve(cantilever("5 m", *parts, **typed))
        h = found.design.exact.m_as("m")
        M = 8e3 * 25 / 8 + 3 * 10e9 * (0.1 * h**3 / 12) * 0.005 / 25
        assert M / (0.1 * h**2 / 6) == pytest.approx(12e6)
        assert found.design.notes == ()

    @pytest.mark.parametrize("bending", ["10 MPa", ""])
    @pytest.mark.parametrize("typed", [{"material": "timber"}, {"unit_weight": "5 kN/m^3"}])
    def test_self_weight_with_or_without_a_verdict(self, bending, typed):
        beam = solve(joist(self_weight=f.YES, bending=bending, **typed)).beam
        assert near(beam.moment.peak.value, "6.2 kN*m")

    def test_a_section_and_e_give_the_deflection_with_no_allowables(self):
        assert near(solve(joist(E="10 GPa", bending="")).beam.deflection("2 m"), "-15 mm")


@pytest.mark.parametrize(
    ("load", "left"),
    [
        (part("Point load", P="6 kN", at="2 m"), 4),
        (part("Point load", P="+6 kN", P_arrow=f.UP, at="2 m"), -4),
        (part("Point load", P="1 1/2 kN", P_arrow=f.UP, at="2 m"), -1),
        (part("Uniform load", w="2 kN/m", w_arrow=f.UP, end="3 m"), -4.5),
        (part("Linear load", w_start="0", w_start_arrow=f.UP, w_end="20 kN/m"), 20),
        (part("Linear load", w_start="6 kN/m", w_end="6 kN/m", w_end_arrow=f.UP), 6),
        (part("Couple", M="12 kN m", M_arrow=f.COUNTER_CLOCKWISE, at="3 m"), 2),
        (part("Couple", M="12 kN m", M_arrow=f.CLOCKWISE, at="3 m"), -2),
    ],
)
def test_the_arrow_gives_the_direction(load, left):
    assert solve(simple("6 m", load)).beam.reactions[0].force.m_as("kN") == pytest.approx(left)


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
        (joist(shape=f.TABLE, name="W8x29"), (None, "name"), "W8x28"),
        (joist(shape=f.TABLE, name="W8x28", material="timber"), (None, "material"), "are steel"),
        (joist(task=f.LIGHTEST, among="Z"), (None, "among"), "series"),
        (joist(task=f.LIGHTEST, among="S3", bending="1 MPa"), (None, "task"), "The nearest is"),
        (joist(deflection="360"), (None, "deflection"), "L/360"),
        (joist(tension="5 MPa", compression="9 MPa"), (None, "bending"), "Leave bending out"),
        (joist(E="steel"), (None, "E"), "number"),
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
        (joist(task=f.SIZE, shape=f.TABLE), (None, "shape")),
        (joist(part("Spring", at="2 m", stiffness="500 kN/m"), shape=f.NONE), (None, "EI")),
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


def random_form(rng):
    """Mostly sound, in either system, with now and then a field blank or spoilt."""
    span, force, size, stress = rng.choice([("m", "kN", "cm", "MPa"), ("ft", "kip", "in", "ksi")])
    L = rng.randint(4, 9)

    def at(low=0.0, high=1.0):
        return f"{L * rng.uniform(low, high):.2f} {span}"

    def load(name, unit, arrows=(f.DOWN, f.DOWN, f.UP)):
        return {name: f"{rng.randint(1, 9)} {unit}", f"{name}_arrow": rng.choice(arrows)}

    supports = rng.choice(
        [
            [part("Fixed", at=f"{L} {span}")],
            [part("Pin", at=at(0, 0.2)), part("Roller", at=at(0.7))],
            [part("Fixed", at="0"), part("Roller", at=at(0.7), settlement=f"0.02 {size}")],
            [part("Fixed", at="0"), part("Spring", at=at(0.7), stiffness=f"90 {force}/{size}")],
            [part("Fixed", at="0"), part("Hinge", at=at(0.2, 0.5)), part("Roller", at=at(0.7))],
        ]
    )
    line = f"{force}/{span}"
    loads = [
        part("Point load", at=at(), **load("P", force)),
        part("Uniform load", start=at(0, 0.4), **load("w", line)),
        part("Linear load", end=at(0.5), **load("w_start", line), **load("w_end", line)),
        part("Couple", at=at(), **load("M", f"{force}·{span}", (f.CLOCKWISE, f.COUNTER_CLOCKWISE))),
    ]
    choices = {
        "length": [f"{L} {span}"] + [f"{L}'0\""] * (span == "ft"),
        "EI": ["", "", "", f"9000 {force} {span}²"],
        "task": [f.CHECK, *f.FIELDS["task"].options],
        "shape": f.FIELDS["shape"].options,
        "find": f.FIELDS["find"].options,
        "b": [f"8 {size}"],
        "h": [f"14½ {size}", "2b"],
        "d": [f"15 {size}"],
        "t": [f"1 {size}", "d/10"],
        "tw": [f"3/4 {size}"],
        "tf": [f"1 {size}", "0.1 b"],
        "round_to": ["", f"0.5 {size}"],
        "name": ["w 12 x 26", "IPE 300", "C10x20"],
        "among": ["S", "HEA", "W12", "W18x40, W10x54"],
        "bending": ["", f"90 {stress}", f"120 {stress}"],
        "tension": ["", "", f"60 {stress}"],
        "shear": ["", f"40 {stress}"],
        "deflection": ["", "L/240", f"1 {size}"],
        "material": [f.NONE, "steel", "steel", "aluminium"],
        "E": ["", "29000 ksi"],
        "self_weight": ["", f.YES],
        "unit_weight": ["", "77 kN/m^3"],
    }
    typed = {name: rng.choice(options) for name, options in choices.items()}
    if rng.random() < 0.3:
        typed[rng.choice([name for name in typed if not f.FIELDS[name].options])] = rng.choice(["", "7", "?"])
    return Form(typed, (*supports, *rng.sample(loads, rng.randint(1, 3))))


def numbers(beam):
    return [(reaction._force, reaction._moment) for reaction in beam.reactions], beam._EI, repr(beam)


def test_the_printed_code_gives_the_very_results_shown():
    rng, seen = random.Random(6), []
    for count, form in enumerate([*EXAMPLES.values(), *(random_form(rng) for _ in range(250))]):
        found = solve(form)
        names = pasted(found.code)
        if found.design is not None:
            result = names["result"]
            check = getattr(result, "check", result)
            assert (repr(result), check.ratios) == (repr(found.design), found.check.ratios)
            assert numbers(check.beam) == numbers(found.beam)
            assert set(levels(found).values()) <= {NOTE}
        elif found.beam is not None:
            assert numbers(names["beam"]) == numbers(found.beam)
        else:
            assert set(levels(found).values()) - {NOTE}, "no answer, and no reason given"
        if "section" in names:
            assert repr(names["section"]) == repr(found.section)
        if count % 5 == 0:
            assert bool(working(found)._blocks) == bool(found.code)
            assert (section_view(found) is None) == (found.section is None)
            assert (beam_view(found) is None) == (found.sketch is None)
        seen.append(type(found.beam if found.design is None else found.design).__name__)
    assert all(seen.count(kind) >= 10 for kind in ("Beam", "Check", "MinimumSize", "Selection"))


@pytest.mark.parametrize("name", [name for name, form in EXAMPLES.items() if form.parts])
def test_each_example_passes_and_is_legible(name):
    found = solve(EXAMPLES[name])
    assert (found.flags, found.check.ok) == ({}, True)
    assert problems(beam_view(found).scene) == problems(section_view(found).scene) == []


class TestTheForm:
    @pytest.fixture
    def bench(self):
        return bl.workbench()

    @staticmethod
    def stale(bench):
        return ["beamlib-stale" in screen.image._dom_classes for screen in (bench._beam, bench._section)]

    @staticmethod
    def steps(bench):
        return "".join(output["data"]["text/markdown"] for output in bench._steps.outputs)

    def test_typing_changes_the_pictures_the_verdict_the_code_and_the_steps(self, bench):
        before = [bytes(screen.image.value) for screen in (bench._beam, bench._section)]
        assert "OK: bending governs" in self.steps(bench)
        bench._fields.parts[3].controls["P"].value = "9 kN"
        assert bench._beam.image.value != before[0] and bench._section.image.value != before[1]
        assert "Over the limit" in bench._section.status.value
        assert "Over the limit in bending" in self.steps(bench)
        assert "9 kN" in bench._code.value and not pasted(bench.code)["result"].ok

    def test_a_bad_field_keeps_the_form_and_leaves_no_old_answer_looking_current(self, bench):
        row, form, code = bench._fields.parts[3], bench._fields.form, bench.code
        row.controls["at"].value = "7 m"
        assert "off the beam" in row.message.value and "beamlib-wrong" in row.controls["at"]._dom_classes
        assert self.stale(bench) == [True, True]
        assert all("Not solved" in screen.status.value for screen in (bench._beam, bench._section))
        assert "Reactions" not in self.steps(bench) and "bl.Beam" not in bench._code.value
        row.controls["at"].value = "2 m"
        assert (row.message.value, self.stale(bench)) == ("", [False, False])
        assert (bench._fields.form, bench.code) == (form, code)

    def test_a_bad_section_leaves_the_beam_but_not_its_verdict(self, bench):
        bench._fields.controls["h"].value = "15"
        assert self.stale(bench) == [False, True]
        assert "OK" not in bench._beam.status.value + self.steps(bench)

    def test_a_fault_in_the_library_leaves_no_old_answer_either(self, bench, monkeypatch):
        monkeypatch.setattr(_page, "solve", lambda form: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            bench._fields.controls["h"].value = "15 cm"
        assert (self.stale(bench), bench.code, self.steps(bench)) == ([True, True], "", "")

    def test_typed_text_stays_text(self, bench):
        boxes = [
            (row, control)
            for row in (*bench._fields.rows, bench._fields.parts[2])
            for control in row.controls.values()
            if isinstance(control, widgets.Text) and control.layout.display != "none"
        ]
        for row, box in boxes:
            before, box.value = box.value, "<i>2*3</i> $m$"
            assert "&lt;i&gt;2*3&lt;/i&gt; $m$" in row.message.value
            assert "2*3" not in bench.code + self.steps(bench)
            box.value = before

    def test_parts_are_added_and_removed_and_leave_no_widgets_behind(self, bench):
        fields, code, count = bench._fields, bench.code, len(widgets.widget._instances)
        fields.add_buttons["Roller"].click()
        assert [part.kind for part in fields.form.parts][:4] == ["Pin", "Roller", "Roller", "Point load"]
        assert bench.code == code
        fields.parts[2].controls["at"].value = "1.5 m"
        assert len(bench.result.beam.reactions) == 3
        fields.parts[2].widget.children[0].children[1].children[-1].click()
        assert (bench.code, len(widgets.widget._instances)) == (code, count)

    def test_each_example_loads_over_the_last(self, bench):
        for name in [*EXAMPLES, *reversed(EXAMPLES)]:
            bench._examples[name].click()
            assert (bench.code, self.stale(bench)) == (solve(EXAMPLES[name]).code, [False, False])

    def test_an_example_pressed_by_accident_loses_nothing(self, bench):
        undo, length = bench._undo, bench._fields.controls["length"]
        bench._examples["Size timber (SI)"].click()
        assert undo.layout.display == "none"
        length.value = "4.5 m"
        mine = bench.code
        bench._examples["Empty"].click()
        bench._examples["Pick steel (US)"].click()
        assert undo.layout.display is None
        undo.click()
        assert (bench.code, undo.layout.display) == (mine, "none")
        bench._examples["Empty"].click()
        length.value = "7 m"
        undo.click()
        assert bench.code == mine
        undo.click()
        assert length.value == "7 m"

    def test_the_dimension_to_find_is_one_that_the_section_has(self, bench):
        controls = bench._fields.controls
        controls["task"].value, controls["find"].value = f.SIZE, "b"
        assert near(bench.result.exact, "88.9 mm") and controls["b"].layout.display == "none"
        controls["shape"].value = "Circle"
        assert (controls["find"].options, controls["find"].value) == (("d",), "d")
        assert near(bench.result.exact, f"{(32 * 4e3 / 3.14159 / 12e6) ** (1 / 3)} m")

    def test_one_bundle_has_the_form_a_picture_and_the_key_numbers(self, bench):
        data, metadata = bench._repr_mimebundle_()
        assert set(data) == {_live.WIDGET_VIEW, "image/png", "text/plain"}
        assert b64decode(data["image/png"]).startswith(b"\x89PNG")
        assert "3.2 kN at 0 m" in data["text/plain"] and "3 m long" in metadata["image/png"]["alt"]

    def test_running_the_cell_again_closes_the_old_form(self, monkeypatch):
        benches = []
        for cell, run in [("a", "1"), ("b", "2"), ("a", "3")]:
            request = {"metadata": {"cellId": cell}, "header": {"msg_id": run}}
            monkeypatch.setattr(_live, "get_ipython", lambda r=request: SimpleNamespace(parent_header=r))
            benches.append(bl.workbench())
            benches[-1]._repr_mimebundle_()
        assert [bench._box.comm is None for bench in benches] == [True, False, False]
