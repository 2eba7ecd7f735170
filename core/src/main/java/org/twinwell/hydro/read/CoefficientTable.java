package org.twinwell.hydro.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.Cells;
import org.twinwell.input.Quantity;
import org.twinwell.input.UserTable;
import org.twinwell.util.Require;

/** A plain table of frequency or period, added mass, damping and perhaps excitation. */
final class CoefficientTable extends HydroReader {
  CoefficientTable(HydroFile file) {
    super(file);
  }

  Coefficients read() {
    UserTable table =
        UserTable.naming(Cells.head(path), Quantity.DAMPING::isNamedBy)
            .orElseThrow(
                () ->
                    Require.refusal(
                        "%s is not recognised. Give WAMIT's .out or .1, a NEMOH case folder, AQWA's"
                            + " .AH1, BEMIO's .h5, Capytaine's .nc, or a table with the header"
                            + " omega,added_mass,damping",
                        path));
    choose(List.of("body"));
    ToDoubleFunction<Cells.Row> frequency =
        table
            .find(Quantity.OMEGA)
            .or(() -> table.find(Quantity.PERIOD).map(CoefficientTable::omegaOf))
            .or(() -> table.find(Quantity.FREQUENCY))
            .orElseThrow(
                () ->
                    table.refusal(
                        "there is no column omega (rad/s), frequency (Hz) or period (s)"));
    ToDoubleFunction<Cells.Row> addedMass = table.require(Quantity.ADDED_MASS);
    ToDoubleFunction<Cells.Row> damping = table.require(Quantity.DAMPING);
    ToDoubleFunction<Cells.Row> excitation =
        table
            .find(Quantity.EXCITATION)
            .or(() -> table.find(Quantity.EXCITATION_LETTER))
            .or(() -> table.find(Quantity.EXCITATION_REAL).map(real -> modulus(real, table)))
            .orElse(row -> Double.NaN);
    Map<Double, Sample> seen = new HashMap<>();
    table.scan(
        Coefficients.FREQUENCY_LIMIT,
        row -> {
          double omega = frequency.applyAsDouble(row);
          Sample sample =
              new Sample(
                  omega,
                  addedMass.applyAsDouble(row),
                  damping.applyAsDouble(row),
                  excitation.applyAsDouble(row));
          if (omega < 0 || sample.excitation() < 0) {
            throw row.line()
                .refusal("the frequency and the excitation's modulus cannot be negative");
          }
          Sample twin = Double.isNaN(omega) ? null : seen.put(omega, sample);
          if (twin != null && !twin.equals(sample)) {
            throw row.line()
                .refusal("this frequency is already given with other values; keep one row");
          }
          if (twin == null && omega != 0 && !Double.isInfinite(omega)) {
            samples.add(sample);
          }
        });
    Sample limit = seen.get(Double.POSITIVE_INFINITY);
    addedMassInfinite = limit == null ? Double.NaN : limit.addedMass();
    return coefficients("table");
  }

  private static ToDoubleFunction<Cells.Row> omegaOf(ToDoubleFunction<Cells.Row> period) {
    return row -> 2 * Math.PI / period.applyAsDouble(row);
  }

  private static ToDoubleFunction<Cells.Row> modulus(
      ToDoubleFunction<Cells.Row> real, UserTable table) {
    ToDoubleFunction<Cells.Row> imaginary = table.require(Quantity.EXCITATION_IMAGINARY);
    return row -> Math.hypot(real.applyAsDouble(row), imaginary.applyAsDouble(row));
  }
}
