"""An answer-set solver. bvasp.clingo is clingo's interface on top of it; explain() and profile() tell of a program by
its lines."""
from ._findings import Findings, explain, profile

__all__ = ["Findings", "explain", "profile"]
