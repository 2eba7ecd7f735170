package org.twinwell.result.summary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.basin.Basins;

/** The keys of {@code basins}. Results of the first engine inferred nothing, and have no audit. */
public record BasinsResults(
    List<AttractorEntry> attractors,
    double undecided,
    double diverged,
    double basinEntropy,
    double boundaryEntropy,
    double uncertaintyExponent,
    double inferred,
    Basins.@Nullable Audit audit) {}
