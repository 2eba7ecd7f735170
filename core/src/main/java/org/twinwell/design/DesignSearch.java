package org.twinwell.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.twinwell.hydro.Design;
import org.twinwell.model.BadInputException;
import org.twinwell.store.TileStore;
import org.twinwell.study.TileContext;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * Finds the design with the most power within limits. Trials are first scattered over the space.
 * Three evolutions follow, each from the best trial so far and narrower than the last; each
 * generation also tries the optima of a {@link LocalModel}. The first two may pass the limits at a
 * price.
 *
 * <p>The search's records may be luckier than others. So after each evolution its best is run on
 * the fresh ones, and the limits are moved by the ratio of the strokes and of the forces. The power
 * on fresh records never steers the search.
 *
 * <p>Each batch is a tile of the context's store, so a search that is run again goes on where it
 * stopped.
 */
public final class DesignSearch {
  /** The fewest and the most trials of one search. */
  public static final int FEWEST_TRIALS = 40;

  public static final int MOST_TRIALS = 20_000;

  private static final int POPULATION = 10;

  /** The share of the trials that is scattered. */
  private static final double SCATTERED = 0.2;

  /**
   * An evolution's first spread in the unit cube, and the share of the trials that is spent at its
   * end.
   */
  private record Stage(double spread, double until) {}

  private static final List<Stage> STAGES =
      List.of(new Stage(0.15, 0.6), new Stage(0.05, 0.85), new Stage(0.01, 1));

  /**
   * The trials for each coefficient of the local models: a near one, and a wide one that noise
   * moves less.
   */
  private static final int[] MODEL_SIZES = {2, 4};

  /**
   * Power grows at most as the square of stroke or force, so at this power passing a limit never
   * pays.
   */
  private static final double PRICE = 3;

  /** Costs above any within the limits, which are minus the logarithm of a power. */
  private static final double BEYOND = 1e3;

  /**
   * Until one is within the limits on fresh records, the best trials at these utilisations are run
   * on them.
   */
  private static final double[] MARGINS = {
    1, 0.997, 0.993, 0.987, 0.98, 0.97, 0.95, 0.92, 0.85, 0.7
  };

  /** Scattering draws up to so many points for each design that may be tried. */
  private static final int MOST_DRAWS = 200;

  /** A search whose last two evolutions gained more than this share was still climbing. */
  private static final double CLIMBING = 0.03;

  /** Points this near in the unit cube are neighbours. */
  private static final double NEAR = 0.03;

  /** One design that was tried, at a point of the unit cube. */
  public record Trial(double[] point, double[] values, Score score) {}

  /**
   * What a search found.
   *
   * @param best the trial of the winner, or of the design nearest the limits if none is within them
   * @param fresh its score on fresh records or starts
   * @param converged whether more trials are unlikely to find much more power
   * @param atEdge whether designs next to the winner could not be tried
   */
  public record Result(
      List<Trial> trials,
      Trial best,
      Design design,
      Score fresh,
      boolean converged,
      boolean atEdge) {}

  /** What searches share. The tiles of one follow those of the last. */
  public record Problem(
      Scorer scorer, Limits limits, long seed, TileContext context, AtomicInteger batches) {
    public Problem(Scorer scorer, Limits limits, long seed, TileContext context) {
      this(scorer, limits, seed, context, new AtomicInteger());
    }

    /**
     * Searches a space with at most so many trials; {@code phase} names the search in its progress.
     */
    public Result search(String phase, DesignSpace space, int budget) {
      return new DesignSearch(this, phase, space, budget).run();
    }
  }

  private final Problem problem;
  private final String phase;
  private final DesignSpace space;
  private final int budget;
  private final List<Trial> trials = new ArrayList<>();
  private final List<double[]> untried = new ArrayList<>();
  // The limits as they stand for the search's own records.
  private Limits limits;
  private final Map<List<Object>, Score> rescored = new HashMap<>();

  private DesignSearch(Problem problem, String phase, DesignSpace space, int budget) {
    this.problem = problem;
    this.phase = phase;
    this.space = space;
    this.budget = budget;
    limits = problem.limits;
  }

  private Result run() {
    problem.context.progress().reached(phase, 0, budget);
    HaltonSequenceGenerator halton = new HaltonSequenceGenerator(space.ranges().size());
    double[] shift = new SplittableRandom(problem.seed).doubles(space.ranges().size()).toArray();
    int scattered = POPULATION * (int) Math.ceil(SCATTERED * budget / POPULATION);
    List<double[]> points =
        Stream.generate(halton::nextVector)
            .limit((long) MOST_DRAWS * POPULATION + scattered)
            .map(unit -> Indices.map(unit.length, i -> (unit[i] + shift[i]) % 1))
            .filter(point -> space.at(space.values(point)).isPresent())
            .limit(scattered)
            .toList();
    Require.that(
        !points.isEmpty(),
        "no design in the ranges of `vary` is possible and has the `wells` that were asked for;"
            + " change the ranges");
    for (int from = 0; from < points.size(); from += POPULATION) {
      attempt(points.subList(from, Math.min(points.size(), from + POPULATION)));
    }
    for (Stage stage : STAGES) {
      evolve(stage, stage.until < 1 ? this::priced : this::strict);
      if (stage.until < 1) {
        calibrate();
      }
    }
    return conclude();
  }

