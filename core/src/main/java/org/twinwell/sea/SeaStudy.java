package org.twinwell.sea;

import java.io.Serializable;
import java.util.List;
import org.twinwell.backend.Backend;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Internal;
import org.twinwell.model.Require;
import org.twinwell.model.Text;
import org.twinwell.study.Settings;
import org.twinwell.study.TileContext;

/**
 * The mean power of some designs of one hull in some seas.
 *
 * @param designs buoys that differ only in spring and damper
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
    Require.that(
        designs.stream().map(Buoy::hull).distinct().count() == 1,
        "the designs must share one hull");
    Require.between("the number of sea states", states.size(), 1, STATE_LIMIT);
    Require.between("`realizations`", realizations, 2, 10_000);
    Require.that(
        (double) designs.size() * states.size() * realizations <= RUN_LIMIT,
        "designs, sea states and `realizations` multiply to more than the limit of %d runs; lower a"
            + " count",
        RUN_LIMIT);
    double shortest = 20 * states.stream().mapToDouble(SeaState::tp).max().orElseThrow();
    Require.that(
        duration >= shortest && duration <= 86_400,
        "`duration` is %s; give %s s (20 peak periods) to a day",
        Text.number(duration),
        Text.number(shortest));
  }

  /** Ten half-hour records of each sea. */
  public static SeaStudy of(Buoy buoy, List<SeaState> states) {
    return new SeaStudy(List.of(buoy), states, 1800, 10, Settings.DEFAULT.seed());
  }

  public SeaPower run(Backend backend) {
    return run(TileContext.inMemory(backend));
  }

  @Internal
  public SeaPower run(TileContext context) {
    SeaJob job = SeaJob.of(this);
    context.complete(job);
    return new SeaPower(job, context.store());
  }
}
