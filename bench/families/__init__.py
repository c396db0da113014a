"""The generators of instances, a file a topic. Each file lists its families."""
from . import paper

PAPER = paper.FAMILIES
ALL = PAPER
