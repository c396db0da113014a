"""The generators of instances, a file a topic. Each file lists its families."""
from . import (counting, derivation, design, incremental, joins, linear, networks, packing, paper, planning,
               reachability, saturation, scheduling, sums)

TOPICS = (paper, counting, sums, planning, reachability, derivation, saturation, design, packing, networks, scheduling,
          linear)
PAPER = paper.FAMILIES
JOINS = joins.FAMILIES
INCREMENTAL = incremental.FAMILIES
ALL = [family for topic in TOPICS for family in topic.FAMILIES]
