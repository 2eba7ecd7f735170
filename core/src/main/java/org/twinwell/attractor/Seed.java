package org.twinwell.attractor;

/** A full state under the wave with an index. */
record Seed(int wave, double[] state) {}
