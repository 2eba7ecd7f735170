package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.GridRun;

/**
 * The stage that runs starts until a known attractor captures them. A periodic one does so by its
 * region, and an aperiodic one by holding a start's latest strobe points.
 */
final class Settle {
  /** The shortest run. It is long enough to show a short period, or to compare with a cloud. */
  static final int SHORTEST_RUN = 16;

  /** How many starts of a wave are searched for a new period in one round. */
  private static final int SCOUTS = 64;

  private static final int FIRST_SCOUTS = 6;
  private static final int GUESSES_PER_WAVE = 12;

  /**
   * A repeat this close, in units of the state's scale, is within the reach of Newton's method.
   * Chaos seldom comes so close by chance.
   */
  private static final double NEAR_REPEAT = 0.01;

  /**
   * Where nothing is known, one start in so many goes ahead, so that the rest are captured early.
   */
  private static final int PILOT_SHARE = 16;

  private Settle() {}

  /**
   * What a round found.
   *
   * @param ran whether any start was below its goal
   */
  record Result(boolean ran, List<Catalogue> catalogues, List<Guess> guesses) {}

  /**
   * Advances the starts that are younger than their wave's goal, each by half its age.
   *
   * @param round numbers the calls, so that other starts are searched each time
   */
  static Result round(
      Search search, List<Catalogue> catalogues, Ensemble starts, int[] goals, int round) {
    int[] counts = new int[goals.length];
    int[] rows = new int[starts.size()];
    int total = 0;
    for (int row = 0; row < starts.size(); row++) {
      if (starts.outcome(row) == Ensemble.RUNNING && starts.age(row) < goals[starts.wave(row)]) {
        counts[starts.wave(row)]++;
        rows[total++] = row;
      }
    }
    if (total == 0) {
      return new Result(false, catalogues, List.of());
    }
    int[] ranks = new int[goals.length];
    BitSet scouts = new BitSet();
    for (int i = 0; i < total; i++) {
      int wave = starts.wave(rows[i]);
      Catalogue known = catalogues.get(wave);
      int rank = ranks[wave]++;
      if (round == 0 && known.size() == 0 && rank >= 2 + counts[wave] / PILOT_SHARE) {
        continue;
      }
      int age = starts.age(rows[i]);
      // A crowd whose attractors are known has no reason to stop early and look.
      int span = age == 0 && counts[wave] > SCOUTS && known.size() > 0 ? goals[wave] : age / 2;
      starts.extend(
          rows[i],
          Math.max(
              age == 0 ? search.limits().firstRun() : SHORTEST_RUN,
              Math.min(span, goals[wave] - age)));
      // Known orbits capture most young starts, whose traces would be kept for nothing.
      int wanted = age == 0 && !search.limits().precise() ? FIRST_SCOUTS : SCOUTS;
      if ((rank + round) % ((counts[wave] + wanted - 1) / wanted) == 0
          || (known.size() == 0 && rank < SCOUTS)) {
        scouts.set(rows[i]);
        starts.keepTrace(rows[i], 2 * SearchLimits.LONGEST_PERIOD);
      } else if (!known.clouds().isEmpty()) {
        starts.keepTrace(rows[i], SHORTEST_RUN);
      }
    }
    starts.setLoads(search.capturing(catalogues));
    search.advance(starts);
    return review(search, catalogues, starts, Arrays.copyOf(rows, total), scouts);
  }

  private static Result review(
      Search search, List<Catalogue> catalogues, Ensemble starts, int[] rows, BitSet scouts) {
    List<Catalogue> next = new ArrayList<>(catalogues);
    Map<Integer, List<Guess>> guesses = new TreeMap<>();
    for (int row : rows) {
      int wave = starts.wave(row);
      double[] trace = starts.takeTrace(row);
      if (starts.outcome(row) >= 0) {
        next.set(wave, next.get(wave).withCaptureAt(starts.age(row)));
      } else if (starts.outcome(row) == Ensemble.RUNNING && trace.length > 0) {
        int label = cloudLabel(search, catalogues.get(wave), starts, row, trace);
        if (label != Catalogue.UNDECIDED) {
          starts.setOutcome(row, label);
        } else if (scouts.get(row)) {
          List<Guess> own = guesses.computeIfAbsent(wave, key -> new ArrayList<>());
          if (own.size() < GUESSES_PER_WAVE) {
            Recurrence.addGuess(starts, row, trace, search.scale(wave), NEAR_REPEAT, own);
          }
        }
      }
    }
    return new Result(true, next, guesses.values().stream().flatMap(List::stream).toList());
  }

  /** Gives the starts of a grid run their rows. Those that end alike share one. */
  static int[] tickets(GridRun.Result result, int periods, Catalogue known, Ensemble rows) {
    int diverged = addRow(rows, new double[rows.dimension()], Ensemble.DIVERGED, 0);
    int[] captured = new int[known.orbits().size()];
    Arrays.setAll(captured, label -> addRow(rows, known.state(label), label, 0));
    Iterator<double[]> survivors = result.survivors().iterator();
    int[] tickets = new int[result.codes().length];
    for (int position = 0; position < tickets.length; position++) {
      int outcome = result.outcome(position);
      tickets[position] =
          outcome == Ensemble.RUNNING
              ? addRow(rows, survivors.next(), outcome, periods)
              : outcome >= 0 ? captured[outcome] : diverged;
    }
    return tickets;
  }

  private static int addRow(Ensemble rows, double[] state, int outcome, int age) {
    int row = rows.add(0, state, 0);
    rows.finish(row, outcome, age);
    return row;
  }

  /** The label of the cloud that a start's trace ends on, or {@link Catalogue#UNDECIDED}. */
  static int cloudLabel(Search search, Catalogue known, Ensemble starts, int row, double[] trace) {
    WaveCase wave = search.wave(starts.wave(row));
    if (known.clouds().isEmpty() || starts.age(row) < search.limits().patience(wave, known)) {
      return Catalogue.UNDECIDED;
    }
    // A small periodic attractor can lie within a cloud's boxes.
    return Recurrence.period(trace, wave.scale(), wave.scale().resolution()) > 0
        ? Catalogue.UNDECIDED
        : known.labelOf(Points.last(trace, SHORTEST_RUN));
  }
}
