"""`pfresample model`: what the core delivers after a reset, from the golden model."""

import json
import math
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from ..core.catalog import OPTIONS
from ..core.golden import Model, Result
from ..errors import InputError
from ..options.config import Config
from ..options.option import PORT, refuse
from ..readers.fields import CoreFrame, read_core_frames
from ..readers.weights import WeightFile
from ..readers.words import read_words
from .common import core_flags, json_flag, progress_on_stderr
from .weights import weight_flags

_SPOOL_BYTES = 1 << 22


@click.command()
@core_flags
@weight_flags
@click.option(
    "--words",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="With --rng external: the words at the random port, in order.",
)
@click.option("--port-seed", metavar="S", help="With --seed port: the value at that port.")
@click.option(
    "--port-outputs",
    metavar="M[,M...]",
    help="With --outputs port: the value at that port, for all frames or for each.",
)
@json_flag
def command(
    config: Config,
    weights: WeightFile | None,
    words: Path | None,
    port_seed: str | None,
    port_outputs: str | None,
    as_json: bool,
) -> None:
    """Print the golden model's result, a line for each frame.

    A line holds the survivors' indices, or with --output counts each particle's copies.
    --json adds each frame's flags, output weights, states, means and status.
    The fields of --state come from the file's columns of their names.
    """
    if weights is None:
        raise InputError("model needs --weights FILE.")
    _check_paired("--words FILE", words, "--rng external", config.rng == "external")
    _check_paired("--port-seed S", port_seed, "--seed port", config.seed == PORT)
    _check_paired("--port-outputs M", port_outputs, "--outputs port", config.outputs == PORT)
    model = Model(
        config,
        words=None if words is None else read_words(words, config.word_bits),
        seed=None if port_seed is None else _port_value("--port-seed", port_seed, 64),
    )
    outputs = [
        _port_value("--port-outputs", text, config.count_bits)
        for text in ([] if port_outputs is None else port_outputs.split(","))
    ]
    # Nothing is printed until the whole file has been read, so a refusal leaves no partial result.
    with tempfile.SpooledTemporaryFile(_SPOOL_BYTES, "w+") as spool:
        with progress_on_stderr(log_steps=False) as progress:
            progress.step("Running the model")
            results = _results(model, read_core_frames(weights, config, progress), outputs)
            for text in _json(config, results) if as_json else _lines(config, results):
                spool.write(text)
        spool.seek(0)
        shutil.copyfileobj(spool, sys.stdout)


def _check_paired(flag: str, value: object, option: str, option_is_set: bool) -> None:
    if option_is_set and value is None:
        raise InputError(f"With {option}, the model needs {flag}: what the port would be given.")
    if value is not None and not option_is_set:
        refuse(flag.split()[0], f"it needs {option}")


def _port_value(flag: str, text: str, bits: int) -> int:
    try:
        value = OPTIONS["seed"].parse(text.strip())
    except InputError:
        value = None
    if not isinstance(value, int) or value >> bits:
        raise InputError(
            f"{flag} must be a whole number that fits the port's {bits} bits; got {text[:70]!r}."
        )
    return value


def _results(model: Model, frames: Iterable[CoreFrame], outputs: list[int]) -> Iterator[Result]:
    """`outputs` has no value for the port, one for all frames, or one for each."""
    number = 0
    for number, frame in enumerate(frames, 1):
        if 1 < len(outputs) < number:
            raise InputError(
                f"--port-outputs has {len(outputs)} values, and there are more frames."
            )
        at_port = outputs[(number - 1) % len(outputs)] if outputs else None
        yield model(frame.inputs, outputs=at_port, states=frame.states or None, **frame.added)
    if number < len(outputs):
        raise InputError(f"--port-outputs has {len(outputs)} values, for {number} frames.")


def _beats(config: Config, result: Result) -> list[int]:
    return list((result.counts if config.output == "counts" else result.indices).tolist())


def _weights(result: Result) -> list[float | str] | None:
    """JSON has no number for NaN or an infinity, so those are text."""
    if result.weights is None:
        return None
    return [each if math.isfinite(each) else str(each) for each in result.weights.tolist()]


def _lines(config: Config, results: Iterable[Result]) -> Iterator[str]:
    for result in results:
        yield ",".join(map(str, _beats(config, result))) + "\n"


def _json(config: Config, results: Iterable[Result]) -> Iterator[str]:
    """One document, written a frame a line so that it is never whole in memory."""
    yield '{"format": "pfresample-model", "version": 1,\n'
    yield f' "options": {json.dumps(config.options())},\n "frames": ['
    for number, result in enumerate(results):
        frame: dict[str, object] = {
            config.output: _beats(config, result),
            "weights": _weights(result),
            "flags": [str(flag.name).lower() for flag in result.flags],
            "total_weight": result.total_weight,
            "min_cost": result.min_cost,
            "words_used": result.words_used,
        }
        status = {
            name: value
            for name, value in result.status.items()
            if name not in frame and not name.startswith("mean_")
        }
        states = {name: values.tolist() for name, values in result.states.items()}
        further = {"states": states, "means": result.means, "status": status}
        frame |= {key: values for key, values in further.items() if values}
        yield ("," if number else "") + "\n  " + json.dumps(frame)
    yield "\n ]}\n"
