"""Writes the results of a run into one file, as they come."""

from collections.abc import Iterable, Iterator
from typing import BinaryIO

from normcheck.batch.choices import Format, Threshold
from normcheck.batch.results import Checked, Result, json_line
from normcheck.batch.rows import write_csv
from normcheck.batch.wording import details, headline
from normcheck.text import Language, printable


def write_summary(
    results: Iterable[Result], stream: BinaryIO, format: Format, language: Language, threshold: Threshold
) -> None:
    match format:
        case Format.TEXT:
            stream.writelines(block.encode() for block in text_blocks(results, language))
        case Format.JSONL:
            for result in results:
                stream.write(json_line(result, language) + b"\n")
                stream.flush()
        case Format.JSON:
            for position, result in enumerate(results):
                stream.write((b",\n" if position else b"[\n") + json_line(result, language))
            stream.write(b"\n]\n")
        case Format.JUNIT:
            from normcheck.batch.junit import write_junit

            write_junit(results, stream, language, threshold)
        case Format.CSV:
            write_csv(results, stream, language)
        case Format.XLSX:
            from normcheck.batch.workbook import write_workbook

            write_workbook(results, stream, language)
        case _:
            raise ValueError(f"{format} cannot hold several designs")


def text_blocks(results: Iterable[Result], language: Language) -> Iterator[str]:
    """Each file's verdict, over its whole report if there is one, else over what is open."""
    for result in results:
        if isinstance(result, Checked) and result.report:
            body = f"\n{result.report.decode()}\n"
        else:
            body = "".join(f"  {line}\n" for line in details(result, language, briefly=True))
        yield f"{printable(result.file)}: {headline(result, language, bracketed=True)}\n{body}"
