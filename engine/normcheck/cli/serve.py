"""`normcheck serve`."""

import sys
from contextlib import suppress
from ipaddress import ip_address
from typing import Annotated

import typer

from normcheck.cli.common import (
    OfficeOption,
    PackOption,
    ReadingsOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.output import write_error, write_text
from normcheck.text import Text

_READY = Text(
    "Open {address} in a browser. Ctrl+C stops the server.\n",
    "Откройте {address} в браузере. Остановить сервер: Ctrl+C.\n",
)
_OPEN_TO_OTHERS = Text(
    "Other machines can reach this server, and it has no passwords or encryption.",
    "Сервер доступен с других компьютеров; паролей и шифрования в нём нет.",
)


def serve(
    host: Annotated[
        str,
        typer.Option(
            help=helped(
                "Where to listen; by default, this machine only.",
                "Адрес; по умолчанию — только этот компьютер.",
            )
        ),
    ] = "127.0.0.1",
    port: Annotated[
        int,
        typer.Option(min=0, max=65535, help=helped("0 takes any free port.", "Порт; 0 — любой свободный.")),
    ] = 8000,
    readings: ReadingsOption = None,
    pack: PackOption = None,
    office: OfficeOption = None,
) -> None:
    from normcheck.api import Checker
    from normcheck.rulebase.catalogue import rule_base, series_ids
    from normcheck.web.app import create_app
    from normcheck.web.server import address_of, listen, server_for
    from normcheck.web.shelf import examples

    language = chosen_language()
    # To a socket a blank host means every address, which an unset variable in a script must not.
    host = host.strip() or "127.0.0.1"
    with ending_cleanly(language), suppress(KeyboardInterrupt), listen(host, port) as listener:
        checker = Checker.open(language, readings=readings, packs=pack or (), office=office)
        # Loaded now, so that a broken pack stops the server, and the first requests do not race to.
        for series in series_ids(checker.packs):
            rule_base(series, checker.packs)
        examples(checker.packs)
        if not ip_address(listener.getsockname()[0]).is_loopback:
            write_error(_OPEN_TO_OTHERS[language])
        write_text(_READY.format(address=address_of(listener))[language])
        sys.stdout.flush()
        server_for(create_app(host, office=checker)).run([listener])
