"""Verdicts and scores of one answer sheet."""
