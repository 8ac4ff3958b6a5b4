"""Which types go together, and what they give."""

from dataclasses import dataclass

from normcheck.facts.types import Flag, ListOf, MarkType, Number, Record, Type, Word
from normcheck.knowledge.figures import Table
from normcheck.quantities.units import DIMENSIONLESS, internal_unit, multiplied
from normcheck.text import Text

_MISMATCH = Text("{first} does not go with {second}", "несовместимы {first} и {second}")
_NEEDS_NUMBER = Text("expected a number, not {kind}", "нужно число, а здесь {kind}")
_NEEDS_LIST = Text("expected a list, not {kind}", "нужен список, а здесь {kind}")
_NOT_A_CONDITION = Text("“{source}” is {kind}, not a condition", "«{source}» — это {kind}, а нужно условие")


class ExpressionError(ValueError):
    def __init__(self, cause: Text) -> None:
        self.cause = cause
        super().__init__(self.cause.en)


@dataclass(frozen=True)
class Row(Type):
    """A row of a table with several fields."""

    table: Table

    def __str__(self) -> str:
        return f"a row of {self.table.name}"


@dataclass(frozen=True)
class OnceAList(ListOf):
    """A table's figures in order, for a pack that was written when they had no keys. Its keys serve as well."""

    table: Table


def described(kind: Type | None) -> Text:
    match kind:
        case Number(dimension=dimension):
            unit = internal_unit(dimension or DIMENSIONLESS).symbol.ru
            return Text(str(kind), f"число в {unit}" if unit else "безразмерное число")
        case ListOf(item=item):
            return Text(str(kind), f"список (каждый элемент — {described(item).ru})")
        case Word(choices=choices):
            return Text(str(kind), f"слово из перечня {', '.join(choices)}" if choices else "слово")
        case Table(name=name, keys=keys):
            lookup = f"kb.{name}[{', '.join(key.name for key in keys)}]"
            return Text(f"{kind} (read it as {lookup})", f"таблица {name} (значение из неё — {lookup})")
        case Row(table=table):
            return Text(str(kind), f"строка таблицы {table.name}")
        case Flag():
            return Text(str(kind), "«да» или «нет»")
    return Text(str(kind), "марка" if isinstance(kind, MarkType) else str(kind))


def not_a_condition(source: str, kind: Type) -> ExpressionError:
    return ExpressionError(_NOT_A_CONDITION.format(source=source, kind=described(kind)))


def common(first: Type | None, second: Type | None) -> Type:
    """The type of two values that are compared, added or chosen between."""
    match first, second:
        case (None, Type() as only) | (Type() as only, None):
            return only
        case Number() as a, Number() as b if None in (a.dimension, b.dimension) or a.dimension == b.dimension:
            return Number(a.dimension or b.dimension, a.shown_in or b.shown_in, a.whole and b.whole)
        case Word() as a, Word() as b:
            return Word({**b.choices, **a.choices} if a.choices and b.choices else a.choices or b.choices)
        case (MarkType(), Word()) | (Word(), MarkType()):
            return MarkType()
        case ListOf() as a, ListOf() as b:
            return ListOf(common(a.item, b.item) if a.item or b.item else None)
        case Record() as a, Record() as b if a.is_section and b.is_section and issubclass(b.model, a.model):
            # The second is the first with the inputs that rule files add.
            return a
        case Record() as a, Record() as b if a.is_section and b.is_section and issubclass(a.model, b.model):
            return b
        case Type() as same, _ if first == second:
            return same
    raise ExpressionError(_MISMATCH.format(first=described(first), second=described(second)))


def number(kind: Type | None) -> Number:
    if not isinstance(kind, Number):
        raise ExpressionError(_NEEDS_NUMBER.format(kind=described(kind)))
    return kind


def item_of(kind: Type) -> Type:
    if not isinstance(kind, ListOf) or kind.item is None:
        raise ExpressionError(_NEEDS_LIST.format(kind=described(kind)))
    return kind.item


def product(first: Number, second: Number, power: int) -> Number:
    """The type of first × second, or of first / second when the power is −1."""
    dimension = multiplied(first.dimension or DIMENSIONLESS, second.dimension or DIMENSIONLESS, power)
    scaled = [n.shown_in for n in (first, second) if n.dimension == dimension != DIMENSIONLESS]
    return Number(dimension, scaled[0] if scaled else None, first.whole and second.whole and power > 0)


def raised(base: Number, power: float) -> Number:
    return Number(multiplied(DIMENSIONLESS, base.dimension or DIMENSIONLESS, power))
