"""Sites for a large design's block RAMs and multipliers, chosen before nextpnr places its logic.

nextpnr's placer holds a block with a hundred pins to its site no harder than a LUT. So it packs
the blocks into a few rows, far from their logic, and no router can join them. Blocks that are
fixed beforehand draw their logic to themselves.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import scipy.sparse
from numpy.typing import NDArray

from .targets import Site

_Cells = Sequence[Mapping[str, Any]]

# A net with more pins is a clock, a reset or an enable, which says little of who is near whom.
_MOST_PINS = 40
# How many cells of logic a connection between two blocks is followed through.
_REACH = 60
# Blocks repel each other over about so many tiles, and so strongly, to leave room for wires.
_ROOM_TILES, _REPULSION = 12, 0.4
_MOVES = 150_000
_HOTTEST, _COLDEST = 25, 0.25


def fix_blocks(module: dict[str, Any], sites: Sequence[Site], seed: int) -> None:
    """Gives each block in a module of Yosys's JSON the attribute that binds it to a site."""
    cells, types = list(module["cells"].values()), {site.cell_type for site in sites}
    is_block = np.array([cell["type"] in types for cell in cells])
    blocks = [cell for cell in cells if cell["type"] in types]
    chosen = _annealed(blocks, _affinities(cells, is_block), sites, np.random.default_rng(seed))
    for block, site in zip(blocks, chosen, strict=True):
        block["attributes"]["BEL"] = f"X{site.x}/Y{site.y}/{site.name}"


def _affinities(cells: _Cells, is_block: NDArray[np.bool_]) -> NDArray[np.float64]:
    """How hard each two blocks pull on each other, if every net is a spring and logic is free."""
    pins = {
        (net, number)
        for number, cell in enumerate(cells)
        for nets in cell["connections"].values()
        for net in nets
        if isinstance(net, int)
    }
    nets, numbers = np.array(sorted(pins)).T
    on_net = scipy.sparse.csr_array((np.ones(len(pins)), (nets, numbers)))
    on_net.resize(on_net.shape[0], len(cells))
    others = on_net.sum(axis=1) - 1
    stiffness = (others < _MOST_PINS) / np.maximum(others, 1)
    springs = (on_net.T @ scipy.sparse.diags_array(stiffness) @ on_net).tocsr()
    springs.setdiag(0)

    # How far each cell of logic follows when one block moves: by the mean of its neighbours.
    logic = springs[~is_block]
    logic = (scipy.sparse.diags_array(1 / np.maximum(logic.sum(axis=1), 1e-9)) @ logic).tocsr()
    among_logic, direct = logic[:, ~is_block], logic[:, is_block].toarray()
    follows = direct
    for _ in range(_REACH):
        follows = direct + among_logic @ follows
    blocks = springs[is_block]
    pulls: NDArray[np.float64] = blocks[:, ~is_block] @ follows + blocks[:, is_block].toarray()
    np.fill_diagonal(pulls, 0)
    return pulls + pulls.T


def _annealed(
    blocks: _Cells, pulls: NDArray[np.float64], sites: Sequence[Site], random: np.random.Generator
) -> list[Site]:
    """Swaps blocks among the sites of their type, to shorten the springs and keep blocks apart."""
    tiles = np.array([(site.x, site.y) for site in sites])
    steps = np.abs(tiles[:, None] - tiles)
    # Costs are whole numbers, so that every machine makes the same moves.
    unit, count = 1 << 16, len(blocks)
    nearness = np.exp(-(steps**2).sum(axis=2) / (2 * _ROOM_TILES**2)) - np.eye(len(sites))
    distances, repulsion = steps.sum(axis=2), (unit * _REPULSION * nearness).astype(np.int64)
    # The last row and column stand for an empty site.
    springs = np.pad(unit * pulls / (pulls.sum(axis=1).mean() or 1), (0, 1)).astype(np.int64)

    tenants, site_types = np.full(len(sites), count), np.array([site.cell_type for site in sites])
    alike = {kind: np.flatnonzero(site_types == kind) for kind in sorted({*site_types})}
    for kind, free in alike.items():
        own = [number for number, block in enumerate(blocks) if block["type"] == kind]
        tenants[random.permutation(free)[: len(own)]] = own

    for move, heat in enumerate(np.geomspace(_HOTTEST, _COLDEST, _MOVES)):
        here = random.choice(np.flatnonzero(tenants < count))
        choices = alike[site_types[here]]
        # Every other move is a short one, since few long ones succeed once it has cooled.
        aim = tiles[random.choice(choices)] if move % 2 else random.normal(tiles[here], _ROOM_TILES)
        there = choices[np.abs(tiles[choices] - aim).sum(axis=1).argmin()]
        gained = springs[tenants[here], tenants] - springs[tenants[there], tenants]
        gained[[here, there]] = 0
        cost = gained @ (distances[there] - distances[here])
        if tenants[there] == count:
            crowding = (repulsion[there] - repulsion[here]) @ (tenants < count)
            cost += crowding - repulsion[there, here]
        if cost < unit * heat * random.exponential():
            tenants[[here, there]] = tenants[[there, here]]
    return [sites[number] for number in np.argsort(tenants)[:count]]
