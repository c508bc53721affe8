"""Sage's answers, as tests/fixtures/make_sage_mullineux.py recorded them."""

import json
from functools import cache
from pathlib import Path

from explorer.core import Partition

FIXTURE = Path(__file__).parents[1] / "fixtures" / "sage_mullineux.json"


@cache
def sage_cases():
    """Tuples (e, λ, m_e(λ) or None, e-core, e-quotient)."""
    return [
        (
            e,
            Partition(parts),
            None if image is None else Partition(image),
            Partition(core),
            tuple(map(Partition, quotient)),
        )
        for e, parts, image, core, quotient in json.loads(FIXTURE.read_text(encoding="utf-8"))
    ]
