"""Candidates for the coefficient, and the beam, quantity and detector that each is for."""
