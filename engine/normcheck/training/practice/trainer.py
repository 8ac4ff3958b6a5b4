"""Practice, as the terminal and the page both run it. Every step is saved before it is shown."""

import secrets
from dataclasses import dataclass
from pathlib import Path
from random import Random

from normcheck.errors import InputError, Refusal
from normcheck.rulebase.catalogue import find_series, series_ids
from normcheck.rulebase.packs import Packs
from normcheck.text import Language, Text
from normcheck.training.designs.starts import base_to_train_on
from normcheck.training.exercise import Response
from normcheck.training.kinds import Kind
from normcheck.training.making.generation import exercise_of_any_kind, make_exercise
from normcheck.training.marking import Marked, after_hints, mark
from normcheck.training.practice.progress import Progress, Unfinished, load_progress, save_progress
from normcheck.training.sheets.sheet import Sheet
from normcheck.training.sheets.solution import Key, hints, key_of

_NOT_OPEN = Text(
    "this exercise is no longer open: it was answered or replaced in another window",
    "это задание уже закрыто: на него ответили или заменили его в другом окне",
)
_ONLY_REPAIRS = Text(
    "only a repair can be tried out", "пробная проверка возможна только при исправлении проекта"
)


@dataclass(frozen=True)
class Feedback:
    score: float
    helps: int
    """Hints and trial runs."""
    marked: Marked
    key: Key


@dataclass(frozen=True)
class WeakProvision:
    provision: str
    title: str
    attempts: int
    mastery: float


@dataclass(frozen=True)
class Standing:
    answered: int
    mean: float
    weak: list[WeakProvision]


@dataclass(frozen=True)
class Trainer:
    path: Path
    language: Language
    packs: Packs = ()

    def unfinished(self) -> Sheet | None:
        """None also for an exercise that the rules have outgrown."""
        unfinished = load_progress(self.path).unfinished
        try:
            sheet = unfinished and Sheet(
                base_to_train_on(unfinished.exercise.series, self.packs), unfinished.exercise, self.language
            )
            # The questions are held against the rules only when they are read.
            return sheet if sheet and sheet.grounds.size and sheet.clauses else None
        except InputError:
            return None

    def has_dropped_one(self) -> bool:
        """An exercise was left open, and cannot be resumed."""
        return bool(load_progress(self.path).unfinished) and self.unfinished() is None

    def begin(self, series: str | None, kind: Kind | None, level: int, seed: str | None = None) -> Sheet:
        progress = load_progress(self.path)
        seed = f"{seed}/{progress.answered}" if seed else secrets.token_hex(8)
        random, weak = Random(seed), [each for each, _, _ in progress.weak()]
        chances = [1 + weak.count(each) / 2 for each in series_ids(self.packs)]
        base = base_to_train_on(series or random.choices(series_ids(self.packs), chances)[0], self.packs)
        exercise = (make_exercise if kind else exercise_of_any_kind)(
            base, kind or random.choice(list(Kind)), level, seed, progress.weights(base.id)
        )
        progress = load_progress(self.path)
        progress.unfinished = Unfinished(exercise=exercise)
        save_progress(progress, self.path)
        return Sheet(base, exercise, self.language)

    def hints_taken(self, sheet: Sheet) -> list[str]:
        return hints(sheet)[: self._opened(sheet.exercise.id)[1].hints]

    def hint(self, sheet: Sheet) -> str | None:
        progress, unfinished = self._opened(sheet.exercise.id)
        left = hints(sheet)[unfinished.hints :]
        if left:
            unfinished.hints += 1
            save_progress(progress, self.path)
        return next(iter(left), None)

    def trial(self, sheet: Sheet, response: Response) -> Marked:
        """What the checker says of a repair so far. One that already passes costs nothing."""
        progress, unfinished = self._opened(sheet.exercise.id)
        if sheet.exercise.kind != Kind.REPAIR:
            raise Refusal(_ONLY_REPAIRS)
        marked = mark(sheet, response)
        unfinished.trials += marked.score < 1
        save_progress(progress, self.path)
        return marked

    def answer(self, sheet: Sheet, response: Response) -> Feedback:
        progress, unfinished = self._opened(sheet.exercise.id)
        marked, helps = mark(sheet, response), unfinished.hints + unfinished.trials
        feedback = Feedback(after_hints(marked.score, helps), helps, marked, key_of(sheet))
        results = {provision: after_hints(result, helps) for provision, result in marked.by_provision.items()}
        progress.record(sheet.exercise.series, feedback.score, results)
        save_progress(progress, self.path)
        return feedback

    def open_sheet(self, exercise: str) -> Sheet:
        stored = self._opened(exercise)[1].exercise
        return Sheet(base_to_train_on(stored.series, self.packs), stored, self.language)

    def standing(self) -> Standing:
        progress, weak = load_progress(self.path), []
        for series, provision, record in progress.weak():
            if series in series_ids(self.packs) and (
                clause := find_series(series, self.packs).clauses.get(provision)
            ):
                weak.append(
                    WeakProvision(provision, clause.title[self.language], record.attempts, record.mastery)
                )
        return Standing(progress.answered, progress.points / max(progress.answered, 1), weak)

    def _opened(self, exercise: str) -> tuple[Progress, Unfinished]:
        progress = load_progress(self.path)
        if progress.unfinished is None or progress.unfinished.exercise.id != exercise:
            raise Refusal(_NOT_OPEN)
        return progress, progress.unfinished
