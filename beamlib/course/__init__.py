"""The `beamlib` command, and what it does with the lessons: open, refresh and export them."""

from beamlib.course._cli import main

__all__ = ["main"]
