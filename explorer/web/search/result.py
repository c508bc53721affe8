"""One line of a search's answer."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Hit:
    """`title` and `about` are prose markup, so they never hold what a user typed."""

    kind: str
    title: str
    address: str
    about: str = ""
    note: str = ""
    """Plain text on how the question was read, if that needs saying."""
