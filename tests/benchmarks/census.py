"""The census that generates a class, against a search of all the partitions, by CPU time."""

from time import process_time

from explorer.core import partitions
from explorer.core.experiments.census import Selection, census, census_counts

EXAMPLE = Selection(5, 3, {"regular", "balanced"})


def timed(found):
    start = process_time()
    return list(found()), process_time() - start


def measure():
    searched, slow = timed(lambda: filter(EXAMPLE.accepts, partitions(50)))
    generated, quick = timed(lambda: census(50, EXAMPLE))
    assert generated == searched
    ratio = f"{slow / quick:.0f} times the search: {1000 * quick:.1f} ms"
    yield f"the {len(generated)} 5-regular 3-balanced partitions of 50", ratio
    counts, seconds = timed(lambda: census_counts(150, EXAMPLE))
    yield f"counting the {sum(counts):,} of every size up to 150", f"{seconds:.2f} s"
