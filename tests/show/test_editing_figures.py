"""What `.plot()` returns can be resized, relabelled, added to and saved, as any matplotlib Figure can."""

import pickle
from io import BytesIO
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.colors import to_rgb
from pytest import approx

import beamlib as bl
from beamlib.show.canvas import MOMENT, TIMBER, tint
from tests.show.legibility import problems
from tests.show.scenes import decoded, hill

pytestmark = pytest.mark.filterwarnings("error")

BEAM = bl.Beam.simple("6 m", bl.UniformLoad("4 kN/m"))  # M is a parabola that peaks at 18 kN·m
SIZES = [(12, 8), (4, 3), (5, 9), (14, 3)]
RED = "#ff0000"


def saved(figure, **options):
    file = BytesIO()
    figure.savefig(file, **{"dpi": 80} | options)
    return decoded(file.getvalue())


def painted(image, colour):
    return (abs(image[..., :3] - 255 * np.array(to_rgb(colour))) < 3).all(axis=2)


def crowding(figure):
    return [fault for fault in problems(figure) if "smaller than" not in fault]


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("box", [None, "tight"])
def test_the_whole_curve_is_saved_at_any_size(size, box):
    figure = BEAM.plot()
    figure.set_size_inches(size)
    image = saved(figure, dpi=120, bbox_inches=box)
    width, height = np.ptp(figure.axes[2].transData.transform([(0, 0), (6, 18)]), axis=0) * 120 / figure.dpi
    shaded = painted(image, tint(MOMENT)).sum()
    assert shaded == approx(2 / 3 * width * height, rel=0.2)  # less the outline
    assert width > 0.75 * 120 * size[0]
    assert crowding(figure) == []


@pytest.mark.parametrize("size", SIZES)
def test_a_circle_stays_round(size):
    figure = hill().plot()
    figure.set_size_inches(size)
    rows, columns = np.nonzero(painted(saved(figure), TIMBER))
    assert np.ptp(rows) == approx(np.ptp(columns), abs=2)


def test_going_back_to_the_first_size_gives_the_first_picture():
    figure = BEAM.plot()
    first, size = saved(figure), figure.get_size_inches()
    figure.set_size_inches(3, 7)
    saved(figure, bbox_inches="tight")
    figure.set_size_inches(size)
    assert (abs(saved(figure) - first).max(axis=2) > 2).sum() < 20  # a tick may snap to the next pixel


def test_a_vector_file_clips_nothing_that_a_picture_shows():
    figure = BEAM.plot()
    figure.set_size_inches(12, 8)
    file = BytesIO()
    figure.savefig(file, format="svg")
    rectangles = ElementTree.fromstring(file.getvalue()).findall(".//{*}clipPath/{*}rect")
    narrowest = min(float(rectangle.get("width")) for rectangle in rectangles)
    assert narrowest >= 72 * 12 * figure.axes[2].get_position().width


@pytest.mark.parametrize("panel", [0, 1, 2])
@pytest.mark.parametrize("name", ["xlabel", "ylabel", "title"])
def test_any_panel_takes_a_new_label(panel, name):
    figure = BEAM.plot()
    getattr(figure.axes[panel], f"set_{name}")("New $x$", color=RED, fontsize=15)
    assert painted(saved(figure), RED).any()
    assert getattr(figure.axes[panel], f"get_{name}")() == "New $x$"
    assert crowding(figure) == []


def test_a_new_axis_label_takes_the_place_of_the_old_one():
    figure = BEAM.plot()
    axes = figure.axes[2]
    assert axes.get_xlabel() == "*x* (m)"
    below = slice(-round(0.04 * len(saved(figure))), None)
    assert saved(figure)[below].min() < 100
    axes.set_xlabel("")
    assert saved(figure)[below].min() == 255


def test_a_label_takes_new_words_colour_and_size():
    figure = hill().plot()
    (label,) = figure.axes[1].texts
    width = label.get_window_extent().width
    label.set_color(RED)
    red = painted(saved(figure, dpi=150), RED).sum()
    label.set_fontsize(2 * label.get_fontsize())
    assert painted(saved(figure, dpi=150), RED).sum() > 3 * red > 0
    assert label.get_window_extent().width == approx(2 * width, rel=0.05)  # so its markup is still read
    label.set_text("")
    assert not painted(saved(figure), RED).any()


def test_new_words_are_not_read_as_markup():
    figure = hill().plot()
    (label,) = figure.axes[1].texts
    label.set_text("P*L*2/load_case")
    plain = figure.text(0, 0, label.get_text(), fontproperties=label.get_fontproperties())
    assert label.get_window_extent().width == approx(plain.get_window_extent().width)


def test_new_limits_move_every_diagram_and_renumber_the_axis():
    figure = BEAM.plot()
    figure.axes[2].set_xlim(0, 2)
    image = saved(figure)
    assert [axes.get_xlim() for axes in figure.axes] == [(0, 2)] * 3
    assert [tick.get_text() for tick in figure.axes[2].get_xticklabels()] == ["0", "0.5", "1", "1.5", "2"]
    beyond = round(figure.axes[2].get_position().x1 * image.shape[1]) + 8
    assert image[:, beyond:].min() == 255  # the far support and the peak's label have gone


def test_a_heading_gets_room_of_its_own():
    figure = BEAM.plot()
    figure.suptitle("Problem 3\nA floor beam")
    figure.tight_layout()
    assert figure.texts[0].get_window_extent().y0 > figure.axes[0].bbox.y1
    assert crowding(figure) == []


def test_an_added_curve_is_in_view_and_in_the_legend():
    figure = BEAM.plot()
    axes = figure.gca()
    low, _ = axes.get_ylim()
    axes.plot([0, 6], [40, 40], color=RED, linewidth=3, label="capacity")
    legend = axes.legend(loc="lower center")
    assert painted(saved(figure), RED).sum(axis=1).max() > 400
    assert axes.get_ylim()[0] == low and axes.get_ylim()[1] > 40 and axes.get_xlim() == (0, 6)
    assert [text.get_text() for text in legend.texts] == ["capacity"]


def test_a_pickled_figure_is_the_same_and_can_still_be_resized():
    figure = BEAM.plot()
    figure.axes[1].set_title("Shear")
    copies = [figure, pickle.loads(pickle.dumps(figure))]
    for each in copies:
        each.set_size_inches(6, 6)
    assert (saved(copies[0]) == saved(copies[1])).all()


def test_a_panel_may_be_moved_or_removed():
    figure = BEAM.plot()
    figure.axes[2].set_position((0.2, 0.1, 0.5, 0.2))
    figure.set_size_inches(9, 9)
    saved(figure)
    assert figure.axes[2].get_position().bounds == approx((0.2, 0.1, 0.5, 0.2))
    figure.axes[2].remove()
    assert not painted(saved(figure), tint(MOMENT)).any()
