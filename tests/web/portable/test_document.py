"""Self-contained files, as text; tests/browser/test_portable.py plays them."""

import re
from collections import Counter
from html import unescape
from urllib.parse import urlencode

import pytest
from markupsafe import escape

from explorer.core.work import metered
from explorer.steppers import STEPPERS
from explorer.web import Limits, create_app
from explorer.web.files.offline import render_link
from tests.markup import Document, text_of
from tests.pages import DECK, ILLUSTRATED, in_format

PUBLIC = "https://maths.example.edu/mullineux"
RUN = "/steps/xu.html?p=6,4,2&e=5"


def markup(html):
    return re.sub(r"<(script|style)>.*?</\1>", "", html, flags=re.DOTALL)


def addresses(html):
    found = re.findall(r'\s(?:href|src|action)="?([^" >]*)', markup(html))
    return {unescape(each) for each in found if not each.startswith(("#", "data:"))}


def deck_of(links):
    return "/deck.html?v=1&" + urlencode({f"a{n}": link for n, link in enumerate(links, 1)})


@pytest.mark.parametrize("address", [*ILLUSTRATED, DECK])
def test_a_file_holds_nothing_that_needs_a_server(client, address):
    response = client.get(in_format(address, "html"))
    assert response.status_code == 200
    assert all(each.startswith("https://arxiv.org/") for each in addresses(response.text))
    assert set(re.findall(r"<input[^>]* type=\"(\w+)", markup(response.text))) <= {"range"}
    assert not re.search(r"url\(\"(?!data:)", response.text)
    words = text_of(markup(response.text))
    assert not re.search(r"Download|Copy\b|Export|QR|[Cc]lick (a|another) ", words)
    for target in set(re.findall(r'href="#((?:term-|s\d)[^"]+)"', markup(response.text))):
        assert re.search(f'id="?{target}[" ]', response.text)


def test_links_lead_to_the_public_explorer():
    served = create_app(public_url=PUBLIC).test_client().get(RUN).text
    exported = render_link(f"{PUBLIC}/steps/xu?p=6,4,2&e=5", "html").decode()
    for html in (served, exported):
        assert f"{PUBLIC}/partition?p=6,4,2&e=5&entries=hide&hooks=hide" in addresses(html)
        assert all(each.startswith((PUBLIC, "https://arxiv.org/")) for each in addresses(html))
        assert f"from <code>{PUBLIC}/steps/xu?p=6,4,2&amp;e=5&amp;step=0</code>" in html


@pytest.mark.parametrize(
    ("host", "lasts"), [("192.168.1.7:8000", False), ("laptop.local", False), ("example.org", True)]
)
def test_only_a_host_on_the_internet_is_linked_to(client, host, lasts):
    response = client.get(RUN, headers={"Host": host})
    assert (host in response.text) == lasts
    assert "/steps/xu?p=6,4,2&amp;e=5&amp;step=0</code>" in response.text
    assert response.headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize("name", STEPPERS)
def test_a_run_of_22_has_every_caption_in_under_400_kb(client, name):
    # For e = 2 or 3, the LLT file of one long row is past the work limit.
    for inputs in ("p=9,7,4,2&e=3&d=2", "p=22&e=4" if name == "llt" else "p=22&e=2&d=2"):
        response = client.get(f"/steps/{name}.html?{inputs}")
        assert len(response.data) < 400_000
        written = re.findall(r"<b>Step \d+\.</b> <span>(.*?)</span></p>", response.text)
        assert len(written) == len(client.get(f"/steps/{name}.json?{inputs}").json["steps"])
        last = client.get(f"/steps/{name}?{inputs}&step=last").text
        assert text_of(written[-1]) == text_of(re.search('id="caption".*?>(.*?)</p>', last)[1])


def test_a_deck_of_ten_of_the_longest_runs_is_under_2_mb(client):
    links = [f"/steps/good-nodes?p={18 - k},{k},3,1&e=3" for k in range(4, 9)] * 2
    response = client.get(deck_of(links))
    assert response.text.count('<section class="handout-step"') == 460
    assert len(response.data) < 2_000_000


def test_past_the_limits_it_says_why():
    client = create_app(Limits(export_steps=12)).test_client()
    refusals = {
        "/steps/good-nodes.html": "This run has 26 steps, and the limit for one file is 12.",
        deck_of(["/steps/xu", "/steps/good-nodes"]): "Example 2 has 26 steps",
        deck_of(["/steps/xu"] * 7): "This lecture has 70 steps, and the limit for one file is 60.",
        deck_of(["/steps/xu", "/steps/xu?p=1,1,1&e=3"]): "Example 2 cannot be shown.",
    }
    for address, reason in refusals.items():
        response = client.get(address)
        assert response.status_code == 400
        assert reason in Document(response).text
    assert client.get("/deck.html").status_code == client.get("/keys.html").status_code == 404


@pytest.mark.parametrize(
    "example", ["/steps/good-nodes?p=9,7,4,2&e=3", "/steps/llt?p=9,4,2&e=2", "/crystal?n=7"]
)
def test_a_deck_that_runs_out_of_work_blames_no_example(client, example):
    def work(address):
        spent = []
        with metered(spent.append):
            assert client.get(address).status_code == 200
        return sum(spent)

    deck = deck_of([example] * 8)
    one, whole = work(deck.replace(".html", "") + "&at=8&step=last"), work(deck)
    # The work runs out while the examples are opened, or later, while they are drawn.
    for limit in (one, one * 2, whole // 2, whole * 9 // 10):
        limited = create_app(Limits(work=limit)).test_client()
        page = Document(limited.get(deck))
        assert "One file of the whole lecture needs more than the server’s work limit" in page.text
        assert "cannot be shown" not in page.text
        play = next(link for link in page.links if link.startswith("/deck?") and "at=1" in link)
        assert limited.get(play).status_code == 200


def test_titles_stay_text(client):
    title = "</template></title><script>1</script>$x$"
    html = client.get("/deck.html", query_string={"title": title, "a1": "/", "t1": title}).text
    assert html.count("<script>") == 2
    assert f"<h1>{escape(title)}</h1>" in html


@pytest.mark.parametrize("address", [RUN, "/partition.html?e=5", "/block.html?e=5"])
def test_a_file_keeps_the_styles_of_its_own_classes_only(client, monkeypatch, address):
    def styled(html):
        style = html.partition("<style>")[2].partition("</style>")[0]
        return Counter(re.findall(r"(?<=[{}])\.([\w-]+)\{", style))

    lean = client.get(address).text
    monkeypatch.setattr("explorer.web.portable.bundle._RULE", re.compile("(?!)"))
    dropped = styled(client.get(address).text) - styled(lean)
    assert "tile" in dropped
    assert not dropped.keys() & set(" ".join(re.findall(r'class="([^"]*)"', lean)).split())
