"""Where decomposition numbers come from."""

from explorer.steppers.decomposition.llt import LascouxLeclercThibon
from explorer.steppers.decomposition.schaper import JantzenSchaper
from explorer.steppers.stepper import Stepper

STEPPERS: tuple[type[Stepper], ...] = (LascouxLeclercThibon, JantzenSchaper)
