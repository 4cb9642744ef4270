"""The `beamlib` command, and what it does with the lessons: open, refresh and export them."""
