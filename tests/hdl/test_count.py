"""The blocks that find numbers of copies, and turn them into survivors and back."""

import itertools
from random import Random

import pytest

from hdl.rig import check_datapath, check_ports, each, formulas, marked_last, random_beats
from pfresample.hdl.count.quotas import SystematicCopy, heaviest, quotas, split_weight
from pfresample.hdl.count.replicator import Replicator
from pfresample.hdl.count.tally import Tally

COUNTS = [[1], [5], [0, 0, 3], [3, 0, 0], [1] * 12, Random(0).choices((0, 0, 1, 2, 7), k=16)]


def test_quotas_and_shares():
    def build(weight, outputs, total):
        whole, rest = quotas(weight, outputs, total)
        return {"whole": whole, "rest": rest, "share": split_weight(weight, outputs, 16)}

    def model(weight, outputs, total):
        whole, rest = divmod(outputs * weight, total or 1)
        return {"whole": whole, "rest": rest, "share": 256 * weight // outputs}

    beats = random_beats(60, weight=8, outputs=range(1, 32), total=10)
    beats = [beat | {"weight": min(beat["weight"], beat["total"])} for beat in beats]
    assert any(beat["total"] == 0 for beat in beats)
    check_datapath(formulas(build, weight=8, outputs=5, total=10), beats, each(model))


@pytest.mark.parametrize(("total", "offset"), [(1, 0), (7, 0), (7, 6), (63, 20), (63, 62)])
def test_systematic_copy(total, offset):
    def model(beats, total, offset):
        sums = itertools.accumulate((beat["remainder"] for beat in beats), initial=0)
        spans = itertools.pairwise(sums)
        return [{"extra": sum(x % total == offset for x in range(*span))} for span in spans]

    beats, held = random_beats(50, remainder=range(total)), {"total": total, "offset": offset}
    check_datapath(SystematicCopy(6), beats, model, held=held, latency=3)


@pytest.mark.parametrize("weights", [[0, 0, 0], [1, 7, 3, 7, 0], [1, 2, 3]])
def test_the_first_of_the_heaviest(weights):
    block = formulas(
        lambda valid, weight, index: {"found": heaviest(valid, weight, index)},
        valid=1,
        weight=3,
        index=3,
    )
    beats = [{"weight": weight, "index": index} for index, weight in enumerate(weights)]
    expected = [{}] * (len(weights) - 1) + [{"found": weights.index(max(weights))}]
    check_datapath(block, beats, lambda beats: expected)


@pytest.mark.parametrize("counts", COUNTS, ids=str)
def test_replicator(counts):
    block = Replicator(3, index=4, tag=5)
    entries = [{"count": count, "index": k, "tag": 31 - k} for k, count in enumerate(counts)]
    copies = [{"index": k, "tag": 31 - k} for k, count in enumerate(counts) for _ in range(count)]
    times = check_ports(
        block, {"i": marked_last(entries)}, {"o": marked_last(copies)}, latency=None, endless=True
    )
    assert block.latency == 3
    assert times.at["o"][-1] - times.at["i"][0] == 3 + sum(max(count, 1) for count in counts) - 1


@pytest.mark.parametrize("counts", COUNTS, ids=str)
def test_tally(counts):
    pieces = [(k, min(left, 2)) for k, count in enumerate(counts) for left in range(count, 0, -2)]
    entries = [{"index": k, "count": count, "tag": n} for n, (k, count) in enumerate(pieces)]
    tags = {entry["index"]: {"tag": entry["tag"]} for entry in entries}
    particles = [{"count": count} | tags.get(k, {}) for k, count in enumerate(counts)]
    block, held = Tally(4, 2, 3, tag=6), {"last_particle": len(counts) - 1}
    sent, expected = {"i": marked_last(entries)}, {"o": marked_last(particles)}
    times = check_ports(block, sent, expected, held=held, latency=None)
    assert times.at["o"][-1] - times.at["i"][0] == block.latency + len(entries) + len(counts) - 1
