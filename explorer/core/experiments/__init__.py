"""Many partitions at once: the census, sampling, and trying statements on all of a size."""

from explorer.core.experiments.census import Property, select_partitions
from explorer.core.experiments.column_family import compare_column, predicted_power
from explorer.core.experiments.sampling import random_balanced, random_partition, random_regular
from explorer.core.experiments.verify import Statement, verify_statements

__all__ = [
    "Property",
    "Statement",
    "compare_column",
    "predicted_power",
    "random_balanced",
    "random_partition",
    "random_regular",
    "select_partitions",
    "verify_statements",
]
