// Textbook RK4 tuned by hand: native vectors, a forcing table, constants known to the compiler,
// and as many independent packs in flight as turns out fastest.
#include "workload.hpp"

// The radiation is in controller form, which needs the fewest multiplications:
// K(s) = (n2 s^2 + n1 s + n0) / (s^3 + d2 s^2 + d1 s + d0).
constexpr double n0 = -0.011264, n1 = 0.47904, n2 = 0.1812, d0 = 1.024, d1 = 2.56, d2 = 2.4;

// The spring's force over its displacement.
[[gnu::always_inline]] inline Pack secant(Pack y) {
#ifdef OBLIQUE
  Pack length = y * y + 0.04;
  for (int i = 0; i < kWidth; i++) length[i] = std::sqrt(length[i]);
  return 5 - 1.12 / length;
#else
  return kStiffness + kGamma * y * y;
#endif
}

struct State { Pack y, v, p, q, r; };

[[gnu::always_inline]] inline State rate(const State &s, double force) {
  const Pack rest = force - kDelta2 * s.v - kDelta1 * n0 * s.p - kDelta1 * n1 * s.q - kDelta1 * n2 * s.r;
  return {s.v, rest - secant(s.y) * s.y, s.q, s.r, s.v - d0 * s.p - d1 * s.q - d2 * s.r};
}

[[gnu::always_inline]] inline State moved(const State &s, double h, const State &k) {
  return {s.y + h * k.y, s.v + h * k.v, s.p + h * k.p, s.q + h * k.q, s.r + h * k.r};
}

#define EACH _Pragma("GCC unroll 8") for (int i = 0; i < Packs; i++)

template <int Packs> [[gnu::noinline]] double run(int periods, const double *table) {
  double h = kStep;
  State s[Packs] = {};
  EACH { s[i].y += 0.1; touch(s[i]); }
  touch(h);
  const double half = h / 2, third = h / 3, sixth = h / 6;
  for (int period = 0; period < periods; period++) {
    for (const double *f = table; f < table + 2 * kSteps; f += 2) {
      State at[Packs], sum[Packs];
      EACH { const State k = rate(s[i], f[0]); sum[i] = moved(s[i], sixth, k); at[i] = moved(s[i], half, k); }
      EACH { const State k = rate(at[i], f[1]); sum[i] = moved(sum[i], third, k); at[i] = moved(s[i], half, k); }
      EACH { const State k = rate(at[i], f[1]); sum[i] = moved(sum[i], third, k); at[i] = moved(s[i], h, k); }
      EACH s[i] = moved(sum[i], sixth, rate(at[i], f[2]));
    }
  }
  EACH touch(s[i]);
  return s[Packs - 1].y[kWidth - 1];
}

template <int Packs> void race(const double *table, double &best, double &y) {
  const int periods = 16000 / Packs;
  const double speed = fastest(1.0 * periods * kSteps * kWidth * Packs, 0.4, [&] { run<Packs>(periods, table); });
  if (speed > best) best = speed, y = run<Packs>(1, table);
  if constexpr (Packs > 1) race<Packs - 1>(table, best, y);
}

int main() {
  double table[2 * kSteps + 1], best = 0, y = 0;
  for (int k = 0; k <= 2 * kSteps; k++) table[k] = kForce * std::cos(kOmega * kStep * k / 2);
  race<4>(table, best, y);
  std::printf("%.17g %g\n", y, best);
}
