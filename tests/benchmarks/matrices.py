"""Whole decomposition matrices, and how far the rules reach in characteristic p, by CPU time."""

from time import process_time

from explorer.core import partitions, work_limit
from explorer.core.representations.blocks import Block
from explorer.core.representations.fock.graded_columns import decomposition_matrix, shared_basis
from explorer.core.representations.rules import Solver
from explorer.core.representations.rules_only import modular_column
from explorer.core.work import metered
from explorer.web.inputs.limits import Limits

REACH = {2: (11, 17), 3: (14, 17), 5: (25,), 7: (30,)}
"""Up to the first size every column is determined."""


def regular(n, p):
    return [label for label in partitions(n) if label.is_regular(p)]


def whole_matrix(n, e, share):
    blocks = dict.fromkeys(Block.of(each, e) for each in partitions(n))
    start, basis = process_time(), shared_basis(n, e) if share else None
    for block in blocks:
        list(decomposition_matrix(block, basis))
    return process_time() - start


def reach(p, size):
    start, solver = process_time(), Solver(p, size)
    known = [[solver.column(each).determined for each in regular(n, p)] for n in range(size + 1)]
    return (
        f"{sum(known[-1])} of {len(known[-1])} at n = {size}, "
        f"{sum(row.count(False) for row in known)} open in all, {process_time() - start:.2f} s"
    )


def from_cold(label, p):
    """Work and seconds. It raises if the default limit would refuse the column."""
    spent, start = [], process_time()
    with work_limit(Limits().work), metered(spent.append):
        modular_column(label, p)
    return sum(spent), process_time() - start, label


def measure():
    for n in (20, 26):
        apart, shared = (min(whole_matrix(n, 3, share) for _ in range(5)) for share in (0, 1))
        yield f"all blocks of {n}, e=3", f"{apart:.3f} s apart, {shared:.3f} s with a shared basis"
    for p, sizes in REACH.items():
        for size in sizes:
            yield f"columns determined up to {size}, p={p}", reach(p, size)
        labels = (label for n in range(max(sizes) + 1) for label in regular(n, p))
        work, seconds, label = max(from_cold(label, p) for label in labels)
        share = f"{work / Limits().work:.1%} of the work limit"
        yield f"the costliest of them from cold, {list(label)}", f"{share}, {seconds:.2f} s"
