package org.twinwell.sea.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.input.Heading;
import org.twinwell.input.Quantity;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SiteChoice;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * Which columns of a record, or variables of a file, describe the sea, and how each row is taken.
 */
final class SeaColumns {
  /** The periods of a sea and their titles, the most telling for its power first. */
  private static final Map<Quantity, String> PERIODS =
      new EnumMap<>(
          Map.of(
              Quantity.TE,
              "energy period Te",
              Quantity.TP,
              "peak period Tp",
              Quantity.TM01,
              "mean period Tm01",
              Quantity.TZ,
              "zero-crossing period Tz"));

  private static final String CLEAR_WEIGHT =
      "(weight(s|ing)?|prob(ability)?|(relative|annual)?(freq(uency)?(of)?)?occurr?ences?|(annual|total|numberof)hours|(hours|hrs|h|days)(per|a)?(year|yr|annum))(percent|pct)?";

  /** In a time series these can mean something else. */
  private static final String LOOSE_WEIGHT =
      "w|p|counts?|hours?|hrs|time|percent(age)?(oftime)?|pct|share|fraction(oftime)?|frequency";

  private static final String ANY_PERIOD = ".*period.*|(wave|v)?t[a-z]?\\d*|mp\\d";

  /** Columns that are plainly no weight. */
  private static final String OTHER =
      "|unnamed\\d*|index|id|no|case|cluster|(sea)?state|name|.*(dir|heading|spread|depth|wind|temp|gamma|power|flux).*|dp|mwd|hmax|lat(itude)?|lon(g|gitude)?";

  /** Beyond this share of impossible values, a unit or a column is wrong. */
  private static final double MOST_IMPOSSIBLE = 0.2;

  /** A column, the factor that takes it to SI, and its quality flags. */
  private record Column(int index, double factor, List<Flag> flags, boolean isHeight) {
    double in(IntToDoubleFunction row) {
      for (Flag flag : flags) {
        if (flag.isBad().test(row.applyAsDouble(flag.column()))) {
          return Double.NaN;
        }
      }
      double value = row.applyAsDouble(index);
      return isFill(value) ? Double.NaN : factor * value;
    }

    /**
     * Nines, as in −999, 99.00 or a height of 9.99, and what packed or unwritten NetCDF values
     * leave.
     */
    private boolean isFill(double value) {
      double size = Math.abs(value);
      double nines = Math.pow(10, Math.ceil(Math.log10(size + 1e-9)));
      return (size > nines - 1.001 && (value <= -9 || value * factor >= SeaState.LONGEST))
          || size >= Short.MAX_VALUE - 1
          || (isHeight && ((float) value == 9.99f || (float) value == 9.999f));
    }
  }

  private final List<Heading> headings;
  private final IntFunction<List<Flag>> declared;
  private final SiteChoice choice;
  private final Function<String, BadInputException> refusal;
  private final Column height;
  private final Map<Quantity, Column> periods = new EnumMap<>(Quantity.class);
  private final Optional<Column> flux;

  private final List<Warning> remarks = new ArrayList<>();
  private final int weight;
  private double fluxSum;
  private double weightSum;
  private int taken;
  private int impossible;

  /**
   * Recognises the columns, or asks.
   *
   * @param declared the flags that a file declares for a column
   * @param isSeries whether the rows are times
   */
  SeaColumns(
      List<Heading> headings,
      IntFunction<List<Flag>> declared,
      boolean isSeries,
      SiteChoice choice,
      Function<String, BadInputException> refusal) {
    // Beside NORA3's tm1, or in seconds, tmp is the energy period and no temperature.
    boolean nora = headings.stream().anyMatch(each -> each.plain().matches("tm[12]"));
    this.headings =
        Lists.map(
            headings,
            each ->
                each.plain().equals("tmp")
                        && each.standardName().isEmpty()
                        && (nora || each.unit().equals("s"))
                    ? new Heading(each.name(), each.unit(), Quantity.ENERGY_PERIOD)
                    : each);
    this.declared = declared;
    this.choice = choice;
    this.refusal = refusal;
    height =
        chosen("hm0", Quantity.HEIGHT)
            .or(() -> only("hm0", Quantity.HEIGHT))
            .or(() -> only("hm0", Quantity.LOOSE_HEIGHT))
            .orElseThrow(
                () ->
                    refusal.apply(
                        "no column is a significant wave height. There are "
                            + quoted(matching(".+"))
                            + "; name one with `column` hm0=NAME"));
    findPeriods();
    flux = Quantity.FLUX.among(headings).size() == 1 ? only("j", Quantity.FLUX) : Optional.empty();
    weight = findWeight(isSeries);
  }

