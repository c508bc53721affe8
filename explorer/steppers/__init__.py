"""One small module for each algorithm: a step of its trace becomes figures and a caption."""

from explorer.steppers import characters, decomposition, families, lessons, mullineux, proofs
from explorer.steppers.stepper import Stepper

GROUPS: dict[str, tuple[type[Stepper], ...]] = {
    "The Mullineux map": mullineux.STEPPERS,
    "First lessons": lessons.STEPPERS,
    "Families": families.STEPPERS,
    "Inside the proof": proofs.STEPPERS,
    "Decomposition numbers": decomposition.STEPPERS,
    "Characters": characters.STEPPERS,
}
STEPPERS = {stepper.name: stepper for group in GROUPS.values() for stepper in group}
