"""A time limit for algebra. SymPy has none of its own, and some innocent-looking integrals never finish."""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread
from time import process_time
from typing import TypeVar

from beamlib.units import InputError

T = TypeVar("T")

LONGEST = 15.0  # seconds of processor time for any one question


def within(seconds: float, work: Callable[[], T]) -> T:
    """The result of `work()`, or a TimeoutError once it has had `seconds` of processor time.

    The work runs in a thread, which is stopped by raising SystemExit in it. Unlike an alarm signal, that
    works on Windows and under a slider. Processor time gives a busy machine the same answer as an idle one.
    """
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except SystemExit:
            pass
        except Exception as error:
            outcome.set_exception(error)

    worker, deadline = Thread(target=run, daemon=True), process_time() + seconds
    worker.start()
    try:
        while worker.is_alive() and process_time() < deadline:
            worker.join(0.05)
    finally:  # also when the reader interrupts the kernel
        if worker.is_alive():
            stop = ctypes.pythonapi.PyThreadState_SetAsyncExc
            stop(ctypes.c_ulong(worker.ident or 0), ctypes.py_object(SystemExit))
            worker.join(1.0)
    if not outcome.done():
        raise TimeoutError
    return outcome.result()


def in_good_time(work: Callable[[], T]) -> T:
    """The result of `work()`, or an InputError if its algebra is too heavy."""
    try:
        return within(LONGEST, work)
    except TimeoutError:
        raise InputError(
            f"This beam's algebra was stopped after {LONGEST:g} seconds. Use fewer symbols (write the "
            "lengths as multiples of one L) or a simpler load, or solve it in numbers with bl.Beam."
        ) from None