  /** Whether a header's cell names the height. */
  static boolean isHeight(String cell, SiteChoice choice) {
    String given = choice.columns().get("hm0");
    return given != null
        ? cell.equalsIgnoreCase(given)
        : Quantity.HEIGHT.isNamedBy(cell) || Quantity.LOOSE_HEIGHT.isNamedBy(cell);
  }

  int heightColumn() {
    return height.index;
  }

  private void findPeriods() {
    for (Quantity kind : PERIODS.keySet()) {
      chosen(Text.label(kind), kind).ifPresent(column -> periods.put(kind, column));
    }
    for (List<Quantity> kinds :
        List.of(List.of(Quantity.TE, Quantity.TP), List.of(Quantity.TM01, Quantity.TZ))) {
      if (periods.isEmpty()) {
        kinds.forEach(
            kind -> only(Text.label(kind), kind).ifPresent(column -> periods.put(kind, column)));
      }
    }
    if (!periods.isEmpty()
        && Collections.disjoint(periods.keySet(), Set.of(Quantity.TE, Quantity.TP))) {
      remarks.add(
          WarningCode.DATA_ASSUMED.warning(
              "No column is known as an energy or a peak period. The energy period is derived from"
                  + " the shape of the `spectrum`, and that of a real sea can differ by a fifth."
                  + " `column` tp=NAME names a peak period."));
    }
    if (periods.isEmpty()) {
      List<Integer> likely =
          IntStream.range(0, headings.size()).filter(this::isPeriod).boxed().toList();
      throw refusal.apply(
          "no column is clearly an energy or a peak period. The choices are "
              + quoted(likely.isEmpty() ? matching(".+") : likely)
              + "; say which kind one is with `column` te=NAME, tp=NAME, tm01=NAME or tz=NAME");
    }
  }

  private boolean isPeriod(int column) {
    return plain(column).matches(ANY_PERIOD)
        || PERIODS.keySet().stream().anyMatch(kind -> kind.among(headings).contains(column));
  }

  private List<Integer> flags() {
    return Stream.concat(Stream.of(height), periods.values().stream())
        .flatMap(column -> column.flags.stream())
        .map(Flag::column)
        .distinct()
        .toList();
  }

  private int findWeight(boolean isSeries) {
    String given = choice.columns().get("weight");
    if (given != null) {
      return given.equalsIgnoreCase("none") ? -1 : named(given);
    }
    List<Integer> weights = matching(isSeries ? CLEAR_WEIGHT : CLEAR_WEIGHT + "|" + LOOSE_WEIGHT);
    if (weights.size() > 1) {
      throw refusal.apply(
          "the weights may be " + quoted(weights) + "; pick one with `column` weight=NAME");
    }
    Set<Integer> used =
        Stream.concat(Stream.of(height), Stream.concat(periods.values().stream(), flux.stream()))
            .map(Column::index)
            .collect(Collectors.toSet());
    List<Integer> doubtful =
        isSeries
            ? matching("(?!(hour|time)$)(" + LOOSE_WEIGHT + "|.*(weight|prob|occur|duration).*)")
            : IntStream.range(0, headings.size())
                .filter(
                    i ->
                        !used.contains(i)
                            && !flags().contains(i)
                            && (!(plain(i).matches(OTHER) || isPeriod(i)) || name(i).contains("%")))
                .boxed()
                .toList();
    if (weights.isEmpty() && !doubtful.isEmpty()) {
      remarks.add(
          WarningCode.DATA_ASSUMED.warning(
              "Every row counts the same, though "
                  + quoted(doubtful)
                  + " may be a weight; give `column` weight=NAME, or weight=none."));
    }
    return weights.isEmpty() ? -1 : weights.get(0);
  }

  private String plain(int column) {
    return headings.get(column).plain();
  }

  private String name(int column) {
    return headings.get(column).name();
  }

  private List<Integer> matching(String pattern) {
    return IntStream.range(0, headings.size())
        .filter(i -> plain(i).matches(pattern))
        .boxed()
        .toList();
  }

