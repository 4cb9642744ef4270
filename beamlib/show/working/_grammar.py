"""The one grammar for formulas written as text, such as "w*L**2/8", and what each operation does.

Worked lines, homework and instructors' keys all read their formulas here. A formula becomes a tree of
`Term`s, which is walked as arithmetic and never run as Python, so a key is only data.
"""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Iterator, Mapping
from functools import cache, reduce
from typing import Any, Literal, NamedTuple

import numpy as np

from beamlib.units import InputError

Evaluator = Callable[[Mapping[str, Any]], Any]


class Term(NamedTuple):
    """A "number" or a "name" with its `value`, or one of the `OPERATIONS` with its `args`."""

    op: str
    args: tuple[Term, ...] = ()
    value: Any = None

    def walk(self) -> Iterator[Term]:
        """This term and every term inside it."""
        yield self
        for arg in self.args:
            yield from arg.walk()

    @property
    def names(self) -> frozenset[str]:
        """The names that the term needs values for."""
        return frozenset(term.value for term in self.walk() if term.op == "name") - {"pi"}


class Operation(NamedTuple):
    """What an operator or a function does to numbers, to arrays of numbers, and to units.

    `units` is "same" if the arguments and the result all share a unit, and "plain" if none has one. An
    "angle" comes from arguments that share a unit. "logic" tests or chooses, and has no place in a worked
    line. `takes` is how many arguments it takes, with 0 for any number.
    """

    on_numbers: Callable[..., Any]
    on_arrays: Callable[..., Any]
    units: Literal["same", "plain", "angle", "product", "logic"]
    takes: int = 1


def settled(x: float) -> float:
    """`x` without its last few bits, which differ between machines and must not decide a comparison."""
    return float(f"{x:.10g}")


def _stepped(whole: Callable[[float], int], wholes: Callable[[Any], Any]) -> Operation:
    return Operation(
        lambda x, step: whole(settled(x / step)) * step,
        lambda x, step: wholes(np.round(x / step, 9)) * step,
        "same",
        2,
    )


def _comparison(holds: Callable[[Any, Any], Any]) -> Operation:
    return Operation(lambda a, b: holds(settled(a), settled(b)), holds, "logic", 2)


def _place(best: Callable[..., float], places: Callable[..., Any]) -> Operation:
    return Operation(
        lambda *values: values.index(best(values)),
        lambda *values: places(np.broadcast_arrays(*values), axis=0),
        "logic",
        0,
    )


def _first_above(required: float, *values: float) -> float:
    return next((i for i, value in enumerate(values) if settled(value) >= settled(required)), math.nan)


_PLAIN = ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log", "log10")

OPERATIONS = {
    "+": Operation(operator.add, np.add, "same", 2),
    "-": Operation(operator.sub, np.subtract, "same", 2),
    "%": Operation(operator.mod, np.mod, "same", 2),
    "unary -": Operation(operator.neg, np.negative, "same"),
    "*": Operation(operator.mul, np.multiply, "product", 2),
    "/": Operation(operator.truediv, np.divide, "product", 2),
    "**": Operation(math.pow, np.power, "product", 2),
    "sqrt": Operation(math.sqrt, np.sqrt, "product"),
    "cbrt": Operation(math.cbrt, np.cbrt, "product"),
    "abs": Operation(abs, np.abs, "same"),
    "max": Operation(lambda *values: max(values), lambda *values: reduce(np.maximum, values), "same", 0),
    "min": Operation(lambda *values: min(values), lambda *values: reduce(np.minimum, values), "same", 0),
    **{name: Operation(getattr(math, name), getattr(np, name), "plain") for name in _PLAIN},
    "cot": Operation(lambda x: 1 / math.tan(x), lambda x: 1 / np.tan(x), "plain"),
    "sec": Operation(lambda x: 1 / math.cos(x), lambda x: 1 / np.cos(x), "plain"),
    "asin": Operation(math.asin, np.arcsin, "plain"),
    "acos": Operation(math.acos, np.arccos, "plain"),
    "atan": Operation(math.atan, np.arctan, "plain"),
    "atan2": Operation(math.atan2, np.arctan2, "angle", 2),
    "floor": Operation(lambda x: math.floor(settled(x)), np.floor, "plain"),
    "ceil": Operation(lambda x: math.ceil(settled(x)), np.ceil, "plain"),
    "up": _stepped(math.ceil, np.ceil),
    "down": _stepped(math.floor, np.floor),
    "<": _comparison(operator.lt),
    "<=": _comparison(operator.le),
    ">": _comparison(operator.gt),
    ">=": _comparison(operator.ge),
    "and": Operation(lambda *tests: all(tests), lambda *tests: reduce(np.logical_and, tests), "logic", 0),
    "only_if": Operation(
        lambda test, x: x if test else math.nan, lambda test, x: np.where(test, x, np.nan), "logic", 2
    ),
    # A choice is held as its place in the list of options.
    "least": _place(min, np.argmin),
    "most": _place(max, np.argmax),
    "first_above": Operation(
        _first_above,
        lambda required, *values: np.select([required <= x for x in values], range(len(values)), np.nan),
        "logic",
        0,
    ),
    "pick": Operation(
        lambda place, *values: values[int(place)],
        lambda place, *values: np.select([np.equal(place, i) for i in range(len(values))], values, np.nan),
        "logic",
        0,
    ),
}
FUNCTIONS = [name for name, each in OPERATIONS.items() if name.isidentifier() and each.units != "logic"]

