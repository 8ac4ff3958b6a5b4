"""Reads a project and all its parts, and reports everything wrong with them at once."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from normcheck.errors import InputError
from normcheck.files.decoding import confirm_code_page
from normcheck.files.parsed import Parsed
from normcheck.files.reader import parse, read_sheets
from normcheck.files.validation import causes
from normcheck.loading.attachments import Attachments, code_page_account
from normcheck.loading.design import (
    IN_MEMORY,
    canonical,
    is_in_sheets,
)
from normcheck.loading.mending import respelt
from normcheck.loading.repeats import gathered
from normcheck.loading.starter import example_of
from normcheck.projects import site
from normcheck.projects.links import links_of
from normcheck.projects.members import Member, listed_members
from normcheck.projects.model import Part, Project, ProjectFile
from normcheck.rulebase.packs import Packs
from normcheck.text import Text, printable


def project_in_memory(data: Mapping[str, Any], packs: Packs) -> Project:
    parsed = Parsed(IN_MEMORY, data)
    written, members = _read(parsed, Attachments(), packs)
    project = _assembled(parsed, written, members, b"", "")
    # Only data that was read without fault can be written out.
    return replace(project, sha256=hashlib.sha256(canonical(data)).hexdigest())


def project_in_file(content: bytes, file: str, place: Attachments, packs: Packs) -> Project:
    """`place` is the only folder whose files may be opened, or the files that were sent with it."""
    name = printable(Path(file).stem)
    sources = list(code_page_account(content, printable(Path(file).name)))
    if is_in_sheets(content, file):
        from normcheck.projects.workbook import read_workbook

        parsed, members, unread = read_workbook(read_sheets(content, file), file, place, packs)
        return _assembled(parsed, _validated(parsed), members, content, name, sources + unread)
    parsed = parse(content, file)
    written, members = _read(parsed, place, packs)
    if sources:
        confirm_code_page(content, file, " ".join(str(example_of(each.submission.base)) for each in members))
    return _assembled(parsed, written, members, content, name, sources)


def _read(parsed: Parsed, place: Attachments, packs: Packs) -> tuple[ProjectFile, list[Member]]:
    written = _validated(parsed)

    return written, listed_members(parsed, written.parts, place, packs)


def _validated(parsed: Parsed) -> ProjectFile:
    assert isinstance(parsed.data, Mapping)
    parsed.data = respelt(parsed, dict(parsed.data), ProjectFile, (), ())
    try:
        return ProjectFile.model_validate(parsed.data)
    except ValidationError as error:
        raise _refused(parsed, list(causes(error, ProjectFile))) from None


def _assembled(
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
        written.supports is not None,
        joints,
        (*sources, *(Text(printable(each.en), printable(each.ru)) for each in parsed.readings)),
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
    found = (parsed.problem(path, cause) for path, cause in faults)
    return gathered([*parsed.problems, *found], parsed.file)
