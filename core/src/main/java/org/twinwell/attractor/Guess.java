package org.twinwell.attractor;

/** A state that nearly repeats after so many periods, under the wave with an index. */
record Guess(int wave, double[] state, int period) {}
