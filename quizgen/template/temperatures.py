"""Telling a temperature from a temperature difference, which their dimension cannot do."""

from collections.abc import Mapping

from quizgen.engine.errors import DimensionError
from quizgen.engine.formula import Formula
from quizgen.engine.units import Unit, parse_unit


def shift(formula: Formula, units: Mapping[str, Unit]) -> float | None:
    """How far the result moves when every temperature rises by 1 K; None if that is not fixed.

    It is 1 for a temperature and 0 for a difference, and either can be worked in Celsius.
    """
    kind, text, parts = formula
    if kind == "name":
        return float(units[text].is_temperature)
    shifts = [s for part in parts if (s := shift(part, units)) is not None]
    if len(shifts) < len(parts) or text in ("celsius", "kelvin"):
        return None
    if not any(shifts):
        return 0
    if kind in ("+", "-"):
        return shifts[0] + (shifts[1] if kind == "+" else -shifts[1])
    if kind == "neg":
        return -shifts[0]
    if kind == "/" and parts[1].kind == "number" and float(parts[1].text):
        return shifts[0] / float(parts[1].text)
    return None


def temperature_unit(formula: Formula, stated: Unit | None, units: Mapping[str, Unit]) -> Unit:
    """The unit of a step whose dimension is temperature: the stated one, or the evident one."""
    moves = shift(formula, units)
    if moves == 2 and formula.kind == "+":
        raise DimensionError("this adds two temperatures; give a difference the unit deltaK")
    is_plain_difference = moves == 0 and (formula.kind == "-" or formula.text == "lmtd")
    if stated is None:
        if moves == 1:
            return next(units[name] for name in formula.names() if units[name].is_temperature)
        if not is_plain_difference:
            raise DimensionError(
                'say what this is: unit = "degC", "K" or, for a difference, "deltaK"'
            )
        return parse_unit("deltaK")
    if stated.is_temperature and is_plain_difference:
        raise DimensionError("this is a temperature difference, so its unit is deltaK or deltaC")
    if stated.is_difference and moves == 1:
        raise DimensionError("this is a temperature, not a difference, so its unit is degC or K")
    return stated
