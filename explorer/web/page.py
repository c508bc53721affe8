"""What every page provides, whatever the format it is asked for in."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from explorer._former_names import FormerName, HasFormerNames
from explorer.core import Partition, budgets
from explorer.core.errors import PicklableError
from explorer.figures.legend import Key
from explorer.figures.scene import Emphasis, Scene
from explorer.notation.options import Option
from explorer.notation.writing.addresses import Value
from explorer.notation.writing.prose import plain_text
from explorer.notation.writing.tables import Table
from explorer.web.addresses.links import Links
from explorer.web.inputs.query import Query


@dataclass(frozen=True)
class Form:
    """The top of a page, which must be known even when the input is refused."""

    heading: str
    fields: Sequence[str] = ()
    """Each is a template in templates/fields."""
    options: Sequence[Option] = ()
    """The page's own display options. They survive a change of input; all else starts afresh."""
    lead: str = ""
    """A sentence or two under the heading."""
    implied: Mapping[str, str] = field(default_factory=dict)
    """What fields show when another parameter stands in for them."""
    carried: Sequence[str] = ()
    """Parameters that also survive a change of input, but are chosen on the page itself."""
    meaning_of_e: str = ""
    """The words beside the field e, if it is not the number of runners of an abacus."""


@dataclass(frozen=True)
class Position:
    """Step `step` of 0 to `last`; the parameters that lead out of either end, if any do."""

    step: int
    last: int
    before: Mapping[str, Value] | None = None
    after: Mapping[str, Value] | None = None
    hides_length: bool = False
    """Whether the number of steps would give the answer away."""

    @property
    def words(self) -> str:
        return f"Step {self.step}" + ("" if self.hides_length else f" of {self.last}")


@dataclass(frozen=True)
class Algorithm:
    """Lines of prose markup, and which of them this step carries out, from 0."""

    lines: Sequence[str]
    lit: Sequence[int] = ()


class Redirect(PicklableError):
    """The answer is another address: `path`, or the same page, with these parameters."""

    def __init__(self, path: str = "", /, **parameters: Value) -> None:
        self.path, self.parameters = path, parameters


Elsewhere, STEPPING_WORK = Redirect, budgets.STEPPING_WORK  # their former names


class Page(ABC, HasFormerNames):
    """Creating a page reads its inputs from the query. Figures are drawn only when asked for.

    Any step may raise `InputError`, which is shown beside the form or returned as JSON.
    """

    rule: ClassVar[str]
    """The Flask rule. Its variables are passed to `form` and to the constructor."""
    template: ClassVar[str]
    illustrated: ClassVar[bool] = True
    """Whether it has main figures, and so can be projected, embedded and put in a deck."""
    cacheable: ClassVar[bool] = True
    """False if it says anything that the address alone does not decide, such as the host."""
    light_work: ClassVar[int] = budgets.LIGHT_REQUEST
    """The units of work past which a request for it is rationed."""
    menu: ClassVar[str] = ""
    """A template to stand beside the heading."""
    label = ""
    """Plain text, perhaps a user's, that replaces the heading when the page shows another."""
    progress = ""
    algebra_in_words = ""
    """Its answer names this algebra, so a brief that is shown with the answer need not."""
    main_partition: Partition | None = None
    """The partition to open other pages on, if the address gives none."""
    at_hand = FormerName("main_partition")

    @classmethod
    def paths(cls) -> Mapping[str, dict[str, str]]:
        """Every path that the rule stands for, with the values of the rule's variables."""
        return {cls.rule: {}}

    @classmethod
    @abstractmethod
    def form(cls, query: Query, **route: str) -> Form: ...

    @abstractmethod
    def __init__(self, query: Query, **route: str) -> None: ...

    @abstractmethod
    def title(self) -> str:
        """What is on the page, in prose markup."""

    def facts(self) -> Mapping[str, object] | None:
        """The page's JSON twin, if it is a mathematical page."""
        return None

    def contents(self) -> Mapping[str, object]:
        """All that its own template needs computed; a template only arranges.

        An illustrated page's template also gets `scenes`, `legend`, `caption` and `answer`.
        """
        return {}

    def snippets(self) -> Mapping[str, str]:
        """Programs that recompute its main values, by language (see `writing.snippets`)."""
        return {}

    def figures(self) -> Mapping[str, Scene]:
        """The main figures, under the names that `fig=` takes."""
        return {}

    def emphasis(self) -> Emphasis:
        """Which of the main figures get the most room."""
        return Emphasis()

    def algorithm(self) -> Algorithm | None:
        """The lines of the algorithm that it steps through."""
        return None

    def more_figures(self) -> Mapping[str, Scene]:
        """Figures further down the page, which only `fig=` picks."""
        return {}

    def legend(self) -> Sequence[Key]:
        """The marks on the main figures."""
        return ()

    def caption(self) -> str:
        """What the main figures show, in prose markup."""
        return ""

    def brief(self) -> str:
        """The caption for a projector: one or two sentences, of about 30 words at most."""
        return self.caption()

    def answer(self) -> str:
        """The page's main finding, in prose markup, which a lecturer may hide."""
        return ""

    def brief_answer(self) -> str:
        """The answer for a projector. Like `brief`, it must still say what is not proved."""
        return self.answer()

    def withholds_answer(self, query: Query) -> bool:
        """Whether its answer waits for a later step. Without steps, that is for a later slide."""
        return query.reveals_at_end

    def position(self) -> Position | None:
        """Where the page is in a run, if it has steps."""
        return None

    def subject(self) -> str:
        """The title, without the step that the page is on."""
        return self.title()

    def slides(self) -> Sequence[tuple[Mapping[str, Scene], str]]:
        """The main figures and the brief of every step."""
        return [(self.figures(), self.brief_answer())]

    def plain_title(self, exponents: bool) -> str:
        return plain_text(self.title(), exponents)

    def plain_subject(self, exponents: bool) -> str:
        return plain_text(self.subject(), exponents)

    @property
    def portable(self) -> bool:
        """Whether it comes as one self-contained file."""
        return self.illustrated

    def screen_view(self, view: str) -> str:
        """The view that the page is really in, when the address asks for `view`."""
        return view if self.illustrated else "page"

    def layout(self, view: str) -> str:
        """The template for a value of `view=`."""
        return "screen.html" if self.screen_view(view) in ("present", "embed") else self.template

    def content_links(self, links: Links) -> Links:
        """What the addresses in its captions and figures are relative to."""
        return links

    def for_lecture(self, links: Links) -> str:
        """The address that “Add to my lecture” adds: an example’s, or a deck’s."""
        return links.own()

    def table(self) -> Table | None:
        """The page's whole list, for `.csv` and for `.json` with `table=all`."""
        return None
