"""A method with no circuit, installed beside entry points that are broken in every way."""

import json

import click
import pytest

from pfresample import cli
from pfresample.core import catalog

MODULE = """
import dataclasses
import numpy as np
from pfresample.extend import Method, Option, Survivors, integer

def heaviest(config, frame):
    return Survivors(np.full(frame.outputs, np.argsort(-frame.weights)[config.rank]))

def option(name, default=0):
    return (Option(name, "R", integer(0, 1), "Which one.", default),)

def like(name, **changes):
    return dataclasses.replace(GREEDY, name=name, **changes)

GREEDY = Method(name="greedy", summary="only the heaviest", model=heaviest, options=option("rank"))
TWIN, CAPITALS = like("systematic"), like("Loud")
OURS, FLAG = like("ours", options=option("lanes")), like("flag", options=option("stress"))
THEIRS, ODD = like("theirs", options=option("rank", 1)), like("odd", options=option("a b"))
"""

#: An entry point's name, its object, and the reason that must be given.
BROKEN = {
    "missing": ("no_such_module:METHOD", "No module named 'no_such_module'"),
    "absent": ("other:NOTHING", "has no attribute 'NOTHING'"),
    "raises": ("raises:METHOD", "no licence"),
    "function": ("other:heaviest", "it is no pfresample.extend.Method"),
    "misnamed": ("other:GREEDY", "its name is 'greedy'"),
    "Loud": ("other:CAPITALS", "only small letters"),
    "systematic": ("other:TWIN", "there is a method systematic already"),
    "ours": ("other:OURS", "'lanes' is in use"),
    "flag": ("other:FLAG", "'stress' is in use"),
    "theirs": ("other:THEIRS", "'rank' is in use"),
    "odd": ("other:ODD", "only small letters"),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = tmp_path_factory.mktemp("site")
    (site / "other.py").write_text(MODULE)
    (site / "raises.py").write_text("raise RuntimeError('no licence')")
    (about := site / "other-1.dist-info").mkdir()
    (about / "METADATA").write_text("Metadata-Version: 2.1\nName: other\nVersion: 1\n")
    lines = [f"{name} = {value}" for name, (value, _) in BROKEN.items()]
    lines = ["[pfresample.methods]", "greedy = other:GREEDY", *lines]
    (about / "entry_points.txt").write_text("\n".join(lines))
    return site


@pytest.fixture
def command(python, site, tmp_path):
    def run(line):
        return python(site, "-m", "pfresample", *line.split(), folder=tmp_path, given="1,9,4\n")

    return run


def test_a_model_alone_works_in_model_and_quality(command):
    assert command("model --weights - --method greedy --particles 3").stdout == "1,1,1\n"
    assert command("model --weights - --method greedy --particles 3 --rank 1").stdout == "2,2,2\n"
    done = command("quality --weights - --method greedy --particles 3 --json")
    assert done.returncode == 0, done.stderr
    assert "greedy" in json.dumps(json.loads(done.stdout))


@pytest.mark.parametrize("name", ["generate", "simulate", "synth", "build", "explore"])
def test_every_other_command_refuses_it_with_the_reason(name, command, tmp_path):
    done = command(f"{name} --method greedy --particles 4")
    # A sweep gives the reason in the row of each core that failed.
    assert done.returncode in ((1, 2) if name == "explore" else (2,))
    assert "has a model and no circuit" in " ".join((done.stdout + done.stderr).split())
    assert "Traceback" not in done.stderr
    assert list(tmp_path.iterdir()) == []


def test_list_gives_the_sound_methods_and_the_reason_for_each_other(command):
    done = command("list")
    assert done.returncode == 0
    assert "Only the heaviest" in done.stdout
    for name, (value, reason) in BROKEN.items():
        lines = [line for line in done.stderr.splitlines() if f"{value} cannot be used" in line]
        assert len(lines) == 1 and name in lines[0] and reason in lines[0], done.stderr


def test_asking_for_a_broken_one_gives_its_reason_and_ours_keep_their_names(command):
    done = command("model --weights - --method raises")
    assert (done.returncode, "no licence" in done.stderr) == (2, True)
    ours = command("model --weights - --method systematic --particles 3 --outputs 14")
    assert ours.stdout == ",".join("0" + "1" * 9 + "2" * 4) + "\n"


def test_a_model_alone_joins_the_models_suite_and_not_the_hardwares(python, site):
    suites = ("tests/conformance", "tests/model", "-p", "no:cacheprovider")
    listed = python(site, "-m", "pytest", "--collect-only", "-q", "--slow", "-k", "greedy", *suites)
    assert {line.split("/")[1] for line in listed.stdout.splitlines() if "::" in line} == {"model"}


def test_no_option_can_take_the_name_of_a_commands_flag():
    context = click.Context(cli.pfresample)
    names = set(cli.pfresample.list_commands(context)) - {"rpa"}  # which takes no method
    flags = [flag for name in names for flag in cli.pfresample.get_command(context, name).params]
    spellings = {word for flag in flags for word in flag.opts if word.startswith("--")}
    taken = {word[2:].replace("-", "_") for word in spellings}
    assert taken - {*catalog.OPTIONS, *catalog._COMMAND_FLAGS.split()} == set()
