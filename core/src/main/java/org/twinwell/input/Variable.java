package org.twinwell.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * An array of a NetCDF or HDF5 file, of numbers or of strings. Its elements are read when they are
 * asked for.
 *
 * @param dimensions their names, slowest first
 * @param attributes each is a string, or an array of numbers
 */
public record Variable(
    Path file,
    String name,
    List<String> dimensions,
    int[] shape,
    Map<String, Object> attributes,
    Source source) {
  /** The most elements that are held of one variable. */
  public static final int LIMIT = 1 << 23;

  /** What NetCDF leaves in a float or double that was never written. */
  private static final double UNWRITTEN = 9.9e36;

  /** Reads the elements of a variable. */
  interface Source {
    /** Those of a block, in C order, as the file has them. */
    IntToDoubleFunction block(int[] from, int[] count);

    List<String> strings();
  }

  /** The elements in an array of a shape, however many. */
  public static double size(int[] shape) {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** Its elements, which must be within the limit. */
  public int size() {
    return held(shape);
  }

  private int held(int[] count) {
    Require.that(
        size(Arrays.stream(count).map(each -> Math.max(1, each)).toArray()) <= LIMIT,
        "%s: %s has more than the limit of %d values; save a smaller part of it",
        file,
        Text.quote(name),
        LIMIT);
    return (int) size(count);
  }

  /** The elements as they are stored, in C order. */
  public IntToDoubleFunction stored() {
    held(shape);
    return source.block(new int[shape.length], shape);
  }

  public double[] numbers() {
    return Indices.map(size(), stored());
  }

  public List<String> strings() {
    held(shape);
    return source.strings();
  }

  /** A block's elements as CF defines them: unpacked, and NaN where they are missing. */
  public IntToDoubleFunction unpacked(int[] from, int[] count) {
    held(count);
    IntToDoubleFunction block = source.block(from, count);
    double fill = number("_FillValue", Double.NaN);
    double missing = number("missing_value", Double.NaN);
    double scale = number("scale_factor", 1);
    double offset = number("add_offset", 0);
    return index -> {
      double value = block.applyAsDouble(index);
      return value == fill || value == missing || Math.abs(value) > UNWRITTEN
          ? Double.NaN
          : value * scale + offset;
    };
  }

  /**
   * Whether an unpacked value is within the stated range, which files give either packed or not.
   */
  public DoublePredicate validity() {
    double[] range = numbers("valid_range");
    double lo = range.length == 2 ? range[0] : number("valid_min", Double.NEGATIVE_INFINITY);
    double hi = range.length == 2 ? range[1] : number("valid_max", Double.POSITIVE_INFINITY);
    double scale = number("scale_factor", 1);
    double offset = number("add_offset", 0);
    return value ->
        !(lo < hi)
            || DoubleStream.of(value, Math.rint((value - offset) / scale))
                .limit(scale == 1 && offset == 0 ? 1 : 2)
                .anyMatch(each -> each >= lo && each <= hi);
  }

  public IntToDoubleFunction unpacked() {
    return unpacked(new int[shape.length], shape);
  }

  private double number(String attribute, double otherwise) {
    return Arrays.stream(numbers(attribute)).findFirst().orElse(otherwise);
  }

  /** An attribute's numbers; none if it has none. */
  public double[] numbers(String attribute) {
    return attributes.get(attribute) instanceof double[] numbers ? numbers : new double[0];
  }

  /** An attribute's text; empty if it has none. */
  public String text(String attribute) {
    return attributes.get(attribute) instanceof String text ? text : "";
  }

  /** Where an element of a block lies in an array of a shape. */
  static long index(int inBlock, int[] from, int[] count, int[] shape) {
    long index = 0;
    long stride = 1;
    int left = inBlock;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      index += stride * (from[axis] + left % count[axis]);
      left /= count[axis];
      stride *= shape[axis];
    }
    return index;
  }
}
