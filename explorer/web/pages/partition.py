"""/partition: one partition's pictures, and all that is known of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from explorer.core import (
    BetaSet,
    HookClass,
    Matrix,
    Partition,
    RimHook,
    divisible_hooks,
    e_core,
    e_quotient,
    mullineux_transpose,
    regularise,
    rim_hook,
    runner_matrix,
)
from explorer.figures.legend import Key
from explorer.figures.partition_figures import BEADS, BOXES, ENTRIES, HOOKS, PartitionFigures
from explorer.figures.scene import Scene
from explorer.figures.young import young_scene
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.addresses import address
from explorer.notation.writing.prose import counted, number, shown, term
from explorer.notation.writing.snippets import partition_snippets
from explorer.reports.crystal import neighbour_rows
from explorer.reports.specht_dimension import specht_dimension_text
from explorer.reports.theorems import TheoremReport
from explorer.web.inputs.query import Query
from explorer.web.page import Form, Page, Redirect

_HOOKS_LISTED = 24


@dataclass(frozen=True)
class PropertyCheck:
    """Whether λ has a property, and why; both texts are prose markup."""

    name: str
    holds: bool
    reason: str


def _chosen_hook(query: Query, partition: Partition) -> RimHook | None:
    box = query.integers("hook")
    if not box:
        return None
    if len(box) != 2 or not 1 <= box[1] <= partition.part(box[0]):
        message = "To choose a hook, give the row and column of a box of λ, as in hook=1,1."
        raise InputError(message, "hook", Fix("Choose no hook", {"hook": None}))
    return rim_hook(partition, *box)


def _after_move(query: Query, partition: Partition) -> Partition | None:
    """The partition once the bead at one position of the abacus on screen has gone to another."""
    move = query.integers("move")
    if not move:
        return None
    beta, reach = BetaSet(partition, query.look.shift), query.limits.partition_size
    if len(move) != 2 or max(map(abs, move)) > reach or move[0] not in beta or move[1] in beta:
        message = (
            "To move a bead, give its position and then the position of an empty space. "
            f"Both must be within {number(reach)} of 0."
        )
        raise InputError(message, "move", Fix("Move nothing", {"move": None}))
    return beta.swap(*move).partition


class PartitionPage(Page):
    rule = "/partition"
    template = "pages/partition.html"
    hooks_option, entries_option = HOOKS, ENTRIES

    @classmethod
    def form(cls, query: Query, **route: str) -> Form:
        marks = (cls.hooks_option, cls.entries_option)
        marked = any((query.raw(mark.name) or mark.default) == "show" for mark in marks)
        uses_d = marked or query.raw(BEADS.name) == "emptiness"
        return Form("Partition", ("p", "e", "d") if uses_d else ("p", "e"), (BOXES, BEADS, *marks))

    def __init__(self, query: Query, **route: str) -> None:
        self.partition, self.e, self.d = query.partition(), query.e, query.d
        self.look, self.shows_d = query.look, "d" in self.form(query).fields
        self.pictures = PartitionFigures(
            self.partition,
            self.e,
            self.d,
            self.look,
            boxes=query.choice(BOXES),
            beads=query.choice(BEADS),
            hooks=query.choice(self.hooks_option) == "show",
            entries=query.choice(self.entries_option) == "show",
            chosen=_chosen_hook(query, self.partition),
            touchable=True,
        )
        if (moved := _after_move(query, self.partition)) is not None:
            raise Redirect(p=moved, move=None, hook=None)
        self.theorems = TheoremReport(self.partition, self.e, self.d)
        self.core = e_core(self.partition, self.e)
        self.quotient = e_quotient(self.partition, self.e)
        self.weight = sum(part.size for part in self.quotient)
        self.matrix = runner_matrix(self.partition, self.e, self.d)
        self.regular = self.partition.is_regular(self.e)
        self.transpose = mullineux_transpose(self.partition, self.e) if self.regular else None
        self.image = None if self.transpose is None else self.transpose.conjugate()

    def title(self) -> str:
        title = f"The partition {shown(self.partition)}, $e = {self.e}$"
        return f"{title}, $d = {self.d}$" if self.shows_d else title

    @cached_property
    def witnesses(self) -> dict[HookClass, RimHook | None]:
        return {kind: kind.witness(self.partition, self.e, self.d) for kind in HookClass}

    @cached_property
    def regularisation(self) -> Partition:
        return regularise(self.partition, self.e)

    @cached_property
    def drawn_matrix(self) -> Matrix:
        """The runner matrix of the abacus on screen."""
        return runner_matrix(self.pictures.beta, self.e, self.d)

    @cached_property
    def checks(self) -> Mapping[str, PropertyCheck]:
        """Under their keys in JSON."""
        classes = {kind.value: self._in_class(kind) for kind in HookClass}
        return {"regular": self._regular(), "restricted": self._restricted(), **classes}

    def facts(self) -> Mapping[str, object]:
        return {
            "partition": self.partition,
            "e": self.e,
            "d": self.d,
            "size": self.partition.size,
            "conjugate": self.partition.conjugate(),
            "core": self.core,
            "weight": self.weight,
            "quotient": self.quotient,
            "regular": self.regular,
            "restricted": self.partition.is_restricted(self.e),
            "runner_matrix": self.matrix,
            **{kind.value: hook is None for kind, hook in self.witnesses.items()},
            "witnesses": {kind.value: hook for kind, hook in self.witnesses.items()},
            "mullineux": self.image,
            "mullineux_transpose": self.transpose,
            **self.theorems.facts(),
        }

    def figures(self) -> Mapping[str, Scene]:
        return {"young": self.pictures.young_scene(), "abacus": self.pictures.abacus_scene()}

    def more_figures(self) -> Mapping[str, Scene]:
        conjugate = self.partition.conjugate()
        turned = young_scene(conjugate, self.look, f"$λ′$ = {shown(conjugate)}")
        return {"conjugate": turned, **self.image_figures(), **self.theorems.figures()}

    def legend(self) -> Sequence[Key]:
        return self.pictures.legend()

    def answer(self) -> str:
        return f"{self._core_sentence()} {self._image_sentence()}"

    def brief_answer(self) -> str:
        core = f"The {self.e}-core is {shown(self.core)} and the weight is {number(self.weight)}."
        if self.image is None:
            return f"{core} As $λ$ is not {self.e}-regular, it has no Mullineux image."
        return f"{core} {self._image_sentence()}"

    def _core_sentence(self) -> str:
        core, weight = term(f"{self.e}-core", "core"), term("weight", "weight")
        opening = f"$λ$ is a partition of {number(self.partition.size)}."
        if not self.weight:
            hook = term("rim hook", "rim-hook")
            return f"{opening} It has no {hook} of size {self.e}, so it is its own {core}."
        hooks = term(counted(self.weight, "rim hook"), "rim-hook")
        return (
            f"{opening} Removing {hooks} of size {self.e} leaves its {core} {shown(self.core)}, "
            f"so its {weight} is {number(self.weight)}."
        )

    def _image_sentence(self) -> str:
        regular = term(f"{self.e}-regular", "regular")
        if self.image is None or self.transpose is None:
            image = term("Mullineux image", "mullineux-map")
            return f"{self._regular().reason} So $λ$ is not {regular}, and has no {image}."
        name = term("Mullineux map", "mullineux-map")
        return (
            f"It is {regular}, and the {name} sends it to {shown(self.image)}, "
            f"whose conjugate is {shown(self.transpose)}."
        )

    def image_figures(self) -> Mapping[str, Scene]:
        """The diagrams of m_e(λ) and m_e(λ)′, if λ is e-regular."""
        if self.image is None or self.transpose is None:
            return {}
        name = f"m_{{{self.e}}}(λ)"
        images = {"mullineux": (name, self.image), "transpose": (name + "′", self.transpose)}
        return {
            key: young_scene(image, self.look, f"${label}$ = {shown(image)}", "result-tint")
            for key, (label, image) in images.items()
        }

    def _matrix_remark(self) -> str:
        turn, residue = self.look.shift % self.e, term("residue", "residue")
        return (
            f"The entry in row $x$ and column $y$ of the {term('runner matrix', 'runner-matrix')} "
            f"counts the parts of $λ$ that are $x$ mod {self.d} and have their bead on runner $y$. "
            "In the diagram, such a part ends in a "
            f"box of {residue} $y{f' - {turn}' if turn else ''}$."
        )

    def picture_contents(self) -> Mapping[str, object]:
        """What goes under the pictures, here and on the home page."""
        row_labels = (
            f"A row labelled $(x, y)$ has length $x$ mod $d$ (here $d = {self.d}$), "
            "and its bead is on runner $y$. "
            f"The {term('runner matrix', 'runner-matrix')} counts these labels."
        )
        return {
            "box_option": BOXES,
            "row_labels": row_labels if self.pictures.has_entries else "",
            "regularisation": None if self.regular else self.regularisation,
        }

    def _turn_remark(self) -> str:
        """Why the quotient and the matrix differ from those that others would write for λ."""
        turn = self.look.shift % self.e
        if not turn:
            return ""
        return (
            f"This abacus has shift {number(self.look.shift)}, which renumbers its runners "
            f"(Lemma 2.6). Values that you copy or download use shift 0, so runner {turn} here "
            "is runner 0 there, and the others follow in cyclic order."
        )

    def contents(self) -> Mapping[str, object]:
        hooks = islice(divisible_hooks(self.partition, self.e), _HOOKS_LISTED)
        return {
            **self.picture_contents(),
            "marked": self.pictures.hooks or self.pictures.entries,
            "conjugate": self.partition.conjugate(),
            "dimension": specht_dimension_text(self.partition),
            "quotient": self.look.by_runner(self.quotient),
            "matrix": self.drawn_matrix,
            "matrix_remark": self._matrix_remark(),
            "turn_remark": self._turn_remark(),
            "hooks": [(self._hook_link(hook), hook) for hook in hooks],
            "verdicts": self.checks.values(),
            "images": self.image_figures(),
            "neighbours": neighbour_rows(self.partition, self.e) if self.regular else [],
            "theorems": self.theorems.contents(),
        }

    def snippets(self) -> Mapping[str, str]:
        return partition_snippets(
            self.partition,
            self.e,
            core=self.core,
            weight=self.weight,
            image=self.image,
            transpose=self.transpose,
        )

    @staticmethod
    def _hook_link(hook: RimHook) -> str:
        """The hook's name, as a link that singles it out in the pictures."""
        box = f"{hook.row},{hook.column}"
        return f"[$R_{{{box}}}$]({address(hook=box)}#pictures)"

    def _regular(self) -> PropertyCheck:
        part = self.partition.repeated_part(self.e)
        reason = f"No part occurs {self.e} or more times."
        if part is not None:
            reason = f"The part {part} occurs {number(self.partition.count(part))} times."
        return PropertyCheck(term(f"{self.e}-regular", "regular"), self.regular, reason)

    def _restricted(self) -> PropertyCheck:
        drops = [part - self.partition.part(row + 1) for row, part in enumerate(self.partition, 1)]
        row = next((row for row, drop in enumerate(drops, 1) if drop >= self.e), None)
        reason = f"No part exceeds the next by {self.e} or more."
        if row is not None:
            reason = f"$λ_{{{row}}} - λ_{{{row + 1}}} = {drops[row - 1]} ≥ {self.e}$."
        return PropertyCheck(term(f"{self.e}-restricted", "restricted"), row is None, reason)

    def _in_class(self, kind: HookClass) -> PropertyCheck:
        name = term(f"{self.d}-{kind.value.replace('_', ' ')}", kind.value.replace("_", "-"))
        target = f"{kind.arm_residue} (mod {self.d})"
        hook = self.witnesses[kind]
        if hook is not None:
            sign = "≢" if kind.demands_residue else "≡"
            name_of_hook = f"{hook.size}-hook {self._hook_link(hook)}"
            reason = f"The {name_of_hook} has arm ${hook.arm} {sign} {target}$."
        elif not self.weight:
            reason = f"$λ$ has no {self.e}-divisible hook, so there is no arm to check."
        else:
            which = "Every" if kind.demands_residue else "No"
            reason = f"{which} {self.e}-divisible hook has arm $≡ {target}$."
        return PropertyCheck(name, hook is None, reason)


PAGE = PartitionPage
