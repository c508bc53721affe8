"""A user's own text as LaTeX. None of it is read as markup or as a command."""

import unicodedata

from explorer.notation.writing.symbols import PUNCTUATION, SYMBOLS

_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)
_LETTERS = {"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o", "Ø": "O"}
_LETTERS |= {"ł": "l", "Ł": "L", "ı": "i", "§": "S"}
_SIGNS = {"−": "-", "′": "'", "″": "''", "°": r"^\circ", "⁺": "^+", "⁻": "^-", "ο": "o"}
_SIGNS |= {"⟦": r"[\![", "⟧": r"]\!]", "ϕ": r"\phi", "ϵ": r"\epsilon", "ς": r"\varsigma"}
_SIGNS |= {"•": r"\bullet", "●": r"\bullet", "○": r"\circ", "∗": r"\ast", "✓": r"\checkmark"}
_SIGNS |= {"□": r"\square", "■": r"\blacksquare", "△": r"\triangle", "÷": r"\div"}
_TEX = (
    {chr(code): chr(code) for code in range(32, 127)}
    | {character: "\\" + character for character in "#$%&_{}"}
    | {character: f"${character}$" for character in "<>|"}
    | {character: character + "{}" for character in "-!?'"}  # or TeX would join it to the next
    | {"\\": r"$\backslash$", "^": r"\^{}", "~": r"\~{}", "`": r"\`{}", '"': r"\texttt{\char34}"}
    | {symbol: f"$\\{name}$" for symbol, name in SYMBOLS.items()}
    | {letter: f"\\{name}{{}}" for letter, name in _LETTERS.items()}
    | {sign: f"${tex}$" for sign, tex in _SIGNS.items()}
    | {small: f"$^{digit}$" for digit, small in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
    | {small: f"$_{digit}$" for digit, small in enumerate("₀₁₂₃₄₅₆₇₈₉")}
    | PUNCTUATION
)


def _character(character: str) -> str | None:
    if character in _TEX:
        return _TEX[character]
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{letter}}}"
    return None


def beyond_tex(text: str) -> str:
    """The characters of a text that pdfLaTeX's own fonts lack, each once.

    >>> beyond_tex("Übung λ 中中")
    '中'
    """
    composed = unicodedata.normalize("NFC", text)
    return "".join(each for each in dict.fromkeys(composed) if _character(each) is None)


def text_to_tex(text: str) -> str:
    r"""The text as it was typed, with a question mark for each character that is `beyond_tex`.

    >>> print(text_to_tex(r"é 5% \input"))
    \'{e} 5\% $\backslash$input
    """
    characters = unicodedata.normalize("NFC", text)
    return "".join(_character(each) or "?" for each in characters).replace("$$", "${}$")
