"""Sends the results of `normcheck check` where they belong, and keeps the score."""

import codecs
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from normcheck.batch.choices import Format, Threshold
from normcheck.batch.discovery import Entry
from normcheck.batch.naming import report_names
from normcheck.batch.results import Checked, Result
from normcheck.batch.summaries import text_blocks, write_summary
from normcheck.batch.wording import OUTCOMES, details, headline, outcome_of, summary_words
from normcheck.cli.common import ExitStatus, report_error
from normcheck.cli.destination import Destination
from normcheck.cli.output import opened_for_output, write_error, write_text
from normcheck.cli.progress import ProgressBar
from normcheck.errors import InputError
from normcheck.status import Verdict
from normcheck.text import Language, Text, printable

_GRAVEST_FIRST = (
    ExitStatus.FAULT,
    ExitStatus.BAD_INPUT,
    ExitStatus.FAIL,
    ExitStatus.INCOMPLETE,
    ExitStatus.PASS,
)
_EXIT_STATUSES = {
    Verdict.PASS: ExitStatus.PASS,
    Verdict.INCOMPLETE: ExitStatus.INCOMPLETE,
    Verdict.FAIL: ExitStatus.FAIL,
    "bad_input": ExitStatus.BAD_INPUT,
    "fault": ExitStatus.FAULT,
}
_COLOURS = {"pass": "green", "fail": "red", "out_of_scope": "red", "bad_input": "red", "fault": "red"}
_COLOURED_STATUSES = ("fail", "out_of_scope", "missing", "undecided", "pass")
_LEFT_OVER = Text(
    "{path}: left from an earlier run; it does not describe the design as it is now",
    "{path}: файл остался от прежней проверки и к нынешнему состоянию проекта не относится",
)


class Delivery:
    def __init__(
        self, entries: Sequence[Entry], destination: Destination, language: Language, threshold: Threshold
    ) -> None:
        self.outcomes: Counter[str] = Counter()
        self._bar = ProgressBar(len(entries), language)
        self._entries = entries
        self._destination = destination
        self._language = language
        self._threshold = threshold
        self._statuses: set[ExitStatus] = set()

    @property
    def exit_status(self) -> ExitStatus:
        return min(self._statuses, key=_GRAVEST_FIRST.index)

    def targets(self) -> Iterator[Path | None]:
        folder = self._destination.folder
        if folder is None:
            yield self._destination.file
        else:
            yield from (
                folder / name for name in report_names(self._entries, self._destination.format.suffix)
            )

    def deliver(self, results: Iterable[Result]) -> None:
        try:
            (self._write_together if self._destination.is_shared else self._write_each)(results)
        finally:
            self._bar.hide()

    def _write_together(self, results: Iterable[Result]) -> None:
        format, file = self._destination.format, self._destination.file
        if format == Format.TEXT and file is None:
            for block in text_blocks(self._scored(results, with_problems=False), self._language):
                self._show(block)
            return
        with opened_for_output(file) as stream:
            if format == Format.CSV and file:
                # Excel takes a file without the mark for Windows-1251.
                stream.write(codecs.BOM_UTF8)
            write_summary(self._scored(results), stream, format, self._language, self._threshold)

    def _write_each(self, results: Iterable[Result]) -> None:
        for result, target in zip(self._scored(results), self.targets(), strict=True):
            try:
                if isinstance(result, Checked):
                    self._write_report(result, target)
                elif target and target.is_file():
                    self._disown(target)
            except BrokenPipeError:
                raise
            except (InputError, OSError) as error:
                self._bar.hide()
                self._statuses.add(report_error(error, self._language))

    def _scored(self, results: Iterable[Result], with_problems: bool = True) -> Iterator[Result]:
        shares_the_terminal = not (self._destination.file or self._destination.folder) and sys.stdout.isatty()
        self._bar.show()
        for result in results:
            self.outcomes[outcome_of(result)] += 1
            self._bar.advance()
            if isinstance(result, Checked):
                self._statuses.add(_EXIT_STATUSES[result.digest.counted_as(self._threshold)])
            else:
                self._statuses.add(_EXIT_STATUSES[result.error])
                if with_problems:
                    self._say("\n".join(details(result, self._language)))
            if shares_the_terminal:
                self._bar.hide()
            yield result
            # An array's last line is still open, and the bar would wipe it.
            if not (shares_the_terminal and self._destination.format == Format.JSON):
                self._bar.show()

    def _write_report(self, result: Checked, target: Path | None) -> None:
        if target is None and self._destination.format == Format.TEXT:
            self._show(result.report.decode())
            return
        with opened_for_output(target) as stream:
            stream.write(result.report)
        if target:
            self._say(printable(f"{target}: {headline(result, self._language)}"))

    def _disown(self, report: Path) -> None:
        """Yesterday's pass must not stand among today's reports for a file that can no longer be read."""
        if self._destination.folder:
            report = report.replace(report.with_suffix(f".outdated{report.suffix}"))
        self._say(printable(_LEFT_OVER.format(path=report)[self._language]))

    def _say(self, message: str) -> None:
        self._bar.hide()
        write_error(message)

    def _show(self, text: str) -> None:
        words = summary_words(self._language)
        names = (*_COLOURED_STATUSES, *(f"verdict_{outcome}" for outcome in OUTCOMES))
        styles = {
            f"[{words[name].upper()}]": f"bold {_COLOURS.get(name.removeprefix('verdict_'), 'yellow')}"
            for name in names
        }
        write_text(text, styles)
