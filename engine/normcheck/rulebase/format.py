"""Rule files as they are written in rules/."""

from typing import Any, Literal

from pydantic import Field, field_validator, model_validator

from normcheck.facts.sections import STAGES
from normcheck.knowledge.datafiles import Entry
from normcheck.text import Text


class TermFormat(Entry):
    symbol: str | None = None
    en: str
    ru: str


class SubjectFormat(Entry):
    within: str | None = None
    each: str
    where: str | None = None
    term: Text
    title: Text


class TopicFormat(Entry):
    when: str
    title: Text


class RemedyFormat(Entry):
    when: str | None = None
    en: str
    ru: str


class RuleFormat(Entry):
    provision: str | None = None
    name: str | None = None
    title: Text | None = None
    subjects: list[str] = Field(default_factory=list, alias="for")
    stage: str = "design"
    topic: str | None = None
    when: str | None = None
    let: dict[str, str] = Field(default_factory=dict)
    derive: dict[str, str] = Field(default_factory=dict)
    show: dict[str, str] = Field(default_factory=dict)
    require: str | None = None
    otherwise: Literal["fail", "out_of_scope", "undecided", "warning", "manual"] = "fail"
    provided: str | None = None
    manual: bool = False
    ours: bool = False
    utilisation: bool = True
    remedy: list[RemedyFormat] = Field(default_factory=list)
    note: Text | None = None

    @property
    def id(self) -> str:
        if self.provision is None:
            return f"fact/{next(iter(self.derive))}"
        return f"{self.provision}/{self.name}" if self.name else self.provision

    @field_validator("subjects", "remedy", mode="before")
    @classmethod
    def _one_or_several(cls, given: Any) -> Any:
        return [given] if isinstance(given, str | dict) else given

    @model_validator(mode="after")
    def _does_something(self) -> "RuleFormat":
        if self.provision is None and (not self.derive or self.require or self.manual or self.show):
            raise ValueError("a rule without a provision only derives facts")
        if not (self.require or self.manual or self.show or self.derive):
            raise ValueError("a rule needs `require`, `manual`, `show` or `derive`")
        if self.require and (self.manual or not self.remedy):
            raise ValueError("`require` goes with a remedy, and not with `manual`")
        if any((remedy.when is None) != (remedy is self.remedy[-1]) for remedy in self.remedy):
            raise ValueError("every remedy but the last has its `when`")
        if self.stage not in STAGES.words:
            raise ValueError(f"the stage is one of {', '.join(STAGES.words)}")
        return self


class RuleFile(Entry):
    subjects: dict[str, SubjectFormat] = Field(default_factory=dict)
    topics: dict[str, TopicFormat] = Field(default_factory=dict)
    words: dict[str, Text] = Field(default_factory=dict)
    terms: dict[str, TermFormat] = Field(default_factory=dict)
    rules: list[RuleFormat] = Field(default_factory=list)

    @model_validator(mode="before")
    @classmethod
    def _bare_list_of_rules(cls, given: Any) -> Any:
        return {"rules": given} if isinstance(given, list) else given
