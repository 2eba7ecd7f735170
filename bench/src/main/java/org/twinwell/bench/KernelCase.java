package org.twinwell.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.twinwell.kernels.cpu.JvmOptions;
import org.twinwell.util.Text;

/** One setting of {@link KernelBenchmark}. */
record KernelCase(
    String backend,
    String precision,
    int threads,
    int batch,
    int order,
    String observers,
    boolean sea,
    Workload.Law law) {
  static final KernelCase HEADLINE =
      new KernelCase("vector", "f64", 1, 1024, 3, "none", false, Workload.Law.BUILT_IN);

  KernelCase on(String otherBackend, String otherPrecision, int otherThreads) {
    return new KernelCase(
        otherBackend, otherPrecision, otherThreads, batch, order, observers, sea, law);
  }

  KernelCase batch(int size) {
    return new KernelCase(backend, precision, threads, size, order, observers, sea, law);
  }

  KernelCase order(int states) {
    return new KernelCase(backend, precision, threads, batch, states, observers, sea, law);
  }

  KernelCase observing(String what, boolean inSea) {
    return new KernelCase(backend, precision, threads, batch, order, what, inSea, law);
  }

  KernelCase under(Workload.Law other) {
    return new KernelCase(backend, precision, threads, batch, order, observers, sea, other);
  }

  List<Object> cells() {
    String watched = observers + (sea ? ", sea record" : "");
    return List.of(
        backend, precision, threads, batch, order, watched, Text.label(law).replace('-', ' '));
  }

  /** Millions of steps a second in the best iteration of one new JVM. */
  double launch(Path jdk, String... flags) {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(KernelBenchmark.class.getName())
        .param("backend", backend)
        .param("precision", precision)
        .param("batch", "" + batch)
        .param("order", "" + order)
        .param("observers", observers)
        .param("sea", "" + sea)
        .param("law", Text.label(law))
        .threads(threads)
        .forks(1)
        .jvm(jdk.resolve("bin/java").toString())
        .jvmArgs(
            Stream.concat(JvmOptions.all().stream(), Arrays.stream(flags)).toArray(String[]::new))
        .warmupIterations(1)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(threads == 1 ? 16 : 5)
        .measurementTime(TimeValue.milliseconds(threads == 1 ? 60 : 250))
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
    try {
      BenchmarkResult fork = new Runner(options.build()).runSingle().getAggregatedResult();
      double best = 0;
      for (IterationResult each : fork.getIterationResults()) {
        best =
            Math.max(
                best, Objects.requireNonNull(each.getSecondaryResults().get("steps")).getScore());
      }
      return best / 1e6;
    } catch (RunnerException e) {
      throw new IllegalStateException(this + " failed", e);
    }
  }
}