_OTHER_NAMES = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "ln": "log", "π": "pi"}
_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Mod: "%",
    ast.Pow: "**",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
}


@cache
def term_of(formula: str, logic: bool = False) -> Term:
    """Read a formula.

    Args:
        formula: Numbers, names, `pi`, `+ - * / %`, `**` or `^` for a power, and any of `FUNCTIONS`.
        logic: Whether to allow comparisons and choices too, as a condition or a key may hold.

    Returns:
        Its tree. Anything else in the text raises an `InputError` that names it.

    >>> sorted(term_of("w*L^2/8").names)
    ['L', 'w']
    """
    try:
        term = _term(ast.parse(" ".join(formula.replace("^", "**").split()), mode="eval").body)
        if not logic and (test := next(filter(_is_logic, term.walk()), None)):
            raise InputError(f'a line of working cannot hold "{test.op}". Use max or min to choose a value')
    except InputError as cause:
        raise InputError(f'The formula "{formula.strip()}" cannot be read: {cause}.') from None
    except (SyntaxError, ValueError, OverflowError, RecursionError):
        raise InputError(
            f'The formula "{formula.strip()}" cannot be read. Write it like "w*L**2/8", with every * typed.'
        ) from None
    return term


def _is_logic(term: Term) -> bool:
    return bool(term.args) and OPERATIONS[term.op].units == "logic"


def _term(node: ast.expr) -> Term:
    match node:
        case ast.Constant(int() | float() as value) if not isinstance(value, bool) and math.isfinite(value):
            return Term("number", value=value)
        case ast.Name(name):
            return Term("name", value="pi" if name == "π" else name)
        case ast.UnaryOp(ast.UAdd(), operand):
            return _term(operand)
        case ast.UnaryOp(ast.USub(), operand):
            return Term("unary -", (_term(operand),))
        case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
            return Term(_SIGNS[type(sign)], (_term(left), _term(right)))
        case ast.Compare(left, signs, others) if all(type(sign) in _SIGNS for sign in signs):
            sides = [_term(side) for side in (left, *others)]
            tests = [Term(_SIGNS[type(sign)], (sides[i], sides[i + 1])) for i, sign in enumerate(signs)]
            return Term("and", tuple(tests)) if len(tests) > 1 else tests[0]
        case ast.Call(ast.Name(name), arguments, []):
            return _call(_OTHER_NAMES.get(name, name), tuple(map(_term, arguments)))
    raise InputError(
        f'it cannot hold "{ast.unparse(node)}". Use numbers, names, pi, + - * /, ** for a power, '
        "and functions such as sqrt"
    )


def _call(name: str, args: tuple[Term, ...]) -> Term:
    if name not in OPERATIONS:
        raise InputError(
            f"there is no function called {name}. The functions are {', '.join(FUNCTIONS)}. "
            f"To multiply, type {name}*(...)"
        )
    count = OPERATIONS[name].takes
    if not args or count not in (0, len(args)):
        raise InputError(f"{name} takes {('some values', 'one value', 'two values')[count]}")
    return Term(name, args)


def evaluator(term: Term, arrays: bool = False) -> Evaluator:
    """A function that works `term` out from a dictionary of numbers, or of NumPy `arrays` of them."""
    if not term.args:
        if term.names:
            return operator.itemgetter(term.value)
        constant = math.pi if term.op == "name" else float(term.value)
        return lambda _: constant
    operation = OPERATIONS[term.op]
    apply = operation.on_arrays if arrays else operation.on_numbers
    args = [evaluator(arg, arrays) for arg in term.args]
    if len(args) == 2:  # nearly always, and worth the short cut when a class is marked
        left, right = args
        return lambda numbers: apply(left(numbers), right(numbers))
    return lambda numbers: apply(*[arg(numbers) for arg in args])


def calculate(formula: str, numbers: Mapping[str, float]) -> float:
    """Work out a formula from plain numbers.

    Args:
        formula: Text that `term_of` reads. It may hold comparisons, which give 1 or 0.
        numbers: A value for each name, all in one set of units.

    Returns:
        The value, or NaN where there is none, as after a division by zero.

    >>> calculate("w*L**2/8", {"w": 2.0, "L": 4.0})
    4.0
    """
    work_out = _evaluator_for(formula)
    try:
        return float(work_out(numbers))
    except (ArithmeticError, ValueError, IndexError):
        return math.nan


@cache
def _evaluator_for(formula: str) -> Evaluator:
    return evaluator(term_of(formula, logic=True))


@cache
def symbols(formula: str) -> frozenset[str]:
    """The names that a formula needs values for."""
    return term_of(formula, logic=True).names
