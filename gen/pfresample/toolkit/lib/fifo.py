"""Amaranth's FIFO, with no initial contents and no read-during-write logic in its memory."""

from amaranth.hdl import Module
from amaranth.lib.fifo import SyncFIFOBuffered

from .memory import WRITTEN_FIRST


class Fifo(SyncFIFOBuffered):
    def elaborate(self, platform: object) -> Module:
        m = super().elaborate(platform)
        # One of depth 1 is only a register.
        if self.depth > 1:
            m.submodules.storage.attrs.update(WRITTEN_FIRST)
        return m
