package org.twinwell.attractor;

import java.io.Serializable;
import org.twinwell.backend.Load;
import org.twinwell.backend.Precision;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Wave;

/**
 * One absorber under one wave, at one step.
 *
 * @param contraction the e-folds by which damping shrinks an area of the strobe plane in a period;
 *     that of the slowest mode, if it has several
 */
@Internal
public record WaveCase(Wave wave, Drives drives, double force, StateScale scale, double contraction)
    implements Serializable {
  public static WaveCase of(Drives drives, Wave wave, Precision precision) {
    Absorber absorber = drives.period().absorber();
    StateScale scale = StateScale.of(absorber, wave, precision);
    double damping =
        absorber.dynamicStiffness(wave.omega()).getImaginary() / wave.omega()
            + absorber.spring().landscape().damping(scale.y());
    return new WaveCase(
        wave,
        drives,
        absorber.force(wave),
        scale,
        Math.min(Math.max(0, damping), 2 * absorber.slowestDecay(scale.y())) * wave.period());
  }

  public Absorber absorber() {
    return drives.period().absorber();
  }

  /** Whether every motion has a mirror image. */
  boolean isOdd() {
    return absorber().spring().landscape().isOdd();
  }

  public int steps() {
    return drives.period().steps();
  }

  /** This wave at half the step. */
  public WaveCase refined() {
    return new WaveCase(wave, drives.refined(), force, scale, contraction);
  }

  /** This wave for what is computed in double precision. */
  WaveCase inDouble() {
    return new WaveCase(wave, drives, force, scale.inDouble(), contraction);
  }

  /** Its load without capture. */
  Load load() {
    return Load.of(drives.period(), force);
  }
}
