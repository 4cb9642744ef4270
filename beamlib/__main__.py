"""`python -m beamlib` is the `beamlib` command."""

from beamlib.course._cli import main

if __name__ == "__main__":
    raise SystemExit(main())
