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
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.twinwell.input.Heading;
import org.twinwell.input.Origin;
import org.twinwell.input.Quantity;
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
  private record Column(Heading heading, double factor, List<Flag> flags, boolean isHeight) {
    double in(IntToDoubleFunction row) {
      for (Flag flag : flags) {
        if (flag.isBad().test(row.applyAsDouble(flag.heading().column()))) {
          return Double.NaN;
        }
      }
      double value = row.applyAsDouble(heading.column());
      return isFill(value) ? Double.NaN : factor * value;
    }

    String quoted() {
      return Text.quote(heading.name());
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
  private final Function<Heading, List<Flag>> flagsOf;
  private final SiteChoice choice;
  private final Origin header;
  private final Bins bins;
  private final Column height;
  private final Map<Quantity, Column> periods = new EnumMap<>(Quantity.class);
  private final Optional<Column> flux;

  private final List<Warning> remarks = new ArrayList<>();
  private final Optional<Heading> weight;
  private double fluxSum;
  private int impossible;

  /**
   * Recognises the columns, or asks.
   *
   * @param flagsOf the quality flags of a column
   * @param isSeries whether the rows are times
   */
  SeaColumns(
      List<Heading> headings,
      Function<Heading, List<Flag>> flagsOf,
      boolean isSeries,
      SiteChoice choice,
      Origin header,
      Bins bins) {
    // Beside NORA3's tm1, or in seconds, tmp is the energy period and no temperature.
    boolean nora = Heading.first(headings, "tm[12]") >= 0;
    this.headings =
        Lists.map(
            headings,
            each ->
                each.matches("tmp")
                        && each.standardName().isEmpty()
                        && (nora || each.unit().equals("s"))
                    ? new Heading(
                        each.column(), each.name(), each.unit(), Quantity.ENERGY_PERIOD, "")
                    : each);
    this.flagsOf = flagsOf;
    this.choice = choice;
    this.header = header;
    this.bins = bins;
    height =
        chosen("hm0", Quantity.HEIGHT)
            .or(() -> only("hm0", Quantity.HEIGHT))
            .or(() -> only("hm0", Quantity.LOOSE_HEIGHT))
            .orElseThrow(
                () ->
                    header.refusal(
                        "no column is a significant wave height. There are %s; name one with"
                            + " `column` hm0=NAME",
                        Heading.quoted(matching(".+"))));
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
    return height.heading.column();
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
    if (periods.isEmpty()) {
      List<Heading> likely = Lists.filter(headings, this::isPeriod);
      throw header.refusal(
          "no column is clearly an energy or a peak period. The choices are %s; say which kind one"
              + " is with `column` te=NAME, tp=NAME, tm01=NAME or tz=NAME",
          Heading.quoted(likely.isEmpty() ? matching(".+") : likely));
    }
    if (Collections.disjoint(periods.keySet(), Set.of(Quantity.TE, Quantity.TP))) {
      remarks.add(
          WarningCode.DATA_ASSUMED.warning(
              "No column is known as an energy or a peak period. The energy period is derived from"
                  + " the shape of the `spectrum`, and that of a real sea can differ by a fifth."
                  + " `column` tp=NAME names a peak period."));
    }
  }

  private boolean isPeriod(Heading column) {
    return column.matches(ANY_PERIOD)
        || PERIODS.keySet().stream().anyMatch(kind -> kind.among(headings).contains(column));
  }

  private List<Heading> flags() {
    return Stream.concat(Stream.of(height), periods.values().stream())
        .flatMap(column -> column.flags.stream())
        .map(Flag::heading)
        .distinct()
        .toList();
  }

  private Optional<Heading> findWeight(boolean isSeries) {
    String given = choice.columns().get("weight");
    if (given != null) {
      return given.equalsIgnoreCase("none") ? Optional.empty() : Optional.of(named(given));
    }
    List<Heading> weights = matching(isSeries ? CLEAR_WEIGHT : CLEAR_WEIGHT + "|" + LOOSE_WEIGHT);
    if (weights.size() > 1) {
      throw header.refusal(
          "the weights may be %s; pick one with `column` weight=NAME", Heading.quoted(weights));
    }
    List<Heading> doubtful =
        isSeries
            ? matching("(?!(hour|time)$)(" + LOOSE_WEIGHT + "|.*(weight|prob|occur|duration).*)")
            : Lists.filter(headings, this::mayBeWeight);
    if (weights.isEmpty() && !doubtful.isEmpty()) {
      remarks.add(
          WarningCode.DATA_ASSUMED.warning(
              "Every row counts the same, though %s may be a weight; give `column` weight=NAME, or"
                  + " weight=none.",
              Heading.quoted(doubtful)));
    }
    return weights.stream().findFirst();
  }

  private boolean mayBeWeight(Heading column) {
    return Stream.concat(Stream.of(height), Stream.concat(periods.values().stream(), flux.stream()))
            .noneMatch(used -> used.heading.equals(column))
        && !flags().contains(column)
        && (!(column.matches(OTHER) || isPeriod(column)) || column.name().contains("%"));
  }

  private List<Heading> matching(String pattern) {
    return Lists.filter(headings, each -> each.matches(pattern));
  }

  private Heading named(String name) {
    List<Heading> found = Lists.filter(headings, each -> each.name().equalsIgnoreCase(name));
    if (found.isEmpty()) {
      throw header.refusal(
          "there is no column %s; there are %s", Text.quote(name), Heading.quoted(matching(".+")));
    }
    return found.get(0);
  }

  private Optional<Column> chosen(String kind, Quantity quantity) {
    return Optional.ofNullable(choice.columns().get(kind))
        .map(name -> column(named(name), quantity));
  }

  private Optional<Column> only(String kind, Quantity quantity) {
    List<Heading> found = quantity.among(headings);
    if (found.size() > 1) {
      throw header.refusal(
          "%s all give %s; pick one with `column` %s=NAME",
          Heading.quoted(found), quantity.title, kind);
    }
    return found.stream().findFirst().map(heading -> column(heading, quantity));
  }

  private Column column(Heading heading, Quantity quantity) {
    boolean isHeight = quantity == Quantity.HEIGHT || quantity == Quantity.LOOSE_HEIGHT;
    return new Column(heading, quantity.factor(heading, header), flagsOf.apply(heading), isHeight);
  }

  boolean hasHeight(IntToDoubleFunction row) {
    return !Double.isNaN(new Column(height.heading, height.factor, List.of(), true).in(row));
  }

  /**
   * Adds a row to the bins, or counts it as a gap. A weighted row must be a possible sea.
   *
   * @param duration gives the weight of a usable row, unless a column does
   */
  void take(IntToDoubleFunction row, DoubleSupplier duration, Origin origin) {
    double hm0 = height.in(row);
    double given = weight.isEmpty() ? 1 : row.applyAsDouble(weight.get().column());
    for (Map.Entry<Quantity, Column> each : periods.entrySet()) {
      double period = each.getValue().in(row);
      if (Double.isNaN(hm0 + period + given)) {
        continue;
      }
      if (weight.isEmpty() && !Bins.isPossible(hm0, period)) {
        impossible += hm0 > 0 && period > 0 ? 1 : 0;
        break;
      }
      double share = weight.isEmpty() ? duration.getAsDouble() : given;
      bins.add(hm0, period, each.getKey(), share, origin);
      // A flux is larger than any fill value of a height.
      double stated =
          flux.map(column -> column.factor * row.applyAsDouble(column.heading.column()))
              .orElse(Double.NaN);
      fluxSum += share * (stated >= 0 ? stated : Double.NaN);
      return;
    }
    bins.skip();
  }

  /** The bins, with a note of what was taken. */
  Bins finish() {
    if (impossible > MOST_IMPOSSIBLE * (bins.records + impossible)) {
      throw header.refusal(
          "%d rows are no sea: heights run to 40 m, and periods from 0.1 to 60 s. If the unit"
              + " is another, write it in the header, as in Hs (cm)",
          impossible);
    }
    List<String> taken =
        Lists.map(
            periods.entrySet(),
            each -> "the " + PERIODS.get(each.getKey()) + " is " + each.getValue().quoted());
    bins.warnings.add(
        WarningCode.DATA_ASSUMED.note(
            "The significant height is %s, and %s.%s%s%s",
            height.quoted(),
            String.join("; where that is missing, ", taken),
            weight.map(column -> " The weight is " + Text.quote(column.name()) + ".").orElse(""),
            flux.map(column -> " The wave power is " + column.quoted() + ".").orElse(""),
            flags().isEmpty()
                ? ""
                : " Values that "
                    + Heading.quoted(flags())
                    + " marks as doubtful or bad are skipped; those are 3, 4 and 9 unless the file"
                    + " says otherwise."));
    bins.warnings.addAll(remarks);
    bins.statedFlux = fluxSum / bins.totalWeight;
    return bins;
  }
}
