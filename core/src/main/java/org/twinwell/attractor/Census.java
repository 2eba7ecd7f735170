package org.twinwell.attractor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Batch;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Run;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.StepRule;
import org.twinwell.model.Text;

/**
 * Finds where every start of some cells goes. It works in rounds, so that each request to the back
 * end is a large batch.
 *
 * <p>In a round the starts run until a known attractor captures them, and a few that remain are
 * searched for a new period. Once captures have ceased, one start runs on alone. If it too is
 * captured, there are long transients and the rest resume. If it lasts, it is measured, and starts
 * that lie on its cloud of strobe points take its label.
 */
@Internal
public final class Census {
  private static final int FIRST_SPAN = 10;
  private static final int SCOUTS = 64;
  private static final int SHORTEST_LOOK = 6;
  private static final int CLOUD_LOOK = 16;
  // Bounds the memory that traces take.
  private static final int TRACED_AT_ONCE = 4096;

  private final Backend backend;
  private final Effort effort;

  public Census(Backend backend, Effort effort) {
    this.backend = backend;
    this.effort = effort;
  }

  /** Labels every start. Keep the cells of one clock next to each other. */
  public void complete(List<Cell> cells) {
    List<Cell> open = new ArrayList<>(cells);
    open.removeIf(cell -> !dissipates(cell.clock.whole().absorber()));
    for (int round = 0; prune(open); round++) {
      // Cells wait for each other to be measured, so that their lone probes share vectors.
      List<Cell> busy = new ArrayList<>(open);
      busy.removeIf(this::awaitsMeasuring);
      if (busy.isEmpty()) {
        measure(open);
        compareWithClouds(open);
      } else {
        advance(busy);
        scout(busy, round);
        compareWithClouds(busy);
      }
    }
  }

  /** Looks only for periodic attractors that show themselves early, and labels nothing else. */
  public void glance(List<Cell> cells) {
    List<Cell> open = new ArrayList<>(cells);
    for (int round = 0; round < 2 && prune(open); round++) {
      advance(open);
      scout(open, round);
    }
    cells.forEach(cell -> cell.walkers.clear());
  }

  /** Runs a cell's starts for so many periods with capture off. */
  public void runBlind(Cell cell, int periods) {
    Load free = cell.free(cell.clock.whole());
    for (Walker walker : cell.walkers) {
      walker.load = free;
      walker.periods = periods;
    }
    backend.advance(Batch.plain(cell.walkers));
    cell.walkers.stream().filter(walker -> walker.outcome == Run.DIVERGED).forEach(cell::book);
  }

  private boolean prune(List<Cell> open) {
    for (Cell cell : open) {
      cell.walkers.removeIf(
          walker ->
              walker.settled || (walker.age >= effort.horizon() && !needsComparing(cell, walker)));
    }
    open.removeIf(cell -> cell.walkers.isEmpty());
    return !open.isEmpty();
  }

  /** The walkers younger than the cell's patience, or else the first alone. */
  private List<Walker> active(Cell cell) {
    // A few go ahead to find attractors, so that the rest can be captured early.
    if (cell.finds().isEmpty() && cell.walkers.get(0).age == 0) {
      return cell.walkers.subList(0, Math.min(cell.walkers.size(), 2 + cell.walkers.size() / 16));
    }
    int patience = cell.patience(effort);
    List<Walker> young = new ArrayList<>(cell.walkers.size());
    for (Walker walker : cell.walkers) {
      if (walker.age < patience) {
        young.add(walker);
      }
    }
    return young.isEmpty() ? cell.walkers.subList(0, 1) : young;
  }

  private void advance(List<Cell> cells) {
    List<Walker> runs = new ArrayList<>();
    List<Cell> owners = new ArrayList<>();
    for (Cell cell : cells) {
      // Where the attractors are known from many starts, there is no reason to stop early and look.
      int patience = cell.patience(effort);
      int first = cell.walkers.size() > SCOUTS && !cell.finds().isEmpty() ? patience : FIRST_SPAN;
      for (Walker walker : active(cell)) {
        int goal = walker.age < patience ? patience : cell.survival(effort);
        walker.load = cell.load();
        walker.periods =
            Math.max(
                1,
                Math.min(
                    walker.age == 0 ? first : walker.age < patience ? walker.age / 2 : walker.age,
                    goal - walker.age));
        runs.add(walker);
        owners.add(cell);
      }
    }
    backend.advance(Batch.plain(runs));
    for (int i = 0; i < runs.size(); i++) {
      owners.get(i).book(runs.get(i));
    }
    cells.forEach(Cell::dropSettled);
  }

  private void scout(List<Cell> cells, int round) {
    PeriodicSearch search = new PeriodicSearch(backend, effort);
    traceAndVisit(
        cells,
        cell -> scouts(cell, round),
        walker -> Math.min(2 * Effort.LONGEST_PERIOD, Math.max(SHORTEST_LOOK, walker.age / 3)),
        search::examine);
    search.conclude();
  }

