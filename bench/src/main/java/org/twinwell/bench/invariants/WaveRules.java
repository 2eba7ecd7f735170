package org.twinwell.bench.invariants;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.twinwell.device.Description;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Radiation;
import org.twinwell.result.Result;
import org.twinwell.result.summary.AttractorEntry;
import org.twinwell.result.summary.BasinsResults;
import org.twinwell.store.Csv;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** The rules for a buoy under regular waves. */
record WaveRules(RandomBuoy buoy, Runner runner) {
  /** An attractor with less of the starts may be missed by another set of them. */
  private static final double COMMON = 0.15;

  // How far the power and the stroke of one attractor may differ: if it is periodic, if its law is
  // a table, and if it is sampled.
  private static final double SAME = 0.01;
  private static final double TABULATED = 0.05;
  private static final double SAMPLED = 0.1;

  /**
   * Orbits under neighbouring waves lie on one branch if their ends are this near, as a share of
   * their swing.
   */
  private static final double SMALL_STEP = 0.06;

  /** A strobe point gives the phase to about so many degrees. */
  private static final double PHASE_ERROR = 20;

  /** In units of time, by which a hemisphere's kernel has died away. A slower pole takes longer. */
  private static final double MEMORY = 30;

  private Result basins(RandomBuoy which, String name, Description design, String more)
      throws IOException {
    double far = 0.6 * which.radius();
    double fast = far / which.time();
    String starts = " --y %s:%s:10 --v %s:%s:10".formatted(-far, far, -fast, fast);
    return runner.run("basins " + which.wave() + starts + more, name, design);
  }

  private Result plain(String more) throws IOException {
    return basins(buoy, "buoy", buoy.description(), more);
  }

  Finding mirror() throws IOException {
    return same(plain(""), basins(buoy, "mirror", buoy.mirrored().description(), ""), 1, 1, SAME);
  }

  Finding rewritten() throws IOException {
    return same(plain(""), basins(buoy, "formulas", buoy.asFormulas(), ""), 1, 1, SAME);
  }

  Finding table(SplittableRandom random) throws IOException {
    Path table =
        runner.file("spring.csv", buoy.table(random.nextDouble(1, 4), random.nextInt(60, 400)));
    Result other = basins(buoy, "table", buoy.withTable(table), "");
    return same(plain(""), other, 1, 1, TABULATED).unless(Runner.warns(other, "rows"));
  }

  /** By Froude's law power goes with the size to the power 3.5. Scaling Y keeps γ·G². */
  Finding scaled(SplittableRandom random) throws IOException {
    double factor = random.nextDouble(0.3, 3);
    RandomBuoy other = buoy.scaled(factor);
    double unit = StrictMath.pow(10, random.nextDouble(-2, 1.5));
    Result scaled = basins(other, "scaled", other.description(), "");
    return same(plain(""), scaled, factor, StrictMath.pow(factor, 3.5), SAME)
        .and(same(cubic(1), cubic(unit), unit, unit * unit, SAME));
  }

  private Result cubic(double unit) throws IOException {
    return runner.run(
        "basins --stiffness %s --gamma %s --delta2 %s --force %s --omega %s --y %s:%s:10 --v %6$s:%7$s:10"
            .formatted(
                1 - buoy.spring().strength(),
                50 / unit / unit,
                buoy.damping(),
                buoy.amplitude() * unit / 2,
                buoy.omega(),
                -0.3 * unit,
                0.3 * unit),
        List.of());
  }

  Finding numerics() throws IOException {
    Result plain = plain("");
    Finding all = Finding.HOLDS;
    for (String other :
        List.of(
            " --precision f32",
            " --backend vector",
            " --steps-per-period " + 2 * (int) plain.number("parameters", "steps_per_period"))) {
      all = all.and(same(plain, plain(other), 1, 1, SAME));
    }
    return all;
  }

  /**
   * Each common attractor of either result is in the other, whose lengths and powers are larger by
   * two factors.
   */
  private static Finding same(
      Result one, Result other, double length, double power, double tolerance) {
    boolean doubted =
        Stream.of(one, other)
            .anyMatch(
                each ->
                    Runner.warns(each, "undecided") || Runner.warns(each, "the step is shortened"));
    return within(one, other, length, power, tolerance)
        .and(within(other, one, 1 / length, 1 / power, tolerance))
        .unless(doubted);
  }

