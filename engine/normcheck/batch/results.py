"""Checks each file, and turns whatever goes wrong with one into its result."""

import json
from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Literal

from normcheck.api import Checker
from normcheck.batch.choices import Format
from normcheck.batch.digest import Digest, digest_of, quick_digest
from normcheck.batch.discovery import Entry
from normcheck.batch.pool import MOST_WORKERS, Death, ordered_map, usable_cores
from normcheck.errors import FAULT, InputError, Problem, ProductFault
from normcheck.inference.deciding import Decided
from normcheck.loading.design import Submission
from normcheck.reports.documents import write_docx, write_pdf
from normcheck.reports.model import Depth, Report
from normcheck.reports.render import Format as Rendering
from normcheck.reports.render import render
from normcheck.text import Language, Text, inert_json_bytes

_DIED = Text(
    "the process that was checking the file died twice (exit code {code}); it may have run out of memory",
    "процесс проверки файла дважды завершился аварийно (код {code}); возможно, не хватило памяти",
)
_RENDERED: dict[Format, Rendering] = {Format.TEXT: "text", Format.JSON: "json", Format.HTML: "html"}
_WRITERS = {Format.DOCX: write_docx, Format.PDF: write_pdf}
_AS_JSON = (Format.JSON, Format.JSONL)


@dataclass(frozen=True)
class Checked:
    file: str
    digest: Digest
    report: bytes
    """In the task's format; empty when only the digest is wanted."""


@dataclass(frozen=True)
class Unchecked:
    file: str
    error: Literal["bad_input", "fault"]
    problems: tuple[Problem, ...]


Result = Checked | Unchecked


@dataclass(frozen=True)
class Task:
    """What to do with each file. It is sent to the workers."""

    checker: Checker
    format: Format
    is_shared: bool
    """Whether all the results go into one file."""
    depth: Depth = "standard"

    def __call__(self, entry: Entry) -> Result:
        if entry.obstacle:
            return _unchecked(entry.file, "bad_input", entry.obstacle)
        try:
            return self._checked(entry.file)
        except InputError as error:
            placed = (replace(problem, file=problem.file or entry.file) for problem in error.problems)
            return Unchecked(entry.file, "bad_input", tuple(placed))
        except Exception as error:
            detail = error if isinstance(error, ProductFault) else repr(error)
            return _unchecked(entry.file, "fault", FAULT.format(detail=detail))

    def _checked(self, file: str) -> Checked:
        checker = self.checker
        submission = checker.opened(file)
        shows_whole_reports = self.format in _AS_JSON or (self.format == Format.TEXT and self.depth == "full")
        is_a_summary = self.is_shared and not shows_whole_reports
        if not isinstance(submission, Submission):
            report = checker.report(submission, with_drawings=self.format.is_document)
            return Checked(file, digest_of(report), b"" if is_a_summary else self._written(report))
        if is_a_summary and not (checker.review or checker.readings):
            with closing(Decided(submission.base, submission.design)) as decided:
                return Checked(file, quick_digest(checker, submission, decided, self.format), b"")
        inference = checker.inference(submission)
        try:
            report = checker.worded(submission, inference, with_drawings=self.format.is_document)
            return Checked(file, digest_of(report), b"" if is_a_summary else self._written(report))
        finally:
            inference.facts.release()

    def _written(self, report: Report) -> bytes:
        if self.format == Format.BCF:
            from normcheck.reports.bcf import write_bcf

            return write_bcf(report)
        if self.format in _WRITERS:
            return _WRITERS[self.format](report, depth=self.depth)
        if self.is_shared and self.format in _AS_JSON:
            return report.__pydantic_serializer__.to_json(report)
        return render(report, _RENDERED[self.format], depth=self.depth).encode("utf-8", "replace")


def results_of(
    task: Task, entries: Sequence[Entry], jobs: int | None = None
) -> Generator[Result, None, None]:
    """In the order of the entries. A single file is checked in this process."""
    if len(entries) == 1:
        yield task(entries[0])
        return
    with closing(ordered_map(task, entries, min(jobs or usable_cores(), MOST_WORKERS))) as answers:
        for entry, answer in zip(entries, answers, strict=True):
            if isinstance(answer, Death):
                yield _unchecked(
                    entry.file, "fault", FAULT.format(detail=_DIED.format(code=answer.exit_code))
                )
            else:
                yield answer


def json_line(result: Result, language: Language) -> bytes:
    """The file's name, then the keys of its report or its problems."""
    if isinstance(result, Checked):
        keys = result.report
    else:
        problems = [
            {"file": p.file, "line": p.line, "key": p.key, "cause": p.cause[language]}
            for p in result.problems
        ]
        keys = _json({"format": 1, "verdict": None, "error": result.error, "problems": problems})
    line = b'{"file":' + _json(result.file) + b"," + keys[1:]
    return inert_json_bytes(line)


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode("utf-8", "backslashreplace")


def _unchecked(file: str, error: Literal["bad_input", "fault"], cause: Text) -> Unchecked:
    return Unchecked(file, error, (Problem(file, None, "", cause),))
