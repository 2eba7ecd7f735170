package org.twinwell.input;

import java.util.List;
import java.util.Optional;

/**
 * A user's table with a header that names its columns. Titles may stand above it, and units within
 * or below it.
 */
public final class UserTable {
  private final Cells cells;
  private final Cells.Row header;
  private final Cells.Row units;
  private final List<Cells.Row> rows;

  private UserTable(Cells cells, int header, int first) {
    this.cells = cells;
    this.header = cells.rows().get(header);
    units =
        first > header + 1
            ? cells.rows().get(header + 1)
            : new Cells.Row(this.header.line(), List.of());
    rows = cells.rows().subList(first, cells.rows().size());
    rows.forEach(row -> row.requireWithin(this.header.width()));
  }

  /** The table whose header names a quantity, if there is one. */
  public static Optional<UserTable> naming(Cells cells, Quantity quantity) {
    List<Cells.Row> rows = cells.rows();
    int first = 0;
    while (first < rows.size() && rows.get(first).numbers() < 2) {
      first++;
    }
    for (int header = first - 1; header >= 0; header--) {
      if (rows.get(header).width() > 1
          && rows.get(header).cells().stream()
              .anyMatch(cell -> quantity.unitIn(cell, "").isPresent())) {
        int next = header + 1;
        return Optional.of(
            new UserTable(
                cells, header, next < first && rows.get(next).numbers() == 0 ? next + 1 : next));
      }
    }
    return Optional.empty();
  }

  public int size() {
    return rows.size();
  }

  public Line line(int row) {
    return rows.get(row).line();
  }

  public Line header() {
    return header.line();
  }

  /** The column of a quantity in SI units, if there is one. */
  public Optional<double[]> find(Quantity quantity) {
    Optional<double[]> found = Optional.empty();
    for (int i = 0; i < header.cells().size(); i++) {
      Optional<String> unit = quantity.unitIn(header.cell(i), units.cell(i));
      // One letter can name several quantities; the unit tells which.
      if (unit.isEmpty()
          || (!quantity.units().containsKey(unit.get())
              && Quantity.plain(header.cell(i).split("[(\\[]", 2)[0]).equals("f"))) {
        continue;
      }
      double factor =
          quantity.factor(header.cell(i), unit.get(), why -> header().refusal("%s", why));
      if (found.isPresent()) {
        throw header().refusal("two columns give %s; keep one", quantity.title());
      }
      int column = i;
      found =
          Optional.of(
              rows.stream().mapToDouble(row -> factor * cells.number(row, column)).toArray());
    }
    return found;
  }

  public double[] require(Quantity quantity) {
    return find(quantity)
        .orElseThrow(() -> header().refusal("there is no column %s", quantity.title()));
  }
}
