"""What a report rests on: the inputs, the assumptions and the doubtful readings."""

from functools import lru_cache

from normcheck.facts.sections import SELECTED_KEYS, Section, walk
from normcheck.facts.types import inputs_of, without_positions
from normcheck.files.parsed import KeyPath, dotted
from normcheck.inference.chaining import Inference
from normcheck.inference.deciding import Decided
from normcheck.knowledge.figures import Cell, Table
from normcheck.knowledge.readings import Reading
from normcheck.reports.model import Assumption, DoubtfulReading, Finding, Input, NeededInput
from normcheck.reports.presenter import Presenter
from normcheck.status import Status
from normcheck.text import Text, capitalised

_IDENTITY = {"format", "series", "name", "stages", SELECTED_KEYS}
_MOST_LISTED_SECTIONS = 60
_SUMMED_UP = Text("{count} items", "всего: {count}")
_BY_THE_DOCUMENT = Text("the document", "документ")


@lru_cache(maxsize=4096)
def key_title(key: str, presenter: Presenter) -> str:
    """`blocks.1.length` as “Blocks 1 › length”, so that like keys in different places are told apart."""
    known, parts = inputs_of(presenter.base.series.design), key.split(".")
    titles: list[str] = []
    for size, part in enumerate(parts, 1):
        entry = known.get(without_positions(".".join(parts[:size])))
        if part.isdigit():
            titles[-1] += f" {part}"
        else:
            titles.append(presenter.say(entry[1].title) if entry else part)
    return capitalised(" › ".join(titles))


def inputs(inference: Inference, presenter: Presenter) -> list[Input]:
    known = inputs_of(inference.base.series.design)
    listed = []
    summed_up: KeyPath | None = None
    for path, value in walk(inference.facts.design):
        if isinstance(value, Section) or path[0] in _IDENTITY or path[: len(summed_up or ())] == summed_up:
            continue
        key = _dotted(path)
        if not (isinstance(value, list) and value and isinstance(value[0], Section)):
            shown = presenter.value(value, known[without_positions(key)][0], digits=6)
        elif len(value) > _MOST_LISTED_SECTIONS:
            summed_up, shown = path, presenter.say(_SUMMED_UP, count=len(value))
        else:
            continue
        listed.append(_input(key, shown, presenter))
    return listed


_dotted = lru_cache(maxsize=4096)(dotted)


@lru_cache(maxsize=4096)
def _input(key: str, shown: str, presenter: Presenter) -> Input:
    return Input(key=key, title=key_title(key, presenter), value=shown)


def needed(findings: list[Finding], presenter: Presenter) -> list[NeededInput]:
    provisions: dict[str, dict[str, None]] = {}
    for finding in findings:
        for key in finding.missing:
            provisions.setdefault(key, {})[finding.provision] = None
    order = {key: position for position, key in enumerate(inputs_of(presenter.base.series.design))}
    keys = sorted(provisions, key=lambda key: order.get(without_positions(key), 0))
    return [
        NeededInput(key=key, title=key_title(key, presenter), provisions=list(provisions[key]))
        for key in keys
    ]


def assumptions(inference: Inference | Decided, presenter: Presenter) -> list[Assumption]:
    listed = []
    for key, assumption in inference.assumptions.items():
        table = getattr(assumption.stand_in, "table", None)
        source = presenter.place(table.place) if table else presenter.say(_BY_THE_DOCUMENT)
        value = presenter.value(assumption.value, assumption.stand_in.type)
        listed.append(Assumption(key=key, title=key_title(key, presenter), value=value, source=source))
    return listed


def doubtful_readings(inference: Inference, presenter: Presenter) -> list[DoubtfulReading]:
    """Each doubtful clause, table or cell once, with the provisions that rest on it."""
    users: dict[str | Table | Cell, dict[str, None]] = {}
    clear = Reading.CLEAR
    for outcome in inference.outcomes:
        provision = outcome.rule.provision or ""
        if outcome.rule.reading is not clear and outcome.status != Status.NOT_APPLICABLE:
            users.setdefault(provision, {})[provision] = None
        for trial in outcome.trials:
            for cell in trial.evaluation.cells:
                if cell.reading is not clear or cell.table.ours or cell.settled_by:
                    users.setdefault(cell if cell.has_erratum else cell.table, {})[provision] = None
    return [_reading(what, list(provisions), presenter) for what, provisions in users.items()]


def _reading(what: str | Table | Cell, provisions: list[str], presenter: Presenter) -> DoubtfulReading:
    doubted = presenter.base.clauses[what] if isinstance(what, str) else what
    whole = doubted.table if isinstance(doubted, Cell) else doubted
    cell = doubted if isinstance(doubted, Cell) else None
    return DoubtfulReading(
        title=capitalised(presenter.cell_title(cell) if cell else presenter.say(whole.title)),
        place=whole.place,
        reading=doubted.reading,
        ours=isinstance(whole, Table) and whole.ours,
        printed=(cell.printed or None) if cell else None,
        used=(presenter.candidates(cell) or None) if cell else None,
        evidence=presenter.say(doubted.evidence) if doubted.evidence else "",
        settled_by=cell.settled_by if cell else None,
        figure=whole.name if isinstance(whole, Table) else None,
        at=cell.address if cell else [],
        provisions=provisions,
    )
