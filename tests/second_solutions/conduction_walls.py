"""Plane walls, joints and rods without generation."""

from math import pi, sqrt

from tests.second_solutions import solves


@solves("chip-temperature-across-joint")
def chip(q):
    return q.T_2 + q.P / (q.A / 1e4) * (q.R_c + q.L / 1000 / q.k)


@solves("conductivity-from-hot-plate")
def hot_plate(q):
    return (q.P / 2) * (q.L / 1000) / ((q.a / 100) ** 2 * (q.T_1 - q.T_2))


@solves("contact-resistance-from-readings")
def contact_resistance(q):
    flux = q.k_A * (q.T_1 - q.T_2) / (q.a / 1000)
    return 1e4 * ((q.T_2 - q.T_3) / flux - q.b / 1000 * (1 / q.k_A + 1 / q.k_B))


@solves("double-glazed-window-loss")
def window(q):
    layers = (2 * q.L_g / q.k_g + q.L_a / q.k_a) / 1000
    return q.A * (q.T_i - q.T_o) / (1 / q.h_i + layers + 1 / q.h_o)


@solves("furnace-wall-with-radiating-face")
def furnace_wall(q):
    radiated = q.eps * q.sigma * ((q.T_2 + 273.15) ** 4 - (q.T_inf + 273.15) ** 4)
    return 1000 * q.k * (q.T_1 - q.T_2) / (radiated + q.h * (q.T_2 - q.T_inf))


@solves("insulation-to-cut-wall-loss")
def added_insulation(q):
    before = 1 / q.h_i + q.L / 100 / q.k + 1 / q.h_o
    after = before / (1 - q.cut / 100)
    return 1000 * q.k_ins * (after - before)


@solves("series-parallel-wall-heat")
def series_parallel(q):
    k_blocks = (q.f * q.k_B + (100 - q.f) * q.k_C) / 100
    return q.A * (q.T_1 - q.T_2) / ((q.L_A / q.k_A + q.L / k_blocks) / 100)


@solves("tapered-rod-heat-flow")
def tapered_rod(q):
    return q.k * pi / 4 * (q.D_1 * q.D_2 / 1e6) * (q.T_1 - q.T_2) / (q.L / 100)


@solves("two-layer-interface-temperature")
def interface(q):
    through_a, through_b = q.k_A / q.L_A, q.k_B / q.L_B
    return (through_a * q.T_1 + through_b * q.T_2) / (through_a + through_b)


@solves("variable-conductivity-flux")
def variable_k_flux(q):
    return q.k_0 * (q.T_1 - q.T_2 + q.beta * (q.T_1**2 - q.T_2**2) / 2) / (q.L / 100)


@solves("variable-conductivity-inner-temperature")
def variable_k_temperature(q):
    # With k linear in T and a uniform flux, k² is linear in x.
    k = sqrt(q.k_1**2 + (q.k_2**2 - q.k_1**2) * q.x / q.L)
    return q.T_1 + (q.T_2 - q.T_1) * (k - q.k_1) / (q.k_2 - q.k_1)
