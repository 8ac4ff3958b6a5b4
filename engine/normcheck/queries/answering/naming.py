"""Builds a series' lexicon from its inputs' titles and choices, and from its optional spoken.txt."""

import fnmatch
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any

from normcheck.errors import InputError, Problem, Refusal
from normcheck.facts.declarations import declarations
from normcheck.facts.kinds import Boolean, Choice, Kind, Measure, Typed, Whole
from normcheck.facts.types import ListOf, MarkType, Number, Term, Type, Word, inputs_of
from normcheck.files.decoding import decode
from normcheck.files.reader import read_bytes
from normcheck.quantities.units import internal_unit, parse_unit
from normcheck.queries.answering.lexicon import Lexicon, Name, Sayable
from normcheck.queries.answering.phrasing import is_one_of, phrasing
from normcheck.queries.answering.tokens import NEGATION, Token, tokens_of
from normcheck.queries.search.thesaurus import thesaurus
from normcheck.rulebase.catalogue import kb_folders
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, same_in_both, suggestion

_ASIDE = re.compile(r"\(.*?\)|[,;] (?:если|if|when|например|such as) .*")
_ACCOMPANYING = re.compile(r"\((.*?)\)")
_WEIGHTS = ("kN", "kg", "kPa", "kN/m")
_NUMERAL = re.compile(r"[IVX]+|[\d.]+")
_NO_SUCH_KEY = Text(
    "“{key}” is neither an input nor a derived fact", "«{key}» — не исходный параметр и не величина из правил"
)
_NO_SUCH_VALUE = Text("“{key}” cannot be “{value}”", "«{key}» не может принимать значение «{value}»")
_NO_COLON = Text("expected `key: name; name`", "нужна строка вида `ключ: название; название`")


class _Fault(Exception):
    pass


def lexicon_of(base: RuleBase) -> Lexicon:
    lexicon = Lexicon(sayables=list(_by_titles(base)))
    lexicon.setting += sorted(_meanings(base.document.title))
    for line in phrasing().names.splitlines():
        key = line.partition(":")[0].partition("=")[0].split()[-1]
        if key == "setting" or key in declarations(base.series.design):
            # A pack may use the key for something else.
            with suppress(_Fault):
                _add(line, base, lexicon)
    for folder in kb_folders(base.id, base.packs):
        file = folder / "spoken.txt"
        lines = decode(read_bytes(file), str(file)).splitlines() if file.is_file() else []
        for number, line in enumerate(lines, 1):
            try:
                _add(line, base, lexicon)
            except _Fault as fault:
                raise InputError([Problem(str(file), number, "", fault.args[0])]) from None
    return lexicon


def described(base: RuleBase, key: str) -> tuple[Type, Term | None]:
    """Of an input or a derived fact."""
    if key in (inputs := inputs_of(base.series.design)):
        return inputs[key]
    definition = base.producers[key].derive[key]
    return definition.type, definition.term


def reader_of(base: RuleBase, key: str) -> Kind | None:
    """What reads its value, or one item of it."""
    declared, (kind, _) = declarations(base.series.design).get(key), described(base, key)
    if declared and declared.kind:
        return declared.kind
    item = kind.item if isinstance(kind, ListOf) else kind
    if isinstance(item, Number):
        unit = item.shown_in or internal_unit(item.dimension or parse_unit("").dimension)
        return (
            Whole()
            if item.whole
            else Measure(unit.name, bare=unit.name == "m", least=None if declared else 0)
        )
    if isinstance(item, Word) and item.choices:
        return Choice(**{word: (text.en, text.ru) for word, text in item.choices.items()})
    return Typed("mark") if isinstance(item, MarkType) else None


def _by_titles(base: RuleBase) -> Iterator[Sayable]:
    alike: dict[tuple[Any, ...], list[str]] = {}
    for key in declarations(base.series.design):
        path = key.split(".")
        alike.setdefault((path[0], len(path), path[-1], _title(base, key)), []).append(key)
    for keys in alike.values():
        reader, title = reader_of(base, keys[0]), _title(base, keys[0])
        sections = [_title(base, section) for section in _sections(keys[0]) if keys[-1].startswith(section)]
        names = [_titled(title[each], tuple(s[each] for s in sections)) for each in ("en", "ru")]
        if isinstance(reader, Boolean):
            whole = [
                name
                for each in ("en", "ru")
                if (name := _spoken(_ASIDE.sub("", title[each]), is_strict=True))
            ]
            yield _sayable(base, keys, whole, ["yes"])
        elif isinstance(reader, Choice) and not all(map(_NUMERAL.fullmatch, reader.words)):
            for word, wording in reader.words.items():
                yield _sayable(base, keys, list(_of_a_choice(wording, title)), [word])
        elif reader and reader != Typed("text") and not _is_a_list_of_places(base, keys[0], reader):
            yield _sayable(base, keys, [name for name in names if name.words])


