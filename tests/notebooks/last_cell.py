"""One more cell for nbval to run after a lesson's last: it moves every control, and must find no fault.

nbval's kernel has just run the whole lesson, so this saves running it again.
"""

import json
from pathlib import Path

from nbformat.v4 import new_code_cell, new_output

from tests.notebooks.course import explores

ROOT = Path(__file__).parents[2]
REPORT = f"""import json, sys
sys.path.insert(0, {str(ROOT)!r})
import tests.notebooks.moves
print(json.dumps(tests.notebooks.moves.report(), indent=1))"""


def ends(test):
    """Whether this is nbval's test of the last cell of its notebook."""
    return test.cell is [cell for cell in test.parent.nb.cells if cell.cell_type == "code"][-1]


def controls_after(last):
    """The test to follow `last`, which is nbval's test of a lesson's last cell."""
    lesson = last.parent
    report = {"explorations": sum(map(explores, lesson.nb.cells)), "faults": []}
    printed = new_output("stream", name="stdout", text=json.dumps(report, indent=1) + "\n")
    cell = new_code_cell(REPORT, outputs=[printed], execution_count=1)
    return type(last).from_parent(
        lesson, name="controls", cell_num=last.cell_num + 1, cell=cell, options=last.options
    )
