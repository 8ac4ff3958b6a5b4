"""Adds fields to fact models, at any depth, by subclassing. The models themselves stay as they are."""

from collections.abc import Mapping
from functools import reduce
from operator import or_
from typing import Annotated, Any, TypeVar, get_args, get_origin, get_type_hints

from pydantic import create_model

from normcheck.facts.sections import Section, ask, part, symbol_of, title_of
from normcheck.facts.types import Record, allows_none

Fields = dict[str, tuple[Any, Any]]
"""By name, the annotation and what `ask` or `part` gives."""
AnySection = TypeVar("AnySection", bound=Section)


def extended(model: type[AnySection], additions: Mapping[type[Section], Fields]) -> type[AnySection]:
    """A kind of section gains its fields wherever it stands, so that rules can still treat all alike."""
    result: type[AnySection] = _Extender(additions).section(model)
    return result


class _Extender:
    def __init__(self, additions: Mapping[type[Section], Fields]) -> None:
        self._additions = additions
        self._done: dict[type[Section], Any] = {}

    def section(self, model: type[Section]) -> Any:
        if model not in self._done:
            fields: dict[str, Any] = self._changed(model) | self._additions.get(model, {})
            self._done[model] = create_model(model.__name__, __base__=model, **fields) if fields else model
        return self._done[model]

    def _changed(self, model: type[Section]) -> Fields:
        hints, changed = get_type_hints(model, include_extras=True), {}
        for name, field in model.model_fields.items():
            if (annotation := self._annotation(hints[name])) is not hints[name]:
                title = title_of(field)
                changed[name] = (
                    annotation,
                    part(annotation, title.en, title.ru)
                    if field.default_factory
                    else ask(title.en, title.ru, symbol_of(field), default=field.default),
                )
        return changed

    def _annotation(self, annotation: Any) -> Any:
        if Record(annotation).is_section:
            return self.section(annotation)
        origin, arguments = get_origin(annotation), get_args(annotation)
        inner = tuple(map(self._annotation, arguments))
        if all(new is old for new, old in zip(inner, arguments, strict=True)):
            return annotation
        if allows_none(annotation):
            return reduce(or_, inner)
        return Annotated[inner] if origin is Annotated else origin[inner]
