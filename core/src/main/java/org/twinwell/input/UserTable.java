package org.twinwell.input;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * A user's table with a header that names its columns. Titles may stand above it, and units within
 * or below it. It is read a row at a time.
 */
public final class UserTable implements Origin {
  private static final String BRACKETS = "(?:\\s*+(?:\\([^)]*+\\)|\\[[^\\]]*+]))";

  /** Where spaces part the cells, a name is one word with its brackets, or runs to a wider gap. */
  private static final List<Pattern> NAMES =
      List.of(
          Pattern.compile(
              "\"[^\"]*+\"|(?:[^\\s(\\[]++|" + BRACKETS + ")" + BRACKETS + "*+[^\\s(\\[]*+|\\S++"),
          Pattern.compile("\\S++(?: \\S++)*+"));

  private static final Pattern UNIT =
      Pattern.compile("(?i)[(\\[].*|[cm]?m|ft|s|sec|kg|k?N|Hz|rad/s");
  private static final List<String> DATE_PARTS =
      List.of("year", "month", "day", "hour", "minute", "second");

  private final Cells cells;
  private final Cells.Row header;
  private final Cells.Row last;
  private final List<Cells.Row> sample;
  private final Alignment alignment;
  private final List<Heading> headings;

  /** One way to read a header. */
  private record Names(List<String> names, List<MatchResult> places) {}

  private UserTable(Cells cells, int at) {
    this.cells = cells;
    List<Cells.Row> rows = cells.rows();
    header = rows.get(at);
    boolean hasUnits =
        at + 1 < rows.size()
            && rows.get(at + 1).numbers() == 0
            && rows.get(at + 1).cells().stream()
                .noneMatch(cell -> cell.matches(".*\\d\\d.*|(?i:nan)|MM"));
    last = rows.get(hasUnits ? at + 1 : at);
    sample = rows.stream().skip(at + 1L).filter(row -> row.numbers() > 1).toList();
    int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<Names> readings = readings(cells, header).flatMap(each -> variants(each, width)).toList();
    Names written = readings.get(0);
    Names chosen =
        readings.stream().filter(each -> each.names.size() == width).findFirst().orElse(written);
    alignment = new Alignment(cells, chosen.names, chosen.places, sample);
    Cells.Row units = hasUnits ? units(chosen, written) : new Cells.Row(header.line(), List.of());
    String title = cells.above(header);
    headings =
        Indices.list(
            chosen.names.size(),
            i -> new Heading(i, chosen.names.get(i), units.cell(i), "", title));
  }

  /**
   * The table whose header has a cell that passes a test. Of such lines before its numbers begin,
   * the last is the header.
   */
  public static Optional<UserTable> naming(Cells cells, Predicate<String> names) {
    List<Cells.Row> rows = cells.rows();
    int found = -1;
    for (int at = 0; at < rows.size() && (found < 0 || rows.get(at).numbers() < 2); at++) {
      Cells.Row row = rows.get(at);
      if (row.width() > 1
          && row.numbers() < 2
          && readings(cells, row).anyMatch(each -> each.names.stream().anyMatch(names))) {
        found = at;
      }
    }
    return found < 0 ? Optional.empty() : Optional.of(new UserTable(cells, found));
  }

  private static Stream<Names> readings(Cells cells, Cells.Row row) {
    return !cells.isSpaced()
        ? Stream.of(new Names(row.cells(), List.of()))
        : NAMES.stream()
            .map(pattern -> pattern.matcher(row.line().text()).results().toList())
            .map(places -> new Names(Lists.map(places, Cells::unquoted), places));
  }

  /**
   * A header as it stands, and as it reads if its marks or its dates are spread otherwise than the
   * rows' are.
   */
  private Stream<Names> variants(Names given, int width) {
    List<String> names = new ArrayList<>(given.names);
    int time = Indices.first(names.size(), i -> names.get(i).matches("(?i).*(date|time).*"));
    int extra = width - names.size();
    List<String> first = sample.isEmpty() ? List.of() : sample.get(0).cells();
    if (extra < 0 && !sample.isEmpty() && Quantity.plain(names.get(0)).isEmpty()) {
      // A mark of any kind, or the tab after one.
      names.remove(0);
    } else if (extra == 1 && hasRowNames(given)) {
      names.add(0, "");
    } else if (cells.isSpaced()
        && time >= 0
        && extra == -1
        && time < first.size()
        && first.get(time).contains(":")
        && names.get(time + 1).matches("(?i).*time.*")) {
      names.set(time, names.get(time) + " " + names.remove(time + 1));
    } else if (cells.isSpaced()
        && time >= 0
        && extra > 1
        && extra < DATE_PARTS.size()
        && time + extra < first.size()
        && String.join(" ", first.subList(time, time + extra + 1)).matches("\\d{4}( \\d\\d?)+")) {
      names.remove(time);
      names.addAll(time, DATE_PARTS.subList(0, extra + 1));
    }
    return Stream.of(given, new Names(names, List.of()));
  }

