"""A full lecture hall on loopback, for a bounded time.

The clients share the server's cores, so they are one thread that does as little as it can.
"""

import asyncio
import random
import re
from collections import Counter
from statistics import quantiles
from time import monotonic

from explorer.core import mullineux_transpose
from explorer.core.sampling import random_regular
from explorer.notation.writing import for_address
from tests.benchmarks.server import FRAGMENT, serving, timed_get

VIEWERS, PAUSE, SECONDS = 300, 2, 20
STEPS = SECONDS // PAUSE
HEAVY = [
    "/column?p={n}&e=3",
    "/family?core=&R={n},0,9,0,7,0,5,0,3,0,1,0,8,0,6,0,4,0,2,0,9&e=21&d=2",
]
HEADERS = "".join(f"{name}: {value}\r\n" for name, value in FRAGMENT.items())


async def status_of(connection, address):
    reader, writer = connection
    writer.write(f"GET {address} HTTP/1.1\r\nHost: localhost\r\n{HEADERS}\r\n".encode())
    head = await reader.readuntil(b"\r\n\r\n")
    await reader.readexactly(int(re.search(rb"Content-Length: (\d+)", head)[1]))
    return int(head.split()[1])


def examples(count):
    """Different random partitions of 50, with enough steps that nobody sees one twice."""
    rng, found = random.Random(1), set()
    while len(found) < count:
        partition = random_regular(50, 5, rng)
        if len(mullineux_transpose(partition, 5)) >= STEPS - 2:
            found.add(for_address(partition))
    return sorted(found)


async def view(server, number, p):
    """One viewer's waits, on a connection of their own, from when each step was due."""
    start, waits = monotonic() + random.Random(number).random() * PAUSE, []
    await asyncio.sleep(start - monotonic())
    connection = await asyncio.open_connection("127.0.0.1", server.port)
    for turn in range(STEPS):
        due = start + turn * PAUSE
        await asyncio.sleep(due - monotonic())
        status = await status_of(connection, f"/steps/abacus-mullineux?p={p}&step={turn}")
        waits.append((monotonic() - due, status))
    connection[1].close()
    return waits


async def burden(server, number):
    """The statuses of one who asks for new heavy work as soon as the last is answered."""
    connection = await asyncio.open_connection("127.0.0.1", server.port)
    statuses, end = Counter(), monotonic() + SECONDS
    while monotonic() < end:
        address = HEAVY[number % 2].format(n=60 + number + 10 * statuses.total())
        statuses[await status_of(connection, address)] += 1
    connection[1].close()
    return statuses


def hall(different, heavy):
    inputs = examples(different)

    async def everyone(server):
        return await asyncio.gather(
            asyncio.gather(*(view(server, n, inputs[n % different]) for n in range(VIEWERS))),
            asyncio.gather(*(burden(server, number) for number in range(heavy))),
        )

    with serving() as server:
        views, burdens = asyncio.run(asyncio.wait_for(everyone(server), 10 * SECONDS))
    seconds, statuses = zip(*(wait for waits in views for wait in waits), strict=True)
    figure = (
        f"95% under {quantiles(seconds, n=20)[-1] * 1000:.0f} ms, worst "
        f"{max(seconds) * 1000:.0f}, {sum(status != 200 for status in statuses)} errors"
    )
    return figure + (f"; heavy statuses {dict(sum(burdens, Counter()))}" if heavy else "")


def measure():
    for different in (1, 30, VIEWERS):
        yield f"{VIEWERS} viewers on {different} inputs", hall(different, heavy=0)
        yield "the same, while ten others ask for heavy work", hall(different, heavy=10)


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
