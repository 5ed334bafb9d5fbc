"""Signals during a C call. Python runs a handler only when its main thread runs Python."""
import ctypes
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from types import FrameType
from typing import TypeVar

T = TypeVar("T")
ProgressFunc = ctypes.CFUNCTYPE(ctypes.c_bool, ctypes.c_int, ctypes.c_uint64, ctypes.c_void_p)
SIGNALS = [int(number) for number in signal.valid_signals()]


def is_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


class Worker(threading.Thread):
    """Works for the main thread, which may stop waiting for it."""

    def __init__(self, target: Callable[[], None]) -> None:
        super().__init__(target=target, name="redland_shex", daemon=True)
        self.abandoned = threading.Event()


def aside(work: Callable[[], T], is_long: bool) -> T:
    """Does long work on another thread, since steps such as sorting report no progress.

    What a signal's handler raises is raised at once. The work then stops at its next report of
    progress, and until then holds its graph.
    """
    if not is_long or not is_main_thread():
        return work()
    results: list[T] = []
    failures: list[BaseException] = []
    done = threading.Event()

    def run() -> None:
        try:
            results.append(work())
        except BaseException as failure:
            failures.append(failure)
        done.set()

    worker = Worker(run)
    try:
        worker.start()
        # A signal that went to another thread does not end the wait.
        while not done.wait(0.02):
            pass
    finally:
        worker.abandoned.set()
    if failures:
        raise failures.pop()
    return results.pop()


class HeldSignals:
    """While it is entered, what a signal's handler raises is held. It is raised on leaving."""

    def __init__(self) -> None:
        self.handlers = {number: handler for number in (SIGNALS if is_main_thread() else ())
                         if callable(handler := signal.getsignal(number))}
        self.raised: list[BaseException] = []

    def __call__(self, number: int, frame: FrameType | None) -> None:
        try:
            self.handlers[number](number, frame)
        except BaseException as exception:
            self.raised.append(exception)

    def __enter__(self) -> "HeldSignals":
        for number in self.handlers:
            signal.signal(number, self)
        return self

    def __exit__(self, *failure: object) -> None:
        # A handler that has been put back may raise at once, and the others must be put back too.
        with ExitStack() as stack:
            for number, handler in self.handlers.items():
                present: object = signal.getsignal(number)
                if present is self:
                    stack.callback(signal.signal, number, handler)
        if self.raised:
            raise self.raised[0] from None


@contextmanager
def interruptible(set_progress: Callable[..., object], target: object,
                  cancel: threading.Event | None = None) -> Iterator[Callable[[], bool]]:
    """Lets a signal's handler, or setting `cancel` on any thread, stop the C calls of the block.

    The progress callback gives the handler its chance. An exception cannot pass through C: it is
    held, the work is cancelled, and it is raised. The block is given the function that tells
    whether the work may go on.
    """
    worker = threading.current_thread()
    events = [event for event in (cancel, isinstance(worker, Worker) and worker.abandoned) if event]
    with HeldSignals() as signals:
        def may_go_on(*progress: object) -> bool:
            return not (signals.raised or any(event.is_set() for event in events))

        callback = ProgressFunc(may_go_on) if signals.handlers or events else None
        set_progress(target, callback, None)
        try:
            yield may_go_on
        finally:
            set_progress(target, None, None)
