package org.twinwell.kernels.cpu;

import org.twinwell.backend.Precision;

/**
 * What the shape of a kernel depends on.
 *
 * @param bits the width of a vector; 0 for scalar code
 * @param x86 whether it is x86, whose multiply-add can take an operand straight from memory. Others
 *     load apart
 */
record VectorUnit(int bits, boolean x86) {
  static final VectorUnit NONE = new VectorUnit(0, false);

  /** The unit of an {@code os.arch}. SVE may prefer a width that is no power of two. */
  static VectorUnit of(String architecture, int preferredBits) {
    int bits = Math.min(512, Integer.highestOneBit(preferredBits));
    return new VectorUnit(bits, architecture.matches("amd64|x86.*|i[3-6]86"));
  }

  /** On x86 the JVM cannot compare or blend a vector of two lanes, and boxes it instead. */
  boolean lacksMasks(Precision precision) {
    return x86 && bits == 128 && precision == Precision.F64;
  }

  /**
   * Whether the registers hold two vectors of a cubic's trajectories. SSE and AVX2 have 16
   * registers, and AVX-512 has 32. NEON and SVE have 32 at any width, as POWER and RISC-V do.
   */
  boolean holdsTwo() {
    return x86 ? bits == 512 : bits > 0;
  }
}
