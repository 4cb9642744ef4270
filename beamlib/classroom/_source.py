"""The answers in the text of a cell. The text is parsed and never run."""

import ast
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass

from beamlib.classroom._notebook import CALL

_LONGEST = 100_000  # characters that Python's parser is given at once
_OPENING = re.compile(rf"""^[ \t]*{CALL}\s*\((?:\s|#.*\n)*["'“”‘’]([\w-]+)["'“”‘’],?""", re.MULTILINE)
_LINE = re.compile(r"\s*(\w+)\s*[=:]([^#]*)")
_QUOTES = "\"'“”‘’„«»`"
_INCH_MARK = re.compile(r"""["“]?\d+ ?['’′][ -]?[\d./ ]+["”″]+|["“][\d./ ]+["”″]{2}""")  # 6'6" or "3.5""
_SPELT_OUT = re.compile(r"(?:bl\.)?quantity\('([^']*)'\)|(-?[\d.e+-]+) \* (?:bl\.)?u\.(\w+(?: \*\* \d)?)")


@dataclass(frozen=True)
class Argument:
    """What stands after a part's equals sign: the answer itself, or code that computes it."""

    text: str
    is_code: bool = False

    @property
    def evident(self) -> str:
        """The value of code that only spells out a quantity, such as `72 * bl.u.mm`."""
        found = _SPELT_OUT.fullmatch(self.text)
        return (
            (found[1] or f"{found[2]} {found[3].replace(' ', '')}") if found and any(found.groups()) else ""
        )


def entries(source: str) -> dict[str, dict[str, Argument]]:
    """What a cell gives for each part of each problem."""
    found: dict[str, dict[str, Argument]] = {}
    tree = _parsed(source)
    for problem, parts in _calls(tree) if tree else _calls_by_line(source):
        given = found.setdefault(problem, {})
        given |= {part: entry for part, entry in parts if entry.text.strip()}
    return found


_Call = tuple[str, list[tuple[str, Argument]]]


def _parsed(source: str) -> ast.Module | None:
    try:
        with warnings.catch_warnings(action="ignore"):  # a student's stray backslash is not ours to report
            return ast.parse(source) if len(source) <= _LONGEST else None
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def _calls(tree: ast.Module) -> Iterator[_Call]:
    for node in _statements(tree):
        match getattr(node, "value", None):
            case ast.Call(ast.Name(name), [ast.Constant(str(problem)), *_], keywords) if name == CALL:
                yield problem, [(each.arg, _entry(each.value)) for each in keywords if each.arg]


def _statements(block: ast.AST) -> Iterator[ast.stmt]:
    for node in getattr(block, "body", []):
        yield node
        yield from _statements(node)


def _entry(node: ast.expr) -> Argument:
    match node:
        case ast.Constant(str(text)):
            return Argument(text)
        case ast.Constant(value) if value is None or value is ...:
            return Argument("")
    try:
        text = ast.unparse(node)
    except (ValueError, RecursionError):
        return Argument("(too long to read)")
    if re.fullmatch(r"-?[\d.]+ in -\w+", text):  # without its quotes, 95 in-lb happens to be Python
        return Argument(text.replace(" -", "-"))
    return Argument(text, is_code=not _is_number(node))


def _is_number(node: ast.expr) -> bool:
    return isinstance(node.operand if isinstance(node, ast.UnaryOp) else node, ast.Constant)


def _calls_by_line(source: str) -> Iterator[_Call]:
    """The same from a cell that is not valid Python, so that one bad line does not lose the rest."""
    _, *pieces = _OPENING.split(source[:_LONGEST])
    for problem, rest in zip(pieces[::2], pieces[1::2], strict=True):
        inside = re.split(r"^\s*\)", rest, maxsplit=1, flags=re.MULTILINE)[0]
        yield problem, [entry for line in inside.splitlines() for entry in _line(line)]


def _line(line: str) -> list[tuple[str, Argument]]:
    for ending in ("\n)", ""):  # the line may hold the closing bracket
        if (tree := _parsed(f'{CALL}("", {line}{ending}')) and (call := next(_calls(tree), None)):
            return call[1]
    found = _LINE.match(line)
    if not found:
        return []
    text = found[2].strip().rstrip(",;")
    if text.count(")") > text.count("("):
        text = text.removesuffix(")")
    pieces = [found[1], *re.split(r",\s*(\w+)\s*=", text)]
    return [(part, Argument(_unquoted(x.strip()))) for part, x in zip(pieces[::2], pieces[1::2], strict=True)]


def _unquoted(text: str) -> str:
    """An answer without the quotes that were left out, left open or put in the wrong place."""
    if _INCH_MARK.fullmatch(text):
        return text.strip('"“”″') + '"'
    return " ".join(re.split(f"[{_QUOTES}]+", text)).strip()
