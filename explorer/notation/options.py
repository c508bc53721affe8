"""A parameter that takes one of a few values."""

from collections.abc import Mapping
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Option:
    """A parameter with a few fixed values, each with its label. The first is the default."""

    name: str
    label: str
    choices: Mapping[str, str]

    @property
    def default(self) -> str:
        return next(iter(self.choices))

    def with_default(self, value: str) -> "Option":
        return replace(self, choices={value: self.choices[value], **self.choices})

    def require(self, value: str) -> None:
        if value not in self.choices:
            raise ValueError(f"{self.name} must be one of: {', '.join(self.choices)}.")
