import pytest

from explorer.steppers.mullineux import STEPPERS
from tests.markup import Document


@pytest.mark.parametrize("name", [stepper.name for stepper in STEPPERS])
def test_each_gives_both_images_and_refuses_alike(client, name):
    run = client.get(f"/steps/{name}.json?p=6,2,1&e=3").json
    assert (run["mullineux"], run["mullineux_transpose"]) == ([5, 2, 2], [3, 3, 1, 1, 1])
    assert "(5,2²)" in run["steps"][-1]["caption"]
    assert "3-regular" in client.get(f"/steps/{name}.json?p=1,1,1&e=3").json["error"]


@pytest.mark.parametrize(
    ("name", "step", "said"),
    [
        ("xu.json?", 1, "has 7 boxes. As 5 does not divide 7"),
        ("xu.json?", 2, "leaves J = (4,3)"),
        ("mullineux-symbol.json?", 4, "3 becomes 7 − 3 + 1 = 5"),
        (
            "good-nodes.json?p=3,1&e=3",
            5,
            "is 2, 2, 1, 0. Negated modulo 3 it is 1, 1, 2, 0",
        ),
        ("brundan-kujawa.json?p=6,2,1&e=3", 2, "y = 3 is row 1"),
        ("fayers.json?p=6,2,1&e=3", 3, "next slope, (3 + 1)/3 = 4/3"),
        ("jacon.json?p=6,2,1&e=3", 1, "α = (6,2)"),
    ],
)
def test_captions_use_the_numbers_of_the_input(client, name, step, said):
    assert said in client.get(f"/steps/{name}").json["steps"][step]["caption"]


def test_jacons_recursive_calls_are_links(client):
    links = Document(client.get("/steps/jacon?p=6,2,1&e=3&step=3")).links
    assert {"/steps/jacon?p=2,1&e=3", "/steps/jacon?p=5,1&e=3"} <= set(links)


def test_switching_algorithm_keeps_the_input(client):
    links = Document(client.get("/steps/xu?p=7,3&e=4&d=2&step=1")).links
    assert {"/steps/fayers?p=7,3&e=4&d=2", "/steps/core?p=7,3&e=4&d=2"} <= set(links)


@pytest.mark.parametrize(("p", "ran"), [("", 7), ("6,4,2", 7), ("300,1", 3), ("5001", 0)])
def test_compare_runs_those_within_their_limit(client, p, ran):
    found = client.get(f"/compare.json?p={p}").json
    images = [entry["mullineux"] for entry in found["algorithms"] if entry["steps"]]
    assert images == [client.get(f"/partition.json?p={p}").json["mullineux"]] * ran
    assert Document(client.get(f"/compare?p={p}")).text.count("Not run") == 7 - ran


def test_compare_would_report_a_disagreement(client, monkeypatch):
    monkeypatch.setattr(STEPPERS[-1], "image", property(lambda run: run.partition))
    assert client.get("/compare.json").json["agree"] is False
    assert "disagree" in client.get("/compare").text
