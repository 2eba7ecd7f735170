package org.twinwell.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.StepHalving;
import org.twinwell.backend.Backend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.study.Parallel;
import org.twinwell.sweep.SweepGrid.Place;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * How the step of a large map fared on a seeded sample of its cells. The step moves a window of
 * periodic motion by far less than a cell, so a check in every cell would buy nothing.
 *
 * @param cells how many were sampled; 0 in a sweep that checks every wave
 * @param halvings how often the whole map's step was halved for them
 * @param changed the share of them whose regimes or periodic power still change at half the step
 */
@Internal
public record StepCheck(int cells, int halvings, double changed) implements Serializable {
  static final StepCheck NONE = new StepCheck(0, 0, 0);

  /** The sample has so many columns, and as many cells in each, which share their vectors. */
  private static final int SIDE = 16;

  /** Chaotic transients end elsewhere at any other step, which changes about 1% of the cells. */
  private static final double TOLERATED = 0.02;

  /** A periodic power that moves by this share of itself has changed. */
  private static final double POWER_SHIFT = 0.01;

  /** The sample's findings at one step, column by column. */
  private record Trial(int halvings, List<List<Findings>> columns) {
    Survey survey(int cell) {
      return Cell.of(columns.get(cell / SIDE).get(cell % SIDE), 1).survey();
    }
  }

  /** Checks a grid's step, and has it halved if that helps and the user has not set it. */
  static StepCheck of(SweepGrid grid, Backend backend, ProgressListener progress) {
    progress.reached("checking the step", 0, 0);
    List<List<Place>> sample = sample(grid);
    BiFunction<Integer, List<List<Findings>>, Trial> trial =
        (halvings, coarse) -> {
          SweepGrid finer = grid.checked(new StepCheck(0, halvings, 0));
          return new Trial(
              halvings,
              Parallel.map(
                  Indices.list(SIDE, i -> i),
                  backend.info().workers(),
                  i ->
                      new BlockCensus(finer, grid.limits(), backend)
                          .takeAlone(sample.get(i), coarse.isEmpty() ? List.of() : coarse.get(i))));
        };
    StepHalving.Choice choice =
        StepHalving.choose(
            trial.apply(0, List.of()),
            coarse -> trial.apply(coarse.halvings + 1, coarse.columns),
            StepCheck::mismatch,
            TOLERATED,
            grid.first().settings().stepsPerPeriod() == 0
                ? StepHalving.room(grid.steps(warning -> {}).getMax())
                : 0);
    return new StepCheck(SIDE * SIDE, choice.halvings(), choice.mismatch());
  }

  /** One place from each of as many equal parts of the grid. */
  private static List<List<Place>> sample(SweepGrid grid) {
    SplittableRandom random = new SplittableRandom(grid.first().settings().seed());
    IntBinaryOperator within = (part, count) -> (int) ((part + random.nextDouble()) * count / SIDE);
    return Indices.list(
        SIDE,
        across -> {
          int column = within.applyAsInt(across, grid.columns());
          return Indices.list(
              SIDE, down -> new Place(within.applyAsInt(down, grid.rows()), column));
        });
  }

  private static double mismatch(Trial coarse, Trial fine) {
    int[] changed = Indices.where(SIDE * SIDE, i -> differ(coarse.survey(i), fine.survey(i)));
    return changed.length / (double) (SIDE * SIDE);
  }

  private static boolean differ(Survey one, Survey other) {
    return one.regimes() != other.regimes()
        || Math.abs(periodicPower(one) - periodicPower(other)) > POWER_SHIFT * periodicPower(other);
  }

  private static double periodicPower(Survey survey) {
    return Lists.max(
            survey.shares(),
            share -> share.attractor().period() > 0 ? share.attractor().power() : 0)
        .orElse(0);
  }

  /** A note if more of the sample changes than transients explain, and a warning at twice that. */
  List<Warning> warnings() {
    return changed <= TOLERATED
        ? List.of()
        : List.of(
            WarningCode.STEP_TOO_LONG.of(
                changed > 2 * TOLERATED,
                "In %s of a sample of %d cells, the regimes or the power change when the step is"
                    + " halved. Long chaotic transients do that, and so does a step that is too"
                    + " long; raise `stepsPerPeriod` to tell which.",
                Text.percent(changed),
                cells));
  }
}
