package org.twinwell.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.twinwell.util.Indices;

class LocalModelTest {
  private static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final double[] CENTRE = {0.5, 0.5};

  /** The logarithm of the power is a bowl about a peak, and that of the stroke is x. */
  private static List<DesignSearch.Trial> trials(
      int count, double spread, double peakX, double peakY) {
    SplittableRandom random = new SplittableRandom(count);
    return Indices.list(
        count,
        i -> {
          double[] point = random.doubles(2, 0.5 - spread, 0.5 + spread).toArray();
          double power =
              Math.exp(-Math.pow(point[0] - peakX, 2) - 3 * Math.pow(point[1] - peakY, 2));
          return new DesignSearch.Trial(point, point, new Score(power, 0, Math.exp(point[0]), 1));
        });
  }

  private static Optional<double[]> optimum(List<DesignSearch.Trial> trials, Limits limits) {
    return LocalModel.optimum(
        trials,
        CENTRE,
        2,
        limits,
        score -> 10 * Math.log(Math.max(1, limits.utilisation(score))) - Math.log(score.power()));
  }

  @Test
  void itFindsThePeakOfAQuadratic() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 10; i++) {
      double[] peak = random.doubles(2, 0.4, 0.6).toArray();
      assertThat(optimum(trials(12, 0.3, peak[0], peak[1]), NONE).orElseThrow())
          .containsExactly(peak, within(1e-3));
    }
  }

  @Test
  void itStopsJustInsideALimit() {
    double[] found =
        optimum(trials(12, 0.3, 0.7, 0.45), new Limits(Math.exp(0.55), 1e9)).orElseThrow();
    assertThat(found[0]).isBetween(0.547, 0.55);
    assertThat(found[1]).isCloseTo(0.45, within(0.01));
  }

  @Test
  void itDoesNotLeaveTheNeighbourhoodOfItsTrials() {
    assertThat(optimum(trials(12, 0.05, 0.95, 0.5), NONE).orElseThrow()[0]).isBetween(0.54, 0.56);
  }

  @Test
  void failedTrialsDoNotCountTowardsThoseThatItNeeds() {
    List<DesignSearch.Trial> trials = new ArrayList<>(trials(11, 0.3, 0.5, 0.5));
    trials.add(new DesignSearch.Trial(CENTRE, CENTRE, Score.FAILED));
    assertThat(optimum(trials, NONE)).isEmpty();
  }
}
