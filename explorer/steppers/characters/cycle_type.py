"""The field `class`: a conjugacy class of the symmetric group that λ belongs to."""

from explorer.core import Partition
from explorer.core.representations.characters.murnaghan_nakayama import example_class
from explorer.notation.errors import Fix, InputError
from explorer.notation.reading.cleaning import shorten
from explorer.notation.writing import for_address, plain
from explorer.notation.writing.prose import counted
from explorer.steppers.stepper import Inputs

CLASS = "class"


def read_cycle_type(inputs: Inputs, partition: Partition) -> Partition:
    """A blank field gives an example. Links leave that out, so it follows any change of λ."""
    if not inputs.raw(CLASS).strip():
        return example_class(partition)
    cycles, n = inputs.partition_without_e("run_size", CLASS), partition.size
    if cycles.size == n:
        return cycles
    raise InputError(
        f"The class must be a partition of {n}, because λ has {counted(n, 'box', 'boxes')}. "
        f"Its cycle lengths add up to {cycles.size}.",
        CLASS,
        *_with_other_fixed_points(cycles, n),
        Fix("Choose a class for me", {CLASS: None}),
    )


def _with_other_fixed_points(cycles: Partition, n: int) -> list[Fix]:
    """The same permutation in S_n, if it fits there."""
    moved = [length for length in cycles if length > 1]
    if sum(moved) > n:
        return []
    fitted = Partition(moved + [1] * (n - sum(moved)))
    verb = "Add" if n > cycles.size else "Drop"
    label = f"{verb} {counted(abs(n - cycles.size), 'fixed point')}: {shorten(plain(fitted))}"
    return [Fix(label, {CLASS: for_address(fitted)})]
