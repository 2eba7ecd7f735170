package org.twinwell.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinwell.device.Validity;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.hydro.Hull;
import org.twinwell.model.ForceLaw;
import org.twinwell.store.TileStore;
import org.twinwell.study.TileContext;
import org.twinwell.util.Indices;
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
    public double heave(Buoy buoy, TileContext context) {
      throw new AssertionError("a search needs no heave");
    }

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
    public List<Validity.Motion> motions(Design design, Score score, TileContext context) {
      return List.of();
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

  private static DesignSearch.Result search(Predicate<Design> wanted, int budget) {
    return new DesignSearch.Problem(
            new Product(),
            new Limits(5, Double.POSITIVE_INFINITY),
            1,
            new TileContext(null, null, TileStore.inMemory(), (phase, done, total) -> {}))
        .search("test", new DesignSpace(SPACE.ranges(), SPACE.designs(), wanted), budget);
  }

  @Test
  void onlyWantedDesignsAreTried() {
    DesignSearch.Result found = search(design -> design.buoy().k1() < 1, 240);
    assertThat(found.trials()).allMatch(trial -> trial.values()[0] < 1);
    assertThat(found.fresh().power()).isCloseTo(4, withinPercentage(2));
    assertThat(found.atEdge()).isTrue();
    assertThatThrownBy(() -> search(design -> false, 240)).hasMessageContaining("`wells`");
  }

  @Test
  void aShortSearchSaysThatItHasNotConverged() {
    assertThat(search(design -> true, 40).converged()).isFalse();
    assertThat(search(design -> true, 240).converged()).isTrue();
  }

  /**
   * At resonance a damper c takes 4c/(c + β)² of the limit, where β is the fit's share of the true
   * damping.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.6, 0.8})
  void theBestRankedResonancePassesTheRadiationLimitByNoMoreThanIsTolerated(double share) {
    Score best =
        Collections.min(
            Indices.list(2000, i -> (i + 1) / 100.0).stream()
                .map(
                    c ->
                        new Score(
                            4 * c / Math.pow(c + share, 2),
                            0,
                            1,
                            1,
                            Interval.ALL,
                            Math.pow((c + 1) / (c + share), 2)))
                .toList(),
            Limits.NONE.ranking());
    assertThat(best.power()).isBetween(0.5, Score.TOLERATED);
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

  @Test
  void aWinnerBesideDesignsThatMayNotBeTriedIsAtTheEdgeThoughTheSearchMetNone() {
    // The barred slab is too thin for a trial to fall in, so it leaves the search as it is.
    DesignSearch.Result free = search(design -> true, 40);
    double beside = free.best().values()[0] + 0.03 * 4;
    DesignSearch.Result held = search(design -> Math.abs(design.buoy().k1() - beside) > 1e-9, 40);
    assertThat(held.best().values()).isEqualTo(free.best().values());
    assertThat(free.atEdge()).isFalse();
    assertThat(held.atEdge()).isTrue();
  }
}
