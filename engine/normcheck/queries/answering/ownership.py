"""Ends a reading in which every word has a use, but by their order a figure is not the input's own."""

from collections.abc import Iterator

from normcheck.queries.answering.case import Statement, Unread
from normcheck.queries.answering.phrases import Phrases
from normcheck.queries.answering.phrasing import is_one_of, is_talk, phrasing


def refuse_if_not_its_own(phrases: Phrases, statement: Statement) -> None:
    _refuse_a_bound(phrases, statement)
    _refuse_an_excess(phrases, statement)
    _refuse_a_name_from_afar(phrases, statement)
    _refuse_another_measure(phrases, statement)
    _refuse_another_owner(phrases, statement)


def _refuse_a_bound(phrases: Phrases, statement: Statement) -> None:
    """“Up to 72 m” and “another 30 m” are not the figure, and “10 t each” is not the whole."""
    if statement.figure is None:
        return
    book, at, said = phrasing(), statement.figure, statement.said
    figure, phrase = (
        phrases.tokens[at],
        [phrases.tokens[n] for n in {*statement.places, *phrases.phrase(statement)}],
    )
    beside = [
        each.written for each in phrases.tokens[max(at - 1, 0) : at + 2] if each.clause == figure.clause
    ]
    if (
        any(is_one_of(word, book.bounding) for word in (*figure.lead, *beside))
        or (at > 0 and phrases.tokens[at - 1].is_relation and not figure.lead)
        or any(is_one_of(word, book.adding) for token in phrase for word in token.lead)
        or (said.is_a_weight and "по" in figure.lead and "@capacity" not in said.about)
        or any(
            n > 0 and phrases.tokens[n - 1].is_negation and n - 1 not in statement.words | phrases.case.asides
            for n in statement.places
        )
    ):
        raise Unread(figure.written)


def _refuse_an_excess(phrases: Phrases, statement: Statement) -> None:
    """“Is it too long?” asks. “Exceeds 60 m” and “too long by 12 m” give another figure than the block's."""
    if (at := statement.figure) is None:
        return
    is_a_difference = not {"на", "by"}.isdisjoint(phrases.tokens[at].lead)
    for position, token in enumerate(phrases.tokens):
        if token.clause == phrases.tokens[at].clause and is_one_of(token.written, phrasing().inverts):
            is_a_question = position < at and "ли" in phrases.tokens[position + 1].lead
            if (position < at and not is_a_question) or is_a_difference:
                raise Unread(token.written)


def _refuse_a_name_from_afar(phrases: Phrases, statement: Statement) -> None:
    """In “the beam weighs 4 t, will its ledge hold?” the figure is of what its own clause names."""
    if statement.figure is None:
        return
    clause = phrases.tokens[statement.figure].clause
    if all(phrases.tokens[n].clause != clause for n in statement.words):
        for token in (each for each in phrases.tokens if each.clause == clause and each.kind == "word"):
            is_a_load = "@equipment" in token.meanings or is_one_of(token.written, phrasing().weighing)
            if not (is_a_load or phrases.is_free(token) or is_one_of(token.written, phrasing().measures)):
                raise Unread(token.written)


def _refuse_another_measure(phrases: Phrases, statement: Statement) -> None:
    """Its own words may be put together into something else: the socket's depth is not the depth in it."""
    places = statement.said.places
    for position in {*statement.places, *phrases.phrase(statement)} - {len(phrases.tokens) - 1}:
        following = phrases.tokens[position + 1]
        is_its_owner = (
            set(following.lead) <= {"of", "the", "a"} and following.clause == phrases.tokens[position].clause
        )
        if phrases.is_measure(position) and is_its_owner and not following.meanings.isdisjoint(places):
            raise Unread(following.written)
    for position in statement.words - {0}:
        # In “a column of M200 concrete in the socket” the concrete is the column's.
        owner = phrases.tokens[position - 1]
        if (
            "из" in phrases.tokens[position].lead
            and position - 1 not in statement.words
            and not phrases.is_free(owner)
        ):
            raise Unread(owner.written)
    if statement.figure and phrases.is_measure(before := statement.figure - 1):
        token, figure = phrases.tokens[before], phrases.tokens[statement.figure]
        is_counted = any(each.figure == before - 1 and before in each.words for each in phrases.statements)
        if token.clause == figure.clause and not (is_counted or phrases.belongs(token, statement)):
            raise Unread(token.written)


def _refuse_another_owner(phrases: Phrases, statement: Statement) -> None:
    """Where every word has a use, a measure may still be that of the thing beside it."""
    book, core, own = phrasing(), statement.places, phrases.own_of(statement)
    first, last = min(core), max(core)
    is_a_bare_measure = all(map(phrases.is_measure, statement.words)) and bool(statement.words)
    things = (
        phrases.tokens[n] for n in {*statement.words, *phrases.phrase(statement)} if n != statement.figure
    )
    leads = (word for token in things if not phrases.is_free(token) for word in token.lead)
    if "@weight" in statement.said.about and any(is_one_of(word, book.targets) for word in leads):
        raise Unread(statement.key)  # A load on the wall is not the wall's weight.
    for position, is_a_cue in _things_beside(phrases, statement, own):
        token = phrases.tokens[position]
        if position < first:
            between = phrases.tokens[position + 1 : first + 1]
            lead = [word for each in between for word in each.lead]
            is_near = all(t.kind != "word" or phrases.is_free(t) for t in between[:-1])
            is_joined = token.clause == between[-1].clause or any(
                is_one_of(word, book.possessives) for word in lead
            )
            is_owner = is_a_bare_measure and is_near and is_joined
            is_owner = is_owner and not any(is_one_of(word, book.apart) for word in lead)
        elif position <= last + 1 and token.clause == phrases.tokens[position - 1].clause:
            is_aside = any(is_one_of(word, book.beside) for word in token.lead)
            is_possessor = any(is_one_of(word, book.possessives) for word in token.lead)
            follows_the_name = position - 1 in statement.words and (not token.lead or is_possessor)
            if follows_the_name and (phrases.is_measure(position - 1) or not is_a_cue):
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


def _things_beside(phrases: Phrases, statement: Statement, own: frozenset[str]) -> Iterator[tuple[int, bool]]:
    """Words of the other names, but for those of the site, of the whole structure and of this input's own."""
    names = [
        each.words
        for each in phrases.statements
        if each.words != statement.words and not each.key.startswith("site.")
    ]
    for words in (*names, *phrases.case.cue_names):
        nouns = [n for n in words if not phrases.is_measure(n)]
        ours = own | phrases.lexicon.wholes if words <= phrases.case.cues else own
        if all(phrases.tokens[n].meanings.isdisjoint(ours) for n in nouns):
            parts = (n for n in nouns if phrases.tokens[n].meanings.isdisjoint(phrases.lexicon.wholes))
            things = (n for n in parts if n not in statement.words and not is_talk(phrases.tokens[n].written))
            yield from ((n, words <= phrases.case.cues) for n in things)
