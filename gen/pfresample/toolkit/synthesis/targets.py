"""The parts that a design can be synthesized for."""

import itertools
import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...errors import InputError, suggestion
from .area import RESOURCE_NAMES, Area

DEFAULT_TARGET = "ecp5-25k"

_MOST_LUTS_FOR_DEFAULT_PLACER = 6_000
# Past both of these, the default placer scatters the blocks, and routing does not end.
_CROWDED_LUTS, _CROWDED_BLOCK_RAMS = 12_000, 128
# Past this, routing ends with neither placer, unless fixed blocks draw the logic apart.
_FLOORPLANNED_LUTS = 20_000
# A floorplan with no more blocks than this holds little of the logic in place.
_FEW_BLOCKS = 64


class Site(NamedTuple):
    cell_type: str
    x: int
    y: int
    name: str  #: within its tile


class BlockLimit(NamedTuple):
    mhz: float
    blocks: str


@dataclass(frozen=True, kw_only=True)
class Target:
    name: str
    part: str
    family: str  #: as `--device` spells it
    synthesis: str  #: the Yosys command
    block_ram_kbits: int = 18
    capacity: Area | None = None  #: None for a whole family
    large_rams: int = 0  #: Nexus's large RAMs, or UltraRAMs, which come on top of the block RAMs
    large_ram_kbits: int = 0
    #: Whether Yosys has the delays of this part's cells, and so of a path without its wires.
    has_cell_delays: bool = False
    #: The rest is for parts whose routed clock we report.
    router: str | None = None
    router_flags: tuple[str, ...] = ()
    #: Where its block RAMs and multipliers lie, if a large design needs them placed first.
    block_sites: tuple[Site, ...] = field(default=(), repr=False)
    #: For a router that cannot leave ports unconnected. It may need three pins named, too.
    needs_harness: bool = False
    harness_pins: tuple[str, ...] = ()
    #: The fields of `Area` that count blocks whose delay the router leaves out.
    untimed: tuple[str, ...] = ()
    #: The fastest clocks of the blocks themselves, which the router does not check.
    ram_mhz: float = math.inf
    read_first_ram_mhz: float = math.inf  #: in ECP5's write mode READBEFOREWRITE
    multiplier_mhz: float = math.inf
    #: The router's delays for block RAM are multiplied by this.
    ram_slowdown: float = 1
    #: What else a reader of this part's clock must know.
    clock_note: str | None = None

    def block_limit(self, area: Area, *, reads_first: bool) -> BlockLimit | None:
        """The slowest kind of block in a design, if the clock of any is known."""
        ram_mhz = self.read_first_ram_mhz if reads_first else self.ram_mhz
        limits = [
            BlockLimit(mhz, RESOURCE_NAMES[kind])
            for kind, mhz in (("block_rams", ram_mhz), ("multipliers", self.multiplier_mhz))
            if getattr(area, kind) and mhz < math.inf
        ]
        return min(limits, default=None)

    def needs_floorplan(self, area: Area) -> bool:
        has_blocks = area.block_rams + area.multipliers > 0
        return bool(self.block_sites) and has_blocks and area.luts > _FLOORPLANNED_LUTS

    def placer_flags(self, area: Area) -> tuple[str, ...]:
        """What nextpnr needs beyond its defaults to place a design of this size well."""
        if self.family != "ecp5" or area.luts <= _MOST_LUTS_FOR_DEFAULT_PLACER:
            return ()
        is_crowded = area.luts > _CROWDED_LUTS and area.block_rams > _CROWDED_BLOCK_RAMS
        if is_crowded and not self.needs_floorplan(area):
            return ("--placer", "static")
        # By default a few wires across the part weigh too little against so many short ones.
        is_loose = self.needs_floorplan(area) and area.block_rams + area.multipliers <= _FEW_BLOCKS
        return ("--placer-heap-timingweight", "100" if is_loose else "30")

    def for_design(self, area: Area) -> "Target":
        flags = (*self.router_flags, *self.placer_flags(area))
        if not self.needs_floorplan(area):
            return replace(self, router_flags=flags, block_sites=())
        notes = self.clock_note, "its RAMs and multipliers were floorplanned, as yours must be"
        return replace(self, router_flags=flags, clock_note="; ".join(filter(None, notes)))


_ECP5_SIZES = {
    25: Area(24288, 24288, 56, 28),
    45: Area(43848, 43848, 108, 72),
    85: Area(83640, 83640, 208, 156),
}

# The blocks come in fours. A test checks these sites against nextpnr, which refuses any other.
_ECP5_85K_COLUMNS = (*range(4, 59, 9), *range(69, 115, 9))
_ECP5_85K_SITES = (
    *(
        Site("DP16KD", x + 2 * number, y, f"EBR{number}")
        for y, x, number in itertools.product((22, 46, 70, 82), _ECP5_85K_COLUMNS, range(4))
    ),
    *(
        Site("MULT18X18D", x + number, y, f"MULT18_{number}")
        for y, x, number in itertools.product((10, 34, 58), _ECP5_85K_COLUMNS, (0, 1, 4, 5))
    ),
)

