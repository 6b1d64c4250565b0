from math import pi, sqrt

from scipy.optimize import brentq

from tests.second_solutions import solves


def zuber_group(h_fg, rho_v, rho_l, sigma, g):
    return h_fg * 1000 * sqrt(rho_v) * (sigma * g * (rho_l - rho_v)) ** 0.25


def film_group(q, rho, k, mu, drop, length):
    """The fourth root shared by film boiling and film condensation, for the film's own phase."""
    return (q.g * rho * (q.rho_l - q.rho_v) * q.h_fg * 1000 * k**3 / (mu * drop * length)) ** 0.25


def kg_per_hour(watts, kj_per_kg):
    return watts / (kj_per_kg * 1000) * 3600


@solves("burnout-current-of-a-heater")
def burnout_current(q):
    flux = q.f / 100 * q.C * zuber_group(q.h_fg, q.rho_v, q.rho_l, q.sigma, q.g)
    return sqrt(flux * pi * q.D / 1000 / q.R_L)


@solves("critical-flux-at-a-higher-pressure")
def critical_flux_under_pressure(q):
    before = zuber_group(q.h_fg_1, q.rho_v_1, q.rho_l_1, q.sigma_1, 9.81)
    after = zuber_group(q.h_fg_2, q.rho_v_2, q.rho_l_2, q.sigma_2, 9.81)
    return q.q_1 * after / before


@solves("film-boiling-on-a-hot-rod")
def film_boiling(q):
    D, excess = q.D / 1000, q.T_s - q.T_sat
    h = 0.62 * film_group(q, q.rho_v, q.k_v, q.mu_v, excess, D) + 0.75 * q.h_r
    return h * pi * D * excess / 1000


@solves("nucleate-boiling-at-a-new-flux")
def raised_voltage(q):
    flux_ratio = (1 + q.rise / 100) ** 2
    return q.q_1 * flux_ratio / ((q.T_1 - q.T_sat) * flux_ratio ** (1 / 3))


@solves("pan-temperature-in-nucleate-boiling")
def pan_excess_temperature(q):
    h_fg = q.h_fg * 1000
    flux = q.m_dot / 3600 * h_fg / (pi * (q.D / 100) ** 2 / 4)
    scale = q.mu_l * h_fg * sqrt(q.g * (q.rho_l - q.rho_v) / q.sigma)
    return (flux / scale) ** (1 / 3) * q.C_sf * h_fg * q.Pr_l / q.cp_l


@solves("superheat-for-a-bubble-to-grow")
def bubble_superheat(q):
    radius = q.d * 1e-6 / 2
    return 2 * q.sigma / radius / (q.slope * 1000)


@solves("water-evaporated-by-a-rod-heater")
def rod_heater(q):
    area = pi * q.D / 1000 * q.L / 100
    return kg_per_hour(q.h * 1000 * area * (q.T_s - q.T_sat), q.h_fg)


@solves("condensate-from-a-vertical-plate")
def vertical_plate(q):
    drop = q.T_sat - q.T_s
    h = 0.943 * film_group(q, q.rho_l, q.k_l, q.mu_l, drop, q.L)
    return kg_per_hour(h * q.L * q.W * drop, q.h_fg)


@solves("condenser-tube-laid-flat")
def tube_laid_flat(q):
    return q.m_dot_V * 0.725 / 0.943 * (q.L / (q.D / 1000)) ** 0.25


@solves("condensing-film-scaling")
def film_scaling(q):
    change = q.L_2 * (q.T_sat - q.T_2) / (q.L_1 * (q.T_sat - q.T_1))
    return change**0.75 if "rate of condensation" in q.text else change**-0.25


@solves("condensing-on-a-tube-bundle")
def tube_bundle(q):
    if "lowest tube" in q.text:
        return q.h_1 * (q.N**0.75 - (q.N - 1) ** 0.75)
    return q.h_1 / (q.n / q.c) ** 0.25


@solves("film-reynolds-number-on-a-tube")
def film_reynolds(q):
    per_perimeter = q.q / q.h_fg / (q.n * pi * q.D / 1000)
    return 4 * per_perimeter / q.mu_l


@solves("mean-coefficient-from-film-thickness")
def mean_from_thickness(q):
    at_foot = q.delta_x / 1000 * (q.L / q.x) ** 0.25
    return 4 / 3 * q.k_l / at_foot


@solves("subcooling-of-the-condensate")
def subcooled_film(q):
    drop = q.T_sat - q.T_s
    return kg_per_hour(q.h * q.A * drop, q.h_fg + 0.68 * q.cp_l * drop)


@solves("tallest-plate-with-laminar-film")
def tallest_plate(q):
    Re = 4 * q.m_dot / 3600 / (q.W * q.mu_l)
    return q.L_1 * (q.Re_2 / Re) ** (4 / 3)


@solves("wall-temperature-for-a-condensing-duty")
def wall_for_a_duty(q):
    D = q.D / 1000

    def surplus(drop):
        h = 0.725 * film_group(q, q.rho_l, q.k_l, q.mu_l, drop, D)
        return kg_per_hour(h * pi * D * q.L * drop, q.h_fg) - q.m_dot

    return brentq(surplus, 1e-3, 500)
