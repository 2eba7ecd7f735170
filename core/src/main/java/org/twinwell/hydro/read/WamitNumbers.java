package org.twinwell.hydro.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.twinwell.hydro.Coefficients;
import org.twinwell.input.Line;
import org.twinwell.model.Text;

/**
 * The numeric files of WAMIT and HAMS: {@code .1}, with the {@code .3}, {@code .hst} and {@code
 * .out} that lie beside it.
 */
final class WamitNumbers {
  private WamitNumbers() {}

  /** What HAMS can put in the first column. Wavenumbers are those of deep water. */
  private enum FirstColumn {
    PERIOD,
    FREQUENCY,
    WAVENUMBER,
    WAVELENGTH;

    double omega(double value, double gravity) {
      return switch (this) {
        case PERIOD -> 2 * Math.PI / value;
        case FREQUENCY -> value;
        case WAVENUMBER -> Math.sqrt(gravity * value);
        case WAVELENGTH -> Math.sqrt(gravity * 2 * Math.PI / value);
      };
    }
  }

  static boolean recognises(List<Line> lines) {
    return lines.stream()
        .limit(2)
        .anyMatch(
            line ->
                line.beginsWithNumber()
                    && line.text().matches("\\s*\\S+\\s+\\d{1,3}\\s+\\d{1,3}(\\s+\\S+){1,2}\\s*")
                    && (line.equals(lines.get(0))
                        || !lines.get(0).text().matches("(?i).*(damping|\\bb(33)?\\b).*")));
  }

  static Coefficients read(HydroFile file, List<Line> lines) {
    WamitScale scale = new WamitScale();
    List<double[]> rows = rows(lines, line -> line.numbers(1)[0] > 0 ? 5 : 4);
    List<Line> report = beside(file, "out");
    int mode;
    if (WamitReport.recognises(report)) {
      mode = WamitReport.readHead(file, report, scale);
    } else {
      int[] heaves =
          rows.stream()
              .filter(row -> row[1] == row[2] && row[1] % 6 == 3)
              .mapToInt(row -> (int) row[1])
              .distinct()
              .sorted()
              .toArray();
      mode = heaves[file.choose(Arrays.stream(heaves).mapToObj(heave -> "mode " + heave).toList())];
      scale.gravity = file.gravityOrUsual();
      scale.length = Double.isNaN(file.lengthScale()) ? 1 : file.lengthScale();
      if (Double.isNaN(file.lengthScale())) {
        scale.warnings.add(
            "The file does not state its length scale, so the usual 1 m is taken; give"
                + " `lengthScale` if it was another.");
      }
    }
    for (double[] row : rows) {
      if (row[1] == mode && row[2] == mode) {
        if (row[0] == 0) {
          scale.infinite = row[3];
        } else if (row[0] > 0) {
          scale.radiation.put(row[0], new double[] {row[3], row[4]});
        }
      }
    }
    for (double[] row : rows(beside(file, "3"), line -> 7)) {
      if (row[2] == mode) {
        scale.excite(row[0], row[1], row[3]);
      }
    }
    for (double[] row : rows(beside(file, "hst"), line -> 3)) {
      if (row[0] == mode && row[1] == mode) {
        scale.stiffness = row[2];
      }
    }
    FirstColumn first = firstColumn(scale);
    return scale.toSi(
        file,
        lines.get(0).text().contains("WAMIT") ? "WAMIT" : "WAMIT or HAMS",
        value -> first.omega(value, scale.gravity));
  }

  /** The file does not say, but Haskind's relation does: B̄ = ω²X̄²L/(2g). */
  private static FirstColumn firstColumn(WamitScale scale) {
    ToDoubleFunction<FirstColumn> misfit =
        column -> {
          double sum = 0;
          double weight = 0;
          for (Map.Entry<Double, double[]> row : scale.radiation.entrySet()) {
            double damping = row.getValue()[1];
            double haskind =
                Math.pow(
                        column.omega(row.getKey(), scale.gravity)
                            * scale.excitation.getOrDefault(row.getKey(), Double.NaN),
                        2)
                    * scale.length
                    / (2 * scale.gravity);
            if (damping > 0 && haskind > 0) {
              sum += damping * Math.abs(Math.log(haskind / damping));
              weight += damping;
            }
          }
          return sum / weight;
        };
    if (misfit.applyAsDouble(FirstColumn.PERIOD) < Math.log(2)) {
      return FirstColumn.PERIOD;
    }
    FirstColumn best =
        Arrays.stream(FirstColumn.values())
            .filter(column -> misfit.applyAsDouble(column) < Math.log(1.4))
            .min(Comparator.comparingDouble(misfit))
            .orElse(FirstColumn.PERIOD);
    scale.warnings.add(
        best != FirstColumn.PERIOD
            ? "The first column is read as the "
                + Text.label(best)
                + ", since only then do damping and force obey Haskind's relation."
            : "The first column is read as the period in s, which Haskind's relation "
                + (scale.excitation.isEmpty()
                    ? "cannot check without a .3 file."
                    : "does not confirm; check it and the length scale."));
    return best;
  }

  private static List<double[]> rows(List<Line> lines, ToIntFunction<Line> width) {
    return lines.stream()
        .skip(lines.isEmpty() || lines.get(0).beginsWithNumber() ? 0 : 1)
        .map(line -> line.numbers(width.applyAsInt(line)))
        .toList();
  }

  private static List<Line> beside(HydroFile file, String ending) {
    Path path = file.path().toAbsolutePath();
    String name = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "") + "." + ending;
    return HydroFile.entry(Objects.requireNonNull(path.getParent()), name)
        .filter(other -> !other.equals(path))
        .map(Line::allOf)
        .orElse(List.of());
  }
}
