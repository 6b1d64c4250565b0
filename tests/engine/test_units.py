import re

import pint
import pytest

from quizgen.engine.errors import EngineError
from quizgen.engine.units import parse_unit, unit_table

PINT = pint.UnitRegistry()
PINT_NAMES = {"deltaK": "kelvin", "deltaC": "delta_degC", "deltaF": "delta_degF", "Btu": "Btu_it"}
PINT_NAMES |= {"h": "hour", "in": "inch", "%": "percent", "P": "poise", "St": "stokes"}
BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[current]")


@pytest.mark.parametrize("symbol", unit_table()["symbols"])
def test_each_symbol_agrees_with_pint(symbol):
    expected = PINT.Quantity(37.0, PINT_NAMES.get(symbol, symbol)).to_base_units()
    unit = parse_unit(symbol)
    assert unit.to_si(37.0) == pytest.approx(expected.magnitude, rel=1e-12)
    assert unit.dimension == tuple(expected.dimensionality.get(base, 0) for base in BASES)


def test_a_degree_inside_a_compound_unit_is_a_difference():
    expected = PINT.Quantity(1, "Btu_it/(hour*ft**2*delta_degF)").to("W/(m**2*K)").magnitude
    assert parse_unit("Btu/(h ft2 degF)").to_si(1) == pytest.approx(expected)


@pytest.mark.parametrize("spelling", ["furlong", "W/m/K", "W/", "m^2", "W/mK"])
def test_an_unknown_unit_is_refused(spelling):
    with pytest.raises(EngineError, match=re.escape(spelling)):
        parse_unit(spelling)
