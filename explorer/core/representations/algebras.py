"""The algebras that have decomposition numbers here, each a value with the same interface.

Nothing else asks which algebra it has. A further one is a subclass of `Algebra`, in `ALGEBRAS`.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import ClassVar

from explorer.core._arguments import require_integer, require_kind, require_list
from explorer.core.integer_partitions import PartitionDict
from explorer.core.integer_partitions.partition import Partition, Parts, require_modulus
from explorer.core.representations.blocks import Block, require_block
from explorer.core.representations.cellular import CellularAlgebra
from explorer.core.representations.decomposition import (
    ColumnSolver,
    DecompositionColumn,
    DecompositionMatrix,
    SchurSolver,
)
from explorer.core.representations.dimensions import weyl_dimension
from explorer.core.representations.modules import Module
from explorer.core.representations.primes import require_characteristic, require_prime


@dataclass(frozen=True)
class Algebra(CellularAlgebra, ABC):
    """An algebra for every n, whose blocks are those of e-cores, over a field of a characteristic.

    Source: Mathas, Iwahori–Hecke algebras and Schur algebras of the symmetric group (1999).

    >>> for algebra in HeckeAlgebra(e=2), SymmetricGroup(p=2):
    ...     print(algebra.characteristic, algebra.column([5]).rows[3, 1, 1])
    0 1
    2 2
    """

    name: ClassVar[str]
    """What addresses and commands call it."""
    meaning_of_e: ClassVar[str]
    """What e is for this algebra, in a few words."""
    standard_module: ClassVar[str] = "Specht module"
    """What a row stands for."""
    dimension_key: ClassVar[str] = "specht_dimension"
    """What JSON calls the dimension of a row's module."""
    symbols: ClassVar[tuple[str, str]] = ("S", "D")
    """The letters for the module of a row, and for the simple module of a column."""
    labelling: ClassVar[str] = ""
    """A sentence on how the modules are labelled, where conventions differ."""
    has_singular_columns: ClassVar[bool] = False
    """Whether partitions that are not e-regular label simple modules too."""
    has_any_characteristic: ClassVar[bool] = True
    """False if e decides the characteristic."""
    dimension_formula: ClassVar[tuple[str, str]] = ("hook length formula", "${n}!$")
    """The name of the formula for a row's module, and what it divides by the hook lengths."""
    largest_written_size: ClassVar[int] = 2_000
    """Beyond this size, a dimension can have more digits than Python will write."""

    @property
    def full_noun(self) -> str:
        """As `noun`, but for this characteristic, with mathematics between dollar signs."""
        return self.noun

    @property
    def is_always_proved(self) -> bool:
        """Whether the LLT algorithm gives every column, so that none is only computed."""
        return not (self.characteristic or self.has_singular_columns)

    @property
    def is_group_algebra(self) -> bool:
        """Whether it is the symmetric group's, as the Hecke algebra is in characteristic e."""
        return self.characteristic == self.e and not self.has_singular_columns

    @abstractmethod
    def description(self, n: int) -> str:
        """The algebra of one degree in words, with mathematics between dollar signs."""

    def column_count(self, block: Block) -> int:
        """The number of simple modules in a block, found without listing them."""
        require_block(block)
        return block.regular_count()

    def column(self, label: Parts, graded: bool = False) -> DecompositionColumn:
        """How often one simple module occurs in each row's module. No entry is left open."""
        label = Partition(label)
        return self.solver(label.size, graded=graded).column(label)

    def columns(
        self, block: Block, solver: ColumnSolver | None = None
    ) -> Iterator[DecompositionColumn]:
        """A block's columns, lazily. Blocks that are given one `solver` share their work."""
        require_block(block)
        if block.e != self.e:
            raise ValueError(f"the block is for e = {block.e}, and the algebra for {self.e}")
        solver = solver or self.solver(block.size)
        require_kind(solver, ColumnSolver, "solver")
        return map(solver.column, filter(self.has_simple_module, block.members()))

    def matrix(self, block: Block, solver: ColumnSolver | None = None) -> DecompositionMatrix:
        """All of a block's `columns`."""
        return self.matrix_of(block, self.columns(block, solver))

    def matrix_of(
        self, block: Block, columns: Iterable[DecompositionColumn]
    ) -> DecompositionMatrix:
        """The same, from columns that are being computed elsewhere."""
        require_block(block)
        by_label = PartitionDict[DecompositionColumn]()
        for column in require_list(columns, "columns", "columns"):
            require_kind(column, DecompositionColumn, "each column")
            by_label[column.label] = column
        return DecompositionMatrix(block, by_label, self.standard_dimension)

    def module(self, partition: Parts) -> Module:
        """A row's module, with its `factors` and `simple_dimension`. Nothing is left open."""
        return Module(self, partition)

    @property
    def _arguments(self) -> str:
        return f"{self.e}, {self.characteristic}" if self.characteristic else str(self.e)

    @property
    @abstractmethod
    def name_in_gap(self) -> str:
        """How GAP's package hecke makes it."""

    @abstractmethod
    def gap_has_matrix(self, n: int) -> bool:
        """Whether hecke 1.5.4 stores or can compute the whole matrix of one degree."""

    def character_table(self, n: int) -> str | None:
        """The name of a table in GAP's CTblLib 1.3.4 whose Brauer table gives that matrix."""
        require_integer(n, "n")
        return None

    @property
    def field_in_sage(self) -> str | None:
        """The field over which Sage's simple modules of symmetric groups are this algebra's."""
        return None


