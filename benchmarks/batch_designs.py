"""Seeded designs that differ from one another, for batch_speed.py."""

import random
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml

from normcheck.files.reader import read_file
from normcheck.folders import data_folder

_QUANTITY = re.compile(r"(\d+(?:[.,]\d+)?) ((?:k|M|к|М)?(?:gf|tf|N|Pa|гс|тс|Н|Па)\S*)")
_BRACES = {
    10.8: ("С59", "С50"),
    12.6: ("С60", "С52"),
    14.4: ("С60", "С53"),
    16.2: ("С62", "С54"),
    18: ("С63", "С55"),
}


def examples_of(series: str) -> list[Any]:
    # The first release kept all examples in one folder.
    paths = [
        *data_folder("rules").glob(f"{series}/examples/*.yaml"),
        *data_folder("examples").glob(f"{series}-*.yaml"),
    ]
    return [read_file(path).data for path in sorted(paths)]


def write_designs(folder: Path, series: str, count: int, seed: int = 1) -> None:
    """Each is an example of the series with all its loads redrawn, and for КЭ-01-56 its layout too."""
    chance, examples = random.Random(seed), examples_of(series)
    folder.mkdir(parents=True)
    for number in range(count):
        design = _with_other_loads(chance.choice(examples), chance)
        design["name"] = f"Design {number}"
        _LAYOUTS.get(series, lambda *_: None)(design, chance)
        text = yaml.dump(design, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), allow_unicode=True)
        (folder / f"{number:05}.yaml").write_text(text, encoding="utf-8")


def _with_other_loads(value: Any, chance: random.Random) -> Any:
    if isinstance(value, dict):
        return {key: _with_other_loads(item, chance) for key, item in value.items()}
    if isinstance(value, list):
        return [_with_other_loads(item, chance) for item in value]
    if isinstance(value, str) and (found := _QUANTITY.fullmatch(value)):
        return f"{float(found[1].replace(',', '.')) * chance.uniform(0.8, 1.02):.5g} {found[2]}"
    return value


def _redraw_columns_building(design: Any, chance: random.Random) -> None:
    """A third keep the example's frame, so that some conform; the rest range over the series."""
    building = design["building"]
    if chance.random() > 1 / 3:
        design["site"] = {"seismicity": chance.choice((7, 8, 8)), "wind_region": chance.randint(1, 4)}
        building["height"] = chance.choice(list(_BRACES))
        building["spans"] = [chance.choice((18, 24, 30, 36))] * chance.randint(1, 4)
        building["rafter_step"] = chance.choice((6, 12))
        for row in design["rows"].values():
            row["upper_brace"], row["lower_brace"] = _BRACES[building["height"]]
            row["key_wind_region"] = design["site"]["wind_region"]
    step = int(building["rafter_step"])
    design["blocks"] = [
        {
            "length": 12 * bays,
            "braced_bays": {"edge": [12 * bays // step // 2 + 1], "middle": [bays // 2 + 1]},
        }
        for bays in (chance.randint(4, 6) for _ in range(chance.randint(1, 3)))
    ]
    design["details"]["force_share"] = round(chance.uniform(0.5, 0.65), 3)
    if chance.random() < 0.1:
        del design["loads"][chance.choice(("snow", "tracks", "crane_beam"))]


_LAYOUTS: dict[str, Callable[[Any, random.Random], None]] = {"ke-01-56": _redraw_columns_building}

if __name__ == "__main__":
    write_designs(Path(sys.argv[1]), sys.argv[2], int(sys.argv[3]))
