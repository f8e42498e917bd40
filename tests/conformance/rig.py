"""Plays scripts on a core's Verilog. Every beat is held to the model on the way."""

import numpy as np

from pfresample.core.timing import frame_clocks
from pfresample.model.scan_timing import stalls
from pfresample.sim.checker import beat_fields
from pfresample.sim.driver import play
from pfresample.sim.session import running
from pfresample.toolkit.simulators.records import to_integer


def delivered(config, passage, name):
    """One field of every item that the core delivered for a frame."""
    places = [place for field, _, place in beat_fields(config) if field == name]
    beats = np.concatenate(passage.received)
    return [to_integer(beat[place]) for beat in beats for place in places]


def scan_clocks(config, survivors, size):
    """The scan's exact time for a frame, from the survivors that it has."""
    spared = size - stalls(survivors, size, config.prefetch)
    return frame_clocks(config, size, len(survivors)) - spared


def run(config, script, simulator):
    """The frames that left in full, in their order."""
    passages = []
    with running(config, simulator) as session:
        play(config, script, session, passages.append)
    return passages
