"""The mathematics of partitions, abaci and the Mullineux map, on the standard library alone.

There is a package for each subject, and each uses only those before it: `integer_partitions`,
`mullineux_map`, `families`, `representations` and `experiments`. Their commonest names are here.
Numbered statements refer to Pavel Turek, "Mullineux map: d-balanced partitions and d-runner
matrices", arXiv:2504.03864.

>>> from explorer.core import mullineux
>>> mullineux([6, 4, 2], e=5)
Partition([4, 3, 3, 1, 1])
"""

from typing import TYPE_CHECKING

from explorer._former_names import former_modules
from explorer.core.experiments import *
from explorer.core.families import *
from explorer.core.integer_partitions import *
from explorer.core.mullineux_map import *
from explorer.core.representations import *
from explorer.core.status import Status as Status
from explorer.core.work import WorkLimitError as WorkLimitError
from explorer.core.work import work_limit as work_limit

if not TYPE_CHECKING:  # a type checker follows the imports, and must not allow any other name
    __all__ = ["Status", "WorkLimitError", "work_limit"]
    for _subject in integer_partitions, mullineux_map, families, representations, experiments:
        __all__ += _subject.__all__
    __getattr__ = former_modules(__name__)