  private static Finding within(
      Result one, Result other, double length, double power, double tolerance) {
    for (AttractorEntry own : attractors(one)) {
      double allowed = own.period() == 0 ? SAMPLED : tolerance;
      Predicate<AttractorEntry> matches =
          each ->
              each.kind() == own.kind()
                  && each.period() == own.period()
                  && each.regime() == own.regime()
                  && Math.abs(each.power() / own.power() / power - 1) < allowed
                  && Math.abs(stroke(each) / stroke(own) / length - 1) < allowed;
      if (own.fraction() >= COMMON && attractors(other).stream().noneMatch(matches)) {
        return Finding.failsUnless(
            false, "only one run has %s, with a power of %s", own.name(), own.power());
      }
    }
    return Finding.HOLDS;
  }

  private static List<AttractorEntry> attractors(Result basins) {
    return basins.as(BasinsResults.class).attractors();
  }

  private static double stroke(AttractorEntry attractor) {
    return Math.max(attractor.yMax(), -attractor.yMin());
  }

  Finding names() throws IOException {
    double omega = buoy.omega() / buoy.time();
    Result line =
        runner.run(
            "strobe --amplitude %s --omega %s:%s:24 --starts 8"
                .formatted(buoy.amplitude() * buoy.radius(), 0.7 * omega, 1.3 * omega),
            "buoy",
            buoy.description());
    Csv points = line.table("points.csv");
    List<Csv> waves = line.table("attractors.csv").where("period", "1").split("omega");
    Finding all = Finding.HOLDS;
    for (int i = 1; i < waves.size(); i++) {
      Csv before = waves.get(i - 1);
      Csv after = waves.get(i);
      for (int pair = 0; pair < before.size() * after.size(); pair++) {
        int a = pair / after.size();
        int b = pair % after.size();
        double swing = before.number(a, "y_max") - before.number(a, "y_min");
        double lag = lag(before, a, points);
        double next = lag(after, b, points);
        boolean continued =
            Stream.of("well", "wells", "symmetric")
                    .allMatch(key -> before.text(a, key).equals(after.text(b, key)))
                && Stream.of("y_min", "y_max")
                    .allMatch(
                        key ->
                            Math.abs(before.number(a, key) - after.number(b, key))
                                < SMALL_STEP * swing);
        boolean turns =
            Math.min(lag, next) - PHASE_ERROR < 120 && Math.max(lag, next) + PHASE_ERROR > 120;
        all =
            all.and(
                Finding.failsUnless(
                    !continued || turns || before.text(a, "regime").equals(after.text(b, "regime")),
                    "an orbit that lags by %.3s degrees changes its kind after omega = %s",
                    lag,
                    before.number(a, "omega")));
      }
    }
    return all;
  }

  /** At the strobe a sine that lags by φ has Y = A·cos φ and Y' = Ω·A·sin φ. */
  private static double lag(Csv orbits, int row, Csv points) {
    Csv point =
        points
            .where("omega", orbits.text(row, "omega"))
            .where("attractor", orbits.text(row, "attractor"));
    double centre = (orbits.number(row, "y_min") + orbits.number(row, "y_max")) / 2;
    double sine = point.number(0, "v") / point.number(0, "omega");
    return Math.abs(Math.toDegrees(Math.atan2(sine, point.number(0, "y") - centre)));
  }

  /** Over the settled periods, from the saved series. */
  Finding energy() throws IOException {
    Result run = runner.run("simulate " + buoy.wave(), "buoy", buoy.description());
    Csv series = run.table("series.csv");
    double[] times = series.numbers("t");
    double[] ys = series.numbers("y");
    double[] vs = series.numbers("v");
    int last = times.length - 1;
    int first =
        last
            - (int) (run.number("averaged_periods") * run.number("parameters", "steps_per_period"));
    double force = run.number("parameters", "force");
    double omega = run.number("parameters", "omega");
    ForceLaw law = buoy.law();
    ToDoubleFunction<IntToDoubleFunction> mean =
        value -> IntStream.range(first, last).mapToDouble(value).average().orElseThrow();
    double work = mean.applyAsDouble(i -> force * Math.cos(omega * times[i]) * vs[i]);
    double lost = mean.applyAsDouble(i -> law.at(ys[i], vs[i]) * vs[i]);
    double[] volts = series.numbers("voltage");
    boolean hasCoil = buoy.coupling().generator().equals("electromagnetic");
    double heat = hasCoil ? RandomBuoy.COIL * mean.applyAsDouble(i -> volts[i] * volts[i]) : 0;
    double gained = buoy.mass() * (vs[last] * vs[last] - vs[first] * vs[first]) / 2;
    double stored = gained / (times[last] - times[first]);
    double[] memory = memory(radiation(run), vs, (times[1] - times[0]) / buoy.time());
    double radiated = mean.applyAsDouble(i -> buoy.displaced() / buoy.time() * memory[i] * vs[i]);
    double spent = run.number("power") + lost + heat + stored + radiated;
    return Finding.failsUnless(
        Math.abs(spent / work - 1) < SAME, "the wave does %s W, and %s W are spent", work, spent);
  }

