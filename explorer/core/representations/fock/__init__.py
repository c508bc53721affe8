"""Characteristic 0: the Fock space, and its canonical basis by the LLT algorithm."""

from explorer.core.representations.fock.polynomials import v

__all__ = ["v"]
