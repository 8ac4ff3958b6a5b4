"""A BIM or calculation model at the desk: what was found in it, and a draft design for the form."""

from pathlib import PurePosixPath

from pydantic import BaseModel

from normcheck.rulebase.catalogue import document, series_ids
from normcheck.rulebase.packs import Packs
from normcheck.text import Language
from normcheck.web.uploads import Upload


class Candidate(BaseModel):
    series: str
    designation: str
    why: str | None
    """None where nothing in the model speaks for it."""


class Account(BaseModel):
    found: list[str]
    not_carried: list[str]
    candidates: list[Candidate]
    sources: dict[str, str]
    """By key, how each value of the draft was found."""
    blanks: dict[str, str]
    """By key, why the model does not tell it."""


def imported(
    model: Upload, series: str | None, language: Language, packs: Packs
) -> tuple[Account, Upload | None]:
    from normcheck.bim.account import worded
    from normcheck.bim.telling import hook_of
    from normcheck.queries.importing import import_model

    result = import_model(model.content, model.name, series=series, lang=language, packs=packs)
    data = result.data()
    reasons = {each["series"]: each["why"] for each in data["suggested"]}
    able = [each for each in series_ids(packs) if hook_of(document(each, packs).package)]
    account = Account(
        found=[line[language] for line in worded(result.found)],
        not_carried=data["not_carried"],
        candidates=[
            Candidate(series=each, designation=document(each, packs).designation, why=reasons.get(each))
            for each in dict.fromkeys([*reasons, *able])
        ],
        sources={key: source["how"] for key, source in data["sources"].items()},
        blanks=data["blanks"],
    )
    draft = result.draft
    return account, Upload(f"{PurePosixPath(model.name).stem}.yaml", draft.encode(), {}) if draft else None
