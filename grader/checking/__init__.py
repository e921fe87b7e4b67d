"""Proving a problem before a student meets it."""
