"""The packs and readings that the server was started with. They apply to every check that it makes."""

from typing import Annotated

from fastapi import Depends, Request

from normcheck.api import Checker


async def _office(request: Request) -> Checker:
    office: Checker = request.app.state.office
    return office


Office = Annotated[Checker, Depends(_office)]
