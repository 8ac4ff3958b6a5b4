"""What a sheet calls an input."""

import re
from functools import cache

from normcheck.facts.types import inputs_of, without_positions
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, capitalised

_ADVICE = re.compile(r" \([^()]*\)$|, (if|one entry|если|по одной) .*")
"""What a title tells someone who fills in the form: “(optional)”, “, if there are any”."""
_NUMBERED = Text("{items}, No. {number}", "{items}, № {number}")


def path_of(key: str, presenter: Presenter) -> list[str]:
    """The titles of its sections, and then its own. An item of a list is “block 1”, not “blocks 1”."""
    known, parts, titles = inputs_of(presenter.base.series.design), key.split("."), list[str]()
    for size, part in enumerate(parts, 1):
        place = without_positions(".".join(parts[:size]))
        if not part.isdigit():
            title = presenter.say(known[place][1].title)
            titles.append(_ADVICE.sub("", title) if size < len(parts) else title)
        elif one := _item_of(presenter.base, place):
            titles[-1] = f"{presenter.say(one)} {part}"
        else:
            titles[-1] = presenter.say(_NUMBERED, items=titles[-1], number=part)
    return titles


def phrase_of(key: str, presenter: Presenter) -> str:
    """“Strut (edge row)”, for a question or a sentence. The outermost section is only a heading."""
    *sections, own = path_of(key, presenter)
    is_numbered = key.partition(".")[2][:1].isdigit()
    place = ", ".join(sections if is_numbered else sections[1:])
    return capitalised(f"{_ADVICE.sub('', own)} ({place})" if place else own)


@cache
def _item_of(base: RuleBase, key: str) -> Text | None:
    """What the rules call one item of this list."""
    own = (each for each in base.subjects.values() if key in each.value.each.inputs and not each.where)
    subject = next(own, None) or base.subjects.get(key.rpartition(".")[2].removesuffix("s"))
    return subject.value.term.title if subject and subject.value.term else None
