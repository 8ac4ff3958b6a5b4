"""Checks every example, and uses each format and each library once. Takes a folder to work in.

What must be the same in every installation is left in its subfolder `compared`.
"""

import json
import os
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

import ezdxf

from normcheck.batch.choices import Format
from normcheck.cli import main
from normcheck.folders import data_folder, example_file, example_files
from normcheck.rulebase.catalogue import series_ids

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests"))
from example_structures import columns_hall, example
from ifc_writer import ifc

FAULTY = example_file("ke-01-56-workshop-faulty.yaml")
ANY_VERDICT = ("--fail-on", "never", "--jobs", "1")


def normcheck(*words: object, printing_to: str = "printed.txt", expected: int = 0) -> None:
    """In this process, since starting one takes longer than most commands."""
    sys.argv[1:] = map(str, words)
    with (
        Path(printing_to).open("w", encoding="utf-8") as printed,
        Path("errors.txt").open("w", encoding="utf-8") as errors,
        redirect_stdout(printed),
        redirect_stderr(errors),
    ):
        try:
            main()
        except SystemExit as end:
            status = end.code
    if status != expected:
        said = Path("errors.txt").read_text(encoding="utf-8")
        sys.exit(f"{sys.executable}: normcheck {' '.join(sys.argv[1:])}: exit status {status}\n{said}")


def check_the_examples() -> None:
    projects = data_folder("examples") / "projects"
    normcheck("check", *example_files().values(), projects, "-o", "compared/examples/", *ANY_VERDICT)
    for series in series_ids():
        normcheck("new", series, "--example", "-o", f"{series}.xlsx")
        normcheck("new", series, "--example", "-o", f"{series}.yaml")
        normcheck("check", f"{series}.xlsx", "--format", "jsonl", *ANY_VERDICT)
        normcheck("check", f"{series}.yaml", "-o", f"compared/{series}.html", *ANY_VERDICT)


def write_each_format() -> None:
    for format in Format:
        normcheck("check", FAULTY, "--lang", "ru", "-o", f"report{format.suffix}", *ANY_VERDICT)


def read_a_model_and_a_drawing() -> None:
    Path("hall.ifc").write_bytes(ifc(columns_hall(example("ke-01-56-warehouse"))))
    normcheck("import", "hall.ifc", "-o", "compared/hall.yaml")
    drawing = ezdxf.new(units=ezdxf.units.M)
    corners = [(0, 0, 0), (3, 0, 0), (0, 3, 0), (1, 1, 2)]
    for index, corner in enumerate(corners):
        for other in corners[:index]:
            drawing.modelspace().add_line(other, corner)
    drawing.saveas("bars.dxf")
    Path("drawn.yaml").write_text("series: space-frames\nbars: {file: bars.dxf}\n")
    # Not compared: the report gives the drawing's checksum, and the drawing holds its date.
    normcheck("check", "drawn.yaml", "-o", "drawn.txt", *ANY_VERDICT)


def use_the_other_commands() -> None:
    normcheck("--help")
    normcheck("check", "--help")
    normcheck("check", "--no-such-option", expected=2)
    normcheck("schema", "ke-01-56")
    normcheck("solve", data_folder("examples") / "models" / "portal-frame.yaml")
    normcheck("ask", "Какой зазор оставить между отсеками?", printing_to="compared/answer.txt")
    normcheck("new-pack", "lintels")
    normcheck("audit", "--pack", "lintels")
    normcheck("train", "new", "--series", "ke-01-56", "--count", "1", "--seed", "1", "-o", "class")


def serve() -> None:
    command = [sys.executable, "-m", "normcheck", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for word in server.stdout.readline().split() if word.startswith("http"))
            fetch = build_opener(ProxyHandler({})).open
            assert b"</html>" in fetch(address).read()
            form = b'--part\r\nContent-Disposition: form-data; name="design"; filename="a.yaml"\r\n\r\n'
            form += FAULTY.read_bytes() + b"\r\n--part--\r\n"
            kind = {"Content-Type": "multipart/form-data; boundary=part"}
            assert json.load(fetch(Request(f"{address}/api/v1/check", form, kind)))["verdict"] == "fail"
            assert "/api/v1/check" in json.load(fetch(f"{address}/openapi.json"))["paths"]
        finally:
            server.terminate()


if __name__ == "__main__":
    folder = Path(sys.argv[1]).resolve()
    (folder / "compared").mkdir(parents=True)
    os.chdir(folder)
    os.environ["XDG_CACHE_HOME"] = str(folder / "cache")
    check_the_examples()
    write_each_format()
    read_a_model_and_a_drawing()
    use_the_other_commands()
    serve()
