"""`--alpha` and `--auxiliary`: the draw is by other weights, and the survivors' make up for it."""

import math
import re
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest

from conformance.rig import delivered, run
from hdl.rig import check_datapath, each, random_beats
from open_loop import configure
from pfresample import InputError, Model, simulate
from pfresample.core.catalog import METHODS
from pfresample.features.alpha import FEATURE, PowerCost, costs_of
from pfresample.features.reweighing import Correction
from pfresample.methods.claims import Bias
from pfresample.model.frame import Frame as ModelFrame
from pfresample.sim.frames import edge_frames
from pfresample.sim.script import Frame, Reset

ABLE = [name for name, each in METHODS.items() if each.bias is Bias.NONE and not each.weighted]


def drawn(config, weights):
    return FEATURE.model(config, None).drawn(ModelFrame(inputs=weights, weights=weights, outputs=1))


# Options, w and the auxiliary field. Then d, and from it systematic's survivors for the word 0 and
# their weights, w * D / (d * M).
KNOWN = [
    # 255 * sqrt(w / 255) is 255, 127.75, 63.87 and 0: D = 447, and points 0, 111.75, 223.5, 335.25.
    ({"alpha": "0.5"}, [255, 64, 16, 0], None, [0, 0, 0, 1], [111.75] * 3 + [55.875]),
    # 255 * (w / 10)**2 is 40.8, 255, 0 and 163.2: D = 459, and points 0, 153 and 306.
    ({"alpha": "2", "outputs": 3}, [4, 10, 0, 8], None, [0, 1, 3], [612 / 41, 6, 1224 / 163]),
    # The first would round to 0, and is raised to 1: D = 256.
    ({"alpha": "4", "outputs": 2}, [20, 200], None, [0, 1], [2560, 25600 / 255]),
    ({"alpha": "1"}, [1, 0, 6, 3], None, [0, 2, 2, 3], [2.5] * 4),
    # d is 1, 6, 0 and 3: D = 10, and points 0, 2, 4, 6 and 8.
    (
        {"auxiliary": True, "outputs": 5},
        [7, 9, 0, 200],
        [0, 6, 99, 3],
        [0, 1, 1, 1, 3],
        [14, 3, 3, 3, 400 / 3],
    ),
    ({"auxiliary": True}, [0, 0], [5, 1], [0, 1, 0, 1], [255] * 4),
]


@pytest.mark.parametrize(("options", "weights", "auxiliary", "indices", "carried"), KNOWN)
def test_known_answers(options, weights, auxiliary, indices, carried, icarus):
    config = configure(particles=4, weight_bits=8, rng="external", status=True, **options)
    fields = {"auxiliary": auxiliary} if auxiliary else {}
    expected = indices, [math.floor(256 * weight) for weight in carried]
    result = Model(config, words=[0])(weights, **fields)
    assert (result.indices.tolist(), result.weights.tolist()) == expected
    (passage,) = run(config, [Reset(words=[0]), Frame(weights, fields=fields)], icarus)
    assert (delivered(config, passage, "index"), delivered(config, passage, "weight")) == expected
    assert delivered(config, passage, "total_weight")[-1] == sum(weights)


