"""Gradebooks and other tables as files: for a spreadsheet, or for upload to an LMS."""

from grader.course.exports.gradebooks import FORMATS, export_grades, unmatched, upload_notes
from grader.course.exports.records import Column, Export, Grades, Student
from grader.course.exports.tables import export_table

__all__ = [
    "FORMATS",
    "Column",
    "Export",
    "Grades",
    "Student",
    "export_grades",
    "export_table",
    "unmatched",
    "upload_notes",
]
