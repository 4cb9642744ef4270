"""A form that solves the student's own problem.

`_form` says what can be typed, `_field_reading` and `_solving` turn it into results and the code that gives
them, and only `_fields` and `_bench` know about widgets.
"""

from beamlib.show.workbench._bench import Workbench, workbench

__all__ = ["Workbench", "workbench"]
