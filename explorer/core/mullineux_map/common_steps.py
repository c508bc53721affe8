"""Steps that several algorithms for the Mullineux map have in common."""

from dataclasses import dataclass

from explorer.core.integer_partitions import Partition


@dataclass(frozen=True, slots=True)
class Start:
    """Step 0: the input."""

    partition: Partition


@dataclass(frozen=True, slots=True)
class Conjugation:
    """A diagram is reflected in its diagonal.

    >>> Conjugation(Partition([5, 3, 3, 1])).after
    Partition([4, 3, 3, 1, 1])
    """

    before: Partition

    @property
    def after(self) -> Partition:
        """The conjugate."""
        return self.before.conjugate()
