package org.twinwell.orbit;

import java.util.List;

/** Orbits that continue into each other, in that order. */
public record Branch(Method method, Motion motion, List<Orbit> orbits) {}
