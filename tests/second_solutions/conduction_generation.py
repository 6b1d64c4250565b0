"""Solids that generate heat."""

from math import log, pi

from tests.second_solutions import solves


@solves("clad-fuel-rod-limit")
def fuel_rod(q):
    fuel, clad = q.r_1 / 1000, q.r_2 / 1000
    outside = log(clad / fuel) / (2 * pi * q.k_c) + 1 / (2 * pi * clad * q.h)
    per_metre = (q.T_max - q.T_inf) / (1 / (4 * pi * q.k_f) + outside)
    return per_metre / (pi * fuel**2) / 1e6


@solves("generating-solid-centre-rise")
def centre_rise(q):
    dimensions = 3 if "sphere" in q.text else 2 if "cylinder" in q.text else 1
    return q.T_s + q.q_dot * 1e6 * (q.D / 2000) ** 2 / (2 * dimensions * q.k)


@solves("generating-wall-peak-temperature")
def wall_peak(q):
    thickness, curvature = q.L / 1000, q.q_dot * 1e6 / q.k
    slope = (q.T_2 - q.T_1) / thickness + curvature * thickness / 2
    x = min(max(slope / curvature, 0), thickness)
    return q.T_1 + slope * x - curvature * x**2 / 2


@solves("generation-from-wall-profile")
def from_profile(q):
    generation = 2 * q.b * q.k / 1000
    return generation * q.A * q.L / 1000 if "colder face" in q.text else generation


@solves("insulated-generating-wall")
def insulated_wall(q):
    flux = q.q_dot * q.L  # kW/m³ times mm is W/m²
    return q.T_inf + flux / q.h + flux * (q.L / 1000) / (2 * q.k)
