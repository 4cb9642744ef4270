"""Runs in a lesson's kernel after its last cell, and moves every control as the browser would."""

from itertools import product

from ipywidgets import Dropdown

from beamlib.show.widgets._dashboard import on_show


def report():
    """The number of explorations on show, and what is wrong with them."""
    faults = [
        f"exploration {number}: {fault}"
        for number, dashboard in enumerate(on_show, start=1)
        for fault in _faults(dashboard)
    ]
    return {"explorations": len(on_show), "faults": faults}


def _faults(dashboard):
    controls = dashboard.controls
    start = {name: control.index for name, control in controls.items()}
    first = repr(dashboard.exploration), dashboard.readout.value

    def picture(**moved):
        for name, index in (start | moved).items():
            controls[name].index = index
        return bytes(dashboard.image.value)

    try:
        for name, control in controls.items():
            stops = range(len(control.options)) if isinstance(control, Dropdown) else _ends(control)
            for stop in sorted(set(stops) - {start[name]}):
                # The end comes first: it may widen the axes, which alone would change the picture.
                if picture(**{name: stop}) == picture():
                    yield f"{name} = {control.options[stop][0]} leaves the picture as it was"
        for corner in product(*map(_ends, controls.values())):
            picture(**dict(zip(controls, corner, strict=True)))
        picture()
    except Exception as error:
        settings = ", ".join(f"{name} = {control.label}" for name, control in controls.items())
        yield f"{settings} raises {error!r}"
    else:
        if (repr(dashboard.exploration), dashboard.readout.value) != first:
            yield f"no longer gives {first[0]!r}: a later cell has changed a name that its function uses"


def _ends(control):
    return 0, len(control.options) - 1
