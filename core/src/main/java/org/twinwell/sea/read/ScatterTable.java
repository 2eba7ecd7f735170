package org.twinwell.sea.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinwell.input.Cells;
import org.twinwell.input.Line;
import org.twinwell.input.Quantity;
import org.twinwell.input.Spelling;
import org.twinwell.model.WarningCode;
import org.twinwell.sea.Site;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;

/** A table of weights, with heights along one side and periods along the other. */
public final class ScatterTable {
  private static final Pattern CORNER = Pattern.compile("(?i)\\s*[ht]_?\\w{1,3}\\b.*[/\\\\|].*");
  private static final Pattern BIN =
      Pattern.compile("[\\[(]?([\\d.,]{1,20}) ?(?:-|–|to) ?([\\d.,]{1,20})[\\])]?");

  private ScatterTable() {}

  /** The corner cell says which way the table runs, as in "Hm0\Te". */
  public static Site read(Cells cells, Bins bins) {
    List<Cells.Row> rows = cells.rows();
    // Lines about the site may come first, and hold numbers too.
    int[] numbered =
        Indices.where(
            rows.size(),
            i -> rows.get(i).numbers() > 1 || BIN.matcher(rows.get(i).cell(1)).matches());
    int top =
        Arrays.stream(numbered)
            .filter(i -> CORNER.matcher(rows.get(i).cell(0)).matches())
            .findFirst()
            .orElse(numbered.length == 0 ? -1 : numbered[0]);
    Require.that(
        top >= 0 && !rows.get(top).cell(0).matches("[\\d.,]+"),
        "%s is not recognised. Give an NDBC or NetCDF file, a table whose header names Hm0 and Te"
            + " or Tp, or a scatter table whose corner cell is Hm0\\Te. `column` hm0=NAME names a"
            + " height that is called otherwise",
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
          WarningCode.DATA_ASSUMED.warning(
              "The scatter table's corner does not name its axes, so rows are taken as Hm0 in m and"
                  + " columns as Te in s; write Hm0\\Te there."));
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
        bins.addChecked(
            turned ? across : down,
            turned ? down : across,
            named && period.group(1).equals("p") ? Period.TP : Period.TE,
            weight,
            why -> row.line().refusal("%s", why));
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
}
