"""The terms under which a text is indexed, and by which a question is looked up."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import chain

from normcheck.queries.search.thesaurus import Sense, thesaurus
from normcheck.queries.search.words import Word

_ROOT_LETTERS = 6
_NEAR = 2


def root_term(word: Word) -> str | None:
    """Joins the words of one family, such as замоноличивание and замоноличенный."""
    return (
        f"~{word.stem[:_ROOT_LETTERS]}" if word.kind == "word" and len(word.stem) >= _ROOT_LETTERS else None
    )


def family_term(word: Word) -> str | None:
    """The letters of a mark, so that one which no table lists still finds its kind."""
    letters = word.stem[1:].rstrip("0123456789-")
    return f"#{letters}" if word.kind == "mark" and letters.isalpha() else None


def pair_terms(words: Sequence[Word], senses: Sequence[Sense]) -> list[tuple[int, int, str]]:
    """Meanings that stand near each other, in either order: длина блока is block length."""
    names = [word.stem for word in words]
    for sense in reversed(senses):
        if sense.end - sense.start == 1 and sense.term.startswith("@"):
            names[sense.start] = sense.term
    return [
        (first, second, "+".join(sorted((names[first], names[second]))))
        for first in range(len(words))
        for second in range(first + 1, min(first + _NEAR + 1, len(words)))
        if names[first] != names[second]
    ]


@lru_cache(maxsize=16384)
def terms_of(text: str, with_pairs: bool) -> tuple[str, ...]:
    """Provisions share the titles of their inputs, so a text is often asked for again."""
    words = thesaurus().telling(text)
    senses = [sense for sense in thesaurus().senses(words) if sense.term.startswith("@")]
    own = chain.from_iterable(map(_own_terms, words))
    pairs = (term for _, _, term in pair_terms(words, senses)) if with_pairs else ()
    return *own, *(sense.term for sense in senses), *pairs


@lru_cache(maxsize=16384)
def _own_terms(word: Word) -> tuple[str, ...]:
    return tuple(filter(None, (word.stem, root_term(word), family_term(word))))
