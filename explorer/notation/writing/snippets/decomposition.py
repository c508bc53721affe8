"""Snippets for decomposition numbers.

`one_label` or `block_labels` sets `cols` to the labels of some columns. Joined on after it,
`polynomial_snippets` or `bounds_snippets` checks the total of all their entries, and a few singly.
"""

from collections.abc import Mapping, Sequence

from explorer.core import Algebra, Block, Bounds, Partition, Polynomial
from explorer.core.work import spend
from explorer.notation.writing.snippets.programs import (
    IMPORT_CORE,
    LOAD_HECKE,
    Check,
    Line,
    programs,
    spread,
)

_MOST_SINGLY = 6
_LARGEST_COLUMN_TO_CHECK = 30  # for an entry that the page knew without its column
_LARGEST_MODULES_IN_SAGE = 9
_ENTRY_IN_PYTHON = "entry = lambda row, mu: columns[Partition(mu)][Partition(row)]"
_ENTRIES_IN_PYTHON = "entries = [x for column in columns.values() for x in column.values()]"
_ENTRY_IN_HECKE = "entry := {row, mu} -> Coefficient(columns[Position(cols, mu)], row);;"
_ENTRIES_IN_HECKE = "entries := Concatenation(List(columns, SpechtCoefficients));;"


def one_label(label: Partition) -> dict[str, str]:
    line = f"cols = [Partition({list(label)})]"
    return programs([IMPORT_CORE, line], [line], [LOAD_HECKE, f"cols := [{list(label)}];;"])


def block_labels(algebra: Algebra, blocks: Sequence[Block]) -> dict[str, str]:
    """For some blocks of one size. It counts their rows and their columns."""
    n, e, cores = blocks[0].size, algebra.e, [list(block.core) for block in blocks]
    height = sum(block.count() for block in blocks)
    width = sum(map(algebra.column_count, blocks))
    in_sage, in_gap = "rows", "rows"
    if width < height:
        in_sage = f"[p for p in rows if p.is_regular({e})]"
        in_gap = f"Filtered(rows, p -> IsERegular({e}, p))"
    remark = "# The numbers of rows and of columns in the blocks with these cores."
    if len(blocks) == 1:
        remark = "# The numbers of rows and of columns in the block with this core."
    counts = [Check("len(rows)", height), Check("len(cols)", width)]
    return programs(
        python=[
            IMPORT_CORE,
            remark,
            f"rows = [p for core in {cores} for p in select_partitions({n}, {e}, core=core)]",
            f"cols = list(filter({algebra!r}.has_simple_module, rows))",
            *counts,
        ],
        sage=[
            remark,
            f"rows = [p for p in Partitions({n}) if p.core({e}) in {cores}]",
            f"cols = {in_sage}",
            *counts,
        ],
        gap=[
            LOAD_HECKE,
            remark,
            f"rows := Filtered(Partitions({n}), p -> ECore({e}, p) in {cores});;",
            f"cols := {in_gap};;",
            Check("Length(rows)", height),
            Check("Length(cols)", width),
        ],
    )


def _entry(row: Partition, label: Partition) -> str:
    return f"entry({list(row)}, {list(label)})"


def polynomial_snippets(
    algebra: Algebra,
    columns: Mapping[Partition, Mapping[Partition, Polynomial]],
    graded: bool = True,
) -> dict[str, str]:
    """In characteristic 0, where all three compute the canonical basis for e-regular labels."""
    entries = {(row, mu): x for mu, column in columns.items() for row, x in column.items()}
    spend(2 * len(entries))
    degrees = range(max(map(len, entries.values())))
    total = Polynomial(sum(x[k] for x in entries.values() if k < len(x)) for k in degrees)
    greatest = max(entries, key=lambda cell: sum(entries[cell]))
    cells = dict.fromkeys([*spread(list(entries), _MOST_SINGLY), greatest])
    form = "as its coefficients of 1, v, v^2, ..." if graded else "at v = 1."

    def checks(length: str, add: str, coefficients: str) -> list[Line]:
        def check(code: str, value: Polynomial) -> Check:
            listed = coefficients.format(code)
            return Check(listed, list(value)) if graded else Check(f"{add}({listed})", value(1))

        return [
            "# The number of non-zero entries.",
            Check(f"{length}(entries)", len(entries)),
            f"# Their sum, and then some of them, each {form}",
            check(f"{add}(entries)", total),
            *(check(_entry(*cell), entries[cell]) for cell in cells),
        ]

    python = [
        f"solver = {algebra!r}.solver({next(iter(columns)).size})",
        "columns = {mu: solver.column(mu).graded for mu in cols}",
        _ENTRY_IN_PYTHON,
        _ENTRIES_IN_PYTHON,
        *checks("len", "sum", "list({})"),
    ]
    if not all(label.is_regular(algebra.e) for label in columns):
        at_one = [Check(_entry(*cell), entries[cell](1)) for cell in cells]
        return _with_singular_labels(algebra, next(iter(columns)).size, python, total(1), at_one)
    return programs(
        python=python,
        sage=[
            f"F = FockSpace({algebra.e})",
            "columns = {mu: dict(F.natural()(F.G()[mu])) for mu in cols}",
            _ENTRY_IN_PYTHON,
            _ENTRIES_IN_PYTHON,
            *checks("len", "sum", "{}.numerator().list()"),
        ],
        gap=[
            f"H := {algebra.name_in_gap};;",
            "columns := List(cols, mu -> MakeFockPIM(H, mu));;",
            _ENTRY_IN_HECKE,
            _ENTRIES_IN_HECKE,
            *checks("Length", "Sum", "CoefficientsOfUnivariatePolynomial({})"),
        ],
    )


