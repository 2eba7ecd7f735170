package org.twinwell.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Functions of an index that runs from 0 to below a count. */
public final class Indices {
  private Indices() {}

  public static double[] map(int count, IntToDoubleFunction value) {
    double[] values = new double[Math.max(0, count)];
    Arrays.setAll(values, value);
    return values;
  }

  public static <T> List<T> list(int count, IntFunction<T> item) {
    List<T> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(item.apply(i));
    }
    return Collections.unmodifiableList(items);
  }

  /** The indices that pass a test, ascending. */
  public static int[] where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).toArray();
  }

  /** The first index that passes a test; −1 if none does. */
  public static int first(int count, IntPredicate test) {
    for (int i = 0; i < count; i++) {
      if (test.test(i)) {
        return i;
      }
    }
    return -1;
  }

  /** The first index with the largest value, where NaN is the largest of all; −1 for no index. */
  public static int ofLargest(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .boxed()
        .max(Comparator.comparingDouble(value::applyAsDouble))
        .orElse(-1);
  }

  /** The first index with the least value; −1 for no index. */
  public static int ofLeast(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .boxed()
        .min(Comparator.comparingDouble(value::applyAsDouble))
        .orElse(-1);
  }
}
