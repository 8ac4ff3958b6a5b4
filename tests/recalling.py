"""Spares the tests from solving the same structure again for each variant of an example.

Within one check, the product does not repeat a calculation that is given the same objects. Here equal sections of
different designs become one object, so that this memory serves many checks. Every rule is still run.
"""

from collections import OrderedDict
from contextlib import contextmanager

from normcheck.expressions.evaluation import Facts
from normcheck.facts.sections import Section

MOST_CALLS_KEPT = 1500
_PLAIN = {type(None), bool, int, float, str}


class _RecentCalls(OrderedDict):
    def setdefault(self, call, runs):
        runs = super().setdefault(call, runs)
        self.move_to_end(call)
        if len(self) > MOST_CALLS_KEPT:
            self.popitem(last=False)
        return runs


_memories = [_RecentCalls()]
_first_seen = {}


def facts_of(design):
    facts = Facts(_shared(design, ()))
    facts.calculated = _memories[-1]
    return facts


@contextmanager
def apart():
    """Nothing calculated earlier is recalled inside, and nothing calculated inside is kept."""
    _memories.append(_RecentCalls())
    try:
        yield
    finally:
        _memories.pop()


def _shared(value, path):
    """The first equal value that stood at this place. The place matters, as findings name inputs by it."""
    if type(value) in _PLAIN:
        return value
    if type(value) is list:
        value = [_shared(item, (*path, at)) for at, item in enumerate(value)]
        content = _identities(value)
    elif isinstance(value, Section):
        value, fields = value.model_copy(), type(value).model_fields
        vars(value).update({name: _shared(vars(value)[name], (*path, name)) for name in fields})
        content = _identities(vars(value)[name] for name in fields), frozenset(value.model_fields_set)
    else:
        content = repr(value)
    return _first_seen.setdefault((path, type(value), content), value)


def _identities(values):
    return tuple([(type(value), value) if type(value) in _PLAIN else id(value) for value in values])
