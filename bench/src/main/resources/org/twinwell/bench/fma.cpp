// The most fused multiply-adds that one core can do: enough independent chains to fill its pipes.
#include "workload.hpp"

constexpr int kChains = 12, kRounds = 8000000;

[[gnu::noinline]] double run() {
  Pack half = Pack{} + 0.5, quarter = Pack{} + 0.25, start[kChains] = {}, chain[kChains];
  touch(half), touch(quarter), touch(start);
#pragma GCC unroll 12
  for (int i = 0; i < kChains; i++) chain[i] = start[i];
  for (int round = 0; round < kRounds; round++) {
#pragma GCC unroll 12
    for (int i = 0; i < kChains; i++) chain[i] = chain[i] * half + quarter;
  }
  Pack sum = {};
#pragma GCC unroll 12
  for (int i = 0; i < kChains; i++) sum += chain[i];
  touch(sum);
  return sum[0] / kChains;
}

// Every chain ends at 0.5.
int main() { std::printf("%.17g %g\n", run(), fastest(1.0 * kChains * kRounds * kWidth, 0.6, run)); }
