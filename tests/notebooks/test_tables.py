"""The printed tables, against the closed forms and the shapes of the textbooks."""

import re
from functools import cache

import pytest
import sympy as sp

import beamlib as bl
from tests.notebooks.prose import Prose

CELLS = Prose("tables").cells

SECTIONS = {  # A, the centroid's height, I and S
    "Rectangle": "b*h, h/2, b*h**3/12, b*h**2/6",
    "Circle": "pi*d**2/4, d/2, pi*d**4/64, pi*d**3/32",
    "Tube": "pi*(r_2**2 - r_1**2), r_2, pi*(r_2**4 - r_1**4)/4, pi*(r_2**4 - r_1**4)/(4*r_2)",
    "Thin tube": "2*pi*r*t_w, r, pi*r**3*t_w, pi*r**2*t_w",
    "I-section": "b*h - (b - t_w)*h_1, h/2, (b*h**3 - (b - t_w)*h_1**3)/12, b*h**2/6 - (b-t_w)*h_1**3/6/h",
    "Box": "b*h - (b - 2*t_w)*h_1, h/2, (b*h**3 - (b - 2*t_w)*h_1**3)/12, b*h**2/6 - (b-2*t_w)*h_1**3/6/h",
    "Triangle": "b*h/2, h/3, b*h**3/36, b*h**2/24",
    "Semicircle": "pi*r**2/2, 4*r/(3*pi), (pi/8 - 8/(9*pi))*r**4, (pi/8 - 8/(9*pi))*r**3/(1 - 4/(3*pi))",
}
SHEARS = {  # Q, t and the peak stress
    "Rectangle": "b*h**2/8, b, 3*V/(2*A)",
    "Circle": "d**3/12, d, 4*V/(3*A)",
    "Tube": "2*(r_2**3 - r_1**3)/3, 2*(r_2 - r_1), 4*V/(3*A)*(r_2**2 + r_2*r_1 + r_1**2)/(r_2**2 + r_1**2)",
    "Thin tube": "2*r**2*t_w, 2*t_w, 2*V/A",
    "I-section": "b*(h**2 - h_1**2)/8 + t_w*h_1**2/8, t_w, V*Q/(I*t_w)",
    "Box": "b*(h**2 - h_1**2)/8 + t_w*h_1**2/4, 2*t_w, V*Q/(2*I*t_w)",
}
CANTILEVERS = {  # M, then EI times the slope, the deflection and the curve
    "1": "P*L, P*L**2/2, P*L**3/3, -P*x**2*(3*L - x)/6",
    "2": "P*a, P*a**2/2, P*a**2*(3*L - a)/6, -P*x**2*(3*a - x)/6",
    "3": "M_c, M_c*L, M_c*L**2/2, -M_c*x**2/2",
    "4": "w*L**2/2, w*L**3/6, w*L**4/8, -w*x**2*(6*L**2 - 4*L*x + x**2)/24",
    "5": "w*a**2/2, w*a**3/6, w*a**3*(4*L - a)/24, -w*x**2*(6*a**2 - 4*a*x + x**2)/24",
    "6": "w_0*L**2/6, w_0*L**3/24, w_0*L**4/30, -w_0*x**2*(10*L**3 - 10*L**2*x + 5*L*x**2 - x**3)/(120*L)",
}
SPANS = {  # M, then EI times the two slopes and the curve
    "7": "P*L/4, P*L**2/16, P*L**2/16, -P*x*(3*L**2 - 4*x**2)/48",
    "8": "P*a*b/L, P*a*b*(L + b)/(6*L), P*a*b*(L + a)/(6*L), -P*b*x*(L**2 - b**2 - x**2)/(6*L)",
    "9": "P*a, P*a*(L - a)/2, P*a*(L - a)/2, -P*x*(3*a*L - 3*a**2 - x**2)/6",
    "10": "w*L**2/8, w*L**3/24, w*L**3/24, -w*x*(L**3 - 2*L*x**2 + x**3)/24",
    "11": "w_0*L**2/9/sqrt(3), 7*w_0*L**3/360, w_0*L**3/45, -w_0*x*(7*L**4 - 10*L**2*x**2 + 3*x**4)/(360*L)",
    "12": "M_c, M_c*L/6, M_c*L/3, -M_c*x*(L**2 - x**2)/(6*L)",
}
SAGS = {  # EI times the deflection at midspan and the largest, and where that is
    "7": "P*L**3/48, P*L**3/48, L/2",
    "8": "P*b*(3*L**2 - 4*b**2)/48, P*b*(L**2 - b**2)**1.5/(9*sqrt(3)*L), sqrt((L**2 - b**2)/3)",
    "9": "P*a*(3*L**2 - 4*a**2)/24, P*a*(3*L**2 - 4*a**2)/24, L/2",
    "10": "5*w*L**4/384, 5*w*L**4/384, L/2",
    "11": "5*w_0*L**4/768, 0.006522*w_0*L**4, sqrt(1 - sqrt(8/15))*L",
    "12": "M_c*L**2/16, M_c*L**2/(9*sqrt(3)), L/sqrt(3)",
}
HELD = {  # both reactions, the wall's and the sagging moment, EI times the largest deflection, and its place
    "13": "5*w*L/8, 3*w*L/8, -w*L**2/8, 9*w*L**2/128, 0.005416*w*L**4, 0.5785*L",
    "14": "w*L/2, w*L/2, -w*L**2/12, w*L**2/24, w*L**4/384, L/2",
    "15": "P/2, P/2, -P*L/8, P*L/8, P*L**3/192, L/2",
}
NUMBERS = {"L": 3.7, "a": 2.3, "b": 1.4, "x": 0.6, "P": 5.3, "w": 1.9, "w_0": 2.9, "M_c": 4.1, "EI": 1}
NUMBERS |= {"h": 3.1, "h_1": 2.6, "t_w": 0.17, "d": 1.3, "r": 0.9, "r_1": 0.7, "r_2": 1.1}
NUMBERS |= {"V": 6.1, "A": 4.3, "Q": 7.9, "I": 8.3}


