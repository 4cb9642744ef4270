"""The manual's signatures are real, and a wrong call is explained in the user's own terms."""

import inspect
import re
from pathlib import Path

import pytest

import beamlib as bl
from beamlib.units import ArgumentError

MANUAL = (Path(__file__).parents[1] / "docs" / "reference.md").read_text(encoding="utf-8")
BEAM = bl.Beam.simple("4 m", bl.UniformLoad("3 kN/m"))
TEE = bl.BuiltUp.stack(web=bl.Rectangle("30 mm", "200 mm"), flange=bl.Rectangle("200 mm", "30 mm"))
LIMITS = bl.Allowable(bending="10 MPa")
SHAFT = bl.Shaft(BEAM, torque="1 kN*m")
ENVELOPE = BEAM.envelope(bl.MovingLoad("1 kN"))
JOINT = TEE.joint("flange")
OWNERS = {"beam": BEAM, "section": TEE, "joint": JOINT, "shaft": SHAFT}
RESULTS = [
    *OWNERS.values(),
    BEAM.moment,
    ENVELOPE,
    ENVELOPE.moment,
    TEE.bending_stress("1 kN*m"),
    TEE.shear_stress("1 kN"),
    bl.shape("W8x28"),
    bl.shape("W8x28").web_shear("1 kip"),
    JOINT.fastened("1 kN", "1 kN"),
    bl.check(BEAM, TEE, LIMITS),
    SHAFT.stress("50 mm"),
    bl.material("steel"),
]
# The first column of each table, where a call is written with the names of its arguments.
CALLS = [
    call
    for row in re.findall(r"^\| (.*?) \|", MANUAL, re.MULTILINE)
    for call in re.findall(r"`(\w*)((?:\.\w+)+)\(([^`]*)\)`", row)
    if call[0] in ("bl", "", *OWNERS)
]


def square(a):
    return bl.Rectangle(b=a, h=a)


def span(w):
    return bl.Beam.simple("4 m", bl.UniformLoad(w))


def candidates(owner, path):
    """What a call in the manual may refer to. With no owner, it is a method of some result."""
    for found in [bl] if owner == "bl" else [OWNERS[owner]] if owner else RESULTS:
        for name in path.split(".")[1:]:
            found = getattr(found, name, None)
        if found is not None:
            yield found


def accepts(function, arguments):
    """Whether bare names are the function's own, in its order, and each `name=` is one that it takes."""
    takes = inspect.signature(function).parameters
    variable = {each.kind for each in takes.values()}
    flat = re.sub(r"\([^()]*\)|\[[^][]*\]", "", re.sub(r"\[[^][]*\]", "", arguments))
    words = [word.strip() for word in flat.split(",")]
    bare = [word for word in words if word.isidentifier()]
    named = {word.partition("=")[0] for word in words if "=" in word}
    in_order = (
        inspect.Parameter.VAR_POSITIONAL in variable or [name for name in takes if name in bare] == bare
    )
    return in_order and (inspect.Parameter.VAR_KEYWORD in variable or named <= set(takes))


def test_the_manual_has_signatures_to_test():
    assert len(CALLS) > 40


@pytest.mark.parametrize(("owner", "path", "arguments"), CALLS)
def test_a_signature_in_the_manual_is_real(owner, path, arguments):
    assert any(accepts(function, arguments) for function in candidates(owner, path))


def test_the_released_spellings_still_work():
    size = bl.minimum_size(make_section=square, beam=BEAM, allowable=LIMITS).value
    assert size.m_as("m") == pytest.approx((6 * 6e3 / 10e6) ** (1 / 3))
    assert bl.minimum_size(section=square, beam=BEAM, allowable=LIMITS).value == size
    for name in ("beam", "make_beam"):
        load = bl.maximum_load(**{name: span}, section=square(size), allowable=LIMITS, unit="kN/m")
        assert load.value.m_as("kN/m") == pytest.approx(3)
    for name in ("points", "corners"):
        assert bl.Polygon(**{name: [(0, 0), (4, 0), (0, 3)]}, unit="mm").area.m_as("mm^2") == pytest.approx(6)


def public_callables():
    for name in bl.__all__:
        found = getattr(bl, name)
        if name not in ("InputError", "Quantity", "Section", "u") and callable(found):
            yield pytest.param(name, found, id=name)
    for name in bl.sketches.__all__:
        yield pytest.param(name, getattr(bl.sketches, name), id=name)
    for result in RESULTS:
        for name, member in inspect.getmembers(type(result), callable):
            if not name.startswith("_") and inspect.ismethod(getattr(result, name)):
                called = f"{type(result).__name__}.{member.__name__}"
                yield pytest.param(called, getattr(result, name), id=called)


def test_there_is_no_public_call_without_its_own_refusal():
    faults = []
    for name, function in (each.values for each in public_callables()):
        if name.startswith("BuiltUp") and name.endswith(("BuiltUp", "stack")):
            continue  # any name is that of a part
        takes_any = any(p.kind is p.VAR_KEYWORD for p in inspect.signature(function).parameters.values())
        try:
            function() if takes_any else function(colour_of_magic=1)
        except ArgumentError as refusal:
            if str(refusal).startswith(f"{name} "):
                continue
        except TypeError:
            pass
        faults.append(name)
    assert faults == []


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            lambda: bl.Box(b="1 m", h="1 m", t="1 cm"),
            "Box has no argument called t (did you mean tw or tf?). Call it as Box(b, h, tw, tf).",
        ),
        (lambda: bl.Pin(), "Pin needs at. Call it as Pin(at, settlement=None)."),
        (lambda: bl.PointLoad(p="1 kN", at=0), "PointLoad has no argument called p (did you mean P?)."),
        (
            lambda: bl.Circle("1 m", "2 m"),
            "Circle was given too many values without names: 2, where it takes 1.",
        ),
        (lambda: bl.Tube("1 m", d="2 m"), "Tube was given d twice."),
        (lambda: BEAM.plot(diagram="moment"), "Call it as Beam.plot(diagrams=None, reactions=True)."),
        (
            lambda: TEE.steps(cut=0),
            "BuiltUp.steps has no argument called cut. Call it as BuiltUp.steps(y=0, both_axes=False).",
        ),
        (lambda: BEAM.moment(at="1 m"), "Call it as Diagram(x, side=None)."),
        (lambda: bl.minimum_size(lambda a: bl.Circle(r=a), BEAM, LIMITS), "Circle has no argument called r."),
        (lambda: bl.minimum_size(square, BEAM, LIMITS, section=square), "was given make_section twice"),
    ],
)
def test_a_wrong_call_names_the_right_arguments(call, message):
    with pytest.raises(ArgumentError, match=re.escape(message)) as caught:
        call()
    assert isinstance(caught.value, bl.InputError) and isinstance(caught.value, TypeError)


def test_an_error_in_the_users_own_function_is_left_as_it_is():
    with pytest.raises(TypeError, match="has no len") as caught:
        bl.minimum_size(lambda a: len(1), BEAM, LIMITS)
    assert not isinstance(caught.value, bl.InputError)


@pytest.mark.parametrize("method", ["plot", "steps"])
def test_help_shows_and_explains_every_option_of_a_picture_or_its_steps(method):
    for function in candidates("", f".{method}"):
        for name, option in inspect.signature(function).parameters.items():
            assert option.kind is option.POSITIONAL_OR_KEYWORD
            assert f"\n    {name}: " in inspect.getdoc(function)
