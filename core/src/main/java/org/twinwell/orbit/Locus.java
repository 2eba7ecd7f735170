package org.twinwell.orbit;

import java.util.List;
import org.twinwell.model.Wave;

/** The waves at which one bifurcation occurs, in order along the curve. */
public record Locus(
    Method method, Bifurcation.Kind kind, Motion motion, boolean symmetric, List<Wave> waves) {}
