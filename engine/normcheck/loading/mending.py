"""Puts right the spelling of keys, and writes shorthand out. A clean file never comes here."""

from normcheck.facts.kinds import DASH
from normcheck.facts.sections import Section
from normcheck.files.parsed import DUPLICATE_KEY, KeyPath, Parsed, dotted
from normcheck.loading.shorthand import multiplied_out, none_of, says_none
from normcheck.loading.slots import Slot, slots_of, spelt_properly
from normcheck.text import Text

_MOST_PRODUCTS = 2000
_AS_NONE = Text("{key}: the dash is read as “none”", "{key}: прочерк прочитан как «нет»")
_AS_LIST = Text("{key}: read as {items}", "{key}: прочитано как {items}")


def respelt(parsed: Parsed, value: object, model: type[Section], typed: KeyPath, proper: KeyPath) -> object:
    """The value with `Series`, `bridge cranes` and `2х24` put right, at every depth."""
    if typed != proper:
        parsed.respell(typed, proper)
    if isinstance(value, list) and not (typed and isinstance(typed[-1], int)):
        return [respelt(parsed, item, model, (*typed, n), (*proper, n)) for n, item in enumerate(value)]
    if not isinstance(value, dict):
        return value
    slots, mended = slots_of(model), {}
    for key, item in value.items():
        name = spelt_properly(key, slots) if isinstance(key, str) else key
        if name in mended:
            parsed.problems.append(parsed.problem((*typed, key), DUPLICATE_KEY))
            continue
        slot = slots.get(name)
        mended[name] = _written_out(parsed, item, slot, (*proper, name)) if slot else item
        if slot and slot.section:
            mended[name] = respelt(parsed, mended[name], slot.section, (*typed, key), (*proper, name))
        elif (*typed, key) != (*proper, name):
            parsed.respell((*typed, key), (*proper, name))
    return mended


def read_as_none(parsed: Parsed, typed: str, slot: Slot, is_list: bool, path: KeyPath) -> object:
    """A dash may also have meant "not known", so the report says where it was taken for an answer."""
    if is_list and not DASH.fullmatch(typed):
        return []
    meaning = none_of(slot, is_list)
    if meaning is not None and DASH.fullmatch(typed):
        parsed.readings.append(_AS_NONE.format(key=dotted(path)))
    return meaning


def _written_out(parsed: Parsed, given: object, slot: Slot, path: KeyPath) -> object:
    alone = given[0] if slot.lists and isinstance(given, list) and len(given) == 1 else given
    if says_none(alone, slot, is_list=bool(slot.lists)):
        return read_as_none(parsed, str(alone), slot, bool(slot.lists), path)
    if len(parsed.readings) < _MOST_PRODUCTS and (items := multiplied_out(given, slot)):
        parsed.readings.append(_AS_LIST.format(key=dotted(path), items="; ".join(items)))
        return items
    return given
