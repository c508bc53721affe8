import gzip
import re

import pytest

from explorer.web import Limits, create_app
from explorer.web.html.assets import Assets
from tests.markup import Document
from tests.pages import ILLUSTRATED, OTHERS
from tests.snippets import snippets_on

GZIP = {"Accept-Encoding": "gzip"}


@pytest.fixture
def caching():
    return create_app(Limits(cache_bytes=400_000), public_url="")


def test_compression_etags_and_vary(caching):
    client = caching.test_client()
    for _ in ("fresh", "from the cache"):
        plain, packed = client.get("/steps/xu"), client.get("/steps/xu", headers=GZIP)
        fragment = client.get("/steps/xu", headers={"HX-Request": "true"})
        assert gzip.decompress(packed.data) == plain.data
        assert len({response.headers["ETag"] for response in (plain, packed, fragment)}) == 3
        assert set(packed.vary) == {"Accept-Encoding", "HX-Request"}
        assert packed.cache_control.no_cache
        assert "Content-Security-Policy" in packed.headers
        again = client.get("/steps/xu", headers={"If-None-Match": plain.headers["ETag"]})
        assert (again.status_code, again.data) == (304, b"")


def test_the_cache_is_used_and_bounded(caching, monkeypatch):
    client = caching.test_client()
    for n in range(60):
        client.get(f"/steps/core?p={n}")
    assert 300_000 < caching.extensions["cache"].used <= 400_000
    monkeypatch.setattr("explorer.web.routing.render_page", lambda *_, **__: "drawn again")
    assert client.get("/steps/core?p=59").text != "drawn again"
    assert client.get("/steps/core?p=0").text == "drawn again"


def test_a_first_visit_and_a_step_are_small(client):
    page = client.get("/", headers=GZIP)
    assets = [
        name for name in Assets().files if not name.startswith(("css/", "js/")) and "." in name
    ]
    files = [client.get(Assets().path(name), headers=GZIP) for name in assets]
    assert all(file.cache_control.immutable for file in files)
    assert len(page.data) + sum(len(file.data) for file in files) < 150_000
    step = client.get(
        "/steps/abacus-mullineux?p=14,11,9,7,5,3,1&step=2", headers=GZIP | {"HX-Request": "true"}
    )
    assert len(step.data) < 10_000


def test_a_file_under_an_old_fingerprint_is_not_kept(client):
    assert not client.get("/static/0000/explorer.css").cache_control.immutable


def test_a_late_step_draws_only_itself(client, monkeypatch):
    from explorer.steppers import STEPPERS

    stepper, drawn = STEPPERS["abacus-mullineux"], []
    frame = stepper.frame
    monkeypatch.setattr(stepper, "frame", lambda run, k: drawn.append(k) or frame(run, k))
    assert client.get("/steps/abacus-mullineux?p=5000&step=1000").status_code == 200
    assert drawn == [1000]


def test_heavy_work_is_rationed_and_light_work_is_not(monkeypatch):
    monkeypatch.setattr("explorer.web.server.rationing._LONGEST_WAIT", 0)
    app = create_app(Limits(heavy_requests=1))
    client, heavy = app.test_client(), "/census?n=30&where=-balanced"
    with app.extensions["rationing"].turn():
        refused = client.get(heavy)
        assert client.get("/steps/xu").status_code == 200
    assert (refused.status_code, refused.headers["Retry-After"]) == (503, "5")
    assert heavy in Document(refused).links
    assert client.get(heavy).status_code == 200


def test_the_work_limit_is_named_and_its_refusal_kept():
    app = create_app(Limits(work=50_000))
    response = app.test_client().get("/column.json?p=30&e=3")
    assert app.extensions["cache"].used
    assert response.status_code == 400
    assert "work limit of 50,000" in response.json["error"]


@pytest.mark.parametrize("address", ["/partition", "/share?link=/", "/export?tab=cite", "/random"])
def test_a_forged_host_reaches_nothing_cached(caching, address):
    forged = caching.test_client().get(address, headers={"Host": "forged.example"})
    assert forged.cache_control.no_store or "forged" not in forged.text + str(forged.headers)
    assert "forged" not in caching.test_client().get(address).text


def test_a_doubled_slash_redirects_within_the_site(client):
    moved = client.get("/steps//xu?p=3", headers={"Host": "forged.example"})
    assert (moved.status_code, moved.location) == (308, "/steps/xu?p=3")


@pytest.mark.parametrize("passed_on", ["", "/mullineux"])
def test_under_a_prefix_every_link_has_it(passed_on):
    client = create_app(Limits(), "https://maths.example.edu/mullineux/").test_client()
    for address in ILLUSTRATED[:12] + OTHERS:
        response = client.get(passed_on + address)
        assert response.status_code == 200
        links = re.findall(r' (?:href|src|action|data-address|data-next)="(/[^"]*)"', response.text)
        assert [link for link in links if not link.startswith("/mullineux/")] == []
    shared = snippets_on(client.get(passed_on + "/share?link=/steps/xu"))
    assert shared["Link"] == "https://maths.example.edu/mullineux/steps/xu"
    assert client.get(passed_on + "/random").location.startswith("/mullineux/partition?")
    assert (
        "https://maths.example.edu/mullineux/partition.png?"
        in client.get(passed_on + "/partition").text
    )
