"""Reads a project's parts: those written in it, and those whose files it names."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath
from typing import Any

from normcheck.errors import InputError, Problem, Refusal
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.files.reader import read_file
from normcheck.loading.attachments import Attachments
from normcheck.loading.design import (
    IsAProject,
    Submission,
    is_a_project,
    load_bytes,
    load_file,
    series_of,
    submission_of,
)
from normcheck.loading.repeats import gathered
from normcheck.loading.slots import spelt_properly
from normcheck.rulebase.packs import Packs
from normcheck.text import Text

_NOT_A_PART = Text(
    "a part is a design, the name of its file, or `{name: …, file: …}`",
    "часть задаётся проектом, именем его файла или записью `{name: …, file: …}`",
)
_NO_FILES_HERE = Text(
    "a project sent on its own cannot refer to “{name}”; "
    "put the part's design in the project, or on a sheet of its workbook",
    "проект, переданный отдельно, не может ссылаться на «{name}»; внесите часть в сам проект или на лист его книги",
)
_NESTED = Text(
    "a part cannot have parts of its own; list them all in the project",
    "часть не может состоять из частей; перечислите их все в проекте здания",
)


@dataclass(frozen=True)
class Member:
    """A part as it was read."""

    submission: Submission
    name: str | None
    alias: str | None = None
    """Its file or sheet, by which a joint may also name it."""
    file: Path | None = None


def listed_members(parsed: Parsed, entries: Sequence[Any], place: Attachments, packs: Packs) -> list[Member]:
    def member(position: int, entry: Any) -> Member:
        if named := _reference(entry):
            return _in_file(*named, place, packs)
        if not isinstance(entry, Mapping):
            raise Refusal(_NOT_A_PART)
        return _inline(parsed, ("parts", position), entry, place, packs)

    return members_of(parsed, entries, member)


def part_files(path: Path) -> Iterator[Path]:
    """The files that a project names as its parts, without reading them."""
    data: Any = read_file(path).data
    keys = (key for key in data if spelt_properly(str(key), ["parts"]) == "parts")
    entries = data[next(keys)] if is_a_project(data) else ()
    for entry in entries if isinstance(entries, list) else ():
        with suppress(Refusal):
            yield from [Attachments(path.parent).in_folder(named[0])] if (named := _reference(entry)) else ()


def members_of(parsed: Parsed, entries: Sequence[Any], read: Callable[[int, Any], Member]) -> list[Member]:
    members, problems = [], list[Problem]()
    for position, entry in enumerate(entries):
        try:
            members.append(read(position, entry))
        except IsAProject:
            problems.append(parsed.problem(("parts", position), _NESTED))
        except Refusal as refusal:
            problems.append(parsed.problem(("parts", position), refusal.cause))
        except InputError as error:
            problems += error.problems
    if problems:
        raise gathered(dict.fromkeys((*parsed.problems, *problems)), parsed.file)
    return members


def _reference(entry: object) -> tuple[str, str | None] | None:
    """The file that an entry names, and the name that it gives the part."""
    if isinstance(entry, str) and entry.strip():
        return entry.strip(), None
    if isinstance(entry, Mapping) and "file" in entry and "series" not in entry:
        file, name = entry["file"], entry.get("name")
        if (
            entry.keys() - {"file", "name"}
            or not isinstance(file, str)
            or not isinstance(name, str | int | None)
        ):
            raise Refusal(_NOT_A_PART)
        return file.strip(), None if name is None else str(name)
    return None


def _in_file(file: str, name: str | None, place: Attachments, packs: Packs) -> Member:
    if place.folder is None and place.beside is None:
        raise Refusal(_NO_FILES_HERE, name=file[:300])
    path = place.in_folder(file)
    if place.beside is None:
        submission = load_file(path, packs)
    else:
        submission = load_bytes(place.beside[path.name], path.name, packs, place.beside)
    return Member(submission, name or submission.name, PureWindowsPath(file).as_posix(), path)


def _inline(
    project: Parsed, at: KeyPath, data: Mapping[str, Any], place: Attachments, packs: Packs
) -> Member:
    if is_a_project(data):
        raise Refusal(_NESTED)
    parsed = project.within(at, data)
    try:
        submission = submission_of(
            parsed, series_of(parsed, packs), Attachments(place.folder, place.beside), b""
        )
    except InputError as error:
        prefix = f"parts.{int(at[1]) + 1}"
        raise InputError(
            replace(p, key=".".join(filter(None, (prefix, p.key)))) if p.file == project.file else p
            for p in error.problems
        ) from None
    return Member(submission, submission.design.name)
