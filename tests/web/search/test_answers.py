"""A question gets the right answer from the page that owns it, or is told why it gets none."""

import random
import re
from pathlib import Path

import pytest

from explorer.core import budgets
from explorer.notation.writing.prose import shown
from explorer.web import Limits, create_app
from explorer.web.inputs.query import Query
from explorer.web.pages.search import SearchPage
from explorer.web.search.lexicon import MODIFIERS, TOPICS
from tests.figures.readback import DrawnDiagram
from tests.markup import Document
from tests.web.search.asking import addresses, questions, search

VALUES = {
    "conjugate of 5 3 1": [3, 2, 2, 1, 1],
    "(5,3,1)'": [3, 2, 2, 1, 1],
    "conjugate of ∅": [],
    "conjugate of 4": [1, 1, 1, 1],
    "conjugate of beta: 8,5,2": [3, 3, 2, 2, 1, 1],
    "conjugate of (4,1,0|3,1,0)": [4, 3, 3, 1, 1],
    r"conjugate of \ydiagram{3,1}": [2, 1, 1],
    "the partition with Mullineux symbol 8 4 / 3 2, e = 3": [6, 4, 2],
    "core (1,1) quotient ((1),∅,(1),∅,∅)": [6, 4, 2],
    "how do I find the 3-core of 7 4 2": [3, 1],
    "Partition([7,4,2]).core(3)": [3, 1],
    "what is left when all rim 5-hooks are removed from 6,4,2?": [1, 1],
    "conjugate of the 3-core of (7,4,2)": [2, 1, 1],
    "size of the 3-core of (7,4,2)": 4,
    "2-core of (3,1,1,1)'": [],
    "is the conjugate of (4,1) 3-regular": False,
    "is (3,1) the 3-core of (7,4,2)?": True,
    "are (3,1) and (2,2) conjugate?": False,
    "is (3,2,1) self-conjugate": True,
    "is (4,1) 3-restricted": False,
    "2-regularisation of (1,1,1)": [3],
    "hook length of the box (1,2) in (5,3,1)": 5,
    "leg length of (5,3,1) at the cell (2,1)": 1,
    "how many hooks of (7,4,2) are divisible by 3": 3,
    "how many parts does 4,4,1 have": 3,
    "Mullineux image of 6,4,2, e = 5": [4, 3, 3, 1, 1],
    "m_5(6,4,2)'": [5, 3, 3, 1],
    "S^(3,1) ⊗ sgn mod 3": [2, 1, 1],
    "(3,1) tensor sign in characteristic 0": [2, 1, 1],
    "does (2,2) strictly dominate (2,2)": False,
    "are (4,1,1) and (3,3) comparable": False,
    "do (3) and (1) have the same 2-core": True,
    "are (3) and (1) in the same 2-block": False,
    "how many partitions of 10": 42,
    "partitions of ten into distinct parts": 10,
    "how many partitions of 10 are not 2-regular": 32,
    "how many partitions of 7 have 2-core (1)": 10,
    "how many partitions are in the 2-block of (5,2)": 10,
    "size of the block with 3-core (1) and weight 2": 9,
    "how many blocks does S_7 have mod 3": 3,
    "number of simple modules of S_7 in characteristic 2": 5,
    "how many conjugacy classes does S_6 have": 11,
    "standard tableaux of (3,2)": 5,
    "dimension of the irreducible representation (3,2) of S_5": 5,
    "dimension of the irreducible representation (3,2) of S_5 mod 3": 1,
    "dim D(6,3,1) p=2": 198,
    "dim W(2,1) mod 2": 8,
    "is S^(3,1,1) irreducible over C": True,
    "is S^(30,20,10,5) reducible mod 2": True,
    "how many composition factors does S^(6,3,1) have, e = 2": 6,
    "how many composition factors does S^(6,3,1) have for the Hecke algebra, e = 2": 4,
    "is D^(5) a composition factor of S^(3,1,1) mod 2": True,
    "multiplicity of (5) in (3,1,1) mod 2": 2,
    "d_{(3,1,1),(5)} p=2": 2,
    "how often does the trivial module occur in S^(3,1,1) mod 2": 2,
    "same block? (4,2) (3,3) p=3": False,
    "what is λ' for λ = (3,1)": [2, 1, 1],
    "2-regularisation of λ' where λ = (3)": [3],
    "(4,2)^M, p = 3": [2, 2, 1, 1],
    "[S(3,1,1):D(5)]_2": 2,
    "composition length of S^(3,1,1) mod 2": 3,
    "how many partitions of 6 with empty 3-core": 9,
    "gap> AssociatedPartition([3,1]); [ 2, 1, 1 ]": [2, 1, 1],
    "transpose of four two two one pls": [4, 3, 1, 1],
    "two core of five four one": [3, 2, 1],
    "wieght of 5 5 2 when e is 3": 4,
    "is the specht module 2 2 irreducable mod 2": True,
    "how many rim 3-hooks can be removed from (7,4,2)": 3,
    "how many removable 3-hooks has (7,4,2)": 1,
    "how long is the hook in row 2 column 1 of 5 4 2": 5,
    "how big is the conjugacy class 3 2 1 in s6": 120,
    "w_e(λ), λ=(7,4,2), e=3": 3,
    "number of 3-regular partitions in the block with core (1) and weight 3": 10,
    "Mullineux fixed points n=9 p=3": 0,
    "how many non-singular partitions of 10, e = 2": 10,
    "is (4,1) 2-regular and not 2-restricted": True,
    "degree of the Brauer character (4,1) mod 5": 3,
    "dimension of the modular representation (4,1) mod 5": 3,
    "is S^(4,1) simple for the Hecke algebra in characteristic 0": False,  # e = 5 is assumed
    "is W(4,1) simple in characteristic 0": False,
    "NrPartitions(30)": 5604,
    "StandardTableaux([3,2]).cardinality()": 5,
    "ECore(3,[7,4,2])": [3, 1],
    "h_{1,2}(5,3,1)": 5,
    "is 5,5,5,1 3 regular": False,
    "[W(6,3):L(3,3,3)] p=3": 0,
    "[W(6,3):L(3,3,3)] p=3, by highest weight": 2,
    r"\chi^{(4,2)}_{(3,3)}": 0,
    "character of (4,2) on a 3-cycle": 0,
    "character of (4,1) at the identity": 4,
    "on the class (2,2,1), the character of (3,1,1)": -2,
    "χ^(4,1)((1 3)(2 4 5))": -1,
    "Brauer character of D^(3,2) on (3,1,1) mod 2": -2,
}
SENTENCES = {
    "3-quotient of (7,4,2)": "is ((3), ∅, ∅)",
    "hook lengths of 4 2 1": "6, 4, 2, 1; 3, 1; 1",
    "3-runner matrix of (6,4,2), e = 5": "(0, 0, 1, 0, 0) and (0, 0, 0, 0, 1)",
    "Mullineux symbol of (6,4,2) for e = 3": "8, 4 boxes, in 3, 2 rows",
    "Mullineux image of (2,2,2) mod 3": "has no Mullineux image for e = 3",
    "(4,1,1) vs (3,3)": "Neither",
    "S^(3,1,1) mod 2": "D^(3,2) + 2D⁽⁵⁾",
    "dim D^(2,2) mod 2": "labels no simple module",
    "which Specht modules contain D^(4,1) mod 2": "They are (4,1), (2,1³).",
    "restrict D^(4,2) to S_5 mod 3": "D^(3,2) + 2D^(4,1)",
    "beta numbers of (5,3,1)": "are 7, 4, 1.",
    "list the 2-regular partitions of 5": "They are (5), (4,1), (3,2).",
    "blocks of S_6 mod 2": "∅ with weight 3, (3,2,1) with weight 0",
    "dimensions of the simple modules of S_5 mod 2": "1 for D⁽⁵⁾, 4 for D^(4,1), 4 for D^(3,2)",
    "d_{(3,1),(4)}(v), e=2": "The graded number is v.",
    "Hecke algebra n=6 e=3": "The Hecke algebra of S₆ with e = 3",
    "beta numbers of (5,3,1) with four beads": "are 8, 5, 2, 0.",
    "3-quotient of (7,4,2) with 4 beads": "is (∅, (3), ∅)",
    "how many self-Mullineux partitions of 6 mod 3": "its own Mullineux image, for e = 3",
    "decomposition matrix of S_6 mod 3": "Not drawn: 2 blocks of weight 0",
    "S_9 mod 3": "30 Specht modules",
    "standard tableaux of (3,2)": "does not list them",
    "core and weight of (7,4,2), e = 3": "3-weight of (7,4,2) is 3",
    "dimensions of S^(3,2) and D^(3,2) mod 2": "D^(3,2) has dimension 4",
}


