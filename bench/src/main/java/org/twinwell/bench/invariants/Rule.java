package org.twinwell.bench.invariants;

import java.io.IOException;
import java.util.SplittableRandom;

/** What holds for every buoy. docs/validation.md says what each rule demands. */
enum Rule {
  MIRROR,
  REWRITTEN,
  TABLE,
  SCALED,
  NAMES,
  LINEAR_SPRING,
  NO_SPRING,
  WIDENED,
  SEED,
  ENERGY,
  RADIATION_LIMIT,
  NUMERICS,
  ENDS;

  /** Tries it on the buoy of a seed. A command that fails breaks it. */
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
    } catch (IOException e) {
      return Finding.failsUnless(false, "%s", String.valueOf(e.getMessage()));
    }
  }
}
