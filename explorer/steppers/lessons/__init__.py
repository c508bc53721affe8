"""The first lessons of the abacus."""

from explorer.steppers.stepper import Stepper

STEPPERS: tuple[type[Stepper], ...] = ()
