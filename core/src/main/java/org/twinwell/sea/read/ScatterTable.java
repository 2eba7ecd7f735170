package org.twinwell.sea.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  private static final Pattern PERIOD = Pattern.compile("\\bt_?([epz]|m?0[12])\\b");

  /** The name of a height or of a period, with any unit. */
  private static final Pattern AXIS =
      Pattern.compile("(?i)(h_?(s|m0)|t_?([epz]|m?0[12])) ?([(\\[]\\w+[)\\]])?");

  /** A total may differ by this share from the sum of cells that were rounded. */
  private static final double ROUNDING = 0.02;

  private ScatterTable() {}

  /** Whether it is a spreadsheet's pivot table, whose corner names only the rows. */
  static boolean isPivot(Cells cells) {
    return Indices.first(cells.rows().size(), i -> !across(cells.rows(), i).isEmpty()) >= 0;
  }

  /** A pivot table's name for the columns of a header, in the row above it; else empty. */
  private static String across(List<Cells.Row> rows, int header) {
    Cells.Row row = rows.get(header);
    Cells.Row above = rows.get(Math.max(0, header - 1));
    return header > 0
            && above.width() == 2
            && AXIS.matcher(above.cell(1)).matches()
            && AXIS.matcher(row.cell(0)).matches()
            && row.cell(1).matches("\\W*\\d.*")
        ? "\\" + above.cell(1)
        : "";
  }

  /** The corner cell says which way the table runs, as in "Hm0\Te". */
  static Bins read(Cells cells, Bins bins) {
    List<Cells.Row> rows = cells.rows();
    int top = header(cells);
    Cells.Row header = rows.get(top);
    String corner = (header.cell(0) + across(rows, top)).toLowerCase(Locale.ROOT);
    Matcher period = PERIOD.matcher(corner);
    boolean named = period.find();
    if (named && !period.group(1).matches("[ep]")) {
      throw header.line().refusal("the periods must be Te or Tp");
    }
    // Where the corner names no period, the text above it may.
    Set<String> hints =
        PERIOD
            .matcher(cells.above(header).toLowerCase(Locale.ROOT))
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    boolean isPeak = named ? period.group(1).equals("p") : hints.equals(Set.of("p"));
    if (!named) {
      bins.warnings.add(
          WarningCode.DATA_ASSUMED.warning(
              "The scatter table's corner does not name its axes, so rows are taken as Hm0 in m and"
                  + " columns as %s in s. Write Hm0\\Te there for energy periods, or Hm0\\Tp for"
                  + " peak periods.",
              isPeak ? "Tp" : "Te"));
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
          Cells.requireRows(cells.file(), body.size() + 1, MOST_ROWS);
          if (row.numbers() > 0 && !isTotal(row.cell(0))) {
            body.add(row);
          }
        });
    Alignment alignment = new Alignment(cells, header, body);
    body.replaceAll(alignment::align);
    Quantity kind = isPeak ? Quantity.TP : Quantity.TE;
    int last = body.size() - 1;
    if (last > 0
        && isWord(body.get(last).cell(0))
        && isSum(
            sum(cells, body.subList(last, last + 1), 1, header.width()),
            sum(cells, body.subList(0, last), 1, header.width()))) {
      body.remove(last);
    }
    int end = header.width() - 1;
    boolean endsInTotal =
        isWord(header.cell(end)) && isSum(sum(cells, body, end, end + 1), sum(cells, body, 1, end));
    List<String> downwards = Lists.map(body, row -> row.cell(0));
    for (Cells.Row row : body) {
      for (int column = 1; column < row.cells().size(); column++) {
        double weight =
            (endsInTotal && column == end) || isTotal(header.cell(column))
                ? Double.NaN
                : cells.number(row, column);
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

  /** The index of the row that labels the columns. */
  private static int header(Cells cells) {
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
    return top;
  }

  /** pandas calls the margins of a table "All". */
  private static boolean isTotal(String label) {
    return Cells.isSummary(label) || Quantity.plain(label).matches("totals?|sum|all");
  }

  /** A last row or column under such a label may be a total in another language. Its sum tells. */
  private static boolean isWord(String label) {
    return !label.matches(".*\\d.*") && !isTotal(label);
  }

  private static boolean isSum(double total, double parts) {
    return Math.abs(total - parts) <= ROUNDING * parts;
  }

  private static double sum(Cells cells, List<Cells.Row> rows, int from, int to) {
    return Lists.sum(
        rows,
        row ->
            IntStream.range(from, Math.min(to, row.cells().size()))
                .mapToDouble(column -> cells.number(row, column))
                .filter(Double::isFinite)
                .sum());
  }

  /** A label without the share or the unit that may follow it, as in "2-3 | 5%". */
  private static String bare(String label) {
    return label
        .replaceFirst("\\s*\\|.*|(?<!\\p{L}) ?[ms]$", "")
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
