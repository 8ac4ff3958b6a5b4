"""The units that a design may use. Tests hold their sizes against Pint.

Force and mass are separate dimensions, so that no formula turns one into the other unnoticed.
"""

from typing import NamedTuple

GRAVITY = 9.80665
BASES = ("kN", "kg", "m", "s", "degC", "deg")


class KnownUnit(NamedTuple):
    size: float
    powers: dict[str, int]
    """Of the bases."""
    russian: str
    other_spellings: tuple[str, ...] = ()


_LENGTH, _FORCE, _PRESSURE, _MASS, _TIME = {"m": 1}, {"kN": 1}, {"kN": 1, "m": -2}, {"kg": 1}, {"s": 1}

KNOWN_UNITS = {
    "m": KnownUnit(1, _LENGTH, "м"),
    "cm": KnownUnit(0.01, _LENGTH, "см"),
    "mm": KnownUnit(0.001, _LENGTH, "мм"),
    "N": KnownUnit(0.001, _FORCE, "Н"),
    "kN": KnownUnit(1, _FORCE, "кН"),
    "MN": KnownUnit(1000, _FORCE, "МН"),
    "kgf": KnownUnit(GRAVITY / 1000, _FORCE, "кгс"),
    "tf": KnownUnit(GRAVITY, _FORCE, "тс"),
    "Pa": KnownUnit(0.001, _PRESSURE, "Па"),
    "kPa": KnownUnit(1, _PRESSURE, "кПа"),
    "MPa": KnownUnit(1e3, _PRESSURE, "МПа"),
    "GPa": KnownUnit(1e6, _PRESSURE, "ГПа"),
    "kg": KnownUnit(1, _MASS, "кг"),
    "t": KnownUnit(1000, _MASS, "т"),
    "s": KnownUnit(1, _TIME, "с", ("сек", "sec")),
    "min": KnownUnit(60, _TIME, "мин"),
    "h": KnownUnit(3600, _TIME, "ч"),
    "Hz": KnownUnit(1, {"s": -1}, "Гц"),
    "degC": KnownUnit(1, {"degC": 1}, "градЦ"),
    "deg": KnownUnit(1, {"deg": 1}, "град"),
    "percent": KnownUnit(0.01, {}, "процент"),
}
