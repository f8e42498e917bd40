"""How far the survivors stray from the weights, for each method and word length."""

from .results import Comparison
from .run import quality

__all__ = ["Comparison", "quality"]
