import pytest

from tests.markup import Document

BEADS = "p=6,3,3,1&e=3&bead_count=7"  # {0,1,2,4,7,8,12}


@pytest.mark.parametrize(
    ("move", "beads"),
    [
        ("change=swap&runner=0", [0, 1, 2, 3, 6, 8, 13]),
        ("change=swap&runner=2", [0, 1, 3, 4, 7, 9, 11]),
        ("change=empty&runner=1", [0, 2, 3, 6, 10, 11, 16]),
        ("change=full&runner=3", [0, 1, 2, 3, 5, 7, 9, 10, 11, 15, 16, 19, 23, 27, 31]),
    ],
)
def test_the_result_opens_with_the_beads_moved(client, move, beads):
    links = Document(client.get(f"/runner-moves?{BEADS}&{move}")).links
    result = ",".join(map(str, client.get(f"/runner-moves.json?{BEADS}&{move}").json["result"]))
    (onward,) = {link for link in links if link.startswith(f"/partition?p={result}&")}
    elements = Document(client.get(onward)).elements
    drawn = [int(marks["data-bead"]) for _, marks in elements if marks.get("data-touch") == "bead"]
    assert sorted(drawn) == beads


@pytest.mark.parametrize(
    ("inputs", "covered", "said"),
    [
        ("p=5&e=2", True, "condition holds"),
        ("p=5&e=2&runner=1", False, "k = 1 < 2 = w"),
        ("p=3&e=3", False, "only rearranges the block"),
        ("p=4&e=2&change=empty", True, "every decomposition number of the block"),
        ("p=4&e=2&change=empty&bead_count=3", False, "with at most 3 parts"),
        ("p=4&e=2&change=full", True, "Fayers"),
    ],
)
def test_the_page_says_whether_the_theorem_covers_the_block(client, inputs, covered, said):
    assert client.get(f"/runner-moves.json?{inputs}").json["covers_block"] is covered
    assert said in Document(client.get(f"/runner-moves?{inputs}")).text


def test_a_swap_that_needs_more_beads_gets_a_row_of_them(client):
    facts = client.get("/runner-moves.json?p=1&e=2&bead_count=1&runner=1").json
    assert (facts["result"], facts["result_shift"]) == ([2, 1], 3)


@pytest.mark.parametrize("change", ["swap", "empty", "full"])
@pytest.mark.parametrize(
    "inputs", ["p=", "p=&bead_count=0", "p=300&e=2&bead_count=1000", "p=1^300&e=100", "shift=-9"]
)
def test_awkward_inputs_are_drawn_and_can_be_continued(client, inputs, change):
    page = client.get(f"/runner-moves?{inputs}&change={change}")
    assert page.status_code == 200
    for link in Document(page).links:
        if link.startswith("/runner-moves?") and "change=" not in link and "#" not in link:
            assert client.get(link).status_code == 200


def test_a_runner_that_is_not_there_is_refused(client):
    assert client.get("/runner-moves.json?e=3&runner=3").json["field"] == "runner"
