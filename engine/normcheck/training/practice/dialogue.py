"""Practice in the terminal."""

from collections.abc import Callable
from dataclasses import dataclass

from normcheck.errors import InputError, Refusal
from normcheck.reports.render import fill, report_words
from normcheck.text import Text, printable
from normcheck.training.classroom.grading import response_of
from normcheck.training.classroom.papers import sheets_paper
from normcheck.training.exercise import Response
from normcheck.training.kinds import Kind
from normcheck.training.marking import HINT_COST, mark
from normcheck.training.practice.trainer import Trainer
from normcheck.training.sheets.sheet import Question, Sheet

_COMMANDS = Text(
    "? gives a hint (−{cost} %), - gives up, q quits and keeps the exercise.",
    "«?» — подсказка (−{cost} %), «-» — сдаться, «q» — выйти, сохранив задание.",
)
_HOW = {
    Kind.FIND_FAULTS: Text("Type the numbers of the broken clauses.", "Введите номера нарушенных пунктов."),
    Kind.SELECT: Text("Type one of the options.", "Введите один из вариантов."),
    Kind.CALCULATE: Text("Type the number and its unit.", "Введите число и единицу измерения."),
    Kind.REPAIR: Text(
        "Type “key = value”, a line a change, and then an empty line. * lists the other inputs; "
        "! tries the checker, and costs as much as a hint if the design still fails.",
        "Вводите «ключ = значение», по строке на изменение, затем пустую строку. «*» — остальные данные; "
        "«!» — пробная проверка, при неудаче она стоит как подсказка.",
    ),
}
_NO_MORE_HINTS = Text("There are no more hints.", "Подсказок больше нет.")
_NEEDS_A_CHANGE = Text("expected “key = value”", "нужно «ключ = значение»")
_RESUMED = Text("You left this exercise unfinished.", "Это задание осталось незаконченным.")
_QUIT = ("q", "quit", "й", "выход")
_NO_QUESTION: list[Question | None] = [None]
_COST = round(100 * HINT_COST)


class _GivenUp(Exception):
    pass


@dataclass(frozen=True)
class Dialogue:
    trainer: Trainer
    read: Callable[[str], str]
    """Raises EOFError when the trainee has gone."""
    write: Callable[[str], None]

    def run(
        self, series: str | None, kind: Kind | None, level: int | None, seed: str | None, count: int | None
    ) -> None:
        sheet, done = self.trainer.unfinished(), 0
        if sheet:
            own = sheet.exercise
            is_wanted = (
                series in (None, own.series) and kind in (None, own.kind) and level in (None, own.level)
            )
            sheet, level = (sheet, own.level) if is_wanted else (None, level)
            self.write(f"{_RESUMED[self.trainer.language]}\n" * is_wanted)
        elif self.trainer.has_dropped_one():
            self.write(report_words(self.trainer.language, "training")["dropped"] + "\n")
        try:
            while done != count:
                self._practise(sheet or self.trainer.begin(series, kind, level or 1, seed))
                sheet, done = None, done + 1
                if done != count and self.read("⏎ / q > ").strip().lower() in _QUIT:
                    break
        except (EOFError, KeyboardInterrupt):
            self.write("\n")
        self.write(fill("training/standing.txt", self.trainer.language, standing=self.trainer.standing()))

    def _practise(self, sheet: Sheet) -> None:
        language = sheet.language
        self.write(sheets_paper([sheet], "txt", numbered=False))
        for hint in self.trainer.hints_taken(sheet):
            self._show_hint(hint)
        self.write(f"{_HOW[sheet.exercise.kind][language]} {_COMMANDS.format(cost=_COST)[language]}\n")
        try:
            response = self._response(sheet)
        except _GivenUp:
            response = Response()
        feedback = self.trainer.answer(sheet, response)
        self.write(
            fill(
                "training/feedback.txt",
                language,
                s=sheet,
                feedback=feedback,
                marked=feedback.marked,
                cost=_COST,
            )
        )

    def _response(self, sheet: Sheet) -> Response:
        if sheet.exercise.kind == Kind.REPAIR:
            return self._changes(sheet)
        values: dict[str, str] = {}
        for question in [*sheet.questions] or _NO_QUESTION:
            prompt = f"{question.title} > " if question and len(sheet.questions) > 1 else "> "
            while True:
                typed = self._line(sheet, prompt)
                given = values | {question.name: typed} if question else typed
                if typed and (response := self._readable(sheet, given)):
                    values = response.values
                    break
        assert response
        return response

    def _changes(self, sheet: Sheet) -> Response:
        response = Response()
        while (typed := self._line(sheet, "> ")) or not response.values:
            key, sign, value = typed.partition("=" if "=" in typed else ":")
            if typed == "*":
                self.write(
                    "".join(
                        printable(f"  {o.title}: {o.value}   [{o.key}]") + "\n" for o in sheet.other_inputs
                    )
                )
            elif typed == "!":
                marked = self.trainer.trial(sheet, response)
                self.write(
                    fill("training/feedback.txt", sheet.language, s=sheet, feedback=None, marked=marked)
                )
            elif not sign:
                self._complain(Refusal(_NEEDS_A_CHANGE))
            else:
                changed = response.values | {key.strip(" []"): value.strip()}
                response = self._readable(sheet, changed) or response
        return response

    def _readable(self, sheet: Sheet, given: object) -> Response | None:
        try:
            response = response_of(sheet, given)
            if response:
                mark(sheet, response)
        except InputError as error:
            self._complain(error)
            return None
        return response

    def _line(self, sheet: Sheet, prompt: str) -> str:
        while (typed := self.read(prompt).strip()) == "?":
            self._show_hint(self.trainer.hint(sheet))
        if typed.lower() in _QUIT:
            raise EOFError
        if typed == "-":
            raise _GivenUp
        return typed

    def _show_hint(self, hint: str | None) -> None:
        language = self.trainer.language
        self.write(
            f"{report_words(language, 'training')['hint']}: {hint}\n"
            if hint
            else f"{_NO_MORE_HINTS[language]}\n"
        )

    def _complain(self, error: InputError) -> None:
        self.write(error.describe(self.trainer.language) + "\n")
