"""Work that goes wrong, in a module that a spawned worker can import."""

import os
import time

from normcheck.batch.results import Task


def square(number):
    if number < 0:
        os._exit(7)
    time.sleep(0.05 if number == 0 else 0)
    return number**2


def die_the_first_time(marker):
    if not marker.exists():
        marker.touch()
        os._exit(7)
    return marker.name


class FatalTask(Task):
    def __call__(self, entry):
        if "fatal" in entry.file:
            os._exit(7)
        return super().__call__(entry)
