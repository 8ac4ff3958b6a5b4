"""Files that arrive in a request. A name only chooses the reader and labels messages; it is never opened."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from fastapi import Request
from starlette.datastructures import UploadFile

from normcheck.errors import Refusal
from normcheck.files.parsed import Parsed
from normcheck.files.reader import hold_to_size, is_workbook, parse
from normcheck.loading.design import Submission, load_bytes
from normcheck.rulebase.packs import Packs
from normcheck.text import Text

_LONGEST_NAME = 200
_WRONG_PARTS = Text(
    "the form must have one part “{needed}”, and may have only: {known}",
    "в форме нужна одна часть «{needed}»; допустимы только: {known}",
)


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes
    beside: Mapping[str, bytes] | None = None
    """The files that came with it, and that it may name."""

    @classmethod
    def named(cls, name: str, content: bytes) -> "Upload":
        last = re.split(r"[/\\]", name)[-1][-_LONGEST_NAME:]
        plain = (
            "".join(sign for sign in last if sign.isprintable() or sign == "\xa0").lstrip(". ") or "design"
        )
        hold_to_size(content, plain)
        return cls(plain, content)

    def parsed(self) -> Parsed:
        return parse(self.content, self.name)

    def submission(self, packs: Packs) -> Submission:
        return load_bytes(self.content, self.name, packs, self.beside)


async def uploaded(request: Request, filename: str | None, main: str, *others: str) -> dict[str, Upload]:
    """The body as the file `main`; or the parts of a multipart form, by name."""
    media_type = request.headers.get("content-type", "").lower()
    if not media_type.startswith("multipart/form-data"):
        content = await request.body()
        return {main: Upload.named(filename or main + _ending(content, media_type), content)}
    async with request.form() as form:
        names = [name for name, _ in form.multi_items()]
        if main not in names or len(set(names)) < len(names) or not set(names) <= {main, *others}:
            raise Refusal(_WRONG_PARTS, needed=main, known=", ".join((main, *others)))
        return {name: await _part(name, part) for name, part in form.items()}


async def _part(name: str, part: UploadFile | str) -> Upload:
    content, filename = (part.encode(), None) if isinstance(part, str) else (await part.read(), part.filename)
    return Upload.named(filename or name + _ending(content, ""), content)


def _ending(content: bytes, media_type: str) -> str:
    if is_workbook(content):
        return ".xlsx"
    declared = next((kind for kind in ("json", "toml", "yaml") if kind in media_type), None)
    return "." + (declared or ("json" if re.match(rb'\s*\{\s*"', content) else "yaml"))
