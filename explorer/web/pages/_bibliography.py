"""Full references for the works that algorithms credit."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from importlib.resources import files


@dataclass(frozen=True)
class Reference:
    key: str
    kind: str
    credited: str
    fields: Mapping[str, str]

    @property
    def bibtex(self) -> str:
        lines = ",\n".join(f"  {name:13} = {{{value}}}" for name, value in self.fields.items())
        return f"@{self.kind}{{{self.key},\n{lines}\n}}"

    @property
    def in_words(self) -> str:
        """The reference as prose markup."""
        place = {
            "article": "{journal} {volume} ({year}), {pages}",
            "book": "{publisher}, {year}",
            "misc": "arXiv:{eprint} ({year})",
        }[self.kind].format_map(self.fields)
        authors = self.fields["author"].split(" and ")
        names = " and ".join(filter(None, [", ".join(authors[:-1]), authors[-1]]))
        text = f"{names}, “{self.fields['title']}”, {place}."
        return re.sub("[{}]", "", text).replace("--", "–")


_TEXT = files("explorer.web.pages").joinpath("bibliography.toml").read_text("utf-8")
REFERENCES = {
    key: Reference(key, fields.pop("kind"), fields.pop("credited"), fields)
    for key, fields in tomllib.loads(_TEXT).items()
}
PAPER = REFERENCES["Turek2025Mullineux"]


def credited_in(source: str) -> list[Reference]:
    """The works that a stepper's `source` names, in its order."""
    found = (each for each in REFERENCES.values() if each.credited in source)
    return sorted(found, key=lambda each: source.index(each.credited))
