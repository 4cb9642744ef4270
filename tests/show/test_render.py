"""A scene becomes a Figure that is true to its data, legible, and the same every time."""

import copy
import re
import subprocess
import sys
from base64 import b64decode
from io import BytesIO

import numpy as np
import pytest
from matplotlib import style
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from beamlib.show.canvas import _style
from beamlib.show.canvas._render import pixels
from beamlib.show.canvas._scene import (
    Arrow,
    Arrows,
    At,
    Dimension,
    Dots,
    Fill,
    Line,
    Panel,
    Scene,
    Text,
    rect,
    sketch,
    stacked,
)
from beamlib.show.canvas._type import as_html, literal
from tests.show.legibility import problems
from tests.show.scenes import decoded, hill

BLACK = "#000000"


def ink(scene):
    """The (left, bottom, right, top) of everything dark, in CSS pixels from the lower left."""
    rows, columns = np.nonzero(pixels(scene.plot())[::-1, :, 0] < 128)
    return np.array([columns.min(), rows.min(), columns.max() + 1, rows.max() + 1]) / _style.DENSITY


def alone(marks, **options):
    return Scene([Panel(marks, (100, 20, 400, 200), **options)], 300, "")


def test_a_figure_shows_itself_as_an_opaque_png_with_its_words():
    figure = hill().plot()
    data, metadata = figure._repr_mimebundle_()
    image = decoded(b64decode(data["image/png"]))
    assert isinstance(figure, Figure)
    assert data["text/plain"] == repr(figure) == "peak 50"
    assert metadata == {"image/png": {"width": 760, "height": 300, "alt": "A hill"}}
    assert image.shape == (450, 1140, 4)
    assert (image[..., 3] == 255).all() and (image[0, 0] == 255).all()
    assert np.abs(image - pixels(figure)).max() <= 12
    assert len(data["image/png"]) < 40_000


def test_the_bytes_do_not_depend_on_the_run_or_the_users_style():
    first = hill()._repr_mimebundle_()
    with style.context(["dark_background", "ggplot", {"font.size": 30, "figure.autolayout": True}]):
        assert hill()._repr_mimebundle_() == first


def test_drawing_needs_no_pyplot_and_changes_no_setting():
    code = """
import sys, matplotlib
before = list(dict.items(matplotlib.rcParams))
from beamlib.show.canvas._scene import Text, sketch
sketch([Text((50, 50), "x")], 100, "")._repr_mimebundle_()
assert list(dict.items(matplotlib.rcParams)) == before and "matplotlib.pyplot" not in sys.modules
"""
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize(("form", "start"), [("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")])
def test_a_figure_saves_like_any_other(form, start):
    file = BytesIO()
    hill().plot().savefig(file, format=form, bbox_inches="tight")
    assert file.getvalue().startswith(start)


def test_a_figure_can_be_changed_or_copied_before_anything_else_touches_it():
    figure = hill().plot()
    figure.set_label("mine")
    assert figure.get_label() == "mine"
    assert len(copy.copy(hill().plot()).axes) == 3
    assert not hasattr(figure, "no_such_thing")


def test_marks_land_where_their_coordinates_say():
    scene = alone([Fill(rect(2, 0, 3, 10), BLACK)], xlim=(0, 10), ylim=(-10, 10))
    assert ink(scene) == pytest.approx([180, 180, 300, 280], abs=0.7)


def test_marks_stay_true_to_the_axes_when_the_limits_are_changed():
    figure = alone([Fill(rect(0, 0, 5, 10), BLACK)], xlim=(0, 10), ylim=(0, 10)).plot()
    wide = (pixels(figure)[..., 0] < 128).sum()
    figure.axes[0].set_xlim(0, 20)
    assert (pixels(figure)[..., 0] < 128).sum() == wide / 2


def test_automatic_limits_leave_the_pad():
    scene = alone([Fill(rect(3, -7, 1e3, 1e-3), BLACK)], pad=(30, 10))
    assert ink(scene) == pytest.approx([130, 90, 470, 270], abs=0.7)


def test_an_equal_panel_is_to_scale():
    left, bottom, right, top = ink(alone([Fill(rect(0, 0, 50, 100), BLACK)], equal=True))
    assert (right - left, top - bottom) == pytest.approx((80, 160), abs=1)


def test_a_pinned_symbol_keeps_its_size():
    for size in (1, 1000):
        marks = [At((0, 0), [Fill(rect(0, 0, 20, 10), BLACK)])]
        scene = alone(marks, xlim=(-size, size), ylim=(-size, size))
        assert ink(scene) == pytest.approx([300, 180, 320, 190], abs=0.7)


