"""Listens on a port and runs the application."""

import errno
import socket

import uvicorn
from fastapi import FastAPI

from normcheck.errors import Refusal
from normcheck.files.reader import os_cause
from normcheck.text import Text

_SECONDS_TO_FINISH = 3
_CANNOT_LISTEN = Text("cannot listen on {host}:{port}: {cause}", "не удаётся открыть {host}:{port}: {cause}")
_PORT_TAKEN = Text(
    "the port is in use; choose another with --port", "порт занят; выберите другой ключом --port"
)


def listen(host: str, port: int) -> socket.socket:
    """Port 0 takes any free one."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        cause = _PORT_TAKEN if error.errno == errno.EADDRINUSE else os_cause(error)
        raise Refusal(_CANNOT_LISTEN.format(host=host, port=port, cause=cause)) from None
    # Connections inherit this. Without it a reply's body waits for the acknowledgement of its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def server_for(app: FastAPI) -> uvicorn.Server:
    config = uvicorn.Config(
        app, log_level="warning", ws="none", server_header=False, timeout_graceful_shutdown=_SECONDS_TO_FINISH
    )
    return uvicorn.Server(config)
