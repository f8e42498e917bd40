"""Resampling with proportional allocation: `systematic`, shared among cores on several chips."""

from .messages import NO_SURVIVOR
from .rpa import Rpa

__all__ = ["NO_SURVIVOR", "Rpa"]
