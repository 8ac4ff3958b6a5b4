"""What every query's answer shares."""

from typing import ClassVar, Literal

from pydantic import BaseModel, ConfigDict

from normcheck.reports.render import fill
from normcheck.text import Language


class Part(BaseModel):
    model_config = ConfigDict(frozen=True)


class Answer(Part):
    template: ClassVar[str]

    format: Literal[1] = 1
    language: Language

    def __str__(self) -> str:
        return fill(self.template, self.language, answer=self)
