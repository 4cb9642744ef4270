"""The rules of the house, which docs/architecture.md explains.

A room is a folder of beamlib, or of beamlib/show. Folders inside a room belong to it.
"""

import ast
import subprocess
import sys
from collections import defaultdict
from functools import cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import pytest

import beamlib as bl

PACKAGE = Path(bl.__file__).parent
ORDER = [
    ["units"],
    ["beams", "sections"],
    ["design"],
    ["symbolic"],
    ["show.canvas"],
    ["show.figures"],
    ["show.working"],
    ["show.widgets"],
    ["show.workbench"],
    ["show.sketches"],
    ["homework"],
    ["classroom"],
    ["course"],
]
LEVELS = {room: level for level, rooms in enumerate(ORDER) for room in rooms}
NUMERICAL = ("units", "beams", "sections", "design")
HEAVY = {"matplotlib", "sympy", "ipywidgets", "anywidget"}
REFERENCES = {"pycba", "anastruct", "sectionproperties"}
SHARED = {"_base", "_files"}  # beside the rooms, for any of them to import
# Underscore names that belong to no room: a NamedTuple's methods, and IPython's display protocol.
PROTOCOLS = ("_replace", "_asdict", "_fields", "_make", "_repr_", "_ipython_", "_render_traceback_")

MODULES = {
    ".".join(path.relative_to(PACKAGE).with_suffix("").parts).removesuffix(".__init__"): path
    for path in sorted(PACKAGE.rglob("*.py"))
}
ROOMS = [room for room in LEVELS if room in MODULES]


def room_of(module):
    return next((room for room in LEVELS if f"{module}.".startswith(f"{room}.")), None)


def modules_in(room):
    return [module for module in MODULES if room_of(module) == room]


@cache
def tree(module):
    return ast.parse(MODULES[module].read_text(encoding="utf-8"))


def running(node):
    """Every node that runs: inside functions too, but not under `if TYPE_CHECKING`."""
    yield node
    for_types = isinstance(node, ast.If) and ast.unparse(node.test).endswith("TYPE_CHECKING")
    for child in node.orelse if for_types else ast.iter_child_nodes(node):
        yield from running(child)


