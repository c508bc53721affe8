"""The costliest inputs found within each limit, and some just past one, each on a fresh server."""

from time import sleep

from tests.benchmarks.server import serving, timed_get

STAIRS = ",".join(map(str, range(446, 0, -1)))
SHORT_STAIRS = ",".join(map(str, range(99, 0, -1)))
ADDRESSES = [
    "/partition?p=1^999999999",
    "/partition?p=100000&e=2&d=100",
    "/partition?p=1^100000&e=100&d=99",
    f"/partition.pdf?p={STAIRS}&e=100",
    "/steps/abacus-mullineux.json?p=5000&e=2&combined=show&practice=on",
    "/steps/xu.json?p=5000&e=2",
    f"/steps/xu?p={SHORT_STAIRS}&e=100&view=all",
    "/steps/core.json?p=1^5000&e=2",
    "/steps/good-nodes.pdf?p=20,18,16,14,12,10,9&e=3&view=all",
    "/steps/good-nodes.png?p=20,18,16,14,12,10,9&e=3&view=all",
    "/steps/greedy.json?core=&R=300,0,300,0,300,0,300&e=7&d=2",
    "/steps/to-min.json?p=300&e=2&d=3",
    "/compare?p=5000&e=2",
    "/glossary?p=24,23,22,21,20,19,18,17,16,15,14,13,12&e=100&d=100",
    "/family?p=50,43,33,27,20,13,12,10,9,8,6,5,3,2,1&e=7&d=2&page=103",
    "/family.csv?p=50,43,33,27,20,13,12,10,9,8,6,5,3,2,1&e=7&d=2",
    "/family?core=&R=100000,0,100000&e=3&d=2",
    "/family?core=&R=60,0,9,0,7,0,5,0,3,0,1,0,8,0,6,0,4,0,2,0,9&e=21&d=2",
    "/odd-parts?core=&k=100000&e=99",
    "/column?p=30&e=3",
    "/column?p=16,12,8,4&e=3",
    "/column?p=60&e=3",
    "/column?p=80&e=7",
    "/column?p=700&e=61",
    "/column?p=100^100&e=97&algebra=schur",
    "/column?p=1000^100&e=100&algebra=schur",
    "/block?core=&w=50000&e=2",
    "/block?core=&w=12&e=4",
    "/block.csv?core=&w=22&e=2",
    "/block.csv?core=&w=2&e=100&d=100",
    "/block.csv?core=&w=3&e=61&list=matrix",
    "/block.json?core=&w=9&e=5&list=matrix&table=all",
    "/census?n=41&where=-self_mullineux,-balanced&chart=long",
    "/census.csv?n=41",
    "/census?n=300&where=skewed&d=9",
    "/crystal.json?n=33&e=5",
    "/matrix?n=41&e=3&algebra=symmetric",
    "/column?p=30&e=2&algebra=symmetric",
    "/steps/llt?p=40&e=2",
    "/census.json?n=41&table=all",
    "/census.json?n=41&e=13&d=7&table=all",
    "/census.json?n=41&e=5&d=100&table=all",
    "/steps/xu.pdf?p=75,1^75&e=100&view=all",
    "/verify?n=41&e=3&d=2&done=258000",
]


def measure():
    for address in ADDRESSES:
        with serving() as server:
            sleep(2)  # while the processes for heavy work start
            seconds, status, _ = timed_get(server.connect(), address)
            yield address[:66], f"{status} in {seconds:.2f} s, {server.megabytes('VmHWM')} MB"
