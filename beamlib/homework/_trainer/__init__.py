"""The diagram trainer: the student draws V and M, and is told which rule of statics each mistake breaks."""

from beamlib.homework._trainer._diagram_task import diagrams

__all__ = ["diagrams"]
