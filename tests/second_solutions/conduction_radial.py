"""Cylinders, spheres and their insulation."""

from math import log, pi, sqrt

from tests.second_solutions import solves


def _layer_and_film(inner, outer, k, h):
    """Resistance of one metre of a covered cylinder."""
    return log(outer / inner) / (2 * pi * k) + 1 / (2 * pi * outer * h)


@solves("critical-insulation-thickness")
def critical_thickness(q):
    critical_radius = (2 if "sphere" in q.text else 1) * q.k / q.h
    return 1000 * critical_radius - q.D / 2


@solves("lagged-steam-pipe-loss")
def lagged_pipe(q):
    radius = q.D / 2000
    return q.L * (q.T_s - q.T_inf) / _layer_and_film(radius, radius + q.t / 1000, q.k, q.h)


@solves("sheathed-wire-current")
def sheathed_wire(q):
    radius = q.D / 2000
    bare = 1 / (2 * pi * radius * q.h)
    return q.I_1 * sqrt(bare / _layer_and_film(radius, radius + q.t / 1000, q.k, q.h))


@solves("spherical-tank-boil-off")
def boil_off(q):
    inner = q.D / 2
    outer = inner + q.t / 100
    leak = 4 * pi * q.k * (q.T_2 - q.T_1) / (1 / inner - 1 / outer)
    return 3600 * leak / (1000 * q.lam)


@solves("swapped-insulation-layers")
def swapped_layers(q):
    middle = q.D / 2 + q.t
    inside, outside = log(middle / (q.D / 2)), log((middle + q.t) / middle)
    return q.q_1 * (inside / q.k_A + outside / q.k_B) / (inside / q.k_B + outside / q.k_A)


@solves("temperature-inside-thick-shell")
def inside_shell(q):
    if "sphere" in q.text:
        share = (1 / q.r_1 - 1 / q.r) / (1 / q.r_1 - 1 / q.r_2)
    else:
        share = log(q.r / q.r_1) / log(q.r_2 / q.r_1)
    return q.T_1 + share * (q.T_2 - q.T_1)
