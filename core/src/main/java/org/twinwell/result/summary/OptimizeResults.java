package org.twinwell.result.summary;

/**
 * The keys of {@code optimize}.
 *
 * @param gain the best design's power over the best linear absorber's, less 1
 * @param trials how many designs the search for the best tried
 */
public record OptimizeResults(
    DesignEntry best,
    DesignEntry linearBest,
    double gain,
    double gainError,
    boolean feasible,
    String verdict,
    int trials) {}
