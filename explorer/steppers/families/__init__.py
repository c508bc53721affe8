"""The algorithms of Sections 2 and 6, which work within a family of partitions."""

from explorer.steppers.stepper import Stepper

STEPPERS: tuple[type[Stepper], ...] = ()
