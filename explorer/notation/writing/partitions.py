"""Writing partitions and matrices, always in a form that the readers read back."""

from collections.abc import Callable

from explorer.core import BetaSet, Matrix, Partition, e_core, e_quotient

STYLES = ("plain", "latex", "sage", "gap", "python")

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LONG_RUN = 5
_AMSMATH_COLUMNS = 10


def plain(partition: Partition, *, exponents: bool = True) -> str:
    """A partition as it is printed in a book.

    >>> plain(Partition([5, 3, 3, 1])), plain(Partition([3, 3]), exponents=False)
    ('(5,3²,1)', '(3,3)')
    """
    if not partition:
        return "∅"
    if not exponents:
        return f"({','.join(map(str, partition))})"
    return f"({_with_exponents(partition, 2, lambda times: str(times).translate(_SUPERSCRIPTS))})"


def for_address(partition: Partition) -> str:
    """A partition as the value of a parameter in a link.

    >>> for_address(Partition([3, 3] + [1] * 12))
    '3,3,1^12'
    """
    return _with_exponents(partition, _LONG_RUN, "^{}".format)


def as_beta_numbers(partition: Partition) -> str:
    """The least set of β-numbers that gives a partition.

    >>> as_beta_numbers(Partition([6, 4, 2]))
    'β = {8,5,2}'
    """
    beads = BetaSet(partition, max(1, len(partition))).beads(0)
    return f"β = {{{','.join(map(str, beads))}}}"


def as_core_and_quotient(partition: Partition, e: int) -> str:
    """A partition by its e-core and e-quotient.

    >>> as_core_and_quotient(Partition([3]), 2)
    'core (1) quotient ((1),∅)'
    """
    quotient = ",".join(plain(part, exponents=False) for part in e_quotient(partition, e))
    return f"core {plain(e_core(partition, e), exponents=False)} quotient ({quotient})"


def matrix_for_address(matrix: Matrix) -> str:
    """A matrix as the value of a parameter in a link.

    >>> matrix_for_address(((1, 1, 0), (0, 0, 2)))
    '1,1,0;0,0,2'
    """
    return _join(matrix, ",", ";")


def write_partition(partition: Partition, style: str) -> str:
    """A partition in one of `STYLES`, ready to paste.

    >>> write_partition(Partition([5, 3, 3, 1]), "latex")
    '(5,3^{2},1)'
    """
    match style:
        case "plain":
            return plain(partition)
        case "latex":
            parts = _with_exponents(partition, 2, "^{{{}}}".format)
            return f"({parts})" if parts else r"\varnothing"
        case "sage":
            return f"Partition({list(partition)})"
        case "gap":
            return f"[ {', '.join(map(str, partition))} ]"
        case "python":
            return str(list(partition))
    raise _unknown(style)


def write_matrix(matrix: Matrix, style: str) -> str:
    """A matrix in one of `STYLES`, ready to paste.

    >>> write_matrix(((1, 1, 0), (0, 0, 2)), "sage")
    'matrix([[1, 1, 0], [0, 0, 2]])'
    """
    match style:
        case "plain":
            return _join(matrix, " ", " / ")
        case "latex":
            body, width = _join(matrix, " & ", r" \\ "), len(matrix[0])
            if width <= _AMSMATH_COLUMNS:
                return rf"\begin{{pmatrix}} {body} \end{{pmatrix}}"
            return rf"\left(\begin{{array}}{{{'c' * width}}} {body} \end{{array}}\right)"
        case "sage":
            return f"matrix({write_matrix(matrix, 'python')})"
        case "gap":
            return f"[ [ {_join(matrix, ', ', ' ], [ ')} ] ]"
        case "python":
            return str([list(row) for row in matrix])
    raise _unknown(style)


def _with_exponents(partition: Partition, shortest: int, exponent: Callable[[int], str]) -> str:
    return ",".join(
        f"{part}{exponent(times)}" if times >= shortest else ",".join([str(part)] * times)
        for part, times in partition.multiplicities()
    )


def _join(matrix: Matrix, between_entries: str, between_rows: str) -> str:
    return between_rows.join(between_entries.join(map(str, row)) for row in matrix)


def _unknown(style: str) -> ValueError:
    return ValueError(f"the style must be one of {', '.join(STYLES)}, not {style!r}")
