"""Between a beat for each survivor and a beat for each particle."""

from amaranth.hdl import Const

from ...options.config import Config
from ...toolkit.lib.folds import ordinal
from ..count.replicator import Replicator
from ..count.tally import Tally
from .values import Beats, Facts


def converted(config: Config, frame: Facts, beats: Beats) -> Beats:
    """The beats in the form that `--output` asks for."""
    scope, fields = beats.valid.pipe.scope, beats.fields()
    extra = {name: len(fields[name]) for name in fields if name not in ("last", "count", "index")}
    if config.output == "counts" and beats.index is not None:
        count = fields.setdefault("count", scope.steady("one", Const(1)))
        tally = scope.add("tally", Tally(config.index_bits, len(count), config.count_bits, **extra))
        scope.connect(tally.last_particle.eq(frame.last_beat.value))
        counts = scope.through(tally, beats.valid, **fields)
        return Beats.of(counts, lambda n, m: beats.clocks(n, m) + n)
    if config.output == "indices" and beats.count is not None:
        if beats.index is None:
            valid = beats.valid.at(beats.count.stage)
            fields["index"] = ordinal("particle_index", config.index_bits, valid).before
        block = Replicator(len(beats.count), index=config.index_bits, **extra)
        copies = scope.through(scope.add("replicator", block), beats.valid, **fields)
        return Beats.of(copies, beats.clocks)
    return beats
