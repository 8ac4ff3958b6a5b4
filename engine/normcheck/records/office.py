"""The office's profile: what every document that it issues has on the title page."""

from normcheck.facts.sections import Section
from normcheck.files.parsed import Parsed
from normcheck.records.stored import FormatOne, Stated, read_stored
from normcheck.reports.model import Office


class _Profile(Section):
    format: FormatOne = 1
    organisation: Stated
    address: Stated | None = None
    city: Stated | None = None
    approved_by: Stated | None = None
    prepared_by: Stated | None = None
    checked_by: Stated | None = None


def load_office(parsed: Parsed) -> Office:
    return Office(**read_stored(parsed, _Profile).model_dump(exclude={"format"}))
