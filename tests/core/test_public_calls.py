"""Two promises that hold for everything public in the core, which `public_calls` finds."""

from collections.abc import Collection, Iterator, Mapping, Set
from contextlib import AbstractContextManager
from enum import Enum

import numpy as np
import pytest

from explorer.core import Block, Partition, SymmetricGroup, decomposition_matrix, work_limit
from explorer.core.representations.rules_only import modular_column, modular_matrix
from tests.core.public_calls import CALLS, PARTITION, call, parameters, usual_arguments

SPELLINGS = [list, tuple, lambda p: (*p, 0), lambda p: [*p, 0], lambda p: np.array(p, np.uint8)]
TAKING_TEXT = {"having", "lacking", "identifier", ("census.require_properties", "given")}
TAKING_FRACTIONS = {"work", "units", "after"}
# Partitions and polynomials word their own refusals.
SAYS_WHAT_IS_WANTED = r"^[\w ]+ must be .+, not |a list of (parts|integers)|use Polynomial"
ARGUMENTS = [
    (name, key)
    for name in CALLS
    for key, value in usual_arguments(name).items()
    if not isinstance(value, bool)  # anything is a truth value
]


def wrong_values(name, key):
    usual = usual_arguments(name)[key]
    wrong = [object(), [object()], {1j: object()}]
    if key not in TAKING_FRACTIONS:
        wrong.append(2.5)
    if key not in TAKING_TEXT and (name, key) not in TAKING_TEXT:
        wrong.append("6,4")
    if not isinstance(usual, int):
        wrong.append(6)
    if not isinstance(usual, Partition) and key not in ("c", "beads", "coefficients", "choices"):
        wrong.append([6, 4, 2])
    if "None" not in str(parameters(name)[key].annotation).rpartition("]")[2]:
        wrong.append(None)
    return wrong


def begin(name, **changed):
    """An iterator is not started, since it should refuse at the call."""
    result = call(name, **changed)
    if isinstance(result, AbstractContextManager):
        with result:
            pass


def keyed_by_partitions(value):
    """The dictionaries and sets of partitions anywhere inside a result, its properties included."""
    if isinstance(value, Mapping | Set) and any(isinstance(key, Partition) for key in value):
        yield value
    if isinstance(value, Mapping):
        inside = value.values()
    elif type(value).__module__.startswith("explorer.") and not isinstance(value, tuple | Enum):
        inside = [getattr(value, name) for name in dir(value) if name[0] != "_"]
    else:
        inside = (
            value if isinstance(value, Collection | Iterator) and type(value) is not str else ()
        )
    for each in inside:
        yield from keyed_by_partitions(each)


def assert_any_spelling_finds(keyed):
    for key in keyed:
        for spelt in SPELLINGS:
            assert spelt(key) in keyed
            if isinstance(keyed, Mapping):
                assert keyed[spelt(key)] == keyed.get(spelt(key)) == keyed[key]
    assert [99, 0] not in keyed


def test_the_walk_finds_functions_constructors_methods_and_nested_results():
    assert {
        ("rules_only.modular_matrix", "block"),
        ("solver.Solver", "size"),
        ("deductions.ModularColumn.reasons", "label"),
        ("census.Selection.of", "wanted"),
    } < set(ARGUMENTS)
    matrix = call("rules_only.modular_matrix")
    found = list(map(id, keyed_by_partitions(matrix)))
    assert id(matrix.columns[PARTITION].deductions[0].changes) in found


@pytest.mark.parametrize("name", CALLS)
def test_a_result_keyed_by_partitions_takes_any_spelling(name):
    for keyed in keyed_by_partitions(call(name)):
        assert_any_spelling_finds(keyed)


def test_so_does_a_column_with_open_and_adjusted_entries():
    for keyed in keyed_by_partitions([modular_column([7, 5], 2), SymmetricGroup(2).column([7, 5])]):
        assert_any_spelling_finds(keyed)


@pytest.mark.parametrize(("name", "key"), ARGUMENTS)
def test_the_wrong_kind_of_argument_is_told_what_is_wanted(name, key):
    for wrong in wrong_values(name, key):
        with pytest.raises(TypeError, match=SAYS_WHAT_IS_WANTED):
            begin(name, **{key: wrong})


@pytest.mark.parametrize("matrix", [decomposition_matrix, modular_matrix])
def test_a_size_and_an_e_are_told_how_to_make_a_block(matrix):
    with pytest.raises(TypeError, match=r"^block must be a Block from Block\.of\(.*, not 6$"):
        matrix(6, 3)


def test_a_matrix_is_still_lazy():
    block = Block([], 30, 2)
    with work_limit(1000):
        assert isinstance(decomposition_matrix(block), Iterator)