  private List<Trial> attempt(List<double[]> points) {
    List<double[]> values = Lists.map(points, space::values);
    List<Optional<Design>> designs = Lists.map(values, space::at);
    Iterator<Score> scores =
        stored(() -> scoreAll(designs.stream().flatMap(Optional::stream).toList())).iterator();
    List<Trial> batch = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      boolean tried = designs.get(i).isPresent();
      batch.add(new Trial(points.get(i), values.get(i), tried ? scores.next() : Score.FAILED));
      if (tried) {
        trials.add(batch.get(i));
      } else {
        untried.add(points.get(i));
      }
    }
    problem.context.progress().reached(phase, trials.size(), budget);
    return batch;
  }

  private Trial best(ToDoubleFunction<Score> cost) {
    return Collections.min(
        trials, Comparator.comparingDouble(trial -> cost.applyAsDouble(trial.score)));
  }

  private void evolve(Stage stage, ToDoubleFunction<Score> cost) {
    Trial start = best(cost);
    Evolution evolution =
        new Evolution(start.point, stage.spread, POPULATION, problem.seed + trials.size());
    List<Double> costs = new ArrayList<>(List.of(cost.applyAsDouble(start.score)));
    for (List<double[]> asked = evolution.next(costs);
        !asked.isEmpty()
            && untried.size() <= 2 * stage.until * budget
            && trials.size() + asked.size() + MODEL_SIZES.length <= stage.until * budget;
        asked = evolution.next(costs)) {
      List<double[]> points = new ArrayList<>(asked);
      for (int size : MODEL_SIZES) {
        LocalModel.optimum(trials, best(cost).point, size, limits, this::priced)
            .ifPresent(points::add);
      }
      attempt(points)
          .subList(0, asked.size())
          .forEach(trial -> costs.add(cost.applyAsDouble(trial.score)));
    }
  }

  private double priced(Score score) {
    double cost = limits.cost(score, PRICE);
    return cost < 2 * BEYOND ? cost : 2 * BEYOND;
  }

  private double strict(Score score) {
    return limits.allow(score)
        ? Math.min(BEYOND, priced(score))
        : BEYOND + Math.min(BEYOND, StrictMath.log(limits.utilisation(score)));
  }

  private void calibrate() {
    Trial best = best(this::priced);
    double utilisation = problem.limits.utilisation(best.score);
    if (utilisation > 0 && Double.isFinite(utilisation)) {
      Score fresh = afresh(best, limits.limitsForce());
      if (Double.isFinite(problem.limits.utilisation(fresh))) {
        limits =
            new Limits(
                problem.limits.stroke() * best.score.stroke() / fresh.stroke(),
                problem.limits.force()
                    * (limits.limitsForce() ? best.score.force() / fresh.force() : 1));
      }
    }
  }

  /** A design inside a sound range can still be too stiff to run. It fails alone. */
  private List<Score> scoreAll(List<Design> designs) {
    try {
      return designs.isEmpty()
          ? List.of()
          : problem.scorer.score(designs, limits.limitsForce(), scratch());
    } catch (BadInputException e) {
      return designs.size() == 1
          ? List.of(Score.FAILED)
          : designs.stream().flatMap(each -> scoreAll(List.of(each)).stream()).toList();
    }
  }

  private Score afresh(Trial trial, boolean withForce) {
    Supplier<List<Score>> work =
        () ->
            problem.scorer.scoreAfresh(
                List.of(space.designs().apply(trial.values)), withForce, scratch());
    return rescored.computeIfAbsent(List.of(trial, withForce), key -> stored(work).get(0));
  }

  private Result conclude() {
    List<Trial> ranked =
        trials.stream().sorted(Comparator.comparing(Trial::score, limits.ranking())).toList();
    Trial first = ranked.get(0);
    Require.that(
        Double.isFinite(limits.utilisation(first.score)),
        "no design that was tried has a lasting motion; narrow `vary` to springs that hold the"
            + " buoy, with some damping");
    // The first margin gives the first trial. A trial that comes again is not run again.
    Trial nearest = first;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MARGINS.length && least > 1; i++) {
      double margin = MARGINS[i];
      Trial candidate =
          ranked.stream()
              .filter(trial -> limits.utilisation(trial.score) <= margin)
              .findFirst()
              .orElse(first);
      double utilisation = problem.limits.utilisation(afresh(candidate, limits.limitsForce()));
      if (utilisation < least) {
        least = utilisation;
        nearest = candidate;
      }
    }

    return new Result(
        List.copyOf(trials),
        nearest,
        space.designs().apply(nearest.values),
        afresh(nearest, true),
        converged(),
        isAtEdge(nearest.point));
  }

  /** A short search may not have met the edge, so the neighbours along each axis are asked too. */
  private boolean isAtEdge(double[] point) {
    for (double[] axis : Matrices.identity(point.length)) {
      for (double step : new double[] {-NEAR, NEAR}) {
        double[] beside =
            Arrays.stream(Matrices.plus(point, step, axis))
                .map(x -> Math.max(0, Math.min(1, x)))
                .toArray();
        if (space.at(space.values(beside)).isEmpty()) {
          return true;
        }
      }
    }
    return untried.stream()
        .anyMatch(other -> Matrices.norm(Matrices.plus(other, -1, point)) < NEAR);
  }

  /** The later trials gained little, and there were twice as many as the wide local model needs. */
  private boolean converged() {
    List<Trial> early = trials.subList(0, (int) Math.ceil(STAGES.get(0).until * trials.size()));
    double gain =
        Lists.min(early, trial -> priced(trial.score)).orElseThrow()
            - priced(best(this::priced).score);
    return gain < CLIMBING && LocalModel.canFit(trials, 2 * MODEL_SIZES[1], limits);
  }

  private List<Score> stored(Supplier<List<Score>> work) {
    int index = problem.batches.getAndIncrement();
    TileStore store = problem.context.store();
    byte[] tile = store.find(index).orElse(null);
    if (tile == null) {
      tile = Score.encode(work.get());
      store.put(index, tile);
    }
    return Score.decode(tile);
  }

  private TileContext scratch() {
    return TileContext.silent(problem.context.backend(), problem.context.runner());
  }
}
