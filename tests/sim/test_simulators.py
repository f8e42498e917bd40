"""All four simulators run the same bench, clock for clock."""

import dataclasses
import functools
import re

import pytest

from pfresample import InputError, ToolError, configure, simulate
from pfresample.shell.ports import ports
from pfresample.toolkit.simulators import SIMULATORS, compiler, cxxrtl, verilator

CORE = configure(particles=5, state_bits=3, rng="external", outputs="port")


@functools.cache
def reference():
    return simulate(CORE, stress=40, simulator="amaranth")


def changes(vcd, name):
    """The values that a one-bit signal takes, in order."""
    code = re.search(rf"\$var \w+ 1 (\S+) {name} \$end", re.sub(" +", " ", vcd))[1]
    values = re.findall(rf"^([01]){re.escape(code)}$", vcd, re.MULTILINE)
    return "".join(re.findall(r"(.)\1*", "".join(values)))


@pytest.mark.parametrize("name", ["cxxrtl", "icarus", "verilator"])
def test_the_same_report_as_amaranths(name, need_simulator):
    need_simulator(name)
    report = simulate(CORE, stress=40, simulator=name)
    assert report == dataclasses.replace(reference(), simulator=name)
    assert report.frames > 30


@pytest.mark.slow
def test_verilator_gives_the_same_report_with_wide_vectors_kept_whole(need_simulator, monkeypatch):
    need_simulator("verilator")
    wide = configure(particles=5, state_bits=200, rng="external")
    expanded = simulate(wide, stress=40, simulator="verilator")
    recipes, cached = [], verilator.cached

    def recorded(product, sources, recipe, *rest):
        recipes.append(recipe)
        return cached(product, sources, recipe, *rest)

    monkeypatch.setattr(verilator, "_MOST_BYTES_TO_EXPAND", 0)
    monkeypatch.setattr(verilator, "cached", recorded)
    assert simulate(wide, stress=40, simulator="verilator") == expanded
    assert "--expand-limit" in recipes[0][0]


@pytest.mark.parametrize("name", SIMULATORS)
def test_the_waveform_has_every_port(name, need_simulator, tmp_path):
    need_simulator(name)
    path = tmp_path / "new" / "wave.vcd"
    report = simulate(CORE, [[1, 2, 3]], simulator=name, vcd=path)
    vcd = path.read_text()
    declared = set(re.findall(r"\$var\s+\w+\s+\d+\s+\S+\s+(\w+)", vcd))
    assert declared >= {port.name for port in ports(CORE)}
    assert changes(vcd, "m_axis_tvalid").count("01") >= report.frames == 3
    assert [file.name for file in path.parent.iterdir()] == ["wave.vcd"]


def test_a_second_run_compiles_nothing(need_simulator, monkeypatch):
    need_simulator("cxxrtl")
    first = simulate(CORE)
    monkeypatch.setattr(compiler, "run", lambda *_: pytest.fail("compiled again"))
    assert simulate(CORE) == first
    assert first.simulator == "cxxrtl"


@pytest.mark.slow
def test_a_long_wait_for_cxxrtl_suggests_verilator(need_simulator, monkeypatch, cli):
    need_simulator("cxxrtl")
    monkeypatch.setattr(cxxrtl, "_PATIENCE_SECONDS", 0)
    outcome = cli("simulate", "--particles", 2)
    assert outcome.status == 0
    assert "Try --simulator verilator" in outcome.stderr


def test_without_a_compiler_amaranth_runs_and_says_so(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("CXX", raising=False)
    outcome = cli("simulate", "--particles", 2, "--rng", "external")
    assert outcome.status == 0
    assert "no C++ compiler, so Amaranth's simulator is used" in outcome.stderr
    assert outcome.stdout.startswith("The design equals the model")


@pytest.mark.parametrize("name", ["cxxrtl", "icarus", "verilator"])
def test_a_missing_simulator_is_named(name, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("CXX", raising=False)
    with pytest.raises(ToolError, match=f"--simulator {name} needs"):
        simulate(CORE, simulator=name)


def test_a_failing_compiler_is_quoted(need_simulator, monkeypatch):
    need_simulator("cxxrtl")
    monkeypatch.setenv("CXX", "g++ --no-such-flag")
    with pytest.raises(ToolError, match=r"(?s)The C\+\+ compiler failed.*no-such-flag"):
        simulate(CORE)


def test_an_unknown_simulator_gets_the_nearest_name():
    with pytest.raises(InputError, match="Did you mean 'verilator'"):
        simulate(CORE, simulator="verilater")


@pytest.mark.parametrize(
    ("megabytes", "clocks", "flag"),
    [(0.3, 5e3, "-O0"), (0.3, 5e5, "-O1"), (3, 5e5, "-O0"), (3, 5e7, "-O1")],
)
def test_cxxrtl_optimises_only_where_the_run_repays_it(megabytes, clocks, flag):
    flags, _ = cxxrtl.optimisation(megabytes, clocks)
    assert flags[0] == flag
