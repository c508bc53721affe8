"""Partitions, abaci and the Mullineux map: a library (`explorer.core`) and a browser explorer."""

import sys

from explorer._former_names import MovedModules

__version__ = "1.3.0"

# First, or a folder that an upgrade left empty would pass for a former package.
sys.meta_path.insert(0, MovedModules())
