"""`pfresample filter`."""

import json
import re
from pathlib import Path

import pytest
from matplotlib.image import imread

from pfresample import InputError
from pfresample.filter import Filter
from pfresample.filter.loading import load_model
from pfresample.toolkit.synthesis import flow

SMALL = ("--particles", 16, "--length", 4, "--runs", 8, "--no-synth", "--simulator", "icarus")


@pytest.fixture
def model(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    assert cli("filter", "--new", "cart.py").status == 0
    return Path("cart.py")


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_the_help_has_a_filters_defaults_and_not_a_cores(cli, model):
    text = " ".join(cli("filter", "--help").stdout.split())
    shown = dict(re.findall(r"--(name|one-pass|weight-bits) .*?\[default: (.*?)\]", text))
    assert shown == {
        "name": "the class's name in small letters",
        "one-pass": "on where the method and the engine allow",
        "weight-bits": "log2 N + 8, and 18 at least",
    }
    options = Filter(load_model(model), particles=2048).options
    assert (options["name"], options["one_pass"], options["weight_bits"]) == ("cart", True, 19)


def test_the_first_model_builds_and_its_description_repeats_it(cli, model, icarus):
    outcome = cli("filter", model, *SMALL)
    assert outcome.status == 0, outcome.stderr
    assert re.search(r"cart.py:\d+ +\d+ bits .* return {\"distance\"", outcome.stdout)
    assert "The Verilog equals the bit-true model in 4 steps" in outcome.stdout
    assert imread("build/cart.png").std() > 0

    Path("track.csv").write_text("time,distance,true_x\n0,11.2,10\n1,,10.2\n2,11.5,10.4\n")
    again = ("--config", "build/cart.json", "--observations", "track.csv", "-o", "again", "--json")
    report = json.loads(cli("filter", model, *again, *SMALL[4:]).stdout)
    assert (report["error"], report["comparison"]["steps"]) == (None, 3)
    assert Path("again/cart.v").read_text() == Path("build/cart.v").read_text()


@pytest.mark.parametrize(
    ("old", "new", "cure"),
    [
        ("Real(-10, 50, step=2e-3)", "Real(-10, 50, step=1)", "Give a finer step to the field x,"),
        ("Real(-10, 50, step=2e-3)", "Real(-10, 12, step=2e-3)", "Widen the range of the field x,"),
        (
            "Real(0, 60, step=0.01)",
            "Real(0, 60, step=2)",
            "Give a finer step to the reading distance,",
        ),
    ],
)
def test_a_worse_filter_fails_with_its_cure(cli, model, old, new, cure):
    edit(model, old, new)
    outcome = cli("filter", model, "--particles", 256, "--runs", 30)
    assert outcome.status == 1
    assert f"cart.png. {cure}" in outcome.stderr
    assert [path.name for path in Path("build").iterdir()] == ["cart.png"]


@pytest.mark.parametrize(
    ("old", "new", "flags", "cause"),
    [
        ("PERIOD = 0.1", "PERIOD = = 0.1", (), "cart.py:7: This is not Python"),
        ("PERIOD = 0.1", "PERIOD = nothing", (), "cart.py:7: NameError"),
        ("class Cart(StateSpace)", "class Cart", (), "has no class that derives"),
        ("MAST = 5.0", "MAST = 5\nclass Other(StateSpace): pass", (), "Choose one with --class"),
        ("Real(0, 60,", "Real(0, 10,", (), "lie outside Real(0, 10, step=0.01). Widen"),
        ("", "", ("--class", "Kart"), "Did you mean 'Cart'"),
        ("", "", ("--new",), "exists already"),
        ("", "", ("--clock", 50), "needs --bundle"),
        ("", "", ("--target", "z80"), "z80"),
        ("", "", ("--observations", "far.csv"), "far.csv: distance is 61 at step 1"),
    ],
)
def test_refusals_write_nothing(cli, model, old, new, flags, cause):
    edit(model, old, new)
    Path("far.csv").write_text("distance\n10\n61\n")
    outcome = cli("filter", model, *flags)
    assert (outcome.status, cause in outcome.stderr) == (2, True), outcome.stderr
    assert not Path("build").exists()


def test_a_filters_synthesis_takes_a_timeout(model, monkeypatch):
    monkeypatch.setattr(flow, "synthesize", lambda design, target, **settings: settings)
    tracker = Filter(load_model(model, None), particles=16)
    with pytest.raises(InputError, match="--timeout must be a positive number"):
        tracker.synthesize(timeout=0)
    assert tracker.synthesize(timeout=7)["timeout"] == 7


def test_what_a_model_prints_stays_out_of_the_json(cli, model, icarus):
    edit(model, "PERIOD = 0.1", "PERIOD = 0.1\nprint('loaded')")
    assert json.loads(cli("filter", model, *SMALL, "--json").stdout)["error"] is None


def test_a_saturated_field_and_a_lost_reading_are_warned_of(cli, model, icarus):
    edit(model, "Real(-10, 50,", "Real(-10, 11,")
    Path("jump.csv").write_text("distance\n11.2\n11.3\n55\n12\n")
    flags = ("--particles", 16, "--runs", 3, "--observations", "jump.csv", "--json")
    report = json.loads(cli("filter", model, *flags, *SMALL[6:]).stdout)
    assert report["comparison"]["warnings"] == [
        "A particle's x passed Real(-10, 11, step=0.002) in 3 of 3 runs, from step 0 on.",
        "No particle explained distance in 3 of 3 runs, from step 2 on; in float64, in 3.",
    ]
