"""`python -m beamlib` is the `beamlib` command."""

from beamlib.course import main

if __name__ == "__main__":
    raise SystemExit(main())
