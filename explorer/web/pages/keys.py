"""/keys: what the keyboard does."""

from explorer.web.inputs.query import Query
from explorer.web.page import Form
from explorer.web.pages._text_base import TextPage


class KeysPage(TextPage):
    rule = "/keys"
    template = "pages/keys.html"
    fixed_form = Form("Keys")

    def __init__(self, query: Query, **route: str) -> None:
        """The page has no input."""


PAGE = KeysPage
