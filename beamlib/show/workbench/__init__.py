"""A form that solves the student's own problem.

`_form` and `_section_list` say what can be typed. `_field_reading` and `_solving` turn it into results and
the code that gives them. `_bench` hands both to widgets/js/workbench.js, which draws the form.
"""

from beamlib.show.workbench._bench import Workbench, workbench

__all__ = ["Workbench", "workbench"]
