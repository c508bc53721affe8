"""The ready-made decks, whose words are in lectures.toml."""

import tomllib
from collections.abc import Iterator
from importlib.resources import files
from typing import NamedTuple

from explorer.figures.scene import Scene
from explorer.web.addresses.subpages import Address
from explorer.web.decks.deck import Deck, Example
from explorer.web.inputs.query import CONVENTIONS, Query


class Lecture(NamedTuple):
    deck: Deck
    about: str
    picture: Scene


def lectures(query: Query) -> Iterator[Lecture]:
    """Each with a picture in the reader's conventions."""
    text = files("explorer.web.decks").joinpath("lectures.toml").read_text("utf-8")
    for each in tomllib.loads(text)["lecture"]:
        examples = [Example(Address.read(link, ""), title) for title, link in each["examples"]]
        number, figure = each["picture"]
        shown = examples[number - 1].address.open(query.limits, **query.known(*CONVENTIONS))
        yield Lecture(Deck(each["title"], tuple(examples)), each["about"], shown.figure(figure))
