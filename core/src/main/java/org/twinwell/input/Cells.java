package org.twinwell.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A delimited file as rows of cells, whatever its delimiter and decimal mark. Blank rows and
 * comments are left out.
 */
public final class Cells {
  private static final int MOST_ROWS = 1_000_000;
  private static final int HEAD_LINES = 5000;
  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?[.,]?\\d[\\d.,' \u202f]{0,40}([eEdD][-+]?\\d{1,4})?%?");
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

    /** Refuses it if it is wider than its header. */
    public void requireWithin(int headerWidth) {
      if (width() > headerWidth) {
        throw line.refusal(
            "there are %d cells and the header has %d; with decimal commas, separate cells by"
                + " semicolons",
            width(), headerWidth);
      }
    }

    /** The cells that look like numbers. */
    public long numbers() {
      return cells.stream().filter(cell -> NUMERIC.matcher(cell).matches()).count();
    }
  }

  private final Path file;
  private final List<Row> rows;
  private final char delimiter;
  private final boolean decimalComma;
  private final boolean decimalPoint;

  private Cells(Path file, List<Row> rows, char delimiter) {
    this.file = file;
    this.delimiter = delimiter;
    this.rows = rows;
    List<String> numeric =
        rows.stream()
            .flatMap(row -> row.cells.stream())
            .filter(cell -> NUMERIC.matcher(cell).matches() && !DATE.matcher(cell).matches())
            .toList();
    decimalComma = numeric.stream().anyMatch(cell -> isDecimal(cell, ',', '.', GROUPED_BY_COMMAS));
    decimalPoint = numeric.stream().anyMatch(cell -> isDecimal(cell, '.', ',', GROUPED_BY_POINTS));
  }

  private static boolean isDecimal(String cell, char mark, char other, Pattern grouped) {
    return cell.lastIndexOf(mark) > cell.lastIndexOf(other) && !grouped.matcher(cell).matches();
  }

  public static Cells read(Path file) {
    return of(file, Line.allOf(file));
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
          if (line.number() > last.line.number() && !isComment(line)) {
            List<String> cells = split(line, line.text(), delimiter, false);
            if (!cells.stream().allMatch(String::isEmpty)) {
              reader.accept(new Row(line, cells));
            }
          }
          return true;
        });
  }

  /** Whether cells are parted by spaces, so that a date can take several. */
  public boolean isSpaced() {
    return delimiter == ' ';
  }

  private static Cells of(Path file, List<Line> all) {
    List<Line> lines =
        all.stream().filter(line -> !line.text().matches("(?i)\"?sep=.\"?")).toList();
    Require.that(!lines.isEmpty(), "%s is empty", file);
    Require.that(
        lines.size() <= MOST_ROWS, "%s has more than the limit of %d rows", file, MOST_ROWS);
    List<Line> sample = lines.stream().filter(line -> !isComment(line)).limit(200).toList();
    // With decimal commas a row holds commas too, so the comma is the last choice.
    char delimiter =
        (char)
            "\t;|,"
                .chars()
                .filter(
                    mark ->
                        2
                                * sample.stream()
                                    .filter(line -> line.text().strip().indexOf(mark) >= 0)
                                    .count()
                            > sample.size())
                .findFirst()
                .orElse(' ');
    List<Row> rows = new ArrayList<>();
    for (Line line : lines) {
      // A commented line before the numbers may be their header, as NumPy writes it.
      boolean comment = isComment(line);
      if (comment && !rows.isEmpty() && rows.get(rows.size() - 1).numbers() > 1) {
        continue;
      }
      List<String> cells =
          split(line, comment ? line.text().strip().substring(1) : line.text(), delimiter, comment);
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())
          && !(comment && new Row(line, cells).numbers() > 1)) {
        rows.add(new Row(line, cells));
      }
    }
    return new Cells(file, rows, delimiter);
  }

  private static boolean isComment(Line line) {
    return line.text().strip().startsWith("#");
  }

  private static List<String> split(Line line, String text, char delimiter, boolean comment) {
    if (delimiter == ' ') {
      return List.of(text.strip().split("\\s++(?![(\\[])", -1));
    }
    if (text.indexOf('"') < 0 || comment) {
      return Arrays.stream(text.split(delimiter == '|' ? "\\|" : String.valueOf(delimiter), -1))
          .map(String::strip)
          .toList();
    }
    try (CSVParser parser =
        CSVParser.parse(
            text,
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get())) {
      return parser.stream().flatMap(CSVRecord::stream).map(String::strip).toList();
    } catch (IOException | UncheckedIOException e) {
      throw line.refusal("a quotation mark is not closed");
    }
  }

  public Path file() {
    return file;
  }

  public List<Row> rows() {
    return rows;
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