@pytest.mark.parametrize("alpha", ["0.001", "0.3", "0.5", "0.999", "1.001", "1.3", "2", "4"])
@pytest.mark.parametrize("width", [1, 2, 5, 16, 27])
def test_the_power_is_within_its_stated_error_and_its_correction_fits(alpha, width):
    config, random = configure(alpha=alpha, weight_bits=width), np.random.default_rng(0)
    for top in {config.max_weight, config.max_weight // 3 + 1, 1}:
        weights = np.unique([0, 1, top, *(top ** random.random(20_000)).astype(np.int64)])
        found = drawn(config, weights)
        scale = top if config.alpha > 1 else config.max_weight
        true = config.max_weight * (weights / scale) ** float(alpha)
        assert (abs(found - true) <= 1 + true / 4096).all()
        assert ((found == 0) == (weights == 0)).all() and found.max() <= config.max_weight
        assert (weights <= found << config.new_weight_headroom).all()


@pytest.mark.parametrize("method", ABLE)
@pytest.mark.parametrize("option", [{"alpha": "0.4"}, {"alpha": "2"}, {"auxiliary": True}], ids=str)
def test_each_particle_keeps_its_weight_on_average(method, option):
    config = configure(method=method, particles=6, outputs=8, **option, **METHODS[method].needs)
    weights, draws = np.array([9000, 3000, 0, 20000, 5000, 12000]), 600
    fields = {"auxiliary": np.array([10, 80, 50, 30, 40, 5])} if "auxiliary" in option else {}
    by = fields["auxiliary"] * (weights > 0) if fields else weights ** float(config.alpha)
    model = Model(config)
    results = [model(weights, **fields) for _ in range(draws)]
    counts = np.array([result.counts for result in results])
    masses = np.array([np.bincount(result.indices, result.weights / 256, 6) for result in results])
    for found, mean in ((counts, 8 * by / by.sum()), (masses, weights)):
        error = 4.5 * found.std(axis=0) / draws**0.5 + mean / 1000
        assert (abs(found.mean(axis=0) - mean) <= error).all()


@pytest.mark.parametrize("option", [{"alpha": "0.5"}, {"alpha": "3"}, {"auxiliary": True}], ids=str)
def test_over_all_words_systematic_keeps_each_weight(option):
    config = configure(
        particles=4, outputs=3, weight_bits=5, rng="external", random_bits=11, **option
    )
    weights, model = np.array([31, 2, 17, 9]), Model(config, words=range(2048))
    fields = {"auxiliary": [1, 31, 0, 7]} if "auxiliary" in option else {}
    results = (model(weights, **fields) for _ in range(2048))
    masses = sum(np.bincount(result.indices, result.weights / 256, 4) for result in results)
    np.testing.assert_allclose(masses / 2048, weights, rtol=0.01)


@pytest.mark.parametrize(
    "options",
    [
        {"alpha": "0.5", "state": "x:s7,y:u5", "status": True},
        {"alpha": "2", "lanes": 2, "outputs": "port", "weight_bits": 5},
        {"alpha": "1.3", "row": 16, "weight_bits": 3},
        {"alpha": "4", "method": "rsr", "output": "counts", "weight_bits": 1, "banks": 1},
        {"auxiliary": True, "state_bits": 9, "outputs": 10, "weight_bits": 7},
        {"auxiliary": True, "float_weights": "linear", "method": "branch-kill", "weight_bits": 4},
        {"auxiliary": True, "rescale": True, "weight_bits": 6, "status": True},
    ],
    ids=str,
)
def test_the_verilog_equals_the_model(options, icarus):
    config = configure(particles=6, **options)
    report = simulate(config, edge_frames(config), stress=20, simulator=icarus)
    assert report.resampling_clocks.max == report.worst_case_clocks


def test_the_largest_weight_that_a_survivor_can_carry_fits(icarus):
    config = configure(particles=4, outputs=1, weight_bits=8, auxiliary=True, rng="external")
    frame = Frame([255] * 4, fields={"auxiliary": [1, 255, 255, 255]})
    (passage,) = run(config, [Reset(words=[0]), frame], icarus)
    assert delivered(config, passage, "weight") == [255 * 766 * 256]


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"alpha": "0.5", "method": "reallocation"}, "has its own"),
        ({"auxiliary": True, "method": "metropolis", "steps": 2}, "is biased"),
        ({"alpha": "0.5", "auxiliary": True}, "one or the other"),
        ({"alpha": "0.5", "ess_threshold": "0.5"}, "theirs differ"),
        ({"auxiliary": True, "weight_bits": 28}, "would need 64 bits"),
        ({"alpha": "0"}, "from 0.001 to 4"),
    ],
)
def test_refusals(options, reason):
    with pytest.raises(InputError, match=reason):
        configure(**options)


@pytest.mark.parametrize("outputs", [None, 1, 12, 512])
def test_correction(outputs):
    block = Correction(weight_bits=6, total_bits=9, count_bits=4, outputs=outputs, bits=23)
    held = {"total": 411} | ({} if outputs else {"outputs": 7})

    def expected(weight, drawn, total, outputs=outputs):
        return {"new_weight": 256 * weight * total // (drawn * outputs)}

    check_datapath(block, random_beats(20, weight=6, drawn=range(1, 64)), each(expected), held=held)


def test_power_cost():
    alpha = Decimal("1.5")
    assert costs_of(np.array([1, 16]), alpha, 6).tolist() == pytest.approx([36864, 12288], abs=1)
    expected = each(lambda weight: {"cost": costs_of(np.array([weight]), alpha, 6)[0]})
    check_datapath(PowerCost(alpha, 6), [{"weight": weight} for weight in range(64)], expected)


def test_the_python_example_on_the_page_holds():
    page = (Path(__file__).parents[2] / "docs/methods/auxiliary.md").read_text(encoding="utf-8")
    (example,) = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    exec(example, {})
