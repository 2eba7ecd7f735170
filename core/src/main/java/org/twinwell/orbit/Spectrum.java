package org.twinwell.orbit;

import java.util.function.DoubleUnaryOperator;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;

/**
 * The harmonics of a periodic displacement.
 *
 * @param amplitudes at 1, 2, 3, … times the fundamental frequency
 */
@Internal
public record Spectrum(double fundamental, double... amplitudes) {
  public double power(Absorber absorber) {
    return meanSquare(omega -> omega * Math.sqrt(absorber.power().resistance(omega)));
  }

  /** The root mean square of the voltage. */
  public double voltage(Absorber absorber) {
    return Math.sqrt(meanSquare(omega -> omega * absorber.voltageGain(omega)));
  }

  private double meanSquare(DoubleUnaryOperator gain) {
    double sum = 0;
    for (int k = 0; k < amplitudes.length; k++) {
      sum += Math.pow(amplitudes[k] * gain.applyAsDouble((k + 1) * fundamental), 2) / 2;
    }
    return sum;
  }
}
