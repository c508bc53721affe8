"""`PartitionDict` does what a plain dictionary does once each key is made a `Partition`."""

import copy
import pickle
import random

import numpy as np
import pytest

from explorer.core import Partition, partitions
from explorer.core.integer_partitions.partition_dict import PartitionDict, PartitionSet

SPELLINGS = [Partition, tuple, list, iter, lambda p: (*p, 0), lambda p: np.array(p, np.uint8)]
OPERATIONS = [
    lambda entries, key: entries[key],
    lambda entries, key: entries.get(key),
    lambda entries, key: entries.get(key, "absent"),
    lambda entries, key: key in entries,
    lambda entries, key: entries.keys().__contains__(key),
    lambda entries, key: entries.pop(key),
    lambda entries, key: entries.pop(key, "absent"),
    lambda entries, key: entries.setdefault(key, "default"),
    lambda entries, key: entries.__setitem__(key, len(entries)),
    lambda entries, key: entries.__delitem__(key),
    lambda entries, key: entries.update([(key, "updated")]),
    lambda entries, key: entries.__ior__([(key, "joined")]),
    lambda entries, key: type(entries).fromkeys([key], 0),
    lambda entries, key: type(entries)([(key, 0)]),
]


def outcome(operation, entries, key):
    try:
        return repr(operation(entries, key))
    except KeyError as error:
        return repr(error)


def test_every_operation_takes_every_spelling():
    rng, keys = random.Random(3), [p for n in range(4) for p in partitions(n)]
    entries, plain = PartitionDict(), {}
    for _ in range(3000):
        operation, key, spelt = rng.choice(OPERATIONS), rng.choice(keys), rng.choice(SPELLINGS)
        assert outcome(operation, entries, spelt(key)) == outcome(operation, plain, key)
        assert (repr(entries), repr(entries.keys())) == (repr(plain), repr(plain.keys()))
        assert list(reversed(entries.keys())) == list(reversed(plain))


@pytest.mark.parametrize("operation", OPERATIONS)
def test_a_key_that_is_no_partition_is_refused_and_not_just_missing(operation):
    for bad, error in [(4, TypeError), ("31", TypeError), (None, TypeError), ((1, 3), ValueError)]:
        with pytest.raises(error, match="part"):
            operation(PartitionDict({(4,): 1, (3, 1): 2}), bad)


@pytest.mark.parametrize(
    "copied",
    [
        PartitionDict.copy,
        copy.copy,
        copy.deepcopy,
        lambda entries: pickle.loads(pickle.dumps(entries)),
        lambda entries: entries | {(3, 1, 0): 2},
        lambda entries: {(4, 0): 0} | entries,
    ],
)
def test_a_copy_is_an_equal_dict_that_takes_any_spelling(copied):
    entries = PartitionDict({(4,): 1, (3, 1): 2})
    other = copied(entries)
    assert isinstance(other, dict)
    assert other is not entries
    assert other == {(4,): 1, (3, 1): 2}
    assert other[[3, 1]] == 2


def test_a_hit_does_not_read_the_parts_again(monkeypatch):
    entries, key = PartitionDict({(3, 1): 2}), Partition([3, 1])
    monkeypatch.setattr("explorer.core.integer_partitions.partition._integers", None)
    assert (entries[key], entries[3, 1], entries.get(key), key in entries) == (2, 2, 2, True)


def test_a_set_takes_every_spelling():
    members = pickle.loads(pickle.dumps(PartitionSet([Partition([3, 1])])))
    assert members == {(3, 1)}
    for spelt in SPELLINGS:
        assert (spelt([3, 1]) in members, spelt([2, 2]) in members) == (True, False)
