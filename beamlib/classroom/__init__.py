"""A class from roster to gradebook: what `beamlib assign` and `beamlib grade` do."""

from beamlib.classroom._commands import add_commands

__all__ = ["add_commands"]
