package org.twinwell.result;

/**
 * A column of a result's table, or what one of its arrays holds.
 *
 * @param unit "1" if it has none; empty for text, or if it is not known
 * @param meaning in a few words
 */
public record Column(String name, String unit, String meaning) {}
