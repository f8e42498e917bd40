"""What the name of a column or an array says about it.

`names_frame(name)` says whether it names a frame, and so on. A name that is not understood
here leads to a refusal, never to a guess.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence

from ..errors import suggestion
from .opening import FileFault, listed, named

_MAX_NAME_LENGTH = 200
_UNIT = re.compile(r"\[\D*\]|\((?!log|ln)\D*\)$")
_WORD = re.compile(r"[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*|\d+|#")
_NUMBERED = re.compile(r"(.*?)(\d{1,9})(\D*)")

_SERIAL = r"( ?(no|nr|num|number|index|idx|id|#))?"
_LOG = r"(neg)?(log|ln)"
_LIKELIHOOD = r"(lik|like|likelihoods?)"


def _words(name: str) -> str:
    """`logWeight` and `LOG_WEIGHT` are both `log weight`."""
    return " ".join(_WORD.findall(name[:_MAX_NAME_LENGTH])).lower()


def _kind(pattern: str) -> Callable[[str], bool]:
    """A test of whether a name, with or without its unit, is these words."""
    whole = re.compile(pattern)
    return lambda name: any(
        whole.fullmatch(_words(text)) for text in (name, _UNIT.sub("", name[:_MAX_NAME_LENGTH]))
    )


def _mentions(pattern: str) -> Callable[[str], bool]:
    return _kind(rf"(.* )?({pattern})( .*)?")


names_frame = _kind(rf"(frame|(time ?)?step|time( ?stamp)?|iter(ation)?|epoch|t|k){_SERIAL}")
names_particle = _kind(rf"particle{_SERIAL}|p ?id")
names_row = _kind(r"|#|i|n|id|idx|index|no|row|sample|unnamed 0")
_is_logarithm = _mentions(rf"{_LOG}(w|weights?|{_LIKELIHOOD}|l|p|prob)?|n?ll|lw|costs?")
names_coordinate = _kind(r"[xyz]|theta|yaw|states?")
is_prose = _mentions(r"of|for|from|the|per|with|by|at|in|on|and|is|are")
names_total = _mentions(r"total|sum|cum|cumulative|mean|avg|max|min|std|var|ess")
_is_weight = _mentions(rf"({_LOG})?(weights?|{_LIKELIHOOD})|{_LOG}w|n?ll|costs?|({_LOG} (\d+ )?)w")
_is_w = _kind(r"w")
# Beside these, `w` may as well be a width or the last of several coordinates.
_RIVALS_OF_W = ({"h"}, {"height"}, {"score"}, {"u", "v"}, {"x", "y", "z"})


def names_weight(name: str) -> bool:
    return (_is_w(name) or _is_weight(name)) and not (names_total(name) or is_prose(name))


def names_logarithm(name: str) -> bool:
    is_title = name.lower().endswith(" log") and not names_weight(name)
    return _is_logarithm(name) and not is_title


def names_label(name: str) -> bool:
    return names_frame(name) or names_particle(name) or names_row(name)


def names_other(name: str) -> bool:
    """Whether it is known to be something other than a weight or a label."""
    return names_coordinate(name) or names_total(name)


def weight_names(names: Sequence[str]) -> list[int]:
    """Which of these names could stand for the one column or array of weights."""
    words = set(map(_words, names))
    has_rival = any(rivals <= words for rivals in _RIVALS_OF_W)
    return [
        index
        for index, name in enumerate(names)
        if names_weight(name) and not (has_rival and _is_w(name))
    ]


def series(names: Sequence[str]) -> dict[str, list[int]]:
    """Names that differ only in a number, as `w0, w1` do: their indices, in order, by stem."""
    found: defaultdict[str, dict[int, int]] = defaultdict(dict)
    for index, name in enumerate(names):
        if parts := _NUMBERED.fullmatch(name[:_MAX_NAME_LENGTH]):
            found[parts[1] + parts[3]][index] = int(parts[2])
    return {
        stem: sorted(numbers, key=numbers.__getitem__)
        for stem, numbers in found.items()
        if len(numbers) > 1
    }


def weight_series(names: list[str], start: int) -> tuple[str, list[int]]:
    """The stem and columns of the series that plainly holds the weights, if one does."""
    found = {stem: [start + each for each in rest] for stem, rest in series(names[start:]).items()}
    singles = set(range(start, len(names))).difference(*found.values())
    others = [names[column] for column in singles if not names_label(names[column])]
    plain = [stem for stem in found if names_weight(stem)] or [
        stem for stem in found if names_particle(stem) or names_frame(stem) or not stem
    ]
    # Under any other stem, a series beside other columns may be the states of one particle.
    if not plain and not others and len(found) == 1:
        by_particle = any(map(names_particle, names[:start]))
        plain = [stem for stem in found if not (by_particle and names_coordinate(stem))]
    return (plain[0], found[plain[0]]) if len(plain) == 1 and not weight_names(others) else ("", [])


def matching(name: str, names: Sequence[str], others: Collection[str] = ()) -> list[int]:
    """The indices of `name`, or else of it in another case, but not as one of the `others`."""
    same = [index for index, each in enumerate(names) if each.lower() == name.lower()]
    exact = [index for index in same if names[index] == name]
    return exact or [index for index in same if names[index] not in others]


def find_name(
    name: str, names: Sequence[str], kind: str, others: Collection[str] = (), at: str | None = None
) -> int:
    """The index of the one column or variable that `matching` finds. `at` locates the names."""
    if len(found := matching(name, names, others)) > 1:
        raise FileFault(at, f"several {kind}s are named {named(name)}. Rename all but one.")
    if not found:
        known = f"The {kind}s are {listed(names)}." if names else "The table has no header."
        nearest = suggestion(name, names[:1000])
        raise FileFault(at, f"there is no {kind} {named(name)}.{nearest} {known}")
    return found[0]
