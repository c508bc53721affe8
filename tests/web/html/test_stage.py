"""What the server puts on the stage: focus, the lines, the legend, previews and decks."""

import re
from html import unescape

import pytest

from explorer.figures.legend import Key, unused_keys
from explorer.figures.scene import Circle, Path, Scene, arrow
from tests.markup import Document

RUN = "/steps/abacus-mullineux?p=6,4,2&e=5"
DECK = "/deck?v=1&a1=%2Fsteps%2Fcore%3Ffocus%3Dabacus&a2=%2Fsteps%2Fxu"


def figures(response):
    return re.findall(r'<figure id="figure-([^"]+)"', response.text)


@pytest.mark.parametrize("view", ["page", "present", "embed"])
def test_focus_shows_one_figure_and_lasts_through_the_steps(client, view):
    assert figures(client.get(f"{RUN}&view={view}")) == ["young", "abacus", "t", "result"]
    response = client.get(f"{RUN}&view={view}&focus=t")
    assert figures(response) == ["t"]
    following = re.search(r'id="next"[^>]* href="([^"]+)"', response.text)[1]
    assert figures(client.get(unescape(following))) == ["t"]


def test_focus_takes_any_name_that_fig_does(client):
    response = client.get("/block?view=present&focus=hasse")
    assert figures(response) == ["hasse"]
    assert "The Hasse diagram of 20 partitions" in Document(response).text
    assert "A blank is 0" not in response.text


def test_an_unknown_focus_is_refused_with_a_way_out(client):
    response = client.get(f"{RUN}&focus=<b>")
    assert response.status_code == 400
    assert "focus must be one of: all, young, abacus, t, result." in response.text
    assert "<b>" not in response.text
    fix = re.search(r'href="([^"]+)">Show all the figures', response.text)[1]
    assert len(figures(client.get(unescape(fix)))) == 4


def test_a_decks_example_has_its_own_focus_which_the_lecturer_can_override(client):
    assert figures(client.get(f"{DECK}&at=1")) == ["abacus"]
    assert len(figures(client.get(f"{DECK}&at=1&focus=all"))) == 3
    last = client.get(f"{DECK}&at=1&step=last&focus=quotient")
    assert figures(last) == ["quotient"]
    onward = re.search(r'data-next="([^"]+)"', last.text)[1]
    assert len(figures(client.get(unescape(onward)))) == 4


@pytest.mark.parametrize("address", ["/steps/xu?view=present", f"{DECK}&at=2"])
def test_the_projector_lights_the_lines_of_this_step(client, address):
    def lit(response):
        return re.findall(r'<li aria-current="step">(.*)</li>', response.text)

    assert 'id="lines"' not in client.get(f"{address}&step=1").text
    projected = [lit(client.get(f"{address}&step={step}&lines=show")) for step in (1, 2)]
    assert projected == [lit(client.get(f"/steps/xu?step={step}")) for step in (1, 2)]
    assert projected[0] != projected[1]


def test_a_key_is_used_only_if_its_very_mark_is_drawn():
    keys = [
        Key("circle", "active-bead", ""),
        Key("square", "active-bead", ""),
        Key("arrow", "hook-line", ""),
        Key("line", "good-line", ""),
    ]
    shapes = [Circle((0, 0), 9, "active-bead"), *arrow((0, 0), (50, 0), "hook", bend=9)]
    scene = Scene(99, 99, [*shapes, Path([], "good-line")])
    assert unused_keys(keys, [scene]) == {keys[1], keys[3]}


def test_the_legend_recedes_step_by_step(client):
    def receded(step):
        text = client.get(f"/steps/mullineux-symbol?view=present&step={step}").text
        return re.findall(r'<li class="unused">.*?(peeled off|rim added)', text)

    assert [receded(1), receded("last")] == [["rim added"], ["peeled off"]]


def test_each_download_shows_the_figure_that_it_gives(client):
    text = client.get("/export", query_string={"link": f"{RUN}&step=1"}).text
    checked = 0
    for item in re.findall(r"<li.*?</li>", text.partition('class="files')[2], re.DOTALL):
        address = unescape(re.search(r'href="([^"]+\.svg[^"]+)"', item)[1])
        if "fig=" in address:
            (description,) = re.findall(r'<svg aria-label="([^"]+)"', item)
            assert f"<title>{description}</title>" in client.get(address).text
            checked += 1
    assert checked == 4


def test_an_empty_deck_offers_three_lectures_that_play_to_the_end(client):
    text = client.get("/deck").text
    offered = re.findall(r'href="([^"]+)" aria-label="Play: ([^"]+)"', text)
    assert [name for _, name in offered] == ["The abacus", "The Mullineux map", "Turek’s theorem"]
    for (address, _), count in zip(offered, (6, 5, 5), strict=True):
        for at in range(1, count + 1):
            response = client.get(f"{unescape(address)}&at={at}&step=last")
            assert response.status_code == 200
            assert f"{at} of {count}" in Document(response).text
            assert figures(response)
    assert "Play: " not in client.get(DECK).text


def test_a_new_input_keeps_the_focus_only_where_the_figure_is_sure_to_stay(client):
    def kept(address):
        form = client.get(address).text.partition('id="inputs"')[2].partition("</form>")[0]
        return 'name="focus"' in form

    assert kept(f"{RUN}&focus=t")
    assert not kept("/column?focus=hasse")
    assert figures(client.get("/compare?focus=xu")) == ["xu"]
