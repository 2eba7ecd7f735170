package org.twinwell.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Repeated measurements, by what was measured. What never was reads as NaN. */
final class Samples {
  private final Map<List<Object>, List<Double>> values = new HashMap<>();

  void add(double value, Object... key) {
    values.computeIfAbsent(List.of(key), any -> new ArrayList<>()).add(value);
  }

  double median(Object... key) {
    double[] sorted = sorted(key);
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  double least(Object... key) {
    return Arrays.stream(sorted(key)).findFirst().orElse(Double.NaN);
  }

  private double[] sorted(Object... key) {
    return values.getOrDefault(List.of(key), List.of()).stream()
        .mapToDouble(value -> value)
        .sorted()
        .toArray();
  }
}
