package org.twinwell.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twinwell.device.Model;
import org.twinwell.device.Plausibility;
import org.twinwell.model.Excitation;
import org.twinwell.model.Range;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.model.Wave;
import org.twinwell.store.Json;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * The regular waves of a study, with their axes in the user's units.
 *
 * @param parameters their part of the summary
 */
record Waves(
    WaveGrid grid,
    double[] levels,
    double[] omegas,
    Map<String, Object> parameters,
    List<Warning> warnings) {
  /** One wave. The defaults are dimensionless. */
  static Waves single(Study study, Model model, double amplitude, double omega) {
    study.requireSingle(Option.OF_WAVES);
    Waves waves = of(study, model, Span.of(amplitude), Span.of(omega));
    waves.parameters.putIfAbsent(
        "force", model.absorber().force(waves.first()) * model.units().force());
    return waves;
  }

  /** A grid of waves. The defaults are dimensionless. */
  static Waves of(Study study, Model model, Span amplitudes, Span frequencies) {
    boolean isForce = study.has(Option.FORCE);
    boolean byPeriod = study.has(Option.PERIOD);
    Require.that(
        !(isForce && study.has(Option.AMPLITUDE)),
        "`amplitude` and `force` both set the forcing; give one of them");
    Require.that(
        !(byPeriod && study.has(Option.OMEGA)),
        "`omega` and `period` both set the frequency; give one of them");
    Units units = model.units();
    Option<Range> levelOption = isForce ? Option.FORCE : Option.AMPLITUDE;
    Span level = study.span(levelOption).orElse(amplitudes.times(units.length()));
    double[] levels = level.values(levelOption, WaveGrid.AXIS_LIMIT);
    Require.nonNegative(levelOption.toString(), level.lo());
    Option<Range> rateOption = byPeriod ? Option.PERIOD : Option.OMEGA;
    Span rate =
        study
            .span(rateOption)
            .orElse(within(frequencies, model.absorber().excitation()).times(units.frequency()));
    double[] rates = rate.values(rateOption, WaveGrid.AXIS_LIMIT);
    Require.positive(rateOption.toString(), rate.lo());
    double[] omegas = byPeriod ? Wave.frequencies(rates) : rates;
    Map<String, Object> parameters = Json.object("amplitude", null);
    parameters.put(levelOption.name, recorded(level.extent(levelOption)));
    parameters.put(
        "omega", recorded(new Range(omegas[0], omegas[omegas.length - 1], omegas.length)));
    parameters.put(rateOption.name, recorded(rate.extent(rateOption)));
    parameters.putAll(level.recorded(levelOption.name));
    parameters.putAll(rate.recorded(rateOption.name));
    WaveGrid grid = scaled(levels, omegas, isForce, units);
    return new Waves(
        grid,
        levels,
        omegas,
        parameters,
        Plausibility.ofWaves(model, grid, study.has(Option.OMEGA)));
  }

  /** The level that a study was given, as an amplitude or as a force. */
  static Optional<Span> level(Study study) {
    return study.span(Option.FORCE).or(() -> study.span(Option.AMPLITUDE));
  }

  /** The frequency or the period that a study was given. */
  static Optional<Span> frequency(Study study) {
    return study.span(Option.PERIOD).or(() -> study.span(Option.OMEGA));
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

  private static Object recorded(Range range) {
    return range.count() == 1 ? (Object) range.lo() : range;
  }

  Wave first() {
    return grid.at(0, 0);
  }

  /** These waves for a model with other units. */
  WaveGrid in(Units units) {
    return scaled(levels, omegas, grid.isForce(), units);
  }

  /** Checks a motion that goes so far, in radii. A bare oscillator under a force has no hull. */
  List<Warning> ofMotion(Model model, double farthest) {
    return grid.isForce() && !model.units().si()
        ? List.of()
        : Plausibility.ofMotion(model, farthest);
  }
}
