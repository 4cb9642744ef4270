"""Formulas written as text, such as "w*L**2/8".

One text gives the answer, the line in the worked solution, and the entry in an instructor's key. It is
walked as arithmetic and never run as Python, so a key is only data.
"""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from functools import cache

from beamlib.units import InputError

Numbers = Mapping[str, float]
_Evaluator = Callable[[Numbers], float]


def settled(x: float) -> float:
    """`x` without its last few bits, which differ between machines and must not decide a comparison."""
    return float(f"{x:.10g}")


def _first_above(required: float, *moduli: float) -> float:
    """The place of the first section modulus that is enough."""
    return next((i for i, S in enumerate(moduli) if settled(S) >= settled(required)), math.nan)


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "max": max,
    "min": min,
    "sqrt": math.sqrt,
    "up": lambda x, step: math.ceil(settled(x / step)) * step,
    "down": lambda x, step: math.floor(settled(x / step)) * step,
    # A choice is held as its place in the list of options.
    "first_above": _first_above,
    "least": lambda *values: values.index(min(values)),
    "most": lambda *values: values.index(max(values)),
    "only_if": lambda condition, value: value if condition else math.nan,
    "pick": lambda place, *values: values[int(place)],
}
_OPERATORS: dict[type[ast.AST], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Mod: operator.mod,
    ast.Pow: math.pow,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


@cache
def tree(formula: str) -> ast.expr:
    try:
        return ast.parse(formula.strip(), mode="eval").body
    except SyntaxError:
        raise InputError(f'The formula "{formula}" cannot be read. Write it like "w*L**2/8".') from None


@cache
def symbols(formula: str) -> frozenset[str]:
    """The names that `formula` needs values for. Refuses anything but arithmetic."""
    _evaluator(formula)
    nodes = list(ast.walk(tree(formula)))
    called = {node.func for node in nodes if isinstance(node, ast.Call)}
    return frozenset(node.id for node in nodes if isinstance(node, ast.Name) and node not in called) - {"pi"}


def evaluate(formula: str, numbers: Numbers) -> float:
    """The value of `formula`, or NaN where it has none, as a wrong method may not.

    >>> evaluate("w*L**2/8", {"w": 2.0, "L": 4.0})
    4.0
    """
    evaluator = _evaluator(formula)
    try:
        return float(evaluator(numbers))
    except (ArithmeticError, ValueError):
        return math.nan


@cache
def _evaluator(formula: str) -> _Evaluator:
    return _build(tree(formula))


def _build(node: ast.expr) -> _Evaluator:
    match node:
        case ast.Constant(value=int() | float() as value):
            return lambda _: float(value)
        case ast.Name(id="pi"):
            return lambda _: math.pi
        case ast.Name(id=name):
            return operator.itemgetter(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            inner = _build(operand)
            return lambda numbers: -inner(numbers)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            apply, a, b = _OPERATORS[type(op)], _build(left), _build(right)
            return lambda numbers: apply(a(numbers), b(numbers))
        case ast.Compare(ops=ops) if all(type(op) in _OPERATORS for op in ops):
            return _comparison(node)
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in _FUNCTIONS:
            arguments = [_build(arg) for arg in args]
            return lambda numbers: _FUNCTIONS[name](*[argument(numbers) for argument in arguments])
    raise InputError(
        f'A formula cannot hold "{ast.unparse(node)}". '
        "Use numbers, the problem's own names, + - * /, ** for a power, pi, sqrt, abs, min and max."
    )


def _comparison(node: ast.Compare) -> _Evaluator:
    sides = [_build(side) for side in (node.left, *node.comparators)]
    tests = [_OPERATORS[type(op)] for op in node.ops]

    def holds(numbers: Numbers) -> float:
        values = [settled(side(numbers)) for side in sides]
        return all(test(a, b) for test, a, b in zip(tests, values, values[1:], strict=False))

    return holds
