"""What the one notebook carries: every set of numbers ready to show, and a class list that cannot be read.

The sets are drawn by `assign`. So the notebook holds no secret, formula or problem file from which to draw
them again, and shows the same numbers whatever is installed where it runs.
"""

import base64
import json
import lzma
from collections.abc import Sequence

from beamlib.classroom._in_notebook import fingerprint
from beamlib.classroom._key import Key

Shown = tuple[str, str, str]
"""A statement, its picture as SVG, and the picture's description."""


def packed(key: Key, problems: Sequence[Sequence[Shown]], asked: str) -> str:
    """The text that `open_assignment` unpacks, from the sets of each problem."""
    listed = {}
    for typed, paper in key.by_typed_id.items():
        entry, mask, _ = fingerprint(typed, key.salt)
        listed[entry] = paper.seat, mask ^ int.from_bytes(_initials(paper.name), "big")
    content = {"asked": asked, "salt": key.salt, "class": listed, "problems": problems}
    return base64.b64encode(lzma.compress(json.dumps(content, sort_keys=True).encode(), preset=4)).decode()


def _initials(name: str) -> bytes:
    """Eight bytes of initials, given name first: enough to show a student that an ID is not theirs."""
    family, _, given = name.partition(",")
    letters = "".join(word[0] for word in f"{given} {family}".split() if word[0].isalpha())
    return letters.encode().ljust(8)[:8]
