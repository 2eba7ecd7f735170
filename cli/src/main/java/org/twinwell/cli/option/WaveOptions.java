package org.twinwell.cli.option;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.cli.summary.ArrayAxis;
import org.twinwell.model.Excitation;
import org.twinwell.model.Range;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.store.Json;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;
import picocli.CommandLine.Option;

/** The wave, or a grid of waves. */
public final class WaveOptions {
  @Option(
      names = "--amplitude",
      paramLabel = "A",
      description = "Wave amplitude over radius, A/R; with --buoy, in m.")
  private @Nullable Span amplitude;

  @Option(
      names = "--force",
      paramLabel = "G",
      description = "The forcing amplitude in place of a wave; with --buoy, in N.")
  private @Nullable Span force;

  @Option(
      names = "--omega",
      paramLabel = "W",
      description = "Wave frequency times sqrt(R/g); with --buoy, in rad/s.")
  private @Nullable Span omega;

  @Option(
      names = "--period",
      paramLabel = "T",
      description = "Wave period in place of --omega; with --buoy, in s.")
  private @Nullable Span period;

  /**
   * Waves, and their axes in the user's units.
   *
   * @param parameters their part of the summary
   * @param warnings those of the model, and of these waves on it
   */
  public record Waves(
      WaveGrid grid,
      double[] levels,
      double[] omegas,
      Map<String, Object> parameters,
      List<String> warnings) {
    public Wave first() {
      return grid.at(0, 0);
    }

    /** The same waves for a model with other units. */
    public WaveGrid in(Units units) {
      return scaled(levels, omegas, grid.isForce(), units);
    }
  }

  /** Whether the level was given as a range. */
  public boolean variesLevel() {
    return Stream.of(amplitude, force).anyMatch(span -> span != null && span.count() != 1);
  }

  public boolean givesLevel() {
    return amplitude != null || force != null;
  }

  public boolean givesFrequency() {
    return omega != null || period != null;
  }

  /** Whether the frequency was given as a range. */
  public boolean variesFrequency() {
    return Stream.of(omega, period).anyMatch(span -> span != null && span.count() != 1);
  }

  /** One wave. The defaults are dimensionless. */
  public Waves single(Model model, double defaultAmplitude, double defaultOmega) {
    Waves waves = grid(model, Span.of(defaultAmplitude), Span.of(defaultOmega));
    Require.that(
        waves.levels.length == 1, "%s takes one number in this command, not a range", levelName());
    Require.that(
        waves.omegas.length == 1,
        "%s takes one number in this command, not a range",
        period == null ? "--omega" : "--period");
    waves.parameters.putIfAbsent(
        "force", model.absorber().force(waves.first()) * model.units().force());
    return waves;
  }

  /** A grid of waves. The defaults are dimensionless. */
  public Waves grid(Model model, Span defaultAmplitude, Span defaultOmega) {
    Require.that(
        amplitude == null || force == null,
        "--amplitude and --force both set the forcing; give one of them");
    Require.that(
        omega == null || period == null,
        "--omega and --period both set the frequency; give one of them");
    Units units = model.units();
    Range level =
        axis(
            levelName(),
            force != null
                ? force
                : amplitude != null ? amplitude : defaultAmplitude.times(units.length()));
    Require.nonNegative(levelName(), level.lo());
    Map<String, Object> parameters =
        force == null
            ? Json.object("amplitude", json(level))
            : Json.object("amplitude", null, "force", json(level));
    double[] omegas;
    if (period == null) {
      Range range =
          axis(
              "--omega",
              omega != null
                  ? omega
                  : within(defaultOmega, model.absorber().excitation()).times(units.frequency()));
      Require.positive("--omega", range.lo());
      omegas = range.values();
      parameters.put("omega", json(range));
    } else {
      Range range = axis("--period", period);
      Require.positive("--period", range.lo());
      omegas = ArrayAxis.frequencies(range);
      parameters.put("omega", json(new Range(omegas[0], omegas[omegas.length - 1], omegas.length)));
      parameters.put("period", json(range));
    }
    WaveGrid grid = scaled(level.values(), omegas, force != null, units);
    return new Waves(
        grid,
        level.values(),
        omegas,
        parameters,
        Stream.concat(model.warnings().stream(), Slips.ofWaves(model, grid, omega != null).stream())
            .toList());
  }

  private static WaveGrid scaled(double[] levels, double[] omegas, boolean isForce, Units units) {
    return new WaveGrid(
        Arrays.stream(levels).map(each -> each / units.level(isForce)).toArray(),
        Matrices.scaled(omegas, units.time()),
        isForce);
  }

  /** A default range, cut to where the wave force is known. */
  private static Span within(Span span, Excitation excitation) {
    double lo = Math.max(span.lo(), excitation.lowest());
    double hi = Math.min(span.hi(), excitation.highest());
    return lo < hi ? new Span(lo, hi, span.count()) : span;
  }

  private static Range axis(String option, Span span) {
    Range range = span.range(option);
    Require.between("the count of " + option, range.count(), 1, WaveGrid.AXIS_LIMIT);
    return range;
  }

  private String levelName() {
    return force == null ? "--amplitude" : "--force";
  }

  private static Object json(Range range) {
    return range.count() == 1 ? (Object) range.lo() : Span.json(range);
  }
}
