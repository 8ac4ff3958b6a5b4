"""What the keys of tables are called."""

from functools import cache

from pydantic import RootModel

from normcheck.facts.types import inputs_of
from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import read_data
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text


@cache
def key_heading(key: str, base: RuleBase) -> Text | None:
    inputs = (
        term for path, (_, term) in inputs_of(base.series.design).items() if path.rpartition(".")[2] == key
    )
    subject = base.subjects[key].value.term if key in base.subjects else None
    term = subject or base.terms.get(key) or next(inputs, None)
    return _usual_headings().get(key) or (term.title if term else None)


@cache
def _usual_headings() -> dict[str, Text]:
    return read_data(data_folder("templates") / "report" / "keys.yaml", RootModel[dict[str, Text]])[0].root
