"""Units. Inside the product every number is a plain float in m, kN, s, kg, °C and degrees."""

import re
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from normcheck.errors import Refusal
from normcheck.text import Text

Dimension = tuple[float, ...]

GRAVITY = 9.80665
_DEFINITIONS = Path(__file__).with_name("units.txt")
_BASES = {"force": "kN", "mass": "kg", "length": "m", "time": "s", "temperature": "degC", "angle": "deg"}
DIMENSIONLESS: Dimension = (0,) * len(_BASES)
_SIGNS = {"degC": "°C", "deg": "°", "percent": "%"}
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
    names, spelt = _names(), [_in_one_alphabet(f[2]) for f in found]
    if "".join(f[0] for f in found) != plain or len(found) > _MOST_FACTORS or not names.keys() >= set(spelt):
        raise Refusal(_UNKNOWN_UNIT, unit=typed)
    powers = (float(f[3] or 1) * (-1 if f[1] == "/" else 1) for f in found)
    return _unit_of(tuple(zip(map(names.__getitem__, spelt), powers, strict=True)))


def _in_one_alphabet(name: str) -> str:
    """`кгc` is often typed with a Latin c."""
    return (name if name.isascii() else name.translate(_LOOK_ALIKES)).lower()


@cache
def internal_unit(dimension: Dimension) -> Unit:
    if dimension == parse_unit("kPa").dimension:
        return parse_unit("kPa")
    return _unit_of(tuple((base, p) for base, p in zip(_BASES.values(), dimension, strict=True) if p))


def multiplied(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of first × second ** power."""
    return tuple(round(a + b * power, 6) for a, b in zip(first, second, strict=True))


@lru_cache(maxsize=1024)
def _unit_of(factors: Factors) -> Unit:
    dimension, size = DIMENSIONLESS, 1.0
    for name, power in factors:
        atom_dimension, atom_size = _atom(name)
        dimension = multiplied(dimension, atom_dimension, power)
        size *= atom_size**power
    russian = {name: aliases[0] for name, aliases in _aliases().items()} | _SIGNS
    symbol = Text(_spell(factors, _SIGNS, "·", _SUPERSCRIPTS), _spell(factors, russian, "·", _SUPERSCRIPTS))
    return Unit(factors, dimension, size, symbol)


def _spell(factors: Factors, symbols: dict[str, str], times: str, digits: dict[int, int]) -> str:
    def spelt(name: str, power: float) -> str:
        return symbols.get(name, name) + ("" if power == 1 else f"{power:g}".translate(digits))

    above = times.join(spelt(name, power) for name, power in factors if power > 0)
    below = [spelt(name, -power) for name, power in factors if power < 0]
    return "/".join([above or "1", *below]) if below else above


@cache
def _atom(name: str) -> tuple[Dimension, float]:
    base = _registry().Quantity(1.0, name).to_base_units()
    return tuple(float(base.dimensionality.get(f"[{kind}]", 0)) for kind in _BASES), float(base.magnitude)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(_DEFINITIONS))


@cache
def _aliases() -> dict[str, list[str]]:
    lines = _DEFINITIONS.read_text(encoding="utf-8").splitlines()
    definitions = (line.split(" = ") for line in lines if line and not line.startswith("#"))
    return {name: aliases for name, _, *aliases in definitions}


@cache
def _names() -> dict[str, str]:
    return {spelling.lower(): name for name, aliases in _aliases().items() for spelling in (name, *aliases)}
