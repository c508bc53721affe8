"""The algorithms that compute the Mullineux map."""

from explorer.steppers.mullineux.abacus import AbacusMullineux
from explorer.steppers.mullineux.base import MullineuxStepper

STEPPERS: tuple[type[MullineuxStepper], ...] = (AbacusMullineux,)
