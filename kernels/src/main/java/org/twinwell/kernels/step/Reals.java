package org.twinwell.kernels.step;

import java.lang.reflect.Array;
import org.twinwell.backend.Precision;

/**
 * An array in a kernel's precision, read and written as doubles.
 *
 * @param array the {@code double[]} or {@code float[]} itself
 */
public record Reals(Object array) {
  public static Reals of(Precision precision, int length) {
    return new Reals(precision == Precision.F64 ? new double[length] : new float[length]);
  }

  /** The values in a precision. Doubles are shared, not copied. */
  public static Reals of(Precision precision, double[] values) {
    if (precision == Precision.F64) {
      return new Reals(values);
    }
    Reals narrow = of(precision, values.length);
    narrow.put(0, values);
    return narrow;
  }

  public int length() {
    return Array.getLength(array);
  }

  public double get(int index) {
    return array instanceof double[] doubles ? doubles[index] : ((float[]) array)[index];
  }

  public void set(int index, double value) {
    if (array instanceof double[] doubles) {
      doubles[index] = value;
    } else {
      ((float[]) array)[index] = (float) value;
    }
  }

  /** Writes values from a place on, and returns the place after them. */
  public int put(int from, double... values) {
    for (int i = 0; i < values.length; i++) {
      set(from + i, values[i]);
    }
    return from + values.length;
  }
}
