"""Splits a question into figures, marks and words, each word with what it may mean."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import groupby
from typing import Literal

from normcheck.errors import Refusal
from normcheck.quantities.units import parse_unit
from normcheck.queries.answering.phrasing import is_one_of, is_talk, pattern, phrasing, talk_meant_by
from normcheck.queries.search.question import mended
from normcheck.queries.search.terms import root_term
from normcheck.queries.search.thesaurus import thesaurus
from normcheck.queries.search.vocabulary import Vocabulary
from normcheck.queries.search.words import Word, by_sound, plain, with_marks_joined, words_of

NEGATION, RELATION = "¬", "!"
SHARE = "/"
"""The unit of a figure such as 1/200."""
_NUMBER = r"\d+(?:[.,]\d+)?"
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii")
_TOKEN = re.compile(
    rf"(?P<minus>(?<![\w)%])-(?=\d)|(?:минус|minus) ?(?=\d))?(?P<numbers>{_NUMBER}(?: ?[xх×*] ?{_NUMBER})*)"
    r"(?P<ending>-?(?:[оыие]?[мйех]|го|ти|ми|ая|th|nd|rd|st)(?![\w/²]))?"
    r"|(?P<mark>[a-zа-я]{1,4}\d[\w]*(?:[-/]\w+)*)|(?P<word>[^\W\d_]+)"
    r"|(?P<pause>[,;:?!()]|\.(?= )| - )|(?P<sign>[<>≤≥/±~≠]|(?<=[\dмm])\+)"
)
_STEEL = re.compile(r"(?<![\w.,])(?:\d\d(?:г\d?с|гс|г2|хг2с|хснд)\w*|[1-9][стct](?![\w/]))")
_UNIT = re.compile(r"[ -]?(°\s?[cс]?(?!\w)|%|[a-zа-я]+[2²]?(?:[/·*][a-zа-я]+[2²]?)?(?!\w))")
_SIZED = re.compile(r"(?:[mмdф]|no|n)(\d+(?:[.,]\d+)?)")
"""М200, М20, d24 and №8 are figures."""
_JOINED = re.compile(r"-(?!stor|span|bay|point|floor|met)[a-z]|[ -](?:leg|branch)")
"""After a numeral that is part of a name, as in two-leg."""
_COUNTED = re.compile(r"(\w+?)((?:этаж[нк]|пролетн|балл?ьн)\w+)")
_ORDINAL = re.compile(r"-?(?:[оыие]?й|[оы]м|го|ая|th|nd|rd|st)|-м")
_FRACTION = re.compile(r"1 ?/ ?([1-9]\d*)(?![\w/]|[.,]\d)")
_PLACE = re.compile(
    r"(?<=[а-я] )(?:во?|под|на) (?:г\. ?|городе )?([А-Я][а-я]{3,})(?:-[А-Яа-я-]+)?(?= *[,.?]| [а-я])"
)
"""A town that the documents do not know states nothing."""
_BEFORE_A_FIGURE = re.compile(rf"[А-Я]+(?= {_NUMBER} ?(?:мм|см|м|т|тс|кН|кг)(?!\w))")
_THOUSANDS = re.compile(r"(?<![\d.,])(\d{1,2}) (\d00)(?!\d)")


@dataclass(frozen=True)
class Token:
    kind: Literal["figure", "mark", "word"]
    written: str
    clause: int
    """How many commas and the like come before it."""
    meanings: frozenset[str] = frozenset()
    """Of a word: its stem, its root and its senses."""
    word: Word | None = None
    numbers: tuple[float, ...] = ()
    unit: str = ""
    is_spelt: bool = False
    """A figure in words or Roman numerals, which counts or names and never measures."""
    is_ordinal: bool = False
    is_known: bool = False
    """Whether the documents use the word."""
    lead: tuple[str, ...] = ()
    """The prepositions and other small words before it."""
    trail: tuple[str, ...] = ()
    """Those after it, if it ends its clause."""

    @property
    def is_relation(self) -> bool:
        """A comparison or a word such as “between”, which has no synonyms and no word like it."""
        return any(meaning.endswith(RELATION) for meaning in self.meanings)

    @property
    def has_a_preposition(self) -> bool:
        return any(word != "of" and is_one_of(word, phrasing().prepositions) for word in self.lead)

    @property
    def is_an_attribute(self) -> bool:
        return is_one_of(self.written, phrasing().attributes)

    @property
    def is_negation(self) -> bool:
        return NEGATION in self.meanings


def tokens_of(question: str, known: Vocabulary | None = None) -> list[Token]:
    """Without the words that say nothing. Slips are mended towards the `known` stems."""
    if known is not None:
        question = _PLACE.sub(lambda place: place[0] * (words_of(place[1])[0].stem in known), question)
        # “A gusset of ГФ 8 mm” has no mark ГФ8.
        question = _BEFORE_A_FIGURE.sub(lambda letters: letters[0].lower(), question)
    text = plain(with_marks_joined(re.sub(r"(?<=\w )I(?= (?:wind|snow|ветр|снег|район))", "1", question)))
    text = _in_digits(text) if known is not None else text
    for form, plainly in _rewritings():
        text = form.sub(plainly, text)
    text = _THOUSANDS.sub(r"\1\2", pattern(phrasing().idioms).sub(" ", text.replace("n't", " not")))
    for spoken, unit in phrasing().units.items() if re.search(r"\d", text) else ():
        text = re.sub(rf"(?<=\d)[ -]?(?:{spoken})(?!\w)", f" {unit.lower()}", text)
    tokens = _with_small_words(_scanned(text, known))
    positions = [n for n, token in enumerate(tokens) if token.word]
    words = [token.word for token in tokens if token.word]
    for sense in thesaurus().senses(words):
        run = positions[sense.start : sense.end]
        is_whole = run[-1] - run[0] < len(run) and tokens[run[0]].clause == tokens[run[-1]].clause
        for n in run if sense.term.startswith("@") and is_whole else ():
            if not (tokens[n].is_relation or is_one_of(tokens[n].written, phrasing().narrow)):
                tokens[n] = replace(tokens[n], meanings=tokens[n].meanings | {sense.term})
    return tokens


def _in_digits(text: str) -> str:
    """“Seventy two metres” as 72 metres. Without a unit a numeral stays one, and never measures."""
    words = text.split(" ")
    for end in reversed(range(len(words))):
        if any(
            re.match(rf"(?:{unit})(?!\w)", words[end]) for unit in phrasing().units if len(words[end]) > 1
        ):
            start, total = end, 0
            while (
                start
                and (number := _numeral(words[start - 1]))
                and (not total or number % 10 ** len(str(total)) == 0)
            ):
                start, total = start - 1, total + number
            words[start:end] = [str(total), *[""] * (end - start - 1)] if total else []
    return " ".join(filter(None, words))


def _with_small_words(scanned: Iterator[Token]) -> list[Token]:
    """A word without meanings goes to the token that it stands before, or else after."""
    tokens: list[Token] = []
    for _, clause in groupby(scanned, key=lambda token: token.clause):
        small: list[str] = []
        start = len(tokens)
        for token in clause:
            if token.kind == "word" and not token.meanings:
                small.append(token.written)
            else:
                tokens.append(replace(token, lead=tuple(small)) if small else token)
                small = []
        if small and len(tokens) > start:
            tokens[-1] = replace(tokens[-1], trail=tuple(small))
    return tokens


def _scanned(text: str, known: Vocabulary | None) -> Iterator[Token]:
    position = clause = 0
    while match := _TOKEN.search(text, position):
        position = match.end()
        if (steel := _STEEL.match(text, match.start())) and not re.fullmatch(r"\d[тt]", steel[0]):
            position = steel.end()
            yield Token("mark", steel[0], clause)
        elif fraction := _FRACTION.match(text, match.start()):
            position = fraction.end()
            yield Token("figure", fraction[0], clause, numbers=(1 / int(fraction[1]),), unit=SHARE)
        elif match["numbers"]:
            numbers = [float(n.replace(",", ".")) for n in re.findall(_NUMBER, match["numbers"])]
            # 84м is metres, and 4-м is an ordinal.
            position = match.end("numbers") if match["ending"] == "м" else position
            if (unit := _UNIT.match(text, position)) and _is_a_unit(unit[1]):
                position = unit.end()
            else:
                unit = None
            if match["minus"] and (not unit or parse_unit(unit[1]).name in ("deg", "degC")):
                # The sign alone says that it is a frost.
                yield from _words("минус", clause, None, is_joined=False)
            signed = tuple(-n if match["minus"] else n for n in numbers)
            is_ordinal = bool(_ORDINAL.fullmatch(match["ending"] or ""))
            written = unit[1] if unit else ""
            yield Token("figure", match[0], clause, numbers=signed, unit=written, is_ordinal=is_ordinal)
        elif match["mark"] and (sized := _SIZED.fullmatch(match[0])):
            yield Token("figure", match[0], clause, numbers=(float(sized[1].replace(",", ".")),))
        elif match["mark"] or match["sign"]:
            # Its letters may be a name, so that КДБ16 needs no “column” beside it.
            letters = words_of(by_sound(re.split(r"\d", match[0])[0]))
            yield Token(
                "mark", match[0], clause, frozenset(word.stem for word in letters if len(word.stem) > 1)
            )
        elif match["pause"]:
            clause += 1
        else:
            is_joined = bool(_JOINED.match(text, position))
            yield from (
                _words(match[0], clause, known, is_joined)
                if known
                else _as_written(match[0], clause, is_joined)
            )


def _is_a_unit(typed: str) -> bool:
    if typed in ("с", "s", "h", "н", "n", "min", "sec"):
        # As often a preposition or a symbol.
        return False
    try:
        parse_unit(typed)
    except Refusal:
        return False
    return True


def _words(written: str, clause: int, known: Vocabulary | None, is_joined: bool) -> Iterator[Token]:
    book = phrasing()
    if is_one_of(written, book.negations):
        yield Token("word", written, clause, frozenset({NEGATION}), words_of(written)[0])
        return
    number = _numeral(written)
    if (number and not is_joined) or written in _ROMAN[1:]:
        numbers, is_ordinal = (number or _ROMAN.index(written) + 1,), is_one_of(written, book.ordinals)
        yield Token("figure", written, clause, numbers=numbers, is_spelt=True, is_ordinal=is_ordinal)
        return
    if (counted := _COUNTED.fullmatch(written)) and counted[1] in book.counted:
        yield Token("figure", written, clause, numbers=(book.counted[counted[1]],), is_spelt=True)
        written = counted[2]
    if is_one_of(written, book.relations):
        word = words_of(written)[0]
        yield Token("word", written, clause, frozenset({word.stem + RELATION}), word)
    elif not (is_one_of(written, book.telling) or thesaurus().telling(written)) or is_one_of(
        written, book.prepositions
    ):
        yield Token("word", written, clause)
    else:
        yield _meant(words_of(written)[0], clause, known)


@lru_cache(maxsize=8192)
def _as_written(written: str, clause: int, is_joined: bool) -> tuple[Token, ...]:
    """Titles repeat their words, and have no slips to mend."""
    return tuple(_words(written, clause, None, is_joined))


def _meant(word: Word, clause: int, known: Vocabulary | None) -> Token:
    book, written = phrasing(), word.written
    if known is not None and not (word.stem in known or is_talk(written) or _wider(written)):
        if not thesaurus().senses([word]) and (talk := talk_meant_by(written)):
            word, written = words_of(talk)[0], talk
        else:
            word = mended(word, known)[0]
    root = None if is_one_of(written, book.narrow) else root_term(word)
    meanings = frozenset(filter(None, (word.stem, root, *_wider(written))))
    return Token("word", written, clause, meanings, word, is_known=known is not None and word.stem in known)


@lru_cache(maxsize=8192)
def _wider(written: str) -> tuple[str, ...]:
    return tuple(f"@{sense}" for sense, words in phrasing().wider.items() if is_one_of(written, words))


@lru_cache(maxsize=8192)
def _numeral(written: str) -> int | None:
    return next((n for spelt, n in phrasing().numerals.items() if is_one_of(written, spelt)), None)


@cache
def _rewritings() -> list[tuple[re.Pattern[str], str]]:
    return [
        (re.compile(rf"(?<!\w)(?:{spoken})(?!\w)"), plainly)
        for spoken, plainly in phrasing().rewritten.items()
    ]
