"""A small lesson with one of every widget. Each text that a student must not get has SECRET in it."""

from nbformat.v4 import new_code_cell, new_markdown_cell

from tests.course.samples import write_notebook

WIDE = r"\tau = \frac{VQ}{It}" + r" = \frac{40\,000 \times 2\,250\,000}{397\,600\,000 \times 300}" * 3


def cell(source, kind="", *tags):
    make = new_markdown_cell if source.startswith(("#", "<", "$")) else new_code_cell
    return make(source, metadata={"slideshow": {"slide_type": kind}, "tags": list(tags)})


CELLS = [
    cell("# 1. Joists\n\nHow deep must a joist be?", "slide"),
    cell("import beamlib as bl\nfrom beamlib import homework\nanswer = 'SECRET code'", "skip", "hide-input"),
    cell("## Guess first", "slide"),
    cell('bl.predict("Twice as deep?", ["Twice", "4 times"], answer="4 times", why="Since $S = bh^2/6$.")'),
    cell("## Deepen it", "slide"),
    cell(
        'width = "100 mm"\n'
        "def joist(h):\n    return bl.Rectangle(b=width, h=h)\n"
        'bl.explore(joist, h=bl.Slider("100 mm", "300 mm", value="200 mm", step="50 mm", label="depth"))'
    ),
    cell('width = "7 mm"', "skip"),
    cell(f"$${WIDE}$$", "fragment"),
    cell("<details><summary>Speaker notes</summary>\n\n**5 min.** SECRET note on $h^2$.</details>", "notes"),
    cell("## Your turn", "slide"),
    cell(
        '(homework.exercise("A joist has {b=} and {h=}.", b="100 mm", h="300 mm")\n'
        '    .ask("S = b*h**2/6", "mm^3", "the section modulus", "Take $I/c$.")\n'
        '    .mistake("h*b**2/6", "That lays the joist flat.")\n'
        '    .explain("SECRET working", bl.Circle(d="77 mm")))'
    ),
    cell("<details><summary>Solution</summary>\n\nSECRET solution\n\n</details>", "skip", "solution"),
    cell("<details><summary>Check your guess</summary>\n\nIt is four times.\n\n</details>", "skip"),
    cell("## Draw it", "slide"),
    cell('homework.diagrams(bl.Beam.simple("4 m", bl.PointLoad("10 kN", at="2 m")))'),
    cell("## Choose the piece", "slide"),
    cell(
        'web, top = bl.Rectangle(b="50 mm", h="150 mm"), bl.Rectangle(b="200 mm", h="50 mm")\n'
        'homework.piece(bl.BuiltUp.stack(web=web, flange=top), joint="flange")'
    ),
    cell("## Tables\n\n" + "| Breadthwise " * 12 + "|\n" + "|---" * 12 + "|\n" + "| 1 " * 12 + "|", "skip"),
    cell("bl.workbench()", "skip"),
]


def write_lesson(folder):
    folder.mkdir(exist_ok=True)
    return write_notebook(folder / "01_joists.ipynb", *CELLS)
