"""Slabs, cylinders, spheres and semi-infinite solids with internal gradients."""

from math import cos, erf, exp, log, pi, sin, sqrt

from scipy.optimize import brentq

from tests.second_solutions import solves


@solves("centre-heating-time-one-term")
def centre_time(q):
    fourier = log(q.C_1 * (q.T_i - q.T_inf) / (q.T_0 - q.T_inf)) / q.lam_1**2
    return fourier * (q.D / 2) ** 2 / q.alpha / 60


@solves("frost-depth-in-soil")
def frost_depth(q):
    share = (q.T - q.T_s) / (q.T_i - q.T_s)
    return brentq(lambda z: erf(z) - share, 0, 4) * 2 * sqrt(q.alpha * 1e-6 * q.t * 86400)


@solves("heating-time-by-fourier-number")
def same_fourier_number(q):
    return q.t_A * (q.L_B / q.L_A) ** 2 * q.alpha_A / q.alpha_B


@solves("semi-infinite-heat-absorbed")
def heat_absorbed(q):
    return 2 * q.A * (q.T_s - q.T_i) * sqrt(q.k * q.rho * q.cp * q.t * 60 / pi) / 1e6


@solves("semi-infinite-solid-temperature")
def temperature_at_depth(q):
    z = q.x / 1000 / (2 * sqrt(q.k / (q.rho * q.cp) * q.t * 60))
    return q.T_s + (q.T_i - q.T_s) * erf(z)


@solves("slab-surface-from-one-term")
def slab_face(q):
    biot = q.h * q.b / 2000 / q.k
    root = brentq(lambda z: z * sin(z) - biot * cos(z), 0, pi / 2)
    coefficient = 4 * sin(root) / (2 * root + sin(2 * root))
    fourier = q.alpha * q.t / (q.b / 2) ** 2
    return q.T_inf + (q.T_i - q.T_inf) * coefficient * exp(-(root**2) * fourier) * cos(root)


@solves("warming-rate-from-profile")
def warming_rate(q):
    return 3600 * 2 * q.c * q.k / (q.rho * q.cp)