@cache
def computed():
    """The names that the notebook's code leaves behind."""
    names = {}
    for cell in CELLS:
        if cell.cell_type == "code":
            exec(cell.source, names)
    return names


def printed_rows():
    tables = (out["data"].get("text/markdown", "") for cell in CELLS for out in cell.get("outputs", []))
    rows = ([each.strip() for each in line.split("|")[1:-1]] for text in tables for line in text.splitlines())
    return {name: " ".join(values) for name, *values in rows}


@pytest.mark.parametrize(
    ("table", "expected"),
    {
        "sections": SECTIONS,
        "shears": SHEARS,
        "cantilever_rows": CANTILEVERS,
        "span_rows": SPANS,
        "sag_rows": SAGS,
        "held_rows": HELD,
    }.items(),
)
def test_each_formula_is_the_textbooks(table, expected):
    rows = {name.partition(".")[0]: cells for name, *cells in map(dict.values, computed()[table])}
    assert list(rows) == list(expected)
    for name, formulas in rows.items():
        found = [float(each.subs({s: NUMBERS[s.name] for s in each.free_symbols})) for each in formulas]
        textbook = [float(each) for each in sp.sympify(expected[name], dict(NUMBERS))]
        rounded = re.search(r"0\.\d{4}", expected[name])
        assert found == pytest.approx(textbook, rel=1e-4 if rounded else 1e-9), name


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("W16×45", "45 13.3 16.1 7.04 0.565 0.345 586 72.7 32.8"),
        ("W410×67", "0.657 8580 409 179 14.4 8.76 244 1190 13.7"),
        ("S8×23", "23 6.76 8 4.17 0.425 0.441 64.7 16.2 4.27"),
        ("C10×30", "30 8.81 10 3.03 0.436 0.673 103 20.7 3.93 0.649"),
        ("IPE 300", "0.4142 5381 300 150 10.7 7.1 83.56 557.1 6.036"),
        ("2×10", "38×235 1.5 9.25 13.88 98.93 21.39 3.372"),
    ],
)
def test_a_row_of_each_table_of_sizes(name, row):
    assert printed_rows()[name] == row


def test_the_shapes_in_the_text_are_as_it_says():
    assert bl.shape("W410x67").I.m_as("in^4") == pytest.approx(586)
    assert len(bl.shapes("W14")) > sum(name.startswith("W14×") for name in printed_rows())
    assert bl.shape("W14x90").name == "W14x90"
