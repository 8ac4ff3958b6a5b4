"""The answer of `normcheck optimise`."""

from dataclasses import asdict

from normcheck.quantities.numbers import write_number
from normcheck.reports.model import ResultTable
from normcheck.reports.optimum import Optimum
from normcheck.reports.view import CheckView
from normcheck.series.space_frames.topics.cheapest import Cheapest, Option
from normcheck.series.space_frames.topics.plots import cost_map
from normcheck.text import Text

_PROVISION = "SF-7.10"
_COLUMNS = (
    Text("variant", "вариант"),
    Text("a, m", "a, м"),
    Text("b, m", "b, м"),
    Text("h, m", "h, м"),
    Text("yearly cost per m²", "приведённые затраты на 1 м² в год"),
    Text("bars, kg/m²", "масса стержней, кг/м²"),
    Text("cost of the slab per m²", "стоимость плиты на 1 м²"),
    Text("above the optimum, %", "выше оптимума, %"),
)
_TITLE = Text("Cell and depth of least cost", "Ячейка и высота плиты с наименьшими затратами")
_BEST, _DRAWN = Text("optimum", "оптимум"), Text("as drawn", "по проекту")
_WHOLE = Text("whole panels", "целое число панелей")
_LEEWAY = Text(
    "Cost stays within about {loss} % of the optimum inside an ellipse that reaches {reach}.",
    "Затраты превышают оптимум примерно на {loss} % на границе эллипса потерь; его габариты: {reach}.",
)
_NOT_A_DESIGN = Text(
    "The forces and sections behind these figures may not be used for design (cl. 7.18): check the chosen slab afresh.",
    "Усилия и сечения из этого расчёта нельзя использовать в проекте (п. 7.18): выбранную плиту рассчитывают заново.",
)
_FREE = {"rectangular": "abh", "square": "ah", "equal_bars": "a"}


def optimise(view: CheckView) -> Optimum:
    cheapest: Cheapest | None = view.fact("cost_optimum")
    if cheapest is None:
        return Optimum(_PROVISION, section="economy")
    costs, loss = view.fact("cost_model"), view.fact("cost_allowed_loss")
    rows = [
        (_BEST, cheapest.best),
        (_DRAWN, cheapest.drawn),
        *((_WHOLE, o) for o in cheapest.cost_whole_panels),
    ]
    table = ResultTable(
        title=view.say(_TITLE),
        columns=[view.say(column) for column in _COLUMNS],
        rows=[[view.say(name), *_cells(view, option)] for name, option in rows],
    )
    leeway = dict(zip(_FREE[costs.shape], cheapest.loss_ellipse(loss).diagonal().tolist(), strict=True))
    reach = "; ".join(f"{name} ± {view.quantity(size, 'm', 2)}" for name, size in leeway.items())
    return Optimum(
        _PROVISION,
        section="economy",
        figures={
            "optimum": _figures(cheapest.best),
            "as_drawn": _figures(cheapest.drawn),
            "whole_panels": [_figures(option) for option in cheapest.cost_whole_panels],
            "leeway": {"loss": loss, **leeway},
        },
        tables=[table],
        notes=[view.say(_LEEWAY, loss=f"{100 * loss:g}", reach=reach), view.say(_NOT_A_DESIGN)],
        drawings=[cost_map(view, costs, cheapest)],
    )


def _figures(option: Option) -> dict[str, float]:
    return {name.removeprefix("cost_"): round(value, 5) + 0.0 for name, value in asdict(option).items()}


def _cells(view: CheckView, option: Option) -> list[str]:
    *figures, loss = asdict(option).values()
    return [write_number(number, view.language, 3) for number in (*figures, round(100 * loss, 1) + 0.0)]
