"""The steel tables: names, textbook values, and every row against its own dimensions."""

import csv
import math
from importlib.resources import files

import pytest
from pytest import approx

import beamlib as bl

COUNTS = {"W": 283, "S": 28, "C": 32, "IPE": 18, "HEA": 24, "HEB": 24}


@pytest.mark.parametrize(("series", "count"), COUNTS.items())
def test_a_series_is_complete_and_lightest_first(series, count):
    for metric in (False, True):
        shapes = bl.shapes(series, metric=metric)
        weights = [shape.weight.m_as("N/m") for shape in shapes]
        assert (len({shape.name for shape in shapes}), weights) == (count, sorted(weights))
        assert all(bl.shape(shape.name) is shape for shape in shapes)


@pytest.mark.parametrize("series", ["W", "S", "C"])
def test_every_american_row_agrees_with_its_dimensions(series):
    """The table has three figures, and its fillets add a few per cent to three plain plates."""
    for shape, twin in zip(bl.shapes(series), bl.shapes(series, metric=True), strict=True):
        b, h, tw, tf = (size.m_as("in") for size in (shape.b, shape.h, shape.tw, shape.tf))
        A, I, weight = shape.area.m_as("in^2"), shape.I.m_as("in^4"), shape.weight.m_as("lb/ft")
        assert 0.988 < I / ((b * h**3 - (b - tw) * (h - 2 * tf) ** 3) / 12) < 1.045, shape
        assert 0.988 < A / (b * h - (b - tw) * (h - 2 * tf)) < 1.035, shape
        assert shape.S.m_as("in^3") == approx(2 * I / h, rel=0.009), shape
        assert weight == approx(float(shape.name.split("x")[1])), shape
        assert weight == approx(490 * A / 144, rel=0.06 if shape.name == "C3x3.5" else 0.02), shape
        assert float(twin.name.split("x")[1]) == approx(1.488 * weight, rel=0.045), twin
        assert twin.I.m_as("in^4") == approx(I), twin
        # The flanges of an S or a C thin towards their tips, so they have less Iy than plain plates.
        low, high = (0.98, 1.02) if series == "W" else (0.75, 0.9)
        assert low < shape.Iy.m_as("in^4") / shape.plates.Iy.m_as("in^4") < high, shape
        across = [each.turned("90 deg").centroid.m_as("in") for each in (shape, shape.plates)]
        assert 0.85 < across[0] / across[1] < 1 if series == "C" else across[0] == approx(b / 2), shape


def test_every_european_row_agrees_with_its_dimensions_and_fillets():
    text = (files("beamlib.sections") / "tables" / "european.csv").read_text(encoding="utf-8")
    for row in csv.DictReader(text.splitlines()):
        shape, r = bl.shape(row["name"]), float(row["r"])
        b, h, tw, tf = (size.m_as("mm") for size in (shape.b, shape.h, shape.tw, shape.tf))
        fillets, h1 = (4 - math.pi) * r**2, h - 2 * tf
        A = b * h - (b - tw) * h1 + fillets
        I = (b * h**3 - (b - tw) * h1**3) / 12 + 0.03 * r**4 + fillets * (h1 / 2 - 0.2234 * r) ** 2
        found = [
            shape.area.m_as("mm^2"),
            shape.I.m_as("mm^4"),
            shape.S.m_as("mm^3"),
            shape.weight.m_as("N/m"),
        ]
        assert found == approx([A, I, 2 * I / h, A * 7850e-6 * 9.80665], rel=1e-3), shape
        Iy = (2 * tf * b**3 + h1 * tw**3) / 12 + 0.03 * r**4 + fillets * (tw / 2 + 0.2234 * r) ** 2
        assert shape.Iy.m_as("mm^4") == approx(Iy, rel=2e-3), shape
        # RolledShape's docstring says how much of Q the plates leave out.
        Q = shape.Q().m_as("mm^3")
        assert 0.94 < Q / (Q + fillets / 2 * (h1 / 2 - 0.2234 * r)) < 0.98, shape


def test_shear_uses_the_tabulated_inertia_with_the_plates_first_moment():
    assert bl.shape("W16x45").shear_stress("35 kip").peak.value.m_as("ksi") == approx(7.02, abs=0.005)
    assert bl.shape("S8x23").web_shear("10000 lb").max.m_as("psi") == approx(3340, abs=0.5)
    assert 8500 / bl.shape("W10x12").web_shear("6.5 lb").max.m_as("psi") == approx(2180, abs=5)


def test_bending_uses_the_tabulated_modulus():
    sigma = bl.shape("W16x45").bending_stress("140 kip*ft")
    assert [sigma.max.value.m_as("ksi"), sigma.min.value.m_as("ksi")] == approx([1680 / 72.7, -1680 / 72.7])


def test_plates_leave_the_table_behind():
    assert bl.shape("W8x28").plates.I.m_as("in^4") == approx((6.54 * 8.06**3 - 6.255 * 7.13**3) / 12)
    assert type(bl.shape("C10x20").plates) is bl.Channel


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("W 8 × 28", "W8x28"),
        ("w8x28", "W8x28"),
        ("W8X28.0", "W8x28"),
        ("W\u00a08*28", "W8x28"),
        ("W200x41.7", "W200x41.7"),
        ("W200x41,7", "W200x41.7"),
        ("W310x39", "W310x38.7"),
        ("W200x22", "W200x22.5"),
        ("W310x21.0", "W310x21"),
        ("S8x18.4", "S8x18.4"),
        ("ipe300", "IPE 300"),
        ("IPE-300", "IPE 300"),
        ("HE 200 A", "HEA 200"),
        ("HE200B", "HEB 200"),
    ],
)
def test_names(typed, name):
    assert bl.shape(typed).name == name


def test_the_name_decides_the_units():
    assert [str(bl.shape(name).I) for name in ("W8x28", "W200x41.7")] == ["98 in⁴", "40.79 × 10⁶ mm⁴"]
    assert [shape.name for shape in bl.shapes("W100")] == ["W100x19.3"]


@pytest.mark.parametrize(
    ("ask", "name", "message"),
    [
        (bl.shape, "W8x27", "nearest are .*W8x24, W8x28"),
        (bl.shape, "W200x43", "W200x41.7"),
        (bl.shape, "W9x28", "W10x26"),
        (bl.shape, "IPE 310", "IPE 300, IPE 330"),
        (bl.shape, "W8", "nearest are W8x"),
        (bl.shape, "W0x0", "no W0x0"),
        (bl.shape, "L4x4x1/2", "W, S, C, IPE, HEA and HEB"),
        (bl.shape, 28, "Cannot read 28"),
        (bl.shapes, "W8x28", "use bl.shape"),
        (bl.shapes, "W9", "8, 10, 12"),
        (bl.shapes, None, "Cannot read None"),
    ],
)
def test_refusals(ask, name, message):
    with pytest.raises(bl.InputError, match=message):
        ask(name)
