"""Rule files as they are written in rules/."""

from typing import Any, Literal

from pydantic import AliasChoices, Field, field_validator, model_validator

from normcheck.errors import Refusal
from normcheck.facts.sections import STAGES
from normcheck.knowledge.datafiles import Entry
from normcheck.rulebase.input_format import InputFormat
from normcheck.text import Text


class TermFormat(Entry):
    symbol: str | None = None
    en: str
    ru: str


class Formula(Entry):
    """An expression, a list of conditions, a decision table or a call, perhaps with wording of its own."""

    source: "str | Formula | None" = Field(default=None, validation_alias=AliasChoices("is", "check"))
    all: list["Formula"] = Field(default_factory=list)
    any: list["Formula"] = Field(default_factory=list)
    by: list[str] = Field(default_factory=list)
    rows: list[list[Any]] = Field(default_factory=list)
    otherwise: str | None = None
    call: str | None = None
    arguments: dict[str, str] = Field(default_factory=dict, alias="with")
    when: "Formula | None" = None
    symbol: str | None = None
    en: str | None = None
    ru: str | None = None
    formerly: str | None = None

    @property
    def title(self) -> Text | None:
        return Text(self.en, self.ru) if self.en and self.ru else None

    @model_validator(mode="before")
    @classmethod
    def _bare_expression(cls, given: Any) -> Any:
        return {"is": given} if isinstance(given, str) else given

    @field_validator("by", mode="before")
    @classmethod
    def _one_or_several(cls, given: Any) -> Any:
        return [given] if isinstance(given, str) else given

    @model_validator(mode="after")
    def _is_one_thing(self) -> "Formula":
        if sum(map(bool, (self.source, self.all, self.any, self.by, self.call))) != 1:
            raise Refusal(
                Text(
                    "give one of `is` (or `check`), `all`, `any`, `by` and `call`",
                    "укажите что-то одно: `is` (или `check`), `all`, `any`, `by` или `call`",
                )
            )
        if bool(self.by) != bool(self.rows) or (self.otherwise and not self.by):
            raise Refusal(Text("a decision table has `by` and `rows`", "таблице решений нужны `by` и `rows`"))
        if self.arguments and not self.call:
            raise Refusal(Text("`with` goes with `call`", "`with` указывают вместе с `call`"))
        if (self.symbol or self.en or self.ru) and not self.title:
            raise Refusal(
                Text("wording is given in both `en` and `ru`", "название даётся на двух языках: `en` и `ru`")
            )
        return self


class TrustFormat(Entry):
    title: Text
    inputs: list[str] = Field(min_length=1)
    why: Text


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
    when: Formula | None = None
    en: str
    ru: str


class RuleFormat(Entry):
    provision: str | None = None
    name: str | None = None
    title: Text | None = None
    subjects: list[str] = Field(default_factory=list, alias="for")
    stage: str = "design"
    topic: str | None = None
    claim: list[str] = Field(default_factory=list)
    when: Formula | None = None
    let: dict[str, Formula] = Field(default_factory=dict)
    derive: dict[str, Formula] = Field(default_factory=dict)
    show: dict[str, Formula] = Field(default_factory=dict)
    require: Formula | None = None
    otherwise: Literal["fail", "out_of_scope", "undecided", "warning", "manual"] = "fail"
    provided: Formula | None = None
    manual: bool = False
    ours: bool = False
    basis: bool = False
    utilisation: bool = True
    remedy: list[RemedyFormat] = Field(default_factory=list)
    note: Text | None = None

    @property
    def id(self) -> str:
        if self.provision is None:
            return f"fact/{next(iter(self.derive))}"
        return f"{self.provision}/{self.name}" if self.name else self.provision

    @field_validator("subjects", "claim", "remedy", mode="before")
    @classmethod
    def _one_or_several(cls, given: Any) -> Any:
        return [given] if isinstance(given, str | dict) else given

    @model_validator(mode="after")
    def _does_something(self) -> "RuleFormat":
        if self.provision is None and (not self.derive or self.require or self.manual or self.show):
            raise Refusal(
                Text(
                    "a rule without a provision only derives facts",
                    "правило без `provision` может только вычислять величины (`derive`)",
                )
            )
        if not (self.require or self.manual or self.show or self.derive):
            raise Refusal(
                Text(
                    "a rule needs `require`, `manual`, `show` or `derive`",
                    "правилу нужно `require`, `manual`, `show` или `derive`",
                )
            )
        if self.require and (self.manual or not self.remedy):
            raise Refusal(
                Text(
                    "`require` goes with a remedy, and not with `manual`",
                    "при `require` нужно `remedy` (что исправить) и недопустимо `manual`",
                )
            )
        if self.claim and (not self.require or self.derive or self.otherwise not in ("fail", "undecided")):
            raise Refusal(
                Text(
                    "a `claim` rule has `require`, derives nothing, and its breach is `undecided`",
                    "у правила с `claim` есть `require`, нет `derive`, а его нарушение — `undecided`",
                )
            )
        if any((remedy.when is None) != (remedy is self.remedy[-1]) for remedy in self.remedy):
            raise Refusal(
                Text(
                    "every remedy but the last has its `when`",
                    "у каждого `remedy`, кроме последнего, должно быть `when`",
                )
            )
        if self.stage not in STAGES.words:
            raise Refusal(
                Text(
                    f"the stage is one of {', '.join(STAGES.words)}",
                    f"допустимые стадии: {', '.join(STAGES.words)}",
                )
            )
        return self


class AmendmentFormat(Entry):
    when: Formula | None = None
    derive: dict[str, Formula] = Field(default_factory=dict)


class AsPartFormat(Entry):
    """What holds only for a design that is a part of a building."""

    offers: dict[str, Formula] = Field(default_factory=dict)
    site_names: dict[str, str] = Field(default_factory=dict)
    amends: dict[str, AmendmentFormat] = Field(default_factory=dict)
    rules: list[RuleFormat] = Field(default_factory=list)


class RuleFile(Entry):
    inputs: dict[str, InputFormat] = Field(default_factory=dict)
    subjects: dict[str, SubjectFormat] = Field(default_factory=dict)
    topics: dict[str, TopicFormat] = Field(default_factory=dict)
    words: dict[str, Text] = Field(default_factory=dict)
    terms: dict[str, TermFormat] = Field(default_factory=dict)
    methods: dict[str, Text] = Field(default_factory=dict)
    admissible: dict[str, str] = Field(default_factory=dict)
    trusted: dict[str, TrustFormat] = Field(default_factory=dict)
    rules: list[RuleFormat] = Field(default_factory=list)
    as_part: AsPartFormat | None = None

    @model_validator(mode="before")
    @classmethod
    def _bare_list_of_rules(cls, given: Any) -> Any:
        return {"rules": given} if isinstance(given, list) else given
