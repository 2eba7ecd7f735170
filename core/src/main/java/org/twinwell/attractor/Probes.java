package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Observers;
import org.twinwell.util.Matrices;

/**
 * Trajectories that test whether one motion lasts. They run in legs. They are either a wave's own
 * starts, or placed {@link #around} a state: the first half there, and the second about its mirror
 * image.
 */
final class Probes {
  /** A repeat this close is worth Newton's method. Narrow bands of chaos repeat less well. */
  private static final double CLOSE_REPEAT = 2e-3;

  /** In units of the state's scale. Chaos magnifies it to full size in 14 e-folds. */
  private static final double OFFSET = 1e-6;

  final int wave;
  final WaveCase under;
  private final List<double[]> states;
  private final List<Leg> legs = new ArrayList<>();
  private final int[] ages;
  private final BitSet diverged = new BitSet();
  private int escaped = -1;
  private int firstMeasured;

  /** What each probe did in one leg. */
  record Leg(int periods, List<double[]> traces, List<Ensemble.Motion> motions) {}

  Probes(Search search, int wave, List<double[]> states) {
    this.wave = wave;
    under = search.wave(wave);
    this.states = new ArrayList<>(states);
    ages = new int[states.size()];
  }

  /** Probes close around each seed and around its mirror image. */
  static List<Probes> around(Search search, List<Seed> seeds) {
    List<double[]> images = search.mirrored(seeds);
    List<Probes> all = new ArrayList<>();
    int half = SearchLimits.PROBES / 2;
    for (int i = 0; i < seeds.size(); i++) {
      StateScale scale = search.scale(seeds.get(i).wave());
      List<double[]> states = new ArrayList<>();
      for (int k = 0; k < SearchLimits.PROBES; k++) {
        double[] state = (k < half ? seeds.get(i).state() : images.get(i)).clone();
        // On a ring, at other angles on each side, so that no probe mirrors another.
        double angle = 2 * Math.PI * (k + (k < half ? 0 : 0.5)) / half;
        state[0] += offset(scale) * scale.y() * StrictMath.cos(angle);
        state[1] += offset(scale) * scale.v() * StrictMath.sin(angle);
        states.add(state);
      }
      all.add(new Probes(search, seeds.get(i).wave(), states));
    }
    return all;
  }

  private static double offset(StateScale scale) {
    return Math.max(OFFSET, scale.noise());
  }

  /**
   * Runs one leg of each set of probes, and offers any that repeat to {@link Propose}.
   *
   * @return the catalogues with the periodic attractors that were found so
   */
  static List<Catalogue> runLeg(
      Search search, List<Catalogue> catalogues, List<Probes> all, ToIntFunction<Probes> periods) {
    Ensemble rows =
        new Ensemble(search.dimension(), Observers.MOTION, search.capturing(catalogues));
    int kept = Math.max(search.limits().cloudPoints(), 2 * SearchLimits.LONGEST_PERIOD);
    for (Probes probes : all) {
      int length = periods.applyAsInt(probes);
      probes.states.forEach(state -> rows.keepTrace(rows.add(probes.wave, state, length), kept));
    }
    search.advance(rows);
    List<Guess> guesses = new ArrayList<>();
    int first = 0;
    for (Probes probes : all) {
      guesses.addAll(probes.take(rows, first, catalogues.get(probes.wave)));
      first += probes.states.size();
    }
    return Propose.run(search, catalogues, guesses);
  }

