"""The dimension of a formula, worked out from those of its inputs."""

from collections.abc import Mapping
from fractions import Fraction

from quizgen.engine.errors import DimensionError, EngineError
from quizgen.engine.evaluate import evaluate
from quizgen.engine.formula import Formula
from quizgen.engine.functions import OF_LIKE_QUANTITIES
from quizgen.engine.units import NUMBER, TEMPERATURE, Dimension, describe, multiply, parse_unit


def dimension_of(formula: Formula, known: Mapping[str, Dimension]) -> Dimension:
    kind, text, parts = formula
    if kind == "name":
        return known[text]
    if not parts:
        return NUMBER
    if formula.is_calculus:
        raise EngineError(f"{text}() belongs in a step's `is` formula")
    if kind == "if":
        dimension_of(parts[0], known)
        return common_dimension(parts[1:], known)
    if kind in ("+", "-", "compare") or text in OF_LIKE_QUANTITIES:
        return common_dimension(parts, known)
    first, *rest = (dimension_of(part, known) for part in parts)
    if kind in ("*", "/"):
        return multiply(first, rest[0], 1 if kind == "*" else -1)
    if kind == "^":
        _expect(parts[1], rest[0], NUMBER)
        return NUMBER if first == NUMBER else multiply(NUMBER, first, _constant_power(formula))
    if kind in ("neg", "and", "or", "not") or text == "abs":
        return first
    if text == "sqrt":
        return multiply(NUMBER, first, Fraction(1, 2))
    takes, gives = NUMBER, NUMBER
    if kind == "reading":
        takes = parse_unit(text).dimension
    elif kind == "quantity":
        gives = parse_unit(text).dimension
    elif text == "celsius":
        takes = gives = TEMPERATURE
    elif text == "kelvin":
        gives = TEMPERATURE
    _expect(parts[0], first, takes)
    return gives


def common_dimension(parts: tuple[Formula, ...], known: Mapping[str, Dimension]) -> Dimension:
    """The dimension of quantities that must be alike. A plain zero is like anything."""
    sized = [part for part in parts if part.kind != "number" or float(part.text)]
    if not sized:
        return NUMBER
    expected = dimension_of(sized[0], known)
    for part in sized[1:]:
        found = dimension_of(part, known)
        if found != expected:
            raise DimensionError(
                f"{sized[0]} is a {describe(expected)} but {part} is a {describe(found)}"
            )
    return expected


def _expect(part: Formula, found: Dimension, expected: Dimension) -> None:
    if found != expected:
        raise DimensionError(f"{part} should be a {describe(expected)} but is a {describe(found)}")


def _constant_power(power: Formula) -> Fraction:
    base, exponent = power.parts
    if exponent.names():
        raise DimensionError(f"{base} has a unit, so its power must be a number, not {exponent}")
    return Fraction(evaluate(exponent, {})).limit_denominator(1000)