def value_of(found):
    """With its type, since True == 1."""
    value = found["answer"]["value"]
    return type(value), value


@pytest.mark.parametrize("text", VALUES)
def test_a_question_gets_its_value(client, text):
    found = search(client, text)
    assert value_of(found) == (type(VALUES[text]), VALUES[text])
    assert found["unused"] == []
    assert found["results"][0]["address"] == found["answer"]["address"]
    assert client.get(found["answer"]["address"]).status_code == 200


@pytest.mark.parametrize("text", SENTENCES)
def test_an_answer_is_a_sentence(client, text):
    assert SENTENCES[text] in search(client, text)["answer"]["text"]


@pytest.mark.parametrize("seed", range(4))
def test_generated_questions_agree_with_sage_gap_and_the_definitions(client, seed):
    for text, value in questions(seed, 120):
        found = search(client, text)
        assert found["answer"], (text, found["note"])
        assert (value_of(found), found["unused"]) == ((type(value), value), []), text


@pytest.mark.parametrize("seed", range(2))
def test_a_stray_token_is_always_reported(client, seed):
    """An unknown word leaves the answer as it was. Mathematics that is not used withholds it."""
    rng = random.Random(seed)
    for text, value in questions(10 + seed, 150):
        gaps = [
            0,
            len(text),
            *(gap.start() for gap in re.finditer(r" (?=of |in |the |for )", text)),
        ]
        at, stray = rng.choice(gaps), rng.choice(["banana", "Жук", "%", "⊕", "socle", "odd"])
        asked = f"{text[:at]} {stray} {text[at:]}"
        found = search(client, asked)
        assert stray in found["unused"], asked
        assert stray in found["note"], asked
        if stray not in ("banana", "Жук"):
            assert found["answer"] is None, asked
        elif found["answer"]:
            assert found["answer"]["value"] == value, asked


