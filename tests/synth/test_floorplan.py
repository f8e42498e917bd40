"""The sites that a large design's blocks get before nextpnr places it."""

import itertools
import json
import re

import numpy as np
import pytest

from pfresample.system.progress import SILENT
from pfresample.toolkit.synthesis import floorplan
from pfresample.toolkit.synthesis.area import Area
from pfresample.toolkit.synthesis.targets import find_target
from pfresample.toolkit.synthesis.workspace import run_tool

PART = find_target("ecp5-85k")


def cell(kind, **connections):
    return {"type": kind, "attributes": {}, "connections": connections}


def chains(count):
    """So many separate chains of a RAM, a multiplier and a RAM, with registers between them."""
    nets, cells = itertools.count(2), {}
    for chain in range(count):
        bus = [next(nets) for _ in range(8)]
        for link, kind in enumerate(("DP16KD", "MULT18X18D", "DP16KD")):
            given, out, bus = bus, *([next(nets) for _ in bus] for _ in "ab")
            cells[f"block{chain}_{link}"] = cell(kind, A=given, P=out, CLK=[1], C=["0"])
            for before, after in zip(out, bus, strict=True):
                cells[f"bit{before}"] = cell("TRELLIS_FF", DI=[before], Q=[after], CLK=[1])
    return {"cells": cells}


def test_blocks_get_sites_of_their_type_near_those_that_they_feed(monkeypatch):
    monkeypatch.setattr(floorplan, "_MOVES", 10_000)
    module, again = chains(8), chains(8)
    for each in (module, again):
        floorplan.fix_blocks(each, PART.block_sites, seed=1)
    assert module == again

    fixed = {name: each for name, each in module["cells"].items() if each["attributes"]}
    types = {f"X{site.x}/Y{site.y}/{site.name}": site.cell_type for site in PART.block_sites}
    sites = [each["attributes"]["BEL"] for each in fixed.values()]
    assert [types[site] for site in sites] == [each["type"] for each in fixed.values()]
    assert len(set(sites)) == 24
    tiles = np.array([re.findall(r"[XY](\d+)", site) for site in sites], int).reshape(8, 3, 2)
    # The rows of RAMs and multipliers are 12 tiles apart, and sites at random about 70.
    assert np.abs(np.diff(tiles, axis=1)).sum(axis=2).mean() < 20


def test_only_a_large_design_with_blocks_is_floorplanned_and_its_report_says_so():
    for area in (Area(27_000, 30_000, 87, 86), Area(27_000, 30_000, 19, 2)):
        large = PART.for_design(area)
        assert large.block_sites and "floorplanned" in large.clock_note
    for area in (Area(27_000, 30_000, 0, 0), Area(3_000, 6_000, 152, 4)):
        assert PART.for_design(area).block_sites == ()
    assert find_target("ecp5-45k").for_design(Area(27_000, 30_000, 87, 70)).block_sites == ()


@pytest.mark.slow
def test_the_sites_are_all_of_the_parts(tmp_path):
    cells = {
        f"block{number}": cell(site.cell_type)
        | {"attributes": {"BEL": f"X{site.x}/Y{site.y}/{site.name}"}, "port_directions": {}}
        for number, site in enumerate(PART.block_sites)
    }
    (tmp_path / "top.json").write_text(json.dumps({"modules": {"top": {"cells": cells}}}))
    flags = [*PART.router_flags, "--json", "top.json", "--no-route"]
    finished = run_tool(PART.router, flags, tmp_path, None, SILENT)
    finished.check()
    assert re.search(r"DP16KD: +208/ +208", finished.output)
    assert re.search(r"MULT18X18D: +156/ +156", finished.output)
    assert "Placed 364 cells based on constraints" in finished.output
