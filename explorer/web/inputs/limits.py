"""The largest inputs that the server takes on. The library itself has no limits."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace

from explorer.core import budgets

_PREFIX = "MULLINEUX_LIMIT_"


@dataclass(frozen=True)
class Limits:
    """Each is raised by an environment variable, such as MULLINEUX_LIMIT_RUN_SIZE."""

    modulus: int = 100
    """The greatest e and d."""
    partition_size: int = 100_000
    quick_run_size: int = 5_000
    """The size of a partition in the steppers whose rounds are cheap."""
    run_size: int = 300
    """The size of a partition in the other steppers."""
    listing: int = 50_000
    """The number of partitions in a block or a census."""
    export_steps: int = 200
    """The number of steps in an exported run."""
    shift: int = 1_000
    """The greatest shift or bead count of a β-set."""
    work: int = budgets.REQUEST
    """Units of work for one request (see `core.work`)."""
    heavy_requests: int = 2
    """How many requests may be doing heavy work at once."""
    cache_bytes: int = 32_000_000
    """The room for finished responses."""
    light_bytes: int = 0
    """The memory that a process for light requests may add to its idle size, or 0 for any."""
    heavy_bytes: int = 0
    """The same for a process for heavy requests."""

    @property
    def tilting_work(self) -> int:
        """The further units with which a request may settle what the rules leave open."""
        return budgets.TILTING.of(self.work)

    @classmethod
    def from_environment(
        cls, environment: Mapping[str, str], defaults: "Limits | None" = None
    ) -> "Limits":
        names = {_PREFIX + limit.name.upper(): limit.name for limit in fields(cls)}
        values = {}
        for variable, text in environment.items():
            if not variable.startswith(_PREFIX):
                continue
            if variable not in names:
                raise ValueError(f"{variable} is not a limit; the limits are {', '.join(names)}.")
            if not (text.isascii() and text.isdigit()):
                raise ValueError(f"{variable} must be a whole number, not {text!r}.")
            values[names[variable]] = int(text)
        return replace(defaults or cls(), **values)