  private List<Guess> take(Ensemble rows, int first, Catalogue known) {
    List<double[]> traces = new ArrayList<>();
    List<Ensemble.Motion> motions = new ArrayList<>();
    List<Guess> guesses = new ArrayList<>();
    for (int k = 0; k < ages.length; k++) {
      int outcome = rows.outcome(first + k);
      ages[k] += rows.age(first + k);
      diverged.set(k, outcome == Ensemble.DIVERGED);
      if (outcome == Ensemble.RUNNING) {
        states.set(k, rows.state(first + k));
        double[] trace = rows.takeTrace(first + k);
        traces.add(trace);
        motions.add(rows.motion(first + k));
        Recurrence.addGuess(rows, first + k, trace, under.scale(), CLOSE_REPEAT, guesses);
      } else {
        escaped = hasEscaped() ? escaped : k;
        // A captured row has no state, and its orbit's serves as well.
        states.set(k, outcome >= 0 ? known.state(outcome) : states.get(k));
      }
    }
    if (!hasEscaped()) {
      legs.add(new Leg(rows.age(first), traces, motions));
    }
    return guesses;
  }

  /**
   * Moves the starts that served as these probes on to where they have come, and labels those that
   * were last seen on a cloud.
   */
  void moveStarts(Search search, Catalogue known, Ensemble starts, List<Integer> rows) {
    for (int k = 0; k < ages.length; k++) {
      int row = rows.get(k);
      starts.setState(row, states.get(k));
      starts.finish(row, diverged.get(k) ? Ensemble.DIVERGED : Ensemble.RUNNING, ages[k]);
      if (!hasEscaped()) {
        int label = Settle.cloudLabel(search, known, starts, row, lastLeg().traces().get(k));
        starts.setOutcome(row, label == Catalogue.UNDECIDED ? Ensemble.RUNNING : label);
      }
    }
  }

  /** Whether a probe was captured or ran away. The leg in which it did so is not kept. */
  boolean hasEscaped() {
    return escaped >= 0;
  }

  /** The latest points of the probe that escaped, from the leg before. */
  Optional<Candidate> transientPoints() {
    return escaped < 0 || legs.isEmpty()
        ? Optional.empty()
        : Optional.of(new Candidate.Transient(lastLeg().traces().get(escaped)));
  }

  /** Whether a probe has come to repeat itself, with or without a region to capture it. */
  boolean repeats() {
    StateScale scale = under.scale();
    return lastLeg().traces().stream()
        .anyMatch(trace -> Recurrence.period(trace, scale, scale.resolution() / 10) > 0);
  }

  /** The standard error of the measured power, as a share of it. */
  double powerError() {
    double[] work = new double[size()];
    for (Leg leg : measuredLegs()) {
      Arrays.setAll(work, k -> work[k] + leg.motions().get(k).power() * leg.periods());
    }
    return Matrices.relativeError(work);
  }

  /** Whether every probe nearly repeats, as they do on the slow way to an orbit. */
  boolean areSettling() {
    return lastLeg().traces().stream()
        .allMatch(trace -> Recurrence.period(trace, under.scale(), CLOSE_REPEAT) > 0);
  }

  /** How many probes went round narrow bands at the end of a leg. */
  long banded(Leg leg) {
    return leg.traces().stream().filter(trace -> Recurrence.isBanded(trace, under.scale())).count();
  }

  /** By what factor probes that were placed {@link #around} a state have moved apart. */
  double spreading() {
    double farthest = 0;
    for (int k = 1; k < states.size() / 2; k++) {
      farthest = Math.max(farthest, under.scale().distance(states.get(0), states.get(k)));
    }
    return farthest / offset(under.scale());
  }

  /** The periods that the probes have run. */
  int age() {
    return Arrays.stream(ages).max().orElse(0);
  }

  int size() {
    return ages.length;
  }

  List<double[]> states() {
    return states;
  }

  /**
   * Leaves the legs so far, in which the probes were still close together, out of the measurement.
   */
  void beginMeasuring() {
    firstMeasured = legs.size();
  }

  List<Leg> measuredLegs() {
    return legs.subList(firstMeasured, legs.size());
  }

  int measuredPeriods() {
    return measuredLegs().stream().mapToInt(Leg::periods).sum();
  }

  Leg lastLeg() {
    return legs.get(legs.size() - 1);
  }
}
