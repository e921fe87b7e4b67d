"""An author's text as HTML: Markdown, `$maths$`, and `{{name}}` for a value. It cannot carry markup."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from math_core import LatexError, LatexToMathML
from mdit_py_plugins.dollarmath import dollarmath_plugin

# {{W}} shows "100 kN", and {{W=}} shows "W = 100 kN".
PLACEHOLDER = re.compile(r"\{\{ *([A-Za-z]\w*) *(=?) *\}\}")

_MATHS = ("math_inline", "math_block")
_CONVERTER = LatexToMathML(fancy_error=False)


@dataclass(frozen=True)
class Shown:
    """A value, ready to stand in text or in maths."""

    symbol: str
    text: str
    tex: str


@lru_cache(maxsize=4096)
def mathml(tex: str, *, block: bool = False) -> str:
    return _CONVERTER.convert_with_local_state(tex, displaystyle=block)


def render(text: str, values: Mapping[str, Shown], *, inline: bool = False) -> str:
    html: str = _MARKDOWN.renderer.render(_tokens(text, inline), _MARKDOWN.options, {"values": values})
    return html


def names_shown(text: str) -> list[str]:
    """The names whose values the text shows."""
    names = []
    for token in _flat(_tokens(text, False)):
        if token.type == "value":
            names.append(token.content)
        elif token.type in _MATHS:
            names += [match[1] for match in PLACEHOLDER.finditer(token.content)]
    return names


def maths_faults(text: str) -> Iterator[str]:
    for token in _flat(_tokens(text, False)):
        if token.type in _MATHS and (fault := tex_fault(PLACEHOLDER.sub("{1}", token.content))):
            yield fault
        elif token.type == "text" and "{{" in token.content:
            yield "{{ }} takes the name of one given, as in {{W}} or {{W=}}"


def tex_fault(tex: str) -> str | None:
    depth = 0
    for opener in re.findall(r"[{}]", tex):
        depth += 1 if opener == "{" else -1
        if depth > 20:
            return "faulty maths: braces may nest 20 deep at most"
    if len(tex) > 1000 or re.search(r"\\(newcommand|renewcommand|providecommand|[gex]?def|let)\b", tex):
        return "faulty maths: it may have 1000 characters at most, and no macros"
    try:
        mathml(tex)
    except LatexError as error:
        return f"faulty maths in ${' '.join(tex.split())[:40]}$: {str(error).split(': ', 1)[-1]}"
    return None


@lru_cache(maxsize=4096)
def _tokens(text: str, inline: bool) -> list[Token]:
    return _MARKDOWN.parseInline(text) if inline else _MARKDOWN.parse(text)


def _flat(tokens: Sequence[Token]) -> Iterator[Token]:
    for token in tokens:
        yield token
        yield from token.children or ()


def _parse_value(state: StateInline, silent: bool) -> bool:
    match = PLACEHOLDER.match(state.src, state.pos)
    if not match:
        return False
    if not silent:
        token = state.push("value", "", 0)
        token.content, token.markup = match[1], match[2]
    state.pos = match.end()
    return True


def _render_value(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    token = tokens[index]
    shown = env["values"].get(token.content)
    if shown is None:
        return escape(f"{{{{{token.content}}}}}")
    symbol = f"{mathml(shown.symbol)}\u00a0=\u00a0" if token.markup else ""
    return f'<span class="value">{symbol}{escape(shown.text)}</span>'


def _render_maths(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    def value(match: re.Match[str]) -> str:
        shown = env["values"].get(match[1])
        if shown is None:
            return match[0]
        return f"{{{shown.symbol} = {shown.tex}}}" if match[2] else f"{{{shown.tex}}}"

    token = tokens[index]
    try:
        html = mathml(PLACEHOLDER.sub(value, token.content), block=token.type == "math_block")
    except LatexError:
        return f"<code>{escape(token.content)}</code>"
    return f'<div class="equation">{html}</div>\n' if token.type == "math_block" else html


# Images are off because pages load nothing from another host. The dollar rules keep "$5 and $6" as text.
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
_MARKDOWN.use(dollarmath_plugin, allow_labels=False, allow_space=False, allow_digits=False)
_MARKDOWN.inline.ruler.push("value", _parse_value)
_MARKDOWN.add_render_rule("value", _render_value)
_MARKDOWN.add_render_rule("math_inline", _render_maths)
_MARKDOWN.add_render_rule("math_block", _render_maths)
