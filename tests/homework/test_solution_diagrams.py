"""A solution's diagrams agree with its working, which comes from formulas and not from the solver."""

import pytest

from beamlib import homework
from beamlib.homework._drawings import solved_beams

# For each problem, the step of its working that holds the peak of a diagram.
PEAKS = {
    "point-and-uniform": {"moment": "M"},
    "two-axle-cart": {"moment": "M", "shear": "V"},
    "floor-joist": {"moment": "M"},
    "overhanging-timber": {"moment": "M", "shear": "V"},
    "lightest-w-shape": {"moment": "M", "shear": "V"},
    "scaffold-plank": {"moment": "M_allow"},
    "hoist-beam": {"moment": "M"},
    "lintel-check": {"moment": "M"},
    "lightest-s-shape": {"moment": "M", "shear": "V"},
    "girder-web-plate": {"shear": "V"},
    "nailed-tee": {"shear": "V"},
    "stepped-nailing": {"shear": "V"},
    "propped-cantilever": {"moment": "M_A"},
}


@pytest.mark.parametrize("name", PEAKS)
def test_the_diagrams_peak_where_the_working_says(name):
    problem = homework.problem(name, student="s1234")
    _, beam = problem._solution_pages()
    for diagram, step in PEAKS[name].items():
        peak = getattr(beam, diagram).peak.value.m_as("N*m" if diagram == "moment" else "N")
        assert abs(peak) == pytest.approx(abs(problem._numbers[step]))


@pytest.mark.parametrize("name", homework.names())
def test_every_beam_in_a_figure_can_be_solved(name):
    problem = homework.problem(name)
    assert all(beam.moment.peak.value.magnitude for beam in solved_beams(problem._template, problem._numbers))
