"""`Staged` against Python's integers, and each case in which it must raise."""

import gc
import itertools
import operator

import pytest
from amaranth.hdl import Const, Shape, Signal, signed
from amaranth.lib.wiring import In, Out

from hdl.rig import check_datapath, each, formulas, random_beats
from pfresample.toolkit.lib import arithmetic, folds
from pfresample.toolkit.lib.block import Datapath, insert
from pfresample.toolkit.lib.divider import divide
from pfresample.toolkit.lib.memory import Store
from pfresample.toolkit.lib.multiplier import fraction_of, multiply
from pfresample.toolkit.lib.pipeline import align, choose, concat, select

SHAPES = [(3, 3), (signed(3), 3), (2, signed(4)), (signed(4), signed(2)), (1, signed(1)), (4, 2)]
OPERATORS = ("add", "sub", "and_", "or_", "xor", "lt", "le", "gt", "ge", "eq", "ne")
CONSTANTS = (0, 1, -1, 2, -2, 3, 5, -5, 7, 14, -16, 0b101101, 0b1011011, -1000, (1 << 40) - 3)


def every(shape):
    shape = Shape.cast(shape)
    return [Const(bits, shape).value for bits in range(1 << shape.width)]


def agree(cases, beats=None, **shapes):
    """Each case is a formula on `Staged` values, and the same on integers. By default, on all."""
    if beats is None:
        values = itertools.product(*map(every, shapes.values()))
        beats = [dict(zip(shapes, row, strict=True)) for row in values]
    block = formulas(lambda **inputs: {n: f(**inputs) for n, (f, _) in cases.items()}, **shapes)
    check_datapath(block, beats, each(lambda **beat: {n: f(**beat) for n, (_, f) in cases.items()}))


def test_minus_3_times_5():
    cases = {"product": (lambda a, b: multiply("product", a, b), lambda a, b: -15)}
    agree(cases, [{"a": -3, "b": 5}], a=signed(8), b=8)
    agree(
        {"less": (lambda a, b: multiply("less", a - b, 5), lambda a, b: -15)},
        [{"a": 1, "b": 4}],
        a=8,
        b=8,
    )


def test_a_condition_around_a_formula_does_not_reach_its_registers():
    def build(a, b):
        m, chosen = a.pipe.scope.m, Signal(4)
        with m.If(b.at(1).value[0]):
            m.d.comb += chosen.eq((a + b.reg("late")).value)
        product = multiply("product", a, b)  # between the branches, which stay one statement
        with m.Else():
            m.d.comb += chosen.eq(15)
        return {"delayed": a.at(1), "chosen": a.pipe.enter("chosen", chosen, 1), "product": product}

    beats = [{"a": a, "b": b} for a in range(8) for b in range(8)]
    expected = each(lambda a, b: {"delayed": a, "chosen": a + b if b & 1 else 15, "product": a * b})
    check_datapath(formulas(build, a=3, b=3), beats, expected)


def test_a_pipeline_cannot_be_changed_once_it_is_made():
    block = formulas(lambda a: {"y": a}, a=1)
    for thing, name in ((block.pipe, "clear"), (block.pipe, "source"), (block, "restart")):
        with pytest.raises(AttributeError):
            setattr(thing, name, Signal())


@pytest.mark.parametrize(("left", "right"), SHAPES, ids=str)
def test_operators_align_their_operands_and_keep_their_signs(left, right):
    def late(name):
        function = getattr(operator, name)
        return lambda a, b: function(a, b.at(2)), lambda a, b: function(a, b)

    cases = {f"of_{name}": late(name) for name in OPERATORS} | {
        "negated": (lambda a, b: -a, lambda a, b: -a),
        "from_three": (lambda a, b: 3 - a, lambda a, b: 3 - a),
        "less_nine": (lambda a, b: a + -9, lambda a, b: a - 9),
        "smaller": (lambda a, b: arithmetic.smaller(a, b), lambda a, b: min(a, b)),
        "larger": (lambda a, b: arithmetic.larger(a, b), lambda a, b: max(a, b)),
        "excess": (lambda a, b: arithmetic.excess(a, b), lambda a, b: max(a - b, 0)),
        "excess_of_2": (lambda a, b: arithmetic.excess(a, 2), lambda a, b: max(a - 2, 0)),
        "excess_of_minus_9": (lambda a, b: arithmetic.excess(a, -9), lambda a, b: a + 9),
        "chosen": (lambda a, b: choose(a[0].at(1), a, b), lambda a, b: a if a & 1 else b),
        "product": (lambda a, b: multiply("p", a, b), lambda a, b: a * b),
    }
    agree(cases, a=left, b=right)


@pytest.mark.parametrize("shape", [4, signed(4), 1, signed(1)], ids=str)
def test_fit_and_shifts(shape):
    cases = {
        "left_by_b": (lambda a, b: a << b, lambda a, b: a << b),
        "right_by_b": (lambda a, b: a >> b, lambda a, b: a >> b),
    }
    for n in (0, 1, 3, 4, 6):
        cases[f"left{n}"] = (lambda a, b, n=n: a << n,) * 2
        cases[f"right{n}"] = (lambda a, b, n=n: a >> n,) * 2
        cases[f"down{n}"] = lambda a, b, n=n: a.shift_right(n), lambda a, b, n=n: a >> n
    for n, to in enumerate((2, 4, 7, signed(2), signed(4), signed(7))):
        cases[f"fit{n}"] = (
            lambda a, b, to=to: a.fit(to),
            lambda a, b, to=to: Const(a, Shape.cast(to)).value,
        )
    agree(cases, a=shape, b=2)


