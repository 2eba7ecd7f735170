package org.twinwell.attractor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Text;

/**
 * A motion that the buoy settles into. A period-n orbit is one attractor; mirror twins are two.
 *
 * @param period in wave periods; 0 unless periodic
 * @param symmetric whether it is its own mirror image
 * @param power the mean power in the take-off, δ2·mean(Y'²)
 * @param lyapunov the largest exponent, per unit time
 * @param strobe points (Y, Y') at whole wave periods: the whole orbit, or a sample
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
    double[][] strobe)
    implements Serializable {
  /** The order of ids. It depends only on the attractors' own properties. */
  public static final Comparator<Attractor> ORDER =
      Comparator.comparing(Attractor::kind)
          .thenComparingInt(Attractor::period)
          .thenComparing(Attractor::well)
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
    BOTH,
    SINGLE;

    static Well of(RestoringForce spring, double yMin, double yMax) {
      if (!spring.hasTwoWells()) {
        return SINGLE;
      }
      return yMin > 0 ? UPPER : yMax < 0 ? LOWER : BOTH;
    }
  }

  /** Its class in a design map. */
  public Regime regime() {
    if (kind != Kind.PERIODIC) {
      return kind == Kind.CHAOTIC ? Regime.CHAOTIC : Regime.QUASIPERIODIC;
    }
    if (period > 1) {
      return Regime.SUBHARMONIC;
    }
    return well != Well.BOTH ? Regime.ONE_WELL : symmetric ? Regime.LARGE_ORBIT : Regime.ASYMMETRIC;
  }

  /** A short description, such as "period 1, upper well". */
  public String name() {
    String motion = kind == Kind.PERIODIC ? "period " + period : Text.label(kind);
    String where =
        switch (well) {
          case LOWER -> ", lower well";
          case UPPER -> ", upper well";
          case BOTH -> symmetric ? ", both wells" : ", both wells, asymmetric";
          case SINGLE -> symmetric ? "" : ", asymmetric";
        };
    return motion + where;
  }

  /** Whether another find under the same wave is this attractor. */
  @Internal
  public boolean isSameAs(Attractor other, Yardstick yardstick) {
    if (kind != other.kind || period != other.period) {
      return false;
    }
    if (kind != Kind.PERIODIC) {
      return Arrays.deepEquals(strobe, other.strobe)
          || new Cloud(strobe).overlaps(new Cloud(other.strobe));
    }
    return Arrays.stream(strobe)
        .anyMatch(point -> yardstick.distance(point, other.strobe[0]) < yardstick.resolution());
  }

  @Override
  public String toString() {
    return name() + ", power " + Text.number(power);
  }

  /** The same with at most so many points of an aperiodic sample. */
  @Internal
  public Attractor thinned(int points) {
    return kind == Kind.PERIODIC || strobe.length <= points
        ? this
        : new Attractor(
            kind,
            period,
            well,
            symmetric,
            power,
            lyapunov,
            yMin,
            yMax,
            Arrays.copyOf(strobe, points));
  }
}