def _with_singular_labels(
    algebra: Algebra, n: int, python: Sequence[Line], total: int, singly: Sequence[Check]
) -> dict[str, str]:
    """Sage has no such columns. hecke has them at v = 1, for small sizes."""
    remark = "# At v = 1: the sum of all the entries, and then some of them."
    at_one = [Check("sum(entries)(1)", total), *(Check(f"{code}(1)", x) for code, x in singly)]
    sage = [f"# Sage has only {algebra.e}-regular columns, so this does not check the entries."]
    gap: list[Line] = [f"# hecke has no table for n = {n}, so this does not check the entries."]
    if algebra.gap_has_matrix(n):
        gap = [
            "# hecke has these columns only at v = 1, so this does not check the gradings.",
            *_singular_columns_in_gap(algebra, n),
            _ENTRY_IN_HECKE,
            _ENTRIES_IN_HECKE,
            remark,
            Check("Sum(entries)", total),
            *singly,
        ]
    return programs([*python, remark, *at_one], sage, gap)


def grading_snippets(
    algebra: Algebra, columns: Mapping[Partition, Mapping[Partition, Polynomial]]
) -> dict[str, str]:
    """In characteristic p, to follow `bounds_snippets`. Only this library has the gradings."""
    entries = {(row, mu): x for mu, column in columns.items() for row, x in column.items()}
    spend(2 * len(entries))
    lowest = min(entries, key=lambda cell: entries[cell].lowest)
    cells = dict.fromkeys([*spread(list(entries), _MOST_SINGLY), lowest])
    python: list[Line] = [
        f"graded_solver = algebra.solver({next(iter(columns)).size}, graded=True)",
        "graded = lambda row, mu: graded_solver.column(mu).graded[row]",
        "# Some entries with their gradings.",
        *(Check(f"graded({list(row)}, {list(mu)})", entries[row, mu]) for row, mu in cells),
    ]
    remark = "# {} has no gradings in positive characteristic, so this does not check the gradings."
    return programs(python, [remark.format("Sage")], [remark.format("GAP")])


def bounds_snippets(
    algebra: Algebra,
    columns: Mapping[Partition, Mapping[Partition, Bounds]],
    dimensions: Mapping[Partition, Bounds],
) -> dict[str, str]:
    """In characteristic p, where GAP has tables for small sizes and Sage has none.

    `dimensions` are those of the simple modules that the page gives.
    """
    n = next(iter(columns)).size
    entries = {(row, mu): x for mu, column in columns.items() for row, x in column.items()}
    spend(2 * len(entries))
    total = Bounds(sum(x.low for x in entries.values()), sum(x.high for x in entries.values()))
    greatest = max(entries, key=lambda cell: entries[cell])
    most_open = max(entries, key=lambda cell: entries[cell].high - entries[cell].low)
    cells = dict.fromkeys([*spread(list(entries), _MOST_SINGLY), greatest, most_open])
    singly = [Check(_entry(*cell), entries[cell]) for cell in cells]
    remarks = ["# The sum of all the entries, and then some of them."]
    if total.value is None:
        remarks.append("# Where the page has only bounds, the true value must lie within them.")
    sized: list[Line] = ["# Dimensions of simple modules."] if dimensions else []
    sized += [
        Check(f"dimension({list(label)})", dimensions[label])
        for label in spread(list(dimensions), _MOST_SINGLY)
    ]
    python = [
        "from explorer.core.representations import Bounds",
        f"algebra = {algebra!r}",
        f"solver = algebra.solver({n})",
        "columns = {mu: solver.column(mu).rows for mu in cols}",
        _ENTRY_IN_PYTHON,
        _ENTRIES_IN_PYTHON,
        f"matrix_of = lambda mu: algebra.matrix(Block.of(mu, {algebra.e}), solver)",
        "dimension = lambda mu: matrix_of(mu).simple_dimensions[Partition(mu)]",
        *remarks,
        Check("Bounds(*map(sum, zip(*entries)))", total),
        *singly,
        *sized,
    ]
    sage: list[Line] = [
        "# Sage has no tables in positive characteristic, so this does not check the entries."
    ]
    if dimensions and algebra.field_in_sage and n <= _LARGEST_MODULES_IN_SAGE:
        field = algebra.field_in_sage
        sage += [f"dimension = lambda mu: Partition(mu).simple_module_dimension({field})", *sized]
    gap: list[Line] = [
        f"# hecke and CTblLib have no table for n = {n} in characteristic {algebra.characteristic}",
        f"# for the {algebra.noun} with e = {algebra.e}, so this does not check the entries.",
    ]
    if tables := tables_in_gap(algebra, n):
        gap = [*tables, *remarks, Check("Sum(entries)", total), *singly, *sized]
    return programs(python, sage, gap)


