"""Putting the core's refusals into words, with the likely fix."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from explorer.core import NotCoreError, NotRegularError, WorkLimitError, regularise, work_limit
from explorer.notation.errors import Fix, InputError
from explorer.notation.writing import for_address
from explorer.notation.writing.prose import article, number, plain_text, shown
from explorer.web.inputs.limits import Limits


def not_regular(error: NotRegularError, *fixes: Fix) -> InputError:
    regular = regularise(error.partition, error.e)
    return InputError(
        f"The part {error.part} occurs {error.count} times, so this partition is not "
        f"{error.e}-regular: no part may occur {error.e} or more times.",
        "p",
        Fix(
            f"Use its {error.e}-regularisation {plain_text(shown(regular))}",
            {"p": for_address(regular)},
        ),
        *fixes,
        Fix("See the partition’s own page", {"p": for_address(error.partition)}, "/partition"),
    )


def _not_core(error: NotCoreError) -> InputError:
    return InputError(
        f"{plain_text(shown(error.partition))} is not {article(error.e)} {error.e}-core: "
        f"it has a rim hook of size {error.e}.",
        "core",
        Fix(
            f"Use its {error.e}-core {plain_text(shown(error.core))}",
            {"core": for_address(error.core), "with_core": None},
        ),
    )


@contextmanager
def within_limits(
    limits: Limits, field: str, command: Callable[[], str] = lambda: "", *quicker: Fix
) -> Iterator[None]:
    """Meter the block's work, and turn what the core refuses into an `InputError`.

    `command` gives what would do the same job without a limit, if that is known by then.
    The `quicker` fixes are offered if the work runs out.
    """
    try:
        with work_limit(limits.work):
            yield
    except NotRegularError as error:
        raise not_regular(error) from error
    except NotCoreError as error:
        raise _not_core(error) from error
    except WorkLimitError as error:
        in_terminal = f" Nor has this command: {command()}" if command() else ""
        raise InputError(
            "This would take too long: it needs more than the server’s work limit of "
            f"{number(limits.work)} units (a few seconds). Try a smaller input, or the Python "
            f"library, which has no limit.{in_terminal}",
            field,
            *quicker,
        ) from error
