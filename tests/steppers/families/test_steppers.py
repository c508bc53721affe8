import pytest

from tests.markup import Document

A1 = "/steps/a1.json?p=6,6,5,4,3,3,2,2&b=-3&a=1"
A2 = "/steps/a2.json?p=13,13,12,12,7,5&b=9&a=1"


@pytest.mark.parametrize("shift", ["", "&shift=8"])
@pytest.mark.parametrize(
    ("address", "expected"),
    [
        (A1, (14, [0, 1, 5], [2, 12, 13], [11, 11, 3, 3, 2, 1])),
        (A2, (11, [0, 1, 6, 10], [2], [13, 13, 10, 8, 3])),
    ],
)
def test_figures_25_and_28(client, address, expected, shift):
    run = client.get(address + shift).json
    assert (run["swaps"], run["up_moves"], run["down_moves"], run["result"]) == expected
    assert len(run["steps"]) == run["swaps"] + 2
    assert run["steps"][-1]["caption"].endswith("matrix is the same.")


def test_without_a_hook_the_eligible_ones_are_offered(client):
    page = Document(client.get("/steps/a1?p=6,6,5,4,3,3,2,2"))
    assert "/steps/a1?p=6,6,5,4,3,3,2,2&e=5&d=3&a=1&b=-3&step=0" in page.links
    eligible = client.get("/steps/a1.json?p=6,6,5,4,3,3,2,2").json["eligible"]
    assert eligible == [{"b": 4, "a": 1}, {"b": -3, "a": 1}]


def test_a_hook_that_need_not_keep_the_matrix_runs_with_a_note(client):
    assert "runner matrix may change" in client.get("/steps/a1?b=5&a=1").text
    assert "runner matrix may change" not in client.get("/steps/a2?b=5&a=1").text


@pytest.mark.parametrize(
    ("address", "field", "cause"),
    [
        ("a2.json?p=1,1&e=2&d=2&b=0&a=1", "b", "never end"),
        ("a1.json?b=4&a=1", "b", "not a bead"),
        ("a1.json?b=5&a=2", "a", "is a bead"),
        ("a1.json?b=5", "a", "both"),
        ("to-min.json?p=1,1&e=2&d=2", "p", "no 0"),
    ],
)
def test_refusals(client, address, field, cause):
    response = client.get(f"/steps/{address}")
    assert (response.status_code, response.json["field"]) == (400, field)
    assert cause in response.json["error"]


def test_greedy_follows_example_2_8(client):
    run = client.get("/steps/greedy.json?core=1,1&R=0,0,1,0,0;0,0,0,0,1").json
    assert [step["position"] for step in run["steps"][1:]] == list(range(-3, 6))
    assert [step["position"] for step in run["steps"][1:] if step["taken"]] == [-1, 2, 5]
    assert run["result"] == [6, 4, 2]


@pytest.mark.parametrize(("name", "result"), [("to-max", [6, 4, 2]), ("to-min", [5, 3, 3, 1])])
def test_each_application_links_to_a_run_with_the_same_result(client, name, result):
    steps = client.get(f"/steps/{name}.json?p=15,9,4,2&e=5&d=3").json["steps"]
    assert len(steps) > 1
    for k, step in enumerate(steps[1:], 1):
        page = Document(client.get(f"/steps/{name}?p=15,9,4,2&step={k}"))
        (link,) = [link for link in page.links if "&b=" in link]
        assert client.get(link.replace("?", ".json?")).json["result"] == step["partition"]
    assert client.get(f"/steps/{name}.json?p=5,4,3").json["result"] == result


def test_the_l_restricted_caveat(client):
    steps = client.get("/steps/to-min.json?p=4&e=4&d=2").json["steps"]
    assert "not 4-restricted" in steps[0]["caption"]
    assert (steps[1]["algorithm"], steps[1]["partition"]) == ("a1", [])


def test_the_combined_matrix_stays_fixed_just_for_a_balanced_partition(client):
    steps = client.get("/steps/abacus-mullineux.json?combined=show").json["steps"]
    assert all(step["combined"] for step in steps)
    assert {str(step["combined_runner_matrix"]) for step in steps} == {
        "[[0, 0, 1, 0, 0], [0, 0, 0, 0, 1]]"
    }
    broken = "/steps/abacus-mullineux?combined=show&p=6,6,2,1,1"
    assert client.get(broken.replace("?", ".json?")).json["steps"][0]["broken_conditions"] == ["ii"]
    assert "has arm 5 ≢ 0 (mod 3)" in Document(client.get(broken)).text
