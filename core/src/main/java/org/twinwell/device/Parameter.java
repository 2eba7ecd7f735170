package org.twinwell.device;

/**
 * A number of a {@link Description} that can be set or varied.
 *
 * @param name as results spell it, such as {@code k1} or {@code springs.span}
 * @param unit "1" if it has none; empty if it is not known, as for a formula's constant
 * @param role that of its part
 */
public record Parameter(String name, String unit, Role role) {}
