package org.twinwell.attractor;

import java.io.Serializable;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Wave;
import org.twinwell.util.Indices;
import org.twinwell.util.Matrices;

/**
 * The natural sizes of a state's components under one wave, so that no tolerance depends on the
 * model's scale.
 *
 * @param noise the relative error that rounding leaves after a period
 */
@Internal
public record StateScale(double y, double v, double radiation, double noise)
    implements Serializable {
  private static final double DOUBLE_NOISE = 1e-12;
  private static final double SINGLE_NOISE = 1e-5;

  public static StateScale of(Absorber absorber, Wave wave, Precision precision) {
    RestoringForce spring = absorber.spring();
    double reach = absorber.reach(wave);
    double y =
        reach > 0 ? reach : spring.gamma() > 0 ? wave.omega() / Math.sqrt(spring.gamma()) : 1;
    double v = y * Math.max(wave.omega(), spring.landscape().naturalFrequency(y));
    double radiation = y * Matrices.norm(absorber.radiation().b());
    return new StateScale(
        y,
        v,
        radiation > 0 ? radiation : y,
        precision == Precision.F64 ? DOUBLE_NOISE : SINGLE_NOISE);
  }

  /** This scale for what is computed in double precision, whatever the starts run in. */
  StateScale inDouble() {
    return new StateScale(y, v, radiation, DOUBLE_NOISE);
  }

  /** The size of one entry of a state. */
  public double of(int component) {
    return component == 0 ? y : component == 1 ? v : radiation;
  }

  /** Strobe points nearer than this are one point. */
  double resolution() {
    return Math.max(1e-5, 100 * noise);
  }

  /** The distance of two states in the strobe plane. */
  public double distance(double[] a, double[] b) {
    return distance(a, 0, b, 0);
  }

  double distance(double[] a, int atA, double[] b, int atB) {
    return Math.max(Math.abs(a[atA] - b[atB]) / y, Math.abs(a[atA + 1] - b[atB + 1]) / v);
  }

  /** The Euclidean length of a difference of full states, which a mere turn does not change. */
  double length(double[] difference) {
    return Matrices.norm(Indices.map(difference.length, i -> difference[i] / of(i)));
  }

  /** The largest component of a difference of full states. */
  double size(double[] difference) {
    double size = 0;
    for (int i = 0; i < difference.length; i++) {
      size = Math.max(size, Math.abs(difference[i]) / of(i));
    }
    return size;
  }
}
