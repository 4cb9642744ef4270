"""Sliders without a browser: what the function is given, what is shown, and what is left behind."""

import gc
import importlib
import re
import sys
import weakref
import zlib
from base64 import b64decode
from types import SimpleNamespace

import numpy as np
import pytest
from ipywidgets import Widget
from matplotlib.figure import Figure

import beamlib as bl
from beamlib.show.canvas import _painter
from beamlib.show.canvas._frames import lay_out
from beamlib.show.canvas._limits import Limits
from beamlib.show.canvas._render import pixels
from beamlib.show.canvas._scene import Line, Panel, Scene, Text, sketch
from beamlib.show.widgets import _live
from tests.benchmarks.bench_sliders import RESULTS
from tests.show.hands import closing_widgets, in_cell, send  # noqa: F401
from tests.show.scenes import decoded, hill

pytestmark = pytest.mark.usefixtures("closing_widgets")


def hills(function=hill):
    return bl.explore(function, peak=bl.Slider(0, 200, value=50, step=1))


def shown(live):
    live._repr_mimebundle_()
    return _live.on_show[-1]


def move(dashboard, **places):
    send(dashboard, "move", places=places)


def readout(dashboard):
    return dashboard.state["frame"]["readout"]


def given(control):
    """An exploration of one control, and the list of values that its function has received."""
    seen = []

    def note(a):
        seen.append(a)
        return sketch([], 20, "")

    return bl.explore(note, a=control), seen


def same_picture(png, figure):
    return np.abs(decoded(png) - pixels(figure)).max() <= 2


def limits_through(*scenes, panel=1):
    limits = Limits()
    return [lay_out(scene, limits)[panel].frame for scene in scenes]


def test_a_live_frame_is_the_fresh_drawing():
    live = hills()
    assert same_picture(live.png, hill(50).plot())
    live.set(peak=20)
    assert not same_picture(live.png, hill(50).plot())
    live.set(peak=50)
    assert same_picture(live.png, hill(50).plot())


@pytest.mark.parametrize("kind", RESULTS)
def test_every_kind_of_result_follows_its_slider(kind):
    live = bl.explore(RESULTS[kind], k=bl.Slider(0.0, 1.0, value=0.5))
    start = live.png
    assert same_picture(start, live.result.plot())
    assert re.search(r"\d", re.sub("<.*?>", "", readout(shown(live))))
    live.set(k=1)
    assert live.png != start


def test_a_height_in_pixels_is_never_held():
    def strip(low):
        return Scene([Panel([], (0, 0, 300, 100), xlim=(0, 6), ylim=(low, low + 100))], 100, "")

    assert limits_through(strip(-50), strip(-20), panel=0)[1].y.limits == (-20, 80)


def test_a_frame_after_widening_is_the_fresh_drawing_too():
    def chart(top):
        panel = Panel(
            [Line([(0, 0), (top, top)])], (80, 10, 300, 100), xlabel="x", ylabel="V", grid=True, hold=False
        )
        return Scene([panel], 160, "")

    live = bl.explore(chart, top=bl.Slider(1, 5000, value=5))
    for top in (3000, 7):
        live.set(top=top)
        assert same_picture(live.png, chart(top).plot())


def test_the_standard_zlib_gives_the_same_picture(monkeypatch):
    monkeypatch.setattr(_painter, "zlib", zlib)
    assert same_picture(hills().png, hill().plot())


def test_one_output_holds_the_widgets_the_picture_and_the_numbers():
    live = hills()
    live.set(peak=70)
    data, metadata = live._repr_mimebundle_()
    assert data.keys() == {"application/vnd.jupyter.widget-view+json", "image/png", "text/plain"}
    assert data["text/plain"] == "peak = 70\npeak 70\nOver the limit"
    notice = "This is a still. Run the notebook to use its sliders."
    assert metadata["image/png"] == {"width": 760, "height": 328, "alt": f"A hill {notice}"}
    saved, picture = decoded(b64decode(data["image/png"])), decoded(live.png)
    assert np.abs(saved[-len(picture) :] - picture).max() <= 12
    assert saved[: -len(picture)].min() < 100  # the notice is written above it


