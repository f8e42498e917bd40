"""The command from its first moment, and the names that users may import."""

import ast
import importlib
import re
import subprocess
import sys
from pathlib import Path

import pytest

import pfresample
from pfresample import InputError, Model, _api, configure, random_words

ROOT = Path(__file__).parents[2]

INTERRUPTED_AT_AN_IMPORT = """
import runpy, signal, sys

def interrupt(event, arguments):
    if event == "import" and arguments[0] == {module!r}:
        signal.raise_signal(signal.SIGINT)

sys.addaudithook(interrupt)
sys.argv[1:] = ["list"]
runpy.run_module("pfresample", run_name="__main__")
"""


@pytest.mark.parametrize("module", ["click", "numpy", "amaranth"])
def test_ctrl_c_while_a_library_loads(module):
    script = INTERRUPTED_AT_AN_IMPORT.format(module=module)
    finished = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (finished.returncode, finished.stderr.strip()) == (130, "Error: interrupted.")


def test_every_public_name_is_there_and_no_other():
    assert {name for name in vars(_api) if name[0] != "_"} == {*pfresample.__all__} - {
        "__version__"
    }
    assert all(getattr(pfresample, name) for name in pfresample.__all__)
    assert set(pfresample.__all__) <= set(dir(pfresample))
    assert not hasattr(pfresample, "Generator")


def imported(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from ((alias.name, None) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from ((node.module, alias.name) for alias in node.names)


def test_examples_import_only_public_names():
    page = (ROOT / "docs/python.md").read_text().partition("\n## ")[0]
    submodules = {f"pfresample.{name}" for name in re.findall(r"\[`(\w+)`\]", page)}

    def is_public(module, name):
        if module not in {"pfresample", *submodules}:
            return False
        names = importlib.import_module(module).__all__
        return name is None or name in names or f"{module}.{name}" in submodules

    private = [
        f"{path.relative_to(ROOT)}: {module}.{name}"
        for path in (ROOT / "examples").rglob("*.py")
        for module, name in imported(path)
        if module.partition(".")[0] == "pfresample" and not is_public(module, name)
    ]
    assert private == []


@pytest.mark.parametrize("method", ["stratified", "multinomial"])
def test_random_words_are_those_that_the_core_draws(method):
    options, weights = {"method": method, "particles": 16}, range(1, 17)
    inner = configure(**options, seed="port")
    outer = configure(**options, rng="external", random_bits=inner.random_bits)
    found = Model(outer, words=random_words(inner, 17, seed=5))(weights).indices
    assert found.tolist() == Model(inner, seed=5)(weights).indices.tolist()
    assert found.tolist() != Model(inner, seed=6)(weights).indices.tolist()
    for config, seed in [(outer, None), (inner, None), (configure(), 5)]:
        with pytest.raises(InputError):
            random_words(config, 1, seed)
