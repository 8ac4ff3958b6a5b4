"""Reads what a question states, in one series' terms. A figure or negation with no sure place ends the reading."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product

from normcheck.queries.answering.case import Case, Footing, Statement, Unread
from normcheck.queries.answering.lexicon import Lexicon, Name, Sayable
from normcheck.queries.answering.phrasing import is_asking, is_one_of, is_talk, phrasing
from normcheck.queries.answering.tokens import NEGATION, RELATION, SHARE, Token
from normcheck.queries.answering.values import is_a_mass_for_a_pressure, typed_as

_MOST_FIGURES, _MOST_RIVALS, _MOST_WORDS_BETWEEN = 7, 4, 3
_FARTHEST = 4.6
"""Words between a figure and its name. A comma or another figure counts for more."""
_PAST_A_COMMA, _PAST_A_FIGURE, _BEHIND = 1.5, 1.5, 0.3
_PER_WORD_AWAY, _PER_WORD_SPREAD, _OPTIONAL_WORD, _WORD_LEFT_OUT, _BY_TITLE = 0.45, 0.08, 0.5, 0.35, 0.6
_BARE_MEASURE, _COUNTED, _SHARED_WORD = 0.3, 0.9, 0.9
_MOST_WAYS, _FAR_BEHIND = 4, 1.0
_SIZES = frozenset({"@length", "@height", "@depth", "@width", "@thickness", "@size", "@diameter"})
_MEASURE_UNSAID, _AS_WELL_NAMED = 0.6, 0.3
_SLACK_OF_A_SWITCH = 5


@dataclass(frozen=True)
class _Binding:
    score: float
    said: Sayable
    words: frozenset[int]
    anchor: int
    values: tuple[str, ...]


def read_cases(
    tokens: Sequence[Token], lexicon: Lexicon, known: Collection[str], is_meant: bool
) -> list[Case]:
    """One for each likely way to bind the figures, the best first."""
    # Loose titles serve a document that has no spoken names, or that the question is plainly about.
    reader = _Reader(tokens, lexicon.wholes, known, is_strict=bool(lexicon.cues) and not is_meant)
    present = [s for s in lexicon.sayables if any(reader.has_part_of(name) for name in s.names)]
    ways = reader.figures([said for said in present if said.takes != "nothing"])
    choices = list(reader.choices([said for said in present if said.takes == "nothing"]))
    return [_case(reader, tokens, lexicon, present, [*figures, *choices], worth) for worth, figures in ways]


def _case(
    reader: "_Reader",
    tokens: Sequence[Token],
    lexicon: Lexicon,
    present: list[Sayable],
    statements: list[Statement],
    worth: float,
) -> Case:
    cues = [found for name in lexicon.cues if (found := reader.together(name))]
    asides = frozenset[int]().union(*filter(None, map(reader.together, lexicon.asides)))
    used = asides.union(*(each.words for each in statements), *cues)
    stray = [n for n, token in enumerate(tokens) if token.is_negation and n not in used]
    if not all(_only_asks(n, tokens, statements) for n in stray):
        raise Unread(tokens[stray[0]].written)
    stated = {statement.key for statement in statements}
    named = [
        (best[0], said.model_copy(update={"keys": reader.meant(said)[0]}), best[1])
        for said in present
        if said.takes in ("measure", "count", "mark") and stated.isdisjoint(said.keys)
        for best in [max(filter(None, map(reader.named, said.names)), key=lambda m: m[0], default=None)]
        if best and not best[1] <= used and not said.is_a_plan
    ]
    named = [each for each in named if each[1].takes != "measure" or not _is_counted(min(each[2]), tokens)]
    named.sort(key=lambda each: -each[0])
    asked = [
        Statement(said.keys[0], (), said, words, own=reader.own(said))
        for score, said, words in named
        if score >= named[0][0] - _AS_WELL_NAMED
    ]
    return Case(tokens, _merged(statements), asked, cues, asides, worth)


def _is_counted(word: int, tokens: Sequence[Token]) -> bool:
    """“How many storeys?” does not ask for the height of one."""
    return is_one_of(tokens[word].written, phrasing().as_units)


def _only_asks(negation: int, tokens: Sequence[Token], statements: list[Statement]) -> bool:
    """“…, no objections?” and “…, won't it pass?” deny nothing. “…, and the beams, none?” may."""
    clause = [token for token in tokens if token.clause == tokens[negation].clause]
    last = max((n for each in statements for n in each.places), default=-1)
    if clause[-1] is not tokens[-1] or last > negation:
        return False
    if last >= 0 and tokens[last] in clause:
        return any(
            is_asking(t.written) and not is_one_of(t.written, phrasing().lacking)
            for t in tokens[negation + 1 :][:1]
        )
    is_before_a_verb = negation == len(tokens) - 2 and not is_talk(tokens[-1].written)
    has_a_switch = any(_is_a_switch(each.said) for each in statements if each.said.takes == "nothing")
    return any(is_asking(token.written) for token in clause) or (is_before_a_verb and not has_a_switch)


