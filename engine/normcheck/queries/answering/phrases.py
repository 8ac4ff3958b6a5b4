"""Says which words of a question stand with each name, and which of them are that input's own."""

from collections.abc import Iterator

from normcheck.queries.answering.case import Case, Statement
from normcheck.queries.answering.lexicon import Lexicon
from normcheck.queries.answering.phrasing import is_asking, is_one_of, is_talk, phrasing
from normcheck.queries.answering.tokens import Token

WHOLE = "@building"
_WEIGHTS = frozenset({"@load", "@weight", "@force"})


class Phrases:
    def __init__(self, case: Case, lexicon: Lexicon, asked: Statement | None) -> None:
        self.case, self.tokens, self.lexicon = case, case.tokens, lexicon
        self.statements = [*case.statements, *filter(None, [asked])]
        self.taken = {*case.cues, *case.asides, *(n for each in self.statements for n in each.places)}

    def own_of(self, statement: Statement) -> frozenset[str]:
        return statement.own.union(statement.said.about)

    def phrase(self, statement: Statement) -> Iterator[int]:
        """From its first word to its last, and on either side up to a comma, the asking word or another name."""
        core = statement.places
        yield from range(min(core), max(core))
        for edge, step in ((min(core), -1), (max(core), 1)):
            position = edge + step
            while 0 <= position < len(self.tokens) and position not in self.taken:
                token, later = self.tokens[position], self.tokens[max(position, position - step)]
                if token.clause != self.tokens[edge].clause or any(map(is_asking, later.lead)):
                    break
                if is_asking(token.written):
                    break
                yield position
                position += step

    def is_free(self, token: Token) -> bool:
        return not token.is_relation and (is_talk(token.written) or WHOLE in token.meanings)

    def belongs(self, token: Token, statement: Statement) -> bool:
        own, book = self.own_of(statement), phrasing()
        if is_a_change(token):
            return any(meaning[0] == "@" for meaning in token.meanings & own)
        if statement.said.is_a_weight and is_one_of(token.written, book.bearing):
            return True
        if "@weight" in token.meanings and "@weight" not in own and not self._is_borne(statement):
            return False
        if not _WEIGHTS.isdisjoint(own) and statement.said.is_a_weight:
            return is_one_of(token.written, book.weighing) or not token.meanings.isdisjoint(own)
        return not token.meanings.isdisjoint(own)

    def is_measure(self, position: int) -> bool:
        return is_one_of(self.tokens[position].written, phrasing().measures)

    def _is_borne(self, statement: Statement) -> bool:
        """A weight is a load where something is put on the thing named. “The floor weighs 500 kg/m²” is not one."""
        words = [self.tokens[n] for n in statement.words]
        is_a_load = any(
            not each.meanings.isdisjoint(("@equipment", "@services", "@hanger")) for each in words
        )
        return "@capacity" not in statement.said.about and (
            is_a_load or any(t.has_a_preposition for t in words)
        )


def is_a_change(token: Token) -> bool:
    return not token.meanings.isdisjoint(f"@{sense}" for sense in phrasing().changes)