def entry_snippets(
    algebra: Algebra, row: Partition, label: Partition, bounds: Bounds, graded: Polynomial | None
) -> dict[str, str]:
    """One entry, and its polynomial if that is given, which needs an e-regular label."""
    n, cell, is_regular = label.size, f"{list(row)}, {list(label)}", label.is_regular(algebra.e)
    check = Check(_entry(row, label), bounds)
    python: list[Line] = [
        IMPORT_CORE,
        "from explorer.core.representations.modules import EntrySolver",
        f"entry = lambda row, mu: EntrySolver({algebra!r}, {n}).entry(row, mu).value",
        check,
    ]
    lacking = "# {} cannot give this number, so this does not check the entries."
    sage: list[Line] = [lacking.format("Sage")]
    gap: list[Line] = [lacking.format("GAP")]
    start = [LOAD_HECKE, f"cols := [{list(label)}];;"]
    if algebra.characteristic:
        if tables := tables_in_gap(algebra, n):
            gap = [*start, *tables, check]
    elif not is_regular:
        if algebra.gap_has_matrix(n):
            gap = [*start, *_singular_columns_in_gap(algebra, n), _ENTRY_IN_HECKE, check]
    elif graded or 0 < n <= _LARGEST_COLUMN_TO_CHECK:
        sage = [
            f"F = FockSpace({algebra.e})",
            "graded = lambda row, mu: F.natural()(F.G()[Partition(mu)])[Partition(row)]",
            "entry = lambda row, mu: graded(row, mu).numerator()(1)",
            check,
        ]
        gap = [
            LOAD_HECKE,
            f"H := Specht({algebra.e});;",
            "entry := {row, mu} -> Coefficient(MakeSpecht(MakePIM(H, mu)), row);;",
            check,
        ]
    if graded:
        remark, powers = "# Its coefficients of 1, v, v^2, ...", list(graded)
        in_hecke = f"Coefficient(MakeFockPIM(H, {list(label)}), {list(row)})"
        in_python = f"list({algebra!r}.column({list(label)}).graded[{list(row)}])"
        python += [remark, Check(in_python, powers)]
        sage += [remark, Check(f"graded({cell}).numerator().list()", powers)]
        gap += [remark, Check(f"CoefficientsOfUnivariatePolynomial({in_hecke})", powers)]
    return programs(python, sage, gap)


def _singular_columns_in_gap(algebra: Algebra, n: int) -> list[str]:
    return [
        f"decomposition := DecompositionMatrix({algebra.name_in_gap}, {n});;",
        "columns := List(cols, mu -> MakeSpecht(MakePIM(decomposition, mu)));;",
    ]


def tables_in_gap(algebra: Algebra, n: int) -> list[str]:
    """Lines that define `entry`, `entries` and `dimension`, if GAP has the matrix of this size."""
    if name := algebra.character_table(n):
        return [
            'LoadPackage("ctbllib");;',
            f'table := CharacterTable("{name}");;',
            f"brauer := table mod {algebra.characteristic};;",
            "labels := List(CharacterParameters(table), x -> x[2]);;",
            "columns := TransposedMat(DecompositionMatrix(brauer));;",
            "# A column's label is its lexicographically greatest non-zero row.",
            "heads := List(columns, c -> Maximum(labels{PositionsProperty(c, IsPosInt)}));;",
            "entry := {row, mu} -> columns[Position(heads, mu)][Position(labels, row)];;",
            "entries := Concatenation(List(cols, mu -> columns[Position(heads, mu)]));;",
            "dimension := mu -> Irr(brauer)[Position(heads, mu)][1];;",
        ]
    if algebra.gap_has_matrix(n):
        return [
            f"H := {algebra.name_in_gap};;",
            "columns := List(cols, mu -> MakeSpecht(MakePIM(H, mu)));;",
            _ENTRY_IN_HECKE,
            _ENTRIES_IN_HECKE,
            "dimension := mu -> SimpleDimension(H, mu);;",
        ]
    return []
