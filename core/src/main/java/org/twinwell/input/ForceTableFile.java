package org.twinwell.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.twinwell.model.ForceTable;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Lists;

/** Reads a table of force against displacement, as a test rig or a magnet model writes it. */
public final class ForceTableFile {
  private ForceTableFile() {}

  /** The rows in m and N. Those with a missing value are left out, with a warning. */
  public static List<double[]> read(Path file, Consumer<Warning> warn) {
    List<double[]> rows =
        UserTable.naming(
                Cells.head(file),
                cell -> Quantity.DISPLACEMENT.isNamedBy(cell) || Quantity.FORCE.isNamedBy(cell))
            .map(ForceTableFile::named)
            .orElseGet(() -> bare(Cells.read(file, ForceTable.ROW_LIMIT)));
    List<double[]> whole = Lists.filter(rows, row -> !Double.isNaN(row[0] + row[1]));
    if (whole.size() < rows.size()) {
      warn.accept(
          WarningCode.DATA_MISSING.warning(
              "%s: %d of %d rows lack a value and are left out.",
              file, rows.size() - whole.size(), rows.size()));
    }
    return whole;
  }

  private static List<double[]> named(UserTable table) {
    ToDoubleFunction<Cells.Row> displacement = table.require(Quantity.DISPLACEMENT);
    ToDoubleFunction<Cells.Row> force = table.require(Quantity.FORCE);
    List<double[]> rows = new ArrayList<>();
    table.scan(
        ForceTable.ROW_LIMIT,
        row -> rows.add(new double[] {displacement.applyAsDouble(row), force.applyAsDouble(row)}));
    return rows;
  }

  /** Two columns of numbers need no header. Words that are not understood might state a unit. */
  private static List<double[]> bare(Cells cells) {
    for (Cells.Row row : cells.rows()) {
      if (row.numbers() == 0 || row.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
        throw row.line()
            .refusal(
                "the columns are not recognised; write the header as displacement (m), force (N)");
      }
    }
    return Lists.map(
        cells.rows(), row -> new double[] {cells.number(row, 0), cells.number(row, 1)});
  }
}
