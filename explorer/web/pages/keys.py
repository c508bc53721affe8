"""/keys: what the keyboard does."""

from explorer.web.page import Form, Page
from explorer.web.query import Query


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
