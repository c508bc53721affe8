import pytest

from explorer.core import e_core, e_quotient, partitions
from explorer.notation.errors import InputError
from explorer.notation.reading import read_beta_numbers, read_partition, read_quotient
from explorer.notation.writing import plain


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("beta: 8,5,2", "shift 3"),
        ("β = {2,8,5}", "shift 3"),
        ("Beta numbers 9 6 3 0", "shift 4"),
        ("β-set: [8, 5, 2]", "shift 3"),
        ("Partition(beta_numbers=[8,5,2])", "shift 3"),
        ("β={5,2,-1,-4,-5,...}", "shift 0"),
        ("β={5,2,−1,−4,…}", "shift 0"),
        (r"$\beta = \{\dots,-6,-5,-2,1,4\}$", "shift −1"),
        (r"B_0(\lambda) = \{5,2,-1,-4,-5,\ldots\}", "shift 0"),
        ("beta: 5 2 -1 -4 -5...", "shift 0"),
        ("core (1,1) quotient ((1),∅,(1),∅,∅)", "5-core (1²) and 5-quotient ((1),∅,(1),∅,∅)"),
        ("core=[1,1]; quotient=[[1],[],[1],[],[]]", "5-core"),
        ("5-quotient: (1|-|1|0|) and 5-core: 1^2", "5-core"),
        ("la = Partition(core=[1, 1], quotient=([1], [], [1], [], []))", "5-core"),
    ],
)
def test_descriptions_of_the_papers_example(text, note):
    reading = read_partition(text, e=5, max_size=12)
    assert reading.partition == (6, 4, 2)
    assert note in reading.note
    with pytest.raises(InputError, match="limit of 11"):
        read_partition(text, max_size=11)


def test_every_small_partition_is_recovered():
    for partition in (p for n in range(9) for p in partitions(n)):
        hooks = [part + len(partition) - row for row, part in enumerate(partition, 1)]
        assert read_beta_numbers(str(hooks)).partition == partition
        for e in (2, 3):
            quotient = ",".join(map(plain, e_quotient(partition, e)))
            text = f"core {plain(e_core(partition, e))} quotient ({quotient})"
            assert read_partition(text).partition == partition


@pytest.mark.parametrize(
    ("text", "cause", "fixed"),
    [
        ("beta: 8,5,5", "5 is repeated", None),
        ("beta: 8,5^2", "no exponents", None),
        ("beta: 8,...,2", "dots", None),
        ("beta: ...", "continue from", None),
        ("beta: 5,2,-1,-4", "no negative", (6, 4, 2)),
        ("beta: 5,2,-1,...", "consecutive", (4, 2)),
        ("beta: 0,1,3,...", "decrease", (1,)),
        ("quotient ((1),∅)", "one core and one quotient", None),
        ("core (1) quotient (2,1)", "bracketed partition", None),
        ("core (1) quotient ((1))", "bracketed partition", None),
        ("core (1) quotient ((2,3,1),∅)", "out of order", None),
        ("core (1) 3-quotient ((1),∅)", "has 3 partitions, but this has 2", None),
        ("core (3) quotient (∅,∅)", "hook of size 2", (1,)),
    ],
)
def test_refusals(text, cause, fixed):
    with pytest.raises(InputError, match=cause) as caught:
        read_partition(text)
    offered = [read_partition(fix.changes["p"]).partition for fix in caught.value.fixes]
    assert offered == ([fixed] if fixed else [])


def test_a_quotient_of_another_length_offers_its_e():
    with pytest.raises(InputError, match="a quotient has 5") as caught:
        read_partition("core ∅ quotient ((1),∅)", e=5)
    assert caught.value.fixes[0].changes == {"e": "2"}


@pytest.mark.parametrize(
    "text",
    ["((2,1),∅,(1))", "(2,1), 0, (1)", "[[2,1],[],[1]]", "2,1||1", "(2,1)|∅|(1)", "(2,1|-|1)"],
)
def test_a_bare_quotient_is_limited_by_the_boxes_it_adds(text):
    assert read_quotient(text, max_size=12) == ((2, 1), (), (1,))
    with pytest.raises(InputError, match="limit of 11"):
        read_quotient(text, max_size=11)
