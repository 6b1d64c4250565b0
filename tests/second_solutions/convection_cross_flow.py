"""Cylinders, spheres, tube banks and packed beds in a stream."""

import re
from math import exp, hypot, pi, sqrt

from tests.second_solutions import solves


def printed_power_law(text):
    """The constant and exponent of the stem's only correlation, C Re^n."""
    constant, exponent = re.search(r"([\d.]+)\\,\\mathrm\{Re\}\^\{(-?[\d.]+)\}", text).groups()
    return float(constant), float(exponent)


def table_row(text, label):
    row = next(line for line in text.splitlines() if line.startswith(f"| ${label}$"))
    return [float(cell) for cell in re.findall(r"[\d.]+", row)]


def speed_in_staggered_gap(V, D, S_T, S_L):
    diagonal_pitch = hypot(S_L, S_T / 2)
    return V * S_T / min(S_T - D, 2 * (diagonal_pitch - D))


@solves("conductor-temperature-in-wind")
def conductor_in_wind(q):
    Re = q.V * q.D / 1000 / q.nu
    assert 40 <= Re <= 40000
    Nu = 0.615 * Re**0.466 if Re < 4000 else 0.174 * Re**0.618
    return q.T_inf + q.I**2 * q.R_L / (pi * Nu * q.k)


@solves("hot-wire-air-speed")
def hot_wire(q):
    C, n = printed_power_law(q.text)
    D, L = q.D * 1e-6, q.L / 1000
    h = q.I**2 * q.R / (pi * D * L * (q.T_s - q.T_inf))
    return (h * D / q.k / C) ** (1 / n) * q.nu / D


@solves("packed-bed-gas-coefficient")
def packed_bed(q):
    C, n = printed_power_law(q.text)
    G = q.rho * q.u_s
    Re = q.D / 1000 * G / (q.mu * (1 - q.eps))
    return C * Re**n * G * q.cp / q.Pr ** (2 / 3)


@solves("pipe-cross-flow-heat-loss")
def pipe_in_wind(q):
    C, n = printed_power_law(q.text)
    D = q.D / 100
    h = C * (q.V * D / q.nu) ** n * q.k / D
    return h * pi * D * (q.T_s - q.T_inf)


@solves("rod-heater-in-water-stream")
def rod_heater(q):
    C, n = printed_power_law(q.text)
    D = q.D / 1000
    Nu = 1.1 * C * (q.rho * q.V * D / q.mu) ** n * (q.mu * q.cp / q.k) ** (1 / 3)
    return Nu * q.k * pi * q.L * (q.T_s - q.T_inf) / 1000


@solves("shallow-bank-coefficient")
def rows_removed(q):
    factor = dict(zip(table_row(q.text, "N"), table_row(q.text, "F"), strict=True))
    return q.G_1 * factor[q.N_2] / factor[q.N_1] * q.N_2 / q.N_1


@solves("small-sphere-in-still-fluid")
def thermistor_bead(q):
    return (q.q / 1000) / (2 * pi * q.k * q.D / 1000)


@solves("sphere-cooling-rate-in-stream")
def sphere_cooling_rate(q):
    D = q.D / 1000
    h = (2 + 0.6 * sqrt(q.V * D / q.nu) * q.Pr ** (1 / 3)) * q.k / D
    return h * (q.T_s - q.T_inf) / (q.rho_s * q.c_s * D / 6)


@solves("sphere-velocity-for-coefficient")
def sphere_velocity(q):
    Re = ((2 * q.factor - 2) / (0.6 * q.Pr ** (1 / 3))) ** 2
    return Re * q.nu / (q.D / 1000)


@solves("staggered-bank-greatest-velocity")
def staggered_bank_velocity(q):
    return speed_in_staggered_gap(q.V, q.D, q.S_T, q.S_L)


@solves("tube-bank-air-outlet")
def bank_outlet(q):
    C, n = printed_power_law(q.text)
    D = q.D / 1000
    pitch = 2 * D
    if "staggered" in q.text:
        V_max = speed_in_staggered_gap(q.V, D, pitch, pitch)
    else:
        V_max = q.V * pitch / (pitch - D)
    h = C * (V_max * D / q.nu) ** n * q.k / D
    ntu = h * pi * D * q.rows / (q.rho * q.V * pitch * q.cp)
    return q.T_s - (q.T_s - q.T_in) * exp(-ntu)
