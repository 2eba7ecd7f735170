package org.twinwell.sea.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.input.Quantity;
import org.twinwell.model.BadInputException;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.Site;
import org.twinwell.sea.SiteChoice;
import org.twinwell.util.Indices;
import org.twinwell.util.Text;

/**
 * Which columns of a record, or variables of a file, describe the sea, and how each row is taken.
 */
final class SeaColumns {
  private static final Map<String, Double> METRES =
      Map.of(
          "", 1.0, "m", 1.0, "meter", 1.0, "meters", 1.0, "metre", 1.0, "metres", 1.0, "cm", 0.01,
          "mm", 0.001, "ft", 0.3048, "feet", 0.3048);
  private static final Quantity HEIGHT =
      new Quantity(
          "Hm0 (m)",
          "hm0|hmo|hs|hsig|hsign|swh|wvht|vhm0|wavehs|htsgw|sig(nificant)?(wave)?(height|ht)(hs|hm0)?|seasurfacewavesignificantheight|significantheightofcombinedwindwavesandswell",
          METRES);

  /** Names that serve where none of the above is there. */
  private static final Quantity LOOSE_HEIGHT =
      new Quantity("Hm0 (m)", "waveheight|vavh|vcar|h13", METRES);

  private static final Quantity FLUX =
      new Quantity(
          "J (W/m)",
          "j|flux|energyflux|omnidirectionalwavepower",
          Map.of("", 1.0, "wm", 1.0, "kwm", 1e3));
  private static final String CLEAR_WEIGHT =
      "(weight(s|ing)?|prob(ability)?|(relative|annual)?(freq(uency)?(of)?)?occurr?ences?|(annual|total|numberof)hours|(hours|hrs|h|days)(per|a)?(year|yr|annum))(percent|pct)?";

  /** In a time series these can mean something else. */
  private static final String LOOSE_WEIGHT =
      "w|p|counts?|hours|hrs|percent(age)?(oftime)?|pct|share|fraction(oftime)?|frequency";

  private static final String TIME = ".*(date|time).*|year|yr|yy(yy)?|month|day|hour|utc|gmt|epoch";
  private static final String ANY_PERIOD = ".*period.*|(wave|v)?t[a-z]?\\d*|mp\\d";

  /** Columns that are plainly no weight. */
  private static final String OTHER =
      "|unnamed\\d*|index|id|no|case|cluster|(sea)?state|name|.*(dir|heading|spread|depth|wind|temp|gamma|power|flux).*|dp|mwd|hmax|lat(itude)?|lon(g|gitude)?";

  /** The quality flags of CDIP and Copernicus that mean doubtful, bad and missing. */
  private static final Set<Double> BAD_FLAGS = Set.of(3.0, 4.0, 9.0);

  /** Beyond this share of impossible values, a unit or a column is wrong. */
  private static final double MOST_IMPOSSIBLE = 0.2;

  /** A column, and the factor that takes it to SI. */
  private record Column(int index, double factor) {
    double in(IntToDoubleFunction row) {
      double value = row.applyAsDouble(index);
      return isFill(value) ? Double.NaN : factor * value;
    }

    /** Nines, as in −999 and 99.00, and what packed or unwritten NetCDF values leave. */
    private boolean isFill(double value) {
      double size = Math.abs(value);
      double nines = Math.pow(10, Math.ceil(Math.log10(size + 1e-9)));
      return (size > nines - 1.001 && (value <= -9 || value * factor >= SeaState.LONGEST))
          || size >= Short.MAX_VALUE - 1;
    }
  }

  private final List<String> names;
  private final IntFunction<String> units;
  private final SiteChoice choice;
  private final Function<String, BadInputException> refusal;
  private final Column height;
  private final Map<Period, Column> periods = new EnumMap<>(Period.class);
  private final Optional<Column> flux;
  private final List<Integer> flags;
  private final List<Warning> remarks = new ArrayList<>();
  private final int weight;
  private double fluxSum;
  private double weightSum;
  private int taken;
  private int impossible;

  /**
   * Recognises the columns, or asks.
   *
   * @param units the unit that stands apart from a column's name, or nothing
   * @param isSeries whether the rows are known to be times
   */
  SeaColumns(
      List<String> names,
      IntFunction<String> units,
      boolean isSeries,
      SiteChoice choice,
      Function<String, BadInputException> refusal) {
    this.names = names;
    this.units = units;
    this.choice = choice;
    this.refusal = refusal;
    height =
        chosen("hm0", HEIGHT)
            .or(() -> only("hm0", HEIGHT))
            .or(() -> only("hm0", LOOSE_HEIGHT))
            .orElseThrow(
                () ->
                    refusal.apply(
                        "no column is a significant wave height. There are "
                            + quoted(matching(".+"))
                            + "; name one with `column` hm0=NAME"));
    findPeriods();
    flux = naming(FLUX).size() == 1 ? only("j", FLUX) : Optional.empty();
    flags = matching("waveflagprimary|" + Pattern.quote(plain(height.index)) + "qc");
    weight = findWeight(isSeries || timeColumn(names) >= 0);
  }

  /** Whether a header's cell names the height. */
  static boolean isHeight(String cell, SiteChoice choice) {
    String given = choice.columns().get("hm0");
    return given != null
        ? cell.equalsIgnoreCase(given)
        : Stream.of(HEIGHT, LOOSE_HEIGHT)
            .anyMatch(quantity -> quantity.unitIn(cell, "").isPresent());
  }