@pytest.mark.parametrize("seed", range(2))
def test_each_number_counts_or_is_reported(client, seed):
    """If one number is changed and nothing is said, the question must be read as another."""
    rng = random.Random(seed)
    for text, _ in questions(20 + seed, 150):
        text += rng.choice(["", "", " 17", " d=7", " mod 11", " (9,8)", " in S_19", " weight 6"])
        at = rng.choice(list(re.finditer("[0-9]+", text)))
        other = f"{text[: at.start()]}{int(at[0]) + 12}{text[at.end() :]}"
        first, second = search(client, text), search(client, other)
        assert (first["answer"], first["note"]) != (second["answer"], second["note"]) or (
            first["note"] and not first["answer"]
        ), other


@pytest.mark.parametrize(
    ("text", "unused"),
    [
        ("dimension of the radical of S^(3,1) mod 2", ["radical"]),
        ("Gram determinant of S^(3,2)", ["Gram", "determinant"]),
        ("frobnicate S^(3,2) mod 2", ["frobnicate"]),
        ("largest hook of (4,2)", ["largest"]),
        ("partitions of 10 into 3 parts", ["3", "parts"]),
        ("how many self-conjugate partitions of 10", ["self-conjugate"]),
        ("3-core and 2-core of (7,4,2)", ["2"]),
        ("dim S^(3,2) in S_6", ["S_6"]),
        ("p(10) in S_31", ["S_31"]),
        ("(4,2) and (3,3) for the Hecke algebra", ["Hecke algebra"]),
        ("how many simple Specht modules has S_7 mod 2", ["simple"]),
        ("dimensions of the Specht modules of S_5 mod 2", ["dimensions"]),
        ("how many partitions of 7 do not have 2-core (1)", ["not"]),
        ("how many 2-regular 2-singular partitions of 7", ["singular"]),
        ("dim P^(3,2) mod 2", ["P^(3,2)"]),
    ],
)
def test_another_question_gets_no_look_alike_answer(client, text, unused):
    found = search(client, text)
    assert found["answer"] is None
    assert set(unused) <= set(found["unused"])
    assert found["note"] in Document(client.get("/search", query_string={"q": text})).text


