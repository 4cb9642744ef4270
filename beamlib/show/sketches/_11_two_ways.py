"""Sketches for bending about two axes."""

__all__: list[str] = []
