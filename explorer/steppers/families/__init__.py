"""The algorithms of Sections 2 and 6, which work within a family of partitions."""

from explorer.steppers.families.extremes import ToMax, ToMin
from explorer.steppers.families.greedy import Greedy
from explorer.steppers.families.swaps import A1, A2
from explorer.steppers.stepper import Stepper

STEPPERS: tuple[type[Stepper], ...] = (Greedy, A1, A2, ToMax, ToMin)