@pytest.mark.parametrize("shape", [4, signed(4), 1, signed(1), signed(37)], ids=str)
def test_products_with_constants(shape):
    cases = {
        f"times{n}": (lambda a, n=n, k=k: multiply(f"by{n}", a, k), lambda a, k=k: a * k)
        for n, k in enumerate(CONSTANTS)
    }
    agree(cases, random_beats(60, a=shape), a=shape)


@pytest.mark.parametrize(
    ("left", "right"),
    [(64, 52), (signed(40), 37), (19, signed(35)), (signed(52), signed(18)), (signed(18), 1)],
    ids=str,
)
def test_wide_products(left, right):
    cases = {"product": (lambda a, b: multiply("product", a, b), lambda a, b: a * b)}
    if isinstance(right, int):
        cases["part"] = lambda a, b: fraction_of("part", a, b), lambda a, b: a * b >> right
    agree(cases, random_beats(80, a=left, b=right), a=left, b=right)


def test_parts_of_a_word():
    def field(a, place):
        return a >> 2 * place & 3

    cases = {
        "selected": (lambda a, b: select(a, b, 2), lambda a, b: field(a, b)),
        "split": (lambda a, b: a.split(4)[2], lambda a, b: field(a, 2)),
        "joined": (lambda a, b: concat(a, b), lambda a, b: a & 255 | b << 8),
        "staged": (
            lambda a, b: arithmetic.select_in_stages("part", a.split(4), [b[1], b[0]]),
            lambda a, b: field(a, b),
        ),
        "sum": (
            lambda a, b: arithmetic.reduce_pairs("sum", operator.add, a.split(4)[:3]),
            lambda a, b: sum(field(a, place) for place in range(3)),
        ),
        "prefix": (
            lambda a, b: arithmetic.prefix_sums("prefix", a.split(4))[2],
            lambda a, b: sum(field(a, place) for place in range(3)),
        ),
        "entry": (
            lambda a, b: arithmetic.look_up("entry", [9, 0, 200, 7], b),
            lambda a, b: [9, 0, 200, 7][b],
        ),
    }
    agree(cases, random_beats(60, a=signed(8), b=2), a=signed(8), b=2)


def test_folds_see_each_valid_beat_once():
    def build(valid, x):
        running = folds.total("sum", signed(12), valid, x)
        return {
            "before": running.before,
            "after": running.after,
            "number": folds.ordinal("number", 6, valid).before,
            "turn": folds.in_turn("turn", valid, x.pipe.scope.steady("end", Const(4))),
            "last": folds.previous("last", valid, x),
        }

    def model(beats):
        xs = [beat["x"] for beat in beats]
        return [
            {"before": sum(xs[:n]), "after": sum(xs[: n + 1]), "number": n, "turn": n % 5}
            | {"last": [0, *xs][n]}
            for n in range(len(xs))
        ]

    check_datapath(formulas(build, valid=1, x=signed(5)), random_beats(40, x=signed(5)), model)


class Scaled(Datapath):
    def __init__(self):
        super().__init__({"x": In(4), "by": In(4), "y": Out(5)})
        self.give(y=self.moving("x") + self.steady_input("by"))


def read_twice(a, b, other):
    store = Store(a.pipe.scope, "words", 4, 16)
    return store.read(a), store.read(a)


def sum_under_a_condition(a, b, other):
    with a.pipe.scope.m.If(b.value[0]):
        folds.total("sum", 8, a[0], a)


def sum_with_no_beats(a, b, other):
    folds.total("sum", 8, a.pipe.scope.steady("always", Const(1)), a)


MISUSES = {
    "a comparison as a Python condition": (TypeError, "choose", lambda a, b, other: bool(a == b)),
    "min": (TypeError, "choose", lambda a, b, other: min(a, b)),
    "in": (TypeError, "choose", lambda a, b, other: a in [b]),
    "a bare signal": (TypeError, "no stage", lambda a, b, other: a + Signal(4)),
    "a float": (TypeError, "no stage", lambda a, b, other: a + 0.5),
    "a product with no latency": (TypeError, "unsupported", lambda a, b, other: a * b),
    "two pipelines": (ValueError, "different pipelines", lambda a, b, other: a + other),
    "aligning two": (ValueError, "different pipelines", lambda a, b, other: align(a, other)),
    "a product of two": (ValueError, "different", lambda a, b, other: multiply("p", a, other)),
    "unequal parts": (ValueError, "no 3 equal parts", lambda a, b, other: a.split(3)),
    "a signed dividend": (TypeError, "unsigned", lambda a, b, other: divide("q", b, a, 2)),
    "a signed divisor": (TypeError, "unsigned", lambda a, b, other: divide("q", a, a - 1, 2)),
    "a signed shift": (TypeError, "unsigned", lambda a, b, other: a << b),
    "a negative entry": (
        ValueError,
        "negative",
        lambda a, b, other: arithmetic.look_up("t", [-1], a),
    ),
    "a held input that moves": (
        ValueError,
        "must be steady",
        lambda a, b, other: insert("s", Scaled(), x=a, by=a),
    ),
    "a sum under a condition": (ValueError, "inside `with m.If", sum_under_a_condition),
    "a sum with no beats": (ValueError, "every clock", sum_with_no_beats),
    "a second reader": (ValueError, "one read port", read_twice),
}


@pytest.mark.parametrize("misuse", MISUSES)
@pytest.mark.filterwarnings("ignore::amaranth.hdl.UnusedElaboratable")
def test_what_cannot_be_right_raises(misuse):
    error, cause, attempt = MISUSES[misuse]

    def build(a, b):
        other = a.pipe.scope.pipeline("other").enter("c", Signal(4))
        with pytest.raises(error, match=cause):
            attempt(a, b, other)
        return {"y": a}

    formulas(build, a=4, b=signed(4))
    gc.collect()  # while the warnings of what was never elaborated are off
