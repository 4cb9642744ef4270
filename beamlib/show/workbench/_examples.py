"""Problems to start from. The first is on show when the form opens."""

from beamlib.show.workbench._form import GIVEN, GREATEST, LIGHTEST, NAILS, SIZE, WHEEL, YES, Form, FormPart
from beamlib.show.workbench._section_list import TABLE


def _part(kind: str, **typed: str) -> FormPart:
    return FormPart(kind, typed)


def _form(*parts: FormPart, **typed: str) -> Form:
    return Form(typed, parts)


EXAMPLES = {
    "Check timber (SI)": _form(
        _part("Pin", at="0 m"),
        _part("Roller", at="3 m"),
        _part("Point load", P="2.4 kN", at="1 m"),
        _part("Point load", P="4.8 kN", at="2 m"),
        length="3 m",
        shape="Rectangle",
        b="100 mm",
        h="150 mm",
        bending="12 MPa",
        shear="0.9 MPa",
    ),
    "Size timber (SI)": _form(
        _part("Pin", at="0 m"),
        _part("Roller", at="3 m"),
        _part("Uniform load", w="12 kN/m"),
        length="4 m",
        task=SIZE,
        shape="Rectangle",
        find="b",
        h="3b",
        round_to="10 mm",
        bending="9 MPa",
        shear="0.6 MPa",
    ),
    "Two spans (SI)": _form(
        _part("Pin", at="0 m"),
        _part("Roller", at="6 m"),
        _part("Roller", at="10 m"),
        _part("Uniform load", w="18 kN/m"),
        length="10 m",
        shape=TABLE,
        name="IPE 300",
        bending="160 MPa",
        shear="90 MPa",
        deflection="L/360",
        material="steel",
        self_weight=YES,
    ),
    "Size a pole (US)": _form(
        _part("Fixed", at="0 ft"),
        _part("Point load", P="450 lb", at="6 ft"),
        length="6 ft",
        task=SIZE,
        shape="Circle",
        find="d",
        round_to="1/4 in",
        bending="1900 psi",
        shear="120 psi",
    ),
    "Pick steel (US)": _form(
        _part("Pin", at="0 ft"),
        _part("Roller", at="12 ft"),
        _part("Uniform load", w="1200 lb/ft"),
        _part("Point load", P="3000 lb", at="8 ft"),
        length="16 ft",
        task=LIGHTEST,
        among="S",
        bending="18 ksi",
        shear="11 ksi",
    ),
    "Space nails (SI)": _form(
        _part("Pin", at="0 m"),
        _part("Roller", at="3.6 m"),
        _part("Uniform load", w="2 kN/m"),
        length="3.6 m",
        shape="Built-up tee",
        bf="200 mm",
        tf="30 mm",
        hw="200 mm",
        tw="30 mm",
        bending="10 MPa",
        shear="0.8 MPa",
        fixing=NAILS,
        capacity="1.5 kN",
        spacing_step="10 mm",
    ),
    "Greatest wheel on a log (SI)": _form(
        _part("Pin", at="0 m"),
        _part("Roller", at="2.5 m"),
        _part("Uniform load", w="850 N/m"),
        _part(WHEEL, P="W"),
        length="2.5 m",
        task=GREATEST,
        shape="Circle",
        d="300 mm",
        bending="7 MPa",
        shear="0.75 MPa",
    ),
    "Two materials (US)": _form(
        task=GIVEN,
        M="60 kip in",
        shape="Wood on a plate",
        b="4 in",
        h="6 in",
        bp="4 in",
        tp="1/2 in",
        E="1500 ksi",
        E_2="30000 ksi",
    ),
    "Empty": _form(),
}
