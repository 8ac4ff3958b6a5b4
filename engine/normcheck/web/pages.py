"""The pages, and the shell that they share.

A page is a template that extends `web/shell.html`, a folder under `static/` with its `main.js`, a line in
`PAGES`, and the word `page_<name>`.
"""

from fastapi import APIRouter, Request
from fastapi.responses import FileResponse, HTMLResponse

from normcheck.folders import data_folder
from normcheck.reports.render import fill, report_words
from normcheck.text import Language
from normcheck.web.office import Office
from normcheck.web.shelf import PROJECT_EXAMPLE, offers

PAGES = {"/": "desk", "/clauses": "clauses", "/training": "training"}

router = APIRouter(include_in_schema=False)


def page_language(request: Request) -> Language:
    """The one in the address; else the one chosen before; else the browser's."""
    wishes = request.query_params.get("lang"), request.cookies.get("normcheck_lang")
    wish = next(filter(None, wishes), request.headers.get("accept-language", ""))
    return "ru" if wish.lower().startswith("ru") else "en"


def page(request: Request, office: Office) -> HTMLResponse:
    name, language = PAGES[request.url.path], page_language(request)
    content = fill(
        f"web/{name}.html",
        language,
        page=name,
        pages=PAGES,
        lang=language,
        terms=report_words(language, "queries"),
        offers=offers(language, office.packs),
        project_example=PROJECT_EXAMPLE,
    )
    return HTMLResponse(content)


for _path in PAGES:
    router.add_api_route(_path, page, methods=["GET", "HEAD"])


@router.get("/report.css")
def report_styles() -> FileResponse:
    return FileResponse(data_folder("templates") / "report" / "report.css", media_type="text/css")
