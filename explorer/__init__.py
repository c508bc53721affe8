"""Partitions, abaci and the Mullineux map: a library (`explorer.core`) and a browser explorer."""

__version__ = "1.0.0"
