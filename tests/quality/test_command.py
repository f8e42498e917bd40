"""`pfresample quality`, as a user runs it."""

import io
import json

import numpy as np
import pytest
from matplotlib.image import imread

from pfresample import InputError
from pfresample.core.catalog import METHODS
from pfresample.core.resolve import configure
from pfresample.quality import quality as from_python

FRAMES = "0.5,0.2,0.01,0.29\n0.7,0.1,0.003,0.197\n"


@pytest.fixture
def quality(cli, tmp_path):
    def run(*arguments, text=FRAMES):
        (tmp_path / "w.csv").write_text(text)
        return cli("quality", "--weights", tmp_path / "w.csv", "--draws", 8, *arguments)

    return run


def cores(outcome):
    assert outcome.status == 0, outcome.stderr
    return json.loads(outcome.stdout)["cores"]


def test_all_methods_are_compared_and_the_files_hold_the_same_result(quality, tmp_path):
    outcome = quality("--particles", 4, "--json", "-o", tmp_path / "out")
    # Weights alone do not decide what a method gives that needs states.
    by_weights = [name for name, method in METHODS.items() if "state" not in method.needs]
    assert [core["options"]["method"] for core in cores(outcome)] == by_weights
    assert (tmp_path / "out/quality.json").read_text() == outcome.stdout
    assert json.loads(outcome.stdout)["format"] == "pfresample-quality"
    pixels = imread(tmp_path / "out/quality.png")[..., :3]
    assert np.mean(np.all(np.isclose(pixels, (0.12, 0.47, 0.71), atol=0.01), axis=2)) > 0.05


def test_the_table_gives_a_row_for_each_core(quality):
    arguments = ("--particles", 4, "--method", "rounding-copy")
    lines = quality(*arguments, text="10,2,3,1\n").stdout.splitlines()
    assert " ".join(lines[4].split()) == "rounding-copy 0.203 0.000 3.0 5 5 8.75 6.25 0.0000"


def test_longer_weights_round_less(quality):
    found = cores(quality("--particles", 4, "--method", "rsr", "--weight-bits", "2,6,12", "--json"))
    assert [core["options"]["weight_bits"] for core in found] == [2, 6, 12]
    assert found[0]["rounding"] > 4 * found[1]["rounding"] > 16 * found[2]["rounding"] > 0


def test_the_core_is_given_what_the_model_command_gives_it(quality, cli, tmp_path):
    options = ("--particles", 4, "--outputs", 50, "--method", "tagged", "--weight-bits", 3)
    [core] = cores(quality(*options, "--json"))
    printed = cli("model", *options, "--output", "counts", "--weights", tmp_path / "w.csv").stdout
    counts, weights = (np.loadtxt(io.StringIO(text), delimiter=",") for text in (printed, FRAMES))
    assert core["total_variation"] == pytest.approx(np.abs(counts / 50 - weights).sum() / 4)


def test_a_seed_repeats_its_figures_and_another_does_not(quality):
    first, again, other = (
        quality("--particles", 4, "--method", "multinomial", "--seed", seed).stdout
        for seed in (5, 5, 6)
    )
    assert first == again != other


def test_costs_are_judged_against_their_true_exponential(quality):
    # Costs 0, 1, 1 and infinity are weights 2, 1, 1, 0.
    options = ("--particles", 4, "--method", "tagged", "--log-weights", "2.1", "--json")
    [core] = cores(quality(*options, text="0,2,2,7\n"))
    assert core["total_variation"] == 0
    assert 0 < core["rounding"] < 2**-16


def test_cost_formats_are_compared_on_the_same_weights(quality):
    options = ("--particles", 4, "--method", "tagged", "--values", "linear", "--json")
    coarse, fine, linear = cores(quality(*options, "--log-weights", "6.0,6.6,off"))
    assert coarse["rounding"] > 10 * fine["rounding"] > 100 * linear["rounding"]


def test_an_option_goes_to_the_methods_that_have_it_and_a_refusal_is_shown(quality):
    methods = ("--particles", 4, "--method", "tagged,metropolis")
    found = cores(quality(*methods, "--steps", "1,2", "--json"))
    assert [core["options"].get("steps") for core in found] == [None, 1, 2]
    assert "Left out: --method metropolis." in quality(*methods, "--output", "counts").stdout


def test_a_cores_own_description_serves_with_notes(quality, tmp_path):
    options = configure(particles=4, rng="external", outputs="port", lanes=2).options()
    (tmp_path / "core.toml").write_text(
        "".join(f"{name} = {json.dumps(value)}\n" for name, value in options.items())
    )
    outcome = quality("--config", tmp_path / "core.toml", "--json")
    assert cores(outcome)[0]["most_survivors"] == 4
    for note in ("--lanes", "In place of --rng external"):
        assert note in outcome.stderr


