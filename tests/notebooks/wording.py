"""The words of a lesson as plain text, and the numbers that stand in them."""

import ast
import re
from dataclasses import dataclass

NUMBER = re.compile(
    r"(?P<digits>(?:(?<![\w)])-)?(?<![\d.])\d+(?:[, ]\d{3}(?!\d))*(?:\.\d+)?)"
    r"(?: ?(?:×|\\times) ?10(?:\^ ?-?\d+|[⁻⁰¹²³⁴-⁹]+))?"
)
MATHS = re.compile(r"\$\$?([^$]+)\$\$?")

# Digits that name or count things, and are no quantity.
_LABELS = re.compile(
    r"_ ?\d+"  # a subscript
    r"|\b(?:mm|cm|m|in|ft) ?\^ ?\d"  # the power of a unit
    r"|\]\([^)]*\)|<(?:a|div|h\d|img|span|t[dh])\b[^<>]*>"  # the target of a link; HTML
    r"|\b(?i:lesson|example|exercise|step|part|sitting|level|your turn)"
    r"(?:s \d\d?(?:(?:,| and| to) \d\d?)+| \d\d?)\b(?!\.\d)"
    r"|Speaker notes</summary> [\d.]+ min"
)
_LIST_MARKER = re.compile(r"(?m)^(?:#+| *) ?\**\d+\.\**(?= )")
# What makes a line of working, and not a formula in symbols.
_WORKING = re.compile(
    r"\d(?:\.|\{,\})\d|\d *(?:\\times|\\cdot) *\d"  # decimals or arithmetic
    r"|\d(?:\\[,; ]|~| )+\\(?:text|mathrm)"  # a unit
    r"|= *-?\d\d+\W*$|^[^A-Za-z]*$"  # a number for its result, or no symbol at all
)


def plain(text):
    """Text without the TeX and spacing that only affect how a number looks."""
    text = re.sub(r"(?<=\d)\}\{(?=\d)", "/", text.replace("{,}", ","))
    text = re.sub(r"\\(?:mathrm|text|mathbf)|\\[,;! ]|[{}$~*]", " ", text)
    return " ".join(text.replace("−", "-").replace(r"\cdot", "·").replace(r"\%", "%").split())


def squeezed(tex):
    return "".join(tex.split())


@dataclass(frozen=True)
class Number:
    cell: int
    start: int  # in the lesson's plain text
    end: int
    formula: str  # the TeX of the formula in symbols that holds it, if there is one


def read(cells):
    """The plain text of these cells, and every number in it."""
    text, numbers = "", []
    for index, cell in enumerate(cells):
        for passage in passages(cell):
            start, formulas = len(text), []
            for i, piece in enumerate(MATHS.split(_LIST_MARKER.sub("", passage))):
                words = plain(piece)
                if i % 2 and not _WORKING.search(piece):
                    formulas.append((range(len(text), len(text) + len(words)), " ".join(piece.split())))
                text += f"{words} " if words else ""
            unlabelled = _LABELS.sub(lambda label: "_" * len(label[0]), text[start:])
            for found in NUMBER.finditer(unlabelled):
                at = start + found.start()
                formula = next((tex for span, tex in formulas if at in span), "")
                numbers.append(Number(index, at, start + found.end(), formula))
            text += "¶ "  # so that the numbers of two passages never read as one
    return text, numbers


def passages(cell):
    """A Markdown cell's text, or the words of the predictions and exercises in a code cell."""
    if cell.cell_type == "markdown":
        return [cell.source]
    if cell.cell_type != "code" or not re.search(r"\b(predict|exercise)\(", cell.source):
        return []
    tree = ast.parse(cell.source)
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
    guesses = [call for call in calls if ast.unparse(call.func).endswith("predict")]
    if guesses:
        return _literals(part for call in guesses for part in _shown_by(call))
    # An exercise works out its own answers, so only what its sentences say can be wrong.
    return [text for text in _literals([tree]) if re.search(r"(?:\b[A-Za-z]{2,},? ){2}", text)]


def _shown_by(prediction):
    yield from prediction.args
    for keyword in prediction.keywords:  # `answer`, and the keys of `why`, must repeat an option.
        if keyword.arg == "why" and isinstance(keyword.value, ast.Dict):
            yield from keyword.value.values
        elif keyword.arg != "answer":
            yield keyword.value


def _literals(parts):
    found = [node for part in parts for node in ast.walk(part) if isinstance(node, ast.Constant)]
    return [str(node.value) for node in sorted(found, key=lambda node: (node.lineno, node.col_offset))]
