import numpy as np
import pytest

from conformance.rig import delivered, run
from pfresample import Flag, InputError, Model, configure
from pfresample.core import timing
from pfresample.sim.script import Frame

VARYING = ["branch-kill", "rounding-copy", "reallocation"]
#: Shares that all round up, and that give `reallocation` many light particles.
FRAMES = [[6, 6, 6, 6, 6, 6, 2, 2], [5, 5, 5, 5, 5, 5, 5, 45], [1, 1, 1, 1, 1, 1, 1, 0]] * 10


@pytest.mark.parametrize("method", VARYING)
def test_the_first_survivors_leave_and_a_loop_closes(method, icarus):
    plain = Model(configure(method=method, particles=8, cap=False)).batch(FRAMES)
    config = configure(method=method, particles=8, outputs=8, state_bits=4)
    assert max(len(result.indices) for result in plain) > 8
    for whole, capped in zip(plain, Model(config).batch(FRAMES), strict=True):
        assert capped.indices.tolist() == whole.indices[:8].tolist()
        assert (Flag.CAPPED in capped.flags) == (len(whole.indices) > 8)
        assert capped.counts.tolist() == np.bincount(whole.indices[:8], minlength=8).tolist()

    passages = run(config, [Frame(frame, loop_depth=0) for frame in FRAMES], icarus)
    assert [each.frame.loop_depth for each in passages] == [None] + [0] * (len(FRAMES) - 1)


@pytest.mark.parametrize("output", ["indices", "counts"])
@pytest.mark.parametrize("rescale", [False, True])
def test_more_outputs_than_particles(output, rescale, icarus):
    options = {"method": "reallocation", "outputs": 13, "output": output, "rescale": rescale}
    config = configure(particles=8, cap=True, status=True, **options)
    frames = [[0] * 8, [0] * 3, *FRAMES[:3]]
    assert Model(config)(frames[1]).counts.tolist() == [3, 3, 2]
    passages = run(config, [Frame(frame, from_idle=True) for frame in frames], icarus)
    assert passages[0].clocks == timing.worst_case_clocks(config)


def test_a_total_that_does_not_vary_is_refused():
    with pytest.raises(InputError, match="does not vary"):
        configure(cap=True)


@pytest.mark.parametrize("kind", [{}, {"log_weights": "4.2"}, {"float_weights": "linear"}], ids=str)
def test_a_resampled_frames_constant_weight_stays_on_a_count_of_zero(kind, icarus):
    options = {"method": "rounding-copy", "output": "counts", "ess_threshold": "0.9", "cap": True}
    config = configure(particles=8, outputs=6, **options, **kind)
    (passage,) = run(config, [Frame([60, 1, 30, 60, 1])], icarus)
    assert 0 in delivered(config, passage, "count")
    assert set(delivered(config, passage, "weight")) == {config.weight_format.unit}
