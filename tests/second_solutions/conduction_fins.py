"""Fins, long rods and thermometer wells."""

from math import acosh, ceil, cosh, exp, pi, sqrt, tanh

from tests.second_solutions import solves


def _pin_conductance(diameter, length, k, h):
    """Watts per kelvin of base excess, for a pin with an insulated tip."""
    perimeter, section = pi * diameter, pi * diameter**2 / 4
    m = sqrt(h * perimeter / (k * section))
    return k * section * m * tanh(m * length)


@solves("fin-effectiveness-from-efficiency")
def effectiveness(q):
    return q.eta / 100 * (pi * q.D * q.L) / (pi * q.D**2 / 4)


@solves("fin-efficiency-from-tip-temperature")
def efficiency_from_tip(q):
    mL = acosh((q.T_b - q.T_inf) / (q.T_L - q.T_inf))
    if "half" in q.text:
        mL /= 2
    return 100 * tanh(mL) / mL


@solves("fin-temperature-part-way")
def part_way(q):
    m_per_mm = sqrt(2 * q.h / (q.k * q.t / 1000)) / 1000
    return q.T_inf + (q.T_b - q.T_inf) * cosh(m_per_mm * (q.L - q.x)) / cosh(m_per_mm * q.L)


@solves("long-fin-scaling")
def long_fin_scaling(q):
    return q.q_1 * sqrt(q.k_2 * q.D_2**3 / (q.k_1 * q.D_1**3))


@solves("long-rod-temperature")
def long_rod(q):
    m = sqrt(4 * q.h / (q.k * q.D / 1000))
    return q.T_inf + (q.T_b - q.T_inf) * exp(-m * q.x / 100)


@solves("pin-count-for-duty")
def pin_count(q):
    diameter = q.D / 1000
    gain_per_pin = _pin_conductance(diameter, q.L / 1000, q.k, q.h) - q.h * pi * diameter**2 / 4
    return ceil((q.q / (q.T_b - q.T_inf) - q.h * q.A / 1e4) / gain_per_pin)


@solves("pin-fin-heat-loss")
def pin_loss(q):
    length = q.L + (q.D / 4 if "corrected" in q.text else 0)
    return _pin_conductance(q.D / 1000, length / 1000, q.k, q.h) * (q.T_b - q.T_inf)


@solves("thermometer-well-error")
def thermometer_well(q):
    ratio = cosh(sqrt(q.h / (q.k * q.t / 1000)) * q.L / 1000)
    return (ratio * q.T_L - q.T_w) / (ratio - 1)


@solves("two-rods-conductivity")
def two_rods(q):
    return q.k_A * (q.x_B / q.x_A) ** 2
