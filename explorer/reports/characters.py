"""A character table, ordinary or Brauer, as words, figures, records and programs."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from explorer.core import (
    Partition,
    PartitionDict,
    Status,
    SymmetricGroup,
    mullineux,
    partition_count,
    partitions,
)
from explorer.core.representations.characters.ordinary import CharacterTable, class_sign, class_size
from explorer.core.work import spend
from explorer.figures.labelled_matrix import is_pattern, matrix_keys, matrix_scene
from explorer.figures.legend import Key
from explorer.figures.scene import Group, Scene
from explorer.notation.writing import for_address
from explorer.notation.writing.addresses import address
from explorer.notation.writing.briefs import first_sentences
from explorer.notation.writing.labelled_matrix import Cell, CellLinks, Heading, LabelledMatrix
from explorer.notation.writing.prose import counted, number, sentences, shown, term
from explorer.notation.writing.snippets import comment
from explorer.notation.writing.snippets.characters import character_program
from explorer.notation.writing.tables import Table
from explorer.reports.basis import tilting_method

_RUN = "/steps/murnaghan-nakayama"
_UNKNOWN = Cell("?", "result", "hollow")
_CHOSEN_CLASS = "active"
_LARGEST_WITH_CLASS_SIZES = 8


class Window(NamedTuple):
    """Some rows and classes of a table."""

    labels: Sequence[Partition]
    classes: Sequence[Partition]


def row_groups(n: int, p: int) -> list[tuple[Partition, ...]]:
    """The rows that are shown together: in characteristic p, a label and its Mullineux image."""
    spend(4 * partition_count(n))
    labels = [label for label in partitions(n) if not p or label.is_regular(p)]
    if p in (0, 2):
        return [(label,) for label in labels]
    spend(len(labels) * (10 + n))
    pairs = ((label, mullineux(label, p)) for label in labels)
    return [tuple(dict.fromkeys(pair)) for pair in pairs if pair[0] >= pair[1]]


def group_in_words(n: int, p: int) -> str:
    return SymmetricGroup(p).description(n) if p else f"the symmetric group $S_{{{n}}}$"


class CharacterReport:
    """The reader may have asked for a row by its `label`, and a class by its `cycle_type`."""

    def __init__(
        self, table: CharacterTable, label: Partition | None, cycle_type: Partition | None
    ) -> None:
        self.table, self.label, self.cycle_type = table, label, cycle_type
        self.n, self.p = table.n, table.characteristic
        self.unknown = [label for label, values in table.rows.items() if values is None]
        self._group = group_in_words(self.n, self.p)
        self._twists = self.p > 2 and self.n > 1
        """Whether a class is odd, so that the sign character is not the trivial one."""

    @property
    def title(self) -> str:
        return f"The {'Brauer' if self.p else 'character'} table of {self._group}"

    def _value(self, label: Partition, cycle_type: Partition) -> str:
        value = self.table.value(label, cycle_type)
        return _UNKNOWN.text if value is None else number(value)

    def _about_the_row(self, label: Partition) -> str:
        module = f"${'D' if self.p else 'S'}^{{{shown(label)}}}$"
        character = f"{'Brauer character' if self.p else 'character'} of {module}"
        if self.table.status(label) is Status.UNKNOWN:
            return f"the {character} is out of reach of the server’s work limit."
        if self.cycle_type is None:
            degree = self._value(label, Partition([1] * self.n))
            said = f"the {character} has degree **{degree}**."
        else:
            value = self._value(label, self.cycle_type)
            said = f"the {character} on the class {shown(self.cycle_type)} is **{value}**."
            if not self.p:
                run = address(_RUN, **{"p": label, "class": self.cycle_type})
                said += f" [See it worked out]({run})."
        if self.table.status(label) is Status.COMPUTED:
            said += f" This is {tilting_method(SymmetricGroup(self.p))}."
        if self._twists:
            image = mullineux(label, self.p)
            twisted = "unchanged" if image == label else f"that of $D^{{{shown(image)}}}$"
            said += f" Times the sign, the character is {twisted}."
        return said

    def answer(self) -> str:
        return f"For {self._group}, {self._finding()}"

    def _finding(self) -> str:
        if self.label is not None:
            return self._about_the_row(self.label)
        if self.cycle_type is not None:
            parity = "even" if class_sign(self.cycle_type) > 0 else "odd"
            members = counted(class_size(self.cycle_type), f"{parity} permutation")
            return f"the class {shown(self.cycle_type)} has {members}."
        count = len(self.table.rows)
        if not self.p:
            return (
                f"the table has {counted(count, 'irreducible character')} (the rows) and "
                f"{counted(count, 'conjugacy class', 'conjugacy classes')} (the columns)."
            )
        return (
            f"the table has {counted(count, 'irreducible Brauer character')} (the rows), and as "
            f"many {self.p}-regular classes (the columns)."
        )

    def basis(self, labels: Sequence[Partition] | None = None) -> str:
        """What the rows rest on: all of them, or these."""
        if not self.p:
            return ""
        statuses = [self.table.status(label) for label in labels or self.table.rows]
        computed, unknown = statuses.count(Status.COMPUTED), statuses.count(Status.UNKNOWN)
        if not computed and not unknown:
            return "Every row shown is proved." if labels else "Every row is proved."
        rows = counted(len(statuses), "row") + (" shown" if labels else "")
        proved = len(statuses) - computed - unknown

        def are(count: int) -> str:
            return counted(count, "is", "are") if count else "none is"

        return sentences(
            f"Of the {rows}, {are(proved)} proved.",
            f"Another {are(computed)} {tilting_method(SymmetricGroup(self.p))}."
            if computed
            else "",
            f"The other {are(unknown)} out of reach: the work limit ran out before the "
            "decomposition numbers were settled."
            if unknown
            else "",
        )

    def part(self, window: Window) -> str:
        """Which part of the table a window is, if it is not the whole."""
        count = len(self.table.rows)
        if len(window.labels) == len(window.classes) == count:
            return ""
        return sentences(
            f"This part has {len(window.labels)} of the {number(count)} rows, and "
            f"{len(window.classes)} of the {number(count)} classes.",
            "Each row comes with its Mullineux image." if self._twists else "",
        )

    def caption(self, window: Window) -> str:
        is_worth_saying = any(
            self.table.status(label) is not Status.PROVED for label in window.labels
        )
        return sentences(
            f"{self.title}.",
            self.part(window),
            self.basis(window.labels) if is_worth_saying else "",
        )

    def brief(self, window: Window) -> str:
        found = Counter(self.table.status(label) for label in window.labels)
        if found.keys() <= {Status.PROVED}:
            return first_sentences(self.caption(window), 2)
        tally = (f"{found[status]} {status.words}" for status in Status if status in found)
        return f"{self.title}. Rows shown, of {number(len(self.table.rows))}: {', '.join(tally)}."

    def note(self) -> str:
        """What the numbers are, to stand beside the figure."""
        columns = f"Each column is the class of one {term('cycle type', 'cycle-type')}"
        if not self.p:
            sizes = ", with its size underneath" if self.n <= _LARGEST_WITH_CLASS_SIZES else ""
            return (
                f"Row $λ$ is the {term('character', 'character')} of the Specht module $S^λ$. "
                f"{columns}{sizes}."
            )
        twist = (
            "Point at a row to light its Mullineux image $m(λ)$. The two rows agree on the even "
            "classes, and have opposite signs on the odd ones."
        )
        return sentences(
            f"Row $λ$ is the {term('Brauer character', 'brauer-character')} of the simple module "
            f"$D^λ$. {columns}, with no cycle length divisible by {self.p}.",
            twist
            if self._twists
            else "All these classes are even, so the Mullineux map fixes every row.",
        )

    def within(self, window: Window) -> CharacterTable:
        places = list(map(self.table.classes.index, window.classes))
        rows = PartitionDict(
            (label, (values := self.table.rows[label]) and tuple(values[j] for j in places))
            for label in window.labels
        )
        return replace(self.table, classes=window.classes, rows=rows)

    def _row_heading(self, label: Partition) -> Heading:
        if not self.p:
            return Heading(shown(label), address("/partition", p=label), key=for_address(label))
        notes = [f"$m(λ) = {shown(mullineux(label, self.p))}$"] if self._twists else []
        status = self.table.status(label)
        notes += [] if status is Status.PROVED else [status.words]
        link = address("/module", p=label, algebra="symmetric")
        return Heading(shown(label), link, ", ".join(notes), key=for_address(label))

    def _column_heading(self, cycle_type: Partition) -> Heading:
        note = "odd" if self.p and class_sign(cycle_type) < 0 else ""
        if not self.p and self.n <= _LARGEST_WITH_CLASS_SIZES:
            note = number(class_size(cycle_type))
        tone = _CHOSEN_CLASS if cycle_type == self.cycle_type else ""
        link = address(**{"class": cycle_type})
        return Heading(shown(cycle_type), link, note, tone, for_address(cycle_type))

    def labelled(self, window: Window | None = None) -> LabelledMatrix:
        """Every entry of the table, or of a window."""
        table = self.within(window) if window else self.table
        labels = list(table.rows)
        spend(len(labels) * (40 + len(table.classes)))
        written = cache(lambda value: Cell(number(value)))
        entries = {
            (i, j): written(values[j]) if values else _UNKNOWN
            for i, values in enumerate(table.rows.values())
            for j in range(len(table.classes))
        }
        columns = list(map(self._column_heading, table.classes))
        has_sizes = not self.p and columns[0].note
        return LabelledMatrix(
            list(map(self._row_heading, labels)),
            columns,
            entries,
            sentences(
                self.caption(window) if window else f"{self.title}.",
                "Columns are cycle types"
                + (", with the sizes of their classes." if has_sizes else "."),
                "" if window else self.basis(),
            ),
            cell_links=CellLinks("" if self.p else _RUN, "p", "class"),
            lit_row=labels.index(self.label) if self.label in labels else None,
        )

    def overview(self) -> LabelledMatrix:
        """The whole table. If that is too large to write out, it is the pattern of the signs."""
        matrix = self.labelled()
        if not is_pattern(matrix):
            return matrix
        signs = {False: Cell("+"), True: Cell("−", "active", "disc")}
        entries = {
            cell: entry if entry == _UNKNOWN else signs[entry.text.startswith("−")]
            for cell, entry in matrix.entries.items()
            if entry.text != "0"
        }
        key = "A square is a positive value, a disc is a negative one, and a blank is 0."
        hollow = "A hollow square is unknown." if self.unknown else ""
        return replace(matrix, entries=entries, caption=sentences(matrix.caption, key, hollow))

    def scene(self, window: Window, exponents: bool) -> Scene:
        """A Brauer table tells the script each row's Mullineux image, and which classes are odd."""
        scene = matrix_scene(self.labelled(window), exponents)
        if not self.p:
            return scene
        images = (window.labels.index(mullineux(label, self.p)) for label in window.labels)
        odd = (j for j, cycle_type in enumerate(window.classes) if class_sign(cycle_type) < 0)
        data = {"images": " ".join(map(str, images)), "odd": " ".join(map(str, odd))}
        return replace(scene, shapes=[Group(scene.shapes, data=data)])

    def keys(self, window: Window) -> list[Key]:
        chosen = (
            {}
            if self.cycle_type is None
            else {_CHOSEN_CLASS: f"the class {shown(self.cycle_type)}"}
        )
        return matrix_keys(self.labelled(window), {_UNKNOWN.tone: Status.UNKNOWN.words}, chosen)

    def facts(self) -> dict[str, object]:
        table = self.table
        spend(len(table.rows) * (20 + len(table.classes) // 2))
        characters: list[dict[str, object]] = [
            {"partition": label, "values": values} for label, values in table.rows.items()
        ]
        if self.p:
            for label, own in zip(table.rows, characters, strict=True):
                own |= {"status": self.table.status(label), "mullineux": mullineux(label, self.p)}
        return {
            "n": self.n,
            "characteristic": self.p,
            "classes": table.classes,
            "class_sizes": list(map(class_size, table.classes)),
            "signs": list(map(class_sign, table.classes)),
            "characters": characters,
        }

    def records(self) -> Table:
        """A line for each character and a field for each class. An unknown value is empty."""
        table = self.table
        spend(len(table.rows) * len(table.classes))
        blanks = [None] * len(table.classes)
        return Table(
            ["partition", *(["status"] if self.p else []), *(str(list(c)) for c in table.classes)],
            (
                [label, *([self.table.status(label)] if self.p else []), *(values or blanks)]
                for label, values in table.rows.items()
            ),
        )

    def program(self, language: str) -> str:
        remark = sentences(
            f"{self.title}. Columns are cycle types.",
            self.basis(),
            "The rows that are out of reach are left out." if self.unknown else "",
        )
        return f"{comment(remark)}\n{character_program(self.table, language)}"