def test_a_widget_moves_the_picture_and_set_moves_every_widget():
    live = hills()
    first, second = shown(live), shown(live)
    move(first, peak=30)
    assert repr(live.result) == "peak 30"
    assert second.state["values"] == {"peak": "30"}
    live.set(peak=41.6)
    for each in (first, second):
        assert (each.state["values"], each.state["places"]) == ({"peak": "41.6"}, {"peak": 42})
        assert each.state["frame"]["picture"] == live.png


@pytest.mark.parametrize(
    ("typed", "value"), [("10 kN", "10 kN"), ("10", "10 kN"), ("12500 N", "12.5 kN"), ("0", "0 kN")]
)
def test_a_typed_value_moves_the_slider(typed, value):
    live, seen = given(bl.Slider("0 kN", "80 kN", value="41 kN"))
    state = send(shown(live), "type", name="a", text=typed)
    assert (state["values"]["a"], str(seen[-1]), state["notice"]) == (value, value, "")


@pytest.mark.parametrize("typed", ["81 kN", "-1", "10 m", "ten", "nan", "1e999"])
def test_a_typed_value_that_cannot_be_used_is_refused(typed):
    live, seen = given(bl.Slider("0 kN", "80 kN", value="41 kN"))
    state = send(shown(live), "type", name="a", text=typed)
    assert state["notice"] == f"Cannot use {typed}. Type a value from 0 kN to 80 kN."
    assert state["values"]["a"] == "41 kN" and len(seen) == 1


def test_a_count_cannot_be_typed_as_a_fraction():
    live, _ = given(bl.Slider(1, 6))
    assert "whole number" in send(shown(live), "type", name="a", text="2.5")["notice"]


def test_a_start_between_steps_is_a_stop():
    live, _ = given(bl.Slider("0 m", "2 m", value="1.3 m", step="1 m"))
    assert live.stops == {"a": ["0 m", "1 m", "1.3 m", "2 m"]}


def test_a_frame_is_drawn_without_moving_the_controls():
    live = hills()
    start = live.png
    assert same_picture(live.frame(peak=180), hill(180).plot())
    assert live.png == start and repr(live.result) == "peak 50"


def test_a_page_gets_thinned_frames_that_keep_the_ends_and_the_start():
    def words(a, b, kind):
        return Scene([], 10, "", readout=f"{a} {b} {kind}", width=10)

    live = bl.explore(words, a=bl.Slider(0, 1000, value=333, step=1), b=bl.Slider(1, 50), kind=["x", "y"])
    question, state, data = shown(live).prepare(solutions=False)
    a, b, kind = (control["stops"] for control in question["controls"])
    assert {"0", "333", "1000"} <= set(a) and {"1", "25", "50"} <= set(b) and kind == ["x", "y"]
    assert 48 < len(data["frames"]) == len(a) * len(b) * 2 <= 64
    assert ">333 25 x<" in state["frame"]["readout"]
    assert f">{a[1]} {b[2]} y<" in data["frames"]["1,2,1"]["readout"]


def test_the_readout_gives_the_verdict_in_words():
    live = hills()
    dashboard = shown(live)
    assert "OK" in readout(dashboard) and "max</span> = 50" in readout(dashboard)
    live.set(peak=61)
    assert "Over the limit" in readout(dashboard) and "OK" not in readout(dashboard)


def test_axes_hold_still_and_widen_only_when_they_must():
    start, lower, flat, higher, back = (f.y.limits for f in limits_through(*map(hill, (50, 10, 0, 80, 50))))
    assert start == lower == flat
    assert higher[1] > 80 > start[1]
    assert back == higher


def test_a_steady_drag_widens_the_axes_only_now_and_then():
    frames = limits_through(*map(hill, range(50, 101)))
    assert len({frame.y.limits for frame in frames}) <= 5


def test_a_section_keeps_its_scale():
    large, small = limits_through(hill(radius=40), hill(radius=20), panel=2)
    assert large.view.scale == small.view.scale


