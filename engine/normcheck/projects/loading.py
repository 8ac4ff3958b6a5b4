"""Reads a project and all its parts, and reports everything wrong with them at once."""

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath
from typing import Any

from pydantic import ValidationError

from normcheck.errors import InputError, Problem, Refusal
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.files.reader import parse, read_file
from normcheck.files.validation import causes
from normcheck.loading.attachments import Attachments, code_page_account
from normcheck.loading.design import (
    IN_MEMORY,
    IsAProject,
    Submission,
    canonical,
    is_a_project,
    load_bytes,
    load_file,
    series_of,
    submission_of,
)
from normcheck.loading.mending import respelt
from normcheck.loading.slots import spelt_properly
from normcheck.projects import site
from normcheck.projects.links import links_of
from normcheck.projects.model import Part, Project, ProjectFile
from normcheck.rulebase.packs import Packs
from normcheck.text import Text, printable

_MOST_PROBLEMS = 100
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


def project_in_memory(data: Mapping[str, Any], packs: Packs) -> Project:
    parsed = Parsed(IN_MEMORY, data)
    written, members = _read(parsed, Attachments(), packs)
    project = assembled(parsed, written, members, b"", "")
    # Only data that was read without fault can be written out.
    return replace(project, sha256=hashlib.sha256(canonical(data)).hexdigest())


def project_in_file(content: bytes, file: str, place: Attachments, packs: Packs) -> Project:
    """`place` is the only folder whose files may be opened, or the files that were sent with it."""
    name = printable(Path(file).stem)
    parsed = parse(content, file)
    written, members = _read(parsed, place, packs)
    sources = code_page_account(content, printable(Path(file).name))
    return assembled(parsed, written, members, content, name, sources)


def part_files(path: Path) -> Iterator[Path]:
    """The files that a project names as its parts, without reading them."""
    data: Any = read_file(path).data
    keys = (key for key in data if spelt_properly(str(key), ["parts"]) == "parts")
    entries = data[next(keys)] if is_a_project(data) else ()
    for entry in entries if isinstance(entries, list) else ():
        with suppress(Refusal):
            yield from [Attachments(path.parent).in_folder(named[0])] if (named := _reference(entry)) else ()


def _read(parsed: Parsed, place: Attachments, packs: Packs) -> tuple[ProjectFile, list[Member]]:
    written = validated(parsed)

    def member(position: int, entry: Any) -> Member:
        if named := _reference(entry):
            return member_in_file(*named, place, packs)
        if not isinstance(entry, Mapping):
            raise Refusal(_NOT_A_PART)
        return _inline(parsed, ("parts", position), entry, place, packs)

    return written, members_of(parsed, written.parts, member)


def validated(parsed: Parsed) -> ProjectFile:
    parsed.data = respelt(parsed, dict(parsed.data), ProjectFile, (), ())  # type: ignore[call-overload]
    try:
        return ProjectFile.model_validate(parsed.data)
    except ValidationError as error:
        raise _refused(parsed, list(causes(error, ProjectFile))) from None


def members_of(parsed: Parsed, entries: Sequence[Any], read: Callable[[int, Any], Member]) -> list[Member]:
    members, problems = [], list[Problem]()
    for place, entry in enumerate(entries):
        try:
            members.append(read(place, entry))
        except IsAProject:
            problems.append(parsed.problem(("parts", place), _NESTED))
        except Refusal as refusal:
            problems.append(parsed.problem(("parts", place), refusal.cause))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(list(dict.fromkeys((*parsed.problems, *problems)))[:_MOST_PROBLEMS])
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


def member_in_file(file: str, name: str | None, place: Attachments, packs: Packs) -> Member:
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


def assembled(
    parsed: Parsed,
    written: ProjectFile,
    members: Sequence[Member],
    content: bytes,
    name: str,
    sources: Sequence[Text] = (),
) -> Project:
    names = _unique([member.name for member in members])
    parts = [
        Part(n, own, m.submission, m.file) for n, (own, m) in enumerate(zip(names, members, strict=True), 1)
    ]
    facts, faults = site.project_site(written.site or {}, [part.submission.base for part in parts])
    facts += [fact for part in parts for fact in site.stated_by(part)]
    parts = [site.on_the_site(part, facts) for part in parts]
    for place, part in enumerate(parts):
        faults += [
            (("parts", place, *path), cause) for path, cause in part.submission.design.contradictions()
        ]
    supports, joints, unlinked = links_of(written, parts, [member.alias for member in members])
    if faults or unlinked or parsed.problems:
        raise _refused(parsed, faults + unlinked)
    files = [path for m in members for path in (m.file, *m.submission.attachments) if path]
    own = hashlib.sha256(content).hexdigest()
    digests = "".join((own, *(member.submission.sha256 for member in members)))
    sha256 = hashlib.sha256(digests.encode()).hexdigest() if files else own
    return Project(
        written.name or name,
        sha256,
        parts,
        facts,
        supports,
        joints,
        tuple(sources),
        tuple(files),
    )


def _unique(names: Sequence[str | None]) -> list[str]:
    unique: list[str] = []
    for number, given in enumerate(names, 1):
        name = printable(" ".join((given or "").split())) or str(number)
        while name in unique:
            name = f"{name} ({number})"
        unique.append(name)
    return unique


def _refused(parsed: Parsed, faults: site.Faults) -> InputError:
    found = (parsed.problem(path, cause) for path, cause in faults[:_MOST_PROBLEMS])
    return InputError([*parsed.problems, *found])
