"""Sketches for beams of several materials."""

__all__: list[str] = []
