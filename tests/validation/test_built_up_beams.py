"""Problem N1 of lesson 6."""

import beamlib as bl
from tests.validation.printed import agrees

BEAM = bl.Beam.simple("3.6 m", bl.UniformLoad("2 kN/m"))
TEE = bl.BuiltUp.stack(web=bl.Rectangle(b="30 mm", h="200 mm"), flange=bl.Rectangle(b="200 mm", h="30 mm"))
V = BEAM.shear.peak.value


def test_n1_stresses():
    agrees(BEAM.moment.peak, "3.240 kN*m")
    agrees(V, "3.600 kN")
    agrees(TEE.centroid, "157.5 mm")
    agrees(TEE.I, "60.125e6 mm^4")
    check = bl.check(BEAM, TEE, bl.Allowable(bending="10 MPa", shear="0.8 MPa"))
    agrees(check.values["bending"], "8.49 MPa")
    agrees(check.values["shear"], "0.743 MPa")
    assert check.ok


def test_n1_nails():
    joint = TEE.joint("flange")
    agrees(joint.Q, "345e3 mm^3")
    agrees(joint.Q / bl.quantity("6000 mm^2"), "57.5 mm")
    agrees(joint.shear_flow(V), "20.66 kN/m")
    agrees(joint.spacing(V, capacity="1.5 kN", lines=1), "72.6 mm")
    agrees(joint.spacing(V, capacity="1.5 kN", round_to="10 mm"), "70.0 mm")


def test_n1_lever_arm_measured_to_the_seam():
    q = bl.worked("q = V*A*y/I", V=V, A="6000 mm^2", y="15 mm", I=TEE.I)
    agrees(q, "5.4 kN/m")
    agrees(bl.worked("s = F/q", F="1.5 kN", q=q), "278 mm")
    agrees(TEE.joint("flange").fastened(V, capacity="1.5 kN", spacing="250 mm").ratio, "3.4")
