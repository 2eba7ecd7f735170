package org.twinwell.sea.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.input.Cells;
import org.twinwell.input.Heading;
import org.twinwell.input.Spelling;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** Reads the times of records, as seconds from 1970. A time that is not understood is NaN. */
final class Dates {
  private static final double DAY = 86_400;
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final List<String> PARTS =
      List.of(
          "year|yr|yy(yy)?|aa(aa)?",
          "month|mon?|mm?",
          "day|dd?|dy",
          "hour|hr|hh?",
          "min(ute)?|mm|mn|mi",
          "sec(ond)?|ss");
  private static final Pattern CALENDAR =
      Pattern.compile(
          "\\D*?(\\d{1,4}|[a-z]{3,9})[-/. ]+(\\d\\d?|[a-z]{3,9})[-/., ]+(\\d{1,4})(?:[-t_,"
              + " ]+(\\d\\d?)(?:[:h.]?(\\d\\d)(?:[:.]?(\\d\\d))?)?(?!\\d).*?([ap]m)?)?z?");
  private static final Pattern PACKED =
      Pattern.compile(
          "((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?:[.,t_"
              + " -]?(\\d\\d):?(\\d\\d)?:?(\\d\\d)?)?[.,]?0*z?");

  /** Programs count from their own origins, which the size of a count tells apart. */
  private record Count(double least, double most, double origin, double seconds) {}

  // Excel's days, MATLAB's days, and Unix's seconds and milliseconds.
  private static final List<Count> COUNTS =
      List.of(
          new Count(2e4, 8e4, 25_569, DAY),
          new Count(7e5, 8e5, 719_529, DAY),
          new Count(1e8, 5e9, 0, 1),
          new Count(1e11, 5e12, 0, 1e-3));

  private Dates() {}

  /**
   * What gives each row's time, if the table has a year or a date. The first rows tell whether days
   * or months come first.
   */
  static Optional<ToDoubleFunction<Cells.Row>> in(List<Heading> headings, List<Cells.Row> sample) {
    List<Integer> parts = new ArrayList<>();
    for (String part : PARTS) {
      int column =
          Indices.first(headings.size(), i -> !parts.contains(i) && headings.get(i).matches(part));
      if (column < 0) {
        break;
      }
      parts.add(column);
    }
    int day = Heading.first(headings, "doy|dayofyear|julianday");
    if (parts.size() == 1 && day >= 0) {
      int hour = Heading.first(headings, PARTS.get(3));
      return Optional.of(
          row ->
              ofParts(List.of(row.cell(parts.get(0)), "1", "1", hour < 0 ? "0" : row.cell(hour)))
                  + DAY * (Spelling.number(row.cell(day)) - 1));
    }
    if (parts.size() > 1) {
      return Optional.of(row -> ofParts(Lists.map(parts, row::cell)));
    }
    int[] columns =
        Indices.where(
            headings.size(),
            i ->
                (headings.get(i).matches(".*(date|time).*|utc|gmt|epoch|y{2,4}mmdd.*")
                        && !headings.get(i).name().contains("%"))
                    || (i == 0
                        && !sample.isEmpty()
                        && sample.get(0).cell(0).matches("\\d{4}-\\d\\d-\\d\\d.*")));
    if (columns.length == 0) {
      return Optional.empty();
    }
    // A clock may have a column of its own.
    int clock =
        sample.isEmpty()
            ? -1
            : Indices.first(
                headings.size(),
                i ->
                    sample.get(0).cell(i).matches("(?i)\\d\\d?:\\d\\d[\\d:.]*( ?[ap]m)?")
                        || (i != columns[0] && headings.get(i).matches(PARTS.get(3))));
    int date = Arrays.stream(columns).filter(i -> i != clock).findFirst().orElse(clock);
    Function<Cells.Row, String> text =
        row -> clock < 0 ? row.cell(date) : row.cell(date) + " " + row.cell(clock);
    List<ToDoubleFunction<Cells.Row>> readings =
        List.of(row -> parse(text.apply(row), true), row -> parse(text.apply(row), false));
    return Optional.of(
        Collections.min(
            readings, Comparator.comparingDouble(reading -> path(Lists.numbers(sample, reading)))));
  }

