"""The first step in decoding floats: bad numbers become weight zero, and the largest is found."""

from ...hdl.binary32 import Align, Exponent, Screen
from ...hdl.frame.values import Load
from ...model.flags import Flag
from ...model.frame import Frame
from ...numeric import binary32
from ...options.config import Config
from ...toolkit.lib.block import insert
from ...toolkit.lib.pipeline import Staged, concat


def screen(config: Config, frame: Frame) -> None:
    """The model. It gives the flag, and the status that says what the largest number is."""
    if config.float_weights == "ln":
        bad = binary32.bad_logarithms(frame.inputs)
        logs = binary32.screened_logarithms(frame.inputs)
        frame.status["max_log"] = int(logs[binary32.numbers(logs).argmax()])
    else:
        bad = binary32.bad_linear(frame.inputs)
        largest = binary32.screened_linear(frame.inputs).max()
        frame.status["exponent"] = int(binary32.exponents(binary32.numbers(largest).astype(float)))
    if bad.any():
        frame.flags |= Flag.BAD_WEIGHT


def screened(config: Config, load: Load) -> Load:
    """The circuit. Its facts are those of the frame so far."""
    logarithms = config.float_weights == "ln"
    block = Screen(load.lanes, logarithms=logarithms)
    load.valid.pipe.scope.connect(block.clear.eq(load.clear("screen")))
    numbers, largest, any_bad = insert(
        "screen", block, valid=load.valid, numbers=concat(*load.weights)
    )
    load = load.bringing(weight=numbers.split(load.lanes)).having(bad_weight=any_bad)
    if logarithms:
        return load.having(max_log=largest)
    return load.having(exponent=insert("largest_exponent", Exponent(), number=largest)[0])


def aligned(config: Config, load: Load, exponent: Staged) -> list[Staged]:
    """The weights of linear floats."""
    return [
        insert(f"align_lane{lane}", Align(config.weight_bits), number=number, exponent=exponent)[0]
        for lane, number in enumerate(load.weights)
    ]


def absent(name: str, logarithm: Staged) -> Staged:
    """Whether a screened logarithm is -inf, the only one left whose exponent is all ones."""
    return (logarithm[binary32.FRACTION_BITS : -1] == 0xFF).named(name)
