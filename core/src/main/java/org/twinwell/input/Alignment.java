package org.twinwell.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.twinwell.model.BadInputException;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/**
 * Lines the rows of a table up with its header. A row that has fewer cells is read by its fixed
 * columns, or refused: it is never shifted.
 */
public final class Alignment {
  private final Cells cells;
  private final int width;

  /** The first and the last place of each column's letters; empty unless the columns are fixed. */
  private final List<Interval> extents;

  /** Whether some row shows that a missing value is left blank in its place. */
  private final boolean leavesBlanks;

  /** The cells after these are remarks, which a row may leave off. */
  private final int needed;

  /**
   * Learns the columns from the first rows.
   *
   * @param places where the names lie in the header, if spaces part them
   */
  public Alignment(
      Cells cells, List<String> names, List<MatchResult> places, List<Cells.Row> sample) {
    this.cells = cells;
    width =
        1 + IntStream.range(0, names.size()).filter(i -> !names.get(i).isEmpty()).max().orElse(0);
    List<Cells.Row> whole = Lists.filter(sample, row -> row.cells().size() >= width);
    extents = cells.isSpaced() ? extents(places, whole) : List.of();
    leavesBlanks =
        sample.stream()
            .filter(row -> row.cells().size() < width)
            .anyMatch(
                row -> inPlace(row).filter(placed -> placed.width() > row.width()).isPresent());
    int last = width;
    while (last > 0 && isRemark(names.get(last - 1), last - 1, whole)) {
      last--;
    }
    needed = last;
  }

  /** For a header whose cells are its names. */
  public Alignment(Cells cells, Cells.Row header, List<Cells.Row> sample) {
    this(cells, header.cells(), Cells.words(header.line()), sample);
  }

  private static boolean isRemark(String name, int column, List<Cells.Row> rows) {
    return Quantity.plain(name).matches("comments?|remarks?|notes?")
        || (!rows.isEmpty()
            && rows.stream()
                .allMatch(row -> row.cell(column).matches("(?!(?i:nan|mm))\\p{L}{2}.*")));
  }

  private List<Interval> extents(List<MatchResult> places, List<Cells.Row> whole) {
    List<List<MatchResult>> rows =
        whole.isEmpty() ? List.of(places) : Lists.map(whole, row -> Cells.words(row.line()));
    if (rows.stream().anyMatch(row -> row.size() != width)) {
      return List.of();
    }
    List<Interval> found =
        Indices.list(
            width,
            column ->
                rows.stream()
                    .map(row -> new Interval(row.get(column).start(), row.get(column).end() - 1))
                    .reduce(Interval::spanning)
                    .orElseThrow());
    return IntStream.range(1, width).allMatch(i -> found.get(i - 1).hi() < found.get(i).lo())
        ? found
        : List.of();
  }

  /** The row with each cell in the one column that it overlaps. */
  Optional<Cells.Row> inPlace(Cells.Row row) {
    List<String> placed = new ArrayList<>(Collections.nCopies(width, ""));
    for (MatchResult word : Cells.words(row.line())) {
      int[] columns =
          Indices.where(
              extents.size(),
              i -> word.start() <= extents.get(i).hi() && word.end() > extents.get(i).lo());
      if (columns.length != 1 || !placed.set(columns[0], Cells.unquoted(word)).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(new Cells.Row(row.line(), placed));
  }

  /** The row with each cell under its name; empty if that cannot be told. */
  Optional<Cells.Row> tryAlign(Cells.Row row) {
    if (row.width() > width && (needed == width || !cells.isSpaced())) {
      return Optional.empty();
    }
    if (row.cells().size() >= width) {
      return Optional.of(row);
    }
    // A row that closed up over a missing value looks like one whose last values are blank.
    return inPlace(row)
        .filter(placed -> leavesBlanks || row.line().text().length() > extents.get(width - 1).lo())
        .or(() -> Optional.of(row).filter(any -> row.cells().size() >= needed));
  }

  /** The row with each cell under its name. */
  public Cells.Row align(Cells.Row row) {
    return tryAlign(row).orElseThrow(() -> refusal(row));
  }

  BadInputException refusal(Cells.Row row) {
    return row.line()
        .refusal(
            "there are %d cells and the header has %d; %s",
            row.width(),
            width,
            row.width() < width
                ? "mark each missing value with NaN"
                : cells.isSpaced()
                    ? "give each column one name, without spaces"
                    : "with decimal commas, separate cells by semicolons");
  }
}
