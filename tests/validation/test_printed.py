"""The comparison that the other validation tests rely on."""

import pytest

from tests.validation.printed import agrees


def test_a_slip_in_the_last_figure_is_caught():
    agrees("10666.7 N*m", "10.67 kN*m")
    for printed in ("10.66 kN*m", "10.68 kN*m", "10.670 kN*m", "-10.67 kN*m"):
        with pytest.raises(AssertionError):
            agrees("10666.7 N*m", printed)
