"""How often a random number is given the name of a slip, and how long a diagnosis takes."""

import gc
import random
import time

from beamlib import homework
from beamlib.homework._marking import Marker

REACHES = (3, 10)  # a random answer is the right one times anything from 1/reach to reach
FIGURES = (3, 4)


def named_share(reach: float, figures: int, each: int, *, after_right_parts: bool) -> float:
    """The share of random answers that get a name, over `each` of them for every numerical part in the bank.

    The factor is uniform on a logarithmic scale. Answers that are right by chance are left out.
    """
    rng, statuses = random.Random(0), []
    for name in homework.names():
        problem = homework.problem(name, "random")
        marker, earlier = problem._marker, {}
        for part in problem._asked:
            right = problem.answers[part.name]
            for _ in range(each if part.continuous else 0):
                typed = f"{right.magnitude * reach ** rng.uniform(-1, 1):.{figures - 1}e} {part.unit}"
                statuses.append(
                    marker.mark(problem._numbers, {**earlier, part.name: typed})[part.name].status
                )
            if after_right_parts:
                earlier[part.name] = right
    return statuses.count("mistake") / (len(statuses) - statuses.count("correct"))


def first_checks() -> list[float]:
    """The processor time of each problem's first check, when nothing has been derived yet.

    The worst case is taken: the last numerical part alone, wrong in no known way.
    """
    times = []
    for name in homework.names():
        problem = homework.problem(name)
        part = [each.name for each in problem._asked if each.continuous][-1]
        answer = str(1.37 * problem.answers[part])
        gc.collect()  # or a collection of what earlier problems left may fall in this one, and add 0.3 s
        start = time.process_time()
        Marker(problem._template._scheme()).mark(problem._numbers, {part: answer})
        times.append(time.process_time() - start)
    return sorted(times)


def main(each: int = 20) -> None:
    times = first_checks()
    print(
        f"first check: median {times[len(times) // 2]:.3f} s, slowest {times[-1]:.3f} s (target: at most 0.3)"
    )
    print("random answers given a name (target: at most 8%), typed alone and after the right earlier parts:")
    for reach in REACHES:
        for figures in FIGURES:
            alone, after = (named_share(reach, figures, each, after_right_parts=way) for way in (False, True))
            print(f"  within a factor of {reach:>2}, {figures} figures: {alone:.1%} and {after:.1%}")
