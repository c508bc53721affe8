"""Partitions from a file: one to a line, a list of lists, or a column of a table.

One rule holds: every line with content becomes a row, an error or a remark, and every guess at
the layout is announced.

`files` is the way in, and `decoding` makes text of the bytes. `splitting` tells what kind of file
it is, and has `headers` and `columns`, `json_files`, `free_text` or `members` cut it into the
pieces of `excerpts`. `accounts` holds them to the rule, and `advice` finds a flag that would help.
"""

from explorer.notation.lists.accounts import Remark
from explorer.notation.lists.files import (
    Entry,
    ListItem,
    PartitionFile,
    read_partition_file,
    read_partition_list,
)

__all__ = [
    "Entry",
    "ListItem",
    "PartitionFile",
    "Remark",
    "read_partition_file",
    "read_partition_list",
]
