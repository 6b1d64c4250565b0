"""Single-effect and multiple-effect evaporators."""

import re

from tests.second_solutions import solves


def _water_removed(q):
    return q.F * (1 - q.x_F / q.x_P)


@solves("double-effect-steam-rate")
def double_effect(q):
    # Effect 2: V1 lam_1 + (F - V1) cp (T_1 - T_2) = (W - V1) lam_2.
    flash = q.cp * (q.T_1 - q.T_2)
    first_vapour = (q.W * q.lam_2 - q.F * flash) / (q.lam_1 + q.lam_2 - flash)
    return (first_vapour * q.lam_1 + q.F * q.cp * (q.T_1 - q.T_F)) / q.lam_s


@solves("multiple-effect-capacity")
def train_capacity(q):
    span = q.T_s - q.T_w
    return q.W_1 * (span - q.BPR_N) / (span - q.BPR_1)


@solves("strength-between-effects")
def between_effects(q):
    effect = int(re.search(r"leaving effect (\d)", q.text)[1])
    passed = 4 - effect if "backward" in q.text else effect
    return q.F * q.x_F / (q.F - passed * _water_removed(q) / 3)


@solves("triple-effect-boiling-temperature")
def second_effect_temperature(q):
    useful = q.T_s - q.T_w - q.BPR_1 - q.BPR_2 - q.BPR_3
    flux = useful / (1 / q.U_1 + 1 / q.U_2 + 1 / q.U_3)
    return q.T_s - flux / q.U_1 - q.BPR_1 - flux / q.U_2


@solves("boiling-point-from-duhring-line")
def duhring(q):
    slope = (q.T_b2 - q.T_b1) / (q.T_w2 - q.T_w1)
    return q.T_b1 + slope * (q.T_w - q.T_w1) - q.T_w


@solves("evaporator-area-with-rise")
def heating_area(q):
    duty = _water_removed(q) / 3600 * q.lam * 1000
    return duty / (q.U * (q.T_s - q.T_w - q.BPR))


@solves("evaporator-water-removed")
def steam_used(q):
    return _water_removed(q) / q.E


@solves("product-strength-after-fouling")
def fouled_strength(q):
    boiled_off = (1 - q.x_F / q.x_1) / (1 + q.U_1 * q.R_f)
    return q.x_F / (1 - boiled_off)


@solves("single-effect-steam-economy")
def economy(q):
    water = _water_removed(q)
    return water * q.lam_s / (water * q.lam + q.F * q.cp * (q.T_b - q.T_F))
