"""Holds BLAS to one thread in a calculation of many small products, as the solver does in its own."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

_Given = ParamSpec("_Given")
_Result = TypeVar("_Result")


def on_one_thread(calculation: Callable[_Given, _Result]) -> Callable[_Given, _Result]:
    @wraps(calculation)
    def run(*args: _Given.args, **kwargs: _Given.kwargs) -> _Result:
        from normsolve.truss.threads import single_threaded

        with single_threaded():
            return calculation(*args, **kwargs)

    return run
