"""The tabs of the header. A tab stands for a few related pages, which link to one another."""

from collections.abc import Mapping

SECTIONS: Mapping[str, Mapping[str, str]] = {
    "Partition": {"/partition": "Partition", "/two": "Compare two", "/census": "Census"},
    "Steps": {"/steps/abacus-mullineux": "Steps"},
    "Mullineux": {"/compare": "Seven algorithms", "/crystal": "Crystal", "/family": "Family"},
    "Modules": {"/module": "Module", "/characters": "Characters"},
    "Matrices": {"/block": "Block", "/column": "Column", "/matrix": "All blocks"},
    "Paper": {"/paper": "Tour", "/results": "Statements"},
    "Glossary": {"/glossary": "Glossary"},
}
"""Each tab's pages with their names. The tab opens the first."""


def section_of(path: str) -> str:
    """The tab that a page is under, if any."""
    if path.startswith("/steps/"):
        return "Steps"
    return next((name for name, pages in SECTIONS.items() if path in pages), "")
