"""Holds OpenBLAS to one thread while a solver runs.

The blocks here are small. Threads gain nothing on them, cost a factor of five when another process
wants a core, and make the last digits depend on the number of cores.
"""

import ctypes
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib import import_module

# Extension modules linked to NumPy's and SciPy's BLAS, and the names that builds give its controls.
_LINKED_MODULES = ("numpy.linalg._umath_linalg", "scipy.linalg.cython_blas")
_CONTROL_NAMES = (
    "scipy_openblas_{}_num_threads",
    "scipy_openblas_{}_num_threads64_",
    "openblas_{}_num_threads",
)

_lock = threading.Lock()
# An entry for each call in progress: the thread counts that the first of them found.
_callers: list[list[int]] = []


@cache
def _controls() -> list[tuple[Callable[[], int], Callable[[int], object]]]:
    """Getter and setter pairs; none for another BLAS, which is left as it is."""
    found: list[tuple[Callable[[], int], Callable[[int], object]]] = []
    for module in _LINKED_MODULES:
        for name in _CONTROL_NAMES:
            with suppress(ImportError, OSError, AttributeError):
                library = ctypes.CDLL(import_module(module).__file__)
                found.append((library[name.format("get")], library[name.format("set")]))
    return found


@contextmanager
def single_threaded() -> Iterator[None]:
    with _lock:
        _callers.append(_callers[0] if _callers else [get() for get, _ in _controls()])
        for _, assign in _controls():
            assign(1)
    try:
        yield
    finally:
        with _lock:
            counts = _callers.pop()
            if not _callers:
                for (_, assign), count in zip(_controls(), counts, strict=True):
                    assign(count)
