"""The working behind each kind of result. Importing a module registers its steps."""

from beamlib.show._steps import beam, check, joint, section, shaft, sizing

__all__ = ["beam", "check", "joint", "section", "shaft", "sizing"]