def test_shared_limits_cover_every_panel_that_shares_them():
    first = Panel([Line([(0, 0), (4, 1)])], (80, 10, 400, 80))
    second = Panel([Line([(2, 0), (9, 1)])], (80, 110, 400, 80), share_x=0)
    scene = Scene([first, second], 200, "")
    figure = stacked([hill(), scene]).plot()
    assert [axes.get_xlim() for axes in figure.axes[3:]] == [(0, 9), (0, 9)]


@pytest.mark.parametrize("turn", [1, -1])
def test_a_hole_is_empty_whichever_way_it_winds(turn):
    ring = Fill(rect(0, 0, 100, 100), BLACK, holes=[rect(20, 20, 60, 60)[::turn]])
    dark = (pixels(sketch([ring], 100, "").plot())[..., 0] < 128).sum()
    assert dark == (100**2 - 60**2) * _style.DENSITY**2


def test_an_arrow_ends_at_its_tip():
    left, _, right, _ = ink(sketch([Arrow([(10, 50), (200, 50)], BLACK)], 100, ""))
    assert (left, right) == pytest.approx((10, 200), abs=1.5)


def test_marks_of_no_size_draw_nothing():
    here = (5, 5)
    marks = [Arrow([here, here]), Arrows([here], [here]), Arrows([], []), Dimension(here, here, "0")]
    marks += [Line([]), Fill([], BLACK), Dots([]), Text(here, "")]
    assert (pixels(alone(marks).plot()) == 255).all()


def test_a_flat_curve_and_an_empty_panel_still_have_limits():
    assert alone([Line([(0, 0), (1, 0)])], ylabel="V").plot().axes[0].get_ylim() == (-1, 1)
    assert alone([], xlabel="x").plot().axes[0].get_xlim() == (-1, 1)


def test_every_tick_says_its_own_value():
    for low, high in [(0, 10), (-3e-5, 2e-5), (0, 4.4e7), (1000.001, 1000.004), (-25000, 0)]:
        axis = alone([], ylim=(low, high), ylabel="").plot().axes[0].yaxis
        written = [float(text.get_text().replace("−", "-")) for text in axis.get_ticklabels()]
        assert len(written) >= 2
        assert written == pytest.approx(axis.get_ticklocs(), abs=1e-6 * (high - low), rel=0)


def test_a_busy_scene_is_legible():
    assert problems(hill()) == []


@pytest.mark.parametrize(
    ("marks", "fault"),
    [
        ([Text((50, 50), "one"), Text((55, 55), "two")], "'one' overlaps 'two'"),
        ([Text((755, 50), "far right")], "cut off"),
        ([Text((50, 50), "梁")], "glyphs"),
        ([Text((50, 50), "tiny", size=9)], "smaller"),
    ],
)
def test_illegible_text_is_reported(marks, fault):
    (problem,) = problems(sketch(marks, 100, ""))
    assert fault in problem


@pytest.mark.parametrize("at", [(0, 0), (380, 100), (760, 200)])
def test_movable_labels_keep_clear_of_each_other_and_the_edge(at):
    labels = [Text(at, f"τ_max = {i} MPa", side="above", movable=True) for i in range(4)]
    assert problems(sketch(labels, 200, "")) == []


def test_a_movable_label_steps_off_a_line():
    marks = [Line([(100, 0), (100, 100)]), Text((100, 50), "peak", side="above", movable=True)]
    (label,) = sketch(marks, 100, "").plot().axes[0].texts
    assert not label.get_window_extent().containsx(100 * _style.DENSITY)


def test_a_hyphen_before_a_number_is_set_as_a_minus():
    assert as_html("-3 kN, (-2 m), v = -1; I-joist, 2-4") == "−3 kN, (−2 m), v = −1; I-joist, 2-4"


def test_markup():
    html = re.sub(
        r'<span style="vertical-align:(\w+)[^>]*>(.*?)</span>',
        r"\1(\2)",
        as_html("*M*_max < τ_{web, min} x^2"),
    )
    assert html == "<i>M</i>sub(max) &lt; τsub(web, min) xsuper(2)"
    assert as_html(literal("top_flange kN*m^2")) == "top_flange kN*m^2"


@pytest.mark.parametrize(
    "name", ["INK", "MUTED", "LOAD", "REACTION", "SHEAR", "MOMENT", "DEFLECTION", "OK", "OVER"]
)
def test_text_colours_meet_the_wcag_contrast_of_four_and_a_half(name):
    rgb = np.array(to_rgb(getattr(_style, name)))
    linear = np.where(rgb <= 0.04045, rgb / 12.92, ((rgb + 0.055) / 1.055) ** 2.4)
    assert 1.05 / (linear @ [0.2126, 0.7152, 0.0722] + 0.05) >= 4.5