  /**
   * A different spread of the walkers that just ran each round, so that none hides another for
   * long.
   */
  private static List<Walker> scouts(Cell cell, int round) {
    List<Walker> moving = new ArrayList<>(cell.walkers);
    moving.removeIf(walker -> walker.age == walker.scoutedAt || walker.age == 0);
    int count = Math.min(SCOUTS, moving.size());
    List<Walker> scouts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      scouts.add(
          moving.get((int) (((long) i * moving.size() / count + 7L * round) % moving.size())));
    }
    return scouts;
  }

  private boolean needsComparing(Cell cell, Walker walker) {
    return cell.clouds() > walker.cloudsCompared && walker.age >= cell.patience(effort);
  }

  private void compareWithClouds(List<Cell> cells) {
    traceAndVisit(
        cells,
        cell ->
            cell.clouds() == 0
                ? List.of()
                : cell.walkers.stream()
                    .filter(
                        walker ->
                            walker.age >= cell.patience(effort)
                                && (walker.age > walker.comparedAt || needsComparing(cell, walker)))
                    .toList(),
        walker -> CLOUD_LOOK,
        (cell, walkers) -> walkers.forEach(walker -> compare(cell, walker)));
  }

  private static void compare(Cell cell, Walker walker) {
    walker.comparedAt = walker.age;
    walker.cloudsCompared = cell.clouds();
    // A small periodic attractor can lie within a cloud's boxes.
    if (walker.settled
        || Recurrence.period(walker, cell.yardstick, cell.yardstick.resolution()) > 0) {
      return;
    }
    double[][] points = walker.strobe();
    int label = cell.cloudThat(cloud -> cloud.holds(points));
    if (label != Cell.UNDECIDED) {
      cell.settle(walker, label);
    }
  }

  private boolean awaitsMeasuring(Cell cell) {
    int patience = cell.patience(effort);
    if (patience >= effort.horizon() || cell.walkers.get(0).age < cell.survival(effort)) {
      return false;
    }
    for (Walker walker : cell.walkers) {
      if (walker.age < patience) {
        return false;
      }
    }
    return true;
  }

  private void measure(List<Cell> cells) {
    List<Walker> probes = cells.stream().map(cell -> cell.walkers.get(0)).toList();
    int atOnce = Math.max(1, TRACED_AT_ONCE * 64 / effort.measured());
    for (int from = 0; from < probes.size(); from += atOnce) {
      int to = Math.min(probes.size(), from + atOnce);
      AperiodicSearch.measure(cells.subList(from, to), probes.subList(from, to), effort, backend);
    }
  }

  /** Runs chosen walkers with a trace, and shows each cell its own while the traces last. */
  private void traceAndVisit(
      List<Cell> cells,
      Function<Cell, List<Walker>> choose,
      ToIntFunction<Walker> periods,
      BiConsumer<Cell, List<Walker>> visit) {
    List<Map.Entry<Cell, List<Walker>>> parts = new ArrayList<>();
    List<Walker> runs = new ArrayList<>();
    for (Cell cell : cells) {
      List<Walker> chosen = choose.apply(cell);
      for (int from = 0; from < chosen.size(); from += TRACED_AT_ONCE) {
        List<Walker> part = chosen.subList(from, Math.min(chosen.size(), from + TRACED_AT_ONCE));
        for (Walker walker : part) {
          walker.load = cell.load();
          walker.periods = periods.applyAsInt(walker);
        }
        parts.add(Map.entry(cell, part));
        runs.addAll(part);
        if (runs.size() >= TRACED_AT_ONCE) {
          flush(parts, runs, visit);
        }
      }
    }
    flush(parts, runs, visit);
    cells.forEach(Cell::dropSettled);
  }

  private void flush(
      List<Map.Entry<Cell, List<Walker>>> parts,
      List<Walker> runs,
      BiConsumer<Cell, List<Walker>> visit) {
    backend.advance(new Batch(runs, Observers.NONE, true));
    for (Map.Entry<Cell, List<Walker>> part : parts) {
      for (Walker walker : part.getValue()) {
        part.getKey().book(walker);
        walker.scoutedAt = walker.age;
      }
      visit.accept(part.getKey(), part.getValue());
    }
    runs.forEach(Run::forgetTrace);
    parts.clear();
    runs.clear();
  }

  private static boolean dissipates(Absorber absorber) {
    return absorber.delta2() > 0 || absorber.radiation().order() > 0;
  }

  /** What to tell a user about the fractions of starts that got no attractor. */
  public static List<String> warnings(Absorber absorber, double undecided, double diverged) {
    List<String> warnings = new ArrayList<>();
    if (undecided > 0) {
      warnings.add(
          Text.percent(undecided)
              + " of the starts are undecided. "
              + (dissipates(absorber)
                  ? "They had not settled in the time allowed, as happens next to a bifurcation;"
                      + " raise --max-periods."
                  : "Without damping there are no attractors; give --delta2 above 0."));
    }
    if (diverged > 0) {
      warnings.add(StepRule.divergenceAdvice(absorber, diverged));
    }
    return warnings;
  }
}
