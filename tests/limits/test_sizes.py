"""The largest cores work, and what lies past them is refused. benchmarks.limits has the times."""

import pytest

from benchmarks.limits import (
    EVERY_FEATURE,
    LARGEST,
    PAST_A_LIMIT,
    WIDEST,
    pfresample,
    simulate_largest_frame,
)
from pfresample import Resampler, configure, verilog
from pfresample.core.assembly import Assembly, least_frame_bits
from pfresample.core.catalog import METHODS
from pfresample.system import tools


@pytest.mark.parametrize("flags", PAST_A_LIMIT)
def test_past_a_limit_exits_2_and_writes_nothing(cli, tmp_path, flags):
    outcome = cli("generate", *flags.split(), "-o", tmp_path / "out")
    assert outcome.status == 2
    assert outcome.stderr.startswith(f"Error: --{flags.split('--')[-1].split()[0]} ")
    assert not list(tmp_path.iterdir())


def test_too_much_ram_is_refused_before_the_wide_parts_are_built(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(Assembly, "_derived", lambda *_: pytest.fail("the features were built"))
    outcome = cli("generate", *f"{LARGEST} {EVERY_FEATURE} --device ecp5".split(), "-o", tmp_path)
    assert (outcome.status, "bits of block RAM" in outcome.stderr) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in METHODS if METHODS[name].circuit])
def test_the_ram_that_is_counted_ahead_is_really_built(name):
    options = {"particles": 4096, "outputs": 2048, "device": "ecp5", **METHODS[name].needs}
    config = configure(method=name, **options)
    assert Resampler(config).assembly.ram_bits >= least_frame_bits(config)


@pytest.mark.parametrize(
    "name",
    ["", "2x", "a b", "a-b", "é", "a\n", "a;b", "$(x)", "wire", "logic", "/a", "a\\b", "x" * 65],
)
def test_a_name_is_a_plain_identifier(cli, tmp_path, name):
    outcome = cli("generate", "--name", name, "-o", tmp_path)
    assert outcome.status == 2
    assert outcome.stderr.startswith("Error: --name must be")
    assert not list(tmp_path.iterdir())


# The default, and the method with the longest text. The benchmark tries them all.
@pytest.mark.slow
@pytest.mark.parametrize("method", ["systematic", "multinomial"])
def test_the_verilog_for_65536_particles_is_under_300_kb(method):
    assert len(verilog(configure(method=method, particles=65536))) < 300_000


@pytest.mark.slow
def test_the_largest_core_generates_and_simulates_under_a_cap(need_tool, tmp_path):
    need_tool("verilator")
    # Compiling Yosys, once for each machine, is no part of the limit.
    tools.run_yosys_script("help", tmp_path)
    generated = pfresample(f"generate {LARGEST} {WIDEST}", tmp_path)
    assert generated.status == 0, generated.output
    simulated = simulate_largest_frame(tmp_path, "--simulator verilator")
    assert simulated.status == 0, simulated.output
    assert "The Verilog equals the model" in simulated.output
