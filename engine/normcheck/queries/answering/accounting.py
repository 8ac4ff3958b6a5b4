"""Finds the words of a question that nothing accounts for. A yes or no is given only where there are none.

Nothing here lists the words that would spoil a reading, for there is no end to them. It lists what may account
for a word. In a figure's phrase that is the input's own names and titles, so “the crane's span” is not a span of
the building. Elsewhere it is also the document's setting and the wording of the provision.
"""

from dataclasses import dataclass

from normcheck.queries.answering.case import Case, Statement, Unread
from normcheck.queries.answering.lexicon import Lexicon
from normcheck.queries.answering.ownership import refuse_if_not_its_own
from normcheck.queries.answering.phrases import WHOLE, Phrases, is_a_change
from normcheck.queries.answering.phrasing import is_asking, is_one_of, is_talk, phrasing
from normcheck.queries.answering.tokens import Token
from normcheck.queries.search.index import Indexed


@dataclass(frozen=True)
class _Loose:
    """A word that only a provision can account for."""

    token: Token
    governs: bool
    """Whether it stands in a figure's phrase."""
    qualifies: bool
    """Whether it stands in the phrase of a choice."""


class Account:
    def __init__(self, case: Case, lexicon: Lexicon, asked: Statement | None = None) -> None:
        """Raises Unread if a figure may belong to something else that the question names."""
        self._phrases, self._tokens = Phrases(case, lexicon, asked), case.tokens
        governed: dict[int, list[Statement]] = {}
        for statement in self._phrases.statements:
            if statement.said.takes != "nothing":
                refuse_if_not_its_own(self._phrases, statement)
            for position in self._phrases.phrase(statement):
                governed.setdefault(position, []).append(statement)
        has_a_strange_end = self._ends_with_an_unknown_verb()
        spare = [n for n in range(len(self._tokens) - has_a_strange_end) if n not in self._phrases.taken]
        self.is_oblique = has_a_strange_end or any(self._tokens[n].is_negation for n in spare)
        """Whether it is so put that “yes” might say the opposite of what is meant."""
        self._loose = list(filter(None, (self._left_loose(n, governed.get(n, [])) for n in spare)))

    def unplaced(self, entry: Indexed) -> list[Token] | None:
        """What this provision leaves over. None if that is a word on which a figure hangs."""
        left = [each for each in self._loose if not self._is_spoken_of(each, entry)]
        return None if any(each.governs for each in left) else [each.token for each in left]

    @property
    def loose(self) -> list[Token]:
        return [each.token for each in self._loose]

    @property
    def subject(self) -> set[str]:
        """The keys that stand in one clause with the word that asks, and so are what is asked about."""
        asking = {token.clause for token in self._tokens if any(map(is_asking, (token.written, *token.lead)))}
        return {
            each.key
            for each in self._phrases.statements
            if self._tokens[max(each.places)].clause in asking and not each.words <= self._phrases.case.cues
        }

    def _left_loose(self, position: int, around: list[Statement]) -> _Loose | None:
        token = self._tokens[position]
        figures = [each for each in around if each.said.takes != "nothing"]
        if is_one_of(token.written, phrasing().denials) and token.clause < self._tokens[-1].clause:
            return _Loose(token, False, True)
        if token.kind != "word" or token.is_negation or self._phrases.is_free(token):
            return None
        if figures:
            # Between two figures a word may be either's, but within the name of one it is that one's.
            inner = [each for each in figures if min(each.places) < position < max(each.places)]
            is_own = any(self._phrases.belongs(token, each) for each in inner or figures)
            if not token.is_an_attribute and any(self._is_paired(position, each) for each in figures):
                raise Unread(token.written)
            return None if is_own or self._is_a_place(position, figures) else _Loose(token, True, False)
        if any(self._phrases.belongs(token, each) for each in around):
            return None
        if token.is_relation:
            pair = self._tokens[position : position + 2]
            is_own = any(
                all(self._phrases.belongs(word, each) for word in pair) for each in self._phrases.statements
            )
            return None if is_own and len(pair) == 2 else _Loose(token, False, True)
        if any(self._phrases.belongs(token, each) for each in self._phrases.statements):
            return None
        if self._is_setting(token) and (around or not self._is_asked_about(position)):
            return None
        return _Loose(token, False, bool(around))

    def _is_paired(self, position: int, statement: Statement) -> bool:
        """“Columns and braces were enlarged” states two things, of which we read one."""
        return any(
            other in statement.words and not {"и", "and"}.isdisjoint(self._tokens[max(position, other)].lead)
            for other in (position - 1, position + 1)
        )

    def _is_setting(self, token: Token) -> bool:
        cues = (word for name in self._phrases.lexicon.cues for word in name.words)
        return any(not token.meanings.isdisjoint(word) for word in (self._phrases.lexicon.setting, *cues))

    def _is_a_place(self, position: int, figures: list[Statement]) -> bool:
        """“A block of 60 m on precast columns”: the setting may say where, but not whose or onto what."""
        token = self._tokens[position]
        if token.is_relation or not self._is_setting(token):
            return False
        if all(each.key.startswith("site.") and each.said.takes != "measure" for each in figures):
            return True  # No part of a building has an intensity or a wind region of its own.
        if self._phrases.is_measure(position) or not (preposition := self._preposition_of(position)):
            return self._only_describes(position)
        is_a_target = is_one_of(preposition, phrasing().targets) and any(f.said.is_a_weight for f in figures)
        return not is_a_target and not is_one_of(preposition, phrasing().possessives)

    def _only_describes(self, position: int) -> bool:
        """As “precast” does before the document's own name, or in “a precast frame”."""
        following = self._tokens[position + 1 : position + 2]
        if not following or following[0].lead or following[0].clause != self._tokens[position].clause:
            return False
        is_named = position + 1 in self._phrases.case.cues or WHOLE in following[0].meanings
        return (
            not self._phrases.is_measure(position)
            and self._tokens[position].is_an_attribute
            and (is_named or self._only_describes(position + 1))
        )

    def _preposition_of(self, position: int) -> str:
        """That of the run of words in which this one stands."""
        while position >= 0 and self._tokens[position].kind == "word":
            token = self._tokens[position]
            if found := [word for word in token.lead if is_one_of(word, phrasing().prepositions)]:
                return found[-1]
            position -= 1
            if token.lead or self._tokens[position].clause != token.clause:
                break
            if position in self._phrases.taken and position not in self._phrases.case.cues:
                break
        return ""

    def _is_asked_about(self, position: int) -> bool:
        """“Will the foundations do?” is not about the block, though every design has foundations."""
        token = self._tokens[position]
        clause = [each for each in self._tokens if each.clause == token.clause]
        asks = any(is_asking(word) for each in clause for word in (each.written, *each.lead, *each.trail))
        cues = (word for name in self._phrases.lexicon.cues for word in name.words)
        is_the_document = any(not token.meanings.isdisjoint(word) for word in cues)
        return asks and not (is_the_document or token.is_an_attribute or self._preposition_of(position))

    def _is_spoken_of(self, loose: _Loose, entry: Indexed) -> bool:
        token = loose.token
        if token.is_relation or is_a_change(token):
            return False
        if loose.governs or loose.qualifies:
            # The provision on cranes and spans has both words, and still the crane's span is no input.
            is_another = self._is_a_name(token) or is_one_of(token.written, phrasing().measures)
            if is_another and not token.is_an_attribute:
                return False
        wording = [m for word in entry.heading for m in word] if loose.governs else entry.wording
        return not token.meanings.isdisjoint(wording)

    def _is_a_name(self, token: Token) -> bool:
        return not token.meanings.isdisjoint(self._phrases.lexicon.named)

    def _ends_with_an_unknown_verb(self) -> bool:
        """“…, will they sign?” can be put in any number of ways, and alone after a comma it states nothing."""
        if len(self._tokens) < 2 or len(self._tokens) - 1 in self._phrases.taken:
            return False
        *before, last = self._tokens
        is_ours = last.is_relation or last.is_known or any(m[0] == "@" for m in last.meanings)
        is_a_verb = is_one_of(last.written, phrasing().verbs) and not is_talk(last.written)
        is_alone = all(
            each.is_negation or self._phrases.is_free(each) for each in before if each.clause == last.clause
        )
        return is_alone and before[0].clause != last.clause and is_a_verb and not is_ours
