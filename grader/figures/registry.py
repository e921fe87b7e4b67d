"""Figures by name."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from grader.figures import topics
from grader.figures.data import Data, FigureError
from grader.figures.kit.canvas import Canvas
from grader.figures.kit.lettering import plain
from grader.figures.kit.svg import write_svg

Drawer = Callable[[Canvas, Data], str]

_drawers: dict[str, Drawer] = {}


@dataclass(frozen=True)
class Figure:
    svg: str
    alt: str
    width: float
    height: float


def figure(name: str) -> Callable[[Drawer], Drawer]:
    """Register a function that draws on a canvas and returns the text alternative."""

    def register(drawer: Drawer) -> Drawer:
        if name in _drawers:
            raise ValueError(f"two figures are named '{name}'")
        _drawers[name] = drawer
        return drawer

    return register


@cache
def _library() -> dict[str, Drawer]:
    for module in pkgutil.iter_modules(topics.__path__):
        importlib.import_module(f"{topics.__name__}.{module.name}")
    return _drawers


def _drawer(name: str) -> Drawer:
    if name not in _library():
        raise FigureError(f"there is no figure named '{name}'")
    return _library()[name]


def figure_names() -> list[str]:
    return sorted(_library())


def figure_summary(name: str) -> str:
    """One line on what a figure shows."""
    return (inspect.getdoc(_drawer(name)) or "").partition("\n")[0]


def render(drawer: Drawer, data: Data) -> Figure:
    """Draw with a function, registered or not."""
    canvas = Canvas()
    try:
        alt = plain(drawer(canvas, data))
        layers, frame = canvas.arrange()
    except FigureError:
        raise
    except (ArithmeticError, ValueError) as error:
        raise FigureError(f"the figure cannot be drawn from these values ({error})") from error
    return Figure(write_svg(layers, frame, alt), alt, frame.width, frame.height)


def draw(name: str, data: Data) -> Figure:
    """The named figure of one variant. Raises FigureError if it is unknown or cannot be drawn."""
    return render(_drawer(name), data)
