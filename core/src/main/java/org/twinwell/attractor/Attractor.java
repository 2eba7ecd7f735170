package org.twinwell.attractor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.LinearMotion;
import org.twinwell.model.Wave;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Text;

/**
 * A motion that the buoy settles into. A period-n orbit is one attractor; mirror twins are two.
 *
 * @param period in wave periods; 0 unless periodic
 * @param symmetric whether it is its own mirror image
 * @param power the mean power in the take-off, δ2·mean(Y'²), in harvested forces and in a
 *     generator's load
 * @param lyapunov the largest exponent, per unit time. It is 0 for an orbit that stands for a
 *     family in a spring's free play
 * @param strobe points (Y, Y') at whole wave periods: the whole orbit, or a sample
 * @param small whether it is a period-1 orbit across all the wells like the large one, but lags the
 *     force by 120 degrees or more
 * @param survivedPeriods the evidence for an aperiodic one: the periods that its probes lasted in
 *     all; 0 if it is periodic
 * @param span see {@link #wells}
 * @param phaseLag the degrees by which its first harmonic lags the force; NaN unless its period is
 *     1 and there is a force
 * @param rank how many orbits coexist with it that swing further and would have its name
 * @param heaveMax the hull's largest excursion; with one body, that of Y
 * @param reactionMax that of the second body; 0 if there is none
 */
public record Attractor(
    Kind kind,
    int period,
    Well well,
    boolean symmetric,
    double power,
    double lyapunov,
    double yMin,
    double yMax,
    double[][] strobe,
    boolean small,
    long survivedPeriods,
    WellSpan span,
    double phaseLag,
    int rank,
    double heaveMax,
    double reactionMax)
    implements Serializable {
  /** An attractor whose phase is not known. */
  public Attractor(
      Kind kind,
      int period,
      Well well,
      boolean symmetric,
      double power,
      double lyapunov,
      double yMin,
      double yMax,
      double[][] strobe,
      boolean small,
      long survivedPeriods,
      WellSpan span) {
    this(
        kind,
        period,
        well,
        symmetric,
        power,
        lyapunov,
        yMin,
        yMax,
        strobe,
        small,
        survivedPeriods,
        span,
        Double.NaN,
        0,
        Math.max(yMax, -yMin),
        0);
  }

  /** An attractor that is not a small orbit, with no record of its probes. */
  public Attractor(
      Kind kind,
      int period,
      Well well,
      boolean symmetric,
      double power,
      double lyapunov,
      double yMin,
      double yMax,
      double[][] strobe) {
    this(
        kind,
        period,
        well,
        symmetric,
        power,
        lyapunov,
        yMin,
        yMax,
        strobe,
        false,
        0,
        WellSpan.of(well));
  }

  /** Extremes are sampled at steps, so those of twins agree only to this share of their swing. */
  private static final double TWIN_EXTREMES = 0.02;

  /** The order of ids. It depends only on the attractors' own properties. */
  public static final Comparator<Attractor> ORDER =
      Comparator.comparing(Attractor::kind)
          .thenComparingInt(Attractor::period)
          .thenComparing(Attractor::well)
          .thenComparingInt(a -> a.span.first())
          .thenComparing(Attractor::symmetric)
          .thenComparingDouble(a -> a.yMax + a.strobe[0][0] * 1e-9);

  /** The kinds of lasting motion. */
  public enum Kind {
    PERIODIC,
    QUASIPERIODIC,
    CHAOTIC
  }

  /** Where the motion stays. */
  public enum Well {
    LOWER,
    UPPER,
    /** More than one well. */
    BOTH,
    SINGLE,
    /** One that is neither the lowest nor the highest. */
    MIDDLE
  }

  /** The wells that it visits, counted from 0 upward. */
  public List<Integer> wells() {
    return IntStream.rangeClosed(span.first(), Math.min(span.last(), span.count() - 1))
        .boxed()
        .toList();
  }

  /** The linear motion that is most like it, under the wave that it was found in. */
  @Internal
  public LinearMotion linearised(Absorber absorber, Wave wave) {
    return LinearMotion.of(absorber, wave, new Interval(yMin, yMax), phaseLag);
  }

  /** Its class in a design map. */
  public Regime regime() {
    if (kind != Kind.PERIODIC) {
      return kind == Kind.CHAOTIC ? Regime.CHAOTIC : Regime.QUASIPERIODIC;
    }
    if (period > 1) {
      return Regime.SUBHARMONIC;
    }
    return well != Well.BOTH || small
        ? Regime.SMALL_ORBIT
        : span.holdsLargeOrbit(symmetric) ? Regime.LARGE_ORBIT : Regime.ASYMMETRIC;
  }

  /** A short description, such as "period 1, upper well". */
  public String name() {
    String motion = kind == Kind.PERIODIC ? "period " + period : Text.label(kind);
    String where = small ? "small, across the hump" + (span.count() > 2 ? "s" : "") : span.name();
    return motion
        + (where.isEmpty() ? "" : ", " + where)
        + (kind == Kind.PERIODIC && lyapunov == 0 ? ", a family in the free play" : "")
        + (span.isCentred() && !symmetric ? ", asymmetric" : "")
        + (rank == 0 ? "" : rank == 1 ? ", smaller" : ", smaller than " + rank + " others");
  }

  /** Whether another attractor under the same wave is its mirror image. */
  boolean isTwinOf(Attractor other) {
    return span.odd()
        && !symmetric
        && !other.symmetric
        && kind == other.kind
        && period == other.period
        && span.first() + other.span.last() == Math.max(0, span.count() - 1)
        && (yMin + yMax) * (other.yMin + other.yMax) <= 0
        && (kind != Kind.PERIODIC
            || Math.abs(yMax + other.yMin) < TWIN_EXTREMES * (yMax - yMin) + Double.MIN_NORMAL);
  }

  Attractor ranked(int place) {
    return with(strobe, place);
  }

  private Attractor with(double[][] points, int place) {
    return new Attractor(
        kind,
        period,
        well,
        symmetric,
        power,
        lyapunov,
        yMin,
        yMax,
        points,
        small,
        survivedPeriods,
        span,
        phaseLag,
        place,
        heaveMax,
        reactionMax);
  }

  /** Whether what another census found under the same wave is this attractor. */
  @Internal
  public boolean isSameAs(Attractor other, StateScale scale) {
    if (period != other.period) {
      return false;
    }
    if (kind != Kind.PERIODIC) {
      return new Cloud(Points.join(List.of(strobe)))
          .meets(new Cloud(Points.join(List.of(other.strobe))));
    }
    return Arrays.stream(strobe)
        .anyMatch(point -> scale.distance(point, other.strobe[0]) < scale.inDouble().resolution());
  }

  @Override
  public String toString() {
    return name() + ", power " + Text.number(power);
  }

  /** A copy with at most so many points of an aperiodic sample. */
  @Internal
  public Attractor thinned(int points) {
    if (kind == Kind.PERIODIC || strobe.length <= points) {
      return this;
    }
    return with(
        Indices.list(points, i -> strobe[i * strobe.length / points]).toArray(double[][]::new),
        rank);
  }
}
