"""Hundreds of viewers at once on loopback, for a bounded time.

The clients share the server's cores, so they are one thread that does as little as it can.
"""

import asyncio
import random
import re
import resource
from collections import Counter
from statistics import quantiles
from time import monotonic

from explorer.core import mullineux_transpose
from explorer.core.experiments.sampling import random_regular
from explorer.notation.writing import for_address
from tests.benchmarks.server import FRAGMENT, serving, timed_get

VIEWERS, MANY_VIEWERS, PAUSE, SECONDS = 300, 1_000, 2, 20
STEPS, CONNECTIONS_EACH = SECONDS // PAUSE, 6
HEAVY = [
    "/column?p={n}&e=3",
    "/family?core=&R={n},0,9,0,7,0,5,0,3,0,1,0,8,0,6,0,4,0,2,0,9&e=21&d=2",
]
HEADERS = "".join(f"{name}: {value}\r\n" for name, value in FRAGMENT.items())


class Browser:
    """Keeps connections alive, and replaces one that the server has closed, as browsers do."""

    def __init__(self, server):
        self.port, self.idle, self.reconnections = server.port, [], 0

    async def connect(self):
        self.idle.append(await asyncio.open_connection("127.0.0.1", self.port))

    async def get(self, address):
        """The status, or 0 if a new connection fails. Only a failure on an old one is retried."""
        while True:
            reused = bool(self.idle)
            try:
                if not reused:
                    self.reconnections += 1
                    await self.connect()
                return await self.request(address)
            except (ConnectionError, asyncio.IncompleteReadError):
                if not reused:
                    return 0

    async def request(self, address):
        reader, writer = self.idle.pop()
        try:
            if reader.at_eof():
                raise ConnectionResetError
            writer.write(f"GET {address} HTTP/1.1\r\nHost: localhost\r\n{HEADERS}\r\n".encode())
            head = await reader.readuntil(b"\r\n\r\n")
            await reader.readexactly(int(re.search(rb"Content-Length: (\d+)", head)[1]))
        except BaseException:
            writer.close()
            raise
        self.idle.append((reader, writer))
        return int(head.split()[1])

    def close(self):
        for _, writer in self.idle:
            writer.close()


def examples(count):
    """Different random partitions of 50, with enough steps that nobody sees one twice."""
    rng, found = random.Random(1), set()
    while len(found) < count:
        partition = random_regular(50, 5, rng)
        if len(mullineux_transpose(partition, 5)) >= STEPS - 1:
            found.add(for_address(partition))
    return sorted(found)


async def arrive(server, p):
    """A viewer who has opened the page, with as many connections as a browser leaves open."""
    browser, address = Browser(server), f"/steps/abacus-mullineux?p={p}&e=5"
    for _ in range(CONNECTIONS_EACH):
        await browser.connect()
    assert await browser.get(f"{address}&step=0") == 200
    return browser, address


async def view(browser, address, offset):
    """A viewer's waits, from when each step was due, and statuses."""
    start, waits = monotonic() + offset, []
    for step in range(STEPS):
        due = start + step * PAUSE
        await asyncio.sleep(due - monotonic())
        status = await browser.get(f"{address}&step={step + 1}")
        waits.append((monotonic() - due, status))
    browser.close()
    return waits


async def request_heavy_work(server, number):
    """The statuses of one who asks for new heavy work as soon as the last is answered."""
    browser, statuses, end = Browser(server), Counter(), monotonic() + SECONDS
    while monotonic() < end:
        address = HEAVY[number % 2].format(n=60 + number + 10 * statuses.total())
        statuses[await browser.get(address)] += 1
    browser.close()
    return statuses


def load(viewers, different, heavy):
    inputs, rng = examples(different), random.Random(2)

    async def everyone(server):
        arrived = [await arrive(server, inputs[n % different]) for n in range(viewers)]
        return arrived, *await asyncio.gather(
            asyncio.gather(*(view(*viewer, rng.random() * PAUSE) for viewer in arrived)),
            asyncio.gather(*(request_heavy_work(server, number) for number in range(heavy))),
        )

    with serving() as server:
        arrived, views, others = asyncio.run(asyncio.wait_for(everyone(server), 10 * SECONDS))
    seconds, statuses = zip(*(wait for waits in views for wait in waits), strict=True)
    figure = (
        f"95% under {quantiles(seconds, n=20)[-1] * 1000:.0f} ms, worst "
        f"{max(seconds) * 1000:.0f}, {sum(status != 200 for status in statuses)} errors, "
        f"{sum(browser.reconnections for browser, _ in arrived)} reconnections"
    )
    return figure + (f"; heavy statuses {dict(sum(others, Counter()))}" if heavy else "")


def allow_many_connections():
    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))


def measure():
    allow_many_connections()
    for different in (1, 30, VIEWERS):
        what = f"{VIEWERS} viewers on {different} inputs (target: 95% under 100 ms)"
        yield what, load(VIEWERS, different, heavy=0)
        yield "the same, while ten others ask for heavy work", load(VIEWERS, different, heavy=10)


def measure_connections():
    allow_many_connections()
    what = f"{MANY_VIEWERS:,} viewers on 1 input (target: no errors, 95% under 100 ms)"
    yield what, load(MANY_VIEWERS, 1, heavy=0)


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
