"""The JavaScript and CSS in js/, as a widget or a web page needs them."""

import re
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent / "js"
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./(\w+)\.js";\n', re.MULTILINE)


@cache
def module(name: str) -> str:
    """The file `name`.js, after the files that it imports.

    anywidget hands the browser one text, which has no folder to import from. So the files are joined, which
    asks two things of them: no import is renamed with `as`, and no two use one name at their top level.
    """
    return "\n".join(_IMPORT.sub("", _source(each)) for each in _in_order(name))


def widget_modules() -> list[str]:
    """The names of the files that draw a whole widget."""
    return sorted(path.stem for path in FOLDER.glob("*.js") if "\nexport default " in _source(path.stem))


@cache
def style_sheet() -> str:
    """Every CSS file, the shared one first."""
    paths = sorted(FOLDER.glob("*.css"), key=lambda path: (path.stem != "base", path.stem))
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


def _in_order(name: str) -> list[str]:
    needed = [each for imported in _IMPORT.findall(_source(name)) for each in _in_order(imported)]
    return list(dict.fromkeys([*needed, name]))


def _source(name: str) -> str:
    return (FOLDER / f"{name}.js").read_text(encoding="utf-8")
