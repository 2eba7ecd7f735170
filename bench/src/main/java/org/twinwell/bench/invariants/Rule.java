package org.twinwell.bench.invariants;

import java.io.IOException;
import java.util.SplittableRandom;
import org.twinwell.model.BadInputException;

/** What holds for every buoy. Attractors are compared if they hold 15% of the starts. */
enum Rule {
  /** A mirrored law has the same attractors, and the same power in a sea within its error. */
  MIRROR,
  /** The buoy with every force typed as a formula has the same attractors. */
  REWRITTEN,
  /** An exact table of the spring gives the same attractors to 5%, or a warning. */
  TABLE,
  /** Another size gives the same dimensionless results. */
  SCALED,
  /** An orbit keeps its kind along a branch, except near a lag of 120°. */
  NAMES,
  /** The best linear spring gains nothing over its rival, within four errors. */
  LINEAR_SPRING,
  /** A buoy with no spring gains nothing over no spring. */
  NO_SPRING,
  /** A grid about a search's winner, under a closer limit, finds nothing better. */
  WIDENED,
  /** Another seed gives a power within twice the error 19 times in 20. */
  SEED,
  /** The wave's work equals the harvested, radiated and lost power to 1%. */
  ENERGY,
  /** No power exceeds that limit by 5% without a warning. */
  RADIATION_LIMIT,
  /** Single precision, the vector back end and half the step give the same attractors. */
  NUMERICS,
  /** A small map ends within a bound on its work. */
  ENDS;

  /**
   * Tries it on the buoy of a seed. A command that fails, or a result that lacks a value, breaks
   * it.
   */
  Finding judge(long seed, Runner runner) {
    RandomBuoy buoy = RandomBuoy.of(seed);
    WaveRules wave = new WaveRules(buoy, runner);
    SeaRules sea = new SeaRules(buoy, runner);
    SplittableRandom random = new SplittableRandom(~seed).split();
    try {
      return switch (this) {
        case MIRROR -> wave.mirror().and(sea.mirror());
        case REWRITTEN -> wave.rewritten();
        case TABLE -> wave.table(random);
        case SCALED -> wave.scaled(random);
        case NAMES -> wave.names();
        case LINEAR_SPRING -> sea.linearSpring();
        case NO_SPRING -> sea.noSpring();
        case WIDENED -> sea.widened();
        case SEED -> sea.seed();
        case ENERGY -> wave.energy();
        case RADIATION_LIMIT -> wave.radiationLimit(random);
        case NUMERICS -> wave.numerics();
        case ENDS -> wave.ends();
      };
    } catch (IOException | BadInputException e) {
      return Finding.failsUnless(false, "%s", String.valueOf(e.getMessage()));
    }
  }
}
