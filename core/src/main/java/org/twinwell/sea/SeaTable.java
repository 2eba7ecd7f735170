package org.twinwell.sea;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.input.Cells;
import org.twinwell.input.Line;
import org.twinwell.input.Quantity;
import org.twinwell.input.Spelling;
import org.twinwell.input.UserTable;
import org.twinwell.model.Require;
import org.twinwell.model.Text;

/** A list of sea states, or a scatter table of heights against periods. */
final class SeaTable {
  private static final Quantity HEIGHT =
      new Quantity(
          "Hm0 (m)",
          "hm0|hmo|hs|hsig|swh|wvht|significantwaveheight",
          Map.of("", 1.0, "m", 1.0, "cm", 0.01, "ft", 0.3048));
  private static final Quantity ENERGY_PERIOD =
      new Quantity("Te (s)", "te|energyperiod|tm10", Quantity.SECONDS);
  private static final Quantity PEAK_PERIOD =
      new Quantity("Tp (s)", "tp|dpd|peakperiod", Quantity.SECONDS);
  private static final Quantity WEIGHT =
      new Quantity(
          "weight",
          "weights?|w|p|prob(ability)?|occurrences?|counts?|hours|percent|share|frequency",
          Map.of("", 1.0, "h", 1.0, "hours", 1.0, "hyr", 1.0, "hyear", 1.0, "percent", 1.0));
  private static final Quantity FLUX =
      new Quantity("J (W/m)", "j|flux|energyflux", Map.of("", 1.0, "wm", 1.0, "kwm", 1e3));
  private static final Pattern BIN =
      Pattern.compile("[\\[(]?([\\d.,]{1,20}) ?(?:-|–|to) ?([\\d.,]{1,20})[\\])]?");

  private SeaTable() {}

  static Site read(Cells cells, Bins bins) {
    Optional<UserTable> list =
        UserTable.naming(cells, ENERGY_PERIOD).or(() -> UserTable.naming(cells, PEAK_PERIOD));
    return list.isPresent() ? list(list.get(), bins) : scatter(cells, bins);
  }

  private static Site list(UserTable table, Bins bins) {
    double[] heights = table.require(HEIGHT);
    Optional<double[]> energyPeriods = table.find(ENERGY_PERIOD);
    double[] periods = energyPeriods.orElseGet(() -> table.require(PEAK_PERIOD));
    Optional<double[]> weights = table.find(WEIGHT);
    if (weights.isEmpty()) {
      bins.warnings.add("The table has no column named weight, so every row counts the same.");
    }
    Optional<double[]> fluxes = table.find(FLUX);
    double flux = 0;
    double total = 0;
    for (int i = 0; i < table.size(); i++) {
      double weight = weights.isPresent() ? weights.get()[i] : 1;
      if (Double.isNaN(heights[i] + periods[i] + weight)) {
        bins.skip();
      } else {
        add(bins, table.line(i), heights[i], periods[i], energyPeriods.isEmpty(), weight);
        flux += weight * (fluxes.isPresent() ? fluxes.get()[i] : Double.NaN);
        total += weight;
      }
    }
    return bins.site("list of sea states", flux / total);
  }

  /** The corner cell says which way the table runs, as in "Hm0\Te". */
  private static Site scatter(Cells cells, Bins bins) {
    List<Cells.Row> rows = cells.rows();
    int top =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).numbers() > 1 || BIN.matcher(rows.get(i).cell(1)).matches())
            .findFirst()
            .orElse(-1);
    Require.that(
        top >= 0 && !rows.get(top).cell(0).matches("[\\d.,]+"),
        "%s is not recognised. Give an NDBC file, a list with the header Hm0,Te,weight, or a"
            + " scatter table whose corner cell is Hm0\\Te",
        cells.file());
    Cells.Row header = rows.get(top);
    String corner = header.cell(0).toLowerCase(Locale.ROOT);
    Matcher period = Pattern.compile("\\bt_?([epz]|m?0[12])\\b").matcher(corner);
    boolean named = period.find();
    if (named && !period.group(1).matches("[ep]")) {
      throw header.line().refusal("the periods must be Te or Tp");
    }
    if (!named) {
      bins.warnings.add(
          "The scatter table's corner does not name its axes, so rows are taken as Hm0 in m and"
              + " columns as Te in s; write Hm0\\Te there.");
    }
    boolean turned = named && period.start() == 0 && corner.matches(".*\\bh_?[ms].*");
    for (Cells.Row row : rows.subList(top + 1, rows.size())) {
      for (int column = 1; column < row.cells().size() && !isTotal(row.cell(0)); column++) {
        double weight = isTotal(header.cell(column)) ? Double.NaN : cells.number(row, column);
        if (Double.isNaN(weight) || weight == 0) {
          continue;
        }
        double down = centre(cells, row.line(), row.cell(0));
        double across = centre(cells, header.line(), header.cell(column));
        add(
            bins,
            row.line(),
            turned ? across : down,
            turned ? down : across,
            named && period.group(1).equals("p"),
            weight);
      }
    }
    return bins.site("scatter table", Double.NaN);
  }

  private static boolean isTotal(String label) {
    return Quantity.plain(label).matches("totals?|sum|all");
  }

  private static double centre(Cells cells, Line line, String label) {
    Matcher bin = BIN.matcher(label);
    double centre =
        bin.matches()
            ? (Spelling.number(bin.group(1).replace(',', '.'))
                    + Spelling.number(bin.group(2).replace(',', '.')))
                / 2
            : cells.number(line, label);
    if (Double.isNaN(centre)) {
      throw line.refusal("a row or column that holds weights has no height or period");
    }
    return centre;
  }

  private static void add(
      Bins bins, Line line, double height, double period, boolean isPeak, double weight) {
    if (!Bins.isPossible(height, period) || weight < 0) {
      throw line.refusal(
          "Hm0 = %s m, period %s s and weight %s are not a sea; heights run to 40 m, periods from"
              + " 0.1 to 60 s, and no weight is negative",
          Text.number(height), Text.number(period), Text.number(weight));
    }
    bins.add(height, period, isPeak, weight);
  }
}
