import os
import sys
import time

import pytest

from explorer.processes import LostError, Pool


def handle(task):
    if task == "die":
        os._exit(1)
    if task == "overrun":
        time.sleep(600)
    if task == "wait":
        time.sleep(0.7)
    while task == "compute":
        pass
    return os.nice(0) if task == "priority" else os.getpid()


def make_handler():
    return handle


@pytest.mark.parametrize(("task", "timeout"), [("die", 600), ("overrun", 2)])
def test_a_lost_process_is_replaced(task, timeout):
    pool = Pool(make_handler, 1, timeout)
    first = pool.run("who")
    assert pool.run("who") == first != os.getpid()
    with pytest.raises(LostError):
        pool.run(task)
    assert pool.run("who") != first
    pool.close()


if sys.platform != "win32":

    def test_low_priority_is_not_so_low_as_to_starve():
        pool = Pool(make_handler, 1, 600, low_priority=True)
        assert pool.run("priority") == min(os.nice(0) + 5, 19)
        pool.close()

    def test_at_low_priority_the_timeout_counts_computing_and_not_waiting(monkeypatch):
        monkeypatch.setattr("explorer.processes._LOW_PRIORITY_SLOWDOWN", 1_000)
        pool = Pool(make_handler, 1, 0.3, low_priority=True)
        assert pool.run("wait") == pool.run("who")
        with pytest.raises(LostError):
            pool.run("compute")
        pool.close()


def test_a_forked_pool_refuses_rather_than_hangs(monkeypatch):
    pool = Pool(make_handler, 0, 600)
    monkeypatch.setattr("os.getpid", lambda: -1)
    with pytest.raises(RuntimeError, match="--preload"):
        pool.run("who")