def test_a_long_file_is_thinned_and_frames_with_no_weight_are_left_out(quality):
    text = "0,0,0,0\n" * 5 + "1,1,1,1\n" * 20 + "4,0,0,0\n" * 20
    outcome = quality("--method", "tagged", "--frames", 10, "--json", text=text)
    assert cores(outcome)[0]["distinct"] == 2.5
    assert "one frame in 4" in outcome.stderr
    assert "give --particles 4" in outcome.stderr


def test_without_a_file_the_shipped_frames_serve(cli):
    outcome = cli("quality", "--method", "tagged", "--json")
    assert json.loads(outcome.stdout)["frames"] == 32
    assert cores(outcome)[0]["most_survivors"] == 1024


@pytest.mark.parametrize(
    ("arguments", "text", "cause"),
    [
        (["--draws", 7], FRAMES, "--draws must be 8 or more"),
        (["--frames", 0], FRAMES, "--frames must be a whole number, 1 or more"),
        (["--particles", "4,8"], FRAMES, "--particles takes one value"),
        (["--particles", 3], FRAMES, "longer than --particles"),
        (["--method", "sistematic"], FRAMES, "Did you mean 'systematic'"),
        (["--method", "tagged,sistematic"], FRAMES, "Did you mean 'systematic'"),
        (["--method", "tagged", "--steps", 4], FRAMES, "--steps cannot be honoured"),
        (["--lanes", "1,2"], FRAMES, "--lanes"),
        (["--rng", "internal,external"], FRAMES, "--rng external cannot be one of several"),
        (["--log-weights", "off,4.4"], "1,2,3\n", "--values"),
        ([], "0,0,0\n", "Every frame is all zero"),
        ([], "1,nan,3\n", "line 1"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(quality, tmp_path, arguments, text, cause):
    outcome = quality(*arguments, "-o", tmp_path / "out", text=text)
    assert (outcome.status, outcome.stdout) == (2, "")
    assert cause in outcome.stderr
    assert not (tmp_path / "out").exists()


def test_at_the_port_m_is_the_size_of_each_frame(quality):
    options = ("--particles", 8, "--outputs", "port", "--method", "tagged", "--json")
    [core] = cores(quality(*options, text="1,1,1\n1,1,1,1,1\n"))
    assert (core["fewest_survivors"], core["most_survivors"], core["total_variation"]) == (3, 5, 0)


@pytest.mark.parametrize(
    ("text", "values", "bits"),
    [
        ("104,105,110\n", "cost", 7),
        ("1,2,500\n", "cost", 2),  # the third has no weight in any format
        ("-100,-99,-98\n0,1,2\n", "cost", 7),
        ("-400,-401,-inf\n", "ln", 10),
        ("1e-30,1e-31,0\n", "linear", 7),
    ],
)
def test_the_integer_bits_of_unshifted_costs_are_told(quality, text, values, bits):
    options = ("--particles", 3, "--method", "tagged", "--values", values, "--log-weights")
    shown = quality(*options, "5.6,12.6", text=text).stdout
    assert f"need {bits} integer bits" in shown
    assert ("rules out --log-weights 5.6." in shown) == (bits > 5)
    found = json.loads(quality(*options, "5.6", "--json", text=text).stdout)
    assert found["cost_integer_bits"] == bits


def test_survivors_that_all_carry_no_weight_are_judged_so(quality):
    text = "1,1,1" + ",0" * 1021
    [core] = cores(quality("--method", "reallocation", "--no-rescale", "--json", text=text))
    assert (core["weightless"], core["total_variation"], core["effective_sample_size"]) == (1, 1, 0)
    shown = quality("--method", "reallocation,systematic", "--no-rescale", text=text).stdout
    assert shown.count("every survivor has weight 0 in 100 %") == 1


def test_python_gives_what_the_command_gives(quality, tmp_path):
    printed = json.loads(quality("--particles", 4, "--method", "rsr", "--json").stdout)
    options = {"particles": 4, "method": "rsr"}
    assert from_python(options, str(tmp_path / "w.csv"), draws=8).as_json() == printed
    frames = np.loadtxt(io.StringIO(FRAMES), delimiter=",")
    [row] = from_python(configure(**options), frames.tolist(), draws=8).rows
    assert row.figures.total_variation == pytest.approx(printed["cores"][0]["total_variation"])


@pytest.mark.parametrize(
    "arguments",
    [
        {"options": "rsr"},
        {"weights": 5},
        {"weights": [1, 2]},
        {"weights": [[1, -2]]},
        {"weights": []},
        {"draws": "8"},
        {"frames": None},
    ],
)
def test_python_refuses_wrong_arguments(arguments):
    with pytest.raises(InputError):
        from_python(**{"options": {"method": "rsr"}} | arguments)
