package org.twinwell.sea;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.twinwell.model.Require;

/**
 * Gathers a site's records into sea states. Many records are pooled in bins of 0.5 m by 1 s.
 *
 * <p>A bin keeps its records' mean variance, and their mean spectrum where they have one, so a
 * linear absorber's power is not changed by the pooling.
 */
final class Bins {
  private static final int UNPOOLED = 400;

  private record Entry(
      double hm0, double te, double weight, double[] frequencies, double[] densities) {}

  private final Path file;
  private final double enhancement;
  private final double teOverTp;
  private final List<Entry> entries = new ArrayList<>();
  private int skipped;
  final List<String> warnings = new ArrayList<>();

  Bins(Path file, double enhancement) {
    this.file = file;
    this.enhancement = enhancement;
    teOverTp = WaveSpectrum.jonswap(1, enhancement).te();
  }

  void skip() {
    skipped++;
  }

  /** Whether a sea can have this height and period. */
  static boolean isPossible(double hm0, double period) {
    return hm0 >= 0
        && hm0 <= SeaState.HIGHEST
        && period >= SeaState.SHORTEST
        && period <= SeaState.LONGEST;
  }

  void add(double hm0, double period, boolean isPeak, double weight) {
    entries.add(
        new Entry(hm0, isPeak ? period * teOverTp : period, weight, new double[0], new double[0]));
  }

  void add(double[] frequencies, double[] densities) {
    WaveSpectrum spectrum = new WaveSpectrum(frequencies, densities);
    // No sea is perfectly flat, so all zeros is a dead sensor.
    if (isPossible(spectrum.hm0(), spectrum.te())) {
      entries.add(new Entry(spectrum.hm0(), spectrum.te(), 1, frequencies, densities));
    } else {
      skip();
    }
  }

  Site site(String format, double statedFlux) {
    double total = entries.stream().mapToDouble(Entry::weight).sum();
    Require.that(
        total > 0 && Double.isFinite(total),
        "%s has no usable record of a sea (%d skipped)",
        file,
        skipped);
    List<Entry> weighty =
        entries.stream()
            .filter(entry -> entry.weight > 0)
            .sorted(Comparator.comparingDouble(Entry::hm0).thenComparingDouble(Entry::te))
            .toList();
    Map<List<Object>, List<Entry>> pools = new LinkedHashMap<>();
    for (Entry entry : weighty) {
      pools
          .computeIfAbsent(
              weighty.size() > UNPOOLED
                  ? List.of(
                      Math.floor(2 * entry.hm0),
                      Math.floor(entry.te),
                      Arrays.toString(entry.frequencies))
                  : List.of(pools.size()),
              key -> new ArrayList<>())
          .add(entry);
    }
    if (skipped > 0) {
      warnings.add(
          skipped
              + " of "
              + (skipped + entries.size())
              + " records have missing values and are skipped. The rest stand for the whole year.");
    }
    return new Site(
        format,
        pools.values().stream().map(pool -> state(pool, total)).toList(),
        entries.size(),
        skipped,
        sum(weighty, Entry::hm0) / total,
        sum(weighty, Entry::te) / total,
        statedFlux,
        warnings);
  }

  private SeaState state(List<Entry> pool, double total) {
    Entry first = pool.get(0);
    double weight = sum(pool, entry -> 1);
    double variance = sum(pool, entry -> entry.hm0 * entry.hm0);
    double hm0 = pool.size() == 1 ? first.hm0 : Math.sqrt(variance / weight);
    if (first.frequencies.length > 0) {
      WaveSpectrum shape =
          new WaveSpectrum(
                  first.frequencies,
                  IntStream.range(0, first.frequencies.length)
                      .mapToDouble(i -> sum(pool, entry -> entry.densities[i]))
                      .toArray())
              .normalised();
      return new SeaState(shape, hm0, shape.tp(), weight / total);
    }
    double tp =
        (pool.size() == 1 || variance == 0
                ? first.te
                : sum(pool, entry -> entry.hm0 * entry.hm0 * entry.te) / variance)
            / teOverTp;
    return new SeaState(WaveSpectrum.jonswap(tp, enhancement), hm0, tp, weight / total);
  }

  private static double sum(List<Entry> pool, ToDoubleFunction<Entry> value) {
    return pool.stream().mapToDouble(entry -> entry.weight * value.applyAsDouble(entry)).sum();
  }
}
