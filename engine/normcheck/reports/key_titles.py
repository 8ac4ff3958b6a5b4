"""A remedy may name keys of the design file. A document goes to people who never see that file, so it has titles."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import cache

from normcheck.facts.types import inputs_of
from normcheck.reports.presenter import Presenter
from normcheck.text import Language, Text

_KEY = re.compile(
    r"(?<![\w./-])(`?)([a-z][a-z0-9_]+(?:\.[a-z][a-z0-9_]*)*)\1(?![\w(/-])(?:: (true|false)\b)?"
)
_QUOTED = Text("“{}”", "«{}»")
_ANSWERS = {"true": Text(": yes", " — да"), "false": Text(": no", " — нет")}


@cache
def key_titles(presenter: Presenter) -> dict[str, str]:
    """By each key and by its endings. Of the inputs that share an ending, the commonest title stands."""
    titles, by_ending = {}, dict[str, Counter[str]]()
    for key, (_, term) in inputs_of(presenter.base.series.design).items():
        titles[key], parts = presenter.say(term.title), key.split(".")
        for start in range(1, len(parts)):
            by_ending.setdefault(".".join(parts[start:]), Counter())[titles[key]] += 1
    return {ending: counts.most_common(1)[0][0] for ending, counts in by_ending.items()} | titles


def without_keys(text: str, titles: Mapping[str, str], language: Language) -> str:
    def titled(found: re.Match[str]) -> str:
        mark, key, answer = found.groups()
        # In English a key of one word cannot be told from the word.
        if key not in titles or (language == "en" and key.isalpha() and not mark):
            return found[0]
        return _QUOTED[language].format(titles[key]) + (_ANSWERS[answer][language] if answer else "")

    return _KEY.sub(titled, text)
