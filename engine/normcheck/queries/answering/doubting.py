"""Holds back an answer that the rules have given, where the question may mean something else."""

from collections.abc import Iterator
from dataclasses import replace

from normcheck.queries.answering.case import Footing
from normcheck.queries.answering.deciding import Ruling, Tried
from normcheck.queries.answering.demands import demands_of, limit_in, value_of
from normcheck.queries.answering.partial import PartialDesign
from normcheck.queries.answering.tokens import Token
from normcheck.queries.answering.understanding import SeriesCase

_SCALES: dict[Footing, tuple[float, float]] = {
    "described": (0, 4),
    "implied": (0.1, 4),
    "bare": (0.25, 4),
    "contested": (0.5, 2),
}
"""How many times its limit a figure may be, and still be taken for that measure."""
_LEAST_IN_A_BREACH, _LEAST_FIT = 0.3, 0.65


def held_to_account(ruling: Ruling, design: PartialDesign, found: SeriesCase) -> Ruling:
    """With a word left over, a yes or no becomes a `depends` that names the word."""
    provisions = [each.demand.provision for each in ruling.grounds]
    if ruling.outcome == "breaks":
        # A breach of another provision than the one asked about is as sure as the reading of that one.
        provisions += ruling.about or found.unplaced
    words = min((found.unplaced[each] for each in provisions if each in found.unplaced), key=len, default=[])
    if ruling.outcome == "complies":
        words = [*words, *_unchecked_things(ruling, design, found), *_unused_figures(found)]
    ruling = replace(ruling, unplaced=list(dict.fromkeys(token.written for token in words)))
    is_held = bool(words) and ruling.outcome != "depends"
    return replace(ruling, outcome="depends", supposing=ruling.outcome) if is_held else ruling


def _unused_figures(found: SeriesCase) -> Iterator[Token]:
    used = {each.figure for each in found.case.statements}
    return (token for n, token in enumerate(found.case.tokens) if token.unit and n not in used)


def _unchecked_things(ruling: Ruling, design: PartialDesign, found: SeriesCase) -> Iterator[Token]:
    """A clause may speak of a word because it makes a further demand on it: “…and with a lantern”."""
    provisions = {each.demand.provision for each in ruling.grounds}
    checked = {*design.keys, *(key for each in ruling.grounds for key in each.demand.names)}
    others = {
        key
        for demand in demands_of(design.base)
        if demand.provision in provisions
        for key in demand.names - checked
    }
    names = (
        name for said in found.index.lexicon.sayables if others.intersection(said.keys) for name in said.names
    )
    meanings = {meaning for name in names for word in name.words for meaning in word}
    return (token for token in found.account.loose if not token.meanings.isdisjoint(meanings))


def is_beside_the_question(ruling: Ruling, design: PartialDesign, found: SeriesCase) -> bool:
    """Short of a yes or no, rules that merely read a word of the question are worse than the list of provisions."""
    if ruling.outcome != "depends":
        return False
    if ruling.unplaced and not ruling.supposing:
        return True
    if not (ruling.asked or ruling.rated or ruling.met) and all(
        _says_nothing(each, design) for each in ruling.grounds
    ):
        return True
    figures = {key for key in design.figures if not key.startswith("site.")}
    read = {key for each in ruling.grounds for key in each.demand.reads | each.demand.applies_by}
    if figures and figures.isdisjoint({*read, *ruling.met}) and not (ruling.asked or ruling.supposing):
        return True
    fit = max(found.fits.get(each.demand.provision, 0) for each in ruling.grounds)
    return fit < _LEAST_FIT and (bool(ruling.supposing) or not figures)


def _says_nothing(tried: Tried, design: PartialDesign) -> bool:
    return tried.is_undecided and not limit_in(tried.demand.check, design.keys)


def is_out_of_scale(ruling: Ruling, design: PartialDesign, found: SeriesCase) -> bool:
    """“An anchor of 500 mm” gives its length, and “a joint of 8 mm” is a weld."""
    for statement in found.case.statements:
        if statement.footing == "named" or not (stated := [*_numbers(design.stated.get(statement.key))]):
            continue
        least, most = _SCALES[statement.footing]
        if least and ruling.outcome == "breaks":
            least = max(least, _LEAST_IN_A_BREACH)
        limits = [limit for each in ruling.grounds for limit in _limits(each, statement.key) if limit]
        if limits and not any(least <= abs(stated[0] / limit) <= most for limit in limits):
            return True
    return False


def _limits(tried: Tried, key: str) -> Iterator[float]:
    if limit := limit_in(tried.demand.check, [key]):
        for leaf in tried.leaves:
            for trial in leaf.outcome.trials if leaf.outcome and leaf.result != "idle" else ():
                yield from _numbers(value_of(limit[2], trial.evaluation))


def _numbers(value: object) -> Iterator[float]:
    if isinstance(value, list | tuple):
        yield from (number for item in value for number in _numbers(item))
    elif isinstance(value, int | float):
        yield value
