"""Liquid metals in tubes."""

import re
from math import exp, pi

from tests.second_solutions import solves


def sodium_coefficient(q, conduction_part, factor):
    D = q.D / 1000
    Re = 4 * q.m_dot / (pi * D * q.mu)
    return (conduction_part + factor * Re**0.85 * q.Pr_w**0.93) * q.k / D


@solves("critical-peclet-number")
def where_eddies_begin_to_count(q):
    E = (1.82 / q.Pr) ** (1 / 1.4)
    Re = (E / q.C) ** (1 / q.n)
    return Re if "The Reynolds number up to" in q.text else Re * q.Pr


@solves("liquid-metal-eddy-share")
def nusselt_with_eddy_share(q):
    psi = 1 - 1.82 / (q.Pr * q.E**1.4)
    return 7 + 0.025 * (psi * q.Re * q.Pr) ** 0.8


@solves("sodium-channel-greatest-flux")
def greatest_flux(q):
    bulk_rise_per_flux = pi * q.D / 1000 * q.L / (q.m_dot * q.cp)
    film_drop_per_flux = 1 / sodium_coefficient(q, 6.3, 0.0167)
    return (q.T_max - q.T_in) / (bulk_rise_per_flux + film_drop_per_flux) / 1000


@solves("sodium-cooler-duty")
def cooler_duty(q):
    capacity = q.m_dot * q.cp
    conductance = sodium_coefficient(q, 4.8, 0.0156) * pi * q.D / 1000 * q.L
    return capacity * (q.T_in - q.T_s) * (1 - exp(-conductance / capacity)) / 1000


@solves("sodium-tube-coefficient")
def coefficient_from_peclet(q):
    conduction_part = float(re.search(r"\{Nu\} = ([\d.]+) \+", q.text)[1])
    Nu = conduction_part + 0.025 * (q.Re * q.Pr) ** 0.8
    return Nu * q.k / (q.D / 1000) / 1000
