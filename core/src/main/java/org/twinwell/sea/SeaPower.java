package org.twinwell.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.Generator;
import org.twinwell.model.Excitation;
import org.twinwell.model.Internal;
import org.twinwell.model.LinearMotion;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.store.Npy;
import org.twinwell.store.TileStore;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/**
 * The result of a {@link SeaStudy}. Designs and sea states are numbered as in the study. A power is
 * NaN if a run diverged.
 */
public final class SeaPower {
  /** The hours in a mean year. */
  public static final double YEAR = 8766;

  /** The largest speed in some hours of a sea lies about so many standard deviations out. */
  private static final double CREST = 3.8;

  /** The kWh in a year at a mean power in W. */
  @Internal
  public static double annualEnergy(double watts) {
    return watts * YEAR / 1000;
  }

  /** A mean over realizations in W, with its standard error. */
  public record Estimate(double mean, double error) {
    @Internal
    public static Estimate of(double[] values) {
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
  private final Interval[] reached;
  private final SeaJob job;
  private final Map<ForceLines, LinearAbsorber> linear = new ConcurrentHashMap<>();

  // For each design and realization, over all the seas.
  private final double[][] strokes;
  private final double[][] forces;

  SeaPower(SeaJob job, TileStore store) {
    this.job = job;
    study = job.study();
    power = new double[study.designs().size()][study.states().size()][study.realizations()];
    excursion = new double[power.length][study.states().size()];
    reached = Collections.nCopies(power.length, Interval.EMPTY).toArray(Interval[]::new);
    strokes = new double[power.length][study.realizations()];
    forces = new double[job.machines().size()][study.realizations()];

    for (int index = 0; index < job.count(); index++) {
      int run = index % study.realizations();
      double[] tile = Npy.doubles(store.get(index));
      int[] states = job.shapes().get(index / study.realizations()).states();
      int pairs = power.length * states.length;
      for (int design = 0; design < forces.length; design++) {
        forces[design][run] = Math.max(forces[design][run], tile[SeaJob.NUMBERS * pairs + design]);
      }
      for (int i = 0; i < pairs; i++) {
        int design = i / states.length;
        int state = states[i % states.length];
        Interval own = SeaJob.reached(tile, i);
        reached[design] = reached[design].spanning(own);
        power[design][state][run] = tile[SeaJob.NUMBERS * i];
        strokes[design][run] = Math.max(strokes[design][run], own.extent());
        excursion[design][state] = Math.max(excursion[design][state], own.extent());
      }
    }
  }

  /** What qualifies the result, if one design is chosen from it. */
  @Internal
  public List<Warning> warnings(int best) {
    List<Warning> warnings = new ArrayList<>();
    Buoy buoy = study.designs().get(best);
    double hertz = buoy.units().frequency() / (2 * Math.PI);
    Excitation known = buoy.hull().excitation();
    ToDoubleFunction<WaveSpectrum> covered =
        shape ->
            shape.varianceBelow(known.highest() * hertz)
                - shape.varianceBelow(known.lowest() * hertz);
    double outside =
        Lists.max(study.states(), sea -> 1 - 16 * covered.applyAsDouble(sea.shape())).orElseThrow();
    if (outside > 0.01) {
      warnings.add(
          WarningCode.DATA_MISSING.warning(
              "Up to %s of a sea's variance lies outside the frequencies of the hull's data, and"
                  + " exerts no force here. The power is too low by that much or more.",
              Text.percent(outside)));
    }
    if (IntStream.range(0, power.length)
        .anyMatch(design -> Double.isNaN(meanPower(design).mean()))) {
      warnings.add(
          WarningCode.DIVERGED.warning(
              "Some runs diverged, and their powers are left empty. The seas are too high for the"
                  + " spring; lower `hm0`."));
    }

    warnings.addAll(buoy.warnings(reached[best]));
    double settling = ForceRecord.settling(buoy.absorber()) * buoy.units().time();
    if (settling > ForceRecord.LONGEST * study.duration()) {
      warnings.add(
          WarningCode.NOT_CONVERGED.warning(
              "The device's slowest mode takes %.3s s to die out, which is longer than the"
                  + " start-up, so the power still depends on the start. Raise `duration`, or add a"
                  + " viscous_damping.",
              settling));
    }
    double[] heaves =
        buoy.hull().excitation().reaction().isPresent()
            ? SeaSimulation.heaves(buoy, study)
            : excursion[best];
    double beyond = study.mean(state -> heaves[state] > buoy.hull().draft() ? 1 : 0);
    if (beyond > 0) {
      warnings.add(
          WarningCode.PAST_DRAFT.warning(
              "The largest excursion, %.3s m, passes the draft of %.3s m, where linear"
                  + " hydrodynamics no longer holds. That happens in seas that hold %s of the"
                  + " time.",
              Matrices.largest(heaves), buoy.hull().draft(), Text.percent(beyond)));
    }
    return warnings;
  }

  public Estimate power(int design, int state) {
    return Estimate.of(power[design][state]);
  }

  /** Weighted over the sea states. */
  public Estimate meanPower(int design) {
    return Estimate.of(powers(design));
  }

  /** The power in each realization of one sea. */
  double[] powers(int design, int state) {
    return power[design][state];
  }

  /** The power in each realization, weighted over the sea states. */
  @Internal
  public double[] powers(int design) {
    return Indices.map(study.realizations(), run -> study.mean(state -> power[design][state][run]));
  }

  /** The largest excursion in m in each realization of the seas. */
  @Internal
  public double[] strokes(int design) {
    return strokes[design].clone();
  }

  /** The largest force in N in each realization of the seas; empty if forces were not asked for. */
  @Internal
  public double[] forces(int design) {
    return forces.length == 0 ? new double[0] : forces[design].clone();
  }

  /** The farthest from the still waterline in any record of a sea, in m. */
  public double excursion(int design, int state) {
    return excursion[design][state];
  }

  /** The displacements in any record, in m. */
  @Internal
  public Interval reached(int design) {
    return reached[design];
  }

  public double largestExcursion(int design) {
    return Arrays.stream(excursion[design]).max().orElseThrow();
  }

  /** The design with the highest mean power. */
  public int best() {
    double[] means = Indices.map(power.length, design -> meanPower(design).mean());
    return Indices.ofLargest(means.length, design -> means[design] >= 0 ? means[design] : -1);
  }

  /** The best design's hull without a spring, to compare with. */
  public LinearAbsorber linear() {
    return linear(best());
  }

  @Internal
  public LinearAbsorber linear(int design) {
    return linear.computeIfAbsent(
        job.lines().get(design), lines -> new LinearAbsorber(job, design));
  }

  /** The linear motion that is most like a design's. */
  @Internal
  public LinearMotion linearised(int design) {
    return linear(design).linearised(job.absorbers().get(design), reached[design]);
  }

  /**
   * A design's response to each sea. Kernels do not watch the force. It is estimated as for a
   * linear buoy, whose forces at the largest displacement and at the largest speed add in squares.
   *
   * @param machine the design with its machinery
   */
  @Internal
  public List<Response> responses(int design, Design machine) {
    double overstated = linearised(design).overstated();
    Generator generator = machine.buoy().generator();
    double harvesting = machine.buoy().damping() + generator.damping() * generator.efficiency();
    return Indices.list(
        study.states().size(),
        state -> {
          double mean = power(design, state).mean();
          double stroke = excursion[design][state];
          double speed = CREST * Math.sqrt(mean / harvesting);
          double still =
              Math.max(
                  Math.abs(machine.force(Math.min(stroke, reached[design].hi()), 0)),
                  Math.abs(machine.force(Math.max(-stroke, reached[design].lo()), 0)));
          return new Response(
              mean,
              overstated > 0 ? mean / overstated : mean,
              stroke,
              Math.hypot(still, machine.force(0, speed) + generator.damping() * speed));
        });
  }

  public List<String> warnings() {
    return Warning.texts(warnings(best()));
  }
}
