"""A class from roster to gradebook: what `beamlib assign` and `beamlib grade` do."""
