"""Drawings of the problems, made from a variant's values."""

from grader.figures.data import Data, FigureError
from grader.figures.registry import Figure, draw, figure_names, figure_summary

__all__ = ["Data", "Figure", "FigureError", "draw", "figure_names", "figure_summary"]
