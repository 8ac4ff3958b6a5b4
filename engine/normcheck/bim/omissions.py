"""Counts what a reader meets and does not carry over."""

from collections import defaultdict

from normcheck.text import Text

RIGID_JOINTS = Text(
    "rigid joints (every bar is taken as pinned), at bars",
    "жёсткие узлы (все стержни приняты шарнирными), у стержней",
)
PLATES = Text("plates and shells", "пластины и оболочки")
CURVED_BARS = Text("curved or broken bars", "криволинейные и ломаные стержни")
ECCENTRICITIES = Text("eccentricities of bars", "эксцентриситеты стержней")
ONE_WAY_BARS = Text(
    "work in tension or compression only, of bars", "работа только на растяжение или сжатие у стержней"
)
SLIDING_ENDS = Text("ends that slide or yield, of bars", "скользящие и податливые концы стержней")
FIXED_SUPPORTS = Text("fixity against rotation, at supports", "защемление от поворота в опорах")
ODD_SUPPORTS = Text(
    "supports that are elastic, one-way, turned or off the nodes",
    "упругие, односторонние, повёрнутые и внеузловые опоры",
)
SPREAD_LOADS = Text("loads on bars and surfaces", "нагрузки на стержни и поверхности")
MOMENTS = Text("moments applied at nodes", "узловые моменты")
OTHER_LOADS = Text(
    "other actions (thermal, imposed movements, loads in local axes or in no case)",
    "прочие воздействия (температура, заданные перемещения, нагрузки в местных осях или вне загружений)",
)
COMBINATIONS = Text(
    "load combinations (the check forms its own)", "сочетания нагрузок (проверка составляет свои)"
)
NO_SHAPE = Text("elements whose shape cannot be read", "элементы, форму которых не удалось прочитать")
ODD_GRIDS = Text("grid axes that are curved or skew", "криволинейные и косые оси сеток")

_COUNTED = Text("{what}: {count} ({names})", "{what}: {count} ({names})")
_MOST_NAMED = 4


def a_few(names: list[str]) -> str:
    distinct = list(dict.fromkeys(names))
    return ", ".join(name[:60] for name in distinct[:_MOST_NAMED]) + " …" * (len(distinct) > _MOST_NAMED)


class Omissions:
    def __init__(self) -> None:
        self._names: dict[Text, list[str]] = defaultdict(list)

    def add(self, what: Text, name: str) -> None:
        self._names[what].append(name)

    def worded(self) -> list[Text]:
        return [
            _COUNTED.format(what=what, count=len(names), names=a_few(names))
            for what, names in self._names.items()
        ]
