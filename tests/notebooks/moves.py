"""Runs in a lesson's kernel after its last cell, and moves every control as the browser would."""

from itertools import product

from beamlib.show.widgets._dashboard import Dashboard
from beamlib.show.widgets._live import on_show


def report():
    """The number of explorations on show, and what is wrong with them."""
    dashboards = [each for each in on_show if isinstance(each, Dashboard)]
    faults = [
        f"exploration {number}: {fault}"
        for number, dashboard in enumerate(dashboards, start=1)
        for fault in _faults(dashboard)
    ]
    return {"explorations": len(dashboards), "faults": faults}


def _faults(dashboard):
    controls = {control["name"]: control for control in dashboard.question["controls"]}
    start = dashboard.state["places"]
    first = repr(dashboard.exploration), dashboard.state["frame"]["readout"]

    def picture(**moved):
        dashboard.receive({"action": "move", "places": start | moved})
        return dashboard.state["frame"]["picture"]

    try:
        for name, control in controls.items():
            stops = _ends(control) if control["slides"] else range(len(control["stops"]))
            for stop in sorted(set(stops) - {start[name]}):
                # The end comes first: it may widen the axes, which alone would change the picture.
                if picture(**{name: stop}) == picture():
                    yield f"{name} = {control['stops'][stop]} leaves the picture as it was"
        for corner in product(*map(_ends, controls.values())):
            picture(**dict(zip(controls, corner, strict=True)))
        picture()
    except Exception as error:
        settings = ", ".join(f"{name} = {words}" for name, words in dashboard.state["values"].items())
        yield f"{settings} raises {error!r}"
    else:
        if (repr(dashboard.exploration), dashboard.state["frame"]["readout"]) != first:
            yield f"no longer gives {first[0]!r}: a later cell has changed a name that its function uses"


def _ends(control):
    return 0, len(control["stops"]) - 1
