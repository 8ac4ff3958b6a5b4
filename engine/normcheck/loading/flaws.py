"""Words the flaws of a bar model, whichever way it came in."""

from typing import TYPE_CHECKING

from normcheck.quantities.numbers import write_number
from normcheck.text import Text

if TYPE_CHECKING:
    from normsolve.flaws import Flaw

_MOST_NAMED = 6
_CAUSES = {
    "twin_nodes": Text(
        "nodes {nodes} are at one place, {place}, so the bars that meet there are not joined; make them one node",
        "узлы {nodes} находятся в одном месте, {place}, и сходящиеся там стержни не соединены; объедините узлы",
    ),
    "repeated_bars": Text(
        "bar {bar} already joins these nodes, and bar {others} repeats it",
        "эти узлы уже соединены стержнем {bar}, и стержень {others} его повторяет",
    ),
    "overlaid_bars": Text(
        "bar {bar} lies over bars {others}, so the steel is counted twice; it runs through the node at {place} "
        "without ending there",
        "стержень {bar} наложен на стержни {others}, и сечение учтено дважды; он проходит через узел {place}, "
        "не кончаясь в нём",
    ),
    "through_node": Text(
        "bar {bar} runs through the node at {place} without ending there; break it at each node ({nodes})",
        "стержень {bar} проходит через узел {place}, не кончаясь в нём; разбейте его в каждом узле ({nodes})",
    ),
    "past_node": Text(
        "bar {bar} passes close by the node at {place} without meeting it; break it at each node ({nodes})",
        "стержень {bar} проходит вплотную к узлу {place}, но не соединён с ним; разбейте его в каждом узле ({nodes})",
    ),
    "idle_support": Text(
        "no bar reaches the support at node {nodes}, {place}, so it holds nothing",
        "к опоре в узле {nodes}, {place}, не подходит ни один стержень, и она ничего не держит",
    ),
}
TANGLED = Text(
    "too many bars are far longer than the spacing of the nodes; break them at each node",
    "слишком много стержней намного длиннее шага узлов; разбейте их в каждом узле",
)


def cause_of(flaw: "Flaw", first: int, in_metres: bool = False) -> Text:
    """`first` is the number of the first node and of the first bar."""

    def numbered(indices: tuple[int, ...]) -> str:
        return ", ".join(
            [str(index + first) for index in indices[:_MOST_NAMED]] + ["…"] * (len(indices) > _MOST_NAMED)
        )

    place = Text(
        *(f"({'; '.join(write_number(c, language, 10) for c in flaw.place)})" for language in ("en", "ru"))
    )
    if in_metres:
        place += Text(" m", " м")
    return _CAUSES[flaw.kind].format(
        nodes=numbered(flaw.nodes), bar=numbered(flaw.bars[:1]), others=numbered(flaw.bars[1:]), place=place
    )
