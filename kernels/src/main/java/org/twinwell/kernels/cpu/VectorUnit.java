package org.twinwell.kernels.cpu;

import org.twinwell.backend.Precision;

/**
 * What the shape of a kernel depends on.
 *
 * @param bits the width of a vector; 0 for scalar code
 * @param registers how many vector registers there are
 * @param readsOperands whether a multiply-add can take an operand straight from memory
 */
record VectorUnit(int bits, int registers, boolean readsOperands) {
  static final VectorUnit NONE = new VectorUnit(0, 0, false);

  /** SSE and AVX2 have 16 registers, and AVX-512 has 32. */
  static VectorUnit x86(int bits) {
    return new VectorUnit(bits, bits == 512 ? 32 : 16, true);
  }

  /** NEON and SVE have 32 registers at any width, as POWER and RISC-V do, and load apart. */
  static VectorUnit loadStore(int bits) {
    return new VectorUnit(bits, 32, false);
  }

  /** The unit of an {@code os.arch}. SVE may prefer a width that is no power of two. */
  static VectorUnit of(String architecture, int preferredBits) {
    int bits = Math.min(512, Integer.highestOneBit(preferredBits));
    return architecture.matches("amd64|x86.*|i[3-6]86") ? x86(bits) : loadStore(bits);
  }

  /** On x86 the JVM cannot compare or blend a vector of two lanes, and boxes it instead. */
  boolean lacksMasks(Precision precision) {
    return readsOperands && bits == 128 && precision == Precision.F64;
  }

  /** Whether the registers hold two vectors of a cubic's trajectories. */
  boolean holdsTwo() {
    return registers >= 32;
  }
}
