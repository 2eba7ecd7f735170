package org.twinwell.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A delimited file as rows of cells, whatever its delimiter and decimal mark. Blank rows and
 * comments are left out.
 *
 * @param decimalComma whether some number has a comma that cannot mark thousands
 * @param decimalPoint whether some number has a point that cannot mark thousands
 */
public record Cells(
    Path file, List<Row> rows, char delimiter, boolean decimalComma, boolean decimalPoint) {

  private static final int HEAD_LINES = 5000;
  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?[.,]?\\d[\\d.,' \u202f]{0,40}([eEdD][-+]?\\d{1,4})?%?");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?[.,]?\\d[\\d.,]*(?<!,)([eEdD][-+]?\\d+)?%?");
  private static final Pattern COMMENT =
      Pattern.compile(
          "\\s*+(#(?!N/?A|[A-Z/0]{3,5}[!?])|[%!$@&]|\\*(?!\\*)|//|;|['\\\\] )[#%!*/;]*");

  /** Between spaces, a cell is a quotation, a bracket, a date with its clock, or a word. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"[^\"]*+\"(?!\\S)|[(\\[][^)\\]]*+[)\\]](?!\\S)|(\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}|\\d{8}|(\\d\\d?["
              + " -][A-Za-z]{3,9}[ -]|[A-Za-z]{3,9} \\d\\d?, ?)\\d{4})( ++\\d\\d?:\\d\\d\\S*+("
              + " (?i:[ap]m|utc|gmt))?)?(?!\\S)|\\S++");

  /** A unit such as (deg, true) may hold a comma. */
  private static final String COMMA_OUTSIDE_BRACKETS = ",(?![^,(\\[]{0,40}[)\\]])";

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(totals?|sum|mean|average):?");
  private static final Pattern MISSING = Pattern.compile("(?i)|--?|mm|nan|#?n/?a|null|none");
  private static final Pattern DATE = Pattern.compile("\\d{1,4}\\. ?\\d{1,2}\\. ?\\d{1,4}( .*)?");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

  /** One row. A cell past its end is empty. */
  public record Row(Line line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** The cells up to the last that is not empty. */
    public int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    /** The cells that look like numbers. */
    public long numbers() {
      return cells.stream().filter(cell -> NUMERIC.matcher(cell).matches()).count();
    }
  }

  private static boolean hasDecimal(List<String> numeric, char mark, char other, Pattern grouped) {
    return numeric.stream()
        .anyMatch(
            cell ->
                cell.lastIndexOf(mark) > cell.lastIndexOf(other)
                    && !grouped.matcher(cell).matches());
  }

  /** All of a file that has few rows. */
  public static Cells read(Path file, int mostRows) {
    List<Line> lines = Line.head(file, mostRows + 1);
    requireRows(file, lines.size(), mostRows);
    return of(file, lines);
  }

  /** Whether the label of a row or a column says that it sums up the others. */
  public static boolean isSummary(String label) {
    return SUMMARY.matcher(label).matches();
  }

  public static void requireRows(Path file, int count, int most) {
    Require.that(count <= most, "%s has more than the limit of %d rows", file, most);
  }

  /**
   * The first rows of a file that may be too long to hold. They tell how {@link #scanAfter} reads
   * it.
   */
  public static Cells head(Path file) {
    return of(file, Line.head(file, HEAD_LINES));
  }

  /** Gives a reader each row after one of the head's, and keeps none. */
  public void scanAfter(Row last, Consumer<Row> reader) {
    Line.scan(
        file,
        line -> {
          if (line.number() > last.line.number() && !isComment(line, delimiter)) {
            List<String> cells = split(line, delimiter, false);
            if (!cells.stream().allMatch(String::isEmpty)) {
              reader.accept(new Row(line, cells));
            }
          }
          return true;
        });
  }

  /** The text of the head's rows before one of them. */
  public String above(Row row) {
    return rows.stream()
        .takeWhile(each -> each.line.number() < row.line.number())
        .map(each -> each.line.text())
        .collect(Collectors.joining(" ; "));
  }

  /** Whether cells are parted by spaces, so that a blank one leaves no mark. */
  boolean isSpaced() {
    return delimiter == ' ';
  }

  private static Cells of(Path file, List<Line> all) {
    List<Line> lines = Lists.filter(all, line -> !line.text().matches("(?i)\"?sep=.\"?"));
    Require.that(!lines.isEmpty(), "%s is empty", file);
    char delimiter =
        delimiter(lines.stream().filter(line -> !isComment(line, ';')).limit(200).toList());
    List<Row> rows = new ArrayList<>();
    for (Line given : lines) {
      // A commented line before the numbers may be their header, as NumPy and SWAN write it.
      boolean comment = isComment(given, delimiter);
      Line line = comment ? uncommented(given) : given;
      Row row = new Row(line, split(line, delimiter, comment));
      boolean amongNumbers =
          row.numbers() > 1 || (!rows.isEmpty() && rows.get(rows.size() - 1).numbers() > 1);
      if (row.width() > 0 && !(comment && amongNumbers)) {
        rows.add(row);
      }
    }
    List<String> numeric =
        rows.stream()
            .flatMap(row -> row.cells.stream())
            .filter(cell -> NUMERIC.matcher(cell).matches() && !DATE.matcher(cell).matches())
            .toList();
    boolean comma = hasDecimal(numeric, ',', '.', GROUPED_BY_COMMAS);
    boolean point = hasDecimal(numeric, '.', ',', GROUPED_BY_POINTS);
    return new Cells(file, rows, delimiter, comma, point);
  }

  /**
   * Of the marks that most lines hold, the one that leaves the most whole numbers. With decimal
   * commas a row holds commas too, so in a tie the comma comes late.
   */
  private static char delimiter(List<Line> sample) {
    String marks = "\t;|, ";
    return marks.charAt(
        Indices.ofLargest(marks.length(), i -> fit(marks.charAt(i), sample) - i / 10.0));
  }

  private static double fit(char mark, List<Line> sample) {
    long holding = sample.stream().filter(line -> line.text().strip().indexOf(mark) >= 0).count();
    if (mark != ' ' && 2 * holding <= sample.size()) {
      return -Double.MAX_VALUE;
    }
    return sample.stream()
        .flatMap(line -> split(line, mark, true).stream())
        .map(cell -> cell.replaceAll("\"|(?<=\\d)[' \u202f](?=\\d{3}\\b)", ""))
        .mapToInt(
            cell ->
                PLAIN.matcher(cell).matches()
                    ? 1
                    : cell.matches("([-+.]?\\d.*)?[\t;|, ].*") ? -1 : 0)
        .sum();
  }

  private static boolean isComment(Line line, char delimiter) {
    Matcher mark = COMMENT.matcher(line.text());
    return mark.lookingAt() && mark.group(1).charAt(0) != delimiter;
  }

  /** Spaces take the mark's place, so that fixed columns stay where they are. */
  private static Line uncommented(Line line) {
    return line.with(
        COMMENT.matcher(line.text()).replaceFirst(mark -> mark.group().replaceAll("\\S", " ")));
  }

  /** Where the cells of a line with spaces between them lie. */
  static List<MatchResult> words(Line line) {
    return WORD.matcher(line.text()).results().toList();
  }

  /** A word without the quotation marks around it. */
  static String unquoted(MatchResult word) {
    String text = word.group();
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1)
        : text;
  }

  private static List<String> split(Line line, char delimiter, boolean ignoreQuotes) {
    String text = line.text();
    if (delimiter == ' ') {
      return Lists.map(words(line), Cells::unquoted);
    }
    if (text.indexOf('"') < 0 || ignoreQuotes) {
      String mark = delimiter == '|' ? "\\|" : String.valueOf(delimiter);
      String between = delimiter == ',' && text.indexOf('(') >= 0 ? COMMA_OUTSIDE_BRACKETS : mark;
      return Arrays.stream(text.split(between, -1)).map(String::strip).toList();
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.stream().flatMap(CSVRecord::stream).map(String::strip).toList();
    } catch (IOException | UncheckedIOException e) {
      throw line.refusal("a quotation mark is not closed");
    }
  }

  /** A cell's number; NaN if it is marked as missing. */
  public double number(Row row, int column) {
    return number(row.line, row.cell(column));
  }

  public double number(Line line, String cell) {
    double plain = decimalComma ? Double.NaN : Spelling.number(cell);
    if (Double.isFinite(plain)) {
      return plain;
    }
    if (MISSING.matcher(cell).matches()) {
      return Double.NaN;
    }
    String digits = cell.replaceAll("(?<=\\d)[' \u202f](?=\\d{3})| ?%$", "");
    boolean comma = digits.indexOf(',') >= 0;
    if (comma && NUMERIC.matcher(cell).matches() && decimalComma == decimalPoint) {
      throw line.refusal(
          decimalComma
              ? "%s has a decimal comma, and other numbers have a point; use one of them"
              : "%s may have a decimal comma or a thousands mark; write it with a point",
          Text.quote(cell));
    }
    if (decimalComma && !decimalPoint) {
      digits =
          (GROUPED_BY_POINTS.matcher(digits).matches() ? digits.replace(".", "") : digits)
              .replace(',', '.');
    } else if (GROUPED_BY_COMMAS.matcher(digits).matches()) {
      digits = digits.replace(",", "");
    }
    double value = Spelling.number(digits);
    if (!Double.isFinite(value)) {
      throw line.refusal("%s is not a number", Text.quote(cell));
    }
    return value;
  }
}
