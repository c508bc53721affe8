"""Pages say enough for a newcomer: whose result it is, what was asked, and what does work."""

import pytest

from explorer.steppers import STEPPERS
from explorer.web.pages._bibliography import REFERENCES, credited_in
from tests.markup import Document


def test_cite_gives_the_algorithms_own_sources(client):
    (name,) = (name for name, each in STEPPERS.items() if "Kleshchev" in each.source)
    text = Document(client.get(f"/export?tab=cite&link=/steps/{name}")).text
    assert "J. London Math. Soc. (2) 54 (1996), 25–38" in text
    assert text.index("@article{Kleshchev1996,") < text.index("@article{Brundan1998,")
    assert "@misc{Turek2025Mullineux," in text
    assert "Xu1997" not in text


def test_every_reference_is_credited_and_can_be_shown(client):
    shown = set()
    for name, stepper in STEPPERS.items():
        if new := {each.key for each in credited_in(stepper.source)} - shown:
            text = Document(client.get(f"/export?tab=cite&link=/steps/{name}")).text
            assert all(f"{{{key}," in text for key in new)
            shown |= new
    assert shown == set(REFERENCES)


@pytest.mark.parametrize(
    "inputs",
    [
        *(f"runner={runner}" for runner in range(5)),
        "p=5&e=2&runner=1",
        "p=9&e=3&shift=-4",
        "p=9&e=3&bead_count=4&runner=2",
        "p=300&e=100&runner=50",
    ],
)
def test_a_failing_swap_links_to_one_that_works(client, inputs):
    asked = client.get(f"/runner-moves.json?{inputs}").json
    assert not asked["covers_block"]
    links = Document(client.get(f"/runner-moves?{inputs}")).links
    here = "p=" + ",".join(map(str, asked["partition"])) + "&"
    (link,) = {
        each
        for each in links
        if each.startswith("/runner-moves?") and here not in each and "change=" not in each
        if client.get(each.replace("?", ".json?")).json["partition"] != asked["result"]
    }
    found = client.get(link.replace("?", ".json?")).json
    assert abs(sum(found["result"]) - sum(found["partition"])) >= found["weight"] == 1
    assert found["result_e"] == asked["result_e"]
    assert "an example where" not in Document(client.get(link)).text


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("/runner-moves?view=present", "keeps the decomposition matrix if Scopes’s condition"),
        ("/runner-moves?p=5&e=2&runner=1", "the size changes by 1 and the weight is 2"),
        ("/search?q=border+strip", "Also called “border strip”."),
        ("/search?q=boarder+strips", "Also called “border strip”."),
        (
            "/census?n=9&e=5&d=3&where=balanced,-self_mullineux&w=1",
            "if it is 3-balanced, is not its own Mullineux image and has 5-weight 1.",
        ),
        ("/census?n=6&e=3&core=", "kept if it has 3-core ∅."),
        ("/paper", "The main theorem: arms"),
    ],
)
def test_the_page_says(client, address, said):
    assert said in Document(client.get(address)).text


def test_a_term_found_by_its_title_needs_no_other_name(client):
    assert "Also called" not in Document(client.get("/search?q=rim+hook")).text
