"""What the desk's scripts ask of the server. These routes change with the scripts, and are not public."""

from base64 import b64encode
from dataclasses import replace
from typing import Any
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import HTMLResponse
from pydantic import BaseModel

from normcheck.errors import InputError
from normcheck.knowledge.document import place_text
from normcheck.projects.report import PROJECT
from normcheck.queries.ask import answered, language_of
from normcheck.queries.clauses import clause_list
from normcheck.queries.explain import explanation
from normcheck.queries.tables import tables_of
from normcheck.records.review import ALLOWED, load_review
from normcheck.reports.documents import DocumentFormat
from normcheck.reports.model import Depth, Particulars, Report
from normcheck.reports.presenter import presenter_for
from normcheck.reports.render import cited, fill, report_words
from normcheck.rulebase.catalogue import find_series, links_base
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language
from normcheck.web.buildings import project_form, project_values
from normcheck.web.comparing import Comparison, Versions, comparison
from normcheck.web.downloads import Download, download
from normcheck.web.drafts import opened, summarised
from normcheck.web.form import Field, Group, form_of, steps_of
from normcheck.web.guide import Sketch, guide_of
from normcheck.web.importing import imported
from normcheck.web.office import Office
from normcheck.web.opening import is_project, sorted_out
from normcheck.web.picks import Picks, picks_for
from normcheck.web.pictures import Picture, pictures_of, scenes_of
from normcheck.web.problems import StatedProblem, stated
from normcheck.web.shelf import PROJECT_EXAMPLE, example_in, examples, project_example_in
from normcheck.web.uploads import Upload
from normcheck.web.work import Papers, SentDecision, SentFile, Work

_MOST_RESULTS = 10

router = APIRouter(prefix="/desk", include_in_schema=False)


class Form(BaseModel):
    designation: str
    top: Field
    steps: list[Group]
    sketch: Sketch | None = None
    can_pick: bool = False
    can_draw: bool = False
    clauses: dict[str, str]
    """The title of each provision."""
    outcomes: dict[str, tuple[str, ...]]
    """What a reviewer may decide, by a finding's status."""


class Outcome(BaseModel):
    name: str
    """Of the file that was checked."""
    sha256: str
    content_sha256: str = ""
    grounds: list[str | None] = []
    """Of each finding that can be decided upon."""
    problems: list[StatedProblem] = []
    report: Report | None = None
    verdict_name: str = ""
    remarks: list[int] = []
    """Positions among the findings, as the report lists them under “What to fix”."""
    places: list[str] = []
    drawings: list[Picture] = []


@router.get("/form")
def form(series: str, office: Office, lang: Language = "en") -> Form:
    outcomes = {status.value: allowed for status, allowed in ALLOWED.items()}
    if series == PROJECT:
        top, words = project_form(lang), report_words(lang, "web")
        return Form(
            designation=words["several_parts"],
            top=top,
            steps=[Group(words["step_building"], tuple(each.name for each in top.fields))],
            clauses=_titles(links_base(), lang),
            outcomes=outcomes,
        )
    base = find_series(series, office.packs)
    return Form(
        designation=base.document.designation,
        top=form_of(base, lang),
        steps=steps_of(base, lang),
        sketch=guide_of(base).sketch,
        can_pick=base.series.select is not None,
        can_draw=bool(base.series.draw or base.series.scene),
        clauses=_titles(base, lang),
        outcomes=outcomes,
    )


def _titles(base: RuleBase, language: Language) -> dict[str, str]:
    return {provision: clause.title[language] for provision, clause in base.clauses.items()}


@router.get("/example")
def example(name: str, office: Office, lang: Language = "en") -> dict[str, str] | list[dict[str, str]]:
    """A file, or a building's files, as `/open` takes them."""
    if name == PROJECT_EXAMPLE:
        return list(map(_sent, project_example_in(lang)))
    if name not in examples(office.packs):
        raise HTTPException(404)
    return _sent(example_in(lang, examples(office.packs)[name], office.packs))


@router.post("/open")
def open_files(sent: list[SentFile] | SentFile, office: Office, lang: Language = "en") -> dict[str, Any]:
    """A design for the form, the decisions of a review, or both; or the account of a model."""
    files = sent if isinstance(sent, list) else [sent]
    chosen, answer = sorted_out([file.upload() for file in files]), dict[str, Any]()
    if chosen.review:
        review = load_review(chosen.review.parsed())
        decisions = [
            SentDecision(**entry.model_dump(exclude={"made_for"}), design_sha256=review.version(entry)[0])
            for entry in review.decisions
            if entry
        ]
        answer |= {
            "decisions": decisions,
            "particulars": review.particulars,
            "version": review.version(),
        }
    if chosen.model:
        answer["account"] = imported(chosen.model, None, lang, office.packs)[0]
    return answer | (_for_the_form(chosen.design, office.packs) if chosen.design else {})


