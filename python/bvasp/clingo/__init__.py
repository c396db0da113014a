"""clingo's Python API with bvasp behind it: clingo grounds, and bvasp solves.

    import bvasp.clingo as clingo
"""
# flake8: noqa: F401, F403
import clingo as _clingo
from clingo import *

from ._application import clingo_main as clingo_main
from ._control import Control as Control
from ._substitute import mirror_modules as _mirror_modules

__version__ = _clingo.__version__
_mirror_modules(__name__)