def has_cue(tokens: Sequence[Token], lexicon: Lexicon) -> bool:
    meanings = {meaning for token in tokens for meaning in token.meanings}
    return any(all(not meanings.isdisjoint(word) for word in name.words) for name in lexicon.cues)


def _merged(statements: list[Statement]) -> list[Statement]:
    """What two phrases say of one input must hold together."""
    merged: dict[tuple[str, bool], Statement] = {}
    for statement in statements:
        earlier = merged.setdefault(slot := (statement.key, statement.said.takes == "items"), statement)
        if earlier.said.takes != "nothing" and statement.said.takes == "nothing":
            continue
        if not (common := tuple(value for value in earlier.values if value in statement.values)):
            raise Unread(statement.key)
        merged[slot] = replace(earlier, values=common, words=earlier.words | statement.words)
    return list(merged.values())


class _Reader:
    def __init__(
        self, tokens: Sequence[Token], wholes: frozenset[str], known: Collection[str], is_strict: bool
    ) -> None:
        self._tokens, self._known, self._is_strict = tokens, known, is_strict
        self._wholes = wholes
        self._places: dict[str, list[int]] = {}
        for position, token in enumerate(tokens):
            for meaning in token.meanings:
                self._places.setdefault(meaning, []).append(position)

    def _where(self, word: list[str]) -> list[int]:
        return sorted({position for meaning in word for position in self._places.get(meaning, ())})

    def has_part_of(self, name: Name) -> bool:
        return (any if name.in_part else all)(self._where(word) for word in name.words)

    def own(self, said: Sayable) -> frozenset[str]:
        """The meanings of those of its names that the question has whole."""
        whole = (name for name in said.names if all(map(self._where, name.words)) and self._is_in_order(name))
        return frozenset(meaning for name in whole for word in name.words for meaning in word)

    def _is_in_order(self, name: Name) -> bool:
        """“Between joints” is not “the joint between”."""
        return all(
            any(
                0 < after - at <= _MOST_WORDS_BETWEEN
                for at in self._where(word)
                for after in self._where(following)
            )
            for word, following in pairwise(name.words)
            if word[0].endswith(RELATION)
        )

    def _follows_a_preposition(self, position: int) -> bool:
        token, before = self._tokens[position], self._tokens[position - 1]
        is_described = (
            position > 0
            and not token.lead
            and (before.is_an_attribute or before.is_spelt or before.is_relation)
        )
        return token.has_a_preposition or (is_described and self._follows_a_preposition(position - 1))

    def _distance(self, figure: int, word: int) -> float:
        low, high = sorted((figure, word))
        between = self._tokens[low + 1 : high]
        commas = self._tokens[high].clause - self._tokens[low].clause
        figures = sum(token.kind != "word" for token in between)
        return len(between) + _PAST_A_COMMA * commas + _PAST_A_FIGURE * figures + _BEHIND * (word > figure)

    def named(self, name: Name, figure: int | None = None) -> tuple[float, frozenset[int]] | None:
        """How well the question has this name, and where."""

        def remoteness(word: int) -> tuple[bool, float]:
            if figure is None:
                return False, 0
            return self._tokens[word].clause != self._tokens[figure].clause, self._distance(figure, word)

        def nearest(words: list[list[str]]) -> list[int]:
            return [min(at, key=remoteness) for at in map(self._where, words) if at]

        is_placed = all(
            any(map(self._follows_a_preposition, self._where(name.words[n]))) for n in name.placed
        )
        if not (is_placed and self._is_in_order(name)):
            return None
        met = nearest(name.words)
        if len({self._tokens[n].clause for n in met}) > 1:
            return None
        left_out = len(name.words) - len(met)
        if left_out and (self._is_strict or not name.in_part or len(set(met)) < max(2, 2 * left_out)):
            return None
        extra = set(nearest(name.optional)) - set(met)
        if figure is not None:
            extra = {n for n in extra if self._distance(figure, n) <= _FARTHEST}
        if name.is_a_title and not extra and all(self._is_a_measure(n) for n in met):
            return None
        score = len(set(met)) + _OPTIONAL_WORD * len(extra) - _WORD_LEFT_OUT * left_out
        if name.names_a_measure and not any(map(self._is_a_measure, extra)):
            if self._is_strict:
                return None
            score -= _MEASURE_UNSAID
        return score - _BY_TITLE * name.is_a_title * len(set(met)) ** 0.5, frozenset({*met, *extra})

    def _is_a_measure(self, position: int) -> bool:
        return is_one_of(self._tokens[position].written, phrasing().measures)

    def figures(self, sayables: list[Sayable]) -> list[tuple[float, list[Statement]]]:
        rivals = {
            position: self._bindings(position, sayables)
            for position, token in enumerate(self._tokens)
            if token.kind != "word"
        }
        for position, found in list(rivals.items()):
            token = self._tokens[position]
            is_an_article = token.is_spelt and token.numbers == (1,)
            if is_an_article:
                # “One more diaphragm”, “in one section”: a count only if its name stands right after it.
                rivals[position] = [
                    b for b in found if b.anchor == position + 1 and b.said.takes != "measure"
                ]
                if not rivals[position]:
                    del rivals[position]
            elif not found and self._only_describes_a_crane(position):
                del rivals[position]
            elif not found:
                raise Unread(token.written)
        if len(rivals) > _MOST_FIGURES:
            raise Unread(self._tokens[max(rivals)].written)
        ways = sorted(filter(_is_consistent, product(*rivals.values())), key=_worth, reverse=True)
        return [
            (
                _worth(way),
                [each for placed in zip(rivals, way, strict=True) for each in self._statements(*placed)],
            )
            for way in ways[:_MOST_WAYS]
            if _worth(way) > _worth(ways[0]) - _FAR_BEHIND
        ]

    def _only_describes_a_crane(self, figure: int) -> bool:
        """A series that has no input for the capacity may still rule the crane out."""
        token, before = self._tokens[figure], self._tokens[max(figure - 2, 0) : figure]
        is_of_a_crane = any(
            is_one_of(t.written, phrasing().cranes) for t in before if t.clause == token.clause
        )
        return is_of_a_crane and token.unit in ("т", "t", "тс", "tf")

    def _may_name(self, figure: int, said: Sayable, words: frozenset[int]) -> bool:
        """“Storey 2” is not their number, nor is “96 m on the blocks” a block's length."""
        first, token = self._tokens[min(words)], self._tokens[figure]
        if said.unit == "degC" and not token.unit and token.numbers[0] > 0:
            return any("@temperature" in self._tokens[n].meanings for n in words)
        if said.takes == "items":
            return len(words) > 1 or min(words) > figure
        if (
            said.takes != "measure"
            or said.is_a_weight
            or min(words) < figure
            or any(map(self._is_a_measure, words))
        ):
            return True
        return not any(is_one_of(word, f"{phrasing().apart}, {phrasing().beside}") for word in first.lead)

    def _bindings(self, figure: int, sayables: list[Sayable]) -> list[_Binding]:
        found: dict[tuple[tuple[str, ...], bool, int], _Binding] = {}
        for said in sayables:
            values = typed_as(self._tokens[figure], said, self._known)
            for score, words in filter(None, (self.named(name, figure) for name in said.names if values)):
                away = sorted((self._distance(figure, word), word) for word in words)
                if away[0][0] > _FARTHEST or not self._may_name(figure, said, words):
                    continue
                # A word of the name that stands far off may well belong to something else.
                score -= _PER_WORD_AWAY * away[0][0] + sum(
                    min(_PER_WORD_SPREAD * max(far - away[0][0] - n, 0) ** 2, 0.9)
                    for n, (far, _) in enumerate(away)
                )
                score += self._by_its_form(figure, said, away[0][1], len(words))
                slot = tuple(said.keys), said.takes == "items", away[0][1]
                if slot not in found or found[slot].score < score:
                    found[slot] = _Binding(score, said, words, away[0][1], values)
        best = sorted(found.values(), key=lambda binding: -binding.score)
        if (
            figure + 1 < len(self._tokens)
            and not self._tokens[figure].unit
            and is_one_of(self._tokens[figure + 1].written, phrasing().as_units)
        ):
            best = [b for b in best if figure + 1 in b.words and b.said.takes in ("count", "items")]
        # One input under two names is no rival to itself.
        distinct = {(tuple(b.said.keys), b.said.takes): b for b in reversed(best)}
        return sorted(distinct.values(), key=lambda binding: -binding.score)[:_MOST_RIVALS]

    def _by_its_form(self, figure: int, said: Sayable, anchor: int, words: int) -> float:
        """A bare number beside “storeys” or “points” counts them, and is no length."""
        if said.takes == "measure":
            return -_BARE_MEASURE * (not self._tokens[figure].unit and bool(said.unit))
        if said.takes not in ("count", "items", "numeral") or self._distance(figure, anchor) > _BEHIND:
            return 0
        return _COUNTED if anchor > figure or words > 1 else _COUNTED / 2

    def meant(self, said: Sayable) -> tuple[list[str], set[int]]:
        """The siblings that the question singles out, or else all; and the words by which it does."""
        told = {
            key: [at for word in words if (at := self._where(word))] for key, words in said.siblings.items()
        }
        most = max(map(len, told.values()), default=0)
        keys = [key for key in said.keys if len(told.get(key, ())) == most]
        return keys, {position for key in keys for at in told.get(key, ()) for position in at}

    def _statements(self, figure: int, binding: _Binding) -> Iterator[Statement]:
        said, values = binding.said, binding.values
        stated = Statement(
            "", values[:1], said, binding.words, (), figure, self.own(said), self._footing(figure, binding)
        )
        if said.takes == "pair":
            for key, value in zip(said.keys, values, strict=True):
                yield replace(stated, key=key, values=(value,))
            return
        keys, words = self.meant(said)
        for key in keys:
            yield replace(
                stated, key=key, words=binding.words | words, items=values if len(values) > 1 else ()
            )

    def _footing(self, figure: int, binding: _Binding) -> Footing:
        token, said = self._tokens[figure], binding.said
        if token.unit == SHARE:
            return "named"
        if is_a_mass_for_a_pressure(token.unit, said):
            return "implied" if "@load" in self.own(said) else "contested"
        if said.takes != "measure" or said.unit not in ("m", "mm") or len(token.numbers) > 1:
            return "named"
        between = range(binding.anchor + 1, figure)
        near = [*binding.words, *between, figure + 1][: None if figure + 1 < len(self._tokens) else -1]
        if any(map(self._is_a_measure, near)):
            return "named"
        if len(binding.words) > 1:
            return "named" if _SIZES.isdisjoint(said.about) else "described"
        before = self._tokens[figure - 1]
        is_another = before.clause == token.clause and before.kind == "word" and not is_talk(before.written)
        if between and is_another and before.meanings.isdisjoint({*said.about, *self._wholes}):
            return "contested"
        return "implied" if token.unit else "bare"

    def together(self, name: Name, slack: int = 2) -> frozenset[int] | None:
        """Where all the words of a name stand side by side."""
        found = [
            frozenset(way)
            for way in product(*map(self._where, name.words))
            if max(way) - min(way) < len(way) + slack * (len(way) > 1)
            and len({self._tokens[n].clause for n in way}) == 1
            and (name.words[0] != [NEGATION] or (way[0] == min(way) and way[0] + 1 in way))
        ]
        return min(found, key=lambda way: (-len(way), max(way) - min(way)), default=None)

    def choices(self, sayables: list[Sayable]) -> Iterator[Statement]:
        met = [
            (at, said)
            for said in sayables
            for name in said.names
            if self._is_in_order(name)
            and (at := self.together(name, _SLACK_OF_A_SWITCH if _is_a_switch(said) else 2))
        ]

        # In “steel trusses on concrete columns” the columns are not of steel.
        def is_close(at: frozenset[int]) -> bool:
            return len(at) > max(at) - min(at) and not any(self._tokens[n].lead for n in at - {min(at)})

        close = {n for at, said in met if len(at) > 1 and is_close(at) and not _is_a_switch(said) for n in at}
        met = [(at, said) for at, said in met if is_close(at) or _is_a_switch(said) or not at & close]
        for words, said in met:
            if any(
                rival.keys == said.keys or any(self._tokens[n].is_negation for n in other - words)
                for other, rival in met
                if other > words
            ):
                continue
            negation = self._negation_of(words)
            if negation is None and not {"и", "and", "nor"}.isdisjoint(self._tokens[min(words)].lead):
                self._refuse_a_far_negation(min(words))
            # “Without locknuts” denies the locking, and not the bolts that the word also implies.
            is_a_switch = [_is_a_switch(rival) for other, rival in met if other & words]
            if negation is not None and any(is_a_switch) and not _is_a_switch(said):
                continue
            values = said.values if negation is None else said.negated
            if not values:
                raise Unread(self._tokens[negation or 0].written)
            keys, told = self.meant(said)
            places = words | told | ({negation} if negation is not None else set())
            yield from (Statement(key, tuple(values), said, places, own=self.own(said)) for key in keys)

    def _refuse_a_far_negation(self, word: int) -> None:
        for position in self._places.get(NEGATION, ()):
            if position < word and self._tokens[position].clause == self._tokens[word].clause:
                raise Unread(self._tokens[position].written)

    def _negation_of(self, words: frozenset[int]) -> int | None:
        first, last = min(words), max(words)
        for position in self._places.get(NEGATION, ()):
            token = self._tokens[position]
            if position in words or token.clause != self._tokens[first].clause:
                continue
            follows = self._tokens[position + 1 : position + 2]
            is_last = not follows or follows[0].clause != token.clause
            is_denied_after = (token.written == "нет" and is_last) or token.written.startswith("отсутств")
            if first - 1 <= position < last or (position == last + 1 and is_denied_after):
                return position
        return None


def _is_a_switch(said: Sayable) -> bool:
    return set(said.values) <= {"yes", "no"}


def _worth(way: tuple[_Binding, ...]) -> float:
    shared = sum(len(binding.words) for binding in way) - len({n for binding in way for n in binding.words})
    return sum(binding.score for binding in way) - _SHARED_WORD * shared


def _is_consistent(way: tuple[_Binding, ...]) -> bool:
    slots = [(key, binding.said.takes == "items") for binding in way for key in binding.said.keys]
    return len(set(slots)) == len(slots)
