"""Text on its side."""

from dataclasses import dataclass

from explorer.figures.scene import Label


@dataclass(frozen=True, slots=True)
class TurnedLabel(Label):
    """A label turned a quarter about `at`, so that it reads upwards."""
