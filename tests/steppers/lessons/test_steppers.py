import pytest

from tests.markup import Document


def test_the_beta_set_of_figure_5(client):
    run = client.get("/steps/beta-set.json").json
    assert run["result"] == {"shift": 0, "beads": [5, 2, -1], "full_below": -3}
    assert "{5, 2, −1, −4, −5, …}" in run["steps"][4]["caption"]


@pytest.mark.parametrize(("order", "between"), [("", "(3,2²)"), ("2", "(6,1)")])
def test_any_order_finds_the_same_core(client, order, between):
    run = client.get(f"/steps/core.json?order={order}").json
    assert (run["result"], run["weight"]) == ([1, 1], 2)
    assert run["quotient"] == [[1], [], [1], [], []]
    assert between in run["steps"][1]["caption"]


def test_an_impossible_order_is_refused(client):
    assert client.get("/steps/core.json?order=5,5").json["field"] == "order"


@pytest.mark.parametrize("name", ["beta-set", "core"])
def test_the_lessons_take_any_partition(client, name):
    assert client.get(f"/steps/{name}?p=1^7&step=last").status_code == 200


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("abacus-mullineux?", "Click the leading beads of S: 3 to find"),
        ("abacus-mullineux?guess=5,2", "2 is too close to the leading bead 5"),
        ("abacus-mullineux?guess=99", "There is no bead of S at 99"),
        ("abacus-mullineux?guess=-1,5,-6", "Right."),
        ("xu?step=1", "7 to find"),
        ("xu?step=1&guess=1,1", "is not on the rim"),
        ("xu?step=1&guess=2,2", "a run of 5 ends in row 2"),
        ("xu?step=1&guess=1,6,1,5,1,4,2,4,2,3,3,2,3,1", "Right."),
        ("core?", "Click a bead that can slide"),
        ("core?guess=-1", "Just above −1 on its runner is −6"),
    ],
)
def test_practice_is_checked_and_explained(client, address, said):
    assert said in Document(client.get(f"/steps/{address}&practice=on")).text


@pytest.mark.parametrize("address", ["abacus-mullineux?", "xu?step=1", "core?"])
def test_practice_hides_the_move(client, address):
    def active(link):
        elements = Document(client.get(link)).elements
        marks = [mark for _, mark in elements if mark.get("class", "").startswith("active-")]
        return len([mark for mark in marks if mark.get("d") != ""])

    keys_in_legend = {"abacus-mullineux?": 4, "xu?step=1": 2, "core?": 2}[address]
    assert active(f"/steps/{address}") > keys_in_legend
    assert active(f"/steps/{address}&practice=on") == keys_in_legend
