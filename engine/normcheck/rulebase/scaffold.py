"""The files of a new pack: templates/pack/, under a name of its own and with comments in one language."""

import re
from pathlib import Path

from normcheck.folders import data_folder
from normcheck.quantities.marks import fold
from normcheck.rulebase.catalogue import document, series_ids
from normcheck.text import Language

_PLACEHOLDER = "DOCUMENT"
_COMMENT = re.compile(r"^( *)#(en|ru) (.*\n)", re.MULTILINE)


def document_id(folder: Path) -> str:
    """The folder's name, as far as it can serve."""
    name = "-".join(re.findall(r"[^\W_]+(?:\.\d+)*", folder.resolve().name.lower()))[:40].strip("-.")
    taken = {fold(n) for s in series_ids() for n in (s, document(s).designation, *document(s).aliases)}
    return f"own-{name}".rstrip("-") if name in ("", "null") or fold(name) in taken else name


def scaffold(series: str, language: Language) -> dict[Path, str]:
    template, files = data_folder("templates") / "pack", {}
    for path in sorted(template.rglob("*.yaml")):
        content = _COMMENT.sub(
            lambda comment: f"{comment[1]}# {comment[3]}" if comment[2] == language else "",
            path.read_text(encoding="utf-8"),
        )
        name = path.relative_to(template).as_posix()
        files[Path(name.replace(_PLACEHOLDER, series))] = content.replace(_PLACEHOLDER, series)
    return files
