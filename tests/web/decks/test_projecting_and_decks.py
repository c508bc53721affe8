import re
from pathlib import Path
from urllib.parse import urldefrag

import pytest

import explorer
from explorer.web import Limits, create_app
from explorer.web.html.assets import resource_folder
from explorer.web.pages.glossary import TERMS
from explorer.web.pages.paper import SECTIONS
from tests.markup import Document
from tests.pages import DECK, ILLUSTRATED, OTHERS, in_format
from tests.snippets import snippets_on


@pytest.mark.parametrize("view", ["present", "embed"])
@pytest.mark.parametrize("address", ILLUSTRATED)
def test_every_illustrated_page_projects_and_embeds(client, address, view):
    page = Document(client.get(f"{address}&view={view}"))
    assert page.by_id("page")["class"] == f"view-{view}"
    assert page.all("figure")
    assert not page.all("header")


def test_a_hidden_caption_or_answer_is_not_sent(client):
    shown = "/steps/abacus-mullineux?view=present"
    assert "(4,32,12)" in Document(client.get(shown)).text
    assert "(4,32,12)" not in Document(client.get(shown + "&answer=hide")).text
    assert "starts as" not in Document(client.get(shown + "&caption=hide")).text


def test_a_handout_has_every_step_with_distinct_ids(client):
    page = Document(client.get("/steps/abacus-mullineux?view=all"))
    assert re.findall(r"Step (\d)\.", page.text) == list("012345")
    ids = [attributes["id"] for _, attributes in page.elements if "id" in attributes]
    assert len(ids) == len(set(ids))


def test_the_qr_panel_warns_just_on_loopback():
    app = create_app(Limits(), public_url="")
    assert "opens only on this computer" in app.test_client().get("/share?link=/partition").text
    app.config["NETWORK_URL"] = "http://192.0.2.7:8000"
    response = app.test_client().get("/share?link=/partition%3Fp%3D3%26view%3Dpresent")
    assert "opens only on this computer" not in response.text
    texts = snippets_on(response)
    assert texts["Link"] == "http://192.0.2.7:8000/partition?p=3"
    assert (
        'src="http://192.0.2.7:8000/partition?p=3&amp;view=embed"'
        in texts["HTML to embed it in a course page"]
    )


def test_a_deck_of_thirty_fits_an_ordinary_link(client):
    arguments = {}
    for n in range(1, 31):
        arguments |= {
            f"a{n}": f"/steps/xu?p={n + 9},6,4,2&e=5",
            f"t{n}": f"Example {n}: the rim again",
        }
    address = Document(client.get("/deck", query_string=arguments)).by_id("page")["data-address"]
    assert len(address) < 4_000
    assert "30 of 30" in Document(client.get(address + "&at=30")).text


@pytest.mark.parametrize(
    ("edit", "order"),
    [("up=2", "family core xu"), ("down=2", "core xu family"), ("remove=1", "family xu")],
)
def test_editing_a_deck(client, edit, order):
    address = Document(client.get(f"{DECK}&{edit}")).by_id("page")["data-address"]
    assert re.findall(r"&a\d=[^&]*%2F(\w+)", address) == order.split()
    assert edit not in address


@pytest.mark.parametrize(
    "bad", ["https://example.org/x", "javascript:alert(1)", "/deck", "/random", "//[", "/paper"]
)
def test_a_deck_holds_only_the_explorers_illustrated_pages(client, bad):
    assert client.get("/deck", query_string={"a1": bad}).status_code == 400


def test_a_pasted_link_loses_its_host_and_titles_stay_text(client):
    title = "<script>$x$</script> [a](/b)"
    arguments = {"title": title, "a1": "https://example.org/partition?p=3", "t1": title}
    for extra in ({}, {"at": 1}):
        page = Document(client.get("/deck", query_string=arguments | extra))
        assert title in page.text
        assert all("src" in script for script in page.all("script"))
        assert not [link for link in page.links if "example.org" in link]


def test_a_broken_example_can_be_skipped(client):
    page = Document(client.get("/deck?a1=/partition%3Fp%3Dx&a2=/partition&at=1"))
    assert "Example 1 cannot be shown" in page.text
    assert any(link.endswith("at=2") for link in page.links)


def test_every_term_that_is_used_is_defined():
    files = [
        *Path(explorer.__file__).parent.rglob("*.*"),
        *resource_folder("templates").rglob("*.html"),
    ]
    text = "".join(f.read_text("utf-8") for f in files if f.suffix in (".py", ".toml", ".html"))
    used = re.findall(r"""term\(.*?, ["']([a-z][a-z-]+)["']\)""", text) + re.findall(
        r"glossary#([a-z-]+)", text
    )
    assert len(set(used)) > 20
    assert set(used) <= set(TERMS)


@pytest.mark.parametrize("inputs", ["p=", "p=1^7", "p=40,30,20,9&e=2&diagram=russian"])
def test_the_glossary_has_a_picture_for_each_term_whatever_the_input(client, inputs):
    assert client.get(f"/glossary?{inputs}").text.count('class="thumbnail"><svg') == len(TERMS)


@pytest.mark.parametrize(
    ("label", "key", "value"),
    [
        ("Example 1.10", "minimal", [5, 3, 3, 1]),
        ("Example 1.11, second", "count", 7),
        ("Example 2.8", "result", [6, 4, 2]),
        ("Example 5.5", "combined_runner_matrix", [[0, 2, 2, 0, 0], [0, 0, 1, 0, 0]]),
        ("Example 5.5", "inadmissible_space", 2),
        ("Figure 8", "realisable", False),
        ("Figure 25", "swaps", 14),
        ("Figure 28", "swaps", 11),
    ],
)
def test_the_tour_opens_the_papers_data(client, label, key, value):
    (stop,) = [
        stop for section in SECTIONS for stop in section["stop"] if label in stop.get("label", "")
    ]
    assert client.get(in_format(stop["page"], "json")).json[key] == value


@pytest.mark.slow
def test_a_crawl_finds_no_broken_link(client):
    """The links never run out, so a few are followed for each path and set of parameters."""
    waiting, seen, kinds = ["/", *OTHERS], set(), {}
    while waiting:
        address = waiting.pop(0)
        response = client.get(address, follow_redirects=True)
        # Only a partition that is not regular may be refused, on its way to a Mullineux algorithm.
        assert response.status_code == 200 or "-regular:" in response.text, address
        for link in Document(response).links if response.mimetype == "text/html" else ():
            link = urldefrag(link).url
            kind = re.sub(r"=[^&]*", "", link)
            if link.startswith("/") and link not in seen and not link.startswith("/random"):
                seen.add(link)
                kinds[kind] = kinds.get(kind, 0) + 1
                if address in ("/", "/paper") or (kinds[kind] == 1 and kind.count("&") < 4):
                    waiting.append(link)
    assert len(kinds) > 100
