package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.twinwell.input.Origin;
import org.twinwell.input.Quantity;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.sea.Site;
import org.twinwell.sea.WaveSpectrum;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * Gathers a site's records into sea states. Many records are pooled in bins of 0.5 m by 1 s.
 *
 * <p>A bin keeps its records' mean variance, and their mean spectrum where they have one, so a
 * linear absorber's power is not changed by the pooling.
 */
final class Bins {
  private static final int UNPOOLED = 400;

  /** Once the records take so many numbers, each bin's are replaced by their mean. */
  private static final long MOST_NUMBERS = 5_000_000;

  /** What a record takes besides its spectrum. */
  private static final int ENTRY_NUMBERS = 10;

  /** Fewer gaps than this share hardly bias a year. */
  private static final double FEW_GAPS = 0.1;

  /** Real densities pass 99, so only this marks a missing spectrum. */
  private static final double SPECTRAL_FILL = 999;

  private static final double[] NO_SPECTRUM = {};

  private record Entry(
      double hm0, double te, double weight, double[] frequencies, double[] densities) {}

  private final Path file;
  private final double enhancement;
  private final double cutOut;
  private final double teOverTp;
  private final double teOverTm01;
  private final double teOverTz;
  private final List<Entry> entries = new ArrayList<>();
  private int skipped;
  private int weighty;
  private long numbersHeld;
  private double heightSum;
  private double periodSum;
  int records;
  double totalWeight;
  final List<Warning> warnings = new ArrayList<>();

  /** What the file is called in a summary. */
  String format = "";

  /** The mean of a list's own column of wave power, in W/m. */
  double statedFlux = Double.NaN;

  final Timeline timeline = new Timeline();

  /** The weight of each timed record, in the order of the file; none if they count the same. */
  private final double[] durations;

  Bins(Path file, double enhancement, double cutOut, double[] durations) {
    this.cutOut = cutOut;
    this.durations = durations;
    this.file = file;
    this.enhancement = enhancement;
    WaveSpectrum shape = WaveSpectrum.jonswap(1, enhancement);
    teOverTp = shape.te();
    teOverTm01 = teOverTp * shape.moment(1);
    teOverTz = teOverTp * Math.sqrt(shape.moment(2));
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

  /** The weight of the record that is added next, which has a time in seconds from 1970. */
  double weightAt(double time) {
    timeline.add(time);
    return records < durations.length ? durations[records] : 1;
  }

  /** Adds a row, which is refused unless it is a sea. */
  void add(double hm0, double period, Quantity kind, double weight, Origin row) {
    if (!isPossible(hm0, period) || weight < 0) {
      throw row.refusal(
          "Hm0 = %s m, period %s s and weight %s are not a sea; heights run to 40 m, periods"
              + " from 0.1 to 60 s, and no weight is negative",
          hm0, period, weight);
    }
    keep(new Entry(hm0, period * energyPeriodOver(kind), weight, NO_SPECTRUM, NO_SPECTRUM));
  }

  private double energyPeriodOver(Quantity kind) {
    return switch (kind) {
      case TP -> teOverTp;
      case TM01 -> teOverTm01;
      case TZ -> teOverTz;
      default -> 1;
    };
  }

  private void keep(Entry entry) {
    records++;
    totalWeight += entry.weight;
    heightSum += entry.weight * entry.hm0;
    periodSum += entry.weight * entry.te;
    if (entry.weight > 0) {
      entries.add(entry);
      weighty++;
      numbersHeld += ENTRY_NUMBERS + entry.densities.length;
    }
    if (numbersHeld > MOST_NUMBERS) {
      List<Entry> means = Lists.map(pools(), Bins::mean);
      entries.clear();
      entries.addAll(means);
      numbersHeld = 0;
      Require.that(
          means.size() <= SeaStudy.STATE_LIMIT,
          "%s has more than the limit of %d kinds of sea",
          file,
          SeaStudy.STATE_LIMIT);
    }
  }

  /** One entry that stands for a bin's. */
  private static Entry mean(List<Entry> pool) {
    Entry first = pool.get(0);
    double weight = sum(pool, entry -> 1);
    double variance = sum(pool, entry -> entry.hm0 * entry.hm0);
    return new Entry(
        Math.sqrt(variance / weight),
        variance == 0 ? first.te : sum(pool, entry -> entry.hm0 * entry.hm0 * entry.te) / variance,
        weight,
        first.frequencies,
        Indices.map(
            first.frequencies.length, i -> sum(pool, entry -> entry.densities[i]) / weight));
  }

  /** Spectra share a bin only if they share their array of frequencies. */
  private Collection<List<Entry>> pools() {
    entries.sort(Comparator.comparingDouble(Entry::hm0).thenComparingDouble(Entry::te));
    Map<List<Object>, List<Entry>> pools = new LinkedHashMap<>();
    for (Entry entry : entries) {
      pools
          .computeIfAbsent(
              weighty > UNPOOLED
                  ? List.of(
                      Math.floor(2 * entry.hm0),
                      Math.floor(entry.te),
                      entry.frequencies,
                      entry.hm0 > cutOut)
                  : List.of(pools.size()),
              key -> new ArrayList<>())
          .add(entry);
    }
    return pools.values();
  }

  /** Adds a spectrum in m²/Hz, and tells whether it had all its values. */
  boolean add(double[] frequencies, double[] densities, double time) {
    if (!Arrays.stream(densities)
        .allMatch(density -> density >= 0 && density < 1e30 && density != SPECTRAL_FILL)) {
      skip();
      return false;
    }
    WaveSpectrum spectrum = new WaveSpectrum(frequencies, densities);
    // No sea is perfectly flat, so all zeros is a dead sensor.
    if (isPossible(spectrum.hm0(), spectrum.te())) {
      keep(new Entry(spectrum.hm0(), spectrum.te(), weightAt(time), frequencies, densities));
    } else {
      skip();
    }
    return true;
  }

  Site site(Timeline.Survey survey) {
    double total = Lists.sum(entries, Entry::weight);
    Require.that(
        total > 0 && Double.isFinite(total),
        "%s has no usable record of a sea (%d skipped)",
        file,
        skipped);
    if (skipped > 0) {
      warnings.add(
          WarningCode.DATA_MISSING.of(
              skipped > FEW_GAPS * (skipped + records),
              "%s of %s records have missing values and are skipped. The rest stand for the whole"
                  + " year.",
              skipped,
              skipped + records));
    }
    warnings.addAll(survey.warnings());
    return new Site(
        format,
        Lists.map(pools(), pool -> state(pool, total)),
        records,
        skipped,
        heightSum / totalWeight,
        periodSum / totalWeight,
        statedFlux,
        Warning.texts(warnings),
        survey.span());
  }

  private SeaState state(List<Entry> pool, double total) {
    Entry mean = pool.size() == 1 ? pool.get(0) : mean(pool);
    double share = mean.weight / total;
    if (mean.frequencies.length > 0) {
      double[] sums =
          Indices.map(mean.frequencies.length, i -> sum(pool, entry -> entry.densities[i]));
      WaveSpectrum shape = new WaveSpectrum(mean.frequencies, sums).normalised();
      return new SeaState(shape, mean.hm0, shape.tp(), share);
    }
    double tp = mean.te / teOverTp;
    return new SeaState(WaveSpectrum.jonswap(tp, enhancement), mean.hm0, tp, share);
  }

  private static double sum(List<Entry> pool, ToDoubleFunction<Entry> value) {
    return Lists.sum(pool, entry -> entry.weight * value.applyAsDouble(entry));
  }
}
