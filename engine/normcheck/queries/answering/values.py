"""Writes a figure or mark of a question as a design file would give it, if it fits the input at all."""

import math
from collections.abc import Collection
from dataclasses import replace

from normcheck.errors import Refusal
from normcheck.facts.kinds import Choice, Measure
from normcheck.quantities.units import parse_unit
from normcheck.queries.answering.lexicon import Sayable
from normcheck.queries.answering.tokens import SHARE, Token
from normcheck.queries.search.words import by_sound, mark_term

_MOST_ITEMS = 16
_LONGEST_BARE_METRES, _LEAST_BARE_MILLIMETRES = 400, 4
_LEAST_AS_DRAWN = 1500
"""Drawings give a span as 7200."""
_SIDES_IN_CENTIMETRES = range(20, 61)
"""A pile of 40×40."""


def typed_as(token: Token, said: Sayable, known: Collection[str]) -> tuple[str, ...]:
    if token.kind == "mark":
        return _mark(token.written, known) if said.takes == "mark" else ()
    numbers = token.numbers
    if token.unit == SHARE:
        return (f"1/{1 / numbers[0]:.0f}",) if said.share_of else ()
    if said.takes == "pair":
        fits = len(numbers) == len(said.keys)
    else:
        is_square = len(numbers) == 2 and numbers[0] == numbers[1] and said.unit == "mm"
        if is_square and not token.unit and numbers[0] in _SIDES_IN_CENTIMETRES:
            token = replace(token, unit="cm")
        numbers = numbers[:1] if is_square and not said.is_list else numbers
        fits = len(numbers) == (2 if said.is_a_plan else 1)
    typed = [_figure(number, token, said) for number in numbers] if fits else []
    return tuple(typed) if all(typed) else ()


def _mark(written: str, known: Collection[str]) -> tuple[str, ...]:
    """Only a mark of a kind that the document has: another may be anything at all."""
    for spelling in (written, by_sound(written)):
        term = mark_term(spelling)
        if any(each in known for each in (term, term.rstrip("0123456789-"), term[:-1])) and len(term) > 2:
            return (
                spelling.upper()
                .replace("СТ", "Ст")
                .replace("КП", "кп")
                .replace("ПС", "пс")
                .replace("СП", "сп"),
            )
    return ()


def _figure(number: float, token: Token, said: Sayable) -> str:
    low, high = said.bounds
    if said.takes == "numeral":
        return f"{number:g}" if not token.unit and Choice(*said.values).knows(f"{number:g}") else ""
    if token.is_ordinal:
        return ""
    if said.takes in ("count", "items"):
        is_within = (low or 0) <= number <= (high or _MOST_ITEMS) and (number > 0 or said.takes == "count")
        return f"{number:.0f}" if not token.unit and number == math.floor(number) and is_within else ""
    if said.takes not in ("measure", "pair") or token.is_spelt:
        return ""
    is_as_drawn = not token.unit and said.unit == "m" and number >= _LEAST_AS_DRAWN and number % 100 == 0
    unit = "mm" if is_as_drawn else token.unit or said.unit
    if not (token.unit or is_as_drawn or _may_be_bare(number, said.unit)):
        return ""
    if is_a_mass_for_a_pressure(unit, said):
        unit = "kgf/m2"  # A floor “of 1500 kg” is per square metre.
    if unit in ("°", "deg") and said.unit == "degC":
        unit = "degC"
    if said.unit == "degC" and number > 0 and not {"@cold", "@winter"}.isdisjoint(said.about):
        return ""  # A winter “of 45 degrees” is not meant to be warm.
    typed = f"{number:.12g} {unit}".strip()
    try:
        value = abs(Measure(said.unit, least=low, most=high).read(typed))
    except Refusal:
        return ""
    # Nobody gives a span as 24 mm, or a weld as 6 m.
    is_odd = (said.unit == "m" and unit in ("mm", "мм") and 0 < value < 0.1) or (
        said.unit == "mm" and value > 2.5
    )
    return "" if is_odd else typed


def is_a_mass_for_a_pressure(unit: str, said: Sayable) -> bool:
    is_a_mass = unit in ("кг", "kg", "кгс", "kgf")
    return is_a_mass and parse_unit(said.unit).dimension == parse_unit("kPa").dimension


def _may_be_bare(number: float, unit: str) -> bool:
    if unit == "mm":
        return abs(number) >= _LEAST_BARE_MILLIMETRES and number == math.floor(number)
    return unit in ("", "degC") or (unit == "m" and abs(number) <= _LONGEST_BARE_METRES)
