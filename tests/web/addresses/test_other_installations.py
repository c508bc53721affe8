"""A link from another installation opens the same state here, and never leads away."""

from urllib.parse import urlencode

import pytest

from explorer.web import create_app
from explorer.web.files.offline import render_link
from tests.markup import Document
from tests.pages import DECK

STATE = "p=5,3,1&e=3&step=2&diagram=french"
FOREIGN = [
    f"https://maths.example.edu/~someone/mullineux/steps/xu?{STATE}",
    f"http://10.0.0.5:8000/steps/xu?{STATE}#top",
    f"maths.example.edu/partition/steps/xu?{STATE}",
    f" <https://example.org/steps/xu.pdf?{STATE}>",
    f"https://example.org/steps/xu?{STATE.replace('&', '&amp;')}",
    "https://example.org/steps/xu.html?p=5,3,1&e=3&step=0&diagram=french#step=2",
    f"/steps/xu?{STATE}",
]


@pytest.mark.parametrize("link", FOREIGN)
def test_in_the_field_in_a_deck_and_in_export(client, link):
    response = client.get("/partition", query_string={"p": link, "e": 7, "runners": "horizontal"})
    assert (response.status_code, response.location) == (302, f"/steps/xu?{STATE}")
    deck = client.get("/deck", query_string={"add": link}).text
    assert 'name="a1" value="/steps/xu?p=5,3,1&amp;e=3&amp;diagram=french"' in deck
    assert render_link(link, "svg") == client.get(f"/steps/xu.svg?{STATE}").data


def test_the_redirect_keeps_our_prefix_and_the_format():
    client = create_app(public_url="https://here.example/ours").test_client()
    response = client.get(
        "/ours/family.json", query_string={"core": "https://there.example/a/?p=3"}
    )
    assert response.location == "/ours/index.json?p=3"


@pytest.mark.parametrize(
    "link",
    [
        "https://example.org//example.net/partition?p=3",
        "https://example.org/\\example.net/?p=3",
        "https://example.org/partition?p=3%0D%0ALocation:%20//example.net",
        "https://example.org/partition?" + urlencode({"p": "https://example.net/block?p=3"}),
    ],
)
def test_no_redirect_leaves_the_site(client, link):
    location = client.get("/", query_string={"p": link}).location
    assert location.partition("?")[0] in ("/", "/partition")
    assert location.isprintable()


@pytest.mark.parametrize("link", ["https://example.org/paper.doc/x?q=3", "http://[", "https://a.b"])
def test_a_link_to_something_else_is_refused_and_kept(client, link):
    response = client.get("/partition", query_string={"p": link})
    assert response.status_code == 400
    assert "not the address of one of the explorer’s own pages" in Document(response).text
    assert f'value="{link}"' in response.text


def test_a_whole_deck_can_be_pasted_into_another(client):
    foreign = f"https://example.org/x{DECK}&at=2"
    text = client.get("/deck", query_string={"a1": "/pair", "add": foreign}).text
    assert 'data-count="4"' in text
    assert 'value="Week 3"' in text
    assert 'name="t2" type="text" value="Cores"' in text


@pytest.mark.parametrize("site", ["https://example.org", "https://example.org/mullineux"])
def test_a_home_page_needs_no_closing_slash(client, site):
    assert client.get("/family", query_string={"p": f"{site}?p=3,1"}).location == "/?p=3,1"
