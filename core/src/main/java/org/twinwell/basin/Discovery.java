package org.twinwell.basin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.twinwell.attractor.Census;
import org.twinwell.attractor.Drives;
import org.twinwell.attractor.Findings;
import org.twinwell.attractor.Points;
import org.twinwell.attractor.Search;
import org.twinwell.attractor.SearchLimits;
import org.twinwell.attractor.StepHalving;
import org.twinwell.attractor.WaveCase;
import org.twinwell.backend.Backend;
import org.twinwell.model.StepRule;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Text;

/**
 * A census of scattered starts that precedes the grid. It finds the common attractors and chooses
 * the step.
 */
final class Discovery {
  private static final int MOST_STARTS = 1024;
  private static final int FEWEST_STARTS = 64;

  /** The share of labels that may change with half the step before a shorter one is tried. */
  private static final double TOLERATED = 0.005;

  private static final double WORTH_A_WARNING = 0.01;

  private final BasinStudy study;
  private final Backend backend;
  private final double[] starts;

  /** A finished census at one step. */
  private record Trial(Search search, Census census, int attractors) {
    WaveCase wave() {
      return search.waves().get(0);
    }
  }

  private Discovery(BasinStudy study, Backend backend) {
    this.study = study;
    this.backend = backend;
    int count = Math.min(MOST_STARTS, Math.max(FEWEST_STARTS, study.starts().size()));
    starts = Points.join(List.of(study.starts().scatter(count, study.settings().seed())));
  }

  static Findings of(BasinStudy study, Backend backend, Consumer<Warning> warn) {
    int steps =
        StepRule.resolve(
            study.settings().stepsPerPeriod(),
            study.absorber(),
            study.wave(),
            study.starts(),
            warn);
    Discovery discovery = new Discovery(study, backend);
    Drives drives = new Drives(study.absorber(), study.wave().omega(), steps);
    WaveCase wave = WaveCase.of(drives, study.wave(), backend.info().precision());
    boolean free = study.settings().stepsPerPeriod() == 0;
    if (free && 4 * steps <= StepRule.LIMIT) {
      Trial first = discovery.trial(wave);
      int halvings = first.attractors > 1 ? discovery.halvings(first, warn) : 0;
      for (int done = 0; done < halvings; done++) {
        wave = wave.refined();
      }
    }
    Trial chosen = discovery.at(new Search(backend::advance, study.limits(), List.of(wave)));
    List<Findings> findings = chosen.census.conclude();
    return (free ? StepHalving.resolve(chosen.search, findings, any -> discovery.starts) : findings)
        .get(0);
  }

  /** The step is chosen in double precision, so that it is the same in either. */
  private Trial trial(WaveCase wave) {
    return at(
        new Search(backend::advance, SearchLimits.trial(study.maxPeriods()), List.of(wave))
            .inDouble());
  }

  private Trial at(Search search) {
    Census census = new Census(search);
    census.start(0, starts);
    return new Trial(search, census, census.complete().get(0).size());
  }

  /** Labels on a fractal boundary feel the step most. It is halved for as long as that helps. */
  private int halvings(Trial first, Consumer<Warning> warn) {
    StepHalving.Choice choice =
        StepHalving.choose(
            first,
            coarse -> trial(coarse.wave().refined()),
            Discovery::mismatch,
            TOLERATED,
            StepHalving.room(first.wave().steps()));
    if (choice.mismatch() > WORTH_A_WARNING) {
      warn.accept(
          WarningCode.STEP_TOO_LONG.warning(
              "About %s of the labels change when the step is halved, as they do after chaotic"
                  + " transients. Trust the fractions there, not single starts.",
              Text.percent(choice.mismatch())));
    }
    return choice.halvings();
  }

  /** The fraction of starts that the two group differently, whatever they call the groups. */
  private static double mismatch(Trial one, Trial other) {
    return Math.max(strays(one, other), strays(other, one));
  }

  private static double strays(Trial grouping, Trial labelling) {
    short[] groups = grouping.census.labels(0);
    short[] labels = labelling.census.labels(0);
    int[][] counts = new int[grouping.attractors + 2][labelling.attractors + 2];
    for (int i = 0; i < groups.length; i++) {
      counts[groups[i] + 2][labels[i] + 2]++;
    }
    return 1
        - (double) Arrays.stream(counts).mapToInt(row -> Arrays.stream(row).max().orElse(0)).sum()
            / groups.length;
  }
}
