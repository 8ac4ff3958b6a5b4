"""Keeps each series' index in the user's cache folder, since building it means loading all its rules.

A stored index is used only while the data and code that made it are unchanged. Any trouble with
the folder costs time, and nothing else.
"""

import hashlib
from contextlib import suppress
from functools import cache
from pathlib import Path
from uuid import uuid4

from platformdirs import user_cache_path

import normcheck
from normcheck.folders import data_folder
from normcheck.queries.search.index import SeriesIndex


def every_series() -> list[str]:
    return sorted(path.parent.name for path in data_folder("kb").glob("*/document.yaml"))


@cache
def stored_index(series: str) -> SeriesIndex:
    file, fingerprint = user_cache_path("normcheck") / f"index-{series}.json", _fingerprint(series)
    with suppress(OSError, ValueError):
        if (stored := SeriesIndex.model_validate_json(file.read_bytes())).fingerprint == fingerprint:
            return stored

    from normcheck.queries.search.indexing import index_of
    from normcheck.rulebase.catalogue import rule_base

    index = index_of(rule_base(series)).model_copy(update={"fingerprint": fingerprint})
    draft = file.with_suffix(f".{uuid4().hex}.part")
    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_text(index.model_dump_json(), encoding="utf-8")
            draft.replace(file)
        finally:
            draft.unlink(missing_ok=True)
    return index


def _fingerprint(series: str) -> str:
    folders = data_folder("kb") / series, data_folder("rules") / series, data_folder("templates")
    return "".join(_digest(folder, "*.[yt]*") for folder in folders) + _digest(
        Path(normcheck.__path__[0]), "*.py"
    )


@cache
def _digest(folder: Path, pattern: str) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(folder.rglob(pattern)))).hexdigest()[
        :16
    ]
