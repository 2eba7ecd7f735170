package org.twinwell.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.twinwell.hydro.Design;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Internal;
import org.twinwell.model.Require;
import org.twinwell.store.TileStore;
import org.twinwell.study.Progress;
import org.twinwell.study.TileContext;

/**
 * Finds the design with the most power within limits. Trials are first scattered over the space. An
 * evolution from the best may pass the limits at a price; a second, from the best within them, may
 * not.
 *
 * <p>Each batch is a tile of the context's store, so a search that is run again goes on where it
 * stopped.
 */
@Internal
public final class DesignSearch {
  /** The fewest and the most trials of one search. */
  public static final int FEWEST_TRIALS = 40;

  public static final int MOST_TRIALS = 20_000;

  private static final int POPULATION = 12;

  /** The shares of the trials that are spent when the scatter ends, and the first evolution. */
  private static final double SCATTERED = 0.2;

  private static final double EXPLORED = 0.75;

  /** The first spread of each evolution, in the unit cube. */
  private static final double BROAD = 0.15;

  private static final double NARROW = 0.02;

  /**
   * Power grows at most as the square of stroke or force, so at this power passing a limit never
   * pays.
   */
  private static final double PRICE = 4;

  /** Costs above any within the limits, which are minus the logarithm of a power. */
  private static final double BEYOND = 1e3;

  /**
   * Fresh records may show a larger stroke, so the best trials under these loads are scored on
   * them.
   */
  private static final double[] MARGINS = {1, 0.99, 0.98, 0.965, 0.95, 0.93, 0.9, 0.85, 0.75};

  /** One design that was tried, at a point of the unit cube. */
  public record Trial(double[] point, double[] values, Score score) {}

  /**
   * What a search found.
   *
   * @param best the trial of the winner, or of the design nearest the limits if none is within them
   * @param fresh its score on fresh records or starts
   */
  public record Result(List<Trial> trials, Trial best, Design design, Score fresh) {}

  private final Scorer scorer;
  private final Limits limits;
  private final long seed;
  private final TileContext context;
  private int batches;

  public DesignSearch(Scorer scorer, Limits limits, long seed, TileContext context) {
    this.scorer = scorer;
    this.limits = limits;
    this.seed = seed;
    this.context = context;
  }

  /**
   * Searches a space with at most so many trials; {@code phase} names the search in its progress.
   */
  public Result run(String phase, DesignSpace space, int budget) {
    List<Trial> trials = new ArrayList<>();
    Function<List<double[]>, List<Trial>> attempt =
        points -> {
          List<double[]> values = points.stream().map(space::values).toList();
          List<Score> scores = stored(inner -> scoreAll(space, values, inner));
          List<Trial> batch =
              IntStream.range(0, points.size())
                  .mapToObj(i -> new Trial(points.get(i), values.get(i), scores.get(i)))
                  .toList();
          trials.addAll(batch);
          context.progress().reached(phase, Math.min(budget, trials.size()), budget);
          return batch;
        };
    context.progress().reached(phase, 0, budget);
    HaltonSequenceGenerator halton = new HaltonSequenceGenerator(space.ranges().size());
    double[] shift = new SplittableRandom(seed).doubles(space.ranges().size()).toArray();
    while (trials.size() < SCATTERED * budget) {
      attempt.apply(
          Stream.generate(halton::nextVector)
              .limit(POPULATION)
              .map(
                  unit ->
                      IntStream.range(0, unit.length)
                          .mapToDouble(i -> (unit[i] + shift[i]) % 1)
                          .toArray())
              .toList());
    }
    evolve(trials, attempt, this::priced, BROAD, (int) (EXPLORED * budget));
    evolve(trials, attempt, this::strict, NARROW, budget);
    context.progress().reached(phase + ", checking", 0, 0);
    return conclude(space, trials);
  }

  private void evolve(
      List<Trial> trials,
      Function<List<double[]>, List<Trial>> attempt,
      ToDoubleFunction<Score> cost,
      double spread,
      int until) {
    Trial start =
        Collections.min(
            trials, Comparator.comparingDouble(trial -> cost.applyAsDouble(trial.score)));
    Evolution evolution =
        new Evolution(
            start.point, cost.applyAsDouble(start.score), spread, POPULATION, seed + trials.size());
    for (List<double[]> points = evolution.next();
        !points.isEmpty() && trials.size() + points.size() <= until;
        points = evolution.next()) {
      attempt.apply(points).forEach(trial -> evolution.tell(cost.applyAsDouble(trial.score)));
    }
  }

  private double priced(Score score) {
    double cost = PRICE * Math.log(Math.max(1, limits.load(score))) - Math.log(score.power());
    return cost < 2 * BEYOND ? cost : 2 * BEYOND;
  }

  private double strict(Score score) {
    return limits.allow(score)
        ? Math.min(BEYOND, priced(score))
        : BEYOND + Math.min(BEYOND, Math.log(limits.load(score)));
  }

  /** A design inside a sound range can still be impossible, or too stiff to run. It fails alone. */
  private List<Score> scoreAll(DesignSpace space, List<double[]> values, TileContext inner) {
    try {
      return scorer.score(
          values.stream().map(space.designs()).toList(), limits.limitsForce(), inner);
    } catch (BadInputException e) {
      return values.size() == 1
          ? List.of(Score.FAILED)
          : values.stream()
              .flatMap(each -> scoreAll(space, List.of(each), scratch()).stream())
              .toList();
    }
  }

  private Result conclude(DesignSpace space, List<Trial> trials) {
    List<Trial> ranked =
        trials.stream().sorted(Comparator.comparing(Trial::score, limits.ranking())).toList();
    Trial first = ranked.get(0);
    Require.that(
        Double.isFinite(limits.load(first.score)),
        "no design that was tried has a lasting motion; narrow `vary` to springs that hold the"
            + " buoy, with some damping");
    List<Trial> candidates =
        Stream.concat(
                Stream.of(first),
                Arrays.stream(MARGINS)
                    .boxed()
                    .flatMap(
                        margin ->
                            ranked.stream()
                                .filter(trial -> limits.load(trial.score) <= margin)
                                .findFirst()
                                .stream()))
            .distinct()
            .toList();
    Result nearest = null;
    for (Trial candidate : candidates) {
      Design design = space.designs().apply(candidate.values);
      Score fresh = stored(inner -> scorer.scoreAfresh(List.of(design), inner)).get(0);
      if (nearest == null || limits.load(fresh) < limits.load(nearest.fresh)) {
        nearest = new Result(List.copyOf(trials), candidate, design, fresh);
      }
      if (limits.allow(fresh)) {
        break;
      }
    }
    return Objects.requireNonNull(nearest);
  }

  private List<Score> stored(Function<TileContext, List<Score>> work) {
    int index = batches++;
    return Score.decode(
        context
            .store()
            .find(index)
            .orElseGet(
                () -> {
                  byte[] tile = Score.encode(work.apply(scratch()));
                  context.store().put(index, tile);
                  return tile;
                }));
  }

  private TileContext scratch() {
    return new TileContext(
        context.backend(), context.runner(), TileStore.inMemory(), Progress.NONE);
  }
}
