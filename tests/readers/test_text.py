"""Text tables, as people and programs save them."""

import io

import numpy as np
import pytest

from pfresample.core.resolve import configure
from pfresample.errors import InputError
from pfresample.readers.weights import read_frames

FRAMES = [[10, 0, 3000], [7, 65535, 42]]
CLEAN = "10,0,3000\n7,65535,42\n"


def savetxt(values, **keywords):
    text = io.StringIO()
    np.savetxt(text, values, **keywords)
    return text.getvalue()


SPELLINGS = {
    "clean": CLEAN,
    "no final newline": CLEAN.strip(),
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "aligned": "  10      0  3000\n   7  65535    42\n",
    "comma and space": CLEAN.replace(",", ", "),
    "trailing commas": CLEAN.replace("\n", ",\n"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "big-endian utf-16": ("\ufeff" + CLEAN).encode("utf-16-be"),
    "a code fence": f"```csv\n{CLEAN}```\n",
    "MATLAB's rows": "10 0 3000;\n7 65535 42;\n",
    "a remark with commas": "10,0,3000  # first, of two\n7,65535,42\n",
    "quotes": '"10","0","3000"\n"7","65535","42"\n',
    "points": "10.0,0.0,3000.0\n7.0,65535.0,42.0\n",
    "decimal commas": "10,0;0,0;3000,0\n7,0;65535,0;42,0\n",
    "quoted decimal commas": '"10,0","0,0","3000,0"\n"7,0","65535,0","42,0"\n',
    "thousands": '10.0,0,"3,000.0"\n7,"65,535.0",42\n',
    "0x": "0xa,0x0,0xBB8\n0x7,0xffff,0x2a\n",
    "fortran": "1.0D+01 0.0D+00 3.0D+03\n7.0D+00 6.5535D+04 4.2D+01\n",
    "numpy": savetxt(FRAMES, header="weights of run 3"),
    "comments": "# run 3\n10,0,3000 // first\n% MATLAB\n7,65535,42\n",
    "empty rows": "\n10,0,3000\n,,\n\n7,65535,42\n\n",
    "rare spaces": "\x1c\n\u2003\n" + CLEAN,
    "title and header": "Run 3, 12 May\n\nw0,w1,w2\n" + CLEAN,
    "title in a code page": ("Gewichte für Lauf\n" + CLEAN).encode("cp1252"),
    "excel's sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "joined files": "p1,p2,p3\n10,0,3000\np1,p2,p3\n7,65535,42\n",
    "pandas": ",0,1,2\n0,10,0,3000\n1,7,65535,42\n",
    "r": '"V1" "V2" "V3"\n"1" 10 0 3000\n"2" 7 65535 42\n',
    "labelled rows": "first,10,0,3000\nsecond,7,65535,42\n",
    "python lists": "[[10, 0, 3000],\n [7, 65535, 42]]\n",
    "a frame a column": "frame1,frame2\n10,7\n0,65535\n3000,42\n",
    "long": "frame,particle,weight\n0,0,10\n0,1,0\n0,2,3000\n1,0,7\n1,1,65535\n1,2,42\n",
    "long with units": "t,weight\n(s),(-)\n0,10\n0.0,0\n0,3000\n1,7\n1,65535\n1,42\n",
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_an_ordinary_file_reads_as_the_clean_one(read, spelling):
    assert read(SPELLINGS[spelling]) == FRAMES


@pytest.mark.parametrize(
    "text", ["0.25\n1\n0.125\n", "weight\n0,25\n1,0\n0,0125e1\n", "i;w\n1;0,25\n2;1\n3;0,125\n"]
)
def test_one_column_is_one_frame(read, text):
    assert read(text, weight_bits=8) == [[64, 255, 32]]


def test_frames_may_differ_in_length(read):
    assert read("1,2,3\n4,7\n5,6,9,8,\n") == [[1, 2, 3], [4, 7], [5, 6, 9, 8]]
    assert read("1,2,3\n4\n5,6,\n", layout="rows") == [[1, 2, 3], [4], [5, 6]]


def test_frame_size_cuts_a_column_and_notes_a_short_end(read):
    assert read("1\n2\n3\n4\n5\n", frame_size=2) == [[1, 2], [3, 4], [5]]
    assert "line 5, column 1: the last frame has 1 weights" in read.notes


def test_an_empty_line_in_a_column_is_noted(read):
    assert read("1\n\n2\n") == [[1, 2]]
    assert "line 2: an empty line is skipped" in read.notes


@pytest.mark.parametrize(
    ("text", "flag", "readings"),
    [
        ("1,5\n3,0\n", "decimal", {"point": [[1, 5], [3, 0]], "comma": [[32768, 65535]]}),
        ("1,000;2\n", "decimal", {"point": [[1000, 2]], "comma": [[1, 2]]}),
        ("0010\n0020\n", "radix", {"hex": [[16, 32]], "decimal": [[10, 20]]}),
        ("1 5\n2 6\n3 7\n4 8\n", "column", {"2": [[5, 6, 7, 8]]}),
        ("t,weight\n0,1\n1,2\n0,3\n1,4\n", "frame_size", {2: [[1, 2], [3, 4]]}),
    ],
)
def test_an_ambiguous_file_names_the_flag_that_settles_it(read, text, flag, readings):
    assert "--" + flag.replace("_", "-") in read.refusal(text, "w.txt")
    for value, frames in readings.items():
        assert read(text, "w.txt", **{flag: value}) == frames


def test_hints_pick_the_weights(read):
    assert read(CLEAN, layout="columns") == [[10, 7], [0, 65535], [3000, 42]]
    assert read("x,y,p\n" + CLEAN, column="p") == [[3000, 42]]
    assert read("1,2,3\n" + CLEAN, skip_rows=1) == FRAMES
    assert "Did you mean 'prob'?" in read.refusal("x,y,prob\n" + CLEAN, column="porb")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1,2,3\n4,nan,6\n", "line 2, column 2: 'nan' is not a number"),
        ("1,2,3\n# note\n4,5,Inf\n", "line 3, column 3: 'Inf' is infinite"),
        ("1,2,1e999\n", "line 1, column 3: '1e999' is infinite"),
        ("1,-2,3\n", "line 1, column 2: '-2' is negative"),
        ("1,2,3,4,5\n", "line 1, column 5: this frame is longer than --particles"),
        ("1\n2\n3\n4\n5\n", "line 5, column 1: this frame is longer than --particles"),
        ("", "line 1, column 1: the file is empty"),
        ("# nothing\n\n", "line 1, column 1: the file is empty"),
        ("w0,w1\n", "line 1, column 1: the file holds no numbers"),
        ("1,,3\n4,5,6\n", "line 1, column 2: the cell is empty"),
        ("1,2,3\n4,5-1,6\n", "line 2, column 2: '5-1' is not a number"),
        ('w\n1\n""\n3\n', "line 3, column 1: the cell is empty"),
        ("#DIV/0!,2,3\n4,5,6\n", "line 1, column 1: '#DIV/0!' is not a number"),
        ("1,2x,3\n4,5,6\n", "line 1, column 2: '2x' is not a number"),
        ("weight\nabout 5\n6\n7\n", "line 2, column 1: 'about 5' is not a number"),
        ("frame,particle,weight\n0,0,\n0,1,\n", "line 2, column 3: the cell is empty"),
        ("frame,n,weight\n0,0,5\n0,1,5\n,2,5\n", "line 4, column 1: '' is no frame's label"),
        ("1e-400,2e-400,0\n", "line 1, column 1: '1e-400' is too small for float64"),
        ("1,2,3\n\0\0", "line 2: this is not text"),
    ],
)
def test_a_bad_file_is_refused_with_its_location(read, text, message):
    assert f"w.csv, {message}" in read.refusal(text, particles=4)


def test_a_fault_far_down_a_file_has_the_right_line(read):
    assert "line 200001, column 1" in read.refusal("17\n" * 200_000 + "-1\n", frame_size=1000)


def test_lanes_must_divide_a_frame(read):
    assert "column 3: --lanes 2 does not divide" in read.refusal(CLEAN, lanes=2)


def test_a_hint_that_would_do_nothing_is_refused(read):
    assert "--variable does not apply" in read.refusal(CLEAN, variable="w")


@pytest.mark.parametrize("name", ["missing.csv", ""])
def test_an_unreadable_path_is_named(tmp_path, name):
    with pytest.raises(InputError, match=r"Cannot read .*: (No such file|Is a directory)"):
        list(read_frames(tmp_path / name, configure()))


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-32"])
def test_another_encoding_is_told_those_that_are_read(read, encoding):
    assert "UTF-8, or in UTF-16 with a byte-order mark" in read.refusal(CLEAN.encode(encoding))
