"""A table as a CSV file or a workbook, in which text stays text."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import chain
from typing import Literal

from grader.course.exports.records import Export, Value
from grader.course.exports.workbook import write_workbook

TableFormat = Literal["csv", "csv-comma", "xlsx"]

CSV = "text/csv"
WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def export_table(
    header: Sequence[str], rows: Iterable[Sequence[Value]], format: TableFormat = "csv"
) -> Export:
    if format == "xlsx":
        content = write_workbook(list(map(_writable, header)), (list(map(_storable, row)) for row in rows))
        return Export(content, ".xlsx", WORKBOOK, ())
    if format not in ("csv", "csv-comma"):
        raise ValueError(f"'{format}' is not a format for a table: use csv, csv-comma or xlsx")
    content = write_csv(chain([header], rows), decimal_comma=format == "csv-comma")
    return Export(content, ".csv", CSV, ())


def write_csv(
    rows: Iterable[Sequence[Value]], *, decimal_comma: bool = False, bom: bool = True, quote_all: bool = False
) -> bytes:
    def cell(value: Value) -> str:
        if value is None:
            return ""
        if isinstance(value, str):
            text = _writable(value)
            return "'" + text if like_formula(text) else text
        return number(value).replace(".", ",") if decimal_comma else number(value)

    file = io.StringIO()
    writer = csv.writer(
        file,
        delimiter=";" if decimal_comma else ",",
        quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL,
    )
    writer.writerows(map(cell, row) for row in rows)
    return file.getvalue().encode("utf-8-sig" if bom else "utf-8")


def like_formula(text: str) -> bool:
    """Whether a spreadsheet might try to work this text out."""
    return _FORMULA.match(text) is not None


def number(value: float) -> str:
    """Twelve figures, which drops binary noise and nothing else; no exponent and no thousands mark."""
    text = f"{value + 0.0:.12g}"  # the sum turns -0.0 into 0.0
    return f"{Decimal(text):f}" if "e" in text else text


def _writable(text: str) -> str:
    return _UNWRITABLE.sub("\ufffd", text)


def _storable(value: Value) -> Value:
    if isinstance(value, str):
        return _writable(value)
    return value if value is None or math.isfinite(value) else number(value)
