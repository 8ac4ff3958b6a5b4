"""Finds the words of a question that nothing accounts for. A yes or no is given only where there are none.

Nothing here lists the words that would spoil a reading, for there is no end to them. It lists what may account
for a word. In a figure's phrase that is the input's own names and titles, so “the crane's span” is not a span of
the building. Elsewhere it is also the document's setting and the wording of the provision.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from normcheck.queries.answering.lexicon import Lexicon
from normcheck.queries.answering.phrasing import is_asking, is_one_of, is_talk, phrasing
from normcheck.queries.answering.reading import Case, Statement, Unread
from normcheck.queries.answering.tokens import Token
from normcheck.queries.search.index import Indexed

_WEIGHTS = frozenset({"@load", "@weight", "@force"})
_WHOLE = "@building"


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
        self._case, self._tokens, self._lexicon = case, case.tokens, lexicon
        self._statements = [*case.statements, *filter(None, [asked])]
        self._taken = {*case.cues, *case.asides, *(n for each in self._statements for n in each.places)}
        governed: dict[int, list[Statement]] = {}
        for statement in self._statements:
            if statement.said.takes != "nothing":
                self._refuse_a_bound(statement)
                self._refuse_an_excess(statement)
                self._refuse_another_owner(statement)
                self._refuse_a_name_from_afar(statement)
                self._refuse_another_measure(statement)
            for position in self._phrase(statement):
                governed.setdefault(position, []).append(statement)
        has_a_strange_end = self._ends_with_an_unknown_verb()
        spare = [n for n in range(len(self._tokens) - has_a_strange_end) if n not in self._taken]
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
            for each in self._statements
            if self._tokens[max(each.places)].clause in asking and not each.words <= self._case.cues
        }

    def _own_of(self, statement: Statement) -> frozenset[str]:
        return statement.own.union(statement.said.about)

    def _phrase(self, statement: Statement) -> Iterator[int]:
        """From its first word to its last, and on either side up to a comma, the asking word or another name."""
        core = statement.places
        yield from range(min(core), max(core))
        for edge, step in ((min(core), -1), (max(core), 1)):
            position = edge + step
            while 0 <= position < len(self._tokens) and position not in self._taken:
                token, later = self._tokens[position], self._tokens[max(position, position - step)]
                if token.clause != self._tokens[edge].clause or any(map(is_asking, later.lead)):
                    break
                if is_asking(token.written):
                    break
                yield position
                position += step

    def _left_loose(self, position: int, phrases: list[Statement]) -> _Loose | None:
        token = self._tokens[position]
        figures = [each for each in phrases if each.said.takes != "nothing"]
        if is_one_of(token.written, phrasing().denials) and token.clause < self._tokens[-1].clause:
            return _Loose(token, False, True)
        if token.kind != "word" or token.is_negation or self._is_free(token):
            return None
        if figures:
            # Between two figures a word may be either's, but within the name of one it is that one's.
            inner = [each for each in figures if min(each.places) < position < max(each.places)]
            is_own = any(self._belongs(token, each) for each in inner or figures)
            if not token.is_an_attribute and any(self._is_paired(position, each) for each in figures):
                raise Unread(token.written)
            return None if is_own or self._is_a_place(position, figures) else _Loose(token, True, False)
        if any(self._belongs(token, each) for each in phrases):
            return None
        if token.is_relation:
            pair = self._tokens[position : position + 2]
            is_own = any(all(self._belongs(word, each) for word in pair) for each in self._statements)
            return None if is_own and len(pair) == 2 else _Loose(token, False, True)
        if any(self._belongs(token, each) for each in self._statements):
            return None
        if self._is_setting(token) and (phrases or not self._is_asked_about(position)):
            return None
        return _Loose(token, False, bool(phrases))

    def _is_paired(self, position: int, statement: Statement) -> bool:
        """“Columns and braces were enlarged” states two things, of which we read one."""
        return any(
            other in statement.words and not {"и", "and"}.isdisjoint(self._tokens[max(position, other)].lead)
            for other in (position - 1, position + 1)
        )

    def _is_free(self, token: Token) -> bool:
        return not token.is_relation and (is_talk(token.written) or _WHOLE in token.meanings)

    def _belongs(self, token: Token, statement: Statement) -> bool:
        own, book = self._own_of(statement), phrasing()
        if _changes(token):
            return any(meaning[0] == "@" for meaning in token.meanings & own)
        if statement.said.is_a_weight and is_one_of(token.written, book.bearing):
            return True
        if "@weight" in token.meanings and "@weight" not in own and not self._is_borne(statement):
            return False
        if not _WEIGHTS.isdisjoint(own) and statement.said.is_a_weight:
            return is_one_of(token.written, book.weighing) or not token.meanings.isdisjoint(own)
        return not token.meanings.isdisjoint(own)

    def _is_borne(self, statement: Statement) -> bool:
        """A weight is a load where something is put on the thing named. “The floor weighs 500 kg/m²” is not one."""
        words = [self._tokens[n] for n in statement.words]
        is_a_load = any(
            not each.meanings.isdisjoint(("@equipment", "@services", "@hanger")) for each in words
        )
        return "@capacity" not in statement.said.about and (
            is_a_load or any(t.has_a_preposition for t in words)
        )

    def _is_setting(self, token: Token) -> bool:
        cues = (word for name in self._lexicon.cues for word in name.words)
        return any(not token.meanings.isdisjoint(word) for word in (self._lexicon.setting, *cues))

    def _is_a_place(self, position: int, figures: list[Statement]) -> bool:
        """“A block of 60 m on precast columns”: the setting may say where, but not whose or onto what."""
        token = self._tokens[position]
        if token.is_relation or not self._is_setting(token):
            return False
        if all(each.key.startswith("site.") and each.said.takes != "measure" for each in figures):
            return True  # No part of a building has an intensity or a wind region of its own.
        if self._is_measure(position) or not (preposition := self._preposition_of(position)):
            return self._only_describes(position)
        is_a_target = is_one_of(preposition, phrasing().targets) and any(f.said.is_a_weight for f in figures)
        return not is_a_target and not is_one_of(preposition, phrasing().possessives)

    def _only_describes(self, position: int) -> bool:
        """As “precast” does before the document's own name, or in “a precast frame”."""
        following = self._tokens[position + 1 : position + 2]
        if not following or following[0].lead or following[0].clause != self._tokens[position].clause:
            return False
        is_named = position + 1 in self._case.cues or _WHOLE in following[0].meanings
        return (
            not self._is_measure(position)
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
            if position in self._taken and position not in self._case.cues:
                break
        return ""

    def _is_asked_about(self, position: int) -> bool:
        """“Will the foundations do?” is not about the block, though every design has foundations."""
        token = self._tokens[position]
        clause = [each for each in self._tokens if each.clause == token.clause]
        asks = any(is_asking(word) for each in clause for word in (each.written, *each.lead, *each.trail))
        cues = (word for name in self._lexicon.cues for word in name.words)
        is_the_document = any(not token.meanings.isdisjoint(word) for word in cues)
        return asks and not (is_the_document or token.is_an_attribute or self._preposition_of(position))

    def _is_spoken_of(self, loose: _Loose, entry: Indexed) -> bool:
        token = loose.token
        if token.is_relation or _changes(token):
            return False
        if loose.governs or loose.qualifies:
            # The provision on cranes and spans has both words, and still the crane's span is no input.
            is_another = self._is_a_name(token) or is_one_of(token.written, phrasing().measures)
            if is_another and not token.is_an_attribute:
                return False
        wording = [m for word in entry.heading for m in word] if loose.governs else entry.wording
        return not token.meanings.isdisjoint(wording)

    def _is_a_name(self, token: Token) -> bool:
        return not token.meanings.isdisjoint(self._lexicon.named)

    def _is_measure(self, position: int) -> bool:
        return is_one_of(self._tokens[position].written, phrasing().measures)

    def _ends_with_an_unknown_verb(self) -> bool:
        """“…, will they sign?” can be put in any number of ways, and alone after a comma it states nothing."""
        if len(self._tokens) < 2 or len(self._tokens) - 1 in self._taken:
            return False
        *before, last = self._tokens
        is_ours = last.is_relation or last.is_known or any(m[0] == "@" for m in last.meanings)
        is_a_verb = is_one_of(last.written, phrasing().verbs) and not is_talk(last.written)
        is_alone = all(
            each.is_negation or self._is_free(each) for each in before if each.clause == last.clause
        )
        return is_alone and before[0].clause != last.clause and is_a_verb and not is_ours

    def _refuse_a_bound(self, statement: Statement) -> None:
        """“Up to 72 m” and “another 30 m” are not the figure, and “10 t each” is not the whole."""
        if statement.figure is None:
            return
        book, at, said = phrasing(), statement.figure, statement.said
        figure, phrase = (
            self._tokens[at],
            [self._tokens[n] for n in {*statement.places, *self._phrase(statement)}],
        )
        beside = [
            each.written for each in self._tokens[max(at - 1, 0) : at + 2] if each.clause == figure.clause
        ]
        if (
            any(is_one_of(word, book.bounding) for word in (*figure.lead, *beside))
            or (at > 0 and self._tokens[at - 1].is_relation and not figure.lead)
            or any(is_one_of(word, book.adding) for token in phrase for word in token.lead)
            or (said.is_a_weight and "по" in figure.lead and "@capacity" not in said.about)
            or any(
                n > 0 and self._tokens[n - 1].is_negation and n - 1 not in statement.words | self._case.asides
                for n in statement.places
            )
        ):
            raise Unread(figure.written)

    def _refuse_an_excess(self, statement: Statement) -> None:
        """“Is it too long?” asks. “Exceeds 60 m” and “too long by 12 m” give another figure than the block's."""
        if (at := statement.figure) is None:
            return
        is_a_difference = not {"на", "by"}.isdisjoint(self._tokens[at].lead)
        for position, token in enumerate(self._tokens):
            if token.clause == self._tokens[at].clause and is_one_of(token.written, phrasing().inverts):
                is_a_question = position < at and "ли" in self._tokens[position + 1].lead
                if (position < at and not is_a_question) or is_a_difference:
                    raise Unread(token.written)

    def _refuse_a_name_from_afar(self, statement: Statement) -> None:
        """In “the beam weighs 4 t, will its ledge hold?” the figure is of what its own clause names."""
        if statement.figure is None:
            return
        clause = self._tokens[statement.figure].clause
        if all(self._tokens[n].clause != clause for n in statement.words):
            for token in (each for each in self._tokens if each.clause == clause and each.kind == "word"):
                is_a_load = "@equipment" in token.meanings or is_one_of(token.written, phrasing().weighing)
                if not (is_a_load or self._is_free(token) or is_one_of(token.written, phrasing().measures)):
                    raise Unread(token.written)

    def _refuse_another_measure(self, statement: Statement) -> None:
        """Its own words may be put together into something else: the socket's depth is not the depth in it."""
        places = statement.said.places
        for position in {*statement.places, *self._phrase(statement)} - {len(self._tokens) - 1}:
            following = self._tokens[position + 1]
            is_its_owner = (
                set(following.lead) <= {"of", "the", "a"}
                and following.clause == self._tokens[position].clause
            )
            if self._is_measure(position) and is_its_owner and not following.meanings.isdisjoint(places):
                raise Unread(following.written)
        for position in statement.words - {0}:
            # In “a column of M200 concrete in the socket” the concrete is the column's.
            owner = self._tokens[position - 1]
            if (
                "из" in self._tokens[position].lead
                and position - 1 not in statement.words
                and not self._is_free(owner)
            ):
                raise Unread(owner.written)
        if statement.figure and self._is_measure(before := statement.figure - 1):
            token, figure = self._tokens[before], self._tokens[statement.figure]
            is_counted = any(each.figure == before - 1 and before in each.words for each in self._statements)
            if token.clause == figure.clause and not (is_counted or self._belongs(token, statement)):
                raise Unread(token.written)

    def _refuse_another_owner(self, statement: Statement) -> None:
        """Where every word has a use, a measure may still be that of the thing beside it."""
        book, core, own = phrasing(), statement.places, self._own_of(statement)
        first, last = min(core), max(core)
        is_a_bare_measure = all(map(self._is_measure, statement.words)) and bool(statement.words)
        things = (
            self._tokens[n] for n in {*statement.words, *self._phrase(statement)} if n != statement.figure
        )
        leads = (word for token in things if not self._is_free(token) for word in token.lead)
        if "@weight" in statement.said.about and any(is_one_of(word, book.targets) for word in leads):
            raise Unread(statement.key)  # A load on the wall is not the wall's weight.
        for position, is_a_cue in self._things_beside(statement, own):
            token = self._tokens[position]
            if position < first:
                between = self._tokens[position + 1 : first + 1]
                lead = [word for each in between for word in each.lead]
                is_near = all(t.kind != "word" or self._is_free(t) for t in between[:-1])
                is_joined = token.clause == between[-1].clause or any(
                    is_one_of(word, book.possessives) for word in lead
                )
                is_owner = is_a_bare_measure and is_near and is_joined
                is_owner = is_owner and not any(is_one_of(word, book.apart) for word in lead)
            elif position <= last + 1 and token.clause == self._tokens[position - 1].clause:
                is_aside = any(is_one_of(word, book.beside) for word in token.lead)
                is_possessor = any(is_one_of(word, book.possessives) for word in token.lead)
                follows_the_name = position - 1 in statement.words and (not token.lead or is_possessor)
                if follows_the_name and (self._is_measure(position - 1) or not is_a_cue):
                    is_owner = position < last or is_a_bare_measure or is_possessor
                else:
                    is_attached = bool(token.lead) and not is_aside and not is_a_cue
                    is_a_target = any(is_one_of(word, book.targets) for word in token.lead)
                    is_owner = is_attached and (
                        is_a_bare_measure or is_possessor or (is_a_target and statement.said.is_a_weight)
                    )
            else:
                continue
            if is_owner:
                raise Unread(token.written)

    def _things_beside(self, statement: Statement, own: frozenset[str]) -> Iterator[tuple[int, bool]]:
        """Words of the other names, but for those of the site, of the whole structure and of this input's own."""
        names = [
            each.words
            for each in self._statements
            if each.words != statement.words and not each.key.startswith("site.")
        ]
        for words in (*names, *self._case.cue_names):
            nouns = [n for n in words if not self._is_measure(n)]
            ours = own | self._lexicon.wholes if words <= self._case.cues else own
            if all(self._tokens[n].meanings.isdisjoint(ours) for n in nouns):
                parts = (n for n in nouns if self._tokens[n].meanings.isdisjoint(self._lexicon.wholes))
                things = (
                    n for n in parts if n not in statement.words and not is_talk(self._tokens[n].written)
                )
                yield from ((n, words <= self._case.cues) for n in things)


def _changes(token: Token) -> bool:
    return not token.meanings.isdisjoint(f"@{sense}" for sense in phrasing().changes)
