from tests.markup import Document

RUN = "/steps/abacus-mullineux"


def test_json_of_figure_16(client):
    run = client.get(f"{RUN}.json").json
    assert run["added"] == [4, 1, 0, -3]
    assert (run["mullineux_transpose"], run["mullineux"]) == ([5, 3, 3, 1], [4, 3, 3, 1, 1])
    assert [step["partition"] for step in run["steps"]] == [[6, 4, 2], [4, 3], [3, 1], [1], [], []]
    assert "msₑ(S) = −1 + 1·5 = 4" in run["steps"][0]["caption"]


def test_json_of_figure_1(client):
    run = client.get(f"{RUN}.json?p=3,1,1").json
    assert (run["added"], run["mullineux_transpose"]) == ([1, -1, -2, -3], [2, 1, 1, 1])


def test_a_shift_moves_the_beads_but_not_the_answer(client):
    run = client.get(f"{RUN}.json?bead_count=10").json
    assert (run["added"], run["mullineux"]) == ([14, 11, 10, 7], [4, 3, 3, 1, 1])


def test_last_step(client):
    assert "Step 5 of 5" in Document(client.get(f"{RUN}?step=last")).text


def test_a_core_is_noted_exactly_while_s_is_one(client):
    noted = ["Remark 3.12" in client.get(f"{RUN}?step={step}").text for step in range(6)]
    assert noted == [False, False, True, True, False, False]


def test_a_partition_that_is_not_regular_is_offered_its_regularisation(client):
    response = client.get(f"{RUN}?p=2,2,2&e=3&step=2")
    page = Document(response)
    assert response.status_code == 400
    assert "The part 2 occurs 3 times" in page.text
    assert f"{RUN}?p=3,2,1&e=3" in page.links


def test_htmx_gets_a_fragment_that_caches_keep_apart(client):
    fragment, whole = client.get(RUN, headers={"HX-Request": "true"}), client.get(RUN)
    assert "<html" in whole.text
    assert "<html" not in fragment.text
    assert "HX-Request" in whole.vary
