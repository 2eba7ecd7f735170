package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;

/** Finds the narrow spikes that a boundary-element solver leaves at its irregular frequencies. */
final class Spikes {
  // Departures from the cubic through four neighbours, as shares of the curve's usual height.
  private static final double SPIKE = 0.01;
  private static final double FLANK = 0.001;
  private static final double ABOVE_ROUGHNESS = 8;
  private static final int NEIGHBOURHOOD = 15;

  private Spikes() {}

  /**
   * Removes the worst point until the rest are smooth, so that a spike is eaten from its tip down
   * its flanks.
   */
  static BitSet in(double[] x, double[] y, double height) {
    List<Integer> kept =
        IntStream.range(0, x.length).boxed().collect(Collectors.toCollection(ArrayList::new));
    double[] departures =
        IntStream.range(0, x.length).mapToDouble(i -> departure(x, y, kept, i)).toArray();
    // A coarse table departs from cubics everywhere, and that is no spike.
    double[] roughness =
        IntStream.range(0, x.length)
            .mapToDouble(
                i -> {
                  double[] near =
                      Arrays.stream(
                              departures,
                              Math.max(2, i - NEIGHBOURHOOD),
                              Math.min(x.length - 2, i + NEIGHBOURHOOD + 1))
                          .sorted()
                          .toArray();
                  return ABOVE_ROUGHNESS * near[near.length / 2];
                })
            .toArray();
    BitSet removed = new BitSet();
    while (kept.size() > Math.max(Repair.FEWEST, x.length / 2)) {
      int worst = -1;
      for (int k = 2; k < kept.size() - 2; k++) {
        int i = kept.get(k);
        double limit =
            Math.max(
                roughness[i], height * (removed.get(i - 1) || removed.get(i + 1) ? FLANK : SPIKE));
        if (departures[i] > limit && (worst < 0 || departures[i] > departures[kept.get(worst)])) {
          worst = k;
        }
      }
      if (worst < 0) {
        break;
      }
      removed.set(kept.remove(worst));
      for (int k = worst - 2; k < worst + 2; k++) {
        departures[kept.get(k)] = departure(x, y, kept, k);
      }
    }
    return widened(removed, x.length);
  }

  /** A flank falls slowly, and is smooth long before it is small. */
  private static BitSet widened(BitSet removed, int count) {
    BitSet wide = new BitSet();
    for (int from = removed.nextSetBit(0);
        from >= 0;
        from = removed.nextSetBit(removed.nextClearBit(from))) {
      int to = removed.nextClearBit(from);
      int margin = Math.min(6, (to - from) / 4);
      wide.set(Math.max(2, from - margin), Math.min(count - 2, to + margin));
    }
    return count - wide.cardinality() >= Repair.FEWEST ? wide : removed;
  }

  private static double departure(double[] x, double[] y, List<Integer> kept, int k) {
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
