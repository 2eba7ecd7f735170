package org.twinwell.attractor;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The classes of a design map. A cell holds the sum of the bits of those that coexist there. */
public enum Regime {
  /**
   * A small orbit of period 1: the paper's B_r and B_n in one well, or the small one across the
   * hump.
   */
  ONE_WELL(1, "B_r"),
  /** The large orbit: period 1 across both wells, its own mirror image. */
  LARGE_ORBIT(2, "B_L"),
  /** Period 1 across both wells, one of a mirror pair. */
  ASYMMETRIC(4, "asym"),
  /** A period above 1. */
  SUBHARMONIC(8, "nT"),
  CHAOTIC(16, "CH"),
  UNDECIDED(32, "undecided"),
  DIVERGED(64, "diverged"),
  QUASIPERIODIC(128, "QP");

  /** The plain name of {@link #ONE_WELL}, whose orbits may also cross the hump. */
  public static final Regime SMALL_ORBIT = ONE_WELL;

  private final int bit;
  private final String symbol;

  Regime(int bit, String symbol) {
    this.bit = bit;
    this.symbol = symbol;
  }

  public int bit() {
    return bit;
  }

  /** The paper's name for it. */
  public String symbol() {
    return symbol;
  }

  public boolean isIn(int bits) {
    return (bits & bit) != 0;
  }

  /** The name of a sum of bits, such as B_L+CH. */
  public static String describe(int bits) {
    return Arrays.stream(values())
        .filter(regime -> regime.isIn(bits))
        .map(Regime::symbol)
        .collect(Collectors.joining("+"));
  }
}
