"""How cells divide into slides. The browser tests hold JupyterLab's show to the same division."""

from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from beamlib.course._slides import slides

PICTURE = new_output("display_data", {"image/png": "AAAA"})


def words(source, kind="", *tags):
    return new_markdown_cell(source, metadata={"slideshow": {"slide_type": kind}, "tags": list(tags)})


def code(source, kind="", *tags, outputs=()):
    metadata = {"slideshow": {"slide_type": kind}, "tags": list(tags)}
    return new_code_cell(source, metadata=metadata, outputs=list(outputs))


def divided(*cells):
    return slides(new_notebook(cells=list(cells)))


def test_a_press_reveals_all_up_to_the_next_fragment_and_never_nothing():
    first, second = divided(
        words("a", "slide"),
        words("b"),
        words("left out", "skip"),
        code("silent", "fragment"),
        words("c", "fragment"),
        words("spoken", "notes"),
        code("silent", "slide"),
        code("d", "fragment", "show-input"),
    )
    assert [[cell.source for cell in step] for step in first.steps] == [["a", "b"], ["c"]]
    assert [[cell.source for cell in step] for step in second.steps] == [["d"]]


def test_a_slide_with_no_heading_keeps_the_last_one_shown():
    found = divided(
        words("## Tubes\n\n### Thin ones\n\n```\n# a comment\n```", "slide"),
        words("## Not shown", "skip"),
        words("More.", "slide"),
    )
    assert [(slide.title, slide.headed) for slide in found] == [("Tubes", True), ("Thin ones", False)]


def test_a_figure_is_kept_only_when_asked_for():
    found = divided(
        code("a", "slide", outputs=[PICTURE]), words("b", "slide"), words("c", "slide", "keep-figure")
    )
    assert [slide.figure for slide in found] == [None, None, PICTURE]
