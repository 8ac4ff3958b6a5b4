"""Every error leaves the server in one shape, in the language that the request asked for."""

from collections.abc import Iterable
from typing import Literal

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from normcheck.errors import InputError, Problem, ProductFault
from normcheck.text import Language, Text, same_in_both

_FAULT = Text(
    "fault in Normcheck, so no verdict is given: {detail}", "сбой Normcheck, заключение не выдано: {detail}"
)
_BAD_PARAMETER = Text("the request is malformed: {detail}", "ошибка в запросе: {detail}")
_BY_STATUS = {
    404: Text("there is nothing at this address", "по этому адресу ничего нет"),
    405: Text("this address does not take that method", "этот метод по этому адресу не принимается"),
}


class StatedProblem(BaseModel):
    file: str
    line: int | None
    key: str
    cause: str


class Failure(BaseModel):
    format: Literal[1] = 1
    verdict: None = None
    error: Literal["bad_input", "fault"]
    problems: list[StatedProblem]


def language_of(request: Request) -> Language:
    return "ru" if request.query_params.get("lang") == "ru" else "en"


def stated(problems: Iterable[Problem], language: Language) -> list[StatedProblem]:
    def sendable(text: str) -> str:
        return text.encode(errors="replace").decode()

    return [
        StatedProblem(
            file=sendable(p.file), line=p.line, key=sendable(p.key), cause=sendable(p.cause[language])
        )
        for p in problems
    ]


def refusal(request: Request, status: int, cause: Text) -> Response:
    return _failure(request, status, [Problem("", None, "", cause)])


def answer_errors(app: FastAPI) -> None:
    # The last is answered here and then raised again, so that the server's log has the traceback.
    for kind in (InputError, RequestValidationError, HTTPException, ProductFault, Exception):
        app.add_exception_handler(kind, _answer)


async def _answer(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return _failure(request, 422, error.problems)
    if isinstance(error, RequestValidationError):
        found = ((e["loc"][1:], _BAD_PARAMETER.format(detail=e["msg"])) for e in error.errors())
        return _failure(request, 422, [Problem("", None, ".".join(map(str, at)), why) for at, why in found])
    if isinstance(error, HTTPException):
        response = refusal(
            request, error.status_code, _BY_STATUS.get(error.status_code, same_in_both(error.detail))
        )
        response.headers.update(error.headers or {})
        return response
    return refusal(
        request, 500, _FAULT.format(detail=error if isinstance(error, ProductFault) else repr(error))
    )


def _failure(request: Request, status: int, problems: Iterable[Problem]) -> Response:
    failure = Failure(
        error="fault" if status == 500 else "bad_input", problems=stated(problems, language_of(request))
    )
    return Response(failure.model_dump_json(), status, media_type="application/json")
