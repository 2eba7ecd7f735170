"""SciPy's solve_ivp at the loosest tolerance that is as accurate as 64 RK4 steps a period.

Takes the exact Y after one period and RK4's error. Prints its own Y, then its rate in millions
of RK4 steps' worth a second.
"""

import math
import sys
import time

from scipy.integrate import solve_ivp

PERIOD = 2 * math.pi / 0.9


def absorber(t, state):
    y, v, p, q, r = state
    memory = 2 / 3 * (0.18 * r - 0.46 * p)
    force = 0.04 * math.cos(0.9 * t) + (0.78**2 - 50 * y * y) * y - 0.13 * v - memory
    return (
        v,
        force,
        0.8 * (q + r - p) - 0.48 * v,
        -0.8 * p - 0.02 * v,
        -0.8 * p - 1.6 * r - 0.22 * v,
    )


def run(periods, tolerance):
    span = (0, periods * PERIOD)
    return solve_ivp(
        absorber, span, [0.1, 0, 0, 0, 0], "DOP853", rtol=tolerance, atol=tolerance / 10
    ).y[0, -1]


def seconds(tolerance):
    start = time.perf_counter()
    run(20, tolerance)
    return time.perf_counter() - start


exact, allowed = map(float, sys.argv[1:])
loosest = next(
    t for t in (10 ** (-k / 2) for k in range(6, 24)) if abs(run(1, t) - exact) <= allowed
)
print(run(1, loosest), 20 * 64 / min(seconds(loosest) for _ in range(8)) / 1e6)
