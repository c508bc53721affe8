"""The characters of the symmetric group, ordinary and Brauer, and the Murnaghan–Nakayama rule."""

from explorer.core.representations.characters.brauer import brauer_characters, brauer_table
from explorer.core.representations.characters.murnaghan_nakayama import murnaghan_nakayama_steps
from explorer.core.representations.characters.ordinary import (
    CharacterTable,
    character_table,
    character_value,
)

__all__ = [
    "CharacterTable",
    "brauer_characters",
    "brauer_table",
    "character_table",
    "character_value",
    "murnaghan_nakayama_steps",
]