def _is_a_list_of_places(base: RuleBase, key: str, reader: Kind) -> bool:
    """Numbers of bays, or marks storey by storey: one item of these says nothing by itself."""
    return isinstance(described(base, key)[0], ListOf) and not isinstance(reader, Measure)


def _of_a_choice(wording: Text, title: Text) -> Iterator[Name]:
    for language in ("en", "ru"):
        own, of = _spoken(wording[language], is_strict=True), _titled(title[language])
        if own and of.words and own.words != [[NEGATION]]:
            yield Name(words=[*own.words, sorted({meaning for word in of.words for meaning in word})])


@lru_cache(maxsize=4096)
def _titled(title: str, sections: tuple[str, ...] = ()) -> Name:
    tokens = [token for token in _tokens(_ASIDE.sub("", title)) if _is_telling(token)]
    around = [token for section in sections for token in _tokens(section) if _is_telling(token)]
    measures = [token for token in tokens if is_one_of(token.written, phrasing().measures)]
    # The unit tells a wall's thickness from its weight, but only if something names the wall.
    needed = [token for token in tokens if token not in measures] or tokens
    optional = [token for token in (*tokens, *around) if token not in needed]
    return Name(
        words=[sorted(token.meanings) for token in needed],
        optional=[sorted(token.meanings) for token in optional],
        is_a_title=True,
        names_a_measure=len(needed) < len(tokens),
        in_part=True,
    )


@lru_cache(maxsize=8192)
def _tokens(text: str) -> list[Token]:
    """Sections share their titles."""
    return tokens_of(text)


def _is_telling(token: Token) -> bool:
    is_small = token.is_negation or token.is_relation
    return token.word is not None and not is_small and not thesaurus().is_weak(token.word)


@lru_cache(maxsize=4096)
def _spoken(phrase: str, is_strict: bool = False) -> Name | None:
    """After `=`, no synonym will do."""
    is_strict |= phrase.strip().startswith("=")
    tokens = [token for token in _tokens(phrase) if token.word]
    words = [
        [t.word.stem] if is_strict and t.word and not (t.is_negation or t.is_relation) else sorted(t.meanings)
        for t in tokens
    ]
    placed = [n for n, token in enumerate(tokens) if token.has_a_preposition]
    return Name(words=words, placed=placed) if words else None


def _add(line: str, base: RuleBase, lexicon: Lexicon) -> None:
    if not line.strip() or line.startswith("#"):
        return
    head, colon, tail = (part.strip() for part in line.partition(":"))
    if not colon:
        raise _Fault(_NO_COLON)
    verb, _, subject = head.partition(" ")
    if verb == "try":
        lexicon.tried[_keys(subject, base)[0]] = _values(subject, tail, base)
        return
    if verb == "share":
        whole = _keys(tail, base)[0]
        for each in lexicon.sayables:
            if each.keys == _keys(subject, base) and each.takes == "measure":
                each.share_of = whole
        return
    names = [name for phrase in _ACCOMPANYING.sub("", tail).split(";") if (name := _spoken(phrase))]
    company = _meanings(same_in_both("; ".join(_ACCOMPANYING.findall(tail))))
    if head == "document":
        lexicon.cues += names
    elif head == "setting":
        lexicon.asides += [name for name in names if [NEGATION] in name.words]
        lexicon.setting += [
            m for name in names if name not in lexicon.asides for word in name.words for m in word
        ]
    elif verb == "count":
        lexicon.sayables.append(
            Sayable(keys=_keys(subject, base), names=names, takes="items", about=sorted(company))
        )
    elif verb == "plan":
        lexicon.sayables.append(
            _sayable(base, _keys(subject, base), names, company=company).model_copy(
                update={"is_a_plan": True}
            )
        )
    elif "#" in head:
        written, _, marks = head.partition("=")
        lexicon.sayables.append(
            Sayable(
                keys=_keys(written, base),
                names=names,
                takes="count",
                about=sorted(company),
                patterns=[each.strip() for each in marks.split("|")],
            )
        )
    elif " x " in head:
        keys = [_keys(each, base)[0] for each in head.split(" x ")]
        lexicon.sayables.append(
            _sayable(base, keys[:1], names, company=company).model_copy(
                update={"keys": keys, "takes": "pair"}
            )
        )
    else:
        written, _, stated = (part.strip() for part in head.partition("="))
        keys = _keys(written, base)
        said = _sayable(base, keys, names, _values(keys[0], stated, base) if stated else None, company)
        same = (s for s in lexicon.sayables if (s.keys, s.takes, s.values) == (keys, said.takes, said.values))
        if earlier := next(same, None):
            # Where people's own names are known, part of a title is only a way to go wrong.
            earlier.names = [*(name.model_copy(update={"in_part": False}) for name in earlier.names), *names]
            earlier.about = sorted({*earlier.about, *company})
            earlier.places = sorted({*earlier.places} - company)
        else:
            lexicon.sayables.append(said)


