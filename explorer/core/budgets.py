"""Every budget of work, in the units of `work.spend`: about a microsecond each."""

from typing import NamedTuple


class Share(NamedTuple):
    """A fraction of a request's limit, which an operator can change."""

    numerator: int
    denominator: int

    def of(self, limit: int) -> int:
        return limit * self.numerator // self.denominator


# The library's defaults.
PROOF_WORK = 2_000_000  # whole columns, before entries are computed singly instead
COMPARISON_WORK = 1_000_000  # comparing all the members of a family
EXACT_WORK = 20_000_000  # the tilting method, for one case of `verify` or one run of `matrix`

# One request, and the point past which it waits for its turn as a heavy one.
REQUEST = 6_000_000
LIGHT_REQUEST = 50_000
STEPPING_WORK = 120_000  # the same for the pages that a class steps through
SEARCH_WORK = 400_000  # and for the search, so that its list never waits
WORK_PER_SECOND = 200_000  # on a slow machine: this turns the limit into a timeout
BETWEEN_CANCELLATIONS = 40_000  # how often the static site asks whether the reader has given up

# On top of a request's limit, so that they never cost a page its answer.
TILTING = Share(1, 2)  # settling what the rules leave open
MODULE_PROOFS = Share(1, 4)  # the columns behind one module
WHY_RULES = 1_500_000
WHY_GRAM_MATRICES = 500_000
ENTRY_GRADING = 2_000_000

# Parts of a request. A page that runs out of one is served without that part.
MATRIX_IN_CHARACTERISTIC_0 = Share(1, 3)  # its polynomials cost more to draw
MATRIX = Share(1, 2)
BRAUER_CHARACTERS = Share(1, 2)
MODULE_PART = Share(1, 8)  # each of the row, the dimensions, the expansion and two branchings
DIMENSION_BESIDE_A_COLUMN = 300_000
LONG_CENSUS_CHART = Share(1, 2)
QUICK_CENSUS_CHART = 500_000
QUICK_CHART_WITHOUT_SEARCH = 1_500_000
CENSUS_LIST = Share(1, 4)
VERIFY_PIECE = Share(4, 5)
THEOREMS = 2_000_000
THEOREM_COMPARISON = 15_000  # less for a large partition, so that its page stays light
FULL_FAMILY_COMPARISON = Share(3, 5)
QUICK_FAMILY_COMPARISON = Share(1, 20)
FAMILY_COUNT = Share(1, 3)  # of a comparison's own units
ODD_PARTS_COMPARISONS = 200_000  # shared by the families that the paper does not cover
GLOSSARY_PICTURE = 30_000
SEARCH_ANSWER = 250_000  # a costlier one is fetched after the list
DECK_TITLE = 10_000
