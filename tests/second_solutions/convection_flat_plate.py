from math import pi, sqrt

from tests.second_solutions import solves


@solves("heat-loss-from-measured-drag")
def heat_from_drag(q):
    area = 2 * q.L * q.W
    friction = q.F / (area * q.rho * q.V**2 / 2)
    cp = q.Pr * q.k / (q.rho * q.nu)
    h = friction / 2 * q.rho * q.V * cp / q.Pr ** (2 / 3)
    return h * area * (q.T_s - q.T_inf) / 1000


@solves("laminar-plate-drag")
def laminar_drag(q):
    mean_friction = 2 * 0.664 / sqrt(q.V * q.L / q.nu)
    return mean_friction * q.rho * q.V**2 / 2 * (2 * q.L * q.W)


@solves("plate-local-flux-by-regime")
def local_flux(q):
    x = q.L - q.d
    Re = q.V * x / q.nu
    Nu = (0.332 * Re**0.5 if Re < 5e5 else 0.0292 * Re**0.8) * q.Pr ** (1 / 3)
    return Nu * q.k / x * (q.T_s - q.T_inf)


@solves("plate-thermal-layer-thickness")
def thermal_layer(q):
    delta = 5 * q.x / sqrt(q.rho * q.V * q.x / q.mu)
    return 1000 * delta / (q.mu * q.cp / q.k) ** (1 / 3)


@solves("plate-transition-point")
def transition_point(q):
    speed_times_distance = q.Re_c * q.mu / q.rho
    if "percentage" in q.text:
        return 100 * (1 - speed_times_distance / q.V / q.L)
    return speed_times_distance / q.L


@solves("plate-turned-through-a-right-angle")
def turned_plate(q):
    power = 0.8 if "turbulent" in q.text else 0.5
    return (q.b / q.a) ** (power - 1)


@solves("plate-with-a-trip-wire")
def trip_wire(q):
    tripped = 0.037 * (q.V * q.L / q.nu) ** 0.8
    return tripped / (0.664 * q.Re_c**0.5 + tripped - 0.037 * q.Re_c**0.8)


@solves("plate-with-unheated-start")
def unheated_start(q):
    x = (q.x_0 + q.s) / 100
    Nu = 0.332 * sqrt(q.V * x / q.nu) * q.Pr ** (1 / 3)
    return Nu / (1 - (q.x_0 / 100 / x) ** 0.75) ** (1 / 3) * q.k / x


@solves("power-of-one-strip-heater")
def one_strip(q):
    def power_of_first(strips):
        Nu = 0.664 * sqrt(q.V * strips * q.b / 1000 / q.nu) * q.Pr ** (1 / 3)
        return Nu * q.k * q.W * (q.T_s - q.T_inf)

    return power_of_first(q.n) - power_of_first(q.n - 1)


@solves("sodium-along-a-plate")
def sodium_plate(q):
    mean_nusselt = 2 * sqrt(q.V * q.L / 100 / q.nu * q.Pr / pi)
    return mean_nusselt * q.k * q.W / 100 * (q.T_s - q.T_inf) / 1000
