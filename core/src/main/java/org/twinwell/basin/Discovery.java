package org.twinwell.basin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.twinwell.attractor.Cell;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Clock;
import org.twinwell.backend.Backend;
import org.twinwell.model.StepRule;
import org.twinwell.model.Text;

/**
 * A census of scattered starts that precedes the grid. It finds the common attractors and checks
 * the step.
 */
record Discovery(Clock clock, Cell cell) {
  private static final int MOST_STARTS = 1024;
  private static final int DOUBLINGS = 3;
  private static final double TOLERATED = 0.005;
  private static final double WORTH_A_WARNING = 0.01;

  static Discovery of(BasinStudy study, Backend backend, Consumer<String> warn) {
    int steps =
        StepRule.resolve(
            study.settings().stepsPerPeriod(),
            study.absorber(),
            study.wave(),
            study.starts(),
            warn);
    Discovery chosen = at(steps, study, backend);
    if (study.settings().stepsPerPeriod() != 0
        || chosen.cell.finds().size() < 2
        || 4 * steps > StepRule.LIMIT) {
      return chosen;
    }
    // Labels on a fractal boundary feel the step most. Halve it for as long as that helps.
    Discovery finer = at(2 * steps, study, backend);
    double mismatch = chosen.mismatch(finer);
    for (int doubling = 0;
        doubling < DOUBLINGS && mismatch > TOLERATED && 4 * steps <= StepRule.LIMIT;
        doubling++) {
      Discovery finest = at(4 * steps, study, backend);
      double next = finer.mismatch(finest);
      if (next > 0.6 * mismatch) {
        break;
      }
      chosen = finer;
      finer = finest;
      mismatch = next;
      steps *= 2;
    }
    if (mismatch > WORTH_A_WARNING) {
      warn.accept(
          "About "
              + Text.percent(mismatch)
              + " of the labels change when the step is halved, as they do after chaotic"
              + " transients. Trust the fractions there, not single starts.");
    }
    return chosen;
  }

  private static Discovery at(int steps, BasinStudy study, Backend backend) {
    Clock clock = Clock.of(study.absorber(), study.wave().omega(), steps);
    double[][] points =
        study
            .starts()
            .scatter(
                Math.min(MOST_STARTS, Math.max(64, study.starts().size())),
                study.settings().seed());
    Cell cell = new Cell(clock, study.wave(), backend.info().precision(), points.length);
    cell.startAll(points);
    new Census(backend, study.effort()).complete(List.of(cell));
    return new Discovery(clock, cell);
  }

  /** The fraction of starts that the two group differently, whatever they call the groups. */
  private double mismatch(Discovery other) {
    return Math.max(
        strays(cell.labels(), other.cell.labels()), strays(other.cell.labels(), cell.labels()));
  }

  private static double strays(short[] groups, short[] labels) {
    int[][] counts = new int[Cell.MOST_ATTRACTORS + 2][Cell.MOST_ATTRACTORS + 2];
    for (int i = 0; i < groups.length; i++) {
      counts[groups[i] + 2][labels[i] + 2]++;
    }
    return 1
        - (double) Arrays.stream(counts).mapToInt(row -> Arrays.stream(row).max().orElse(0)).sum()
            / groups.length;
  }
}
