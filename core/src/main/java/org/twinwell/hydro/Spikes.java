package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** Finds the narrow spikes that a boundary-element solver leaves at its irregular frequencies. */
final class Spikes {
  // Departures from the cubic through four neighbours, as shares of the curve's usual height.
  private static final double TIP = 0.01;
  private static final double FLANK = 0.001;
  // How far a spike's flanks can reach, as a share of its frequency.
  private static final double REACH = 0.12;

  // The points in a spike that a fine grid resolves.
  private static final int FINE = 8;

  private final double[] x;
  private final double[] y;
  private final List<Integer> kept;

  private Spikes(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    kept = IntStream.range(0, x.length).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  static BitSet in(double[] x, double[] y, double height) {
    return new Spikes(x, y).find(height);
  }

  /** The greatest damping but for spikes, which do not raise a median of three. */
  static double height(List<Sample> samples) {
    double[] damping = Lists.numbers(samples, Sample::damping);
    return IntStream.range(1, damping.length - 1)
        .mapToDouble(i -> Arrays.stream(damping, i - 1, i + 2).sorted().toArray()[1])
        .max()
        .orElse(0);
  }

  /** Whether the damping is plainly negative somewhere in a stretch, as no body's is. */
  static boolean isNegative(double[] damping, int from, int to, double height) {
    return Arrays.stream(damping, from, to).anyMatch(value -> value < -TIP * height);
  }

  /** Near each tip, removes the worst point until the rest are smooth. */
  private BitSet find(double height) {
    double[] departures = Indices.map(x.length, this::departure);
    BitSet suspect = new BitSet();
    for (int i = 2; i < x.length - 2; i++) {
      if (departures[i] > TIP * height && isTip(i)) {
        suspect.set(firstFrom(x[i] * (1 - REACH)), firstFrom(x[i] * (1 + REACH)));
      }
    }
    BitSet removed = new BitSet();
    while (kept.size() > Math.max(Repair.FEWEST, x.length / 2)) {
      int worst = -1;
      for (int k = 2; k < kept.size() - 2; k++) {
        int i = kept.get(k);
        boolean stands =
            departures[i] > height * (removed.get(i - 1) || removed.get(i + 1) ? FLANK : TIP);
        boolean narrow =
            x[removed.nextClearBit(i + 1) - 1] - x[removed.previousClearBit(i - 1) + 1]
                < 2 * REACH * x[i];
        if (stands
            && narrow
            && suspect.get(i)
            && (worst < 0 || departures[i] > departures[kept.get(worst)])) {
          worst = k;
        }
      }
      if (worst < 0) {
        break;
      }
      removed.set(kept.remove(worst));
      for (int k = worst - 2; k < worst + 2; k++) {
        departures[kept.get(k)] = departure(k);
      }
    }
    BitSet wide = widened(removed);
    wide.and(suspect);
    return x.length - wide.cardinality() >= Repair.FEWEST ? wide : removed;
  }

  /**
   * A smooth curve bends one way for several points. A spike bends against both sides within one
   * point, or two on a fine grid.
   */
  private boolean isTip(int i) {
    double spacing = (x[i + 1] - x[i - 1]) / (2 * x[i]);
    boolean coarsePeak = spacing > REACH && bend(i) < 0 && y[i] < 2 * Math.max(y[i - 1], y[i + 1]);
    boolean turnsBack =
        bend(i) * bend(i + 1) < 0
            || (spacing < REACH / 3 && i + 3 < x.length && bend(i) * bend(i + 2) < 0);
    return bend(i - 1) * bend(i) < 0 && turnsBack && !coarsePeak;
  }

  private double bend(int i) {
    return (y[i + 1] - y[i]) / (x[i + 1] - x[i]) - (y[i] - y[i - 1]) / (x[i] - x[i - 1]);
  }

  private int firstFrom(double value) {
    int found = Arrays.binarySearch(x, value);
    return found >= 0 ? found : -found - 1;
  }

  /** A flank falls slowly, and is smooth long before it is small. */
  private BitSet widened(BitSet removed) {
    BitSet wide = new BitSet();
    for (int from = removed.nextSetBit(0);
        from >= 0;
        from = removed.nextSetBit(removed.nextClearBit(from))) {
      int to = removed.nextClearBit(from);
      int margin = to - from > FINE ? (to - from) / 3 : 0;
      wide.set(Math.max(2, from - margin), Math.min(x.length - 2, to + margin));
    }
    return wide;
  }

  private double departure(int k) {
    if (k < 2 || k >= kept.size() - 2) {
      return 0;
    }
    int[] around = {kept.get(k - 2), kept.get(k - 1), kept.get(k + 1), kept.get(k + 2)};
    double cubic =
        PolynomialFunctionLagrangeForm.evaluate(
            Arrays.stream(around).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(around).mapToDouble(i -> y[i]).toArray(),
            x[kept.get(k)]);
    return Math.abs(y[kept.get(k)] - cubic);
  }
}
