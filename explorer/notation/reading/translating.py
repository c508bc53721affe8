"""Other people's notations, rewritten in the reader's own.

Only text that the reader has refused comes here, so no rule can change an existing reading.
"""

from explorer.notation.errors import InputError
from explorer.notation.reading.abacus import BETA_NAME
from explorer.notation.reading.brackets import inside, is_balanced
from explorer.notation.reading.cleaning import plain_characters, quote, split_name, tidy
from explorer.notation.reading.console import has_prompt, last_result
from explorer.notation.reading.coordinates import described_runs, keyword_runs
from explorer.notation.reading.drawings import drawn_rows
from explorer.notation.reading.grammar import Run
from explorer.notation.reading.labels import plain_numbers, unindexed, unlabelled
from explorer.notation.reading.macros import without_macro_options
from explorer.notation.writing.prose import counted

_MOST_LABELS = 4


def translated(text: str, field: str, max_size: int | None = None) -> tuple[str, list[str]]:
    """The text as plain parts, as far as it can be, and notes on what was done.

    >>> translated("(4,1,0|3,1,0)", "p")
    ('(5,3,3,1,)', ['Read as Frobenius coordinates.'])
    """
    text = plain_characters(text)
    result = last_result(text)
    notes = ["The transcript’s last result was read."] if has_prompt(text) else []
    result, on_options = without_macro_options(result, field)
    notes += on_options
    # A drawing needs its indents.
    if rows := drawn_rows(text if result == text.strip() else result, field):
        note = f"Read as a diagram with {counted(len(rows), 'row')}."
        return _written([Run(row) for row in rows]), [*notes, note]
    result = plain_numbers(unindexed(tidy(result), field)).replace("<-", "=", 1)
    if BETA_NAME.match(result) or "quotient" in result.lower():
        return result, notes
    name, body = _named(result)
    if described := keyword_runs(name, body, field):
        return _written(described[0]), [*notes, described[1]]
    body, more = _parts(body, field, max_size)
    return f"{name} = {body}" if name else body, notes + more


def _named(text: str) -> tuple[str, str]:
    """In `Partition(exp=[1])` the name belongs to the argument."""
    name, body = split_name(text)
    return (name, body) if is_balanced(name) else ("", text)


def _parts(text: str, field: str, max_size: int | None) -> tuple[str, list[str]]:
    notes: list[str] = []
    for _ in range(_MOST_LABELS):
        keyword, argument = _named(inside(text))
        described = keyword_runs(keyword, argument, field) or described_runs(text, field, max_size)
        if described:
            return _written(described[0]), [*notes, described[1]]
        if BETA_NAME.match(keyword):
            return inside(text), notes
        if keyword:
            raise InputError(f"The keyword {quote(keyword)} is unknown; give the parts.", field)
        if not (found := unlabelled(inside(text), field)):
            break
        text = found[0]
        notes += [found[1]] if found[1] else []
    return text, notes


def _written(runs: list[Run]) -> str:
    """The last comma keeps a single part from looking like compact notation."""
    parts = (f"{value}^{{{n}}}" if n > 1 else str(value) for value, n in runs if n)
    return f"({','.join(parts)},)" if any(run.times for run in runs) else "∅"
