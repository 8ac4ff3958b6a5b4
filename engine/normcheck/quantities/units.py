"""Units. Inside the product every number is a plain float in m, kN, s, kg, °C and degrees."""

import re
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

from normcheck.errors import Refusal
from normcheck.quantities.known_units import BASES, KNOWN_UNITS
from normcheck.text import Text

Dimension = tuple[float, ...]

DIMENSIONLESS: Dimension = (0,) * len(BASES)
_SIGNS = {"degC": "°C", "deg": "°", "percent": "%"}
_RUSSIAN = {name: unit.russian for name, unit in KNOWN_UNITS.items()} | _SIGNS
_NAMES = {
    spelling.lower(): name
    for name, unit in KNOWN_UNITS.items()
    for spelling in (name, unit.russian, *unit.other_spellings)
}
_FACTOR = re.compile(r"([*/]?)([^\W\d_]+)(?:\^?(-?\d(?:\.\d+)?))?")
_TYPED_SIGNS = str.maketrans("²³⁴·⋅×∙", "234****")
_SUPERSCRIPTS = str.maketrans("-0123456789.", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹˙")
_LOOK_ALIKES = str.maketrans("acCkKHMT", "асСкКНМТ")
_SQUARED_IN_WORDS = re.compile(r"кв\.? ?([см]?м)\b")
_MOST_FACTORS = 5
_WEIGHT_OF = {"kg": "kgf", "t": "tf"}
_UNKNOWN_UNIT = Text("unknown unit “{unit}”", "неизвестная единица измерения «{unit}»")

Factors = tuple[tuple[str, float], ...]


@dataclass(frozen=True, eq=False)
class Unit:
    factors: Factors
    dimension: Dimension
    size: float
    """One of this unit, in internal units."""
    symbol: Text

    @cached_property
    def name(self) -> str:
        """Plain ASCII, as in JSON reports and design files."""
        return _spell(self.factors, {"percent": "%"}, "*", {})

    @cached_property
    def is_si(self) -> bool:
        return all(name not in _WEIGHT_OF.values() for name, _ in self.factors)

    def as_weight_or_mass(self) -> "Unit":
        """kg for kgf and the reverse: the documents write kg/m² for a load, and so do their users."""
        swapped = _WEIGHT_OF | {weight: mass for mass, weight in _WEIGHT_OF.items()}
        return _unit_of(tuple((swapped.get(name, name), power) for name, power in self.factors))


@lru_cache(maxsize=1024)
def parse_unit(typed: str) -> Unit:
    """Read `kgf/m2`, `тс·м`, `кПа` or `%`, in any letter case."""
    plain = re.sub(r"[°º] ?[CСcс]", "degC", typed.strip()).replace("**", "^").translate(_TYPED_SIGNS)
    plain = _SQUARED_IN_WORDS.sub(r"\g<1>2", plain)
    plain = re.sub(r"\s*([*/])\s*|\s+", lambda gap: gap[1] or "*", plain.rstrip("."))
    plain = plain.replace("°", "deg").replace("%", "percent").removeprefix("1")
    found = list(_FACTOR.finditer(plain))
    spelt = [_in_one_alphabet(f[2]) for f in found]
    if "".join(f[0] for f in found) != plain or len(found) > _MOST_FACTORS or not _NAMES.keys() >= set(spelt):
        raise Refusal(_UNKNOWN_UNIT, unit=typed)
    powers = (float(f[3] or 1) * (-1 if f[1] == "/" else 1) for f in found)
    return _unit_of(tuple(zip(map(_NAMES.__getitem__, spelt), powers, strict=True)))


def _in_one_alphabet(name: str) -> str:
    """`кгc` is often typed with a Latin c."""
    return (name if name.isascii() else name.translate(_LOOK_ALIKES)).lower()


@cache
def internal_unit(dimension: Dimension) -> Unit:
    if dimension == parse_unit("kPa").dimension:
        return parse_unit("kPa")
    return _unit_of(tuple((base, p) for base, p in zip(BASES, dimension, strict=True) if p))


def multiplied(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of first × second ** power."""
    return tuple(round(a + b * power, 6) for a, b in zip(first, second, strict=True))


@lru_cache(maxsize=1024)
def _unit_of(factors: Factors) -> Unit:
    dimension, size = DIMENSIONLESS, 1.0
    for name, power in factors:
        known = KNOWN_UNITS[name]
        dimension = multiplied(dimension, tuple(known.powers.get(base, 0) for base in BASES), power)
        size *= known.size**power
    symbol = Text(_spell(factors, _SIGNS, "·", _SUPERSCRIPTS), _spell(factors, _RUSSIAN, "·", _SUPERSCRIPTS))
    return Unit(factors, dimension, size, symbol)


def _spell(factors: Factors, symbols: dict[str, str], times: str, digits: dict[int, int]) -> str:
    def spelt(name: str, power: float) -> str:
        return symbols.get(name, name) + ("" if power == 1 else f"{power:g}".translate(digits))

    above = times.join(spelt(name, power) for name, power in factors if power > 0)
    below = [spelt(name, -power) for name, power in factors if power < 0]
    return "/".join([above or "1", *below]) if below else above
