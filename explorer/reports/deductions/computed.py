"""The steps for coefficients that the tilting method found."""

from collections.abc import Mapping

from explorer.core import Algebra, Bounds, Partition, Status, mullineux
from explorer.core.representations.decomposition import DecompositionColumn
from explorer.core.representations.tilting import TiltingWorking
from explorer.core.work import Allowance
from explorer.notation.writing.prose import counted, shown
from explorer.reports.deductions.steps import (
    Line,
    Step,
    conclusion,
    equation,
    mullineux_images,
    named,
    recalled,
    signed_sum,
    unknown,
)

LABELLING = (
    "Here $Δ(μ)$ is the Weyl module and $T(μ)$ the tilting module of highest weight $μ$. Elsewhere "
    "a Weyl module is labelled by the conjugate of its highest weight, so $Δ(μ) = W^{μ′}$."
)
_PRINCIPLE = (
    "The entry in row $μ$ of column $λ$ is the number of Weyl modules $Δ(μ)$ in the tilting module "
    "$T(λ)$ (Donkin; Erdmann). Take the tilting module of $λ$ without its last column, tensor it "
    "with an exterior power to put that column back, and keep one block. This is $X$, a sum of "
    "$T(λ)$ and other tilting modules."
)
_SPLITTING = (
    "Each $Δ(μ)$ in $X$ has a highest weight vector, and the rank of their Gram matrix is the "
    "number of summands $T(μ)$. Removing all the other summands leaves $T(λ)$."
)
_BY_DEGREES = (
    "In characteristic 0 no Gram matrix is needed to tell them apart: below its top row, the "
    "column of $T(λ)$ has only positive powers of $v$."
)
_MASK = "The vectors are graded, and a product counts as 0 unless the two degrees add up to 0."


def principle(algebra: Algebra) -> str:
    """Why the method works."""
    if not algebra.characteristic:
        return f"{_PRINCIPLE} {_BY_DEGREES}"
    return f"{_PRINCIPLE} {_SPLITTING}{'' if algebra.e == algebra.characteristic else f' {_MASK}'}"


def introduced(step: Step, algebra: Algebra) -> Step:
    """The first computed step says how its modules are labelled, and why the method works."""
    status, *rest = step.lines
    return step._replace(lines=[status, Line(LABELLING), *rest], principle=principle(algebra))


def counting_lines(working: TiltingWorking, row: Partition, label: Partition, p: int) -> list[Line]:
    """From the Weyl modules of X to the entry; in characteristic p, by way of the Gram matrix."""
    count, weyl = working.leaf_count, named("Δ", row)
    holds = f"The tilting module {named('T', label)} is a summand of a module $X$ that has"
    if not count:
        return [Line(f"{holds} no Weyl module {weyl}."), equation("entry = 0")]
    holds += f" {counted(count, 'copy', 'copies')} of the Weyl module {weyl}."
    rank, higher = working.rank, working.in_higher_summands
    own = f"Summands {named('T', row)} take {rank or 'none'} of them."
    if p:
        holds += f" {'Their' if count > 1 else 'Its'} Gram matrix mod {p} has rank {rank}"
        holds += ":" if working.gram_matrix else f", and at {count} × {count} is too large to show."
        own = f"The rank counts the copies in summands {named('T', row)}."
    return [
        Line(holds, matrix=working.gram_matrix or ()),
        Line(
            f"{own} Summands with labels between {shown(row)} and {shown(label)} take "
            f"{higher or 'no'} more. What is left is the entry:"
        ),
        equation(f"entry = {count} − {rank} − {higher} = {count - rank - higher}"),
    ]


def _step(
    nu: Partition, column: DecompositionColumn, algebra: Algebra, allowance: Allowance
) -> Step:
    how, e = column.settled[nu], algebra.e
    mirrored = any((x.label, x.row) != (column.label, key) for key, x in column.settled.items())
    own = {name: mullineux(name, e) if mirrored else name for name in how.higher}
    lines = [Line(Status.COMPUTED.opening)]
    if mirrored:
        images = {column.label: how.label, nu: how.row} | {key: name for name, key in own.items()}
        lines += mullineux_images(images, algebra)
    lines.append(Line(f"It finds the entry in row {shown(how.row)} of {named('P', how.label)}."))
    counting = [Line("Its Gram matrix is too large to show."), equation(f"entry = {how.entry}")]
    with allowance.attempt():
        counting = counting_lines(how.working(), how.row, how.label, algebra.characteristic)
    higher = [
        (entry, "" if own[name] == column.label else unknown(own[name]))
        for name, (_, entry) in how.higher.items()
    ]
    known: Mapping[Partition, Bounds] = {
        own[name]: Bounds(a, a) for name, (a, _) in how.higher.items() if own[name] != column.label
    }
    share = sum(a * entry for a, entry in how.higher.values())
    forms = (signed_sum([*terms, (1, unknown(nu))]) for terms in (higher, [(share, "")]))
    return Step(
        [
            *lines,
            *counting,
            Line("The columns $G(ν)$ add up to the same entry:"),
            equation(" = ".join(dict.fromkeys([str(how.entry), *forms]))),
            *recalled(known),
            conclusion({nu: Bounds(how.entry - share, how.entry - share)}),
        ]
    )


def computed_steps(
    column: DecompositionColumn, algebra: Algebra, allowance: Allowance
) -> list[Step]:
    steps = [_step(nu, column, algebra, allowance) for nu in column.settled]
    return [introduced(first, algebra) for first in steps[:1]] + steps[1:]
