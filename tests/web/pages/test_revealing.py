"""Practice, `reveal=end` and the ready-made lectures keep an answer until they reach it."""

import re
from html import unescape

import pytest

from explorer.steppers import STEPPERS
from tests.markup import Document, text_of

# On (9,7,4,2) with e = 3: the core, weight and quotient; and the Mullineux image.
SECRETS = {
    "core": [
        "(2,1²)",
        "p=2,1,1",
        "(3²)",
        "weight is",
        "of 6",
        "step=6",
        '/steps/quotient?p=9,7,4,2&e=3"',
    ],
    "xu": ["(5,4²,3,2²,1²)", "5,4,4,3,2,2,1,1"],
    "abacus-mullineux": ["(5,4²,3,2²,1²)", "5,4,4,3,2,2,1,1"],
}


def has_answer(response):
    assert response.status_code == 200
    return any(p.get("class") == "answer" for p in Document(response).all("p"))


def last_step(response):
    return int(Document(response).by_id("controls")["data-last"])


@pytest.mark.parametrize("view", ["page", "present", "embed"])
@pytest.mark.parametrize("name", SECRETS)
def test_practice_has_no_form_of_the_answer_before_the_end(client, name, view):
    def source(address):
        html = re.sub("<sup>2</sup>", "²", unescape(client.get(address).text))
        return html + text_of(html)

    run = f"/steps/{name}?p=9,7,4,2&e=3&view={view}"
    last = last_step(client.get(run))
    told = source(run) + source(f"{run}&step=last")
    if view == "page":
        assert [secret for secret in SECRETS[name] if secret not in told] == []
    for step in range(last):
        address = f"{run}&practice=on&step={step}"
        # From the step before it, a move does lead to the last step.
        secrets = set(SECRETS[name]) - ({"step=6"} if step == last - 1 else set())
        assert [secret for secret in secrets if secret in source(address)] == [], step
        assert not has_answer(client.get(address))
    assert has_answer(client.get(f"{run}&practice=on&step=last"))


@pytest.mark.parametrize("asked", ["practice=on", "reveal=end"])
def test_the_quotient_is_drawn_only_at_the_end(client, asked):
    def figure(step):
        return client.get(f"/steps/core.svg?p=9,7,4,2&e=3&fig=quotient&{asked}&step={step}").text

    assert ["runner 2" in figure(step) for step in range(7)] == [False] * 6 + [True]


@pytest.mark.parametrize("name", STEPPERS)
def test_any_run_can_keep_its_answer_for_the_last_step(client, name):
    hook = "&p=6,6,5,4,3,3,2,2&b=-3&a=1" if name in ("a1", "a2") else ""
    run = f"/steps/{name}?p={'5,3,3,1' if name == 'to-max' else '6,4,2'}{hook}"
    last = last_step(client.get(run))
    assert has_answer(client.get(run))
    shown = [has_answer(client.get(f"{run}&reveal=end&step={k}")) for k in (0, last - 1, last)]
    assert shown == [False, False, True]


def test_reveal_is_in_the_menu_and_outlasts_a_new_partition_or_algorithm(client):
    response = client.get("/steps/xu?reveal=end")
    assert Document(response).by_id("option-reveal")["name"] == "reveal"
    form = response.text.partition('<form id="inputs"')[2].partition("</form>")[0]
    assert 'name="reveal" value="end"' in form
    assert "/steps/fayers?p=6,4,2&e=5&reveal=end" in Document(response).links


def test_a_lecturer_can_show_one_answer_early(client):
    def follow(response, name):
        return client.get(Document(response).by_id(name)["href"])

    waiting = client.get("/deck?a1=/partition%3Freveal%3Dend&a2=/steps/xu%3Freveal%3Dend&at=1")
    shown = follow(waiting, "toggle-answer")
    pages = [waiting, shown, follow(shown, "toggle-answer"), follow(shown, "next")]
    assert list(map(has_answer, pages)) == [False, True, False, False]
    assert "Mullineux map sends" not in waiting.text


def test_a_file_made_while_practising_keeps_the_answer_for_the_end(client):
    plain, practised = (client.get(f"/steps/core.html?practice={v}").text for v in ("off", "on"))
    assert ["will come at the end" in file for file in (plain, practised)] == [False, True]


def test_slides_have_the_briefs_and_handouts_the_captions(client):
    slides, handout = (client.get(f"/steps/core{end}?view=all").text for end in (".tex", ""))
    assert ["Any order of moves" in text for text in (slides, handout)] == [False, True]
    assert "That leaves" in slides


def lecture_links(client, action):
    anchors = Document(client.get("/deck")).all("a")
    return [a["href"] for a in anchors if a.get("aria-label", "").startswith(action)]


@pytest.mark.parametrize("edited", [False, True])
@pytest.mark.parametrize("lecture", range(3))
def test_a_lecture_shows_a_result_only_when_it_reaches_it(client, lecture, edited):
    link = lecture_links(client, "Play")[lecture]
    if edited:
        editor = Document(client.get(lecture_links(client, "Edit")[lecture] + "&remove=2"))
        (link,) = [each for each in editor.links if each.endswith("at=1&step=0")]
    while link:
        response = client.get(link)
        controls = Document(response).by_id("controls")
        step, last = int(controls["data-step"]), int(controls["data-last"])
        onward = controls.get("data-next")
        is_lesson = "figure-first" in response.text  # which has no answer line at all
        is_reached = step == last and bool(last or not onward)
        assert has_answer(response) == (is_reached and not is_lesson), link
        link = Document(response).by_id("next")["href"] if step < last else onward


def test_the_first_slide_is_a_plain_diagram(client):
    slide = Document(client.get(lecture_links(client, "Play")[0]))
    assert len(slide.all("figure")) == 1
    assert not re.search(r"\(1, 2\)|arm|core|map sends", slide.text)


@pytest.mark.parametrize("tab", ["copy", "check"])
def test_the_export_panel_waits_for_the_last_step_too(client, tab):
    def panel(step):
        link = f"/steps/core?p=9,7,4,2&e=3&practice=on&step={step}"
        return client.get("/export", query_string={"link": link, "tab": tab}).text

    assert "<pre" not in panel(0)
    assert "<pre" in panel("last")


@pytest.mark.parametrize("name", ["core", "xu", "abacus-mullineux"])
def test_practice_has_no_button_that_runs_to_the_end(client, name):
    for button in ('id="play"', 'id="last"'):
        assert button in client.get(f"/steps/{name}").text
        assert button not in client.get(f"/steps/{name}?practice=on").text


@pytest.mark.parametrize(
    ("address", "examples"),
    [
        ("/steps/core?p=5,1&e=3&step=1", ["/steps/core?p=5,1&e=3&reveal=end"]),
        (
            "/learn?lesson=cores&p=5,1",
            ["/learn?p=5,1&e=5&lesson=cores", "/learn?exercise=2&lesson=cores"],
        ),
    ],
)
def test_a_run_joins_a_lecture_unanswered_and_a_lesson_with_its_exercise(client, address, examples):
    (add,) = [a["href"] for a in Document(client.get(address)).all("a") if "data-add-to-deck" in a]
    fields = Document(client.get(add)).all("input")
    held = {
        each["name"]: each["value"] for each in fields if each.get("name") in ("a1", "a2", "a3")
    }
    assert list(held.values()) == examples
