package org.twinwell.sea;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.twinwell.backend.Backend;
import org.twinwell.backend.ProgressListener;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.model.Internal;
import org.twinwell.study.Settings;
import org.twinwell.study.TileContext;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * The mean power of some designs in some seas. Each record starts at rest in the deepest well.
 *
 * @param designs all meet the same records of the waves
 * @param duration of each record after the start-up, in s
 * @param realizations records of each sea, with different phases
 */
public record SeaStudy(
    List<Buoy> designs, List<SeaState> states, double duration, int realizations, long seed)
    implements Serializable {
  /** The most sea states. */
  public static final int STATE_LIMIT = 10_000;

  /** The most trajectories: designs times sea states times realizations. */
  public static final int RUN_LIMIT = 20_000_000;

  public SeaStudy {
    designs = List.copyOf(designs);
    states = List.copyOf(states);
    Require.that(!designs.isEmpty(), "a study needs a design");
    Require.between("the number of sea states", states.size(), 1, STATE_LIMIT);
    Require.between("`realizations`", realizations, 2, 10_000);
    Require.that(
        (double) designs.size() * states.size() * realizations <= RUN_LIMIT,
        "designs, sea states and `realizations` multiply to more than the limit of %d runs; lower a"
            + " count",
        RUN_LIMIT);
    requireDuration(duration, Lists.max(states, SeaState::tp).orElseThrow());
  }

  static void requireDuration(double duration, double peakPeriod) {
    double shortest = 20 * peakPeriod;
    Require.that(
        duration >= shortest && duration <= 86_400,
        "`duration` is %s; give at least %s s (20 peak periods). A record may last a day at most,"
            + " and take 2^20 steps at most, which is often only a few hours",
        duration,
        shortest);
  }

  /** Ten half-hour records of each sea. */
  public static SeaStudy of(Buoy buoy, List<SeaState> states) {
    return new SeaStudy(List.of(buoy), states, 1800, 10, Settings.DEFAULT.seed());
  }

  /** Refuses it if a record would be too long to run. */
  @Internal
  public void check() {
    SeaJob.of(this, List.of());
  }

  /** Runs it with a listener, which can cancel it. */
  public SeaPower run(Backend backend, ProgressListener listener) {
    return run(backend.watchedBy(listener));
  }

  public SeaPower run(Backend backend) {
    return run(TileContext.inMemory(backend));
  }

  @Internal
  public SeaPower run(TileContext context) {
    return run(context, List.of());
  }

  /**
   * Runs it, and finds the largest force of each design, if they are given with their machinery.
   */
  @Internal
  public SeaPower run(TileContext context, List<Design> machines) {
    return SeaJob.of(this, machines).run(context);
  }

  /** A study of other designs on the same records. */
  @Internal
  public SeaStudy with(List<Buoy> others) {
    return new SeaStudy(others, states, duration, realizations, seed);
  }

  /** The mean of a value of each sea state, by their weights. */
  double mean(IntToDoubleFunction ofState) {
    return IntStream.range(0, states.size())
        .mapToDouble(i -> states.get(i).weight() * ofState.applyAsDouble(i))
        .sum();
  }
}
