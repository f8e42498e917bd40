"""The parts that a design can be synthesized for."""

from dataclasses import dataclass, replace

from ..errors import InputError
from ..options.option import suggestion
from .area import Area

DEFAULT_TARGET = "ecp5-25k"

_MOST_LUTS_FOR_DEFAULT_PLACER = 6_000
# Past both of these, the default placer scatters the blocks, and routing does not end.
_CROWDED_LUTS, _CROWDED_BLOCK_RAMS = 12_000, 128


@dataclass(frozen=True, kw_only=True)
class Target:
    name: str
    part: str
    family: str  #: as `--device` spells it
    synthesis: str  #: the Yosys command
    block_ram_kbits: int = 18
    capacity: Area | None = None  #: None for a whole family
    large_rams: int = 0  #: Nexus's blocks of 512 kbit, which come on top of the block RAMs
    #: The rest is for parts whose routed clock we report.
    router: str | None = None
    router_flags: tuple[str, ...] = ()
    #: For a router that cannot leave ports unconnected. It may need three pins named, too.
    needs_harness: bool = False
    harness_pins: tuple[str, ...] = ()
    #: The fields of `Area` that count blocks whose delay the router leaves out.
    untimed: tuple[str, ...] = ()

    def placer_flags(self, area: Area) -> tuple[str, ...]:
        """What nextpnr needs beyond its defaults to place a design of this size well."""
        if self.family != "ecp5" or area.luts <= _MOST_LUTS_FOR_DEFAULT_PLACER:
            return ()
        if area.luts > _CROWDED_LUTS and area.block_rams > _CROWDED_BLOCK_RAMS:
            return ("--placer", "static")
        # By default a few wires across the part weigh too little against so many short ones.
        return ("--placer-heap-timingweight", "30", "--placer-heap-critexp", "4")

    def for_design(self, area: Area) -> "Target":
        return replace(self, router_flags=(*self.router_flags, *self.placer_flags(area)))


_ECP5_SIZES = {
    25: Area(24288, 24288, 56, 28),
    45: Area(43848, 43848, 108, 72),
    85: Area(83640, 83640, 208, 156),
}


def _ecp5(name: str, part: str, size: int, device: str, speed: int) -> Target:
    return Target(
        name=name,
        part=f"{part}-{size}F, speed {speed}",
        family="ecp5",
        # Wide LUTs can double the area of a comparator loop and gain no speed.
        synthesis="synth_ecp5 -nowidelut",
        capacity=_ECP5_SIZES[size],
        router="nextpnr-ecp5",
        router_flags=(
            *(f"--{device}", "--speed", str(speed)),
            *("--package", "CABGA381", "--out-of-context"),
        ),
    )


def _nexus(speed: int) -> Target:
    return Target(
        name=f"nexus-40k-{speed}",
        part=f"LIFCL-40, speed {speed}",
        family="nexus",
        synthesis="synth_nexus -noiopad",
        capacity=Area(32256, 32256, 84, 56),
        large_rams=2,
        router="nextpnr-nexus",
        router_flags=("--device", f"LIFCL-40-{speed}BG400C", "--router", "router1"),
        needs_harness=True,
        harness_pins=("L13", "G19", "E17"),
    )


def _ice40(device: str, package: str, capacity: Area) -> Target:
    return Target(
        name=f"ice40-{device}",
        part=f"iCE40{device.upper()}",
        family="ice40",
        synthesis="synth_ice40 -dsp" if capacity.multipliers else "synth_ice40",
        block_ram_kbits=4,
        capacity=capacity,
        router="nextpnr-ice40",
        router_flags=(f"--{device}", "--package", package),
        needs_harness=True,
        # nextpnr takes every port of an SB_MAC16 as registered.
        untimed=("multipliers",),
    )


def _tang_nano(board: str, part: str, flags: str, capacity: Area) -> Target:
    """Area only: nextpnr routes these, but times neither their multipliers nor all their RAM."""
    return Target(
        name=f"tangnano-{board}",
        part=f"{part} (Tang Nano {board.upper()})",
        family="gowin",
        synthesis=f"synth_gowin -noiopads -nowidelut {flags}",
        capacity=capacity,
    )


def _xilinx(name: str, part: str, family: str, capacity: Area | None = None) -> Target:
    return Target(
        name=name,
        part=part,
        family=family,
        synthesis=f"synth_xilinx -flatten -noiopad -noclkbuf -family {family}",
        capacity=capacity,
    )


TARGETS = {
    target.name: target
    for target in (
        *(
            _ecp5(f"ecp5-{size}k-{speed}", "LFE5U", size, f"{size}k", speed)
            for size in _ECP5_SIZES
            for speed in (6, 7, 8)
        ),
        *(_ecp5(f"ecp5-5g-{size}k", "LFE5UM5G", size, f"um5g-{size}k", 8) for size in _ECP5_SIZES),
        *(_nexus(speed) for speed in (7, 8, 9)),
        _ice40("up5k", "sg48", Area(5280, 5280, 30, 8)),
        _ice40("hx8k", "ct256", Area(7680, 7680, 32, 0)),
        _tang_nano("1k", "GW1NZ-1", "-family gw1n -nodsp", Area(1152, 864, 4, 0)),
        _tang_nano("4k", "GW1NSR-4C", "-family gw1n -nolutram", Area(4608, 3456, 10, 16)),
        _tang_nano("9k", "GW1NR-9", "-family gw1n", Area(8640, 6480, 26, 20)),
        _tang_nano("20k", "GW2AR-18", "-family gw2a", Area(20736, 15552, 46, 48)),
        _xilinx("xc7z010", "Zynq XC7Z010", "xc7", Area(17600, 35200, 120, 80)),
        _xilinx("xc7z020", "Zynq XC7Z020", "xc7", Area(53200, 106400, 280, 220)),
        _xilinx("xc7a35t", "Artix-7 XC7A35T", "xc7", Area(20800, 41600, 100, 90)),
        _xilinx("xc7a100t", "Artix-7 XC7A100T", "xc7", Area(63400, 126800, 270, 240)),
        _xilinx("xc6v", "Xilinx Virtex-6", "xc6v"),
        _xilinx("xc7", "Xilinx 7 series", "xc7"),
    )
}

_SHORT_NAMES = {
    "ecp5": "ecp5-25k-6",
    **{f"ecp5-{size}k": f"ecp5-{size}k-6" for size in _ECP5_SIZES},
    "nexus": "nexus-40k-9",
    "nexus-40k": "nexus-40k-9",
    "ice40": "ice40-up5k",
}

TARGET_NAMES = (
    "ecp5-25k, ecp5-45k, ecp5-85k (speed 6; add -7 or -8 for a faster grade), "
    "ecp5-5g-25k, ecp5-5g-45k, ecp5-5g-85k, nexus-40k (speed 9; or add -7 or -8), "
    "ice40-up5k, ice40-hx8k, tangnano-1k, tangnano-4k, tangnano-9k, tangnano-20k, "
    "xc7z010, xc7z020, xc7a35t, xc7a100t, xc7 or xc6v"
)


def find_target(name: str) -> Target:
    lower = name.lower()
    if target := TARGETS.get(_SHORT_NAMES.get(lower, lower)):
        return target
    raise InputError(
        f"--target {name[:70]!r} is unknown.{suggestion(name, [*_SHORT_NAMES, *TARGETS])} "
        f"Choose {TARGET_NAMES}."
    )
