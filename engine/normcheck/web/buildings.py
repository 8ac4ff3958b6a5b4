"""A building of several parts in the form: one document, with each part written out in it."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import PurePosixPath
from typing import Any

from normcheck.api import Checker
from normcheck.errors import Refusal
from normcheck.loading.attachments import name_among
from normcheck.projects.model import Project, ProjectFile
from normcheck.projects.report import PROJECT
from normcheck.rulebase.catalogue import find_series, links_base
from normcheck.rulebase.packs import Packs
from normcheck.text import Language, Text
from normcheck.web.drafts import NOT_FOR_THE_FORM, Values, as_yaml, restored, tidy, tidy_design, values_of
from normcheck.web.form import Field, project_section
from normcheck.web.uploads import Upload

_NO_PARTS = Text("the form has lost the parts of the building", "в форме нет частей здания")


def project_of(designs: list[Upload], beside: Mapping[str, bytes]) -> Upload:
    """For designs that are opened together."""
    return Upload(f"{PROJECT}.yaml", as_yaml({"parts": [each.name for each in designs]}), beside)


def project_form(language: Language) -> Field:
    """Without the parts and the fields of the site, which the page takes from the forms of the parts' series."""
    own = {each.name: each for each in project_section(ProjectFile, links_base(), language).fields}
    site = replace(own["site"], kind="section", optional=False)
    return Field("section", fields=[own["name"], site, own["supports"], own["joints"]])


def project_values(file: Upload, packs: Packs) -> Values:
    """Only a project that can be read whole opens, and only if writing it out leaves its parts as they are."""
    project = _loaded(file, packs)
    values = _values(file, project, packs)
    again = _loaded(Upload(f"{PROJECT}.yaml", as_yaml(values), file.beside), packs)
    if _meaning(project) != _meaning(again):
        raise Refusal(NOT_FOR_THE_FORM)
    return values


def project_file(values: Values, source: Upload | None, beside: Mapping[str, bytes], packs: Packs) -> Upload:
    original = _values(source, _loaded(source, packs), packs) if source else None
    whole = _tidied(restored(values, original), packs)
    if source and whole == original:
        return source
    stem = PurePosixPath(source.name).stem if source else PROJECT
    return Upload(f"{stem}.yaml", as_yaml(whole), beside)


def _loaded(file: Upload, packs: Packs) -> Project:
    project = Checker(packs=packs).uploaded(file.content, file.name, file.beside)
    if not isinstance(project, Project):
        raise Refusal(NOT_FOR_THE_FORM)
    return project


def _values(file: Upload, project: Project, packs: Packs) -> Values:
    """Links go by the parts' names, since the files that they may have named are written out."""
    data: Any = file.parsed().data
    if not data.keys() <= ProjectFile.model_fields.keys():
        raise Refusal(NOT_FOR_THE_FORM)
    beside, parts = file.beside or {}, []
    for part, entry in zip(project.parts, data["parts"], strict=True):
        name = name_among(beside, part.file.name) if part.file else "part.yaml"
        base, own = values_of(Upload(name, beside[name] if part.file else as_yaml(entry), beside), packs)
        parts.append({**own, "series": base.id, "name": part.name})
    supports = [{"roof": each.roof.name, "columns": each.columns.name} for each in project.supports]
    joints = [
        {**typed, "between": [part.name for part in joint.parts]}
        for joint, typed in zip(project.joints, data.get("joints") or (), strict=True)
    ]
    return _tidied({**data, "parts": parts, "supports": supports or None, "joints": joints or None}, packs)


def _tidied(values: Values, packs: Packs) -> Values:
    parts = values.get("parts")
    if not (isinstance(parts, list) and all(isinstance(part, dict) for part in parts)):
        raise Refusal(_NO_PARTS)
    bases = [find_series(str(part.get("series")), packs) for part in parts]
    own: Values = tidy(
        {k: v for k, v in values.items() if k not in ("format", "parts") and v != {}}, ProjectFile
    )
    return own | {"parts": [{"series": b.id, **tidy_design(b, p)} for b, p in zip(bases, parts, strict=True)]}


def _meaning(project: Project) -> list[Any]:
    def numbers(*parts: Any) -> list[int]:
        return [part.number for part in parts]

    return [
        [(p.name, p.submission.design.model_copy(update={"name": "", "series": ""})) for p in project.parts],
        [(fact.name, fact.value) for fact in project.site if fact.part is None],
        [numbers(each.roof, each.columns) for each in project.supports],
        [(numbers(*each.parts), each.width, each.faces) for each in project.joints],
    ]
