"""What the reader moves and clicks."""

from beamlib.show.widgets._answer_box import answer_box, box_mark, choice_table, marking_table
from beamlib.show.widgets._dashboard import Still
from beamlib.show.widgets._embedding import embedded, page_assets
from beamlib.show.widgets._explore import Choice, Slider, explore
from beamlib.show.widgets._live import (
    WIDGET_VIEW,
    Live,
    Prepared,
    Record,
    cell_and_run,
    close_all,
    still_notice,
)
from beamlib.show.widgets._predict import predict
from beamlib.show.widgets._rich import Output, output_of, rich, rich_line

__all__ = [
    "WIDGET_VIEW",
    "Choice",
    "Live",
    "Output",
    "Prepared",
    "Record",
    "Slider",
    "Still",
    "answer_box",
    "box_mark",
    "cell_and_run",
    "choice_table",
    "close_all",
    "embedded",
    "explore",
    "marking_table",
    "output_of",
    "page_assets",
    "predict",
    "rich",
    "rich_line",
    "still_notice",
]
