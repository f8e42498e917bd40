"""Two butterfly networks must give each lane the word that a multiplexer would."""

import itertools
from random import Random

import pytest

from hdl.rig import check_datapath, each, formulas, packed
from pfresample.toolkit.lib.block import insert
from pfresample.toolkit.lib.butterflies import Butterflies, ButterflyControl

BITS = 6


def networks(columns, lanes):
    def build(words, choices):
        control = ButterflyControl(columns, lanes)
        settings = insert("control", control, columns=choices)
        given = dict(zip(control.results, settings, strict=True))
        (chosen,) = insert("networks", Butterflies(BITS, columns, lanes), words=words, **given)
        return {f"lane{k}": word for k, word in enumerate(chosen.split(lanes))}

    return formulas(build, words=BITS * columns, choices=(columns - 1).bit_length() * lanes)


def check(columns, lanes, cases):
    random, bits = Random(0), (columns - 1).bit_length()

    def served(words, choices):
        chosen = [choices >> bits * lane & columns - 1 for lane in range(lanes)]
        count = next((k for k in range(1, lanes) if chosen[k] < chosen[k - 1]), lanes)
        return {f"lane{k}": (words >> BITS * chosen[k]) % (1 << BITS) for k in range(count)}

    beats = [
        {"words": packed(random.sample(range(64), columns), BITS), "choices": packed(case, bits)}
        for case in cases
    ]
    check_datapath(networks(columns, lanes), beats, each(served))


@pytest.mark.parametrize(("columns", "lanes"), [(4, 4), (16, 2)])
def test_every_choice_is_served_up_to_the_first_that_falls(columns, lanes):
    check(columns, lanes, itertools.product(range(columns), repeat=lanes))


@pytest.mark.parametrize(("columns", "lanes"), [(32, 32), (64, 16)])
def test_wide_networks(columns, lanes):
    random = Random(1)
    cases = [range(lanes), range(columns - lanes, columns), [0] * lanes, [columns - 1] * lanes]
    for _ in range(30):
        some = random.sample(range(columns), random.randint(1, columns))
        count = random.choice([lanes, random.randrange(lanes)])
        rest = random.choices(range(columns), k=lanes - count)
        cases.append(sorted(random.choices(some, k=count)) + rest)
    check(columns, lanes, cases)


def test_the_latencies_are_as_stated():
    assert ButterflyControl(32, 32).latency == 5 + 5 + 2
    assert Butterflies(1, 32, 32).latency == 4
