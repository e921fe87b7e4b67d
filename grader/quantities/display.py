"""Numbers and quantities as a page prints them."""

import math
from decimal import Decimal

from grader.quantities.units import SUPERSCRIPT, Unit

DIGITS = 4
GIVEN_DIGITS = 7  # enough to show any drawn given exactly
THIN_SPACE = "\u202f"
NO_BREAK_SPACE = "\u00a0"


def round_to(value: float, digits: int = DIGITS) -> float:
    """Round to significant digits."""
    return float(f"{value:.{digits}g}")


def split_number(value: float, digits: int = DIGITS) -> tuple[str, int]:
    """The digits of a finite number, and its power of ten: a multiple of three, and 0 in the everyday range."""
    number = Decimal(f"{value + 0.0:.{digits}g}")
    exponent = 0 if not number or -4 <= number.adjusted() < 6 else number.adjusted() // 3 * 3
    text = f"{abs(number).scaleb(-exponent).normalize():f}"
    whole, point, fraction = text.partition(".")
    if len(whole) > 4:
        # A thin space groups digits without being anybody's decimal mark.
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    return ("−" if number < 0 else "") + whole + point + fraction, exponent


def show_number(value: float, digits: int = DIGITS) -> str:
    """A number as text: "25.13", "68 180", "10.05 × 10⁶"."""
    if not math.isfinite(value):
        return "undefined"
    text, exponent = split_number(value, digits)
    if exponent:
        return f"{text}{NO_BREAK_SPACE}×{NO_BREAK_SPACE}10{str(exponent).translate(SUPERSCRIPT)}"
    return text


def with_unit(number: str, symbol: str) -> str:
    """Join a number to its unit, so that no line breaks between them."""
    return number + ("" if not symbol or symbol.startswith("°") else NO_BREAK_SPACE) + symbol


def show_quantity(value: float, unit: Unit, digits: int = DIGITS) -> str:
    """A value held in base units, shown in `unit`: "25.13 kN·m"."""
    return with_unit(show_number(value / unit.factor, digits), unit.symbol)