  /** R quotes its header and counts its rows from 1. pandas indents its header past its index. */
  private boolean hasRowNames(Names given) {
    return header.line().text().startsWith("\"")
        ? IntStream.range(0, sample.size())
            .allMatch(i -> sample.get(i).cell(0).equals(Integer.toString(i + 1)))
        : !given.places.isEmpty()
            && sample.stream()
                .map(row -> Cells.words(row.line()))
                .allMatch(
                    words ->
                        words.get(0).end() <= given.places.get(0).start()
                            && words.get(words.size() - 1).end()
                                == given.places.get(given.places.size() - 1).end());
  }

  /**
   * The row under the header. It is a remark unless it has a cell for each name, or looks like
   * units.
   */
  private Cells.Row units(Names chosen, Names written) {
    int count = last.cells().size();
    if (!cells.isSpaced()
        ? count <= chosen.names.size() || last.width() <= chosen.names.size()
        : count == chosen.names.size()) {
      return last;
    }
    if (count == written.names.size()) {
      return new Cells.Row(
          last.line(),
          Lists.map(
              chosen.names,
              name -> written.names.contains(name) ? last.cell(written.names.indexOf(name)) : ""));
    }
    if (last.cells().stream().noneMatch(cell -> UNIT.matcher(cell).matches())) {
      return new Cells.Row(last.line(), List.of());
    }
    Optional<Cells.Row> placed =
        new Alignment(cells, chosen.names, chosen.places, List.of())
            .inPlace(last)
            .or(() -> alignment.inPlace(last));
    if (placed.isEmpty()) {
      throw last.line()
          .refusal(
              "these units do not line up with the header; give each column one, or write them in"
                  + " the header");
    }
    return placed.get();
  }

  public Cells cells() {
    return cells;
  }

  public List<Heading> headings() {
    return headings;
  }

  /** Some of its first rows. */
  public List<Cells.Row> sample() {
    return sample.stream().flatMap(row -> alignment.tryAlign(row).stream()).toList();
  }

  @Override
  public BadInputException refusal(String message, Object... values) {
    return header.line().refusal(message, values);
  }

  /**
   * Gives a reader each row, with its cells under their names. One too short to hold a record has
   * none.
   */
  public void scan(Consumer<Cells.Row> reader) {
    cells.scanAfter(
        last,
        row -> {
          // Downloads that were joined end to end repeat their header.
          if (!Cells.isSummary(row.cell(0))
              && !row.cells().equals(header.cells())
              && !row.cells().equals(last.cells())) {
            Optional<Cells.Row> aligned = alignment.tryAlign(row);
            if (aligned.isEmpty() && (row.numbers() > 1 || row.width() >= headings.size())) {
              throw alignment.refusal(row);
            }
            reader.accept(aligned.orElseGet(() -> new Cells.Row(row.line(), List.of())));
          }
        });
  }

  /** Gives a reader each row, and refuses a table with more than so many. */
  public void scan(int mostRows, Consumer<Cells.Row> reader) {
    int[] count = {0};
    scan(
        row -> {
          Cells.requireRows(cells.file(), ++count[0], mostRows);
          reader.accept(row);
        });
  }

  /** What reads a quantity from a row in SI units, if a column gives it. */
  public Optional<ToDoubleFunction<Cells.Row>> find(Quantity quantity) {
    List<Heading> found = quantity.among(headings);
    if (found.size() > 1) {
      throw refusal("two columns give %s; keep one", quantity.title);
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    int column = found.get(0).column();
    double factor = quantity.factor(found.get(0), this);
    boolean isRate =
        EnumSet.of(Quantity.OMEGA, Quantity.HERTZ, Quantity.FREQUENCY).contains(quantity);
    return Optional.of(
        row ->
            isRate && row.cell(column).matches("(?i)inf(inity)?")
                ? Double.POSITIVE_INFINITY
                : factor * cells.number(row, column));
  }

  public ToDoubleFunction<Cells.Row> require(Quantity quantity) {
    return find(quantity)
        .orElseThrow(
            () ->
                refusal(
                    "there is no column %s among %s", quantity.title, Heading.quoted(headings)));
  }
}
