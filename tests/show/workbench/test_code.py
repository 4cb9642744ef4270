"""The Python that the workbench prints gives what it shows."""

import random

import pytest

from beamlib.show.workbench import _form as f
from beamlib.show.workbench._examples import EXAMPLES
from beamlib.show.workbench._field_reading import NOTE
from beamlib.show.workbench._form import Form
from beamlib.show.workbench._report import beam_view, joint_view, section_view, working
from beamlib.show.workbench._solving import solve
from tests.show.legibility import problems
from tests.show.workbench.forms import levels, part, pasted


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
    task = rng.choice([f.CHECK, *f.FIELDS["task"].options])
    loads = rng.sample(loads, rng.randint(1, 3))
    if task == f.GREATEST:
        loads.append(rng.choice([part("Point load", P="2P", at=at()), part("Uniform load", w="q")]))
    if rng.random() < 0.05:
        loads += [part(f.WHEEL, P=f"2 {force}", gap=f"1 {span}")] * rng.randint(1, 2)
    choices = {
        "length": [f"{L} {span}"] + [f"{L}'0\""] * (span == "ft"),
        "EI": ["", "", "", f"9000 {force} {span}²"],
        "task": [task],
        "shape": f.FIELDS["shape"].options,
        "find": f.FIELDS["find"].options,
        "b": [f"8 {size}"],
        "h": [f"14½ {size}", "2b"],
        "d": [f"15 {size}"],
        "t": [f"1 {size}", "d/10"],
        "tw": [f"3/4 {size}"],
        "tf": [f"1 {size}", f"0.9 {size}"],
        "bf": [f"9 {size}"],
        "hw": [f"12 {size}", "12 tf"],
        "bp": [f"8 {size}"],
        "hp": [f"10 {size}"],
        "tp": [f"1/2 {size}"],
        "lumber": ["2x10", "38x235"],
        "M": ["", f"9 {force} {span}"],
        "V": [f"-4 {force}"],
        "two_materials": ["", f.YES],
        "material_2": ["steel", "timber"],
        "bending_2": [f"150 {stress}"],
        "fixing": f.FIELDS["fixing"].options,
        "capacity": [f"2 {force}"],
        "spacing": ["", f"5 {size}"],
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
    return Form(typed, (*supports, *loads))


def numbers(loaded):
    beam = getattr(loaded, "beam", loaded)
    return [(reaction._force, reaction._moment) for reaction in beam.reactions], beam._EI, repr(loaded)


@pytest.mark.filterwarnings("ignore:.*sideways")
def test_the_printed_code_gives_the_very_results_shown():
    rng, seen = random.Random(6), []
    for count, form in enumerate([*EXAMPLES.values(), *(random_form(rng) for _ in range(200))]):
        found = solve(form)
        names = pasted(found.code)
        if found.design is not None:
            result = names["result"]
            check = getattr(result, "check", result)
            assert (repr(result), check.ratios) == (repr(found.design), found.check.ratios)
            assert numbers(check.beam) == numbers(found.beam)
            assert {
                level for (_, name), level in levels(found).items() if name not in f.BANDS["joint"]["Joint"]
            } <= {NOTE}
        elif found.beam is not None:
            assert numbers(names["beam"]) == numbers(found.beam)
        elif found.shear is None and not found.bending:
            assert set(levels(found).values()) - {NOTE}, "no answer, and no reason given"
        if "section" in names:
            assert repr(names["section"]) == repr(found.section)
        assert [repr(names[name]) for name in ("sigma", "sigma_other") if name in names] == [
            *map(repr, found.bending)
        ]
        assert (repr(names.get("tau")), repr(names.get("fasteners"))) == (
            repr(found.shear),
            repr(found.fasteners),
        )
        assert found.glue is None or abs(names["glue"]) == found.glue
        if count % 5 == 0:
            assert bool(working(found)._blocks) == bool(found.code)
            assert (section_view(found) is None) == (found.section is None)
            assert (beam_view(found) is None) == (found.sketch is None)
            assert (joint_view(found) is None) == (found.joint is None)
        seen += [type(each).__name__ for each in (found.design, found.beam, found.section, found.fasteners)]
    kinds = ("Beam", "Envelope", "Check", "MinimumSize", "MaximumLoad", "Selection", "Composite", "Fastening")
    assert [kind for kind in kinds if seen.count(kind) < 4] == []


@pytest.mark.parametrize("name", [name for name, form in EXAMPLES.items() if form.typed])
def test_each_example_passes_and_is_legible(name):
    found = solve(EXAMPLES[name])
    assert set(levels(found).values()) <= {NOTE} and (found.check is None or found.check.ok)
    views = [view(found) for view in (beam_view, section_view, joint_view)]
    assert [problem for view in views if view for problem in problems(view.scene)] == []
