import sys

import pytest
from werkzeug.test import create_environ

from explorer.processes import OutOfMemoryError, Pool
from explorer.web import Limits, create_app
from explorer.web.server.dispatch import Dispatcher
from explorer.web.server.replies import cache_key
from explorer.web.server.sizing import size_for

MB = 10**6


@pytest.mark.parametrize(
    ("cores", "megabytes", "light", "heavy", "cache"),
    [
        (64, 512, 1, 1, 16),
        (2, 1024, 2, 2, 32),
        (4, 1024, 4, 1, 32),
        (1, 8000, 1, 1, 32),
        (64, 2048, 4, 2, 32),
    ],
)
def test_the_documented_sizes(cores, megabytes, light, heavy, cache):
    processes, limits = size_for(cores, megabytes * MB, None, {})
    assert (processes, limits.heavy_requests, limits.cache_bytes) == (light, heavy, cache * MB)


@pytest.mark.parametrize("cores", [1, 2, 3, 64])
def test_the_parts_never_add_up_to_more_than_the_whole(cores):
    for memory in range(260 * MB, 4000 * MB, 7 * MB):
        size = size_for(cores, memory, None, {})
        assert 0.99 * memory < size.most_bytes <= memory


def test_settings_are_obeyed_and_the_rest_makes_room():
    size = size_for(1, 512 * MB, 2, {"MULLINEUX_LIMIT_HEAVY_REQUESTS": "2"})
    assert (size.processes, size.limits.heavy_requests) == (2, 2)
    assert size.most_bytes <= 512 * MB
    nothing = {"MULLINEUX_LIMIT_HEAVY_REQUESTS": "0", "MULLINEUX_LIMIT_CACHE_BYTES": "0"}
    processes, limits = size_for(2, 512 * MB, 0, nothing)
    assert (processes, limits.heavy_requests, limits.cache_bytes) == (0, 0, 0)


def test_unknown_memory_limits_nothing():
    assert size_for(8, None, None, {}) == (4, Limits())


def make_hoarder():
    kept = []

    def keep(megabytes):
        kept.append(bytearray(megabytes * MB))
        return len(kept)

    return keep


def app_that_cannot_finish_a_light_response(limits):
    def run_out(response):
        raise MemoryError

    app = create_app(limits)
    if not limits.heavy_requests:
        app.after_request(run_out)
    return app


def test_a_page_moves_on_even_if_memory_runs_out_only_while_it_is_compressed():
    app, environ = create_app(Limits(heavy_requests=1)), create_environ("/partition.json")
    dispatcher = Dispatcher(app, app_that_cannot_finish_a_light_response, 1)
    reply = dispatcher(cache_key(environ), environ)
    dispatcher.close()
    assert (reply.code, reply.body) == (200, app.test_client().get("/partition.json").data)


if sys.platform == "linux":

    def test_a_worker_is_held_to_its_memory_and_a_full_one_is_replaced():
        pool = Pool(make_hoarder, 1, 600, memory=50 * MB)
        assert [pool.run(20) for _ in range(3)] == [1, 2, 1]
        with pytest.raises(OutOfMemoryError):
            pool.run(60)
        assert pool.run(40) == 1
        pool.close()

    def test_a_page_too_large_for_a_light_worker_moves_on_and_one_too_large_for_any_is_refused():
        app = create_app(Limits(heavy_requests=1, light_bytes=1, heavy_bytes=30 * MB), processes=1)
        client, step = app.test_client(), "/steps/xu?p=19,17,14,12&view=all"
        picture = client.get("/steps/xu.png?p=9,7,4,2&e=3&view=all")
        table = client.get("/block.json?core=&w=9&e=5&list=matrix&table=all")
        assert (picture.status_code, table.status_code) == (400, 400)
        assert "more memory than the server has" in table.json["error"]
        assert table.json["error"] in picture.text
        assert client.get(step).text == create_app().test_client().get(step).text
        app.extensions["dispatcher"].close()
