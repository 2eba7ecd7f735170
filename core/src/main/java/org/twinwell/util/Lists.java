package org.twinwell.util;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Lists that are made of others. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  /** What a function makes of each item. */
  public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> function) {
    List<R> made = new ArrayList<>(items.size());
    items.forEach(item -> made.add(function.apply(item)));
    return Collections.unmodifiableList(made);
  }

  /** The items that pass a test. */
  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
    return items.stream().filter(test).toList();
  }

  /** The sum of a number over the items. */
  public static <T> double sum(Collection<T> items, ToDoubleFunction<? super T> number) {
    return items.stream().mapToDouble(number).sum();
  }

  /** The least of a number over the items, if there are any; NaN if any is. */
  public static <T> OptionalDouble min(Collection<T> items, ToDoubleFunction<? super T> number) {
    return items.stream().mapToDouble(number).min();
  }

  /** The largest of a number over the items, if there are any; NaN if any is. */
  public static <T> OptionalDouble max(Collection<T> items, ToDoubleFunction<? super T> number) {
    return items.stream().mapToDouble(number).max();
  }

  /** A number of each item. */
  public static <T> double[] numbers(Collection<T> items, ToDoubleFunction<? super T> number) {
    return items.stream().mapToDouble(number).toArray();
  }
}
