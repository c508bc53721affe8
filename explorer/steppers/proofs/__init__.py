"""The pictures behind the lemmas of Sections 3 and 4, on any partition."""

from explorer.steppers.proofs.rim_pieces import RimPieces
from explorer.steppers.proofs.wall import Wall
from explorer.steppers.stepper import Stepper

STEPPERS: tuple[type[Stepper], ...] = (RimPieces, Wall)
