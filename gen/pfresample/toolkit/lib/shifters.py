"""Shifts by a distance that varies, cut into stages."""

from collections.abc import Callable

from amaranth.utils import ceil_log2

from .pipeline import Staged, choose, concat


def _in_stages(
    name: str,
    shift: Callable[[Staged, Staged], Staged],
    value: Staged,
    distance: Staged,
    most_stages: int,
) -> Staged:
    """The long steps come first. The last step has no register, so that the caller can add one."""
    bits = len(value)
    useful = min(len(distance), ceil_log2(bits))
    each = 2 if value.pipe.scope.device.deep_pipelines else 3
    each = max(each, -(-useful // most_stages))
    if len(distance) > useful:
        value = choose((distance[useful:] != 0).named(f"{name}_gone"), 0, value)
    for low in reversed(range(0, useful, each)):
        step = distance[low : min(low + each, useful)].named(f"{name}_by{low}")
        value = shift(value, step << low)[:bits]
        value = value.reg(f"{name}_from_bit{low}") if low else value
    return value


def shifted_right(name: str, value: Staged, distance: Staged, most_stages: int = 8) -> Staged:
    """An unsigned `value >> distance`, which still needs a register.

    With that, each stage takes three bits of the distance, or two in deep pipelines, or as many as
    `most_stages` need.
    """
    return _in_stages(name, Staged.__rshift__, value, distance, most_stages)


def filled_left(name: str, value: Staged, distance: Staged) -> Staged:
    """As wide as `value`: it is shifted left, and ones come in. Stages: as for `shifted_right`."""
    return ~_in_stages(name, Staged.__lshift__, ~value, distance, 8)


def normalised(value: Staged) -> tuple[Staged, Staged]:
    """An unsigned value shifted left until its top bit is set, and how far that was.

    Zero stays zero. Latency: 1 for each factor of four in its width.
    """
    bits, counts = len(value), list[Staged]()
    for power in reversed(range(0, max(ceil_log2(bits), 1), 2)):
        step, moved, count = 1 << power, value, value[:0]
        for times in range(1, min(-(-bits // step), 4)):
            empty = value[-times * step :] == 0
            moved = choose(empty, (value << times * step)[:bits], moved)
            count = choose(empty, times, count.fit(2))
        value = moved.reg(f"normal_by{step}")
        counts.insert(0, count.fit(2).reg(f"steps_of{step}"))
    return value, concat(*counts).named("leading_zeros")
