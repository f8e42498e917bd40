"""One reading of a weight file: what is asked of it, and what the user is told."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..options.config import Config
from ..system.progress import Progress
from .names import find_name, matching, names_logarithm
from .opening import FileFault, file_name, located
from .weight_file import WeightFile


@dataclass
class Reading:
    source: WeightFile
    config: Config
    progress: Progress
    #: Names of the whole numbers wanted beside the weights. A file has all of a group, or none.
    field_groups: Sequence[Sequence[str]] = ()
    found_in: str = ""  #: the part of the file that holds the weights, such as a column

    def note(self, location: str | None, sentence: str) -> None:
        self.progress.note(file_name(self.source.path) + located(location, sentence))

    def note_if_tall(self, rows: int, columns: int) -> None:
        """For a matrix read by rows, whose columns are longer and would fit the core as well."""
        if 1 < columns < rows <= self.config.particles:
            advice = f"If each column is a frame of {rows}, give --layout columns."
            self.note(None, f"read as {rows} frames of {columns}. {advice}")

    def found(self, part: str, name: str = "") -> None:
        """Records where the weights are, and checks the name that the file gives them."""
        self.found_in = part
        takes_logarithms = self.config.log_weights or self.config.float_weights == "ln"
        if names_logarithm(name) and not self.source.values and not takes_logarithms:
            raise FileFault(
                None,
                f"the name of {part} suggests logarithms or costs. Say what the numbers are, "
                "with --values ln, log2, log10, cost or linear.",
            )

    def find_fields(self, names: Sequence[str], kind: str) -> dict[str, int]:
        """The index of each field that the file has, among the names of its columns or arrays."""
        fields = [name for group in self.field_groups for name in group]
        return {
            name: find_name(name, names, kind, fields)
            for group in self.field_groups
            if any(matching(each, names, fields) for each in group)
            for name in group
        }
