"""How a design refers to a table or a drawing."""

from typing import Annotated, Any

from normcheck.facts.fields import FreeText
from normcheck.facts.kinds import Choice, Measure
from normcheck.facts.sections import Section, ask
from normcheck.facts.tabular import Links, Points
from normcheck.text import Text

LengthUnit = Annotated[str, Choice(m=("m", "м"), cm=("cm", "см"), mm=("mm", "мм"))]
NOUNS: dict[type, Text] = {Points: Text("nodes", "узлы"), Links: Text("bars", "стержни")}
VERTICAL_AXIS = {
    None: Text("the vertical axis is z, by default", "вертикальная ось — z (по умолчанию)"),
    "z": Text("the vertical axis is z, as stated", "вертикальная ось — z (задана в проекте)"),
    "y": Text(
        "the vertical axis is y, as stated, so y and z are swapped",
        "вертикальная ось — y (задана в проекте), поэтому оси y и z переставлены",
    ),
}


class Source(Section):
    file: FreeText | None = ask("file in the design's folder", "файл в папке проекта")
    sheet: FreeText | None = ask("sheet", "лист")
    units: LengthUnit | None = ask("unit of the coordinates", "единица координат")
    vertical: Annotated[str, Choice("z", "y")] | None = ask("vertical axis", "вертикальная ось")
    merge: Annotated[float, Measure("mm", least=0.001, most=100)] | None = ask(
        "ends this near are one node", "концы на таком расстоянии — один узел"
    )
    layers: dict[str, Any] | None = ask("what each layer holds", "содержимое слоёв")