def _keys(written: str, base: RuleBase) -> list[str]:
    known = [*declarations(base.series.design), *base.producers]
    if keys := fnmatch.filter(known, written.strip()):
        return keys
    raise _Fault(_NO_SUCH_KEY.format(key=written) + suggestion(written, known))


def _values(key: str, written: str, base: RuleBase) -> list[str]:
    values, reader = [value.strip() for value in written.split("|")], reader_of(base, key)
    for value in values:
        try:
            if value not in base.producers or isinstance(reader, Choice):
                (reader or Typed("text")).read(value)
        except Refusal:
            raise _Fault(_NO_SUCH_VALUE.format(key=key, value=value)) from None
    return values


def _sayable(
    base: RuleBase,
    keys: list[str],
    names: list[Name],
    values: list[str] | None = None,
    company: frozenset[str] = frozenset(),
) -> Sayable:
    reader = reader_of(base, keys[0])
    titles = [_title(base, each) for each in (keys[0], *_sections(keys[0])) if keys[-1].startswith(each)]
    said = Sayable(
        keys=keys,
        names=names,
        takes="mark",
        is_list=isinstance(described(base, keys[0])[0], ListOf),
        about=sorted(company.union(*map(_meanings, (_title(base, keys[0]), *titles)))),
        siblings={key: _own_words(base, key, keys) for key in keys} if len(keys) > 1 else {},
    )
    if isinstance(reader, Boolean):
        is_true = reader.read((values or ["yes"])[0])
        said.takes, said.values, said.negated = (
            "nothing",
            ["yes" if is_true else "no"],
            ["no" if is_true else "yes"],
        )
    elif values:
        said.takes, said.values = "nothing", values
        said.negated = (
            [word for word in reader.words if word not in values] if isinstance(reader, Choice) else []
        )
    elif isinstance(reader, Choice):
        said.takes, said.values = "numeral", list(reader.words)
    elif isinstance(reader, Whole):
        said.takes, said.bounds = "count", (reader.least, reader.most)
    elif isinstance(reader, Measure):
        said.takes, said.unit = "measure", reader.unit
        said.places = _places(_title(base, keys[0]).ru) if reader.unit in ("m", "mm") else []
        said.is_a_weight = any(parse_unit(reader.unit).dimension == parse_unit(u).dimension for u in _WEIGHTS)
        said.bounds = reader.least if reader.above is None else reader.above, reader.most
    return said


def _places(title: str) -> list[str]:
    """The word after each preposition of a Russian title."""
    tokens = _tokens(title)
    placed = {n for n, token in enumerate(tokens) if token.lead or (n and tokens[n - 1].is_relation)}
    own = {meaning for n, token in enumerate(tokens) if n not in placed for meaning in token.meanings}
    return sorted({meaning for n in placed for meaning in tokens[n].meanings} - own)


def _own_words(base: RuleBase, key: str, siblings: list[str]) -> list[list[str]]:
    def words(each: str) -> set[str]:
        return {meaning for section in _sections(each) for meaning in _meanings(_title(base, section))}

    shared = set.intersection(*map(words, siblings))
    found = (sorted(_meanings(_title(base, section)) - shared) for section in _sections(key))
    return [meanings for meanings in found if meanings]


def _sections(key: str) -> list[str]:
    return [key[: dot.start()] for dot in re.finditer(r"\.", key)]


def _title(base: RuleBase, key: str) -> Text:
    term = described(base, key)[1]
    return term.title if term else Text("", "")


@lru_cache(maxsize=4096)
def _meanings(text: Text) -> frozenset[str]:
    tokens = (token for each in (text.en, text.ru) for token in _tokens(each) if not token.is_negation)
    return frozenset(meaning for token in tokens for meaning in token.meanings)
