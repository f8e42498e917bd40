"""What the fields and flags of a core mean, in words."""

from collections.abc import Iterator

from ..model.flags import Flag
from ..options.config import NEW_WEIGHT_FRACTION_BITS, Config
from ..options.option import PORT
from ..shell.members import Stream

_STATE_KINDS = {
    "u": "an unsigned integer",
    "s": "a signed integer",
    "a": "an angle, whose full turn is 2^{bits}",
    "b": "any value; the core only carries it",
}


def is_float(config: Config, stream: Stream, field: str) -> bool:
    if field != "weight" or not config.float_weights:
        return False
    return stream.inward or config.carries_inputs


def field_format(config: Config, stream: Stream, field: str) -> str:
    for state in config.state_fields:
        if state.name == field and stream.member in ("i", "o"):
            return _STATE_KINDS[state.kind].format(bits=state.bits)
    if field == "weight":
        return _input_weight(config) if stream.inward else _output_weight(config)
    word = f"uniform: U stands for U / 2^{config.word_bits}"
    known = {
        "state": _STATE_KINDS["b"]
        if stream.inward
        else "the state that came in with that particle",
        "index": "the particle that the survivor copies, counted from 0 in its frame",
        "count": "the particle's number of copies; a result for each particle, in order",
        "auxiliary": "what the particle is drawn by, instead of its weight; unsigned",
        "word": "an exponential variate, in any fixed scale" if config.exponential_words else word,
    }
    return known.get(field, "as the method defines it")


def _input_weight(config: Config) -> str:
    if kind := config.float_weights:
        what = "the weight's natural logarithm" if kind == "ln" else "the weight, in any scale"
        return f"an IEEE binary32: {what}"
    if cost := config.log_weights:
        return (
            f"a cost, -log2(likelihood), unsigned, with {cost.integer_bits} integer and "
            f"{cost.fraction_bits} fraction bits; all ones means weight zero"
        )
    return "an unsigned integer; a frame's weights need not have any particular sum"


def _carried_format(config: Config) -> str:
    return f"{'an IEEE binary32, ' if config.float_weights else ''}in the input's format"


def _output_weight(config: Config) -> str:
    if not config.weighted_survivors:
        equal = {"linear": 1.0, "ln": 0.0}.get(config.float_weights)
        own = "value, rescaled," if config.rescale else "value"
        return (
            f"{_carried_format(config)}: the particle's own {own} in a frame that passed through, "
            f"and {config.equal_weight if equal is None else equal} in any other"
        )
    dead = ", and weight zero for a particle with no copy" if config.output == "counts" else ""
    if config.carries_inputs:
        return f"{_carried_format(config)}: the weight of each copy, rescaled{dead}"
    as_given = not (config.log_weights or config.float_weights)
    return (
        f"the weight of each copy{dead}: unsigned and linear, with "
        f"{config.output_weight_bits - NEW_WEIGHT_FRACTION_BITS} integer and "
        f"{NEW_WEIGHT_FRACTION_BITS} fraction bits, rounded down, in the unit of the "
        f"{'input' if as_given else 'converted'} weights; the field holds "
        f"{config.equal_weight} throughout an all-zero frame"
    )


def valid_outputs(config: Config) -> str:
    """The values of M that a core with `outputs="port"` can give."""
    multiple = f"a multiple of {config.lanes}, " if config.lanes > 1 else ""
    return f"{multiple}from {config.lanes} to {config.particles}"


def flag_meanings(config: Config) -> Iterator[tuple[Flag, str]]:
    """The flags that this core can raise."""
    yield Flag.ALL_ZERO, "Every weight was zero, so the particles share the copies evenly."
    yield (
        Flag.NO_TLAST,
        f"The frame ended at its weight number {config.particles}, without `tlast`.",
    )
    if config.ess_threshold:
        yield (
            Flag.PASSED,
            "The frame passed through: n = M, and its effective sample size was at least "
            f"{config.ess_threshold} n.",
        )
    if config.outputs == PORT:
        multiple = f", or no multiple of {config.lanes}" if config.lanes > 1 else ""
        yield (
            Flag.BAD_OUTPUTS,
            f"`outputs` was 0 or above {config.particles}{multiple}, so M was {config.particles}.",
        )
    if config.float_weights:
        negative = ", negative" if config.float_weights == "linear" else ""
        yield Flag.BAD_WEIGHT, f"A weight was NaN{negative} or +inf, and counted as zero."
    if config.cap:
        yield (
            Flag.CAPPED,
            f"The frame had over {config.particles} survivors, and was cut. Only its last beat "
            "has this bit.",
        )
    if config.memory:
        yield (
            Flag.MEMORY_ERROR,
            "The memory answered with an error, so the frame's results are not to be used. Only "
            "its last beat has this bit.",
        )
