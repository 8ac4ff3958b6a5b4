"""An entry of a rule file, and where it stands, so that a fault in it can be placed."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from normcheck.errors import ProductFault, Refusal
from normcheck.expressions.typing_rules import ExpressionError
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.knowledge.datafiles import fault_at
from normcheck.rulebase.packs import Pack
from normcheck.text import Text

Content = TypeVar("Content")


@dataclass(frozen=True)
class Written(Generic[Content]):
    content: Content
    file: Parsed
    path: KeyPath
    pack: Pack | None = None

    @property
    def place(self) -> str:
        return f"{self.file.file}:{self.file.line(self.path)}"

    def inner(self, *key: str) -> "Written[Content]":
        return replace(self, path=(*self.path, *key))

    def fault(self, cause: Text, *key: str) -> ProductFault:
        return fault_at(self.file, (*self.path, *key), cause)

    @contextmanager
    def at(self, *key: str) -> Iterator[None]:
        try:
            yield
        except ExpressionError as error:
            raise self.fault(error.cause, *key) from None
        except Refusal as refusal:
            raise self.fault(refusal.cause, *key) from None