  private String quoted(List<Integer> columns) {
    return Text.list(columns.stream().map(this::name).map(Text::quote).toList());
  }

  private int named(String name) {
    return IntStream.range(0, headings.size())
        .filter(i -> name(i).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                refusal.apply(
                    Text.message(
                        "there is no column %s; there are %s",
                        Text.quote(name), quoted(matching(".+")))));
  }

  private Optional<Column> chosen(String kind, Quantity quantity) {
    return Optional.ofNullable(choice.columns().get(kind))
        .map(this::named)
        .map(index -> column(index, quantity));
  }

  private Optional<Column> only(String kind, Quantity quantity) {
    List<Integer> found = quantity.among(headings);
    if (found.size() > 1) {
      throw refusal.apply(
          Text.message(
              "%s all give %s; pick one with `column` %s=NAME",
              quoted(found), quantity.title, kind));
    }
    return found.stream().findFirst().map(index -> column(index, quantity));
  }

  private Column column(int index, Quantity quantity) {
    List<Flag> flags = new ArrayList<>(declared.apply(index));
    matching(Flag.namesFor(plain(index))).stream()
        .filter(column -> flags.stream().noneMatch(flag -> flag.column() == column))
        .forEach(column -> flags.add(new Flag(column, Flag.USUALLY_BAD)));
    return new Column(
        index,
        quantity.factor(headings.get(index), refusal),
        flags,
        quantity == Quantity.HEIGHT || quantity == Quantity.LOOSE_HEIGHT);
  }

  boolean hasHeight(IntToDoubleFunction row) {
    return !Double.isNaN(new Column(height.index, height.factor, List.of(), true).in(row));
  }

  /**
   * Adds a row to the bins, or counts it as a gap. A weighted row must be a possible sea.
   *
   * @param duration gives the weight of a usable row, unless a column does
   */
  void take(
      IntToDoubleFunction row,
      DoubleSupplier duration,
      Bins bins,
      Function<String, BadInputException> rowRefusal) {
    double hm0 = height.in(row);
    double given = weight < 0 ? 1 : row.applyAsDouble(weight);
    for (Map.Entry<Quantity, Column> each : periods.entrySet()) {
      double period = each.getValue().in(row);
      if (Double.isNaN(hm0 + period + given)) {
        continue;
      }
      if (weight < 0 && !Bins.isPossible(hm0, period)) {
        impossible += hm0 > 0 && period > 0 ? 1 : 0;
        break;
      }
      double share = weight < 0 ? duration.getAsDouble() : given;
      bins.addChecked(hm0, period, each.getKey(), share, rowRefusal);
      // A flux is larger than any fill value of a height.
      double stated =
          flux.map(column -> column.factor * row.applyAsDouble(column.index)).orElse(Double.NaN);
      fluxSum += share * (stated >= 0 ? stated : Double.NaN);
      weightSum += share;
      taken++;
      return;
    }
    bins.skip();
  }

  /** The bins, with a note of what was taken. */
  Bins finish(Bins bins) {
    if (impossible > MOST_IMPOSSIBLE * (taken + impossible)) {
      throw refusal.apply(
          impossible
              + " rows are no sea: heights run to 40 m, and periods from 0.1 to 60 s. If the unit"
              + " is another, write it in the header, as in Hs (cm)");
    }
    bins.warnings.add(
        WarningCode.DATA_ASSUMED.note(
            "The significant height is %s, and %s%s%s%s",
            Text.quote(name(height.index)),
            periods.entrySet().stream()
                .map(
                    each ->
                        "the "
                            + PERIODS.get(each.getKey())
                            + " is "
                            + Text.quote(name(each.getValue().index)))
                .collect(Collectors.joining("; where that is missing, ")),
            weight < 0 ? "." : ". The weight is " + Text.quote(name(weight)) + ".",
            flux.map(column -> " The wave power is " + Text.quote(name(column.index)) + ".")
                .orElse(""),
            flags().isEmpty()
                ? ""
                : " Values that "
                    + quoted(flags())
                    + " marks as doubtful or bad are skipped; those are 3, 4 and 9 unless the file"
                    + " says otherwise."));
    bins.warnings.addAll(remarks);
    bins.statedFlux = fluxSum / weightSum;
    return bins;
  }
}
