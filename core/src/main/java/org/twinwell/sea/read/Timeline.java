package org.twinwell.sea.read;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;

/** The times of a site's usable records, in the order of its file, and how long each stands for. */
final class Timeline {
  /** The most records whose times are held. */
  private static final int LIMIT = 4_000_000;

  /** A longer interval is the logger's own if so many follow each other, and otherwise a gap. */
  private static final int RUN = 4;

  /** Intervals within this ratio are one, as those of months are. */
  private static final double EVEN = 1.15;

  /** Quarters of the year whose times differ by more than this ratio bias its energy. */
  private static final double UNEVEN_SEASONS = 1.3;

  /** A record that lacks a few days at its ends still covers a year. */
  private static final double WHOLE_YEAR = 0.95;

  private static final double YEAR = 365.2425 * 86_400;

  /**
   * What the times tell.
   *
   * @param weights each record's; none if all count the same
   * @param span the first and last time as an interval of ISO 8601; empty if they are not known
   */
  record Survey(double[] weights, String span, List<Warning> warnings) {}

  private final DoubleStream.Builder added = DoubleStream.builder();
  private final List<Warning> warnings = new ArrayList<>();
  private int count;
  private int unread;

  /** A time in seconds from 1970, or NaN. */
  void add(double time) {
    unread += time > -1e11 && time < 1e11 ? 0 : 1;
    if (count++ < LIMIT) {
      added.add(time);
    }
  }

  /** Ends the record. No time can be added after this. */
  Survey survey() {
    if (unread > 0 || count > LIMIT) {
      warnings.add(
          WarningCode.PART_OF_YEAR.warning(
              "%s, so every record counts the same, and it is not known whether they cover the"
                  + " year. If that column is a weight, give `column` weight=NAME.",
              unread > 0
                  ? "Not all the times are understood as dates"
                  : "Times are read for at most " + LIMIT + " records"));
    }
    if (count == 0 || !warnings.isEmpty()) {
      return new Survey(new double[0], "", warnings);
    }
    double[] times = added.build().toArray();
    double[] at = distinct(times);
    double[] durations = durations(at);
    double[] weights = weights(times, at, durations);
    if (weights.length > 0) {
      warnings.add(
          WarningCode.DATA_ASSUMED.note(
              "The records are unevenly spaced, so each counts for the time that it stands for."));
    }
    // Downloads that overlap repeat some times. If most are repeated, places are mixed.
    if (count > 1.5 * at.length) {
      warnings.add(
          WarningCode.DATA_ASSUMED.warning(
              "Most times appear more than once, and their records are averaged. If those are of"
                  + " several places, keep one, or tell them apart by a column named station."));
    }
    doubt(at, durations);
    return new Survey(weights, minute(at[0]) + "/" + minute(at[at.length - 1]), warnings);
  }

  private static double[] distinct(double[] times) {
    double[] sorted = Arrays.stream(times).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  /**
   * What each of some ascending times stands for: the longest interval that a run through it keeps
   * up.
   */
  private static double[] durations(double[] at) {
    int intervals = at.length - 1;
    int run = Math.min(RUN, intervals);
    double[] durations = new double[at.length];
    for (int from = 0; from + run <= intervals && run > 0; from++) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = from; i < from + run; i++) {
        least = Math.min(least, at[i + 1] - at[i]);
      }
      for (int i = from; i < from + run; i++) {
        durations[i] = Math.max(durations[i], least);
      }
    }
    durations[intervals] = intervals == 0 ? 1 : durations[intervals - 1];
    return durations;
  }

  /** Each record's weight, unless all count the same. Records of one instant share its time. */
  private static double[] weights(double[] times, double[] at, double[] durations) {
    int[] instants = Arrays.stream(times).mapToInt(time -> Arrays.binarySearch(at, time)).toArray();
    int[] sharing = new int[at.length];
    Arrays.stream(instants).forEach(i -> sharing[i]++);
    double[] weights =
        Arrays.stream(instants).mapToDouble(i -> durations[i] / sharing[i]).toArray();
    DoubleSummaryStatistics range = Arrays.stream(weights).summaryStatistics();
    return range.getMax() > EVEN * range.getMin() ? weights : new double[0];
  }

  private static LocalDateTime minute(double time) {
    return LocalDateTime.ofEpochSecond((long) time / 60 * 60, 0, ZoneOffset.UTC);
  }

  /** Warns of why these records may not stand for a year. */
  private void doubt(double[] at, double[] durations) {
    double length = at[at.length - 1] + durations[at.length - 1] - at[0];
    if (length < WHOLE_YEAR * YEAR) {
      warnings.add(
          WarningCode.PART_OF_YEAR.warning(
              "The records cover only %.3s days. The annual energy takes the whole year to be like"
                  + " them, and seas vary with the season; give whole years.",
              length / 86_400));
      return;
    }
    double[] months = new double[12];
    for (int i = 0; i < at.length; i++) {
      double from = 12 * at[i] / YEAR;
      double to = from + 12 * Math.min(1, durations[i] / YEAR);
      for (int month = (int) Math.floor(from); month < to; month++) {
        months[Math.floorMod(month, 12)] += Math.min(to, month + 1) - Math.max(from, month);
      }
    }
    double total = Arrays.stream(months).sum();
    IntToDoubleFunction quarter =
        first -> (months[first] + months[(first + 1) % 12] + months[(first + 2) % 12]) / total;
    int most = Indices.ofLargest(12, quarter);
    int least = Indices.ofLeast(12, quarter);
    if (quarter.applyAsDouble(most) > UNEVEN_SEASONS * quarter.applyAsDouble(least)) {
      warnings.add(
          WarningCode.PART_OF_YEAR.warning(
              "The seasons are unevenly covered, which biases the annual energy: the three months"
                  + " from %s hold %.2s%% of the records' time, and those from %s hold %.2s%%."
                  + " Give whole years, with few gaps.",
              name(most),
              100 * quarter.applyAsDouble(most),
              name(least),
              100 * quarter.applyAsDouble(least)));
    }
  }

  private static String name(int month) {
    return Month.of(month + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }
}