@pytest.mark.parametrize(
    ("text", "subject"),
    [
        ("S^(2,2) ⊗ S^(3,1)", "Tensor products"),
        ("(3,2) x (2,1)", "Tensor products"),
        ("decompose (2,1) times (2,1)", "Tensor products"),
        ("S^(3,1) ⊗ S^(2,2) ⊗ sgn", "Tensor products"),
        ("tensor product", "Tensor products"),
        ("Littlewood-Richardson coefficient of (2,1), (2,1) and (3,2,1)", "Littlewood–Richardson"),
        ("c^{(3,2,1)}_{(2,1),(2,1)}", "Littlewood–Richardson"),
        ("3-core of ((2,1),(1))", "Multipartitions"),
        ("how many bipartitions of 5", "Multipartitions"),
        ("decomposition matrix of A_7 mod 3", "Alternating groups"),
        ("2.S_7 mod 3", "Double covers"),
        ("spin character (4,1) on a 3-cycle", "spin characters"),
        ("dim Y^(3,2) mod 2", "Young modules"),
        ("semistandard tableaux of (3,2)", "semistandard"),
        ("Ext^1(D^(4,1), D^(5)) mod 5", "extensions"),
    ],
)
def test_what_is_not_offered_is_said_plainly(client, text, subject):
    found = search(client, text)
    assert subject in found["note"]
    assert found["note"].endswith("are not offered here.")
    assert found["answer"] is None
    assert found["unused"]
    assert not [each for each in found["results"] if "?" in each["address"]]


@pytest.mark.parametrize(
    ("text", "unused"),
    [
        ("conjugate of (3,1), d = 2", "d = 2"),
        ("standard tableaux of (3,2) mod 2", "mod 2"),
        ("graded [S^(3,1):D^(4)] mod 2", "graded"),
    ],
)
def test_an_answer_says_what_it_had_no_use_for(client, text, unused):
    found = search(client, text)
    assert found["answer"]
    assert found["unused"] == [unused]
    page = Document(client.get("/search", query_string={"q": text})).text
    assert page.index(f"does not use “{unused}”") < page.index("Read as")


def test_a_skew_shape_can_only_be_drawn(client):
    found = search(client, "standard tableaux of (5,3,1)/(2,1)")
    assert found["answer"] is None
    assert [each["address"] for each in found["results"]] == ["/draw?p=5,3,1&inner=2,1"]


