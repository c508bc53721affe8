"""A full lecture hall on loopback, for a bounded time."""

import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from statistics import quantiles
from time import monotonic, sleep

from tests.benchmarks.server import serving, timed_get

VIEWERS, PAUSE, SECONDS = 300, 2, 20
HEAVY = [
    "/column?p={n}&e=3",
    "/family?core=&R={n},0,9,0,7,0,5,0,3,0,1,0,8,0,6,0,4,0,2,0,9&e=21&d=2",
]


def view(server, number, own_input):
    """One viewer's waits, on a connection of their own."""
    rng, connection, waits = random.Random(number), server.connect(), []
    p = f"{20 + number % 20},{5 + number // 20},4,2" if own_input else "20,11,9,5,3,2"
    sleep(rng.random() * PAUSE)
    for step in range(SECONDS // PAUSE):
        seconds, status, _ = timed_get(
            connection, f"/steps/abacus-mullineux?p={p}&step={step % 6}&d={2 + step}"
        )
        waits.append((seconds, status))
        sleep(max(0, PAUSE - seconds))
    connection.close()
    return waits


def burden(server, number):
    connection, statuses, end = server.connect(), Counter(), monotonic() + SECONDS
    while monotonic() < end:
        address = HEAVY[number % 2].format(n=60 + number + statuses.total() % 50)
        statuses[timed_get(connection, address)[1]] += 1
    return statuses


def hall(own_input, heavy):
    with serving() as server, ThreadPoolExecutor(VIEWERS + heavy) as pool:
        burdens = [pool.submit(burden, server, number) for number in range(heavy)]
        views = [pool.submit(view, server, number, own_input) for number in range(VIEWERS)]
        waits = [wait for each in views for wait in each.result()]
        others = sum((each.result() for each in burdens), Counter())
    seconds = [wait for wait, _ in waits]
    errors = sum(status != 200 for _, status in waits)
    figure = (
        f"95% under {quantiles(seconds, n=20)[-1] * 1000:.0f} ms, worst "
        f"{max(seconds) * 1000:.0f}, {errors} errors"
    )
    return figure + (f"; heavy statuses {dict(others)}" if heavy else "")


def measure():
    yield "300 viewers on the lecturer's example", hall(own_input=False, heavy=0)
    yield "300 viewers, every step uncached", hall(own_input=True, heavy=0)
    yield "the lecturer's example, with ten asking for heavy work", hall(own_input=False, heavy=10)
    yield "every step uncached, with ten asking for heavy work", hall(own_input=True, heavy=10)


def measure_memory():
    with serving() as server:
        connection, sizes = server.connect(), []
        for n in range(1, 50_001):
            p = f"{60 + n % 50},{10 + n // 50 % 40},{n // 2000 % 10},0"
            path = "/partition.json" if n % 10 else "/steps/abacus-mullineux"
            assert timed_get(connection, f"{path}?p={p}&e={2 + n // 20_000}")[1] in (200, 400)
            if n % 10_000 == 0:
                sizes.append(server.megabytes())
    yield "resident MB after each 10,000 of 50,000 addresses", ", ".join(map(str, sizes))
