"""Taking a partition out of the call or the label around it: `c(6,4,2)`, `S^{(3,1)}`."""

import re
import unicodedata

from explorer.notation.errors import InputError
from explorer.notation.reading.brackets import group_end, is_balanced
from explorer.notation.reading.cleaning import SUBSCRIPT_DIGITS, quote

SCALAR = r"\b(?:(?:np|numpy)\.)?(?:u?int[0-9]*+|Integer|ZZ)\( *+([0-9]++) *+\)"
"""A number in the name of its type, as NumPy prints it."""

# A name made only of these words says what kind of thing follows, and computes nothing.
_KINDS = re.compile(
    r"""partition|shape|y?diagram|yng|young|ferrers|specht|weyl|simple|module|character|schur
      |list|tuple|vec(?:tor|small)?|array|counter|dict|u?int(?:eger)?|big|zz|ring|elem|fmpz|any
      |new|from|as|to|np|numpy|generic|oscar|combinat|math[a-z]{2,4}|text[a-z]{0,2}|boldsymbol|bm""",
    re.VERBOSE,
)
_CONJUGATES = re.compile(r"conj(?:ugate)?|transpose|associated")
_FONT = re.compile(r"\\(?:math[a-z]{2,4}|operatorname|text[a-z]{0,2}) *+(?:\{(\w++)\}|(?<= )(\w))")
_NAME = re.compile(r"\\?[^\W\d_](?:[^\W_]|[._](?=[A-Za-z]{2})| (?=[A-Za-z]{2})){0,60}+")
_TYPE = re.compile(r" *+\{[A-Z]\w*+\}")
_SCRIPT = r"(?:[_^](?:\\?[^\W_]++|\{[^{}(\[,]*+\})|[₀-₉ₑₚ]++)"
_BEFORE = re.compile(rf"{_SCRIPT}{{0,2}}? *+[_^]? *+(?=[(\[{{])")
_BEFORE_ARGUMENT = re.compile(rf"{_SCRIPT}{{1,2}} *+(?=[(\[])")
_AFTER = re.compile(r"(?:_(?:\\?\w++|\{[^{}(\[,]*+\}))?('|\.conjugate\(\))?")
_SETTINGS = re.compile(
    r"(?<=^\() *+U?Int[0-9]*+ *+,|[,;] *+(?:dtype|check) *+= *+[\w.]++(?= *+\)$)"
)
_KET = re.compile(r"(?:[|∣]|\\l?vert\b)([^|∣]*)[>)]|\\[Kk]et *+\{(.*)\}")
_FOCK_BASIS = re.compile("[SPD]q")  # as GAP prints the Fock space's
_SIZE_FIRST = re.compile(r"\( *+([0-9]++) *+, *+([(\[][0-9, ]*+[)\]]) *+\)")
_INDEXED = re.compile(
    r"""(?P<name>(?:[βλμν]|\\?(?:beta|lambda|mu|nu))'?) _?[{(\[]? (?P<index>[0-9]{1,9}) [})\]]?
        \s*+ = \s*+ (?: (?P<value>-?[0-9]++) (?![0-9.]) [,;\s]*+ (?:and\s++)? )?""",
    re.VERBOSE,
)


def unindexed(text: str, field: str) -> str:
    """Tidy text that names its numbers one by one, as one named list. Other text is unchanged.

    >>> unindexed("λ_1 = λ_2 = 5, λ_3 = 3", "p")
    'λ = (5,5,3)'
    """
    terms, position, lowered = [], 0, text.translate(SUBSCRIPT_DIGITS)
    while term := _INDEXED.match(lowered, position):
        terms.append(term)
        position = term.end()
    dots = text[position:]
    if len(terms) < 2 or dots not in ("", "...") or not terms[-1]["value"]:
        return text
    name, values, value = terms[0]["name"], {}, ""
    for term in reversed(terms):
        if term["name"] != name:
            raise InputError(f"This mixes {quote(name)} and {quote(term['name'])}.", field)
        values[int(term["index"])] = value = term["value"] or value
    first = min(*values, 1)
    indices = range(first, first + len(terms))
    if missing := [index for index in indices if index not in values]:
        message = f"Give each of the numbers once; {quote(f'{name}_{missing[0]}')} is missing."
        raise InputError(message, field)
    return f"{name} = ({','.join(values[index] for index in indices)}{dots and ',...'})"


def plain_numbers(text: str) -> str:
    """Numbers without their types: `np.int64(6)`, and R's `6L`."""
    return re.sub(r"(?<=[0-9])L\b", "", re.sub(SCALAR, r"\1", text))


def unlabelled(text: str, field: str) -> tuple[str, str] | None:
    """What tidy text has in brackets after a name, and a note if the name may matter.

    >>> unlabelled("D^{(3,1)}", "p")
    ('(3,1)', 'The label “D” was ignored.')
    """
    text = _FONT.sub(lambda font: font[1] or font[2], text)
    # By now ⟩ and \rangle are round brackets.
    if (ket := _KET.fullmatch(text)) and is_balanced(parts := ket[1] or ket[2] or "∅"):
        return parts, ""
    if not (named := _NAME.match(text)):
        return None
    name, start = named[0], named.end()
    if not name.startswith("\\") and (skipped := _TYPE.match(text, start)):
        start = skipped.end()
    before = _BEFORE_ARGUMENT.match(text, start) or _BEFORE.match(text, start)
    end = group_end(text, before.end()) if before else None
    after = _AFTER.fullmatch(text, end) if end else None
    if not before or not after:
        return None
    group = _SETTINGS.sub("", text[before.end() : end]) + ("'" if after[1] else "")
    if group.startswith("{(") and not group.endswith("'"):  # S^{(3,1)'}
        group = group[1:-1]
    words = [word.lower() for word in re.findall(r"[A-Z]+(?![a-z])|[^\W\d_][a-z]*+", name)]
    others = [word for word in words if not _KINDS.fullmatch(word)]
    if not others or name == "c":
        sized = _SIZE_FIRST.fullmatch(group) if "partition" in words else None
        return f"{sized[2]} ⊢ {sized[1]}" if sized else group, ""
    if len(others) == 1 and _CONJUGATES.fullmatch(others[0]):
        return group + "'", ""
    # m(λ) is the Mullineux image, and not λ.
    is_label = _is_letter(name) or _FOCK_BASIS.fullmatch(name)
    if is_label and not (name[0] == "m" and group[0] == "("):
        return group, f"The label {quote(name)} was ignored."
    message = f"{quote(name)} may compute something; give its result, or only the parts."
    raise InputError(message, field)


def _is_letter(name: str) -> bool:
    if not name.startswith("\\"):
        return name[0].isalpha() and not name[1:].strip("₀₁₂₃₄₅₆₇₈₉ₑₚ")
    spelt = name[1:].removeprefix("var").upper().replace("LAMBDA", "LAMDA")
    try:
        return name == r"\nabla" or bool(unicodedata.lookup(f"GREEK SMALL LETTER {spelt}"))
    except KeyError:
        return False