  /** How far some times move in all. The wrong order of day and month leaps, or gives no date. */
  private static double path(double[] times) {
    return IntStream.range(0, times.length)
        .mapToDouble(i -> Math.abs(times[i] - times[Math.max(0, i - 1)]))
        .map(step -> Double.isNaN(step) ? 1e12 : step)
        .sum();
  }

  static double parse(String given, boolean dayFirst) {
    String text = given.toLowerCase(Locale.ROOT).strip();
    Matcher packed = PACKED.matcher(text);
    if (packed.matches()) {
      return ofParts(Indices.list(6, i -> Objects.requireNonNullElse(packed.group(i + 1), "0")));
    }
    Matcher date = CALENDAR.matcher(text);
    if (!date.matches()) {
      double count = Spelling.number(text.replace(',', '.'));
      return COUNTS.stream()
          .filter(each -> count > each.least && count < each.most)
          .mapToDouble(each -> Math.rint((count - each.origin) * each.seconds))
          .findFirst()
          .orElse(Double.NaN);
    }
    List<String> parts =
        new ArrayList<>(Indices.list(6, i -> Objects.requireNonNullElse(date.group(i + 1), "0")));
    if (!parts.get(0).matches("\\d{3,4}")) {
      Collections.swap(parts, 0, 2);
      if (!parts.get(2).matches("\\d+") || (!dayFirst && parts.get(1).matches("\\d+"))) {
        Collections.swap(parts, 1, 2);
      }
    }
    double time = ofParts(parts);
    int hour = Integer.parseInt(parts.get(3));
    return date.group(7) == null
        ? time
        : time + 3600.0 * (hour % 12 - hour + (date.group(7).equals("pm") ? 12 : 0));
  }

  /**
   * From the year, the month and as many further parts as there are. A year of two digits is from
   * 1950 on.
   */
  static double ofParts(List<String> parts) {
    double[] value =
        Indices.map(6, i -> i < parts.size() ? Spelling.number(parts.get(i)) : i == 2 ? 1 : 0);
    String month = parts.get(1).toLowerCase(Locale.ROOT);
    if (month.matches("[a-z]{3,9}") && MONTHS.indexOf(month.substring(0, 3)) % 3 == 0) {
      value[1] = MONTHS.indexOf(month.substring(0, 3)) / 3.0 + 1;
    }
    double year = value[0] + (value[0] < 50 ? 2000 : value[0] < 100 ? 1900 : 0);
    return ofDate(year, value);
  }

  private static double ofDate(double year, double[] value) {
    try {
      return year > 0 && year < 3000 && value[3] <= 24
          ? DAY * LocalDate.of((int) year, (int) value[1], (int) value[2]).toEpochDay()
              + 3600 * value[3]
              + 60 * value[4]
              + value[5]
          : Double.NaN;
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  /** Reads the values of a time whose unit is as CF has it, such as "hours since 1900-01-01". */
  static DoubleUnaryOperator ofUnit(String unit, String calendar) {
    Matcher since =
        Pattern.compile(
                "(?i)(day|h|min|s|milli|micro|nano)\\w* since (\\d+)-(\\d+)-(\\d+)["
                    + " T]*(\\d*):?(\\d*).*")
            .matcher(unit.strip());
    if (!since.matches()) {
      return value -> Double.NaN;
    }
    double seconds =
        Map.of("day", DAY, "h", 3600.0, "min", 60.0, "milli", 1e-3, "micro", 1e-6, "nano", 1e-9)
            .getOrDefault(since.group(1).toLowerCase(Locale.ROOT), 1.0);
    double[] parts = Indices.map(6, i -> i == 5 ? 0 : Spelling.number("0" + since.group(i + 2)));
    double origin = ofDate(parts[0], parts);
    // A climate model's years may be shorter than real ones.
    double stretch =
        calendar.equals("360_day")
            ? 365.2425 / 360
            : calendar.matches("noleap|365_day") ? 365.2425 / 365 : 1;
    return value -> Math.rint(origin + value * seconds * stretch);
  }
}
