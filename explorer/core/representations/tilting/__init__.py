"""Exact decomposition numbers, by splitting tilting modules of general linear groups.

Δ(λ) and T(μ) are the Weyl and the tilting module of those highest weights. The entry in row λ and
column μ is the number of Δ(λ) in T(μ) (Donkin; Erdmann). T(μ) is a summand of X(μ), which is
T(μ less its last column) tensored with an exterior power and cut down to one block. The rank of
a Gram matrix mod p tells how often each other T(ν) occurs in X(μ). No module is built: only its
lattices of highest weight vectors, one for each weight, in Young's seminormal form. docs/tilting.md
gives the argument, which has not been refereed.

`solver` is the way in, and `errors` has what its checks raise. Behind it, `_characters` counts
multiplicities, `_morphisms` has the maps between the modules, `_splitting` the linear algebra at
one weight, `_seminormal` the coefficients, `_shapes` the partitions, `_padic` the arithmetic, and
`_recursion` a bound on depth.

>>> TiltingSolver(e=2, characteristic=2, size=12).entry(row=[5, 4, 2, 1], label=[7, 5])
2
"""

from explorer.core.representations.tilting.errors import TiltingError
from explorer.core.representations.tilting.solver import TiltingSolver, TiltingWorking

__all__ = ["TiltingError", "TiltingSolver", "TiltingWorking"]
