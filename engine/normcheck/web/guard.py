"""Keeps other sites away from the server, and the pages away from the network."""

import socket
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from normcheck.text import Text
from normcheck.web.problems import language_of, refusal

MAX_REQUEST_MEGABYTES = 96
"""The largest design file in base64, as the desk sends it, with room for the form and the decisions."""

_HEADERS = {
    # The report's gauges are sized by a style attribute.
    "Content-Security-Policy": "default-src 'self'; style-src-attr 'unsafe-inline'; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_FOREIGN_HOST = Text(
    "this server does not answer to that host name; use the address that `normcheck serve` printed",
    "сервер не отвечает по этому имени; откройте адрес, который вывела команда `normcheck serve`",
)
_FOREIGN_ORIGIN = Text("requests from other sites are refused", "запросы с других сайтов не принимаются")
_TOO_LARGE = Text("the request is larger than {limit} MB", "запрос больше {limit} МБ")


class Guard:
    """`host` is the name or address that the server listens on."""

    def __init__(self, app: ASGIApp, host: str, megabytes: int = MAX_REQUEST_MEGABYTES) -> None:
        self._app = app
        self._names = {"localhost", "127.0.0.1", "::1", host.lower()}
        self._is_everywhere = host in ("0.0.0.0", "::")
        if self._is_everywhere:
            self._names.add(socket.gethostname().lower())
        self._most_bytes = megabytes * 2**20
        self._too_large = _TOO_LARGE.format(limit=megabytes)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request, received = Request(scope), 0

        async def counting() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > self._most_bytes:
                raise HTTPException(413, self._too_large[language_of(request)])
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        objection = self._objection(request)
        await (refusal(request, *objection) if objection else self._app)(scope, counting, with_headers)

    def _objection(self, request: Request) -> tuple[int, Text] | None:
        host, origin = request.headers.get("host", ""), request.headers.get("origin")
        if not self._answers_to(host):
            return 400, _FOREIGN_HOST
        if origin is not None and origin.lower() not in (f"http://{host.lower()}", f"https://{host.lower()}"):
            return 403, _FOREIGN_ORIGIN
        length = request.headers.get("content-length", "")
        return (413, self._too_large) if length.isdecimal() and int(length) > self._most_bytes else None

    def _answers_to(self, host: str) -> bool:
        """Another site can point its own name at this machine, but it cannot pose as a bare address."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
            return "@" not in host and (
                name in self._names or (self._is_everywhere and bool(ip_address(name)))
            )
        except ValueError:
            return False
