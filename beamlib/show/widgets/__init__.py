"""What the reader moves and clicks."""

from beamlib.show.widgets._dashboard import WIDGET_VIEW, Still, cell_and_run, close_all, readout_html
from beamlib.show.widgets._explore import Choice, Slider, explore

__all__ = ["WIDGET_VIEW", "Choice", "Slider", "Still", "cell_and_run", "close_all", "explore", "readout_html"]
