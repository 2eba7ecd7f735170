package org.twinwell.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.twinwell.backend.Observers;
import org.twinwell.cli.figure.Figure;
import org.twinwell.cli.figure.Palette;
import org.twinwell.kernels.step.StepProgram;
import org.twinwell.kernels.step.StepShape;
import org.twinwell.model.Absorber;
import org.twinwell.store.AtomicFile;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/** Writes the measured part of the performance page, and its chart. */
record Report(Samples samples, List<Path> jdks, List<KernelCase> cases, Peers peers, Page page) {

  private static final KernelCase HEADLINE = KernelCase.HEADLINE;
  private static final KernelCase ALL_CORES = HEADLINE.on("vector", "f64", Bench.CORES);

  private static final KernelCase OBLIQUE = HEADLINE.under(Workload.Law.OBLIQUE_SPRINGS);
  private static final KernelCase TANGENT = HEADLINE.observing("tangent", false);

  /** Whether a case is measured on every JDK. */
  static boolean isOnEveryJdk(KernelCase each) {
    return each.equals(ALL_CORES)
        || each.equals(HEADLINE.order(8))
        || each.equals(TANGENT)
        || !each.law().equals(HEADLINE.law())
        || isPlainDevice(each);
  }

  private static boolean isPlainDevice(KernelCase each) {
    return each.batch() >= HEADLINE.batch()
        && each.batch(HEADLINE.batch()).equals(HEADLINE.on("opencl", "f64", 2));
  }

  void write() throws IOException {
    page.append("\n![Steps a second on one core](img/performance.png)\n");
    ratios();
    rates();
    answers();
    page.write("bench/run");
    Path picture = Shell.ROOT.resolve("docs/img/performance.png");
    AtomicFile.write(picture, false, out -> chart().write(Figure.Format.PNG, out));
  }

  private void ratios() {
    page.table("Ratios", withJdks(""));
    double cost = new StepProgram(StepShape.of(Absorber.paper()), Observers.NONE).cost();
    ratio(
        "f64 kernel on one core, over hand-tuned C++",
        jdk -> rate(jdk, HEADLINE) / samples.median(Peers.SIMD));
    ratio("over Boost.odeint", jdk -> rate(jdk, HEADLINE) / samples.median(Peers.ODEINT));
    ratio(
        "over the processor's peak, at " + (int) cost + " operations a step",
        jdk -> rate(jdk, HEADLINE) * cost / samples.median(Peers.FMA));
    ratio(
        "with `" + Bench.AVX2 + "`, over C++ built for AVX2",
        jdk -> samples.median(jdk, Bench.AVX2) / samples.median(Peers.SIMD_AVX2));
    ratio(
        "oblique springs, over hand-tuned C++ for them",
        jdk -> rate(jdk, OBLIQUE) / samples.median(Peers.SIMD_OBLIQUE));
    ratio(
        "the slowest launch in ten over the median, as a measure of noise",
        jdk -> samples.least(jdk, HEADLINE) / rate(jdk, HEADLINE));
    ratio(
        "the kernel's steps a second in the basins of two bodies, over those of the paper's model",
        jdk -> stepRate(jdk, Answer.TWO_BODIES) / stepRate(jdk, Answer.EVERY_START));
    for (Answer answer : Lists.filter(Answer.ALL, Answer::hasFixedHorizon)) {
      double seconds = answer.fixedSteps() / (1e6 * Bench.CORES * samples.median(Peers.SIMD));
      ratio(
          answer.name() + ", over fixed-horizon C++",
          jdk -> seconds / samples.median(jdk, answer, "total"));
    }
  }

  private void rates() {
    page.table(
        "Kernels, in millions of RK4 steps a second",
        withJdks("back end|precision|threads|batch|radiation order|observers|spring"));
    for (KernelCase each : cases) {
      page.row(each.cells(), Lists.map(jdks, jdk -> rate(jdk, each)));
    }
    page.table(
        "Peers on one core", "peer|millions of steps a second (for the peak, of multiply-adds)");
    peers.available().keySet().forEach(name -> page.row(name, samples.median(name)));
  }

  private void answers() {
    List<String> parts = Lists.concat(Answer.TIMED_PARTS, List.of("output"));
    page.table(
        "Time to an answer, in seconds",
        "run|JDK|whole process|start-up|discovery|kernel|bookkeeping|output|labels confirmed");
    for (Answer answer : Answer.ALL) {
      for (Path jdk : jdks) {
        boolean checked = jdk.equals(jdks.get(0)) && answer.stride() > 0;
        page.row(
            answer.name(),
            Page.version(jdk),
            samples.median(jdk, answer, "total"),
            Lists.map(parts, part -> samples.median(jdk, answer, part + "_seconds")),
            checked ? Text.number(100 * samples.median(answer), 4) + "%" : "");
      }
    }
  }

  private Figure chart() {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (String name : peers.available().keySet()) {
      if (!List.of(Peers.FMA, Peers.SIMD_AVX2, Peers.SIMD_OBLIQUE).contains(name)) {
        rates.put(name, samples.median(name));
      }
    }
    rates.put("Twinwell, scalar", rate(jdks.get(0), HEADLINE.on("scalar", "f64", 1)));
    rates.put("Twinwell, vector", rate(jdks.get(0), HEADLINE));
    return Figure.bars(
        "Millions of RK4 steps a second on one core, double precision",
        rates,
        name -> name.startsWith("Twinwell") ? Palette.BLUE : Palette.GREY);
  }

  private double stepRate(Path jdk, Answer answer) {
    return samples.median(jdk, answer, "rk4_steps") / samples.median(jdk, answer, "kernel_seconds");
  }

  private double rate(Path jdk, KernelCase each) {
    return samples.median(jdk, each);
  }

  private void ratio(String what, ToDoubleFunction<Path> value) {
    page.row(what, Lists.map(jdks, value::applyAsDouble));
  }

  private String withJdks(String columns) {
    return columns + String.join("", Lists.map(jdks, jdk -> "|JDK " + Page.version(jdk)));
  }
}
