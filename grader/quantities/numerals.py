"""One written number: its digit groups, decimal mark and power of ten."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from grader.quantities.display import NO_BREAK_SPACE, THIN_SPACE
from grader.quantities.units import SUPERSCRIPT
from grader.quantities.unreadable import Unreadable, quote

DecimalMark = Literal[".", ","]

# A space joins digits only where it groups them in threes, so "25 26" stays two numbers.
_DIGITS = re.compile(
    r"""
      (?: [1-9]\d{0,2} (?:[ ]\d{3}(?!\d))+ | [1-9]\d? (?:[ ]\d\d(?!\d))+ [ ]\d{3}(?!\d) | \d+ | (?=[.,]\d) )
      (?: [.,] \d{3} (?:[ ]\d{3}(?!\d))* (?:[ ]\d{1,3}(?![\d/⁄]|[ ]?\^)) | [.,'_]\d+ )*
      (?: \.(?![.\d]) )?
    """,
    re.VERBOSE,
)
_GROUPED = re.compile(
    r"""
      [1-9]\d{0,2} (?P<western>\D)\d{3} (?:(?P=western)\d{3})*
    | [1-9]\d? (?P<indian>[, ]) (?:\d\d(?P=indian))+ \d{3}
    | [1-9]\d{0,3} (?:,\d{4}){2,}
    """,
    re.VERBOSE,
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_LAST_MARK = re.compile(r"(.*)([.,])([\d ]*)")
_E_NOTATION = re.compile(r" ?[eE]{1,2} ?(\()?([-+]?) ?(\d+)(?(1)\))")
_SCALES = {"thousand": 3, "lakh": 5, "million": 6, "crore": 7, "billion": 9}
_SCALE = re.compile(rf" ?({'|'.join(_SCALES)})s?\b(?: of\b)?", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Numeral:
    digits: str  # ungrouped, with a decimal point: "25133.50"
    exponent: int = 0

    @property
    def value(self) -> float:
        value = float(f"{self.digits}e{self.exponent}")
        return in_range(value, nonzero=bool(self.digits.strip("0.")))

    def __str__(self) -> str:
        """Every typed digit, set as the pages set numbers."""
        whole, point, fraction = self.digits.partition(".")
        whole = whole.lstrip("0") or "0"
        if len(whole) > 4:
            whole = f"{int(whole):,}".replace(",", THIN_SPACE)
        power = f"{NO_BREAK_SPACE}×{NO_BREAK_SPACE}10{str(self.exponent).translate(SUPERSCRIPT)}"
        return whole + point + fraction + (power if self.exponent else "")


def in_range(value: float, *, nonzero: bool = False) -> float:
    """The value, unless it has overflowed, or has underflowed from something `nonzero`."""
    if not math.isfinite(value) or (nonzero and not value):
        raise Unreadable(f"That number is too {'large' if value else 'small'} to use. Check its powers.")
    return value


def scan_numeral(text: str, start: int, mark: DecimalMark | None) -> tuple[Numeral, int] | None:
    """The unsigned number at `start` of tidied text and where it ends, if there is one."""
    match = _DIGITS.match(text, start)
    if not match:
        return None
    written, end = match[0], match.end()
    if written.endswith(".10") and text.startswith("^", end):
        # In 2,5.10^3 the second mark is a multiplication sign; in 2.10^3 it may be either.
        written, end = written[:-3], end - 3
        if written.isdigit() or not written:
            raise Unreadable("The point before 10 could be a decimal point. Type a power of ten like 2e3.")
    digits = plain_digits(written, mark)
    if power := _E_NOTATION.match(text, end):
        return Numeral(digits, int(power[2] + power[3])), power.end()
    if scale := _SCALE.match(text, end):
        return Numeral(digits, _SCALES[scale[1].lower()]), scale.end()
    return Numeral(digits), end


def plain_digits(written: str, mark: DecimalMark | None) -> str:
    """Digits as any country writes them, with the grouping gone and a point for the decimal mark."""
    written = written.removesuffix(".") if written[:-1].replace(" ", "").isdigit() else written
    if written.isdigit():
        return written
    if _EITHER_WAY.fullmatch(written):
        return _settle(written, mark)
    if _GROUPED.fullmatch(written):
        return re.sub(r"\D", "", written)
    if parts := _LAST_MARK.fullmatch(written):
        whole, point, fraction = parts.groups()
        if not whole or whole.isdigit() or (point not in whole and _GROUPED.fullmatch(whole)):
            return f"{''.join(filter(str.isdigit, whole)) or 0}.{fraction.replace(' ', '')}".rstrip(".")
    raise Unreadable(
        f"The marks in {quote(written)} do not make one number. Use one decimal mark and no digit grouping."
    )


def _settle(written: str, mark: DecimalMark | None) -> str:
    """A lone mark before three digits is a decimal mark in one country and grouping in the next."""
    whole, typed, rest = written[:-4], written[-4], written[-3:]
    if typed == (mark or "."):
        return f"{whole}.{rest}"
    if mark == ".":
        return whole + rest
    # Pages and calculators print points even where the course uses a comma, so that case is in doubt too.
    raise Unreadable(
        f"{quote(written)} could be either of two numbers. "
        f"Type {whole}{rest} for the whole number, or {whole}{mark or '.'}{rest} for the decimal."
    )