  /** The first column of dates or times; −1 if there is none. */
  static int timeColumn(List<String> names) {
    return Indices.first(
        names.size(),
        i ->
            plain(names.get(i)).matches(TIME)
                && !plain(names.get(i)).matches(CLEAR_WEIGHT + "|" + LOOSE_WEIGHT));
  }

  int heightColumn() {
    return height.index;
  }

  private void findPeriods() {
    for (Period kind : Period.values()) {
      chosen(Text.label(kind), kind.quantity()).ifPresent(column -> periods.put(kind, column));
    }
    for (Period kind : periods.isEmpty() ? List.of(Period.TE, Period.TP) : List.<Period>of()) {
      only(Text.label(kind), kind.quantity()).ifPresent(column -> periods.put(kind, column));
    }
    if (periods.isEmpty()) {
      List<Integer> likely = matching(ANY_PERIOD + "|" + Period.TM01.names + "|" + Period.TZ.names);
      throw refusal.apply(
          "no column is clearly an energy or a peak period. The choices are "
              + quoted(likely.isEmpty() ? matching(".+") : likely)
              + "; say which kind one is with `column` te=NAME, tp=NAME, tm01=NAME or tz=NAME");
    }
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
            ? matching(LOOSE_WEIGHT + "|.*(weight|prob|occur|duration).*")
            : IntStream.range(0, names.size())
                .filter(
                    i ->
                        !used.contains(i)
                            && !flags.contains(i)
                            && (!plain(i).matches(OTHER + "|" + ANY_PERIOD + "|" + Period.TZ.names)
                                || names.get(i).contains("%")))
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

  private static String plain(String name) {
    return Quantity.plain(name.split("[(\\[]", 2)[0]);
  }

  private String plain(int column) {
    return plain(names.get(column));
  }

  private List<Integer> matching(String pattern) {
    return IntStream.range(0, names.size()).filter(i -> plain(i).matches(pattern)).boxed().toList();
  }

  private List<Integer> naming(Quantity quantity) {
    return IntStream.range(0, names.size())
        .filter(i -> quantity.unitIn(names.get(i), "").isPresent())
        .boxed()
        .toList();
  }

  private String quoted(List<Integer> columns) {
    return Text.list(columns.stream().map(names::get).map(Text::quote).toList());
  }

  private int named(String name) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).equalsIgnoreCase(name))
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
        .map(
            index ->
                column(
                    index,
                    quantity.unitIn(names.get(index), "").isPresent()
                        ? quantity
                        : new Quantity(
                            quantity.title(), Pattern.quote(plain(index)), quantity.units())));
  }

  private Optional<Column> only(String kind, Quantity quantity) {
    List<Integer> found = naming(quantity);
    if (found.size() > 1) {
      throw refusal.apply(
          Text.message(
              "%s all give %s; pick one with `column` %s=NAME",
              quoted(found), quantity.title(), kind));
    }
    return found.stream().findFirst().map(index -> column(index, quantity));
  }

  private Column column(int index, Quantity quantity) {
    return new Column(
        index,
        quantity.factor(
            names.get(index),
            quantity.unitIn(names.get(index), units.apply(index)).orElse(""),
            refusal));
  }

  boolean hasHeight(IntToDoubleFunction row) {
    return !Double.isNaN(height.in(row));
  }

  /** Adds a row to the bins, or counts it as a gap. A weighted row must be a possible sea. */
  void take(IntToDoubleFunction row, Bins bins, Function<String, BadInputException> rowRefusal) {
    double hm0 = height.in(row);
    double share = weight < 0 ? 1 : row.applyAsDouble(weight);
    boolean flagged = flags.stream().anyMatch(flag -> BAD_FLAGS.contains(row.applyAsDouble(flag)));
    for (Map.Entry<Period, Column> each : periods.entrySet()) {
      double period = each.getValue().in(row);
      if (flagged || Double.isNaN(hm0 + period + share)) {
        continue;
      }
      if (weight < 0 && !Bins.isPossible(hm0, period)) {
        impossible += hm0 > 0 && period > 0 ? 1 : 0;
        break;
      }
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

  /** The site, with a note of what was taken. */
  Site site(Bins bins, String format) {
    if (impossible > MOST_IMPOSSIBLE * (taken + impossible)) {
      throw refusal.apply(
          impossible
              + " rows are no sea: heights run to 40 m, and periods from 0.1 to 60 s. If the unit"
              + " is another, write it in the header, as in Hs (cm)");
    }
    bins.warnings.add(
        WarningCode.DATA_ASSUMED.note(
            "The significant height is %s, and %s%s%s%s",
            Text.quote(names.get(height.index)),
            periods.entrySet().stream()
                .map(
                    each ->
                        "the "
                            + each.getKey().title
                            + " is "
                            + Text.quote(names.get(each.getValue().index)))
                .collect(Collectors.joining("; where that is missing, ")),
            weight < 0
                ? ". Every row counts the same."
                : ". The weight is " + Text.quote(names.get(weight)) + ".",
            flux.map(column -> " The wave power is " + Text.quote(names.get(column.index)) + ".")
                .orElse(""),
            flags.isEmpty()
                ? ""
                : " Rows that " + quoted(flags) + " marks as doubtful or bad are skipped."));
    bins.warnings.addAll(remarks);
    return bins.site(format, fluxSum / weightSum);
  }
}
