package org.twinwell.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Excitation;
import org.twinwell.model.Text;
import org.twinwell.store.Npy;
import org.twinwell.store.TileStore;

/**
 * The result of a {@link SeaStudy}. Designs and sea states are numbered as in the study. A power is
 * NaN if a run diverged.
 */
public final class SeaPower {
  /** The hours in a mean year. */
  public static final double YEAR = 8766;

  /** A mean over realizations in W, with its standard error. */
  public record Estimate(double mean, double error) {
    static Estimate of(double[] values) {
      double mean = Arrays.stream(values).average().orElseThrow();
      return new Estimate(
          mean,
          Math.sqrt(
              Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                  / (values.length - 1)
                  / values.length));
    }
  }

  private final SeaStudy study;
  private final double[][][] power;
  private final double[][] excursion;
  private final LinearAbsorber linear;
  private final List<String> warnings = new ArrayList<>();

  SeaPower(SeaJob job, TileStore store) {
    study = job.study();
    power = new double[study.designs().size()][study.states().size()][study.realizations()];
    excursion = new double[power.length][study.states().size()];
    for (int index = 0; index < job.count(); index++) {
      double[] tile = Npy.doubles(store.get(index));
      int[] states = job.shapes().get(index / study.realizations()).states();
      for (int i = 0; i < tile.length / 2; i++) {
        int design = i / states.length;
        int state = states[i % states.length];
        power[design][state][index % study.realizations()] = tile[2 * i];
        excursion[design][state] = Math.max(excursion[design][state], tile[2 * i + 1]);
      }
    }
    linear = new LinearAbsorber(job);
    warnOfLimits();
  }

  private void warnOfLimits() {
    Buoy buoy = study.designs().get(0);
    double hertz = buoy.units().frequency() / (2 * Math.PI);
    Excitation known = buoy.hull().excitation();
    double outside =
        study.states().stream()
            .mapToDouble(
                state ->
                    1
                        - 16
                            * (state.shape().varianceBelow(known.highest() * hertz)
                                - state.shape().varianceBelow(known.lowest() * hertz)))
            .max()
            .orElseThrow();
    if (outside > 0.01) {
      warnings.add(
          "Up to "
              + Text.percent(outside)
              + " of a sea's variance lies outside the frequencies of the hull's data, and exerts"
              + " no force here. The power is too low by that much or more.");
    }
    if (IntStream.range(0, power.length)
        .anyMatch(design -> Double.isNaN(meanPower(design).mean()))) {
      warnings.add(
          "Some runs diverged, and their powers are left empty. The seas are too high for the"
              + " spring; lower `hm0`.");
    }
    int best = best();
    double far = largestExcursion(best) / buoy.units().length();
    warnings.addAll(study.designs().get(best).absorber().spring().warnings(-far, far));
    double beyond =
        IntStream.range(0, study.states().size())
            .filter(state -> excursion[best][state] > buoy.hull().draft())
            .mapToDouble(state -> study.states().get(state).weight())
            .sum();
    if (beyond > 0) {
      warnings.add(
          Text.format(
              "The largest excursion, %s m, passes the draft of %s m, where linear hydrodynamics no"
                  + " longer holds. That happens in seas that hold %s of the time.",
              Text.number(largestExcursion(best), 3),
              Text.number(buoy.hull().draft(), 3),
              Text.percent(beyond)));
    }
  }

  public Estimate power(int design, int state) {
    return Estimate.of(power[design][state]);
  }

  /** Weighted over the sea states. */
  public Estimate meanPower(int design) {
    return Estimate.of(
        IntStream.range(0, study.realizations())
            .mapToDouble(
                run ->
                    IntStream.range(0, study.states().size())
                        .mapToDouble(
                            state -> study.states().get(state).weight() * power[design][state][run])
                        .sum())
            .toArray());
  }

  /** The farthest from the still waterline in any record of a sea, in m. */
  public double excursion(int design, int state) {
    return excursion[design][state];
  }

  public double largestExcursion(int design) {
    return Arrays.stream(excursion[design]).max().orElseThrow();
  }

  /** The design with the highest mean power. */
  public int best() {
    double[] means =
        IntStream.range(0, power.length).mapToDouble(design -> meanPower(design).mean()).toArray();
    return IntStream.range(0, means.length)
        .filter(design -> means[design] >= 0)
        .boxed()
        .max(Comparator.comparingDouble(design -> means[design]))
        .orElse(0);
  }

  /** The same hull without a spring, to compare with. */
  public LinearAbsorber linear() {
    return linear;
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }
}