class HeckeAlgebra(Algebra):
    """The Hecke algebra of the symmetric group at an e-th root of unity.

    The characteristic is 0, or a prime that does not divide e. It can also be e itself, if that is
    prime: then q is 1, and this is the group algebra.

    Source: Dipper and James (1986).

    >>> HeckeAlgebra(e=3).column([8, 4, 2]).graded[6, 4, 4]
    v^2
    """

    name = "hecke"
    noun = "Hecke algebra"
    meaning_of_e = "order of the root of unity"

    def __init__(self, e: int, characteristic: int = 0) -> None:
        super().__init__(require_modulus(e), require_characteristic(e, characteristic))

    def __repr__(self) -> str:
        return f"HeckeAlgebra({self._arguments})"

    def description(self, n: int) -> str:
        require_integer(n, "n")
        field = f"in characteristic {self.characteristic}"
        return f"the Hecke algebra of $S_{{{n}}}$ with $e = {self.e}$ {field}"

    @property
    def name_in_gap(self) -> str:
        return f"Specht({self._arguments})"

    def gap_has_matrix(self, n: int) -> bool:
        require_integer(n, "n")
        if self.characteristic == self.e:
            return SymmetricGroup(self.e).gap_has_matrix(n)
        return not self.characteristic

    def character_table(self, n: int) -> str | None:
        require_integer(n, "n")
        return SymmetricGroup(self.e).character_table(n) if self.characteristic == self.e else None

    @property
    def field_in_sage(self) -> str | None:
        return f"GF({self.e})" if self.characteristic == self.e else None


class SymmetricGroup(Algebra):
    """The group algebra of the symmetric group in a prime characteristic p, which is also its e.

    Source: James, The representation theory of the symmetric groups (1978).

    >>> matrix = SymmetricGroup(p=2).matrix(Block.of([5], 2))
    >>> matrix.simple_dimensions[3, 2].value, matrix.larger_count
    (4, 3)
    """

    name = "symmetric"
    noun = "symmetric group"
    meaning_of_e = "characteristic of the field"
    has_any_characteristic = False

    def __init__(self, p: int) -> None:
        prime = require_prime(p)
        super().__init__(prime, prime)

    def __repr__(self) -> str:
        return f"SymmetricGroup({self.e})"

    def description(self, n: int) -> str:
        require_integer(n, "n")
        return f"the symmetric group $S_{{{n}}}$ in characteristic {self.e}"

    @property
    def name_in_gap(self) -> str:
        return f"Specht({self.e}, {self.e})"

    def gap_has_matrix(self, n: int) -> bool:
        require_integer(n, "n")
        largest_stored = {2: 14, 3: 14, 5: 23, 7: 14}.get(self.e, 0)
        # Below 2p no weight is more than 1, and hecke needs no table. It fails on n = 0.
        return 0 < n <= max(largest_stored, 2 * self.e - 1)

    def character_table(self, n: int) -> str | None:
        require_integer(n, "n")
        return f"S{n}" if 3 <= n <= 17 or (n, self.e) == (19, 2) else None

    @property
    def field_in_sage(self) -> str:
        return f"GF({self.e})"


class SchurAlgebra(Algebra):
    """The q-Schur algebra S_q(n, n) at an e-th root of unity. If e = p, then q is 1.

    Every partition labels a simple module. As in James's tables, the row λ and the column μ stand
    for the modules of highest weights λ′ and μ′, so the e-regular columns are the Hecke algebra's.

    Source: Dipper and James (1989); James (1990).

    >>> SchurAlgebra(e=2, characteristic=2).column([2, 2]).rows[1, 1, 1, 1].value
    1
    """

    name = "schur"
    noun = "Schur algebra"
    meaning_of_e = "order of the root of unity"
    standard_module = "Weyl module"
    dimension_key = "weyl_dimension"
    symbols = ("W", "L")
    labelling = (
        "As in James’s tables, labels are conjugate to highest weights: $W^μ$ has highest weight "
        "$μ′$, and $L^λ$ has $λ′$."
    )
    has_singular_columns = True
    has_sign_twist = False
    has_branching = False
    dimension_formula = (
        "hook content formula",
        "the product of ${n} + i - j$ over the boxes $(i, j)$,",
    )
    largest_written_size = 1_000

    def __init__(self, e: int, characteristic: int = 0) -> None:
        super().__init__(require_modulus(e), require_characteristic(e, characteristic))

    def __repr__(self) -> str:
        return f"SchurAlgebra({self._arguments})"

    @property
    def full_noun(self) -> str:
        return self.noun if self.e == self.characteristic else f"$q$-{self.noun}"

    def description(self, n: int) -> str:
        require_integer(n, "n")
        field = f"in characteristic {self.characteristic}"
        if self.e == self.characteristic:
            return f"the Schur algebra $S({n}, {n})$ {field}"
        return f"the $q$-Schur algebra $S_q({n}, {n})$ with $e = {self.e}$ {field}"

    def solver(
        self, size: int, many: bool = False, graded: bool = False, work: int | None = None
    ) -> ColumnSolver:
        """A singular label has no bounds to fall back on, so `work` does not limit its column."""
        regular = super().solver(size, many, graded, work)
        return SchurSolver(self.e, self.characteristic, size, graded, regular)

    def standard_dimension(self, partition: Parts) -> int:
        return weyl_dimension(partition)

    def has_simple_module(self, partition: Parts) -> bool:
        Partition(partition)
        return True

    def column_count(self, block: Block) -> int:
        require_block(block)
        return block.count()

    @property
    def name_in_gap(self) -> str:
        return f"Schur({self._arguments})"

    def gap_has_matrix(self, n: int) -> bool:
        require_integer(n, "n")
        return not self.characteristic and 0 < n <= 10


ALGEBRAS: Mapping[str, type[HeckeAlgebra | SymmetricGroup | SchurAlgebra]] = {
    kind.name: kind for kind in (HeckeAlgebra, SymmetricGroup, SchurAlgebra)
}
"""Each kind by its `name`. The first is the default."""
