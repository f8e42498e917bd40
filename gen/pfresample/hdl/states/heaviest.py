"""What came with the largest of a frame's keys."""

from amaranth.hdl import Mux
from amaranth.lib.wiring import In, Out

from ...toolkit.lib.arithmetic import reduce_pairs
from ...toolkit.lib.block import Datapath
from ...toolkit.lib.folds import Fold, latched, sticky
from ...toolkit.lib.pipeline import Staged, choose, concat


class Heaviest(Datapath):
    """Keeps the word that came with a frame's largest key: the state of the particle with the
    largest weight. Of equal keys, the first wins.

    `clear` starts the next frame.

    Latency: 2, and 2 for each factor of two in the lanes. Throughput: a beat a clock.
    """

    def __init__(self, key_bits: int, bits: int, lanes: int) -> None:
        given = {"keys": In(key_bits * lanes), "words": In(bits * lanes)}
        super().__init__({"valid": In(1), "clear": In(1), **given, "word": Out(bits)})

        def heavier(earlier: Staged, later: Staged) -> Staged:
            return choose((later[:key_bits] > earlier[:key_bits]).reg("later"), later, earlier)

        particles = map(concat, *(self.moving(name).split(lanes) for name in given))
        particle, valid = reduce_pairs("of_lanes", heavier, list(particles)), self.marking()
        key = particle[:key_bits]
        most = Fold("most", key_bits, valid, lambda a, b: Mux(b > a, b, a), key, clear=self.clear)
        begun = sticky("begun", valid.at(key.stage), self.clear)
        leads = (valid & ((key > most.before) | ~begun.before)).reg("leads")
        self.give(word=latched("kept", leads, particle[key_bits:].named("word")))
