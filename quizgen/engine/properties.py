"""Fluid properties, interpolated in the tables under `fluids/` (see scripts/fluid_tables.py)."""

import bisect
import math
from functools import cache
from pathlib import Path

from quizgen.engine.errors import EngineError, OutOfRangeError, did_you_mean

FLUIDS = ("air", "water", "oil", "sodium")
PROPERTY_UNITS = {
    "rho": "kg/m3",
    "cp": "J/(kg K)",
    "mu": "Pa s",
    "k": "W/(m K)",
    "beta": "1/K",
    "nu": "m2/s",
    "alpha": "m2/s",
    "Pr": "",
    # Saturated water only.
    "p_sat": "Pa",
    "h_fg": "J/kg",
    "rho_v": "kg/m3",
    "surface_tension": "N/m",
}


@cache
def _table(fluid: str) -> dict[str, list[float]]:
    if fluid not in FLUIDS:
        raise EngineError(f"there is no table for '{fluid}'. The fluids are {', '.join(FLUIDS)}.")
    head, *lines = (Path(__file__).parent / "fluids" / f"{fluid}.csv").read_text("utf-8").split()
    columns = zip(*(map(float, line.split(",")) for line in lines), strict=True)
    table = dict(zip(head.split(","), map(list, columns), strict=True))
    rows = list(zip(table["rho"], table["cp"], table["mu"], table["k"], strict=True))
    table["nu"] = [mu / rho for rho, _, mu, _ in rows]
    table["alpha"] = [k / (rho * cp) for rho, cp, _, k in rows]
    table["Pr"] = [mu * cp / k for _, cp, mu, k in rows]
    return table


def property_unit(fluid: str, name: str) -> str:
    known = [column for column in _table(fluid) if column != "T"]
    if name not in known:
        raise EngineError(
            f"{fluid} has no property '{name}'.{did_you_mean(name, known)}"
            f" It has {', '.join(known)}."
        )
    return PROPERTY_UNITS[name]


def fluid_property(fluid: str, name: str, kelvin: float) -> float:
    """In SI units. Air is at 1 atm, water is saturated liquid, and the oil is Therminol 66."""
    table = _table(fluid)
    if name not in table:
        property_unit(fluid, name)
    temperatures, column = table["T"], table[name]
    if not temperatures[0] <= kelvin <= temperatures[-1]:
        raise OutOfRangeError(
            f"the {fluid} table runs from {temperatures[0]:g} to {temperatures[-1]:g} K,"
            f" not to {kelvin:g} K"
        )
    upper = max(bisect.bisect_left(temperatures, kelvin), 1)
    share = (kelvin - temperatures[upper - 1]) / (temperatures[upper] - temperatures[upper - 1])
    below, above = column[upper - 1], column[upper]
    if name == "beta":  # passes through zero for water
        return below + share * (above - below)
    return below * math.pow(above / below, share)
