"""Figures, worked steps and sliders."""
