package org.twinwell.sweep;

import java.io.Serializable;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Wave;
import org.twinwell.util.Require;

/**
 * Waves at every pairing of some levels and frequencies, both ascending.
 *
 * @param isForce whether the levels are forcing amplitudes G, not wave amplitudes A/R
 */
public record WaveGrid(double[] levels, double[] omegas, boolean isForce) implements Serializable {
  /** The most values along one axis. */
  public static final int AXIS_LIMIT = 16_384;

  public WaveGrid {
    levels = ascending(isForce ? "`force`" : "`amplitude`", levels);
    omegas = ascending("`omega`", omegas);
    Require.positive("`omega`", omegas[0]);
    Require.nonNegative(isForce ? "`force`" : "`amplitude`", levels[0]);
  }

  public static WaveGrid ofAmplitudes(Range amplitude, Range omega) {
    return new WaveGrid(amplitude.values(), omega.values(), false);
  }

  public static WaveGrid ofForces(Range force, Range omega) {
    return new WaveGrid(force.values(), omega.values(), true);
  }

  private static double[] ascending(String name, double[] values) {
    Require.between("the count of " + name, values.length, 1, AXIS_LIMIT);
    for (int i = 0; i < values.length; i++) {
      Require.that(
          Double.isFinite(values[i]) && (i == 0 || values[i] > values[i - 1]),
          "the values of %s must be finite and ascend",
          name);
    }
    return values.clone();
  }

  public int rows() {
    return levels.length;
  }

  public int columns() {
    return omegas.length;
  }

  public int size() {
    return rows() * columns();
  }

  public Wave at(int row, int column) {
    return new Wave(omegas[column], levels[row], isForce);
  }

  /** A window of starts that suits the strongest wave at every frequency. */
  public Starts window(Absorber absorber) {
    return IntStream.range(0, columns())
        .mapToObj(column -> Starts.around(absorber, at(rows() - 1, column), 2))
        .max(Comparator.comparingDouble(starts -> starts.y().extent()))
        .orElseThrow();
  }
}
