"""A roof fan."""

from normcheck.facts.fields import Factor, YesNo
from normcheck.facts.sections import Section, ask


class Fan(Section):
    number: Factor | None = ask("fan number", "номер вентилятора", "№")
    isolated: YesNo | None = ask("on vibration isolators", "на виброизоляторах")
