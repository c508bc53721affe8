"""All that a report says, as text. `python -m tests.reports.transcript` writes the files anew.

A transcript is evidence only once it has been read against the mathematics, so read the diff.
"""

from html.parser import HTMLParser
from pathlib import Path

from explorer.web import Limits, create_app
from tests.pages import RulesOnly

FOLDER = Path(__file__).with_name("transcripts")
_GROUP = "algebra=symmetric"

# For each report, addresses that reach its different sentences. One that ends in "!" is asked of a
# server with no work for the tilting method. After a "#" comes the one element to read.
ADDRESSES = {
    "module": [
        f"/module?p=3,1&e=3&{_GROUP}",
        f"/module?p=2,2,1&e=2&{_GROUP}",
        f"/module?p=5,4,2,1&e=2&{_GROUP}",
        f"/module.csv?p=5,4,2,1&e=2&{_GROUP}",
        f"/module?p=5,4,2,1&e=2&{_GROUP}#factors!",
        f"/module.csv?p=5,4,2,1&e=2&{_GROUP}!",
        f"/module?p=7,5,1&e=2&{_GROUP}#factors",
        "/module?p=2,1,1&e=2&algebra=schur",
        "/module?p=&e=2",
    ],
    "entry": [
        f"/two?p=3,1,1&q=5&e=2&{_GROUP}",
        f"/two?p=5,4,2,1&q=7,5&e=2&{_GROUP}#why",
        "/two?p=4,1,1&q=3,3&e=3#why",
        "/two?p=2,2,1&q=3,2&e=2#why",
        "/two?p=2,1,1&q=2,2&e=2&algebra=schur#why",
    ],
    "column": [
        "/column?p=6,4,2&e=5&d=3",
        f"/column?p=5&e=2&{_GROUP}",
        f"/column.csv?p=7,5&e=2&{_GROUP}",
        f"/column?p=5,4,2,1&e=2&{_GROUP}#dimension",
        "/column?p=2,2&e=2&algebra=schur",
    ],
    "matrices": [
        f"/matrix?n=5&e=2&{_GROUP}",
        "/matrix.csv?n=4&e=2&algebra=schur",
        *(f"/block?core=&w=6&e=2&{_GROUP}#verdict{end}" for end in ("", "!")),
        f"/block?core=&w=6&e=2&{_GROUP}#dimensions",
    ],
    "characters": [
        "/characters?n=4&p=3,1&class=2,2",
        "/characters.csv?n=5&e=3&kind=brauer",
        *(f"/characters?n=12&e=2&kind=brauer&p=5,4,2,1{end}" for end in ("", "!")),
    ],
    "runner-moves": [
        "/runner-moves?p=5&e=2",
        "/runner-moves?p=4&e=2&change=empty&bead_count=3",
        "/runner-moves?p=2&e=2&change=full",
    ],
    "families": [
        "/family?p=6,4,2&e=5&d=3",
        *(f"/partition?p={p}&e=5&d=3#theorems" for p in ("6,4,2", "5")),
        "/crystal?n=4&e=3&p=3,1",
    ],
}
_BLOCKS = {"p", "h2", "h3", "li", "tr", "dt", "dd", "summary", "figcaption", "caption", "div"}
_VOID = {"input", "br", "hr", "img"}


class _Reader(HTMLParser):
    """The lines of one element. A figure counts as its description, and controls as nothing."""

    def __init__(self, wanted):
        super().__init__()
        self.wanted, self.text, self.open = wanted, "", []

    def handle_starttag(self, tag, attributes):
        attributes, was_reading = dict(attributes), bool(self.open) and self.open[-1]
        classes = set(attributes.get("class", "").split())
        is_control = tag in ("form", "nav", "button", "pre") or classes & {"switch", "onwards"}
        is_reading = (was_reading and not is_control) or attributes.get("id") == self.wanted
        if is_reading and tag == "svg" and "aria-label" in attributes:
            self.text += f"\n[figure] {attributes['aria-label']}\n"
        elif is_reading:
            marks = {"td": " | ", "th": " | ", "sup": "^", "sub": "_"}
            self.text += "\n" if tag in _BLOCKS else marks.get(tag, "")
        if tag not in _VOID:
            self.open.append(is_reading and tag != "svg")

    def handle_endtag(self, tag):
        self.open.pop()

    def handle_data(self, data):
        self.text += data.replace("\n", " ") if self.open and self.open[-1] else ""


def _lines(address, clients):
    link, _, wanted = address.removesuffix("!").partition("#")
    response = clients[address.endswith("!")].get(link, headers={"HX-Request": "true"})
    assert response.status_code == 200, address
    if response.mimetype == "text/csv":
        return response.text.splitlines()
    reader = _Reader(wanted or "content")
    reader.feed(response.text.replace("</sup><sup>", "").replace("</sub><sub>", ""))
    lines = list(filter(None, (" ".join(line.split()) for line in reader.text.split("\n"))))
    assert lines, address
    return lines


def transcript(name):
    clients = [create_app(kind(), public_url="").test_client() for kind in (Limits, RulesOnly)]
    return "\n".join(
        "\n".join([f"== {each}", *_lines(each, clients), ""]) for each in ADDRESSES[name]
    )


if __name__ == "__main__":
    for name in ADDRESSES:
        (FOLDER / f"{name}.txt").write_text(transcript(name), "utf-8", newline="\n")
