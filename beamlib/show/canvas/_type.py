"""Setting a label as outlines, with subscripts and italics, many times faster than mathtext."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from html import escape
from itertools import groupby
from pathlib import PurePath
from threading import Lock
from typing import NamedTuple

import numpy as np
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path

from beamlib.show.canvas._marks import Array

FAMILY = "DejaVu Sans"  # comes with matplotlib, so a picture is the same on every machine

# In ems. A line reaches from DESCENT below its baseline to ASCENT above, whatever its letters.
ASCENT, DESCENT, LEADING = 0.84, 0.18, 1.3
_SCRIPT_SIZE = 0.76
_RISE = {"": 0.0, "_": -0.18, "^": 0.36}

_FONT_LOCK = Lock()  # a kernel may serve sliders on one thread while it runs cells on another
_MINUS = re.compile(r"(?<![^\s(=\[{])-(?=\d)")  # a hyphen that begins a number
_TOKEN = re.compile(r"\\([_^*])|(\*)|([_^])(?:\{([^}]*)\}|([^\W_]+))|(.)")


class Run(NamedTuple):
    """Letters in one style. `script` is "_", "^" or empty."""

    letters: str
    italic: bool
    script: str


class Glyphs(NamedTuple):
    """Outlines, in ems, that fill a box from the origin to (width, height)."""

    vertices: Array
    codes: np.ndarray
    width: float
    height: float


def literal(text: str) -> str:
    """Protect a name that someone typed, such as `top_flange`, from being read as markup."""
    return re.sub(r"[_^*]", r"\\\g<0>", text)


def runs(line: str) -> Iterator[Run]:
    """Read the markup in one line."""
    italic = False
    for escaped, star, script, braced, bare, letter in _TOKEN.findall(_MINUS.sub("−", line)):
        if star:
            italic = not italic
        else:
            yield Run(escaped or braced or bare or letter, italic, script)


def as_html(line: str) -> str:
    """One line of markup as HTML."""
    html = ""
    for (italic, script), group in groupby(runs(line), lambda run: run[1:]):
        words = escape("".join(run.letters for run in group))
        if script:  # a widget's description may hold a span, but not a sub or a sup
            rise = "sub" if script == "_" else "super"
            words = f'<span style="vertical-align:{rise};font-size:80%;line-height:0">{words}</span>'
        html += f"<i>{words}</i>" if italic else words
    return html


def markup_in(text: str) -> set[str]:
    """The pieces of markup in `text`, such as `*M*` and `_max`."""
    return set(re.findall(r"\*[^*]+\*|\\[_^*]|[_^](?:\{[^}]*\}|[^\W_]+)", text))


def as_mathtext(line: str) -> str:
    """One line of markup as matplotlib would have it written."""
    written = ""
    for (italic, script), group in groupby(runs(line), lambda run: run[1:]):
        words = "".join(run.letters for run in group)
        if italic or script:
            words = re.sub(r"[ %#_{}]", r"\\\g<0>", words)
            words = rf"${script}{{\{'mathit' if italic else 'mathregular'}{{{words}}}}}$"
        written += words
    return written.replace("$$", "")


def missing_glyphs(text: str) -> set[str]:
    """The characters that the font cannot draw."""
    return {
        letter for letter in text if letter != "\n" and not _font(False, False).get_char_index(ord(letter))
    }


@lru_cache(maxsize=256)
def typeset(text: str, bold: bool, align: float) -> Glyphs:
    """Outlines for `text`. Its lines are flush left if `align` is 0, centred if 0.5, flush right if 1."""
    lines = [_line(line, bold) for line in text.split("\n")]
    width = max(line.width for line in lines)
    vertices = [
        np.add(line.vertices, (align * (width - line.width), DESCENT + row * LEADING))
        for row, line in enumerate(reversed(lines))
    ]
    codes = np.concatenate([line.codes for line in reversed(lines)])
    return Glyphs(np.concatenate(vertices), codes, width, ASCENT + DESCENT + (len(lines) - 1) * LEADING)


def _line(line: str, bold: bool) -> Glyphs:
    glyphs, starts, pen = [_glyph(" ", False, False, "")], [0.0], 0.0
    for letters, italic, script in runs(line):
        for letter in letters:
            glyphs.append(_glyph(letter, bold, italic, script))
            starts.append(pen)
            pen += glyphs[-1].width
    vertices = np.concatenate([glyph.vertices for glyph in glyphs])
    vertices[:, 0] += np.repeat(starts, [len(glyph.codes) for glyph in glyphs])
    return Glyphs(vertices, np.concatenate([glyph.codes for glyph in glyphs]), pen, ASCENT + DESCENT)


@cache
def _glyph(letter: str, bold: bool, italic: bool, script: str) -> Glyphs:
    font = _font(bold, italic)
    if not font.get_char_index(ord(letter)):
        font = _font(False, False)
    scale = (_SCRIPT_SIZE if script else 1) / 100
    with _FONT_LOCK:
        font.set_size(100, 72)
        glyph = font.load_glyph(font.get_char_index(ord(letter)), LoadFlags.NO_HINTING)
        vertices, codes = font.get_path()
    advance = glyph.linearHoriAdvance / 65536
    vertices = np.add(np.reshape(vertices, (-1, 2)) * scale, (0, _RISE[script]))
    return Glyphs(vertices, np.asarray(codes, Path.code_type), advance * scale, ASCENT + DESCENT)


@cache
def _font(bold: bool, italic: bool) -> FT2Font:
    face = f"DejaVuSans-{'Bold' * bold}{'Oblique' * italic}".rstrip("-")
    return FT2Font(str(PurePath(get_data_path(), "fonts", "ttf", f"{face}.ttf")))