def test_a_missing_e_is_assumed_aloud_and_can_be_chosen(client):
    found = search(client, "core of (7,4,2)")
    assert "e = 5 is assumed" in found["note"]
    assert "e = 5 is assumed" in found["answer"]["text"]
    links = Document(client.get("/search?q=core+of+7,4,2")).links
    (three,) = [link for link in links if link.startswith("/search?") and link.endswith("e=3")]
    assert client.get(three.replace("?", ".json?")).json["answer"]["value"] == [3, 1]
    assert search(client, "2-core of (7,4,2)", e=3)["answer"]["value"] == [1]
    assert search(client, "conjugate of (7,4,2)")["note"] is None


def test_the_header_passes_on_the_readers_e(client):
    fields = Document(client.get("/steps/xu?e=3")).all("input")
    assert {"type": "hidden", "name": "e", "value": "3"} in fields


@pytest.mark.parametrize(
    ("text", "first", "second"),
    [
        (
            "[W(6,3):L(3,3,3)] p=3",
            "/two?p=6,3&q=3,3,3&e=3&algebra=schur&char=3",
            "/two?p=2,2,2,1,1,1&q=3,3,3&e=3&algebra=schur&char=3",
        ),
        (
            "[Δ(4,1):L(3,2)] p=2",
            "/two?p=4,1&q=3,2&e=2&algebra=schur&char=2",
            "/two?p=2,1,1,1&q=2,2,1&e=2&algebra=schur&char=2",
        ),
        (
            "Weyl module (4,1) p=2",
            "/module?p=4,1&e=2&algebra=schur&char=2",
            "/module?p=2,1,1,1&e=2&algebra=schur&char=2",
        ),
        (
            "S^(6,3,1), e = 2",
            "/module?p=6,3,1&e=2&algebra=symmetric",
            "/module?p=6,3,1&e=2&algebra=hecke",
        ),
        (
            "character of (5,1) at (1 2 3)",
            "/steps/murnaghan-nakayama?p=5,1&class=3,2,1",
            "/steps/murnaghan-nakayama?p=5,1&class=3,1,1,1",
        ),
    ],
)
def test_the_other_reading_is_one_click_away(client, text, first, second):
    assert addresses(client, text)[:2] == [first, second]
    assert second in Document(client.get("/search", query_string={"q": text})).links


def test_the_readers_algebra_is_kept_unless_the_question_names_one(client):
    count = "number of composition factors of S^(6,3,1)"
    assert search(client, f"{count}, e = 2", algebra="hecke")["answer"]["value"] == 4
    assert search(client, f"{count} mod 2", algebra="hecke")["answer"]["value"] == 6
    found = search(client, f"{count}, e = 4", algebra="schur")["answer"]
    assert found["address"] == "/module?p=6,3,1&e=4"


def test_a_matrix_keeps_its_grading_and_says_what_it_lacks(client):
    assert "graded=show" in addresses(client, "graded decomposition matrix S_7 mod 2")[0]
    found = search(client, "Schur algebra S(2,5) mod 2")
    assert found["answer"]["address"] == "/matrix?n=5&e=2&algebra=schur&char=2"
    assert "Only S(5, 5) is shown" in found["note"]
    assert found["answer"]["status"] == "computed"  # as some columns in its picture are


@pytest.mark.parametrize(
    ("text", "status"),
    [("[S^(3,1,1):D^(5)] p=2", "proved"), ("[S^(5,4,2,1):D^(7,5)] p=2", "computed")],
)
def test_the_status_and_the_value_are_those_of_the_working(client, text, status):
    found = search(client, text)["answer"]
    entry = client.get(found["address"].replace("?", ".json?")).json["entry"]
    assert (found["value"], found["status"]) == (entry["low"], entry["status"])
    assert found["status"] == status
    page = Document(client.get("/search", query_string={"q": text}))
    assert ("unrefereed" in page.text) == (status == "computed")


def test_a_dimension_that_is_only_computed_says_so(client):
    found = search(client, "dim L(2,1,1) p=2")["answer"]
    own = client.get(found["address"].replace("?", ".json?")).json["simple"]["dimension"]
    assert (found["value"], found["status"]) == (own["low"], own["status"]) == (24, "computed")


