"""What steppers say and draw where the usual sentence or picture would be false."""

import pytest

from explorer.core import Partition, divisible_hooks, partitions
from explorer.web import Limits, create_app
from tests.markup import Document


@pytest.mark.parametrize(
    ("address", "step", "said"),
    [
        ("jacon.json?p=2,1", 0, "needs no matching"),
        ("fayers.json?p=3&e=3", -1, "No lower slope"),
        ("beta-set.json?p=1^12", 4, "{0, −1, −2, −3, …, −11, −13, −14, …}"),
        ("a1.json?p=2&e=2&d=2&b=1&a=1", 0, "One swap will remove it"),
        ("a1.json?p=5,1,1,1&e=8&b=4&a=1", 0, "an 8-hook"),
        ("a2.json?p=1,1&e=2&d=2", 0, "A2 never ends"),
    ],
)
def test_captions(client, address, step, said):
    assert said in client.get(f"/steps/{address}").json["steps"][step]["caption"]


def test_every_hook_offered_to_a2_runs(client):
    offered = [
        link
        for partition in (*partitions(4), Partition([3, 1, 1, 1]))
        if any(divisible_hooks(partition, 2))
        for link in Document(
            client.get("/steps/a2", query_string={"p": str(list(partition)), "e": 2, "d": 2})
        ).links
        if "&b=" in link
    ]
    assert {client.get(link).status_code for link in offered} == {200}


def test_leading_beads_are_marked_up_to_the_top_of_the_abacus(client):
    address = "/steps/abacus-mullineux?p=6,4,2&e=5&bead_count=30"
    abacus = client.get(address).text.partition('id="figure-abacus"')[2].partition("</svg>")[0]
    assert abacus.count('class="active-bead"') == len([35, 29, 24, 19, 14, 9, 4])
    assert "Not that one" not in client.get(f"{address}&practice=on&guess=9").text


def test_ladders_are_left_off_a_diagram_too_fine_for_them(client):
    assert len(client.get("/steps/fayers?p=300&e=3&step=2").data) < 50_000


def test_a_very_long_line_of_beads_is_numbered():
    client = create_app(Limits(run_size=5_000)).test_client()
    assert ">1500</text>" in client.get("/steps/beta-set?p=1600&step=4").text
