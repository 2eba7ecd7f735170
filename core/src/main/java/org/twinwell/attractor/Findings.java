package org.twinwell.attractor;

import java.util.List;
import org.twinwell.model.Internal;

/**
 * What a census found under one wave.
 *
 * @param attractors in the order of the catalogue's labels
 * @param labels for each start an index into them, {@link Catalogue#UNDECIDED} or {@link
 *     Catalogue#DIVERGED}
 * @param confirmed whether each attractor kept its kind and period at a shorter step
 * @param finer the periodic orbits, and what was met at half the step
 */
@Internal
public record Findings(
    WaveCase wave,
    Catalogue catalogue,
    List<Attractor> attractors,
    short[] labels,
    boolean confirmed,
    Catalogue finer) {}
