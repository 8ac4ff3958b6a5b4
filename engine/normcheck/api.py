"""The Python entry."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, get_args

from normcheck.inference.chaining import infer
from normcheck.loading.design import Submission, load_file, load_mapping
from normcheck.reports.compose import compose
from normcheck.reports.model import Report, Units
from normcheck.reports.presenter import presenter_for
from normcheck.text import Language


def check(
    design: str | os.PathLike[str] | Mapping[str, Any], *, lang: Language = "en", units: Units = "document"
) -> Report:
    """Check a design, given as the path of a YAML, JSON or TOML file, or as a mapping of the same keys.

    Raises InputError for bad input, and ProductFault when a rule or solver is at fault.
    """
    if lang not in get_args(Language) or units not in get_args(Units):
        raise ValueError("lang is 'en' or 'ru', and units is 'document' or 'si'")
    submission = load_mapping(design) if isinstance(design, Mapping) else load_file(Path(design))
    return report_on(submission, lang, units, with_drawings=True)


def report_on(submission: Submission, language: Language, units: Units, with_drawings: bool) -> Report:
    inference = infer(submission.base, submission.design)
    return compose(submission, inference, presenter_for(submission.base, language, units), with_drawings)
