"""The states that a file has beside its weights."""

import numpy as np
import pytest

from pfresample import InputError, WeightFile, configure
from pfresample.readers.weights import read_particles
from readers.saved import mat, npy, npz

W, X = np.array([[1, 1, 8], [8, 1, 1]]), np.array([[-5, 6, 7], [0, -1, 2]])
Y = X + 10
FRAMES = [(w, {"y": y, "x": x}) for w, x, y in zip(W.tolist(), X.tolist(), Y.tolist(), strict=True)]
ROWS = [(t, n, X[t, n], Y[t, n], W[t, n]) for t in (0, 1) for n in (2, 0, 1)]
NAMES = "step,particle,x,y,weight"
FILES = {
    "text": "\n".join([NAMES, *(",".join(map(str, row)) for row in ROWS)]).encode(),
    "savetxt": "\n".join([f"# {NAMES}", *(" ".join(f"{n:e}" for n in r) for r in ROWS)]).encode(),
    "records": npy(np.rec.fromrecords(ROWS, names=NAMES)),
    "a matrix of records": npz(cloud=np.rec.fromarrays([X, Y, 1.0 * W], names="x,y,w")),
    "npz": npz(x=X, y=np.asfortranarray(1.0 * Y), w=W),
    "an array a frame": npz(w_0=W[0], w_1=W[1], x_0=X[0], x_1=X[1], y_0=Y[0], y_1=Y[1]),
    "mat": mat(x=X, y=Y, w=W),
}


@pytest.fixture
def particles(tmp_path):
    def read(content, fields=("y", "x"), **hints):
        (tmp_path / "w.csv").write_bytes(content)
        frames = read_particles(WeightFile(tmp_path / "w.csv", **hints), configure(), [fields])
        return [(frame.inputs.tolist(), frame.fields) for frame in frames]

    return read


@pytest.mark.parametrize("kind", FILES)
def test_states_come_with_their_weights_in_particle_order(particles, kind):
    assert particles(FILES[kind]) == FRAMES
    with pytest.raises(InputError, match=r"there is no (column|variable) 'theta"):
        particles(FILES[kind], ["x", "theta"])


def test_states_follow_the_hints(particles):
    assert particles(npz(x=X.T, y=Y.T, w=W.T), layout="columns") == FRAMES
    assert particles(npz(x=X.ravel(), y=Y.ravel(), w=W.ravel()), frame_size=3) == FRAMES
    assert particles(FILES["text"], frame_size=3) == FRAMES


@pytest.mark.parametrize("content", [b"1\n2", b"1,2", b"w\n1\n2", npz(w=[1, 2])], ids=range(4))
def test_a_file_may_lack_all_of_the_states(particles, content):
    assert particles(content) == [([1, 2], {})]


def test_64_bits_stay_exact(particles):
    tags = [2**64 - 1, 2**53 + 1]
    text = f"tag,w\n{tags[0]},1\n{tags[1]},2\n".encode()
    for content in (text, npz(tag=np.array(tags, np.uint64), w=[1, 2])):
        assert particles(content, ["tag"]) == [([1, 2], {"tag": tags})]


def test_a_state_is_found_in_any_case(particles):
    for content in (b"X,WEIGHT\n10,1\n20,3\n", npz(X=[10, 20], W=[1, 3])):
        assert particles(content, ["x"]) == [([1, 3], {"x": [10, 20]})]
    assert particles(b"X,x,w\n1,2,3\n", ["x", "X"]) == [([3], {"x": [2], "X": [1]})]
    with pytest.raises(InputError, match="there is no column 'X'"):
        particles(b"x,w\n2,3\n", ["x", "X"])
    with pytest.raises(InputError, match="several columns are named 'pos'"):
        particles(b"Pos,POS,w\n1,2,3\n", ["pos"])


@pytest.mark.parametrize(
    "text",
    [
        'x,w\n"-1,200",0.5\n"1,600",1\n',
        "x,w\n\u22121200,0.5\n1.6e3,1\n",
        "x;w\n-1.200;0,5\n1.600;1\n",
        "x;w\n-1\u202f200,0;0,5\n1 600;1\n",
        "x\tw\n-1'200\t0.5\n0x640\t1\n",
    ],
)
def test_states_are_spelled_as_weights_are(particles, text):
    assert particles(text.encode(), ["x"]) == [([32768, 65535], {"x": [-1200, 1600]})]


def test_a_state_that_reads_two_ways_needs_the_decimal_mark(particles):
    text = b"x;w\n1.000;1\n2.000;3\n"
    with pytest.raises(InputError, match=r"could be 1000 or 1\.000"):
        particles(text, ["x"])
    assert particles(text, ["x"], decimal="comma") == [([1, 3], {"x": [1000, 2000]})]


def test_a_state_is_not_taken_for_a_label(particles):
    assert particles(b"id,t,w\n7,0,1\n3,0,2\n7,1,3\n", ["id", "t"]) == [
        ([1, 2, 3], {"id": [7, 3, 7], "t": [0, 0, 1]})
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"x,w\n1,1\n2.5,1\n", "line 3, column 1: '2.5' is not a whole number, as 'x' must be"),
        (b"w,x\n1,1\n1,\n", "line 3, column 2: '' is not a whole number"),
        (npz(x=[1, 2.5], w=[1, 1]), "'x' holds 2.5, which is not a whole number"),
        (npz(x=[1, np.inf], w=[1, 1]), "'x' holds inf"),
        (npz(x=[1, 2, 3], w=[1, 1]), "a number for each weight"),
    ],
    ids=range(5),
)
def test_bad_states_are_refused(particles, content, message):
    with pytest.raises(InputError, match=message):
        particles(content, ["x"])
