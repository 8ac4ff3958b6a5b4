"""One trainee's record, in a file that is replaced whole, so that an interrupt leaves the old one or the new."""

import os
from pathlib import Path
from typing import Annotated
from uuid import uuid4

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from normcheck.errors import Refusal
from normcheck.files.parsed import unreadable
from normcheck.files.reader import os_cause, read_file
from normcheck.records.stored import FormatOne
from normcheck.text import Text
from normcheck.training.exercise import Exercise

FOLDER_VARIABLE = "NORMCHECK_DATA"
WEAK_BELOW = 0.7
_LATEST_SHARE = 0.5
"""Of a provision's mastery, the share that the latest answer makes up."""
_MASTERED, _FAILED = 0.3, 15.0
"""How often such provisions come, against 1 for one never met."""
_DAMAGED = Text(
    "the progress file cannot be read ({key}); move it away to start afresh",
    "файл с результатами не читается ({key}); уберите его, чтобы начать заново",
)
_CANNOT_WRITE = Text("progress cannot be saved: {cause}", "не удаётся сохранить результаты: {cause}")


class _Stored(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Record(_Stored):
    attempts: Annotated[int, Field(ge=1)]
    mastery: Annotated[float, Field(ge=0, le=1)]


class Unfinished(_Stored):
    exercise: Exercise
    hints: Annotated[int, Field(ge=0)] = 0
    trials: Annotated[int, Field(ge=0)] = 0
    """Runs of the checker on a repair; each costs as much as a hint."""


class Progress(_Stored):
    format: FormatOne = 1
    answered: Annotated[int, Field(ge=0)] = 0
    points: Annotated[float, Field(ge=0, allow_inf_nan=False)] = 0
    provisions: dict[str, dict[str, Record]] = {}
    """By series."""
    unfinished: Unfinished | None = None

    def record(self, series: str, score: float, by_provision: dict[str, float]) -> None:
        self.answered += 1
        self.points = round(self.points + score, 4)
        self.unfinished = None
        records = self.provisions.setdefault(series, {})
        for provision, result in by_provision.items():
            old = records.get(provision)
            mastery = old.mastery + _LATEST_SHARE * (result - old.mastery) if old else result
            records[provision] = Record(attempts=old.attempts + 1 if old else 1, mastery=round(mastery, 4))

    def weights(self, series: str) -> dict[str, float]:
        records = self.provisions.get(series, {}).items()
        return {p: _MASTERED + (_FAILED - _MASTERED) * (1 - record.mastery) ** 2 for p, record in records}

    def weak(self) -> list[tuple[str, str, Record]]:
        """Series, provision and record, weakest first."""
        records = [(s, p, record) for s, own in self.provisions.items() for p, record in own.items()]
        return sorted(
            (each for each in records if each[2].mastery < WEAK_BELOW), key=lambda each: each[2].mastery
        )


def progress_file(folder: Path | None = None) -> Path:
    from platformdirs import user_data_path

    chosen = folder or os.environ.get(FOLDER_VARIABLE) or user_data_path("normcheck", appauthor=False)
    return Path(chosen) / "training.json"


def load_progress(path: Path) -> Progress:
    if not path.exists():
        return Progress()
    try:
        return Progress.model_validate(read_file(path).data)
    except ValidationError as error:
        first = error.errors()[0]
        cause = first.get("ctx", {}).get("error")
        key = ".".join(map(str, first["loc"])) or "JSON"
        raise unreadable(
            str(path), None, cause.cause if isinstance(cause, Refusal) else _DAMAGED.format(key=key)
        ) from None


def save_progress(progress: Progress, path: Path) -> None:
    draft = path.with_name(f".training-{uuid4().hex}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("x", encoding="utf-8") as stream:
                stream.write(progress.model_dump_json(indent=1) + "\n")
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise unreadable(str(path), None, _CANNOT_WRITE.format(cause=os_cause(error))) from None