def imports(module, walk=ast.walk):
    """The dotted name of everything that a module imports."""
    for node in walk(tree(module)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def own_imports(module, walk=ast.walk):
    """Each import from beamlib, as the module that it comes from and the name taken from that."""
    for dotted in imports(module, walk):
        if dotted.startswith("beamlib."):
            name = dotted.removeprefix("beamlib.")
            yield (name, "") if name in MODULES else name.rpartition(".")[::2]


@cache
def attributes_of(room):
    """The underscore attributes that a room's own classes have, however they come by them."""
    found = set()
    for node in (node for module in modules_in(room) for node in ast.walk(tree(module))):
        if isinstance(node, ast.ClassDef):
            for member in node.body:
                targets = getattr(member, "targets", [getattr(member, "target", member)])
                found |= {getattr(part, "id", None) for target in targets for part in names_in(target)}
                found.add(getattr(member, "name", None))
        elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and is_own(node.value):
            found.add(node.attr)
        elif isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "_set":
            found |= {keyword.arg for keyword in node.keywords}
    return found


def names_in(target):
    return target.elts if isinstance(target, ast.Tuple) else [target]


def is_own(node):
    """Whether this is the object whose method is running. A subclass may use what it inherits."""
    return ast.unparse(node) in ("self", "cls", "super()")


def underscore_reads(module):
    """The line, the owner and the name of each `owner._name`, or `getattr(owner, "_name")`."""
    for node in ast.walk(tree(module)):
        if isinstance(node, ast.Attribute):
            owner, name = node.value, node.attr
        elif isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("getattr", "hasattr"):
            owner, name = node.args[0], getattr(node.args[1], "value", "")
        else:
            continue
        private = isinstance(name, str) and name.startswith("_") and not name.endswith("__")
        if private and not name.startswith(PROTOCOLS) and not is_own(owner):
            yield node.lineno, owner, name


def test_every_module_is_in_a_room_and_show_has_no_loose_files():
    outside = {module for module in MODULES if room_of(module) is None}
    assert outside - SHARED == {"__init__", "__main__", "show"}
    assert [path.name for path in (PACKAGE / "show").iterdir() if path.is_file()] == ["__init__.py"]


@pytest.mark.parametrize("room", ROOMS)
def test_imports_point_one_way(room):
    """`_base` alone imports `show` from below, late, to draw a result. Type hints may name its pages."""
    for module in modules_in(room):
        outside = {dotted.partition(".")[0] for dotted in imports(module, running)}
        assert not outside & REFERENCES, module
        assert not (room in NUMERICAL and outside & HEAVY), module
        for source, _ in own_imports(module, running):
            assert source, f"{module} imports from beamlib itself, and not from a room"
            if room_of(source) != room and source not in SHARED:
                assert LEVELS[room_of(source)] < LEVELS[room], f"{module} imports {source}"


@pytest.mark.parametrize("room", ROOMS)
def test_a_room_is_entered_only_through_its_init(room):
    wrong = [
        f"{module} imports {name} from {source}"
        for module in modules_in(room)
        for source, name in own_imports(module)
        if room_of(source) not in (room, None) and (source != room_of(source) or name.startswith("_"))
    ]
    assert wrong == []


@pytest.mark.parametrize("room", ROOMS)
def test_no_room_reads_the_underscore_attributes_of_another(room):
    """Types are not known here, so a name is judged by which rooms define it.

    Where two rooms define the same one, an owner that is annotated with another room's class gives it away.
    `_set` comes from `_base`, which every room shares.
    """
    others = set().union(*(attributes_of(other) for other in ROOMS if other != room)) - {"_set"}
    wrong = []
    for module in modules_in(room):
        foreign = lines_with_foreign_arguments(module)
        for line, owner, name in underscore_reads(module):
            if name in others and (name not in attributes_of(room) or (line, ast.unparse(owner)) in foreign):
                wrong.append(f"{module}:{line} reads {ast.unparse(owner)}.{name}")
    assert wrong == []


def lines_with_foreign_arguments(module):
    """(line, name) wherever that name is an argument whose class comes from another room."""
    classes = {name for source, name in own_imports(module) if room_of(source) != room_of(module)}
    return {
        (line, argument.arg)
        for function in ast.walk(tree(module))
        if isinstance(function, ast.FunctionDef)
        for argument in (*function.args.args, *function.args.kwonlyargs)
        if getattr(argument.annotation, "id", None) in classes
        for line in range(function.lineno, function.end_lineno + 1)
    }


@pytest.mark.parametrize("room", ROOMS)
def test_a_room_has_no_import_cycle(room):
    graph = {module: {source for source, _ in own_imports(module, running)} for module in modules_in(room)}
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as cycle:
        pytest.fail(" is imported by ".join(cycle.args[1]))


def repeated(named):
    places = defaultdict(list)
    for name, module in named:
        places[name].append(module)
    return {name: modules for name, modules in places.items() if len(modules) > 1}


def test_no_two_files_share_a_name():
    names = ((path.stem.lstrip("_"), module) for module, path in MODULES.items() if path.stem != "__init__")
    assert repeated(names) == {}


def test_no_two_classes_share_a_name():
    """`symbolic` is left out: its Beam, loads and supports are the same things, taking symbols."""
    classes = (
        (node.name.lstrip("_"), module)
        for module in MODULES
        for node in tree(module).body
        if isinstance(node, ast.ClassDef) and room_of(module) != "symbolic"
    )
    assert repeated(classes) == {}


def test_solving_a_beam_loads_nothing_heavy_and_changes_no_setting():
    code = f"""
import sys, warnings, numpy, pint, scipy.linalg, scipy.optimize, shapely
def settings():
    registry = pint.get_application_registry().get()
    return numpy.geterr(), numpy.get_printoptions(), registry, list(warnings.filters)
before = settings()
import beamlib as bl
beam = bl.Beam.simple("4 m", bl.UniformLoad("1 kN/m"))
assert bl.check(beam, bl.shape("W8x28"), bl.Allowable(bending="100 MPa")).ok
assert not {HEAVY} & set(sys.modules)
assert settings() == before
"""
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
