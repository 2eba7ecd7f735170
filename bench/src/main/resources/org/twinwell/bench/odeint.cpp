// Boost.odeint's runge_kutta4, as its tutorial would have it.
#include "workload.hpp"
#include <array>
#include <boost/numeric/odeint.hpp>

using State = std::array<double, 5>;

double run(int periods) {
  const auto absorber = [](const State &s, State &rate, double t) {
    const auto [y, v, p, q, r] = s;
    const double spring = (kStiffness + kGamma * y * y) * y;
    rate = {v, kForce * std::cos(kOmega * t) - spring - kDelta2 * v - kDelta1 * (0.18 * r - 0.46 * p),
            0.8 * (q + r - p) - 0.48 * v, -0.8 * p - 0.02 * v, -0.8 * p - 1.6 * r - 0.22 * v};
  };
  State s = {0.1};
  touch(s);
  namespace ode = boost::numeric::odeint;
  ode::integrate_n_steps(ode::runge_kutta4<State>(), absorber, s, 0.0, kStep, periods * kSteps);
  touch(s);
  return s[0];
}

int main() { std::printf("%.17g %g\n", run(1), fastest(4000.0 * kSteps, 0.5, [] { run(4000); })); }