  /** The convolution of a radiation model's kernel with some velocities, by the trapezoid rule. */
  private static double[] memory(Radiation radiation, double[] vs, double step) {
    double slowest =
        Lists.min(List.of(radiation.poles()), pole -> -2 * pole.getReal()).orElseThrow();
    double[] kernel = radiation.kernel(step, (int) (MEMORY / step / Math.min(1, slowest)));
    return Indices.map(
        vs.length,
        at ->
            step
                * (IntStream.range(0, Math.min(kernel.length, at + 1))
                        .mapToDouble(back -> kernel[back] * vs[at - back])
                        .sum()
                    - kernel[0] * vs[at] / 2));
  }

  private static Radiation radiation(Result run) {
    ObjectMapper json = new ObjectMapper();
    JsonNode model = run.tree().at("/parameters/radiation");
    return new Radiation(
        json.convertValue(model.path("a"), double[][].class),
        json.convertValue(model.path("b"), double[].class),
        json.convertValue(model.path("c"), double[].class));
  }

  /**
   * The buoy itself, and its hull at resonance with a damper like the radiation's, which comes
   * nearest to the limit.
   */
  Finding radiationLimit(SplittableRandom random) throws IOException {
    double omega = buoy.omega() * random.nextDouble(0.2, 1);
    RandomBuoy hull = buoy.uncoupled();
    Complex fitted =
        radiation(basins(hull, buoy.equals(hull) ? "buoy" : "hull", hull.description(), ""))
            .transfer(omega);
    // The displaced mass is ⅔ of the hydrostatic stiffness in these units.
    double unit = hull.stiffness() * 2 / 3;
    double k1 = hull.stiffness() - unit * omega * (1.5 * omega + fitted.getImaginary());
    double damper =
        unit * buoy.time() * (omega * Hemisphere.damping(omega) + Math.max(0, -fitted.getReal()));
    Result tuned =
        runner.run(
            "basins --y 0 --v 0 --amplitude %s --omega %s"
                .formatted(buoy.radius() / 1000, omega / buoy.time()),
            "resonant",
            hull.described(damper, List.of(RandomBuoy.cubic(k1, 0))));
    return underLimit(plain(""), buoy.omega()).and(underLimit(tuned, omega));
  }

  /** The limit is a capture width ratio of 1/2Ω². A warning is due from an error of 5%. */
  private static Finding underLimit(Result run, double omega) {
    double share = Lists.max(attractors(run), each -> each.cwr() * 2 * omega * omega).orElse(0);
    return Finding.failsUnless(share < 1.05, "the power is %.3s times the radiation limit", share)
        .unless(Runner.warns(run, "radiation model's error"));
  }

  /**
   * A census may spend a few hundred horizons on each wave: its starts, its probes, and those at
   * half the step.
   */
  Finding ends() throws IOException {
    double height = buoy.amplitude() * buoy.radius();
    double omega = buoy.omega() / buoy.time();
    Result map =
        runner.run(
            "map --precision f32 --max-periods 512 --starts 4 --amplitude %s:%s:3 --omega %s:%s:3"
                .formatted(height / 2, height, omega / 2, omega),
            "buoy",
            buoy.description());
    double horizons =
        map.number("work", "rk4_steps")
            / (9 * 512 * map.number("parameters", "steps_per_period_range", "1"));
    return Finding.failsUnless(horizons < 500, "each wave took %.3s horizons", horizons);
  }
}
