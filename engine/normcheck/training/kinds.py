"""The kinds of exercise. Apart from the rest, so that the command line starts without it."""

from enum import StrEnum

from normcheck.text import Text


class Kind(StrEnum):
    FIND_FAULTS = "find-faults"
    SELECT = "select"
    CALCULATE = "calculate"
    REPAIR = "repair"


KIND_NAMES = {
    Kind.FIND_FAULTS: Text("Find the faults", "Найти ошибки"),
    Kind.SELECT: Text("Select", "Подобрать"),
    Kind.CALCULATE: Text("Calculate", "Рассчитать"),
    Kind.REPAIR: Text("Repair", "Исправить проект"),
}
