"""Deterministic resampling by merging and splitting."""

import dataclasses

import numpy as np

from ..hdl.bins.keys import bucket_of, key_of
from ..hdl.bins.sums import SlotSums
from ..hdl.count.quotas import quotas, split_weight
from ..hdl.count.replicator import Replicator
from ..hdl.frame.circuit import Circuit
from ..hdl.frame.store import stored_word
from ..hdl.frame.values import Beats
from ..model import survivors
from ..model.bins import key_bits, keys
from ..model.frame import Frame
from ..model.survivors import Survivors
from ..numeric.hashing import BUCKET_BITS, buckets
from ..numeric.integers import Integers, exact
from ..options.bins import BINS, axes, check_bins
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..options.numbers import SAMPLE_STATE
from ..options.option import refuse
from ..options.state import StateField
from ..toolkit.lib.block import insert
from ..toolkit.lib.divider import divide
from ..toolkit.lib.folds import previous
from ..toolkit.lib.memory import Store
from ..toolkit.lib.multiplier import multiply
from ..toolkit.lib.pipeline import Staged, choose, concat
from ..toolkit.lib.sweep import Sweep
from .claims import LI, NEAREST_COPIES, Bias, Total
from .method import Method


def _settle(config: Config) -> Config:
    check_bins(config, "--method merge-split")
    for field in config.state_fields:
        if field.kind == "a" and field.name not in dict(config.bins):
            refuse(
                "--bins",
                f"merge-split averages angles within an arc, so it must name {field.name}, "
                f"if only as {field.name}:{field.bits - 1}",
            )
    if config.output == "counts":
        refuse("--output counts", "a merged particle is no copy, and a count cannot describe it")
    return config.settled(pools_weights=True)


def _most_extra(config: Config) -> int:
    """A survivor for each bin, less one: the remainders add up to a whole copy at least."""
    bits = key_bits(config)
    # Bins that share a bucket are not merged.
    return (1 << bits if bits <= BUCKET_BITS else config.particles) - 1


def _averaged(config: Config) -> dict[StateField, int]:
    """For each field in which a bin's particles can differ, how many low bits do."""
    dropped = dict(config.bins)
    fields = (field for field in config.state_fields if field.numeric)
    return {field: bits for field in fields if (bits := dropped.get(field.name, field.bits))}


def _leaders(config: Config, frame: Frame, remainders: Integers) -> Integers:
    """For each particle, the one at which its remainder leaves."""
    key, leaders = keys(config, frame), np.arange(frame.size)
    partial = np.flatnonzero(remainders)[::-1]
    _, latest, group = np.unique(
        buckets(key[partial], key_bits(config)), return_index=True, return_inverse=True
    )
    last = partial[latest][group]
    leaders[partial] = np.where(key[last] == key[partial], last, partial)
    return leaders


