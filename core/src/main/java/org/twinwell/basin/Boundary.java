package org.twinwell.basin;

/**
 * How tangled the basins are. A measure is NaN where the grid is too small for it or has no
 * boundary.
 *
 * @param basinEntropy the mean Gibbs entropy of the labels in boxes of 5 × 5 starts, in nats
 * @param boundaryEntropy the same over boxes with more than one label; above ln 2 the boundary is
 *     fractal
 * @param uncertaintyExponent α in f(ε) ∝ ε^α, f being the fraction of pairs ε apart whose labels
 *     differ; 1 for a smooth boundary
 */
public record Boundary(double basinEntropy, double boundaryEntropy, double uncertaintyExponent) {}
