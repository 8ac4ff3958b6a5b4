"""`/api/v1`: the command line's answers over HTTP. Described in docs/api.md."""

import json
from dataclasses import replace
from typing import Annotated, Any, Literal

from anyio import CapacityLimiter, to_thread
from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

from normcheck.api import Checker
from normcheck.errors import Refusal
from normcheck.loading.schema import design_schema
from normcheck.queries.ask import Results, answered
from normcheck.queries.clauses import ClauseList, clause_list
from normcheck.records.office import load_office
from normcheck.records.readings import load_readings
from normcheck.records.review import load_review
from normcheck.reports.documents import write_document
from normcheck.reports.model import Depth, Report, Units
from normcheck.reports.render import render
from normcheck.rulebase.catalogue import document, find_series, series_ids
from normcheck.solving.analysis import solve_model
from normcheck.text import Language
from normcheck.web.office import Office
from normcheck.web.problems import Failure, refusal
from normcheck.web.uploads import uploaded

SOLVES_AT_ONCE = 2
"""Further solves queue apart from all other work, so that they never take the threads that it needs."""

FileName = Annotated[
    str | None, Query(description="The name of the file in the body. Its ending tells the format.")
]
Question = Annotated[str, Query(description="The question, in Russian or English.")]
Limit = Annotated[int, Query(ge=1, le=100, description="The most results to give.")]
_FILE = {"type": "string", "format": "binary"}
_DOCUMENT_TYPES = {
    "text": "text/plain",
    "html": "text/html",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "pdf": "application/pdf",
}

router = APIRouter(
    prefix="/api/v1",
    generate_unique_id_function=lambda route: route.name,
    responses={
        400: {"model": Failure, "description": "The Host is not this server's, or the body cannot be parsed"},
        403: {"model": Failure, "description": "The request comes from another site"},
        413: {"model": Failure, "description": "The request is too large"},
        422: {"model": Failure, "description": "Bad input"},
        500: {"model": Failure, "description": "A fault in Normcheck; no answer is given"},
    },
)


class SeriesSchema(BaseModel):
    series: str
    designation: str
    title: str
    url: str


class SchemaList(BaseModel):
    format: int = 1
    schemas: list[SeriesSchema]


class Solution(BaseModel):
    format: int
    kind: str
    axes: str
    displacements: list[list[float]]
    forces: list[float]
    reactions: list[list[float]]
    end_forces: list[Any] | None = None
    periods: list[float] | None = None


def _body(main: str, *others: str) -> dict[str, Any]:
    """The routes read their bodies as files, so OpenAPI has to be told of them."""
    parts = {"type": "object", "required": [main], "properties": dict.fromkeys((main, *others), _FILE)}
    content = {
        "application/json": {"schema": {"type": "object", "title": main}},
        "application/octet-stream": {"schema": _FILE},
        "multipart/form-data": {"schema": parts},
    }
    return {"requestBody": {"required": True, "content": content}}


def _json(text: str) -> Response:
    return Response(text, media_type="application/json")


def _answer(answer: BaseModel) -> Response:
    return _json(answer.model_dump_json(indent=2) + "\n")


@router.post(
    "/check",
    response_model=Report,
    responses={200: {"content": {kind: {"schema": _FILE} for kind in _DOCUMENT_TYPES.values()}}},
    openapi_extra=_body("design", "review", "readings", "office"),
)
async def check(
    request: Request,
    office: Office,
    lang: Language = "en",
    units: Units = "document",
    format: Literal["json", "text", "html", "docx", "pdf"] = "json",
    depth: Annotated[
        Depth, Query(description="How much a document holds. JSON is always whole.")
    ] = "standard",
    filename: FileName = None,
) -> Response:
    """Check a design, whose keys are given by `/api/v1/schemas`. The status is 200 whatever the verdict."""
    files = await uploaded(request, filename, "design", "review", "readings", "office")

    def checked() -> str | bytes:
        review = load_review(files["review"].parsed()) if "review" in files else None
        readings = (
            load_readings(files["readings"].parsed(), office.packs)
            if "readings" in files
            else office.readings
        )
        profile = load_office(files["office"].parsed()) if "office" in files else office.office
        checker = Checker(lang, units, review, readings, office.packs, profile)
        report = checker.report(
            checker.uploaded(files["design"].content, files["design"].name),
            with_drawings=format not in ("json", "text"),
        )
        if format == "json" or format == "text":
            return render(report, format, depth=depth)
        return write_document(report, format, depth)

    media_type = _DOCUMENT_TYPES.get(format, "application/json")
    return Response(await to_thread.run_sync(checked), media_type=media_type)


@router.post("/solve", response_model=Solution, openapi_extra=_body("model"))
async def solve(request: Request, lang: Language = "en", filename: FileName = None) -> Response:
    """Analyse a bare truss or plane frame. A mechanism is bad input."""
    model = (await uploaded(request, filename, "model"))["model"]
    queue: CapacityLimiter = request.app.state.solves

    def solved() -> str:
        return json.dumps(solve_model(model.parsed()), allow_nan=False) + "\n"

    return _json(await to_thread.run_sync(solved, limiter=queue))


@router.get("/ask", response_model=Results)
def ask(
    q: Question, office: Office, series: str | None = None, limit: Limit = 5, lang: Language = "en"
) -> Response:
    """The answer to a question that states a case, and the provisions that bear on it, best first."""
    return _answer(answered(q, None, replace(office, language=lang), series=series, limit=limit))


@router.post("/ask", response_model=Results, openapi_extra=_body("design"))
async def ask_about_design(
    request: Request,
    q: Question,
    office: Office,
    limit: Limit = 5,
    lang: Language = "en",
    filename: FileName = None,
) -> Response:
    """The same within a design's series, each provision with that design's findings."""
    design = (await uploaded(request, filename, "design"))["design"]

    def asked() -> Response:
        return _answer(
            answered(q, design.submission(office.packs), replace(office, language=lang), limit=limit)
        )

    return await to_thread.run_sync(asked)


@router.get("/clauses", response_model=ClauseList)
def list_clauses(office: Office, series: str | None = None, lang: Language = "en") -> Response:
    """The provisions of one series, or of all, and how far a program checks each."""
    return _answer(clause_list(series, lang, office.packs))


@router.get("/schemas")
def list_schemas(office: Office, lang: Language = "en") -> SchemaList:
    """The series, each with the address of its design files' JSON Schema."""
    return SchemaList(
        schemas=[
            SeriesSchema(
                series=series,
                designation=document(series, office.packs).designation,
                title=document(series, office.packs).title[lang],
                url=f"{router.prefix}/schemas/{series}",
            )
            for series in series_ids(office.packs)
        ]
    )


@router.get(
    "/schemas/{series}",
    response_model=dict[str, Any],
    responses={404: {"model": Failure, "description": "No such series"}},
)
def get_schema(request: Request, series: str, office: Office, lang: Language = "en") -> Response:
    """The JSON Schema of a series' design files."""
    try:
        return _json(design_schema(find_series(series, office.packs)))
    except Refusal as unknown:
        return refusal(request, 404, unknown.cause)
