package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * Coefficients made fit for use, by ascending frequency, beside what they were.
 *
 * @param causes for each frequency: "spike", "negative" or nothing
 */
public record Repair(List<Sample> raw, List<Sample> mended, List<String> causes) {
  static final int FEWEST = 6;

  /** A repair, and whether it left narrow peaks for the fit to follow. */
  record Outcome(Repair repair, boolean keepsPeaks) {}

  static Outcome of(Coefficients data, boolean bridging, Consumer<Warning> warn) {
    Require.that(
        data.samples().size() <= Coefficients.FREQUENCY_LIMIT,
        "the coefficients have more than the limit of %d frequencies",
        Coefficients.FREQUENCY_LIMIT);
    List<Sample> raw = usable(data);
    Require.that(
        raw.size() >= FEWEST,
        "the coefficients have %d usable frequencies; at least %d are needed",
        raw.size(),
        FEWEST);
    if (raw.size() < data.samples().size()) {
      warn.accept(
          WarningCode.DATA_MISSING.warning(
              "The fit leaves out %s with NaN or a repeated frequency.",
              Text.count(data.samples().size() - raw.size(), "row")));
    }
    double[] omega = Lists.numbers(raw, Sample::omega);
    double[] damping = Lists.numbers(raw, Sample::damping);
    double height = Spikes.height(raw);
    Require.that(
        height > 1e-30,
        "the radiation damping is nowhere above zero; check the body and the columns");
    Artefacts found =
        bridging
            ? Artefacts.in(raw, data.statics(), height, warn)
            : new Artefacts(new BitSet(), new BitSet());
    BitSet spikes = found.bridged();
    double[] bridged = bridge(omega, damping, spikes);
    double[] addedMass = bridge(omega, Lists.numbers(raw, Sample::addedMass), spikes);
    BitSet negative = new BitSet();
    for (int i = 0; i < omega.length; i++) {
      negative.set(i, Math.min(damping[i], bridged[i]) < 0);
    }
    if (!negative.isEmpty()) {
      warn.accept(
          WarningCode.DATA_REPAIRED.warning(
              "The damping is negative at %s, from %s rad/s on. It is set to zero there, or"
                  + " bridged.",
              Text.count(negative.cardinality(), "frequency"), omega[negative.nextSetBit(0)]));
    }
    double[] mended = Arrays.stream(bridged).map(value -> Math.max(0, value)).toArray();
    Require.that(
        Arrays.stream(mended).filter(value -> value > 0).count() > 2,
        "the radiation damping is above zero at too few frequencies; check the body and the"
            + " columns");
    double[] excitation =
        excitation(
            data.statics(), omega, Lists.numbers(raw, Sample::excitation), mended, spikes, warn);
    Repair repair =
        new Repair(
            raw,
            Indices.list(
                omega.length, i -> new Sample(omega[i], addedMass[i], mended[i], excitation[i])),
            Indices.list(
                omega.length, i -> spikes.get(i) ? "spike" : negative.get(i) ? "negative" : ""));
    return new Outcome(repair, !bridging || !found.kept().isEmpty());
  }

  /** The samples that hold numbers, by ascending frequency and without repeats. */
  static List<Sample> usable(Coefficients data) {
    NavigableMap<Double, Sample> usable = new TreeMap<>();
    for (Sample sample : data.samples()) {
      if (sample.omega() > 1e-6
          && sample.omega() < 1e6
          && Math.abs(sample.addedMass()) + Math.abs(sample.damping()) < 1e30) {
        usable.put(sample.omega(), sample);
      }
    }
    return List.copyOf(usable.values());
  }

  /** The file's force where it has one, and Haskind's elsewhere. */
  private static double[] excitation(
      Coefficients.Statics statics,
      double[] omega,
      double[] stated,
      double[] damping,
      BitSet spikes,
      Consumer<Warning> warn) {
    long missing = Arrays.stream(stated).filter(force -> !(force < 1e30)).count();
    if (missing > 0) {
      Require.that(
          statics.density() > 0,
          "the excitation force is missing, and Haskind's relation needs the water's density; give"
              + " `density`");
      warn.accept(
          WarningCode.DATA_ASSUMED.warning(
              "The excitation force is missing at %s frequencies. It is taken from Haskind's"
                  + " relation, which holds for a round body, in %s",
              missing == omega.length ? "all" : missing,
              statics.depth() < Double.POSITIVE_INFINITY
                  ? Text.number(statics.depth()) + " m of water."
                  : Double.isNaN(statics.depth())
                      ? "deep water; give `depth` if it is not deep."
                      : "deep water."));
    }
    double[] force =
        Indices.map(
            omega.length,
            i ->
                stated[i] < 1e30
                    ? stated[i]
                    : statics.water().haskindForce(statics.density(), omega[i], damping[i]));
    return Arrays.stream(bridge(omega, force, spikes)).map(Math::abs).toArray();
  }

  static double[] bridge(double[] x, double[] y, BitSet gaps) {
    int[] kept = Indices.where(x.length, i -> !gaps.get(i));
    Curve curve =
        new Curve(
            Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    return Indices.map(x.length, i -> gaps.get(i) ? curve.at(x[i]) : y[i]);
  }

  static String stretches(BitSet set, double[] omega) {
    List<String> list = new ArrayList<>();
    for (int from = set.nextSetBit(0); from >= 0; from = set.nextSetBit(set.nextClearBit(from))) {
      int last = set.nextClearBit(from) - 1;
      list.add(
          Text.number(omega[from], 3) + (last > from ? " to " + Text.number(omega[last], 3) : ""));
    }
    return Text.list(list);
  }
}
