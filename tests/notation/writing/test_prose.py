"""The markup of the project's own sentences, in every format."""

import io

import pytest
from pypdf import PdfReader
from reportlab.pdfbase.ttfonts import TTFont

from explorer.figures.scene import Label, Scene
from explorer.figures.writers.export import export
from explorer.figures.writers.typeface import FONT_FILES
from explorer.notation.writing.formulas import MarkupError
from explorer.notation.writing.prose import plain_text
from explorer.notation.writing.symbols import ACCENTS, PUNCTUATION, SYMBOLS
from explorer.notation.writing.tex import to_tex
from explorer.web import Limits
from explorer.web.addresses.links import Links
from explorer.web.html.rendering import Typesetter
from explorer.web.inputs.query import Query
from tests.figures.files import typeset

EVERYTHING = [
    *(f"{symbol} ${symbol}$ $x_{symbol}$" for symbol in SYMBOLS),
    *(rf"$\{accent} f_i \{accent}{{λ}}$" for accent in ACCENTS),
    "".join(PUNCTUATION) + " #%&_{}^~<>|",
]


def as_scene(lines):
    labels = [Label((150, 20 + 30 * k), line) for k, line in enumerate(lines)]
    return {"figure": Scene(300, 30 * len(lines) + 10, labels)}


@pytest.mark.parametrize(
    ("markup", "text", "tex", "html"),
    [
        ("$Λ_0$", "Λ₀", r"$\Lambda _{0}$", "Λ<sub>0</sub>"),
        (r"$\tilde f_i$", "f̃ᵢ", r"$\tilde{f}_{i}$", "<i>f̃</i><sub><i>i</i></sub>"),
        ("$x_{i_1}$", "x_i₁", "$x_{i_{1}}$", "<i>x</i><sub><i>i</i></sub><sub><sub>1</sub></sub>"),
        ("$v^{-2}$", "v⁻²", "$v^{-2}$", "<i>v</i><sup>−2</sup>"),
        ("$f_0^{(2)}$", "f₀⁽²⁾", "$f_{0}^{(2)}$", "<i>f</i><sub>0</sub><sup>(2)</sup>"),
        ("$x_12$", "x₁2", "$x_{1}2$", "<i>x</i><sub>1</sub>2"),
        (
            "$S^{⟦3,1,1⟧}$",
            "S^(3,1²)",
            "$S^{(3,1^{2})}$",
            "<sup>(3,1</sup><sup><sup>2</sup></sup><sup>)</sup>",
        ),
    ],
)
def test_a_formula_in_each_format(markup, text, tex, html):
    assert (plain_text(markup), to_tex(markup)) == (text, tex)
    assert html in Typesetter(Links(Query({}, Limits()), "/", "")).prose(markup)


@pytest.mark.parametrize(
    "markup",
    [
        *(r"$\frac12$", r"$\lambda$", r"$\tilde$", r"$\tilde{xy}$", "$x_$", "$x_ 1$", "$x_a_b$"),
        *("$x_{i_{j_k}}$", "${x$", "$x}$", "$ℵ$", "$x & y$", "$x^^2$"),
        *("one $ sign", r"\tilde f", "☃", "**bold", "slide «up»", "⟦3,1"),
    ],
)
def test_what_cannot_be_set_is_refused(markup):
    with pytest.raises(MarkupError):
        plain_text(markup)


@pytest.mark.slow  # it needs TeX
@pytest.mark.slow
def test_pdflatex_knows_every_symbol(tmp_path):
    source = export(as_scene(EVERYTHING), "tex")
    assert source.isascii()
    assert len(PdfReader(io.BytesIO(typeset(source, tmp_path))).pages) == 1


def test_the_bundled_fonts_have_every_symbol():
    characters = {role: TTFont(role, file).face.charToGlyph for role, file in FONT_FILES.items()}
    wanted = set(map(ord, [*SYMBOLS, *PUNCTUATION, *ACCENTS.values()]))
    for role in ("regular", "italic", "bold"):
        assert wanted - characters[role].keys() - characters["symbols"].keys() == set()
    (page,) = PdfReader(io.BytesIO(export(as_scene(EVERYTHING), "pdf"))).pages
    assert set(SYMBOLS) <= set(page.extract_text())


def test_a_script_within_a_script_is_smaller_and_further_out():
    svg = export(as_scene(["$x_{i_1}$"]), "svg").decode()
    assert '<tspan dy="4" font-size="14" font-style="italic">i</tspan>' in svg
    assert '<tspan dy="3" font-size="10">1</tspan>' in svg
