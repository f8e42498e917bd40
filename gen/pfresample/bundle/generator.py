"""The FuseSoC generator: a core made from the parameters in the user's own core file."""

from pathlib import Path

import yaml

from .. import emit
from ..core.resolve import configure
from ..errors import InputError
from ..readers.configuration import read_options
from ..shell.advice import warnings
from ..system.files import write_into
from .core_file import plain_core_file
from .primitives import primitive_files


def run_generator(request_file: Path, folder: Path) -> list[str]:
    """Answers a request in FuseSoC's generator format, version 1.0, with files in `folder`.

    Returns the notes that `pfresample generate` would print.
    """
    request = yaml.safe_load(request_file.read_bytes())
    parameters = request.get("parameters") or {}
    given = {str(key).replace("-", "_"): value for key, value in parameters.items()}
    if len(given) < len(parameters):
        raise InputError("A parameter is given twice, once with - and once with _.")
    if (path := given.pop("config", None)) is not None:
        given = read_options(Path(request["files_root"], str(path))) | given
    config = configure(**given)
    files = emit.core_files(config) | primitive_files(config)
    files[f"{config.name}.core"] = plain_core_file(config, request["vlnv"])
    write_into(folder, files)
    return warnings(config)