def test_a_new_unit_gets_new_limits():
    def chart(top, label):
        return Scene(
            [Panel([Line([(0, 0), (1, top)])], (80, 10, 300, 100), ylabel=label, pad=(0, 0))], 150, ""
        )

    _, kilo = limits_through(chart(5000, "V (N)"), chart(5, "V (kN)"), panel=0)
    assert kilo.y.limits == (0, 5)


def test_the_button_fits_the_axes_again():
    live = hills()
    start = live.png
    live.set(peak=200)
    live.set(peak=50)
    assert live.png != start
    send(shown(live), "fit")
    assert live.png == start


def refusing(peak):
    if peak > 100:
        raise bl.InputError("The peak is <too> high.")
    return hill(1 / peak * 2500)


def test_an_impossible_setting_shows_its_reason_and_recovers():
    live = hills(refusing)
    dashboard, start = shown(live), live.png
    live.set(peak=150)
    assert live.result is None
    assert "The peak is &lt;too&gt; high." in readout(dashboard)
    assert "too> high" in repr(live)
    assert live.png != start and decoded(live.png).shape == decoded(start).shape
    live.set(peak=50)
    assert live.png == start and "high" not in readout(dashboard)


def test_an_impossible_start_recovers_too():
    live = bl.explore(refusing, peak=bl.Slider(0, 200, value=150))
    assert "high" in repr(live)
    live.set(peak=50)
    assert same_picture(live.png, hill().plot())


def test_any_other_exception_is_both_shown_and_raised():
    live = hills(refusing)
    dashboard = shown(live)
    with pytest.raises(ZeroDivisionError):
        move(dashboard, peak=0)
    assert "ZeroDivisionError" in readout(dashboard)
    move(dashboard, peak=50)
    assert "OK" in readout(dashboard)


def test_a_function_may_end_in_plot_and_its_axes_still_hold():
    direct, plotted = hills(), hills(lambda peak: hill(peak).plot())
    direct.set(peak=10)
    plotted.set(peak=10)
    assert plotted.png == direct.png


def test_changes_made_to_a_plot_are_shown():
    def marked(peak):
        figure = hill(peak).plot()
        figure.axes[1].axhline(30)
        return figure

    assert same_picture(hills(marked).png, marked(50))


def test_anything_with_plot_will_do_and_pyplot_keeps_no_figure():
    plt = importlib.import_module("matplotlib.pyplot")
    plt.switch_backend("agg")
    before = plt.get_fignums()
    live = hills(lambda peak: SimpleNamespace(plot=lambda: plt.subplots()[1].plot([0, peak])[0].axes))
    start = live.png
    live.set(peak=7)
    assert live.png != start
    assert plt.get_fignums() == before


def test_a_tuple_is_stacked_and_is_ok_only_if_every_part_is():
    live = hills(lambda peak: (hill(peak), hill(2 * peak)))
    assert decoded(live.png).shape[0] == 900
    assert repr(live).endswith("peak 50\npeak 100\nOver the limit")


def test_a_slider_gives_quantities_in_one_unit_with_no_float_noise():
    live, seen = given(bl.Slider(0, "1 m", value="300 mm", step="10 cm"))
    dashboard = shown(live)
    assert live.stops["a"] == [f"{i / 10:g} m" for i in range(11)]
    move(dashboard, a=7)
    live.set(a=bl.quantity("1 ft"))
    assert [value.m_as("m") for value in seen] == [0.3, 0.7, 0.3048]
    assert dashboard.state["values"]["a"] == "0.3048 m"


@pytest.mark.parametrize(
    ("slider", "first", "last", "count"),
    [
        (bl.Slider(1, 4), 1, 4, 4),
        (bl.Slider(0, 1), 0.0, 1.0, 101),
        (bl.Slider(0, 10, step=3), 0, 10, 5),
        (bl.Slider(-0.5, 0.5, step=0.25), -0.5, 0.5, 5),
        (bl.Slider("0 deg", "90 deg"), 0 * bl.u.deg, 90 * bl.u.deg, 91),
        (bl.Slider("6 in", "2 ft", step="1/2 in"), 0.5 * bl.u.ft, 2 * bl.u.ft, 37),
    ],
)
def test_a_slider_reaches_both_ends(slider, first, last, count):
    live, seen = given(slider)
    dashboard = shown(live)
    move(dashboard, a=0)
    move(dashboard, a=count - 1)
    assert len(live.stops["a"]) == count
    assert seen[1:] == [first, last] and type(seen[-1]) is type(last)


