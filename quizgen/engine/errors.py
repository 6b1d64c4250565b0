"""What the engine refuses, and why."""

import difflib
from collections.abc import Iterable


class EngineError(ValueError):
    """A formula, unit or input that the engine cannot accept."""


class DimensionError(EngineError):
    """Quantities of different kinds were added, compared or equated."""


class OutOfRangeError(EngineError):
    """A correlation or property table was asked for a value outside its range."""


def did_you_mean(typed: str, known: Iterable[str]) -> str:
    """A sentence, with a leading space, offering the nearest known names; empty if none is near."""
    names = {name.lower(): name for name in known}
    lowered = typed.lower()
    near = difflib.get_close_matches(lowered, names, n=3, cutoff=0.6)
    if not near and len(lowered) > 2:
        near = [name for name in names if lowered in name][:3]
    return f" Did you mean {' or '.join(names[name] for name in near)}?" if near else ""
