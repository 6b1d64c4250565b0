"""Givens fixed by the user, as in `--set "D=6 cm"`."""

import math
from collections.abc import Mapping

from quizgen.errors import InputError
from quizgen.quantity import read_quantity
from quizgen.template.calculation import Calculation
from quizgen.template.givens import Column, GivenSpec, Grid, Worked
from quizgen.variants.numbers import Reading


def _lowest(spec: GivenSpec) -> float:
    """The least that the template itself would draw, as far as its sign goes."""
    if isinstance(spec, Grid):
        return min(spec.readings)
    if isinstance(spec, Column):
        return min(min(cell.readings) for cell in spec.cells)
    return 1 if isinstance(spec, Worked) and spec.fluid else -math.inf


def read_pins(case: Calculation, pins: Mapping[str, str]) -> dict[str, Reading]:
    pinned = {}
    for name, text in pins.items():
        spec = case.givens.specs[name]
        reading, unit = pinned[name] = read_quantity(name, text, spec.unit)
        lowest = -math.inf if f"{name} >= 0" in case.require else _lowest(spec)
        if not unit.is_temperature and (reading <= 0 < lowest or reading < 0 == lowest):
            raise InputError(f"{name} must be positive in this problem, but it is {text}")
    return pinned