def test_choices_are_set_by_name_or_by_the_thing_itself():
    light, heavy = SimpleNamespace(name="W8x10"), SimpleNamespace(name="W8x28")
    live, seen = given([light, heavy])
    live.set(a="w8×28")
    live.set(a=light)
    move(shown(live), a=1)
    assert seen == [light, heavy, light, heavy]
    live, seen = given(bl.Choice({"one row": 1, "two rows": 2}, value=2))
    live.set(a="one row")
    assert seen == [2, 1] and repr(live) == "a = one row"


def test_anything_else_is_a_constant():
    live, seen = given("6 m")
    assert seen == ["6 m"] and shown(live).question["controls"] == []


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: bl.Slider("5 m", "1 m"), "less than high"),
        (lambda: bl.Slider("1 m", "5 kN"), "for low"),
        (lambda: bl.Slider(1, "5 m"), "for low"),
        (lambda: bl.Slider(0, float("inf")), "finite"),
        (lambda: bl.Slider("1 m", "5 m", value="6 m"), "runs from 1 m to 5 m"),
        (lambda: bl.Slider("1 m", "5 m", step=0.1), "for step"),
        (lambda: bl.Slider("1 m", "5 m", step="0 m"), "for step"),
        (lambda: bl.Slider("1 m", "5 m", step="1e-9 m"), "for step"),
        (lambda: bl.Slider(1, 5, value="2 m"), "for value"),
        (lambda: bl.Choice([]), "no options"),
        (lambda: bl.Choice("abc"), "give a list"),
        (lambda: bl.Choice([1, 2], value=3), "choose from 1, 2"),
        (lambda: bl.explore(hill()), "needs a function"),
        (lambda: bl.explore(hill, height=bl.Slider(1, 5)), "height"),
        (lambda: bl.explore(hill, peak=(1, 5)), "bl.Slider"),
        (lambda: hills(lambda peak: None), "returned nothing"),
        (lambda: hills().set(height=1), "Choose from: peak"),
        (lambda: hills().set(peak=500), "for peak"),
    ],
)
def test_refusals_say_what_to_do(attempt, words):
    with pytest.raises(bl.InputError, match=words):
        attempt()


def test_explorations_share_no_state_even_with_one_slider():
    slider = bl.Slider(0, 200, value=50)
    first, second = bl.explore(hill, peak=slider), bl.explore(hill, peak=slider)
    start = second.png
    first.set(peak=200)
    second.set(peak=50)
    assert second.png == start != first.png


def test_a_thousand_frames_leave_nothing_behind():
    def small(a):
        marks = [Line([(0, 0), (1, a)]), Text((0.5, a), f"{a}", movable=True)]
        return Scene([Panel(marks, (60, 10, 100, 60), ylabel="")], 80, "", readout=f"{a}", width=170)

    def census():
        gc.collect()
        return sys.getallocatedblocks(), sum(type(each) is Figure for each in gc.get_objects())

    dashboard = shown(bl.explore(small, a=bl.Slider(0, 1400, value=1400, step=1)))
    for place in range(400):  # long enough to fill every bounded cache
        move(dashboard, a=place)
    blocks, figures = census()
    for place in range(400, 1400):
        move(dashboard, a=place)
    after = census()
    assert after[0] - blocks < 500 and after[1] == figures


def open_widgets():
    return sum(issubclass(type(each), Widget) and each.comm is not None for each in gc.get_objects())


def test_running_a_cell_again_closes_what_its_last_run_showed(monkeypatch):
    def run(cell, number):
        in_cell(monkeypatch, cell, number)
        return [weakref.ref(shown(hills()).exploration) for _ in range(2)]

    other, first = run("other", 1), run("cell", 2)
    count = open_widgets()
    second = run("cell", 3)
    gc.collect()
    assert open_widgets() == count
    assert [live() is None for live in other + first + second] == [False, False, True, True, False, False]
