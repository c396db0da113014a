"""An answer-set solver. Its interface for Python is bvasp.clingo."""
