import os
import sys
import time

import pytest

from explorer.web.server.processes import LostError, Pool


def answer(question):
    if question == "die":
        os._exit(1)
    if question == "overrun":
        time.sleep(600)
    return os.nice(0) if question == "priority" else os.getpid()


def setup_answering():
    return answer


@pytest.mark.parametrize(("question", "deadline"), [("die", 600), ("overrun", 2)])
def test_a_lost_process_is_replaced(question, deadline):
    pool = Pool(setup_answering, 1, deadline)
    first = pool.ask("who")
    assert pool.ask("who") == first != os.getpid()
    with pytest.raises(LostError):
        pool.ask(question)
    assert pool.ask("who") != first
    pool.close()


if sys.platform != "win32":

    def test_a_background_process_yields():
        pool = Pool(setup_answering, 1, 600, background=True)
        assert pool.ask("priority") == 19
        pool.close()


def test_a_forked_pool_refuses_rather_than_hangs(monkeypatch):
    pool = Pool(setup_answering, 0, 600)
    monkeypatch.setattr("os.getpid", lambda: -1)
    with pytest.raises(RuntimeError, match="--preload"):
        pool.ask("who")
