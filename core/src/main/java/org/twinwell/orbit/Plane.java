package org.twinwell.orbit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import org.twinwell.attractor.StateScale;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Excitation;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Wave;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * The rectangle of waves in which curves are followed, and the units that make its coordinates
 * about 1.
 *
 * <p>A point of a curve is a family's own unknowns, then the scaled frequency, then the scaled
 * level.
 *
 * @param linearRate the fastest rate of the damper and the radiation
 * @param models the one model, or those at the values of a parameter
 * @param axis the parameter that takes the place of the frequency, if one does
 */
@Internal
public record Plane(
    List<ParameterAxis.Forced> models,
    WaveGrid waves,
    StateScale scale,
    double linearRate,
    LinearPart linear,
    boolean isOdd,
    @Nullable ParameterAxis axis) {
  /**
   * Radians of the fastest oscillation in one of {@link FixedSteps}. It places bifurcations to
   * 1e-7.
   */
  private static final double STEP_ANGLE = 0.8;

  /** A Newton step that flies far out makes the equation stiff. */
  private static final int MOST_STEPS = 4000;

  static Plane of(Absorber absorber, WaveGrid waves) {
    Wave middle = waves.at(waves.rows() - 1, waves.columns() / 2);
    return of(List.of(new ParameterAxis.Forced(absorber, middle)), waves, null);
  }

  /** Along a parameter, given the models at the values of its range. */
  static Plane of(List<ParameterAxis.Forced> models, ParameterAxis axis) {
    return of(models, new WaveGrid(new double[] {1}, axis.positions(), true), axis);
  }

  private static Plane of(
      List<ParameterAxis.Forced> models, WaveGrid waves, @Nullable ParameterAxis axis) {
    List<Absorber> absorbers = Lists.map(models, ParameterAxis.Forced::absorber);
    return new Plane(
        models,
        waves,
        models.stream()
            .map(each -> StateScale.of(each.absorber(), each.wave(), Precision.F64))
            .sorted(Comparator.comparingDouble(StateScale::y))
            .toList()
            .get(3 * models.size() / 4),
        Lists.max(absorbers, each -> each.fastestRate(1)).orElseThrow(),
        new LinearPart(absorbers.get(0)),
        absorbers.stream().allMatch(each -> each.spring().landscape().isOdd()),
        axis);
  }

  /** A copy of this plane that spans other levels. */
  Plane withLevels(double... levels) {
    WaveGrid other = new WaveGrid(levels, waves.omegas(), waves.isForce());
    return new Plane(models, other, scale, linearRate, linear, isOdd, axis);
  }

  /** The one absorber, or that in the middle of a parameter's range. */
  public Absorber absorber() {
    return models.get(models.size() / 2).absorber();
  }

  /** The absorber of the sweep that is nearest a frequency of this plane. */
  Absorber absorberNear(double omega) {
    return axis == null ? absorber() : models.get(axis.nearest(omega)).absorber();
  }

  Dynamics dynamics(double[] point) {
    return dynamics(omega(point), level(point));
  }

  Dynamics dynamics(Wave wave) {
    return dynamics(wave.omega(), wave.level());
  }

  private Dynamics dynamics(double omega, double level) {
    return axis == null
        ? Dynamics.inFrequency(this, omega, level)
        : Dynamics.inParameter(this, axis, omega, level);
  }

  /** The steps for a time, in a motion that goes so far and is driven at a frequency. */
  public int steps(RestoringForce guide, double duration, double far, double frequency) {
    double spring = guide.landscape().fastestRate(far);
    double steps =
        Math.ceil(duration * Math.max(Math.max(frequency, linearRate), spring) / STEP_ANGLE);
    if (!(steps <= MOST_STEPS)) {
      throw new Continuation.Lost();
    }
    return (int) steps;
  }

  double omegaUnit() {
    return waves.omegas()[waves.columns() - 1];
  }

  double levelUnit() {
    return waves.levels()[waves.rows() - 1];
  }

  public double omega(double[] point) {
    return point[point.length - 2] * omegaUnit();
  }

  public double level(double[] point) {
    return point[point.length - 1] * levelUnit();
  }

  public Wave wave(double[] point) {
    return new Wave(omega(point), Math.max(0, level(point)), waves.isForce());
  }

  double[] point(double[] unknowns, Wave wave) {
    double[] point = Arrays.copyOf(unknowns, unknowns.length + 2);
    point[unknowns.length] = wave.omega() / omegaUnit();
    point[unknowns.length + 1] = wave.level() / levelUnit();
    return point;
  }

  /** The lowest scaled frequency and level. The highest are 1. */
  double[] lowest() {
    return new double[] {waves.omegas()[0] / omegaUnit(), waves.levels()[0] / levelUnit()};
  }

  /**
   * The force at unit level. Newton's iterates may stray past the frequencies for which it is
   * known.
   */
  public double gain(double omega) {
    Excitation known = absorber().excitation();
    return absorber()
        .force(
            new Wave(
                Math.max(known.lowest(), Math.min(known.highest(), omega)), 1, waves.isForce()));
  }

  /**
   * That of the orbits that grow from rest at 0, which is a hump if the wells are even in number.
   */
  public Motion symmetricMotion() {
    int wells = absorber().spring().wells().length;
    return wells > 0 && wells % 2 == 0 ? Motion.INTER_WELL : Motion.INTRA_WELL;
  }

  /**
   * A set for the warnings of many threads. It begins with one if the asymptotic method does not
   * apply.
   */
  Set<Warning> omissions() {
    Set<Warning> warnings = new ConcurrentSkipListSet<>(Comparator.comparing(Warning::toString));
    if (axis != null) {
      warnings.add(
          WarningCode.CURVES_INCOMPLETE.note(
              "The asymptotic branches are followed only in frequency, so they are left out."));
    } else if (!absorber().spring().isStiffeningCubic()) {
      warnings.add(
          WarningCode.CURVES_INCOMPLETE.warning(
              "The asymptotic formulas hold only for a cubic spring that does not soften, so they"
                  + " are left out."));
    }
    return warnings;
  }

  /** The warning for a curve that could not be taken further. */
  Warning stall(Family family, String what, Wave wave) {
    return WarningCode.CURVES_INCOMPLETE.warning(
        "An %s %s %s stopped at %s. What was found up to there is kept.",
        Text.label(family.method()),
        Text.label(family.motion()),
        what,
        axis != null
            ? "the value " + Text.number(axis.value(wave.omega()))
            : Text.message(
                "the dimensionless frequency %s and level %s", wave.omega(), wave.level()));
  }

  /** Refuses what has no curves to follow. */
  static void check(Absorber absorber, WaveGrid waves) {
    Require.that(waves.columns() > 1, "`omega` must be a range here; write lo:hi:count");
    requireForce(absorber, waves);
  }

  static void requireForce(Absorber absorber, WaveGrid waves) {
    Require.positive(
        waves.isForce() ? "`force`" : "`amplitude`", absorber.force(waves.at(waves.rows() - 1, 0)));
  }
}
