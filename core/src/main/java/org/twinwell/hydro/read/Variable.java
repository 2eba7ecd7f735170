package org.twinwell.hydro.read;

import java.util.List;
import java.util.Optional;

/**
 * An array of a NetCDF file, of numbers or of strings.
 *
 * @param dimensions their names, slowest first
 */
record Variable(List<String> dimensions, int[] shape, double[] numbers, List<String> strings) {
  /** The most elements that are read from one variable. */
  static final int LIMIT = 1 << 23;

  /** The variables of a file, by name. */
  interface Source {
    Optional<Variable> find(String name);
  }
}
