package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.input.Alignment;
import org.twinwell.input.Cells;
import org.twinwell.input.Heading;
import org.twinwell.input.Line;
import org.twinwell.input.Quantity;
import org.twinwell.input.Spelling;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** A table of weights, with heights along one side and periods along the other. */
final class ScatterTable {
  private static final Pattern CORNER = Pattern.compile("(?i)\\s*[ht]_?\\w{1,3}\\b.*[/\\\\|].*");
  private static final Pattern BIN =
      Pattern.compile("[\\[(]?\\s*([\\d.,]{1,20}?) ?(?:-|–|to|[,;] ) ?([\\d.,]{1,20})\\s*[\\])]?");

  /** A bin with one end, as in ">2", "2+" and "(2, inf]". */
  private static final Pattern OPEN =
      Pattern.compile(
          "(?:[>≥]=? ?|[\\[(](?=.*inf))?([\\d.,]{1,20}?)(?:\\+|[,;] ?inf[\\])])?|(?:[<≤]=?"
              + " ?|[\\[(]-inf[,;] ?)([\\d.,]{1,20})[\\])]?");

  private static final int MOST_ROWS = 10_000;

  private ScatterTable() {}

  /** The corner cell says which way the table runs, as in "Hm0\Te". */
  static Bins read(Path file, Bins bins) {
    Cells cells = Cells.head(file);
    List<Cells.Row> rows = cells.rows();
    // Lines about the site may come first, and hold numbers too.
    int[] numbered =
        Indices.where(
            rows.size(),
            i ->
                rows.get(i).numbers() > 1
                    || IntStream.of(1, 2)
                        .anyMatch(column -> BIN.matcher(bare(rows.get(i).cell(column))).matches()));
    int top =
        Arrays.stream(numbered)
            .filter(i -> CORNER.matcher(rows.get(i).cell(0)).matches())
            .findFirst()
            .orElse(numbered.length == 0 ? -1 : numbered[0]);
    Require.that(
        top >= 0
            && !OPEN.matcher(rows.get(top).cell(0)).matches()
            && !BIN.matcher(bare(rows.get(top).cell(0))).matches(),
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
    Matcher unit = Pattern.compile("\\bh\\w* ?[(\\[]([^)\\]]+)").matcher(corner);
    double metres =
        Quantity.HEIGHT.factor(
            new Heading(0, "Hm0", unit.find() ? unit.group(1) : "", "", cells.above(header)),
            header.line());
    List<Cells.Row> body = new ArrayList<>();
    cells.scanAfter(
        header,
        row -> {
          Cells.requireRows(file, body.size() + 1, MOST_ROWS);
          if (row.numbers() > 0 && !isTotal(row.cell(0))) {
            body.add(row);
          }
        });
    Alignment alignment = new Alignment(cells, header, body);
    body.replaceAll(alignment::align);
    Quantity kind = named && period.group(1).equals("p") ? Quantity.TP : Quantity.TE;
    List<String> downwards = Lists.map(body, row -> row.cell(0));
    for (Cells.Row row : body) {
      for (int column = 1; column < row.cells().size(); column++) {
        double weight = isTotal(header.cell(column)) ? Double.NaN : cells.number(row, column);
        if (Double.isNaN(weight) || weight == 0) {
          continue;
        }
        double down = centre(cells, row.line(), row.cell(0), downwards, bins);
        double across = centre(cells, header.line(), header.cell(column), header.cells(), bins);
        bins.add(
            metres * (turned ? across : down), turned ? down : across, kind, weight, row.line());
      }
    }
    bins.format = "scatter table";
    return bins;
  }

  /** pandas calls the margins of a table "All". */
  private static boolean isTotal(String label) {
    return Cells.isSummary(label) || Quantity.plain(label).matches("totals?|sum|all");
  }

  /** A label without the share or the unit that may follow it, as in "2-3 | 5%". */
  private static String bare(String label) {
    return label
        .replaceFirst("\\s*\\|.*| ?[ms]$", "")
        .replaceFirst("^([(\\[][\\d.]+,)(?=[\\d.]+[)\\]]$)", "$1 ");
  }

  /** The middle of a bin that has two ends. */
  private static Optional<Double> middle(String label) {
    Matcher bin = BIN.matcher(bare(label));
    return bin.matches()
        ? Optional.of(new Interval(decimal(bin.group(1)), decimal(bin.group(2))).at(0.5))
        : Optional.empty();
  }

  private static double decimal(String text) {
    return Spelling.number(text.replace(',', '.'));
  }

  /**
   * The middle of a bin. One with an open end is as wide as its nearest neighbour, and stays above
   * 0.
   */
  private static double centre(Cells cells, Line line, String label, List<String> axis, Bins bins) {
    Matcher open = OPEN.matcher(bare(label));
    double centre = middle(label).orElse(Double.NaN);
    if (open.matches() && !bare(label).matches("[\\d.,]+")) {
      boolean above = open.group(1) != null;
      double end = decimal(open.group(above ? 1 : 2));
      double half =
          axis.stream()
              .map(other -> middle(other).orElseGet(() -> decimal(bare(other))))
              .mapToDouble(middle -> Math.abs(middle - end))
              .filter(distance -> distance > 0)
              .min()
              .orElse(Double.NaN);
      centre = above ? end + half : Math.max(end / 2, end - half);
      Warning said =
          WarningCode.DATA_ASSUMED.of(
              above, "The bin %s has no end, and is taken at %s.", Text.quote(label), centre);
      bins.warnings.remove(said);
      bins.warnings.add(said);
    } else if (Double.isNaN(centre)) {
      centre = cells.number(line, bare(label));
    }
    if (Double.isNaN(centre)) {
      throw line.refusal("a row or column that holds weights has no height or period");
    }
    return centre;
  }
}
