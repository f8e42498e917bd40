"""Sweeps over options: which core is the smallest that is fast enough?"""

from .run import explore

__all__ = ["explore"]
