"""Checks a building design against Soviet structural design documents.

The names below are the whole public interface; the submodules may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from normcheck.api import check
    from normcheck.errors import InputError, ProductFault
    from normcheck.queries.ask import ask
    from normcheck.queries.clauses import clauses
    from normcheck.queries.diff import diff
    from normcheck.queries.explain import explain
    from normcheck.queries.select import select
    from normcheck.queries.tables import table
    from normcheck.reports.documents import write_document
    from normcheck.reports.model import Finding, Report
    from normcheck.reports.render import render
    from normcheck.status import Status, Verdict

__all__ = [
    "Finding",
    "InputError",
    "ProductFault",
    "Report",
    "Status",
    "Verdict",
    "ask",
    "check",
    "clauses",
    "diff",
    "explain",
    "render",
    "select",
    "table",
    "write_document",
]

_HOMES = {
    "ask": "queries.ask",
    "check": "api",
    "clauses": "queries.clauses",
    "diff": "queries.diff",
    "explain": "queries.explain",
    "select": "queries.select",
    "table": "queries.tables",
    "render": "reports.render",
    "write_document": "reports.documents",
    "Report": "reports.model",
    "Finding": "reports.model",
    "Status": "status",
    "Verdict": "status",
    "InputError": "errors",
    "ProductFault": "errors",
}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `normcheck --help` does not load the engine.
    if name not in _HOMES:
        raise AttributeError(f"module 'normcheck' has no attribute {name!r}")
    return getattr(import_module(f"normcheck.{_HOMES[name]}"), name)
