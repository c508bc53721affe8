"""What a number rests on when it comes from several."""

from collections.abc import Iterable

from explorer.core.representations.decomposition import Status


def weakest_status(statuses: Iterable[Status]) -> Status:
    return "computed" if "computed" in statuses else "proved"
