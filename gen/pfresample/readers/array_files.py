"""The arrays in a .npy, .npz or .mat file. Nothing is ever unpickled."""

import io
import re
import subprocess
import sys
import warnings
import zipfile
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from .opening import FileFault, read_bytes

#: By name. The one array of a .npy file has the empty name.
Arrays = dict[str, NDArray[Any]]

MAX_ARRAY_BYTES = 1 << 30
_MATLAB_SECONDS = 60


def load_arrays(file: io.BufferedReader) -> Arrays | None:
    """None, with nothing read, for any other kind of file."""
    if not re.match(rb"\x93NUMPY|PK\x03\x04|PK\x05\x06|MATLAB \d\.\d MAT", file.peek()):
        return None
    data = read_bytes(file, MAX_ARRAY_BYTES, "a file of arrays")
    try:
        with warnings.catch_warnings(action="ignore"):
            if data.startswith(b"MATLAB"):
                return _from_matlab(data)
            return _from_npz(data) if data.startswith(b"PK") else {"": _from_npy(io.BytesIO(data))}
    except FileFault:
        raise
    # numpy, zipfile and the decompressors have a dozen kinds of error for a damaged file.
    except Exception as error:
        cause = "too large for the memory" if isinstance(error, MemoryError) else "cut short"
        raise FileFault(None, f"this file is damaged or {cause}.") from None


def _from_npy(file: IO[bytes]) -> NDArray[Any]:
    try:
        return np.asarray(np.load(file, allow_pickle=False))
    except ValueError as error:
        if "allow_pickle" not in str(error):
            raise
        # An array of objects holds no weights, and is passed over as one of text would be.
        return np.array("")


def _from_npz(data: bytes) -> Arrays:
    archive = zipfile.ZipFile(io.BytesIO(data))
    members = [each for each in archive.infolist() if each.filename.endswith(".npy")]
    if not members:
        raise FileFault(None, "it holds no array. Export a spreadsheet as CSV.")
    if sum(member.file_size for member in members) > MAX_ARRAY_BYTES:
        raise FileFault(None, f"its arrays may have at most {MAX_ARRAY_BYTES >> 20} MiB, unpacked.")
    return {each.filename.removesuffix(".npy"): _from_npy(archive.open(each)) for each in members}


def _from_matlab(data: bytes) -> Arrays:
    if re.match(rb"MATLAB 7\.3|.{0,116}HDF5", data):
        raise FileFault(None, "MATLAB's -v7.3 format, which is HDF5, is not read. Save with -v7.")
    command = [sys.executable, "-P", str(Path(__file__).with_name("matlab.py"))]
    try:
        done = subprocess.run(
            command, input=data, capture_output=True, timeout=_MATLAB_SECONDS, check=True
        )
    except subprocess.SubprocessError:
        raise FileFault(None, "this .mat file is damaged, cut short or too large.") from None
    return {name[1:]: array for name, array in _from_npz(done.stdout).items()}
