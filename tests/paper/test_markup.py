import json
import unicodedata

import pytest

from grader.paper.markup import formula
from tests.paper.pdfs import pages_of, printed
from tests.site import BAR, problem_from

MATHS = {
    r"\dfrac{a}{\frac{\pi}{4}} \left(x+1\right)^{2}": "aπ4(x+1)2",
    r"\sum_{i=1}^n q_i \int_a^b \binom{u}{v}": "∑∫quv",
    r"\vec{F} \hat x \bar y \dot z \ddot w \tilde v \widehat{abc}": "Fxyzwvabc",
    r"\overline{AB} \underline{x} \underbrace{a+b}_{c} \overbrace{d}^e": "ABxabcde",
    r"\mathbf{F} \mathbb{R} \mathcal{L} \Delta \textbf{so on} \lim_{x\to0} \sin\theta": "FRLΔsoonlim→sinθ",
    r"\begin{pmatrix}a&b\\c&d\end{pmatrix} \begin{cases}p&x>0\\q\end{cases}": "abcdpq>",
    r"\begin{aligned}a&=b\\c&=d\end{aligned} \begin{matrix}\end{matrix}": "abcd=",
    r"\begin{align}a&=b\tag{7}\end{align}": "ab7",
    r"\color{red}{x} \cancel{y} \boxed{z} \phantom{w} \sqrt[3]{k} \sqrt{}": "xyz3k",
    r"\prescript{a}{b}{c} {}^d_e X \overset{f}{=} \xrightarrow{g}": "abcdeXfg",
    r"\big( h'' \Big) \! \not= \pmod{n}": "hmodn",
    r"\left. \frac{x}{y} \right|_0 \hspace{2cm} \left\{ z \middle| w \right\} \text{} {}": "xy0zw",
    r"\text{\#panic()} \#": "#panic()",
    r"\frac{1}{1+" * 19 + "x" + "}" * 19: "x",
}


def with_statement(text):
    return problem_from(
        BAR.replace(
            "statement: A bar of {{A=}} carries {{P=}}, and may carry {{limit=}}.",
            f"statement: {json.dumps(text)}",
        )
    )


def statement_of(text):
    sheet = " ".join(pages_of(printed(with_statement(f"START\n\n{text}\n\nFINISH"), worked=False)[0]))
    return sheet.partition("START")[2].partition("FINISH")[0].strip()


@pytest.mark.parametrize(("tex", "glyphs"), MATHS.items())
def test_what_an_author_may_write_in_maths_is_set(tex, glyphs):
    shown = unicodedata.normalize("NFD", statement_of(f"${tex}$\n\n$$\n{tex}\n$$"))
    assert [glyph for glyph in glyphs if shown.count(glyph) < 2] == []


def test_the_parts_of_a_formula_keep_their_places():
    a, b, c = (["symbol", letter] for letter in "abc")
    assert formula(r"\frac{a}{b}") == ["fraction", True, a, b]
    assert formula("a_b^c") == ["scripts", ["b", "t"], a, b, c]
    assert formula(r"\sqrt[b]{a}") == ["root", None, a, b]
    assert formula(r"\left(a\right)") == ["fenced", None, ["row", None, ["symbol", "("], a, ["symbol", ")"]]]


@pytest.mark.parametrize(
    ("markdown", "shown"),
    [
        ('#panic() @b <a> #read("x") // no', '#panic() @b <a> #read("x") // no'),
        ("It costs $5 and $6 & more", "It costs $5 and $6 & more"),
        ("one\ntwo *three* **four**", "one two three four"),
        ("3. third\n4. fourth\n   - inner", "3. third 4. fourth • inner"),
        ("| Part | Size |\n|---|--:|\n| Pin | 12 |\n| | 13 |", "Part Size Pin 12 13"),
        ("# Head\n\n> quoted\n\n---\n\n`a#b`\n\n```\n#panic()\n```\n\n```\n```", "Head quoted a#b #panic()"),
        ("[notes](https://example.edu/n)", "notes (https://example.edu/n)"),
    ],
)
def test_markdown(markdown, shown):
    assert statement_of(markdown).replace(" ", "") == shown.replace(" ", "")
