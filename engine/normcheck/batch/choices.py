"""What can be asked of a run. Light to import, since the command line's help needs it."""

from enum import StrEnum


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    HTML = "html"
    DOCX = "docx"
    PDF = "pdf"
    BCF = "bcf"
    JSONL = "jsonl"
    JUNIT = "junit"
    CSV = "csv"
    XLSX = "xlsx"

    @property
    def suffix(self) -> str:
        return {Format.TEXT: ".txt", Format.JUNIT: ".xml"}.get(self, f".{self}")

    @property
    def is_binary(self) -> bool:
        return self in (Format.DOCX, Format.PDF, Format.BCF, Format.XLSX)

    @property
    def is_summary(self) -> bool:
        """Always one file for the whole run."""
        return self in (Format.JSONL, Format.JUNIT, Format.CSV, Format.XLSX)

    @property
    def is_document(self) -> bool:
        """Always one file for each design, with its drawings."""
        return self in (Format.HTML, Format.DOCX, Format.PDF, Format.BCF)


class Threshold(StrEnum):
    """The mildest result that fails the run. Each takes in those before it."""

    NEVER = "never"
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    WARNING = "warning"
    MANUAL = "manual"

    def takes_in(self, other: "Threshold") -> bool:
        return list(Threshold).index(self) >= list(Threshold).index(other)
