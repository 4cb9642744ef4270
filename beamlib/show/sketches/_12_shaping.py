"""Sketches for shaping a beam to its moment."""

from beamlib.show.sketches._symbol_key import symbol_key

__all__ = ["symbol_key"]
