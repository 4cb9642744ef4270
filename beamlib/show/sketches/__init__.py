"""The drawings that the lessons use, so that no lesson holds plotting code."""

from importlib import import_module
from pathlib import Path
from typing import Any

from beamlib.show.sketches._chart import chart

__all__ = ["chart"]


def __getattr__(name: str) -> Any:
    for path in sorted(Path(__file__).parent.glob("_[a-z]*.py")):
        if not name.startswith("_") and f"\ndef {name}(" in path.read_text(encoding="utf-8"):
            return getattr(import_module(f"{__name__}.{path.stem}"), name)
    raise AttributeError(f"There is no sketch called {name!r}")
