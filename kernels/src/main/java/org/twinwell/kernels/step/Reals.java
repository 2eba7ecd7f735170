package org.twinwell.kernels.step;

import org.twinwell.backend.Precision;

/** An array in a kernel's precision, read and written as doubles. */
public sealed interface Reals {
  static Reals of(Precision precision, int length) {
    return precision == Precision.F64
        ? new Doubles(new double[length])
        : new Floats(new float[length]);
  }

  /** The values in a precision. Doubles are shared, not copied. */
  static Reals of(Precision precision, double[] values) {
    if (precision == Precision.F64) {
      return new Doubles(values);
    }
    Reals narrow = of(precision, values.length);
    for (int i = 0; i < values.length; i++) {
      narrow.set(i, values[i]);
    }
    return narrow;
  }

  int length();

  default Precision precision() {
    return this instanceof Doubles ? Precision.F64 : Precision.F32;
  }

  double get(int index);

  void set(int index, double value);

  /** The {@code double[]} or {@code float[]} itself. */
  Object array();

  /** Double precision. */
  record Doubles(double[] array) implements Reals {
    @Override
    public int length() {
      return array.length;
    }

    @Override
    public double get(int index) {
      return array[index];
    }

    @Override
    public void set(int index, double value) {
      array[index] = value;
    }
  }

  /** Single precision. */
  record Floats(float[] array) implements Reals {
    @Override
    public int length() {
      return array.length;
    }

    @Override
    public double get(int index) {
      return array[index];
    }

    @Override
    public void set(int index, double value) {
      array[index] = (float) value;
    }
  }
}
