"""The field `class`: a conjugacy class of the symmetric group that λ belongs to."""

from explorer.core import Partition
from explorer.core.representations.characters.murnaghan_nakayama import example_class
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing.prose import counted
from explorer.steppers.stepper import Inputs

CLASS = "class"


def read_cycle_type(inputs: Inputs, partition: Partition) -> Partition:
    """A blank field gives an example. Links leave that out, so it follows any change of λ."""
    if not inputs.raw(CLASS).strip():
        return example_class(partition)
    try:
        return inputs.cycle_type(partition.size)
    except InputError as error:
        # λ fixes the group here, so a fix that changes n becomes a word on where n comes from.
        fixes = [fix for fix in error.fixes if "n" not in fix.changes]
        why = f"Here λ has {counted(partition.size, 'box', 'boxes')}. "
        raise InputError(
            (why if len(fixes) < len(error.fixes) else "") + error.message,
            CLASS,
            *fixes,
            Fix("Choose a class for me", {CLASS: None}),
        ) from None
