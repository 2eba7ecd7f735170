package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Batch;
import org.twinwell.backend.Run;
import org.twinwell.model.Matrices;

/**
 * Turns near repeats into periodic attractors: refined, shown stable, and given a capture region.
 */
final class PeriodicSearch {
  private static final double TOLERANCE = 0.03;
  private static final int GUESSES_PER_CELL = 12;
  // Multipliers this near the unit circle are not told from neutral ones.
  private static final double LEAST_DECAY = 1e-6;

  private final Backend backend;
  private final Effort effort;
  private final List<Cycle> guesses = new ArrayList<>();

  PeriodicSearch(Backend backend, Effort effort) {
    this.backend = backend;
    this.effort = effort;
  }

  /**
   * Takes a guess from each of a cell's traced walkers that nearly repeats, unless an earlier one
   * lies on its way.
   */
  void examine(Cell cell, List<Walker> scouts) {
    int first = guesses.size();
    for (Walker scout : scouts) {
      if (scout.settled || cell.isFull() || guesses.size() - first >= GUESSES_PER_CELL) {
        continue;
      }
      int period = Recurrence.period(scout, cell.yardstick, TOLERANCE);
      boolean fresh = period > 0;
      for (int i = first; i < guesses.size() && fresh; i++) {
        for (int back = 1; back <= period; back++) {
          fresh &=
              cell.yardstick.distance(
                      guesses.get(i).state, 0, scout.trace, 2 * (scout.periods - back))
                  > TOLERANCE;
        }
      }
      if (fresh) {
        guesses.add(new Cycle(cell, cell.clock.whole(), scout.state, period, !effort.polish()));
      }
    }
  }

  /** Adds to their cells the attractors that the guesses lead to. */
  void conclude() {
    List<Cycle> stable = new ArrayList<>();
    for (Cycle cycle : Cycle.refine(guesses, backend)) {
      if (isNew(cycle, stable) && cycle.growth() < -LEAST_DECAY) {
        stable.add(cycle);
      }
    }
    List<Trap> traps = Trap.around(stable, effort.samples(), backend);
    List<Run> mirrors = new ArrayList<>();
    List<Cycle> finer = new ArrayList<>();
    for (Trap trap : traps) {
      Cycle cycle = trap.cycle;
      mirrors.add(new Run(cycle.cell.free(cycle.cell.clock.half()), cycle.state.clone(), 1));
      if (effort.polish()) {
        finer.add(new Cycle(cycle.cell, cycle.cell.clock.fine(), cycle.state, cycle.period, false));
      }
    }
    backend.advance(Batch.plain(mirrors));
    Set<Cycle> polished = new HashSet<>(Cycle.refine(finer, backend));
    for (int i = 0; i < traps.size(); i++) {
      Cycle cycle = traps.get(i).cycle;
      boolean symmetric = cycle.passesThrough(Matrices.scaled(mirrors.get(i).state, -1));
      Cycle reported =
          effort.polish() && polished.contains(finer.get(i)) && agree(cycle, finer.get(i))
              ? finer.get(i)
              : cycle;
      cycle.cell.add(
          new Find(reported.describe(symmetric), cycle.state, traps.get(i).region(), null));
    }
  }

  private static boolean agree(Cycle coarse, Cycle fine) {
    return fine.period == coarse.period && fine.growth() < 0;
  }

  /** The cycles of one cell are neighbours in {@code accepted}. */
  private static boolean isNew(Cycle cycle, List<Cycle> accepted) {
    for (int i = accepted.size() - 1; i >= 0 && accepted.get(i).cell.equals(cycle.cell); i--) {
      if (accepted.get(i).period == cycle.period && cycle.passesThrough(accepted.get(i).state)) {
        return false;
      }
    }
    for (Find find : cycle.cell.finds()) {
      if (find.attractor().period() == cycle.period && cycle.passesThrough(find.state())) {
        return false;
      }
    }
    return true;
  }
}
