"""One address for each kind of page."""

from explorer.steppers import STEPPERS

DECK = "/deck?v=1&title=Week%203&a1=%2Fsteps%2Fcore&t1=Cores&a2=%2Ffamily&a3=%2Fsteps%2Fxu"

ILLUSTRATED = [
    "/steps/xu?step=1&focus=young&lines=show",
    "/?p=6,4,2",
    "/partition?boxes=residues",
    "/compare?e=5",
    "/crystal?n=5&e=3&p=3,1&d=2&balanced=mark",
    "/crystal?p=9,7,4,2&e=3",
    "/family?d=3",
    "/family?p=2,1&e=3&d=3",
    "/family?core=&R=1,0&e=2&d=2",
    "/odd-parts?core=4,4,4&k=6&e=7",
    "/pair?e=5",
    "/block?e=5",
    "/block?core=&w=4&e=4&as=gap",
    "/block?core=&w=4&e=2&algebra=symmetric",
    "/matrix?n=7&e=3",
    "/matrix?n=9&e=3&algebra=symmetric",
    "/column?p=5,3,1,1&e=3&d=2",
    "/column?p=7,5&e=2&algebra=symmetric",
    "/census?where=regular,-core",
    "/steps/a1?p=6,6,5,4,3,3,2,2&b=-3&a=1&step=3",
    "/steps/abacus-mullineux?combined=show&step=2",
    "/steps/llt?p=6,3,1&e=2&step=6",
    "/steps/llt?p=6,3,1&e=2&step=7",
    "/steps/schaper?p=3,2&e=2&algebra=symmetric&step=2",
    *(f"/steps/{name}?step=last" for name in STEPPERS),
]

OTHERS = [
    "/paper",
    "/glossary",
    "/keys",
    "/verify?n=8",
    "/share?link=/partition",
    "/export?link=/steps/xu",
    "/export?link=/family&tab=check",
    "/steps/xu?view=all",
    "/steps/xu?view=present&step=1",
    "/steps/core?view=embed&practice=on",
    DECK,
    DECK + "&at=1",
]

CHECKABLE = [
    "/partition?p=9,7,7,4,1&e=3",
    "/partition?p=2,2,2&e=3",
    "/partition?p=",
    "/steps/fayers?e=4",
    "/steps/core?e=5",
    "/compare?e=5",
    "/column?p=8,4,2&e=3",
    "/family?e=5",
    "/block?e=5",
    "/odd-parts?core=4,4,4&k=6&e=7",
]


def in_format(address, suffix):
    return address.replace("/?", "/index?").replace("?", f".{suffix}?", 1)
