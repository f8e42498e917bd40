"""The software that the cores race gives right answers, and its checks would see wrong ones."""

import ctypes
import platform

import numpy as np
import pytest
from scipy import stats

from benchmarks.cpu import integers, measure, real, ship
from benchmarks.cpu.native import INSTRUCTION_SETS, Native
from benchmarks.cpu.processor import name_of
from benchmarks.reports.cases import WORKS
from pfresample.errors import ToolError

MOST = max(measure.SIZES)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("compiled")


@pytest.fixture
def native(need_tool, folder):
    need_tool("cc")
    return Native(folder)


@pytest.fixture(params=INSTRUCTION_SETS)
def instructions(native, request):
    if request.param not in native.instruction_sets:
        pytest.skip(f"this CPU lacks {request.param}")
    return request.param


def test_every_program_passes_its_check(native, monkeypatch):
    monkeypatch.setattr(measure, "Native", lambda folder: native)
    # `measure` raises if any result is wrong.
    timed = measure.measure(sizes=[1024], rounds=1, seconds=0)["software"]
    assert {each["name"].split()[0] for each in timed} == {"filterpy", "numpy", "C,"}
    assert {each["work"] for each in timed} == {work.name for work in WORKS}


def test_the_integer_loops_are_exact_at_the_limits_of_their_arithmetic(native):
    loops = [each for each in integers.contenders(native) if each.name.startswith("C,")]
    k, states = np.arange(MOST), np.arange(MOST, dtype=np.uint32) * 3
    for weights in (k * 0 + 65535, 65535 - k % 2, k == 0, k == MOST - 1):
        for word in (0, 1, 65535):
            expected = states[integers.survivors_of(weights.astype(int), word)]
            for loop in loops:
                result = loop.batch(weights, states, np.array([word]))[1]
                assert np.array_equal(result, expected), loop.name


@pytest.mark.skipif(platform.machine() != "x86_64", reason="the compiler must know AVX-512")
@pytest.mark.parametrize("source", ["vector", "real", "ship"])
def test_the_avx_512_loops_compile_where_they_cannot_run(need_tool, tmp_path, source):
    need_tool("cc")
    library = Native(tmp_path).library(source, "AVX-512", "-Wall", "-Werror")
    assert getattr(library, {"vector": "runs", "real": "resample", "ship": "filter"}[source])


def hard_frames():
    k = np.arange(MOST)
    yield from (k * 0, -k / 100, k / 100, np.where(k // 1000 % 2, -np.inf, np.sin(k)))
    for heavy in (0, MOST - 1):
        yield from (np.where(k == heavy, 0, -gap) for gap in (9.7, 16.7, 20.3, 21.5, np.inf))
    yield from (np.select([k == 5, k == 9000], [0, -gap], -30) for gap in np.linspace(0, 1, 9))


@pytest.mark.parametrize("shift", [0, 700, -9e5])
def test_the_real_case_holds_on_hard_frames(native, shift):
    states = real.distinct_states(MOST)
    for number, frame in enumerate(hard_frames()):
        logs = (frame + shift).astype(np.float32)
        for name, batch in real.contenders(native).items():
            for word in (0, 30000, 65535):
                result = batch(logs, states, np.array([word]))[1]
                assert real.fault(logs, states, *result) is None, (name, number, word)


def test_the_real_cases_check_sees_each_kind_of_fault():
    logs, states = np.array([0, 0, 0, 0, -np.inf], np.float32), real.distinct_states(5)
    mean, right = states[:4].mean(axis=0), states[[0, 1, 2, 3, 3]]
    assert real.fault(logs, states, right, mean) is None
    assert "no particle's" in real.fault(logs, states, right ^ np.int16([0, 0, 0, 1]), mean)
    assert "zero survives" in real.fault(logs, states, states, mean)
    assert "count" in real.fault(logs, states, states[[0, 0, 0, 1, 2]], mean)
    assert "mean" in real.fault(logs, states, right, mean + 1)
    assert "mean" in real.fault(logs, states, right, mean * np.nan)


def test_the_noise_is_normal_far_into_its_tails(native, instructions):
    values, counts = np.zeros(1 << 23, np.int16), np.zeros(1 << 16)
    library = native.library("ship", instructions)
    for seed in range(4):
        library.draw_normals(values.ctypes, ctypes.c_size_t(values.size), seed)
        counts += np.bincount(values.view(np.uint16) ^ 0x8000, minlength=counts.size)
    deviations, shares = (np.arange(counts.size) - 0x8000) / 4096, counts / counts.sum()
    assert np.abs(shares.cumsum() - stats.norm.cdf(deviations)).max() < 0.001
    assert counts[deviations > 5].any() and counts[deviations < -5].any()
    # Each row has the lanes of two calls or more. Squares show a dependence that signs would hide.
    rows = values.reshape(-1, 64).astype(float)
    assert np.abs(np.corrcoef(np.hstack([rows, rows**2]).T) - np.eye(128)).max() < 0.03


def one_step(native, instructions, prior, bearing):
    track = ship.Track(None, np.array([bearing]), prior)
    return ship.c_filter(native, instructions, track, np.array([1]))[1]


def test_the_c_filter_moves_as_the_model_does(native, instructions):
    prior = np.rint(ship.simulate(4096, 0).prior / ship.UNITS) * ship.UNITS
    moved = one_step(native, instructions, prior, 2).states
    pushes = moved[:, 2:] - prior[:, 2:]
    assert stats.kstest(pushes.ravel() / ship.ACCELERATION, "norm").pvalue > 0.01
    rounding = moved[:, :2] - (prior[:, :2] + prior[:, 2:] + pushes / 2)
    assert np.abs(rounding).max() < 0.55 * ship.UNITS[0]


@pytest.mark.parametrize("bearing", [-3.14, -1.6, 0, 0.7, 3.14])
def test_the_c_filter_weighs_as_the_model_does_at_every_angle(native, instructions, bearing):
    prior = np.random.default_rng(1).uniform(-1, 1, (4096, 4)) * [1.8, 1.8, 0.1, 0.1]
    run = one_step(native, instructions, prior, bearing)
    own, true = (
        np.sqrt(-2 * logs) * ship.BEARING_DEVIATION
        for logs in (run.logs, ship.log_likelihood(run.states, bearing))
    )
    assert np.abs(own - true).max() < 2e-4


def test_the_tracking_check_sees_a_filter_whose_readings_are_a_step_late():
    def late(track, seeds):
        bearings = np.r_[track.bearings[0], track.bearings[:-1]]
        return 0, ship.numpy_filter(track._replace(bearings=bearings), seeds[0])

    with pytest.raises(ToolError, match="times numpy's"):
        ship.check_tracking(late, [ship.simulate(256, seed) for seed in range(20)])


def test_a_cpus_name_tells_it_from_others_and_ignores_its_passing_clock():
    info = "cpu family\t: 25\nmodel\t\t: 1\nmodel name\t: AMD EPYC\ncpu MHz\t\t: 2445.4\nflags\t: "
    name = "AMD EPYC (family 25, model 1) at {} GHz with {}"
    assert name_of(info + "fma avx2\n\nmodel\t: 2", "") == name.format(2.4, "AVX2")
    assert name_of(info + "avx2 avx512bw", "3500000\n") == name.format(3.5, "AVX-512")
    assert name_of("", "") is None
