"""One sheet of text and numbers as an Excel workbook.

It is written directly: for a large class, openpyxl takes ten times as long, and XlsxWriter four.
"""

import io
import re
from collections.abc import Iterable, Sequence
from html import escape
from itertools import chain
from string import ascii_uppercase
from zipfile import ZIP_DEFLATED, ZipFile

from grader.course.exports.records import Value

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_TEXT, _HEADING = 1, 2  # places in cellXfs. Their format, 49, keeps a cell text when someone edits it.
# Excel reads _x0041_ as "A", unless its first underscore is itself written in that way.
_EXCEL_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


def _relations(**targets: str) -> str:
    each = (f'<Relationship Id="{k}" Type="{_RELATIONS}/{k}" Target="{to}"/>' for k, to in targets.items())
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(each)}</Relationships>'


_PARTS = {
    "[Content_Types].xml": f"""<Types xmlns="{_SCHEMAS}/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/>
        <Override PartName="/xl/workbook.xml" ContentType="{_TYPES}.sheet.main+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="{_TYPES}.styles+xml"/>
        <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPES}.worksheet+xml"/></Types>""",
    "_rels/.rels": _relations(officeDocument="xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": _relations(worksheet="worksheets/sheet1.xml", styles="styles.xml"),
    "xl/workbook.xml": f"""<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>
        <sheets><sheet name="Sheet1" sheetId="1" r:id="worksheet"/></sheets></workbook>""",
    "xl/styles.xml": f"""<styleSheet {_MAIN}>
        <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
        <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
        <fills count="2"><fill><patternFill patternType="none"/></fill>
        <fill><patternFill patternType="gray125"/></fill></fills>
        <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
        <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
        <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
        </cellXfs>
        <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>""",
}
_FROZEN_HEADER = """<sheetViews><sheetView workbookViewId="0">
    <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>"""


def write_workbook(header: Sequence[str], rows: Iterable[Sequence[Value]]) -> bytes:
    """Numbers must be finite, and text must be of characters that XML can hold."""
    widths = "".join(
        f'<col min="{place}" max="{place}" width="{min(max(len(title) + 2, 16), 40)}" customWidth="1"/>'
        for place, title in enumerate(header, start=1)
    )
    letters: list[str] = []
    sheet = [f"<worksheet {_MAIN}>{_FROZEN_HEADER}{widths and f'<cols>{widths}</cols>'}<sheetData>"]
    for line, row in enumerate(chain([header], rows), start=1):
        letters += map(_column_letters, range(len(letters), len(row)))
        cells = (
            _text(f"{column}{line}", value, _TEXT if line > 1 else _HEADING)
            if isinstance(value, str)
            else f'<c r="{column}{line}"><v>{value + 0.0:.12g}</v></c>'
            for column, value in zip(letters, row, strict=False)
            if value is not None and value != ""
        )
        sheet.append(f'<row r="{line}">{"".join(cells)}</row>')
    sheet.append("</sheetData></worksheet>")
    file = io.BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=3) as package:
        for name, xml in {**_PARTS, "xl/worksheets/sheet1.xml": "".join(sheet)}.items():
            package.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}')
    return file.getvalue()


def _text(place: str, text: str, style: int) -> str:
    content = escape(_EXCEL_ESCAPE.sub("_x005F_", text), quote=False).replace("\r", "&#13;")
    return f'<c r="{place}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{content}</t></is></c>'


def _column_letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (_column_letters(before - 1) if before else "") + ascii_uppercase[last]
