"""Variants typeset as an exam, with a separate key."""
