// The workload of every peer: the paper's absorber under a force of 0.04 at frequency 0.9.
// A peer prints Y after one period from (0.1, 0), then its best rate in millions a second.
#include <chrono>
#include <cmath>
#include <cstdio>

constexpr int kSteps = 64;
constexpr double kForce = 0.04, kOmega = 0.9, kStep = 2 * M_PI / kOmega / kSteps;
constexpr double kStiffness = -0.78 * 0.78, kGamma = 50, kDelta1 = 2.0 / 3, kDelta2 = 0.13;

#if defined(__AVX512F__)
constexpr int kBytes = 64;
#elif defined(__AVX__)
constexpr int kBytes = 32;
#else
constexpr int kBytes = 16;
#endif
constexpr int kWidth = kBytes / 8;
typedef double Pack __attribute__((vector_size(kBytes)));

// Repeats some work of known size for a time, and keeps the fastest repeat.
template <typename Job> double fastest(double size, double seconds, Job job) {
  using Clock = std::chrono::steady_clock;
  double shortest = 1e9;
  for (double spent = 0; spent < seconds;) {
    const auto before = Clock::now();
    job();
    const double took = std::chrono::duration<double>(Clock::now() - before).count();
    shortest = std::fmin(shortest, took);
    spent += took;
  }
  return size / shortest / 1e6;
}

// Makes the compiler treat a value as both read and changed.
template <typename T> void touch(T &value) { asm volatile("" : "+m"(value)); }
