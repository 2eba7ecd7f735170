package org.twinwell.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/** Reads a table of force against displacement, as a test rig or a magnet model writes it. */
public final class ForceTableFile {
  private static final Quantity DISPLACEMENT =
      new Quantity(
          "displacement (m)",
          "(heave|vertical|axial)?(displacement|disp|position|pos|deflection|stroke|travel|extension|distance|offset|heave|[xyz])",
          Map.of("", 1.0, "m", 1.0, "cm", 1e-2, "mm", 1e-3, "in", 0.0254));

  // MN is left out: in any letter case it could as well be mN.
  private static final Quantity FORCE =
      new Quantity(
          "force (N)",
          "(restoring|spring|magnetic|magnet|total|axial|vertical)?(force|load|f[xyz]?)",
          Map.of("", 1.0, "n", 1.0, "kn", 1e3, "lbf", 4.4482216152605));

  private ForceTableFile() {}

  /** The rows in m and N. Those with a missing value are left out, with a warning. */
  public static List<double[]> read(Path file, Consumer<Warning> warn) {
    Cells cells = Cells.read(file);
    List<double[]> rows =
        UserTable.naming(cells, DISPLACEMENT)
            .or(() -> UserTable.naming(cells, FORCE))
            .map(ForceTableFile::named)
            .orElseGet(() -> bare(cells));
    List<double[]> whole = rows.stream().filter(row -> !Double.isNaN(row[0] + row[1])).toList();
    if (whole.size() < rows.size()) {
      warn.accept(
          WarningCode.DATA_MISSING.warning(
              "%s: %d of %d rows lack a value and are left out.",
              file, rows.size() - whole.size(), rows.size()));
    }
    return whole;
  }

  private static List<double[]> named(UserTable table) {
    double[] displacements = table.require(DISPLACEMENT);
    double[] forces = table.require(FORCE);
    return Indices.list(table.size(), i -> new double[] {displacements[i], forces[i]});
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
