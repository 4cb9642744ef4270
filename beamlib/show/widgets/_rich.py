"""Words, working and pictures: as HTML inside a widget, and as the outputs that are saved in its place."""

import re
from functools import cache
from html import escape
from typing import Any

Output = tuple[dict[str, Any], dict[str, Any]]
"""The data and metadata of one output of a cell."""

# As in Pandoc, a dollar sign opens mathematics only before a non-space and closes it only after one, and
# never before a digit. So "$5 or $6" stays money.
_MATHS = re.compile(r"\$\$(.+?)\$\$|(?<!\\)\$(?=\S)([^$]+?)(?<=\S)\$(?!\d)", re.DOTALL)
_HELD = "\N{OBJECT REPLACEMENT CHARACTER}"
_TIED = re.compile(rf"{_HELD}\xa0[^ \n<]*")  # a symbol and its value, joined by no-break spaces


def output_of(thing: Any) -> Output:
    """The output for Markdown text, a page of working, or anything of ours that shows itself as a picture."""
    if isinstance(thing, tuple):  # an output already
        return thing
    if hasattr(thing, "_repr_mimebundle_"):
        shown = thing._repr_mimebundle_()
        return shown if isinstance(shown, tuple) else (shown, {})
    from beamlib.show.working import Steps  # it loads SymPy, which sliders can do without

    page = Steps(thing)
    return {"text/markdown": page._repr_markdown_(), "text/plain": repr(page)}, {}


def rich(*things: Any) -> str:
    r"""HTML for anything that `output_of` takes. The browser typesets the mathematics.

    >>> rich("**Both** $a_1 < b_1$")
    '<p><strong>Both</strong> <span class="bl-maths">\\(a_1 &lt; b_1\\)</span></p>'
    """
    outputs = (output_of(thing) for thing in things if thing)
    return "".join(
        _image(data["image/png"], metadata["image/png"])
        if "image/png" in data
        else _from_markdown(data["text/markdown"])
        for data, metadata in outputs
    )


def rich_line(markdown: str) -> str:
    """HTML for a few words, with no paragraph round them."""
    return _from_markdown(markdown).removeprefix("<p>").removesuffix("</p>")


def with_maths(text: str) -> str:
    """HTML for text that is not Markdown, so that w*L**2 stays as it is, but that may hold mathematics."""
    return _restored(escape(_MATHS.sub(_HELD, text)), text)


def spoken(markdown: str) -> str:
    """The words without their markup, as a name for a screen reader."""
    return str(output_of(markdown)[0]["text/plain"])


def _image(png: str, look: dict[str, Any]) -> str:
    size = f'width="{look["width"]}" height="{look["height"]}"'
    image = f'<img src="data:image/png;base64,{png}" alt="{escape(look.get("alt", ""))}" {size}>'
    return f'<div class="bl-picture">{image}</div>'


def _from_markdown(markdown: str) -> str:
    return _restored(_converter()(_MATHS.sub(_HELD, markdown)).strip(), markdown)


def _restored(html: str, source: str) -> str:
    """`html` with the mathematics of `source` put back where it was held out."""
    spans = (_displayed(display) if display else _span(inline) for display, inline in _MATHS.findall(source))
    html = _TIED.sub(r'<span class="bl-whole">\g<0></span>', html)
    return re.sub(_HELD, lambda _: next(spans, ""), html)


def _span(tex: str) -> str:
    return rf'<span class="bl-maths">\({escape(tex)}\)</span>'


def _displayed(tex: str) -> str:
    """An equation on a line of its own, in pieces so that on a phone it can break before an equals sign."""
    pieces, depth = [""], 0
    for token in re.split(r"(\\[a-zA-Z]+|\\.|[{}=])", tex):
        depth += (token in ("{", r"\left", r"\begin")) - (token in ("}", r"\right", r"\end"))
        if token == "=" and depth == 0:
            pieces.append("{}")
        pieces[-1] += token
    spans = "".join(_span(rf"\displaystyle {piece}") for piece in pieces)
    return f'<span class="bl-display">{spans}</span>'


@cache
def _converter() -> Any:
    import mistune

    return mistune.create_markdown(escape=False, plugins=["table"])
