package org.twinwell.store;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** A result table: one header row, round-trip numbers, and an empty cell for what is undefined. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private final Path file;
  private final List<String> header;
  private final List<String[]> rows;

  private Csv(Path file, List<String> header, List<String[]> rows) {
    this.file = file;
    this.header = header;
    this.rows = rows;
  }

  /** Takes the rows of a table. A list or an array of numbers stands for a cell each. */
  public interface Rows {
    void add(Object... cells);
  }

  /** Writes a table. Text cells are the product's own words, never a user's. */
  public static void write(OutputStream out, String header, Consumer<Rows> source)
      throws IOException {
    Writer writer =
        new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    writer.write(header + "\n");
    source.accept(
        cells -> {
          List<Object> spelt = new ArrayList<>();
          spell(Arrays.asList(cells), spelt);
          try {
            FORMAT.printRecord(writer, spelt.toArray());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    writer.flush();
  }

  private static void spell(Object cell, List<Object> row) {
    if (cell instanceof Double number) {
      row.add(Double.isFinite(number) ? NumberOutput.toString(number, true) : "");
    } else if (cell instanceof List<?> cells) {
      cells.forEach(each -> spell(each, row));
    } else if (cell instanceof double[] numbers) {
      Arrays.stream(numbers).forEach(each -> spell(each, row));
    } else {
      row.add(cell instanceof Enum<?> constant ? Text.label(constant) : cell);
    }
  }

  public static Csv read(Path file) throws IOException {
    return read(file, row -> true);
  }

  /** Some rows of a table that may be too long to hold, by their number from 0. */
  public static Csv read(Path file, IntPredicate wanted) throws IOException {
    List<String[]> rows = new ArrayList<>();
    return new Csv(file, scan(file, wanted, rows::add), rows);
  }

  /** Most cuts fall within a line. The first release wrote no checksum to show more. */
  private static boolean endsWithLine(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Files.size(file) - 1);
      return in.read() == '\n';
    }
  }

  /** Takes a row's cells. */
  public interface RowReader {
    void accept(String[] cells) throws IOException;
  }

  /**
   * Hands over some rows of a table, by their number from 0, without holding them, and returns its
   * header. No cell of a result is quoted.
   */
  public static List<String> scan(Path file, IntPredicate wanted, RowReader reader)
      throws IOException {
    List<String> header = header(file);
    try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      int row = -1;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), row++) {
        if (row >= 0 && wanted.test(row)) {
          String[] cells = line.split(",", -1);
          if (cells.length != header.size()) {
            throw Damage.in(file, "");
          }
          reader.accept(cells);
        }
      }
    }
    if (!endsWithLine(file)) {
      throw Damage.in(file, "");
    }
    return header;
  }

  /** The names of a table's columns. */
  public static List<String> header(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return List.of(lines.findFirst().orElseThrow(() -> Damage.in(file, "")).split(",", -1));
    }
  }

  /** The rows of a table, without holding them. */
  public static int count(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return (int) lines.count() - 1;
    }
  }

  public int size() {
    return rows.size();
  }

  public boolean has(String column) {
    return header.contains(column);
  }

  public String text(int row, String column) {
    return rows.get(row)[index(column)];
  }

  public double number(int row, String column) {
    String cell = text(row, column);
    try {
      return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      throw Damage.in(file, "column " + column);
    }
  }

  public double[] numbers(String column) {
    return Indices.map(size(), row -> number(row, column));
  }

  /** The rows whose cell in a column is this text. */
  public Csv where(String column, String value) {
    int at = index(column);
    return new Csv(file, header, Lists.filter(rows, row -> row[at].equals(value)));
  }

  /** The rows split by their cell in a column, in order of first appearance. */
  public List<Csv> split(String column) {
    int at = index(column);
    Map<String, List<String[]>> parts = new LinkedHashMap<>();
    for (String[] row : rows) {
      parts.computeIfAbsent(row[at], key -> new ArrayList<>()).add(row);
    }
    return parts.values().stream().map(part -> new Csv(file, header, part)).toList();
  }

  private int index(String column) {
    int index = header.indexOf(column);
    if (index < 0) {
      throw Require.refusal("%s has no column %s", file, column);
    }
    return index;
  }
}
