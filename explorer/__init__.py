"""Partitions, abaci and the Mullineux map: a library (`explorer.core`) and a browser explorer."""

import sys

from explorer._former_names import MovedModules

__version__ = "1.0.0"

sys.meta_path.append(MovedModules())
