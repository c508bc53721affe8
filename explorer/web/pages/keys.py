"""/keys: what the keyboard does."""

from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page


class KeysPage(Page):
    rule = "/keys"
    template = "pages/keys.html"
    illustrated = False

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return Form("Keys")

    def __init__(self, query: Query, **route: str) -> None:
        """The page has no input."""

    def title(self) -> str:
        return "Keys"


PAGE = KeysPage
