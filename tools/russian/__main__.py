"""python -m tools.russian [FILE]"""

import argparse
from pathlib import Path

from tools.russian.gathering import ROOT, passages
from tools.russian.workbook import write_workbook


def main() -> None:
    parser = argparse.ArgumentParser(description="Gathers all the Russian of the product, for proofreading.")
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        default=ROOT / "build" / "russian.xlsx",
        help="a workbook; or a .txt file of the Russian alone, for a spell checker",
    )
    file, found = parser.parse_args().file, passages()
    try:
        file.parent.mkdir(parents=True, exist_ok=True)
        if file.suffix == ".txt":
            file.write_text("".join(f"{passage.russian}\n" for passage in found), encoding="utf-8")
        else:
            write_workbook(found, file)
    except OSError as error:
        parser.error(f"cannot write {file}: {error.strerror}")
    twins, files = sum(bool(passage.english) for passage in found), {passage.file for passage in found}
    print(f"{file}: {len(found)} passages from {len(files)} files, {twins} of them with an English twin")


if __name__ == "__main__":
    main()
