package org.twinwell.result.summary;

/**
 * The keys that {@code simulate} adds in an irregular sea, in SI units; {@link
 * org.twinwell.sea.SeaSimulation.Totals} defines the counts.
 */
public record SeaRecordResults(
    double meanPower, double largestExcursion, double largestForce, int jumps, int humpCrossings) {}
