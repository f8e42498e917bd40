"""The command line that repeats a core."""

from ..options.config import Config
from ..options.option import spelled


def flags(config: Config) -> list[str]:
    """Every option that applies, spelled out, so that no later default can change the core."""
    given = {name: value for name, value in config.options().items() if value is not False}
    return spelled(given | dict.fromkeys(config.declined, False))
