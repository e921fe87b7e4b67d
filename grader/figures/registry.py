"""Figures by name."""

from dataclasses import dataclass

from grader.figures.data import Data, FigureError


@dataclass(frozen=True)
class Figure:
    svg: str
    alt: str
    width: float
    height: float


def figure_names() -> list[str]:
    return []


def draw(name: str, data: Data) -> Figure:
    raise FigureError(f"there is no figure named '{name}'")
