"""The terms under which a text is indexed, and by which a question is looked up."""

from collections.abc import Sequence
from itertools import combinations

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
        for first, second in combinations(range(len(words)), 2)
        if second - first <= _NEAR and names[first] != names[second]
    ]


def terms_of(text: str, with_pairs: bool) -> list[str]:
    words = thesaurus().telling(text)
    senses = [sense for sense in thesaurus().senses(words) if sense.term.startswith("@")]
    own = (term for word in words for term in (word.stem, root_term(word), family_term(word)) if term)
    pairs = (term for _, _, term in pair_terms(words, senses)) if with_pairs else ()
    return [*own, *(sense.term for sense in senses), *pairs]
