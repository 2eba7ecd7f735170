package org.twinwell.hydro.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.twinwell.hydro.Coefficients;
import org.twinwell.input.Line;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Water;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * The numeric files of WAMIT and HAMS: {@code .1}, with the {@code .3} or {@code .2}, {@code .hst}
 * and {@code .out} that lie beside it.
 */
final class WamitNumbers extends WamitReader {
  // Misfits of Haskind's relation: of a body that is not round, and of one that is.
  private static final double PLAUSIBLE = Math.log(2);
  private static final double CLOSE = Math.log(1.4);

  WamitNumbers(HydroFile file) {
    super(file);
  }

  /**
   * A reading of the first column. HAMS's wavenumber may be that of deep water or of the real
   * depth.
   */
  private record Reading(FirstColumn column, Water water) {
    double omega(double key) {
      return column.omega(key, water);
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

  Coefficients read() {
    List<Line> lines = Line.allOf(path);
    List<double[]> rows = rows(lines, line -> line.numbers(1)[0] > 0 ? 5 : 4);
    List<Line> report = beside("out");
    if (isReport(report)) {
      readHead(report);
    } else {
      int[] heaves =
          rows.stream()
              .filter(row -> row[1] == row[2] && row[1] % 6 == 3)
              .mapToInt(row -> (int) row[1])
              .distinct()
              .sorted()
              .toArray();
      choose(Arrays.stream(heaves).mapToObj(heave -> "mode " + heave).toList());
      mode = heaves[body];
      partnerMode = heaves[partner];
      length = Double.isNaN(file.lengthScale()) ? 1 : file.lengthScale();
      if (Double.isNaN(file.lengthScale())) {
        warnings.add(
            WarningCode.DATA_ASSUMED.warning(
                "The file does not state its length scale, so the usual 1 m is taken; give"
                    + " `lengthScale` if it was another."));
      }
    }
    for (double[] row : rows) {
      if (row[0] > 0 && row[1] == mode) {
        radiate(row[0], row[2], row[3], row[4]);
      }
    }
    // WAMIT writes the force from diffraction to .3, and the same from Haskind's relations to .2.
    List<Line> forces = beside("3");
    for (double[] row : rows(forces.isEmpty() ? beside("2") : forces, line -> 7)) {
      if (row[2] == mode) {
        excite(row[0], row[1], row[3], row[4]);
      }
    }
    for (double[] row : rows(beside("hst"), line -> 3)) {
      if (row[0] == mode && row[1] == mode) {
        scaledStiffness = row[2];
      }
    }
    Reading first = firstColumn();
    List<double[]> heave = Lists.filter(rows, row -> row[1] == mode && row[2] == mode);
    heave.stream()
        .filter(row -> first.column.isInfinite(row[0]))
        .forEach(row -> scaledInfinite = row[3]);
    unswapLimits(heave, first);
    return toSi(lines.get(0).text().contains("WAMIT") ? "WAMIT" : "WAMIT or HAMS", first::omega);
  }

  /**
   * The added mass at zero frequency exceeds that at infinity by (2/π)∫B/ω² dω. Capytaine 2.3.1
   * exports each under the other's key.
   */
  private void unswapLimits(List<double[]> heave, Reading first) {
    double stated = scaledInfinite;
    double highest =
        heave.stream()
            .filter(row -> row[0] > 0 && Double.isFinite(row[3]))
            .max(Comparator.comparingDouble(row -> first.omega(row[0])))
            .map(row -> row[3])
            .orElse(Double.NaN);
    for (double[] row : heave) {
      if (row[0] <= 0
          && row[3] < stated
          && Math.abs(row[3] - highest) < Math.abs(stated - highest)) {
        scaledInfinite = row[3];
        warnings.add(
            WarningCode.DATA_ASSUMED.warning(
                "The file's added mass at infinite frequency is above that at zero frequency, which"
                    + " no body's is. The two are taken to be swapped."));
      }
    }
  }

  /** The file does not say, but Haskind's relation does. */
  private Reading firstColumn() {
    Water water = new Water(gravity, Double.isNaN(depth) ? file.depth() : depth);
    Map<Double, double[]> forces = excitation(said -> {});
    List<Reading> readings = new ArrayList<>();
    for (FirstColumn column : FirstColumn.values()) {
      if (column != FirstColumn.AUTO
          && (file.firstColumn() == FirstColumn.AUTO || file.firstColumn() == column)) {
        readings.add(new Reading(column, water));
        readings.add(new Reading(column, new Water(gravity, Double.NaN)));
      }
    }
    ToDoubleFunction<Reading> misfit = reading -> misfit(reading, forces, water);
    Reading usual = readings.get(0);
    Optional<Reading> best =
        readings.stream()
            .filter(reading -> misfit.applyAsDouble(reading) < CLOSE)
            .min(Comparator.comparingDouble(misfit));
    if (file.firstColumn() != FirstColumn.AUTO) {
      if (misfit.applyAsDouble(best.orElse(usual)) > PLAUSIBLE) {
        warnings.add(
            WarningCode.UNIT_SLIP.warning(
                "With `firstColumn` %s, damping and force do not obey Haskind's relation; check it"
                    + " and the length scale.",
                Text.label(usual.column)));
      }
      return best.orElse(usual);
    }
    if (misfit.applyAsDouble(usual) < PLAUSIBLE) {
      return usual;
    }
    warnings.add(
        best.isPresent()
            ? WarningCode.DATA_ASSUMED.note(
                "The first column is read as the "
                    + Text.label(best.get().column)
                    + ", since only then do damping and force obey Haskind's relation.")
            : WarningCode.DATA_ASSUMED.warning(
                "The first column is read as the period in s, which Haskind's relation "
                    + (forces.isEmpty() ? "cannot check without a .3 file" : "does not confirm")
                    + "; check the length scale, and give `firstColumn` to say what it holds."));
    return best.orElse(usual);
  }

  /** The mean of |log(B by Haskind / B)|, weighted by B̄; NaN without a force. */
  private double misfit(Reading reading, Map<Double, double[]> forces, Water water) {
    double sum = 0;
    double weight = 0;
    for (Map.Entry<Double, double[]> row : radiation.entrySet()) {
      double damping = row.getValue()[1];
      double omega = reading.omega(row.getKey());
      double force = forces.getOrDefault(row.getKey(), UNKNOWN)[0] * gravity * length * length;
      if (damping > 0 && force > 0 && omega > 1e-6 && omega < 1e6) {
        double haskind = water.haskindForce(1, omega, damping * omega * Math.pow(length, 3));
        sum += damping * 2 * Math.abs(Math.log(force / haskind));
        weight += damping;
      }
    }
    return sum / weight;
  }

  private static List<double[]> rows(List<Line> lines, ToIntFunction<Line> width) {
    return lines.stream()
        .skip(lines.isEmpty() || lines.get(0).beginsWithNumber() ? 0 : 1)
        .map(line -> line.numbers(width.applyAsInt(line)))
        .toList();
  }

  private List<Line> beside(String ending) {
    Path own = path.toAbsolutePath();
    String name = String.valueOf(own.getFileName()).replaceFirst("\\.[^.]*$", "") + "." + ending;
    return entry(Objects.requireNonNull(own.getParent()), name)
        .filter(other -> !other.equals(own))
        .map(Line::allOf)
        .orElse(List.of());
  }
}
