"""Choose the piece: which area belongs in Q, for a seam or a cut in any section."""

from beamlib.homework._piece._piece_task import piece

__all__ = ["piece"]
