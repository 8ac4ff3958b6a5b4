"""What the Training page asks of the server. The open exercise stays here, so its answer never reaches the browser."""

from threading import Lock
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Request
from fastapi.responses import FileResponse
from pydantic import BaseModel, Field

from normcheck.folders import data_folder
from normcheck.reports.render import fill
from normcheck.training.exercise import Response
from normcheck.training.kinds import KIND_NAMES, Kind
from normcheck.training.marking import HINT_COST
from normcheck.training.practice.progress import progress_file
from normcheck.training.practice.trainer import Trainer
from normcheck.training.sheets.sheet import Sheet
from normcheck.training.sheets.solution import hints
from normcheck.web.office import Office
from normcheck.web.problems import language_of
from normcheck.web.shelf import offers

router = APIRouter(prefix="/training", include_in_schema=False)

_ONE_AT_A_TIME = Lock()
"""Each step reads the progress file and writes it back."""
_COST = round(100 * HINT_COST)


class Wish(BaseModel):
    series: str | None = None
    kind: Kind | None = None
    level: Annotated[int, Field(ge=1, le=3)] = 1


class Step(BaseModel):
    exercise: str
    response: Response = Response()


Parts = dict[Literal["settings", "standing", "notice", "sheet", "trial", "feedback"], str]
"""Markup for the page, by the element that it fills."""


def _trainer(request: Request, office: Office) -> Trainer:
    return Trainer(progress_file(), language_of(request), office.packs)


_Trainer = Annotated[Trainer, Depends(_trainer)]


@router.get("/sheet.css")
def styles() -> FileResponse:
    return FileResponse(data_folder("templates") / "training" / "sheet.css", media_type="text/css")


@router.get("/state")
def state(trainer: _Trainer) -> Parts:
    language = trainer.language
    with _ONE_AT_A_TIME:
        sheet = trainer.unfinished()
        is_dropped = sheet is None and trainer.has_dropped_one()
        return {
            "settings": _part(
                trainer, "settings", offers=offers(language, trainer.packs), kinds=KIND_NAMES, lang=language
            ),
            "standing": _part(trainer, "standing", standing=trainer.standing()),
            "sheet": _sheet(trainer, sheet) if sheet else "",
            "notice": _part(trainer, "dropped") if is_dropped else "",
        }


@router.post("/new")
def new(wish: Wish, trainer: _Trainer) -> Parts:
    with _ONE_AT_A_TIME:
        return {"sheet": _sheet(trainer, trainer.begin(wish.series, wish.kind, wish.level))}


@router.post("/hint")
def hint(step: Step, trainer: _Trainer) -> dict[str, str | bool]:
    with _ONE_AT_A_TIME:
        sheet = trainer.open_sheet(step.exercise)
        taken = trainer.hint(sheet) or ""
        return {"hint": sheet.marked_up(taken), "more": trainer.hints_taken(sheet) != hints(sheet)}


@router.post("/trial")
def trial(step: Step, trainer: _Trainer) -> Parts:
    with _ONE_AT_A_TIME:
        sheet = trainer.open_sheet(step.exercise)
        marked = trainer.trial(sheet, step.response)
        return {"trial": _part(trainer, "feedback", s=sheet, marked=marked, feedback=None)}


@router.post("/answer")
def answer(step: Step, trainer: _Trainer) -> Parts:
    with _ONE_AT_A_TIME:
        sheet = trainer.open_sheet(step.exercise)
        feedback = trainer.answer(sheet, step.response)
        return {
            "feedback": _part(trainer, "feedback", s=sheet, marked=feedback.marked, feedback=feedback),
            "standing": _part(trainer, "standing", standing=trainer.standing()),
        }


def _sheet(trainer: Trainer, sheet: Sheet) -> str:
    taken = trainer.hints_taken(sheet)
    return _part(trainer, "sheet", s=sheet, hints=taken, more_hints=taken != hints(sheet))


def _part(trainer: Trainer, name: str, **content: object) -> str:
    return fill(f"training/page-{name}.html", trainer.language, cost=_COST, **content)
