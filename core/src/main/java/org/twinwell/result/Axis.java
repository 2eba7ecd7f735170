package org.twinwell.result;

/**
 * An axis of a result's arrays, or of the grid that its tables cover.
 *
 * @param unit "1" if it has none; empty if it is not known
 */
public record Axis(String name, String unit, double[] values) {}
