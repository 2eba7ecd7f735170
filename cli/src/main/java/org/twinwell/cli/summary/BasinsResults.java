package org.twinwell.cli.summary;

import java.util.List;

/** The keys of {@code basins}. */
public record BasinsResults(
    List<AttractorEntry> attractors,
    double undecided,
    double diverged,
    double basinEntropy,
    double boundaryEntropy,
    double uncertaintyExponent) {}
