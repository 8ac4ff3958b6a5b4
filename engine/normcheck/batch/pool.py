"""A process pool that keeps the order, holds few answers at a time and outlives its workers.

The standard library's pools either hang or fail every waiting job when one worker dies. Here each
worker has its own pipe, so a death is laid to the lot that was in hand, whose items are then tried one by one.
"""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from typing import Any, Generic, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

MOST_WORKERS = 60
"""Windows waits on few more pipes than this."""
_LOTS_IN_HAND = 2
"""So that a worker never waits for its next lot."""
_LARGEST_LOT, _FEWEST_LOTS = 8, 16
"""A message for each item costs a tenth of a quick check; but each worker needs many lots, for all to end together."""
_LEAD = 32
"""How many items a worker may run ahead of a slow one; this bounds the memory."""
_YOUNG_OBJECTS = 20_000
"""A check makes thousands of objects that die with it; collecting at the usual 700 only wastes time."""


@dataclass(frozen=True)
class Death:
    """Stands for the answer to an item that two workers in turn died on."""

    exit_code: int | None


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def ordered_map(
    work: Callable[[Item], Answer], items: Sequence[Item], size: int, start_method: str | None = None
) -> Generator[Answer | Death, None, None]:
    """Closing the generator ends the workers."""
    pool = _Pool(work, items, size, multiprocessing.get_context(start_method))
    try:
        for position in range(len(items)):
            yield pool.answer(position)
    finally:
        pool.close()


class _Worker:
    def __init__(self, work: Callable[[Any], Any], context: Any) -> None:
        self.in_hand: deque[range] = deque()
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(work, far_end), daemon=True)
        self.process.start()
        far_end.close()

    def end(self) -> int | None:
        self.process.kill()
        self.process.join()
        self.pipe.close()
        exit_code: int | None = self.process.exitcode
        return exit_code


class _Pool(Generic[Item, Answer]):
    def __init__(
        self, work: Callable[[Item], Answer], items: Sequence[Item], size: int, context: Any
    ) -> None:
        self._work, self._items, self._size, self._context = work, items, size, context
        lot = min(_LARGEST_LOT, len(items) // (size * _FEWEST_LOTS)) or 1
        self._waiting = deque(range(len(items))[start : start + lot] for start in range(0, len(items), lot))
        self._workers: list[_Worker] = []
        self._answers: dict[int, Answer | Death] = {}
        self._died_once: set[int] = set()

    def answer(self, position: int) -> Answer | Death:
        while position not in self._answers:
            self._hand_out(before=position + _LEAD * self._size)
            ready = wait([worker.pipe for worker in self._workers])
            for worker in [worker for worker in self._workers if worker.pipe in ready]:
                self._collect(worker)
        return self._answers.pop(position)

    def close(self) -> None:
        for worker in self._workers:
            worker.end()

    def _hand_out(self, before: int) -> None:
        while self._waiting and self._waiting[0].start < before:
            if len(self._workers) < self._size:
                self._workers.append(_Worker(self._work, self._context))
            worker = min(self._workers, key=lambda worker: len(worker.in_hand))
            if len(worker.in_hand) == _LOTS_IN_HAND:
                return
            worker.in_hand.append(self._waiting.popleft())
            # If it has died, that shows when its answer is collected.
            with suppress(OSError):
                worker.pipe.send([self._items[position] for position in worker.in_hand[-1]])

    def _collect(self, worker: _Worker) -> None:
        try:
            answers = worker.pipe.recv()
        except (EOFError, OSError):
            self._bury(worker)
        else:
            self._answers.update(zip(worker.in_hand.popleft(), answers, strict=True))

    def _bury(self, worker: _Worker) -> None:
        """The item in hand gets a second try, since the system may have killed the worker for another's sake."""
        self._workers.remove(worker)
        death = Death(worker.end())
        lot = worker.in_hand.popleft() if worker.in_hand else range(0)
        again = [range(position, position + 1) for position in lot]
        if len(lot) == 1 and lot.start in self._died_once:
            self._answers[again.pop().start] = death
        elif len(lot) == 1:
            self._died_once.add(lot.start)
        self._waiting = deque(sorted((*again, *worker.in_hand, *self._waiting), key=lambda each: each.start))


def _serve(work: Callable[[Any], Any], pipe: Connection) -> None:
    # Ctrl-C reaches the whole process group; the parent alone answers it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.freeze()
    gc.set_threshold(_YOUNG_OBJECTS)
    with suppress(EOFError, ConnectionError):
        while True:
            pipe.send([work(item) for item in pipe.recv()])


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
