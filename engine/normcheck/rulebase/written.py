"""An entry of a rule file, and where it stands, so that a fault in it can be placed."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Generic, TypeVar

from normcheck.errors import ProductFault
from normcheck.expressions.typing_rules import ExpressionError
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.knowledge.datafiles import fault_at

Content = TypeVar("Content")


@dataclass(frozen=True)
class Written(Generic[Content]):
    content: Content
    file: Parsed
    path: KeyPath

    def fault(self, cause: str, *key: str) -> ProductFault:
        return fault_at(self.file, (*self.path, *key), cause)

    @contextmanager
    def at(self, *key: str) -> Iterator[None]:
        try:
            yield
        except ExpressionError as error:
            raise self.fault(str(error), *key) from None
