package org.twinwell.backend;

import org.twinwell.model.Internal;

/**
 * What a job will ask of a back end, roughly.
 *
 * @param steps its RK4 steps
 * @param width the trajectories that it runs side by side
 */
@Internal
public record Demand(double steps, int width) {}