def _model(config: Config, frame: Frame) -> Survivors:
    whole, remainders = survivors.quotas(frame.weights, frame.outputs)
    leaders, most = _leaders(config, frame, remainders), frame.outputs * frame.total

    def by_leader(terms: Integers) -> Integers:
        sums = np.zeros_like(terms)
        np.add.at(sums, leaders, terms)
        return sums

    pooled = by_leader(exact(remainders, most << NEW_WEIGHT_FRACTION_BITS))
    counts, merging = whole + (pooled > 0), np.flatnonzero(pooled)
    indices = np.repeat(np.arange(frame.size), counts)
    merged = (np.cumsum(counts) - counts)[merging]

    weights = np.full(len(indices), (frame.total << NEW_WEIGHT_FRACTION_BITS) // frame.outputs)
    weights[merged] = (pooled[merging] << NEW_WEIGHT_FRACTION_BITS) // frame.outputs
    states = {name: values[indices] for name, values in frame.states.items()}
    for field in _averaged(config):
        moments = by_leader(exact(frame.states[field.name], most << field.bits + 1) * remainders)
        states[field.name][merged] = (moments + pooled // 2)[merging] // pooled[merging]
    return Survivors(indices, weights, states)


def _ordered(field: StateField, low_bits: Staged) -> Staged:
    """To or from the form in which a field's low bits rise with its value."""
    has_sign = field.signed and len(low_bits) == field.bits
    return low_bits ^ (1 << field.bits - 1) if has_sign else low_bits


class MergeSplit(Circuit):
    """Merge-split resampling: whole copies are kept, and the remainders in each bin of the state
    space merge into one particle. A first pass finds each bin's last particle, and a second sums.

    Latency: mostly two dividers'. Throughput: a frame in `METHOD.clocks`.
    """

    def resample(self) -> Beats:
        config, frame, averaged = self.config, self.frame, _averaged(self.config)
        sweep, weight = self.particles(laps=2)
        whole, remainder = quotas(weight, frame.outputs, frame.total)
        assert self.arrival
        arriving = self.arrival.fields["carried"][0][: config.state_bits]
        position = sweep.position.at(remainder.stage - 2)
        state = stored_word("own_states", self.arrival, arriving, frame, position).named("state")
        partial = ((remainder != 0) & ~frame.passed).reg("partial")
        leader = self._leader(sweep, key_of(state, axes(config)), partial)

        terms = {"pool": remainder}
        for field, bits in averaged.items():
            name, value = f"{field.name}_moment", _ordered(field, state[field.offset :][:bits])
            terms[name] = multiply(name, remainder, value)
        # The remainders sum to less than n * W, and to M * W at most.
        spare = min(config.index_bits, config.output_bits)
        widths = {name: len(term) + spare for name, term in terms.items()}
        adder = SlotSums(config.particles, widths, self.device)
        pool, *moments = insert(
            "bins", adder, valid=sweep.valid, empties=sweep.lap == 0, slot=leader, **terms
        )
        means = {}
        for (field, bits), moment in zip(averaged.items(), moments, strict=True):
            rounded = (moment + pool[1:]).reg(f"{field.name}_rounded")
            mean, _ = divide(f"{field.name}_mean", rounded, pool, bits)
            means[f"{field.name}_mean"] = _ordered(field, mean)

        merges = (partial & (leader == sweep.position)).reg("merges")
        entries = self.counted(sweep.in_lap(1), sweep.last, whole + merges, passes=2)
        merged_weight, whole_weight = self._weights(sweep, pool)
        copy = self._copies(
            entries, index=sweep.position, merges=merges, weight=merged_weight, **means
        )

        # A particle's merged copy is its first.
        marked = concat(copy["index"], copy["valid"])
        is_first = previous("last_copy", copy["valid"], marked) != marked
        self._merged = (copy["merges"] & is_first).reg("merged")
        self._means = {field: copy[f"{field.name}_mean"] for field in averaged}
        return Beats(
            valid=copy["valid"],
            last=copy["last"],
            index=copy["index"],
            weight=choose(self._merged, copy["weight"], whole_weight),
            clocks=entries.clocks,
        )

    def finish(self, beats: Beats) -> Beats:
        beats = super().finish(beats)
        assert beats.state is not None
        state = beats.state
        for field, mean in self._means.items():
            low, high = field.offset, field.offset + len(mean)
            state = concat(state[:low], choose(self._merged, mean, state[low:high]), state[high:])
        return dataclasses.replace(beats, state=state.named("state"))

    def _leader(self, sweep: Sweep, key: Staged, partial: Staged) -> Staged:
        """In the second pass, the last particle that has a remainder in the same bin."""
        own, where = sweep.position, bucket_of("bin", key).at(partial.stage)
        lasts = Store(self, "lasts", len(own), 1 << len(where))
        lasts.write(where, own, sweep.in_lap(0) & partial)
        last, joins = lasts.read(where), partial & (sweep.lap == 1)
        if rest := len(key) - len(where):
            # Two bins with one hash differ in the key's other bits, and must not be merged.
            rests = Store(self, "key_rests", rest, self.config.particles)
            rests.write(own, key[BUCKET_BITS:], sweep.in_lap(0).at(last.stage))
            joins = (joins & (rests.read(last) == key[BUCKET_BITS:])).reg("joins")
        return choose(joins, last, own).reg("leader")

    def _weights(self, sweep: Sweep, pool: Staged) -> tuple[Staged, Staged]:
        """The weight of a merged particle, and that of the frame's whole copies."""
        outputs, total, bits = self.frame.outputs, self.frame.total, self.config.new_weight_bits
        if outputs.constant and outputs.constant.bit_count() == 1:
            shift = outputs.constant.bit_length() - 1
            merged, whole = (
                (w << NEW_WEIGHT_FRACTION_BITS)[shift:].fit(bits) for w in (pool, total)
            )
            return merged, whole
        # The divider is idle in the first pass, and finds W / M there.
        new_weights = split_weight(choose(sweep.lap == 0, total, pool).reg("pooled"), outputs, bits)
        whole = previous("whole_weight", sweep.in_lap(0), new_weights)
        return new_weights, self.steady("whole_weight", whole.value, whole.stage)

    def _copies(self, entries: Beats, **fields: Staged) -> dict[str, Staged]:
        assert entries.count is not None
        widths = {name: len(value) for name, value in fields.items()}
        block = self.add("replicator", Replicator(len(entries.count), **widths))
        return self.through(block, entries.valid, last=entries.last, count=entries.count, **fields)


METHOD = Method(
    name="merge-split",
    summary="whole copies, and each bin's remainders merged into one particle at their mean",
    model=_model,
    circuit=MergeSplit,
    options=(BINS,),
    settle=_settle,
    needs=SAMPLE_STATE | {"bins": "x:6,theta:6", "cap": False},
    variants={"hashed": {"state": "x:s20,y:s5,theta:a6,tag:b3", "bins": "x:3,theta:5,tag:2"}},
    citation=LI,
    clocks="2n + M",
    variance="none",
    bias=Bias.SOME,
    copies=NEAREST_COPIES,
    varying_total=Total(
        "M + n - 1", lambda size, outputs: outputs + size - 1, most_extra=_most_extra
    ),
    weighted=True,
)
