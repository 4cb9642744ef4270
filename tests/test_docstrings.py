"""Every public function, class and method explains its arguments and its result, and has an example."""

import inspect
import re
from functools import cache

import beamlib as bl
from beamlib import homework, symbolic
from tests.test_signatures import RESULTS, TEE


def is_ours(thing):
    return (inspect.isclass(thing) or inspect.isroutine(thing)) and (
        getattr(thing, "__module__", None) or ""
    ).startswith("beamlib")


def results():
    """One of each kind of thing that the library hands back, whose class has no public name."""
    beam, rod, limits = bl.Beam.simple("1 m"), bl.Circle("1 m"), bl.Allowable(bending="9 MPa")
    return [
        *RESULTS,
        rod.normal_stress(),
        beam.steps(),
        bl.lightest([rod], beam, limits),
        bl.explore(bl.Circle, d=["1 m", "2 m"]),
        symbolic.Beam.simple(1).moment,
        homework.exercise("A pin."),
        homework.diagrams(level=1),
        homework.piece(TEE, joint="flange"),
    ]


@cache
def public():
    """Each public callable by its name. A method that several classes inherit is listed once."""
    found = {}
    for module in (bl, homework, symbolic, bl.sketches):
        for name in module.__all__:
            thing = getattr(module, name)
            if is_ours(thing):
                found[f"{module.__name__}.{name}"] = thing
    for owner in [*filter(inspect.isclass, found.values()), *map(type, results())]:
        for name, method in inspect.getmembers(owner, is_ours):
            if not name.startswith("_"):
                found[f"{method.__module__}.{method.__qualname__}"] = method
    return found


def section(text, heading):
    """The indented lines under a heading such as `Args:`."""
    found = re.search(rf"^{heading}:\n((?: .*\n|\n)+)", text + "\n", re.MULTILINE)
    return found[1] if found else ""


def lacks(thing):
    """What the docstring leaves out: the names of arguments, "Returns" and "example"."""
    text = inspect.getdoc(thing) or ""
    entries = re.findall(r"^    (\S[^:\n]*):", section(text, "Args"), re.MULTILINE)
    explained = re.findall(r"\w+", " ".join(entries))
    missing = []
    if not (inspect.isclass(thing) and issubclass(thing, Exception)):
        signature = inspect.signature(thing)
        missing = [name for name in signature.parameters if name not in ("self", *explained)]
        gives = not inspect.isclass(thing) and signature.return_annotation not in (None, "None")
        if gives and not section(text, "Returns"):
            missing.append("Returns")
    if ">>> " not in text:
        missing.append("example")
    return missing


def test_it_finds_functions_classes_and_methods():
    found = list(public().values())
    for each in (bl.check, bl.Beam, bl.Beam.simple, bl.Section.turned, symbolic.Beam, bl.sketches.free_body):
        assert each in found
    assert {"Exercise.ask", "Joint.spacing", "Exploration.set"} <= {each.__qualname__ for each in found}


def test_it_sees_what_is_left_out():
    def area(b, h) -> float:
        """The area of a rectangle h deep.

        Args:
            b: Its width.
        """

    assert lacks(area) == ["h", "Returns", "example"]


def test_every_public_docstring_is_complete():
    gaps = {name: lacks(thing) for name, thing in public().items()}
    assert {name: gap for name, gap in gaps.items() if gap} == {}
