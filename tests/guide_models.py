"""The two models of the Russian guide. To write them afresh: `python tests/guide_models.py`."""

from pathlib import Path

from example_structures import columns_hall, example
from ifc_writer import ifc

FOLDER = Path(__file__).parents[1] / "examples" / "guide"


def models():
    """One block of the warehouse: first with the edge columns that clause 3б replaces, then mended."""
    design = example("ke-01-56-warehouse")
    del design["blocks"][1]
    mended = ifc(columns_hall(design))
    design["rows"]["edge"] |= {"column": "КДБ5", "braced_column": "КДБ5-С8"}
    return {"sklad.ifc": ifc(columns_hall(design)), "sklad-2.ifc": mended}


if __name__ == "__main__":
    for name, content in models().items():
        (FOLDER / name).write_bytes(content)
