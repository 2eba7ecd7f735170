package org.twinwell.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * An array of a NetCDF or HDF5 file, of numbers or of strings.
 *
 * @param dimensions their names, slowest first
 * @param stored the elements as the file has them, in C order
 * @param attributes each a string, or the first of its numbers
 */
public record Variable(
    List<String> dimensions,
    int[] shape,
    IntToDoubleFunction stored,
    List<String> strings,
    Map<String, Object> attributes) {
  /** The most elements of one variable. */
  private static final int LIMIT = 1 << 23;

  /** What NetCDF leaves in a float or double that was never written. */
  private static final double UNWRITTEN = 9.9e36;

  static void requireWithinLimit(Path file, String name, int[] shape) {
    Require.that(
        Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * Math.max(1, b)) <= LIMIT,
        "%s: %s has more than the limit of %d values; save a smaller part of it",
        file,
        Text.quote(name),
        LIMIT);
  }

  public int size() {
    return Arrays.stream(shape).reduce(1, (a, b) -> a * b);
  }

  /** The elements as they are stored. */
  public double[] numbers() {
    return Indices.map(size(), stored);
  }

  /** The elements as CF defines them: unpacked, and NaN where they are missing. */
  public IntToDoubleFunction unpacked() {
    double fill = number("_FillValue", Double.NaN);
    double missing = number("missing_value", Double.NaN);
    double scale = number("scale_factor", 1);
    double offset = number("add_offset", 0);
    return index -> {
      double value = stored.applyAsDouble(index);
      return value == fill || value == missing || Math.abs(value) > UNWRITTEN
          ? Double.NaN
          : value * scale + offset;
    };
  }

  private double number(String attribute, double otherwise) {
    return attributes.get(attribute) instanceof Number number ? number.doubleValue() : otherwise;
  }

  /** An attribute's text; empty if it has none. */
  public String text(String attribute) {
    return attributes.get(attribute) instanceof String text ? text : "";
  }
}
