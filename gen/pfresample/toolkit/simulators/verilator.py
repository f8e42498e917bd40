"""Verilator. It starts the design's memories with noise in them."""

import contextlib
import functools
import shutil
from collections.abc import Iterator
from pathlib import Path

from ...system import tools
from ...system.cache import cached
from . import compiler, yosys
from .bench import rig_name
from .process import BinarySession, package_text, shell_flags, started
from .session import Job, Session

NEEDS = f"verilator on PATH, and {compiler.NEEDS}"

# Verilator writes wide vectors out word by word, which runs fastest. For 3 MB of Verilog with beats
# of 4,096 bits, that took more than 20 GB. So a large design keeps them whole.
_MOST_BYTES_TO_EXPAND = 1_500_000


def available() -> bool:
    return bool(shutil.which("verilator") and compiler.command())


@functools.cache
def _installation() -> tuple[str, Path]:
    """Verilator's version, and the folder of its run-time library."""
    version, root = (
        tools.run("Verilator", ["verilator", *question], Path()).splitlines()[-1]
        for question in (["--version"], ["--getenv", "VERILATOR_ROOT"])
    )
    return version, Path(root, "include")


def _one_unit(names: list[str]) -> str:
    """Most of a compile goes to the headers, so all files are compiled as one."""
    return "".join(f'#include "{name}"\n' for name in names)


@contextlib.contextmanager
def start(job: Job) -> Iterator[Session]:
    program, library = job.folder / "bench.exe", job.folder / "library.o"
    version, headers = _installation()
    sources = {
        "core.v": job.design.verilog,
        "bench.v": yosys.bench_verilog(job),
        "shell.cc": package_text("shell.cc"),
        "device.h": package_text("verilator.h"),
    }
    command = [
        *("verilator", "--cc", "--Mdir", ".", "-Wno-fatal", "--timescale", "1ns/1ns"),
        *("--top-module", rig_name(job.design.name), "--prefix", "Vbench"),
        *["--expand-limit", "4"] * (len(job.design.verilog) > _MOST_BYTES_TO_EXPAND),
        *["--trace"] * job.trace,
        *("bench.v", "core.v"),
    ]
    common = [f"-I{headers}", f"-I{headers / 'vltstd'}", "-pthread"]
    flags = [*common, "-Og", *shell_flags(job)]

    def make_library() -> None:
        compiler.run([*common, "-c", "library.cc", "-o", library.name], job.folder)

    def make() -> None:
        job.progress.step("Compiling the Verilog with Verilator")
        # The library takes twice as long as a design, and is the same for all of them.
        parts = ["verilated.cpp", "verilated_threads.cpp", *["verilated_vcd_c.cpp"] * job.trace]
        recipe = (version, compiler.identity())
        cached(library, {"library.cc": _one_unit(parts)}, recipe, make_library)
        tools.run("Verilator", command, job.folder)
        written = sorted(path.name for path in job.folder.glob("Vbench*.cpp"))
        (job.folder / "all.cc").write_text(_one_unit([*written, "shell.cc"]))
        compiler.run([*flags, "all.cc", library.name, "-o", program.name], job.folder)

    cached(program, sources, (command, flags, version, compiler.identity()), make, job.progress)
    with started([str(program)], job) as pipes:
        yield BinarySession(pipes, job)
