"""What the λ field shows: its text, and the links that choose another way to type it."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace

from explorer.figures.look import Look
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.abacus import BETA_NAME
from explorer.web.addresses.links import Links
from explorer.web.inputs.partition_input import INPUT, TYPED_AS, read_beads, written_as
from explorer.web.inputs.query import Query
from explorer.web.page import Form

_EXAMPLES = {
    "parts": "6,4,2",
    "beta": "{0,1,2,4,7}",
    "quotient": "(1); ((2),())",
    "symbol": "8,4;3,2",
}
_LIKE_A_SET = re.compile(r"\\?\{|[(\[]?0[, ]+[1-9]")


@dataclass(frozen=True)
class Kind:
    """A way to type λ, with the field's `text` once it is chosen by `link`."""

    name: str
    label: str
    example: str
    text: str
    link: str


@dataclass(frozen=True)
class PartitionField:
    current: Kind
    kinds: list[Kind]
    link_as_beads: str
    """If the text looks like a β-set but was not drawn as one, the link that does so."""


def partition_field(links: Links, form: Form, refused: bool) -> PartitionField:
    query = links.query
    text = form.implied.get("p", query.raw("p"))
    name = query.raw(TYPED_AS.name)
    if name not in INPUT.choices:
        # A link's text is in the usual notation, and is rewritten in the chosen one if it can be.
        name = query.canonical.get(INPUT.name, INPUT.default)
        if name != INPUT.default:
            rewritten = _rewritten(query, name, query.look)
            name, text = (INPUT.default, text) if rewritten is None else (name, rewritten)
    kinds = [kind for each in INPUT.choices if (kind := _kind(links, each, text, refused))]
    current = Kind(name, INPUT.choices[name], _EXAMPLES[name], text, "")
    return PartitionField(current, kinds, _link_as_beads(links, text) if name == "parts" else "")


def _rewritten(query: Query, name: str, look: Look) -> str | None:
    if "p" not in query.readings:
        return None
    e = query.e if "e" in query.canonical else None
    return written_as(query.readings["p"].partition, name, e, look)


def _kind(links: Links, name: str, typed: str, refused: bool) -> Kind | None:
    query, look = links.query, links.query.look
    changes: dict[str, str | None] = {INPUT.name: None if name == INPUT.default else name}
    if "p" not in query.readings:
        # Text that could not be read is kept, and tried again as the other kind.
        text, link = typed, links.fixed(Fix("", changes | {TYPED_AS.name: name}))
    else:
        if name == "beta" and not (look.shift or look.from_zero) and "e" in query.canonical:
            # A finite set is easier to edit, and a multiple of e beads leaves the runners in place.
            count = max(1, -(-len(query.readings["p"].partition) // query.e)) * query.e
            if count <= query.limits.shift:
                look = replace(look, shift=count, from_zero=True)
                changes["bead_count"] = str(count)
        if (rewritten := _rewritten(query, name, look)) is None:
            return None
        text, link = rewritten, links.here(step=None, **changes)
        if refused:  # the other fields keep what was typed in them
            link = links.fixed(Fix("", changes | {"p": query.canonical["p"]}))
    return Kind(name, INPUT.choices[name], _EXAMPLES[name], text, link)


def _link_as_beads(links: Links, text: str) -> str:
    if BETA_NAME.match(text.strip()) or _LIKE_A_SET.match(text.strip()):
        with suppress(InputError):
            read_beads(text, links.query.limits)
            return links.fixed(Fix("", {"p": text, INPUT.name: "beta", TYPED_AS.name: "beta"}))
    return ""
