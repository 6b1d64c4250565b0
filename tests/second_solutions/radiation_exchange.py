"""Exchange between surfaces, with shields and thermocouples."""

from math import floor, pi

from tests.second_solutions import solves


def gap(inner, outer, area_ratio=1):
    """The resistance between two grey surfaces, for unit area of the inner one."""
    return 1 / inner + area_ratio * (1 / outer - 1)


@solves("cryogen-boil-off-by-radiation")
def boil_off(q):
    if "spherical" in q.text:
        area, ratio = pi * q.D1**2, (q.D1 / q.D2) ** 2
    else:
        area, ratio = pi * q.D1 / 1000 * q.L, q.D1 / q.D2
    gain = area * q.sigma * (q.T2**4 - q.T1**4) / gap(q.eps1, q.eps2, ratio)
    return 86.4 * gain / q.h_fg


@solves("duct-with-a-reradiating-wall")
def reradiating_wall(q):
    hot, cool = q.sigma * q.T1**4, q.sigma * q.T2**4
    surface1, surface2 = 1 / q.eps1 - 1, 1 / q.eps2 - 1
    flux = (hot - cool) / (surface1 + 1 / (0.5 + 0.25) + surface2)
    if "temperature of wall 3" not in q.text:
        return flux * q.w * q.L / 1000
    radiosity = (hot - flux * surface1 + cool + flux * surface2) / 2
    return (radiosity / q.sigma) ** 0.25


@solves("flux-between-grey-plates")
def grey_plates(q):
    return q.sigma * ((q.T1 + 273.15) ** 4 - (q.T2 + 273.15) ** 4) / gap(q.eps1, q.eps2) / 1000


@solves("heater-rod-temperature-in-vacuum")
def heater_rod(q):
    return (q.T_sur**4 + q.P / (q.eps * q.sigma * pi * q.D / 1000 * q.L)) ** 0.25


@solves("hole-as-a-black-body")
def hole(q):
    inside_over_opening = (1 / q.eps - 1) / (100 / q.eps_a - 1)
    return q.D * (inside_over_opening - 1) / 4


@solves("open-furnace-heater-power")
def open_furnace(q):
    to_each_end = pi * (q.D / 100) ** 2 / 4 * (1 - q.F12)
    return to_each_end * q.sigma * (2 * q.T3**4 - q.T1**4 - q.T2**4) / 1000


@solves("painting-a-bare-pipe")
def painted_pipe(q):
    black = q.sigma * ((q.T_s + 273.15) ** 4 - (q.T_sur + 273.15) ** 4)
    return 100 * (q.eps1 - q.eps2) * black / (q.eps1 * black + q.h * (q.T_s - q.T_sur))


@solves("flux-with-equal-shields")
def equal_shields(q):
    return q.q0 * q.N / (q.N + 1) if hasattr(q, "N") else floor(q.q0 / q.q_N)


@solves("gas-temperature-from-a-bare-thermocouple")
def bare_thermocouple(q):
    return q.T_t + q.eps * q.sigma * ((q.T_t + 273.15) ** 4 - (q.T_w + 273.15) ** 4) / q.h


@solves("gas-temperature-from-two-thermocouples")
def two_thermocouples(q):
    loss1, loss2 = q.eps1 * (q.T1**4 - q.T_w**4), q.eps2 * (q.T2**4 - q.T_w**4)
    return (loss2 * q.T1 - loss1 * q.T2) / (loss2 - loss1)


@solves("shield-emissivity-for-a-reduction")
def shield_emissivity(q):
    added = gap(q.eps1, q.eps2) * q.cut / (100 - q.cut)
    return 2 / (added + 1)


@solves("shield-round-a-cryogenic-line")
def coaxial_shield(q):
    inside = gap(q.eps1, q.eps_s, q.D1 / q.D_s)
    outside = gap(q.eps_s, q.eps2, q.D_s / q.D2) * q.D1 / q.D_s
    return 100 * (1 - gap(q.eps1, q.eps2, q.D1 / q.D2) / (inside + outside))


@solves("temperature-of-a-two-faced-shield")
def two_faced_shield(q):
    first, second = gap(q.eps1, q.eps_a), gap(q.eps_b, q.eps2)
    return ((second * q.T1**4 + first * q.T2**4) / (first + second)) ** 0.25
