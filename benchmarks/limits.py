"""`python -m benchmarks.limits`: the largest cores, and what lies past them, under a cap."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import click
import numpy as np

from pfresample import configure, verilog
from pfresample.core.catalog import METHODS
from pfresample.options.common import MAX_PARTICLES
from pfresample.options.option import spelled
from pfresample.samples import real_frames

from .capped import GIGABYTE, PFRESAMPLE, Run, report, run_capped

LARGEST = f"--particles {MAX_PARTICLES}"
WIDEST = "--weight-bits 32 --state-bits 1024 --random-bits 64"
EVERY_FEATURE = (
    "--lanes 32 --float-weights ln --state x:s16,y:s16,v:s16,h:a16 --estimate --covariance --best "
    "--ess-threshold 0.5 --roughen 0.2 --outputs port --seed port --status"
)

#: Each must exit 2.
PAST_A_LIMIT = (
    f"--particles {MAX_PARTICLES + 1}",
    "--particles 1",
    f"--outputs {MAX_PARTICLES + 1}",
    "--weight-bits 33",
    "--log-weights 17.16",
    "--state-bits 1025",
    "--random-bits 65",
    f"--seed {2**64}",
    "--prefetch 33",
    "--lanes 64",
    "--method metropolis --steps 4097",
    f"{LARGEST} --state-bits 1024 --bundle",
    f"{LARGEST} --state-bits 128 --device ecp5",
    f"{LARGEST} {EVERY_FEATURE} --device ecp5",
    f"{LARGEST} --method metropolis --steps 65",
    f"{LARGEST} --method metropolis --steps 64 --bundle",
    "--name module",
    "--name ../core",
)


def pfresample(arguments: str, folder: Path) -> Run:
    return run_capped([*PFRESAMPLE, *arguments.split()], folder, seconds=600, memory=GIGABYTE)


def simulate_largest_frame(folder: Path, more: str) -> Run:
    np.save(folder / "frame.npy", np.resize(real_frames(), MAX_PARTICLES))
    return pfresample(f"simulate {LARGEST} {more} --weights frame.npy", folder)


def _checks(folder: Path, simulated: tuple[str, ...]) -> Iterator[bool]:
    for method in METHODS:
        needs = METHODS[method].needs
        size = len(verilog(configure(method=method, particles=65536, **needs)))
        print(f"{method}, Verilog for 65,536: {size / 1000:.0f} kB, goal 300", flush=True)
        yield size < 300_000
        own = " ".join(spelled({"method": method, **needs}))
        generated = pfresample(f"generate {LARGEST} {own}", folder)
        yield report("  generate 1,048,576", generated, within=30)
        if method in simulated:
            checked = simulate_largest_frame(folder, own)
            yield report("  simulate 1,048,576", checked, within=300)
    variants = {
        "widest fields": WIDEST,
        "16 lanes": "--lanes 16",
        "ecp5": "--device ecp5 --state-bits 64",
        "every feature": EVERY_FEATURE,
        "bundle": "--bundle",
    }
    for label, more in variants.items():
        generated = pfresample(f"generate {LARGEST} {more}", folder)
        yield report(f"generate 1,048,576, {label}", generated, within=30)
    refusals = [pfresample(f"generate {each}", folder) for each in PAST_A_LIMIT]
    worst = max(refusals, key=lambda run: (run.status != 2, run.seconds))
    yield report(f"slowest of {len(refusals)} refusals", worst, status=2, within=5)


@click.command(help="Try the limits, each command capped at 1 GB. METHODS are simulated too.")
@click.argument("methods", nargs=-1, type=click.Choice(list(METHODS)))
def main(methods: tuple[str, ...]) -> None:
    with tempfile.TemporaryDirectory() as name:
        met = list(_checks(Path(name), methods or (configure().method,)))
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
