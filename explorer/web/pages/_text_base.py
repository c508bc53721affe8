"""What the pages without main figures have in common."""

from typing import ClassVar

from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page


class TextPage(Page):
    """Its form is the same at every address, and its title is that form's heading."""

    illustrated = False
    fixed_form: ClassVar[Form]

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        return cls.fixed_form

    def title(self) -> str:
        return self.fixed_form.heading
