package org.twinwell.attractor;

import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.Wave;

/**
 * An attractor with its part of the starts.
 *
 * @param fraction from 0 to 1; 0 if only a neighbour's attractor led to it
 * @param captureWidthRatio NaN where the forcing was given in place of a wave
 */
public record Share(Attractor attractor, double fraction, double captureWidthRatio) {
  @Internal
  public static Share of(Attractor attractor, double fraction, Absorber absorber, Wave wave) {
    return new Share(attractor, fraction, absorber.captureWidthRatio(wave, attractor.power()));
  }
}
