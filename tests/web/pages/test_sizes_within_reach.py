"""Within the default work limit, from cold, pages leave nothing open up to the stated sizes."""

import pytest

from explorer.core import partitions
from explorer.core.representations.rules import Solver
from explorer.notation.writing import for_address

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(("p", "n"), [(2, 18), (3, 20), (5, 30)])
def test_every_column_that_the_rules_leave_open_is_settled(client, p, n):
    rules = Solver(p, n)
    regular = (label for label in partitions(n) if label.is_regular(p))
    left = [label for label in regular if not rules.column(label).determined]
    assert left
    for label in left:
        facts = client.get(f"/column.json?p={for_address(label)}&e={p}&algebra=symmetric").json
        assert (facts["determined"], facts["status"]) == (True, "computed"), label


@pytest.mark.parametrize("p", [2, 3, 5])
def test_the_whole_matrix_of_17_is_settled(client, p):
    blocks = client.get(f"/matrix.json?n=17&e={p}&algebra=symmetric").json["blocks"]
    assert {block["determined"] for block in blocks} == {True}
