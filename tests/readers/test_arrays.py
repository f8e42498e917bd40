""".npy, .npz and .mat files."""

import io
import zipfile

import numpy as np
import pytest
from scipy.sparse import eye_array

from readers.saved import mat, npy, npz

FRAMES = [[10, 0, 200], [7, 255, 42]]
SAVERS = {
    "npy": npy,
    "npy, column-major": lambda array: npy(np.asfortranarray(array)),
    "npz": lambda array: npz(w=array),
    "mat -v6": lambda array: mat(False, w=array),
    "mat -v7": lambda array: mat(w=array),
}


@pytest.fixture(params=SAVERS)
def save(request):
    return SAVERS[request.param]


@pytest.mark.parametrize("dtype", ["u1", "<i2", ">u4", "i8", "f4", ">f8"])
def test_a_matrix_has_a_frame_a_row(read, save, dtype):
    assert read(save(np.array(FRAMES, dtype))) == FRAMES


def test_layout_columns_turns_it(read, save):
    assert read(save(np.array(FRAMES).T), layout="columns") == FRAMES


@pytest.mark.parametrize("shape", [(3,), (3, 1), (1, 3), (1, 3, 1)])
def test_a_vector_is_one_frame(read, save, shape):
    assert read(save(np.reshape(FRAMES[0], shape))) == FRAMES[:1]


def test_a_matrix_of_n_rows_could_run_either_way(read, save):
    assert "--layout" in read.refusal(save(np.array(FRAMES).T), particles=3)


def test_another_tall_matrix_is_read_by_rows_with_a_note(read, save):
    assert read(save(np.array(FRAMES).T)) == np.array(FRAMES).T.tolist()
    assert "read as 3 frames of 2. If each column" in read.notes


def test_a_bad_weight_has_its_row_and_column(read, save):
    assert "row 2, column 3: nan" in read.refusal(save(np.array([[1, 2, 3], [4, 5, np.nan]])))


@pytest.mark.parametrize(
    ("array", "message"),
    [
        (np.zeros((0, 3)), "empty"),
        (np.ones((2, 2, 2)), "one or two axes"),
        (np.array([1j, 2]), "complex"),
        (np.array([1, "a"], object), "plain matrix"),
    ],
)
def test_other_arrays_are_refused(read, save, array, message):
    assert message in read.refusal(save(array))


def test_a_file_that_is_cut_short_is_refused(read, save):
    data = save(np.arange(900.0).reshape(30, 30))
    assert any(word in read.refusal(data[:-99]) for word in ("cut short", "damaged"))


@pytest.mark.parametrize("archive", [npz, mat])
def test_choosing_among_variables(read, archive):
    assert read(archive(n=3, title="run", p=FRAMES)) == FRAMES
    assert read(archive(x=[1, 2], weights=FRAMES)) == FRAMES
    both = archive(prior=[1, 2], posterior=FRAMES)
    assert "--variable" in read.refusal(both)
    assert read(both, variable="posterior") == FRAMES
    assert "Did you mean 'prior'?" in read.refusal(both, variable="prio")


def test_variables_that_hold_no_weights_are_passed_over(read):
    assert read(npz(settings=np.array({"n": 3}), w=FRAMES)) == FRAMES
    others = {"settings": {"n": 3}, "cells": np.array([1, "a"], object), "sparse": eye_array(2)}
    assert read(mat(w=FRAMES, **others)) == FRAMES


def test_an_archive_that_macos_packed_is_read(read):
    file = io.BytesIO(npz(w=FRAMES))
    with zipfile.ZipFile(file, "a") as archive:
        archive.writestr("__MACOSX/._w.npy", b"\0\5\26\7 Mac OS X")
    assert read(file.getvalue()) == FRAMES


def test_a_matlab_variable_may_have_any_name(read):
    assert read(mat(w=FRAMES, file="run.log"), variable="w") == FRAMES


def test_nothing_is_unpickled(read, tmp_path):
    class MakesAFile:
        def __reduce__(self):
            return (tmp_path / "made").touch, ()

    objects = np.array([MakesAFile(), 1], object)
    assert "plain matrix" in read.refusal(npy(objects))
    assert "plain matrix" in read.refusal(npz(w=objects))
    assert not (tmp_path / "made").exists()


def test_a_matlab_file_that_crashes_scipy_is_refused(read):
    data = bytearray(mat(False, w=np.ones((2, 3))))
    # The type of the matrix's elements, which SciPy looks up in a table with no check.
    assert data[176] == 9
    data[176] = 0
    assert "this .mat file is damaged" in read.refusal(bytes(data))


def test_matlab_7_3_says_how_to_save(read):
    assert "-v7." in read.refusal(b"MATLAB 7.3 MAT-file".ljust(512))
    assert "-v7." in read.refusal(b"MATLAB 7.0 MAT-file, HDF5 schema 0.05 .".ljust(512))


def test_frames_of_different_lengths_are_the_arrays_of_one_file(read):
    assert read(npz(arr_10=[4], arr_8=[1, 2], arr_9=[3, 3, 3])) == [[1, 2], [3, 3, 3], [4]]
    assert "3 frames of 1 to 3 weights from the arrays 'arr_8' to 'arr_10'" in read.notes
    assert read(npz(x0=[5, 5], w0=[1, 2], x1=[5, 5], w1=[3, 4])) == [[1, 2], [3, 4]]


def test_unnamed_arrays_of_one_length_need_not_be_frames(read):
    both = npz(arr_0=[1, 2], arr_1=[3, 4])
    assert "--layout rows" in read.refusal(both)
    assert read(both, layout="rows") == [[1, 2], [3, 4]]
    assert read(both, variable="arr_1") == [[3, 4]]


@pytest.mark.parametrize("archive", [npz, mat])
def test_an_array_of_logarithms_needs_values(read, archive):
    saved = archive(x=[5, 5], log_weights=[1, 2])
    assert "--values" in read.refusal(saved)
    assert read(saved, values="log2", weight_bits=8) == [[128, 255]]
