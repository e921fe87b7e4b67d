"""Tidying of what keyboards, calculators and word processors put into an answer."""

import re
import unicodedata
from functools import lru_cache

from grader.quantities.unreadable import MAX_LENGTH, Unreadable

FRACTION_SLASH = "\u2044"  # binds tighter than "/", as ½ does

_LOOKALIKES = {
    "-": "‐‑‒–—―−⁃˗﹘﹣➖ー",
    "+": "➕",
    "×": "✕✖⨯⨉╳",
    "*": "∗⁎✱",
    "·": "⋅∙•・･‧",
    "/": "÷∕➗⟋",
    "^": "ˆ‸",
    "'": "‘’‛′ʹʼ´`٬",
    '"': "“”„‟″ʺ",
    "°": "º˚∘",
    "=": "≈≃≅≒∼~～˜",
    ".": "。｡٫",
    ",": "،、",
    "%": "٪",
    "(": "[{［｛【",
    ")": "]}］｝】",
    "E": "ᴇ⏨",
    "x": "х",  # Cyrillic
    "π": "Πϖ",
    "Ø": "ø⌀∅",
}
_PLAIN = {char: plain for plain, chars in _LOOKALIKES.items() for char in chars}
_ASCII = str.maketrans({char: plain for char, plain in _PLAIN.items() if char.isascii()})

_SUPERSCRIPTS, _SUBSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹", "₀₁₂₃₄₅₆₇₈₉"
_LEVEL = str.maketrans(_SUPERSCRIPTS + _SUBSCRIPTS + "⁺⁻¯˙", "0123456789" * 2 + "+--.")
_BUILT_FRACTION = re.compile(f"([{_SUPERSCRIPTS}]+)[/{FRACTION_SLASH}]([{_SUBSCRIPTS}]+)")
_RAISED = re.compile(rf"\^?([⁺⁻¯]?[{_SUPERSCRIPTS}]+(?:˙[{_SUPERSCRIPTS}]+)?)")
_LEFT_RAISED = re.compile(r"(?<=[\d)])(?=[⁻¯])")


def tidy(text: str) -> str:
    """The same answer in a small alphabet: ASCII digits, one kind of dash, bracket and space, ² as ^(2)."""
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"The answer is too long. Keep it to {MAX_LENGTH} characters.")
    if text.isascii():
        text = text.translate(_ASCII)
    else:
        text = "".join(map(_plain, text))
        text = _BUILT_FRACTION.sub(lambda m: f" {m[1]}{FRACTION_SLASH}{m[2]} ".translate(_LEVEL), text)
        text = _RAISED.sub(lambda m: f"^({m[1].translate(_LEVEL)})", text)
        # A raised minus before level digits is a power in 10⁻3, and a calculator's sign in ⁻3.
        text = _LEFT_RAISED.sub("^", text).replace("⁻", "-").replace("¯", "-")
    return " ".join(text.split()).replace("**", "^").replace("''", '"')


@lru_cache(maxsize=1024)
def _plain(char: str) -> str:
    if char in _PLAIN:
        return _PLAIN[char]
    category = unicodedata.category(char)
    if category == "Nd":
        return str(unicodedata.decimal(char))
    if category == "Cf" or "\ufe00" <= char <= "\ufe0f":
        return ""  # invisible: zero-width spaces, direction marks, emoji selectors
    plain = unicodedata.normalize("NFKC", char)
    if FRACTION_SLASH in plain and category == "No":
        return f" {plain} "  # or 1½ would become eleven halves
    if category == "No" or char in "⁺⁻¯˙" or len(plain) > 6:
        return char  # raised, lowered and circled digits must not join the digits beside them
    return "".join(_PLAIN.get(part, part) for part in plain)
