package org.twinwell.result.summary;

import org.jspecify.annotations.Nullable;
import org.twinwell.design.Rival;

/**
 * The keys of {@code optimize}.
 *
 * @param gain the best design's power over the best linear absorber's, less 1
 * @param trials how many designs the search for the best tried
 */
public record OptimizeResults(
    DesignEntry best,
    DesignEntry linearBest,
    @Nullable Rival noSpring,
    @Nullable Rival linearRetuned,
    double gain,
    double gainError,
    boolean feasible,
    String verdict,
    int trials) {}
