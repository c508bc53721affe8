"""The ready-made decks, whose words are in pages/lectures.toml."""

import tomllib
from collections.abc import Iterator
from importlib.resources import files
from typing import NamedTuple

from explorer.figures.scene import Scene
from explorer.web.deck import Deck, Example
from explorer.web.query import CONVENTIONS, Query
from explorer.web.subpages import Address


class Lecture(NamedTuple):
    deck: Deck
    about: str
    picture: Scene


def lectures(query: Query) -> Iterator[Lecture]:
    """Each with a picture in the reader's conventions."""
    text = files("explorer.web.pages").joinpath("lectures.toml").read_text("utf-8")
    for each in tomllib.loads(text)["lecture"]:
        examples = [Example(Address.read(link, ""), title) for title, link in each["examples"]]
        number, figure = each["picture"]
        shown = examples[number - 1].address.open(query.limits, **query.known(*CONVENTIONS))
        yield Lecture(Deck(each["title"], tuple(examples)), each["about"], shown.figure(figure))
