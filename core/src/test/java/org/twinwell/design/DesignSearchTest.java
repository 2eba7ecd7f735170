package org.twinwell.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.Hull;
import org.twinwell.model.ForceLaw;
import org.twinwell.store.TileStore;
import org.twinwell.study.TileContext;
import org.twinwell.util.Interval;

class DesignSearchTest {
  private static final Hull HULL = Hull.hemisphere(5, 1025, 9.81);
  private static final DesignSpace SPACE =
      new DesignSpace(
          List.of(new Interval(0, 4), new Interval(1, 5)),
          values -> new Design(Buoy.of(HULL, values[0], 1, values[1]), ForceLaw.NONE));

  /**
   * Power x·y under a stroke of x + y, so the best within a stroke s has x = y = s/2. Fresh records
   * show a larger stroke.
   */
  private static final class Product implements Scorer {
    int scored;

    @Override
    public double frequency() {
      return 1;
    }

    @Override
    public List<Score> score(List<Design> designs, boolean withForce, TileContext context) {
      scored += designs.size();
      return scores(designs, 0.9);
    }

    @Override
    public List<Score> scoreAfresh(List<Design> designs, boolean withForce, TileContext context) {
      return scores(designs, 1);
    }

    private static List<Score> scores(List<Design> designs, double luck) {
      return designs.stream()
          .map(Design::buoy)
          .map(
              buoy ->
                  new Score(
                      buoy.k1() * buoy.damping(),
                      0,
                      luck * (buoy.k1() + buoy.damping()),
                      buoy.damping()))
          .toList();
    }
  }

  private static DesignSearch.Result search(
      Scorer scorer, double stroke, double force, long seed, TileStore store) {
    return new DesignSearch.Problem(
            scorer,
            new Limits(stroke, force),
            seed,
            new TileContext(null, null, store, (phase, done, total) -> {}))
        .search("test", SPACE, 240);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void findsTheOptimumOnTheLimitOfFreshRecords(long seed) {
    Score one =
        search(new Product(), 5, Double.POSITIVE_INFINITY, seed, TileStore.inMemory()).fresh();
    assertThat(one.stroke()).isLessThanOrEqualTo(5);
    assertThat(one.power()).isCloseTo(6.25, withinPercentage(0.5));
    Score both = search(new Product(), 5, 2, seed, TileStore.inMemory()).fresh();
    assertThat(both.force()).isLessThanOrEqualTo(2);
    assertThat(both.power()).isCloseTo(6, withinPercentage(0.5));
  }

  @Test
  void withNothingFeasibleItGivesTheNearest() {
    assertThat(
            search(new Product(), 0.5, Double.POSITIVE_INFINITY, 1, TileStore.inMemory())
                .fresh()
                .stroke())
        .isCloseTo(1, withinPercentage(1));
  }

  @Test
  void storedBatchesAreNotScoredAgain() {
    TileStore store = TileStore.inMemory();
    DesignSearch.Result first = search(new Product(), 5, 2, 1, store);
    Product again = new Product();
    assertThat(search(again, 5, 2, 1, store).best().values()).isEqualTo(first.best().values());
    assertThat(again.scored).isZero();
  }

  @Test
  void theExpectedLargestIsTheMeanOverAllChoices() {
    // The pairs of these have the largest values 2, 4, 8, 4, 8 and 8.
    assertThat(SeaScorer.expectedLargest(new double[] {4, 1, 8, 2}, 2))
        .isCloseTo(34.0 / 6, within(1e-12));
    assertThat(SeaScorer.expectedLargest(new double[] {4, 1, 8, 2}, 4)).isEqualTo(8);
  }
}
