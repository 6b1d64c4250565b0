import re
from itertools import combinations
from math import log

from tests.second_solutions import solves

# Powers of mass, length, time and temperature.
DIMENSIONS = {
    "V": (0, 1, -1, 0),
    "g": (0, 1, -2, 0),
    r"\rho": (1, -3, 0, 0),
    r"\mu": (1, -1, -1, 0),
    r"\nu": (0, 2, -1, 0),
    r"\sigma": (1, 0, -2, 0),
    "P": (1, 2, -3, 0),
    "N": (0, 0, -1, 0),
    "L": (0, 1, 0, 0),
    "t": (0, 0, 1, 0),
    "h": (1, 0, -3, -1),
    "k": (1, 1, -3, -1),
    "C": (1, -1, -2, -1),
    "S": (1, -1, -3, 0),
    r"\Delta p": (1, -1, -2, 0),
    r"(\Delta T)": (0, 0, 0, 1),
}


def determinant(rows):
    (a, b, c), (d, e, f), (g, h, i) = rows
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)


@solves("correlation-fitted-to-three-runs")
def three_runs(q):
    a = log(q.Nu_2 / q.Nu_1) / log(q.Re_2 / q.Re_1)
    b = (log(q.Nu_3 / q.Nu_1) - a * log(q.Re_3 / q.Re_1)) / log(q.Pr_3 / q.Pr_1)
    if hasattr(q, "Re_4"):
        return q.Nu_1 * (q.Re_4 / q.Re_1) ** a * (q.Pr_4 / q.Pr_1) ** b
    return b


@solves("exponent-of-a-pi-group")
def pi_group_exponent(q):
    product = re.search(r"product \$(.+?)\$", q.text)[1]
    first, *others = (DIMENSIONS[factor.split("^")[0]] for factor in product.split(r"\,"))
    asked = "abc".index(re.search(r"exponent \$(\w)\$", q.text)[1])
    # Cramer's rule, on any three independent balances of the four.
    for balances in combinations(range(4), 3):
        columns = [[powers[i] for i in balances] for powers in others]
        if whole := determinant(columns):
            columns[asked] = [-first[i] for i in balances]
            return determinant(columns) / whole
    raise AssertionError(f"{product} does not fix its exponents")


@solves("number-of-pi-groups")
def number_of_groups(q):
    if hasattr(q, "p"):
        return q.p + 1 - q.m
    if hasattr(q, "n"):
        return q.n - q.m
    properties = ["rho", "mu", "cp", "k"]
    if "stirred vessel" in q.text:
        return len(["h", "vessel", "impeller", "depth", "speed", *properties]) - 4
    assert "developed flow in a tube" in q.text
    return len(["h", "D", "V", *properties]) - 4


@solves("prototype-heat-loss-from-model")
def prototype_from_model(q):
    n = log(q.q_2 / q.q_1) / log(q.V_2 / q.V_1)
    scale = q.L_p / q.L_m
    h_ratio = (scale * q.V_p / q.V_1) ** n / scale
    return q.q_1 * h_ratio * scale**2 * q.dT_p / q.dT_m