@pytest.mark.parametrize(
    "asked", ["conjugate of", "3-core of", "2-regularisation of", "sgn ⊗ mod 3", "e=3 Mullineux"]
)
def test_the_picture_and_the_sentence_have_the_value(app, asked):
    with app.test_request_context():
        (found,) = SearchPage(Query({"q": f"{asked} (7,4,4,1)"}, Limits())).answers
    assert shown(found.found.value) in found.found.text
    assert DrawnDiagram(found.found.figures[-1]).partition == found.found.value


def test_the_page_opens_with_the_reading_the_value_a_picture_and_the_working(client):
    response = client.get("/search?q=3-core+of+7+4+2")
    order = [
        "Read as",
        "(3,1)",
        "/steps/core?p=7,4,2&amp;e=3",
        "Status: proved",
        "<svg",
        "search-results",
    ]
    places = [response.text.index(each, response.text.index("search-answer")) for each in order]
    assert places == sorted(places)


def test_a_costly_answer_follows_the_list():
    # With no room for heavy requests, a search that became one would get 503.
    busy = create_app(Limits(heavy_requests=0)).test_client()
    found = search(busy, "dim D(8,5,3,1) p=2")
    assert found["answer"] is None
    assert "longer" in found["note"]
    assert found["results"][0]["address"] == "/module?p=8,5,3,1&e=2&algebra=symmetric"
    client = create_app().test_client()
    own = client.get("/module.json?p=8,5,3,1&e=2&algebra=symmetric").json["simple"]["dimension"]
    assert client.get(found["pending"]).json["answer"]["value"] == own["low"] == own["high"]


def test_an_answer_past_the_work_limit_does_not_lose_the_list():
    client = create_app(Limits(work=budgets.SEARCH_WORK)).test_client()
    found = search(client, "how many self-Mullineux partitions of 40, e = 3", work="full")
    assert found["answer"] is None
    assert "work limit" in found["note"]
    assert found["results"]


def test_what_was_typed_stays_text(client):
    response = client.get("/search", query_string={"q": "core of (3,1) <b>**x** [a](/b) ⟪"})
    assert "“<”" in Document(response).text
    assert "<b>**" not in response.text


@pytest.mark.parametrize(
    ("manual", "start", "end"),
    [("README.md", "| Question", "With Python"), ("docs/addresses.md", "| Ask about", "An answer")],
)
def test_the_manuals_examples_are_answered(client, manual, start, end):
    text = (Path(__file__).parents[3] / manual).read_text("utf-8")
    examples = re.findall("`([^`]+)`", text[text.index(start) : text.index(end, text.index(start))])
    assert len(examples) > 5
    for example in examples:
        found = search(client, example)
        assert (bool(found["answer"]), found["unused"]) == (True, []), example


def test_no_mixture_of_known_words_breaks_the_page(client):
    rng = random.Random(0)
    topics = [phrases.split(",")[0] for phrases in (*TOPICS.values(), *MODIFIERS.values())]
    objects = ["∅", "(3,1)", "2,2", "4", "S^(3,1)", "D^(2,2)", "L(4)", "S_0", "H_4", "(2,5,3)"]
    moduli = ["mod 2", "mod 4", "e=3 p=2", "e=4 p=2", "p=0", "e=1", "weight 2", "GL_2", ""]
    answered = 0
    for _ in range(400):
        words = [*rng.sample(topics, rng.randint(0, 2)), *rng.sample(objects, rng.randint(1, 2))]
        text = " of ".join(words) + f" {rng.choice(moduli)}"
        assert client.get("/search", query_string={"q": text}).status_code == 200, text
        if found := search(client, text)["answer"]:
            assert client.get(found["address"]).status_code == 200, text
            answered += 1
    assert answered > 40
