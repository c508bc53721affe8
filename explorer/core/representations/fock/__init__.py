"""Characteristic 0: the Fock space, and its canonical basis by the LLT algorithm."""
