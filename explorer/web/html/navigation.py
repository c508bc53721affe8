"""The tabs of the header. A tab stands for a few related pages, which link to one another."""

from collections.abc import Mapping

SECTIONS: Mapping[str, Mapping[str, str]] = {
    "Learn": {"/learn": "Course", "/glossary": "Glossary"},
    "Teach": {"/deck": "Lectures", "/sheet": "Problem sheet", "/draw": "Draw"},
    "Partition": {"/partition": "Partition", "/two": "Compare two"},
    "Steps": {"/steps/abacus-mullineux": "Steps"},
    "Mullineux": {"/compare": "Seven algorithms", "/crystal": "Crystal"},
    "Modules": {
        "/module": "Module",
        "/characters": "Characters",
        "/block": "Block",
        "/column": "Column",
        "/matrix": "All blocks",
    },
    "Research": {
        "/paper": "Paper",
        "/results": "Statements",
        "/family": "Family",
        "/census": "Census",
    },
}
"""Each tab's pages with their names. The tab opens the first."""


def section_of(path: str) -> str:
    """The tab that a page is under, if any."""
    if path.startswith("/steps/"):
        return "Steps"
    return next((name for name, pages in SECTIONS.items() if path in pages), "")
