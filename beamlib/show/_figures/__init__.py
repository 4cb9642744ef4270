"""The picture of each kind of result. Importing a module registers its pictures."""

from beamlib.show._figures import beam, check, joint, section, shaft, sizing, stress

__all__ = ["beam", "check", "joint", "section", "shaft", "sizing", "stress"]
