"""How far a figure can be trusted."""

from collections.abc import Iterable
from enum import StrEnum


class Reading(StrEnum):
    """Strongest first."""

    CLEAR = "clear"
    RECONSTRUCTED = "reconstructed"
    UNVERIFIED = "unverified"
    UNSETTLED = "unsettled"
    LOST = "lost"


_WEAKNESS = {reading: rank for rank, reading in enumerate(Reading)}


def weakest(readings: Iterable[Reading]) -> Reading:
    return max(readings, key=_WEAKNESS.__getitem__, default=Reading.CLEAR)
