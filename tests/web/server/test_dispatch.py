"""Pages drawn in other processes are the pages drawn in this one."""

from concurrent.futures import ThreadPoolExecutor
from threading import Event, Semaphore

import pytest

from explorer.processes import LostError
from explorer.web import Limits, create_app
from explorer.web.server.replies import Reply
from tests.markup import Document
from tests.pages import ILLUSTRATED, OTHERS

SITE = "https://maths.example.edu/mullineux/"
HEAVY = "/census?n=30&where=-balanced"
LIMITS = Limits(cache_bytes=0, heavy_requests=1)


@pytest.fixture(scope="module")
def spread():
    app = create_app(LIMITS, SITE, processes=1)
    yield app
    app.extensions["dispatcher"].close()


@pytest.mark.parametrize("headers", [{}, {"HX-Request": "true", "Accept-Encoding": "br, gzip"}])
def test_every_kind_of_response_is_the_same(spread, headers):
    near, far = create_app(LIMITS, SITE).test_client(), spread.test_client()
    odd = ["/partition?p=1,5,2", "/partition?p=%FF", "/nowhere", "/block.csv", "/healthz", HEAVY]
    for address in ILLUSTRATED[:5] + OTHERS + odd:
        here, there = (each.get(f"/mullineux{address}", headers=headers) for each in (near, far))
        assert (there.status, there.headers, there.data) == (here.status, here.headers, here.data)
    assert far.head("/mullineux/partition").data == b""
    assert far.post("/mullineux/partition").status_code == 405


def test_without_a_turn_heavy_work_is_refused_and_steps_are_not(spread, monkeypatch):
    monkeypatch.setattr("explorer.web.server.rationing._LONGEST_WAIT", 0)
    client = spread.test_client()
    with spread.extensions["dispatcher"]._rationing.turn():
        refused = client.get(HEAVY)
        assert client.get("/steps/xu").status_code == 200
    assert (refused.status_code, refused.headers["Retry-After"]) == (503, "5")
    assert f"/mullineux{HEAVY}" in Document(refused).links


def test_a_lost_process_gives_a_page_that_says_so(spread, monkeypatch):
    def lose(_):
        raise LostError

    monkeypatch.setattr(spread.extensions["dispatcher"], "_reply", lose)
    page, facts = (spread.test_client().get(path) for path in ("/partition", "/partition.json"))
    assert (page.status_code, page.headers["Retry-After"]) == (503, "5")
    assert "Content-Security-Policy" in page.headers
    assert facts.json["error"] in page.text


def test_one_link_opened_by_many_is_computed_once(spread, monkeypatch):
    dispatcher, asked, arrived, finish = spread.extensions["dispatcher"], [], Semaphore(0), Event()

    class Counting(dict):
        def setdefault(self, *arguments):
            first = super().setdefault(*arguments)
            arrived.release()
            return first

    def reply(key):
        asked.append(key)
        finish.wait()
        return Reply("200 OK", [], dict(key)["HTTP_HOST"].encode())

    monkeypatch.setattr(dispatcher, "_in_flight", Counting())
    monkeypatch.setattr(dispatcher, "_reply", reply)
    hosts = ["one.example"] * 5 + ["forged.example"]
    with ThreadPoolExecutor(len(hosts)) as clients:
        pages = clients.map(lambda h: spread.test_client().get(HEAVY, headers={"Host": h}), hosts)
        for _ in hosts:
            arrived.acquire(timeout=30)
        finish.set()
        assert [page.text for page in pages] == hosts
    assert len(asked) == 2
    assert not dispatcher._in_flight
