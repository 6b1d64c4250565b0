"""Bodies and stirred batches at one uniform temperature."""

from math import exp, log, pi

from tests.second_solutions import solves


def _time_constants(start, now, final):
    return log((start - final) / (now - final))


@solves("ball-cooling-time")
def ball(q):
    return q.rho * q.cp * q.D / 6000 / q.h * _time_constants(q.T_i, q.T, q.T_inf)


@solves("batch-heated-by-oil-coil")
def oil_coil(q):
    oil = q.m_dot * q.cp_h * 1000
    conductance = oil * (1 - exp(-q.U * q.A / oil))
    return q.T_h - (q.T_h - q.T_i) * exp(-conductance * q.t * 60 / (q.M * q.cp * 1000))


@solves("coefficient-from-cooling-curve")
def cooling_curve(q):
    return q.rho * q.cp * q.b / 2000 / q.t * _time_constants(q.T_i, q.T, q.T_inf)


@solves("cooling-from-two-readings")
def two_readings(q):
    elapsed = _time_constants(q.T_i, q.T_1, q.T_inf) * q.t / q.t_1
    return q.T_inf + (q.T_i - q.T_inf) * exp(-elapsed)


@solves("equal-mass-shapes-cooling")
def equal_masses(q):
    # Surface areas at unit volume.
    sphere = pi * (6 / pi) ** (2 / 3)
    other = 6 if "cube" in q.text else pi * (q.n + 0.5) * (4 / (pi * q.n)) ** (2 / 3)
    elapsed = _time_constants(q.T_i, q.T_1, q.T_inf) * other / sphere
    return q.T_inf + (q.T_i - q.T_inf) * exp(-elapsed)


@solves("heated-plate-warm-up")
def warm_up(q):
    conductance = q.P / (q.T_ss - q.T_inf)
    return q.M * q.cp / conductance * _time_constants(q.T_inf, q.T, q.T_ss)


@solves("jacketed-batch-heating-time")
def jacket(q):
    return q.M * q.cp * 1000 / (q.U * q.A) * _time_constants(q.T_i, q.T, q.T_s) / 60


@solves("largest-lumped-body")
def largest_lump(q):
    return 1000 * (4 if "cylinder" in q.text else 6) * q.Bi * q.k / q.h


@solves("thermocouple-bead-size")
def bead(q):
    time_constant = q.t / _time_constants(0, q.f, 100)
    return 6000 * q.h * time_constant / (q.rho * q.cp)
