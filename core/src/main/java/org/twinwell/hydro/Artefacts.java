package org.twinwell.hydro;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * Tells the spikes of a solver's irregular frequencies from a body's true resonances. An irregular
 * frequency is narrow, lies above a bound that the draft sets, and breaks Haskind's relation.
 *
 * @param bridged the frequencies to bridge
 * @param kept narrow peaks that are left as they are
 */
record Artefacts(BitSet bridged, BitSet kept) {
  /** The most of the damping's area that bridging may change. */
  private static final double MOST_AREA = 0.05;

  /**
   * Irregular frequencies lie above √(g/draft). This share allows for a draft that is estimated.
   */
  private static final double BOUND_SHARE = 0.8;

  /** Through a true resonance B/F² stays smooth. A solver keeps it so to well within this share. */
  private static final double HASKIND_SLACK = 0.08;

  static Artefacts in(
      List<Sample> raw, Coefficients.Statics statics, double height, Consumer<Warning> warn) {
    double[] omega = Lists.numbers(raw, Sample::omega);
    double[] damping = Lists.numbers(raw, Sample::damping);
    double[] force = Lists.numbers(raw, Sample::excitation);
    BitSet narrow = Spikes.in(omega, damping, height);
    double[] smooth = Repair.bridge(omega, damping, narrow);
    BitSet unphysical = breakingHaskind(omega, damping, force, narrow);
    double bound = lowestIrregular(statics, omega, smooth);
    BitSet certain = new BitSet();
    BitSet likely = new BitSet();
    double change = 0;
    for (int from = narrow.nextSetBit(0);
        from >= 0;
        from = narrow.nextSetBit(narrow.nextClearBit(from))) {
      int to = narrow.nextClearBit(from);
      int tip =
          IntStream.range(from, to)
              .boxed()
              .max(Comparator.comparingDouble(i -> Math.abs(damping[i] - smooth[i])))
              .orElseThrow();
      if (Spikes.isNegative(damping, from, to, height)) {
        certain.set(from, to);
      } else if (omega[tip] >= bound && !unphysical.get(from, to).isEmpty()) {
        likely.set(from, to);
        change += Math.abs(area(omega, damping, from, to) - area(omega, smooth, from, to));
      }
    }
    double share = change / area(omega, Repair.bridge(omega, damping, certain), 0, omega.length);
    BitSet bridged = (BitSet) certain.clone();
    if (share <= MOST_AREA) {
      bridged.or(likely);
    } else {
      warn.accept(
          WarningCode.DATA_ASSUMED.warning(
              "The damping has narrow peaks at %s rad/s. Bridging them would change %s of its area,"
                  + " so they are kept. If they are irregular frequencies, remove those rows or"
                  + " solve again with a lid.",
              Repair.stretches(likely, omega), Text.percent(share)));
    }
    BitSet kept = (BitSet) narrow.clone();
    kept.andNot(bridged);
    BitSet physical = (BitSet) kept.clone();
    physical.andNot(likely);
    if (!physical.isEmpty()) {
      warn.accept(
          WarningCode.DATA_ASSUMED.note(
              "Narrow peaks at %s rad/s are kept: they lie below the irregular frequencies, or obey"
                  + " Haskind's relation.",
              Repair.stretches(physical, omega)));
    }
    if (!bridged.isEmpty()) {
      warn.accept(
          WarningCode.DATA_REPAIRED.warning(
              "Spikes, as irregular frequencies leave them, are bridged at "
                  + Repair.stretches(bridged, omega)
                  + " rad/s. If they are true resonances, set `repair` to none."));
    }
    return new Artefacts(bridged, kept);
  }

  /** The narrow points at which B/(F²ω³) leaves its course. Without a force, all of them. */
  private static BitSet breakingHaskind(
      double[] omega, double[] damping, double[] force, BitSet narrow) {
    double[] ratio =
        Indices.map(
            omega.length, i -> damping[i] / (force[i] * force[i] * StrictMath.pow(omega[i], 3)));
    if (!Arrays.stream(ratio).allMatch(Double::isFinite)) {
      return narrow;
    }
    double[] course = Repair.bridge(omega, ratio, narrow);
    BitSet breaking = new BitSet();
    narrow.stream()
        .filter(i -> !(Math.abs(ratio[i] / course[i] - 1) < HASKIND_SLACK))
        .forEach(breaking::set);
    return breaking;
  }

  /**
   * Without a draft the mean depth serves. Without that, the peak of the damping, which lies lower.
   */
  private static double lowestIrregular(
      Coefficients.Statics statics, double[] omega, double[] damping) {
    double draft =
        statics.draft() > 0
            ? statics.draft()
            : statics.mass() * statics.gravity() / statics.stiffness();
    return draft > 0
        ? BOUND_SHARE * Math.sqrt(statics.gravity() / draft)
        : omega[Indices.ofLargest(omega.length, i -> damping[i])];
  }

  /** The part of the trapezoid rule's sum that some points give. */
  private static double area(double[] x, double[] y, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(i -> y[i] * (x[Math.min(x.length - 1, i + 1)] - x[Math.max(0, i - 1)]) / 2)
        .sum();
  }
}