#: By speed, DP16KD's shortest clock pulse in ps: in write mode NORMAL, and in READBEFOREWRITE.
#: From ECP5/timing/speed_*/cells.json in YosysHQ/prjtrellis-db, which has none for multipliers.
_ECP5_PULSES = {6: (2359, 3235), 7: (1967, 2581), 8: (1842, 2335)}


def _ecp5(name: str, part: str, size: int, device: str, speed: int) -> Target:
    normal, read_first = (math.floor(5e7 / pulse) / 100 for pulse in _ECP5_PULSES[speed])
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
        block_sites=_ECP5_85K_SITES if size == 85 else (),
        ram_mhz=normal,
        read_first_ram_mhz=read_first,
    )


def _ecp5_5g(size: int) -> Target:
    """That database gives its RAM a third of speed 8's delays, and its logic 0.78 of them."""
    return replace(
        _ecp5(f"ecp5-5g-{size}k", "LFE5UM5G", size, f"um5g-{size}k", 8),
        ram_slowdown=3.01,
        clock_note="its block RAMs are timed as those of speed 8, and so slower than nextpnr's",
    )


def _nexus(speed: int) -> Target:
    return Target(
        name=f"nexus-40k-{speed}",
        part=f"LIFCL-40, speed {speed}",
        family="nexus",
        synthesis="synth_nexus -noiopad",
        capacity=Area(32256, 32256, 84, 56),
        large_rams=2,
        large_ram_kbits=512,
        router="nextpnr-nexus",
        router_flags=("--device", f"LIFCL-40-{speed}BG400C", "--router", "router1"),
        needs_harness=True,
        harness_pins=("L13", "G19", "E17"),
        clock_note="no open source gives the fastest clock of its block RAMs, which may be lower",
    )


def _ice40(device: str, package: str, capacity: Area, ram_mhz: float) -> Target:
    """The clocks of the blocks are those of Lattice's data sheets for UltraPlus and for LP/HX."""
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
        ram_mhz=ram_mhz,
        multiplier_mhz=50,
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
        family="xilinx",
        synthesis=f"synth_xilinx -flatten -noiopad -noclkbuf -family {family}",
        capacity=capacity,
        has_cell_delays=family == "xc7",
    )


TARGETS = {
    target.name: target
    for target in (
        *(
            _ecp5(f"ecp5-{size}k-{speed}", "LFE5U", size, f"{size}k", speed)
            for size in _ECP5_SIZES
            for speed in (6, 7, 8)
        ),
        *(_ecp5_5g(size) for size in _ECP5_SIZES),
        *(_nexus(speed) for speed in (7, 8, 9)),
        _ice40("up5k", "sg48", Area(5280, 5280, 30, 8), 150),
        _ice40("hx8k", "ct256", Area(7680, 7680, 32, 0), 403),
        _tang_nano("1k", "GW1NZ-1", "-family gw1n -nodsp", Area(1152, 864, 4, 0)),
        _tang_nano("4k", "GW1NSR-4C", "-family gw1n -nolutram", Area(4608, 3456, 10, 16)),
        _tang_nano("9k", "GW1NR-9", "-family gw1n", Area(8640, 6480, 26, 20)),
        _tang_nano("20k", "GW2AR-18", "-family gw2a", Area(20736, 15552, 46, 48)),
        _xilinx("xc7z010", "Zynq XC7Z010", "xc7", Area(17600, 35200, 120, 80)),
        _xilinx("xc7z020", "Zynq XC7Z020", "xc7", Area(53200, 106400, 280, 220)),
        _xilinx("xc7a35t", "Artix-7 XC7A35T", "xc7", Area(20800, 41600, 100, 90)),
        _xilinx("xc7a100t", "Artix-7 XC7A100T", "xc7", Area(63400, 126800, 270, 240)),
        # These two are the figures under "Available" in Vivado's reports of utilisation.
        _xilinx("xczu3eg", "Zynq UltraScale+ XCZU3EG", "xcup", Area(70560, 141120, 432, 360)),
        replace(
            _xilinx("xck26", "Zynq UltraScale+ XCK26", "xcup", Area(117120, 234240, 288, 1248)),
            large_rams=64,
            large_ram_kbits=288,
        ),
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
    "kria-k26": "xck26",
    "ultra96": "xczu3eg",
}

TARGET_NAMES = (
    "ecp5-25k, ecp5-45k, ecp5-85k (speed 6; add -7 or -8 for a faster grade), "
    "ecp5-5g-25k, ecp5-5g-45k, ecp5-5g-85k, nexus-40k (speed 9; or add -7 or -8), "
    "ice40-up5k, ice40-hx8k, tangnano-1k, tangnano-4k, tangnano-9k, tangnano-20k, "
    "xc7z010, xc7z020, xc7a35t, xc7a100t, xck26 (kria-k26), xczu3eg (ultra96), xc7 or xc6v"
)


def find_target(name: str) -> Target:
    lower = name.lower()
    if target := TARGETS.get(_SHORT_NAMES.get(lower, lower)):
        return target
    raise InputError(
        f"--target {name[:70]!r} is unknown.{suggestion(name, [*_SHORT_NAMES, *TARGETS])} "
        f"Choose {TARGET_NAMES}."
    )
