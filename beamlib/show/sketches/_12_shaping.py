"""Sketches for shaping a beam to its moment."""

__all__: list[str] = []