@router.post("/import")
def import_draft(sent: SentFile, series: str, office: Office, lang: Language = "en") -> dict[str, Any]:
    account, draft = imported(sent.upload(), series, lang, office.packs)
    assert draft
    return {"account": account} | _for_the_form(draft, office.packs)


def _for_the_form(file: Upload, packs: Packs) -> dict[str, Any]:
    if is_project(file):
        series, values = PROJECT, summarised(project_values(file, packs), ())
    else:
        design = opened(file, packs)
        series, values = design.base.id, design.values
    beside = [_sent(Upload(*each)) for each in (file.beside or {}).items()]
    unread = Papers(file, [], Particulars(), packs).unread_files
    return {"series": series, "values": values, "file": _sent(file), "beside": beside, "unread": unread}


@router.post("/check")
def check(work: Work, office: Office, lang: Language = "en") -> Outcome:
    papers = work.papers(office.packs)
    try:
        report, grounds, runs = papers.checked(replace(office, language=lang, units=work.units))
    except InputError as error:
        return Outcome(name=papers.design.name, sha256=papers.sha256, problems=stated(error.problems, lang))
    positions = {id(finding): position for position, finding in enumerate(report.findings)}
    return Outcome(
        name=papers.design.name,
        sha256=papers.sha256,
        content_sha256=grounds.content,
        grounds=[grounds.of(f.rule, f.subject) if f.status in ALLOWED else None for f in report.findings],
        report=report,
        verdict_name=report.conclusion_name,
        remarks=[positions[id(finding)] for finding in report.remarks],
        places=[cited(finding.citation, report) for finding in report.findings],
        drawings=pictures_of(report, scenes_of(runs, report)),
    )


@router.post("/picks")
def picks(work: Work, office: Office, lang: Language = "en") -> Picks:
    return picks_for(work.papers(office.packs), replace(office, language=lang))


@router.post("/explain", response_class=HTMLResponse)
def explain(
    provision: str,
    office: Office,
    work: Work | None = None,
    rule: str = "",
    subject: str = "",
    series: str | None = None,
    lang: Language = "en",
) -> str:
    """A provision; with a design, its findings too, or only the one that `rule` and `subject` name."""
    if work and work.series == PROJECT:
        report = work.papers(office.packs).checked(replace(office, language=lang, units=work.units)).report
        own = [
            f for f in report.findings if f.key == (rule, subject) or (not rule and f.provision == provision)
        ]
        return fill("web/finding.html", lang, report=report, findings=own)
    design = work.papers(office.packs).submission if work else None
    answer = explanation(
        provision, design, replace(office, language=lang, units=work.units if work else "document"), series
    )
    findings = [f for f in answer.findings if not rule or (f.rule, f.subject) == (rule, subject)]
    return fill(
        "web/explanation.html", lang, answer=answer, findings=findings, terms=report_words(lang, "queries")
    )


@router.get("/search")
def search(office: Office, q: str = "", series: str | None = None, lang: Language = "en") -> dict[str, Any]:
    """The API's answer to a question, in the question's language; or without one, its list of clauses."""
    lang = language_of(q) or lang
    checker = replace(office, language=lang)
    answer = (
        answered(q, None, checker, series=series, limit=_MOST_RESULTS)
        if q
        else clause_list(series, lang, office.packs)
    ).model_dump()
    listed = answer["results"] if q else (c for document in answer["documents"] for c in document["clauses"])
    for clause in listed:
        clause["place"] = place_text(clause["place"])[lang]
    return answer


@router.get("/table", response_class=HTMLResponse)
def whole_table(series: str, name: str, office: Office, lang: Language = "en") -> str:
    presenter = presenter_for(find_series(series, office.packs), lang, "document")
    return fill("web/table.html", lang, content=tables_of(presenter, name).tables[0].content)


@router.post("/download/{what}")
def download_file(
    what: Download, work: Work, office: Office, lang: Language = "en", depth: Depth = "standard"
) -> Response:
    return _attachment(
        download(work.papers(office.packs), what, replace(office, language=lang, units=work.units), depth)
    )


@router.post("/compare")
def compare(versions: Versions, office: Office, lang: Language = "en") -> Comparison:
    return comparison(versions, replace(office, language=lang))[0]


@router.post("/reply/{format}")
def reply(format: DocumentFormat, versions: Versions, office: Office, lang: Language = "en") -> Response:
    content = comparison(versions, replace(office, language=lang))[1].document(format)
    return _attachment(Upload(f"{versions.work.papers(office.packs).stem}.reply.{format}", content))


@router.get("/workbook")
def blank_workbook(series: str, office: Office, lang: Language = "en") -> Response:
    from normcheck.loading.form_writer import starting_workbook

    base = find_series(series, office.packs)
    return _attachment(Upload(f"{base.id}.xlsx", starting_workbook(base, lang, filled=False)))


def _sent(file: Upload) -> dict[str, str]:
    return {"name": file.name, "content": b64encode(file.content).decode()}


def _attachment(file: Upload) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(file.name, safe='')}"}
    return Response(file.content, media_type="application/octet-stream", headers=headers)
