package org.twinwell.hydro.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.Cells;
import org.twinwell.input.Quantity;
import org.twinwell.input.UserTable;
import org.twinwell.util.Require;

/** A plain table of frequency or period, added mass, damping and perhaps excitation. */
final class CoefficientTable {
  private static final Quantity OMEGA =
      new Quantity(
          "omega (rad/s)",
          "omega|ω|w|(angular|circular)freq(uency)?",
          Map.of("", 1.0, "rads", 1.0, "radsec", 1.0, "rads1", 1.0));
  private static final Quantity FREQUENCY =
      new Quantity(
          "frequency (Hz) or frequency (rad/s)",
          "(wave)?f(req(uency)?)?",
          Map.of("hz", 2 * Math.PI, "rads", 1.0, "radsec", 1.0));
  private static final Quantity PERIOD =
      new Quantity("period (s)", "(wave)?period|t", Quantity.SECONDS);
  private static final Quantity ADDED_MASS =
      new Quantity(
          "added_mass (kg)",
          "(heave)?(addedmass(a(33)?)?|a(33)?|ma)",
          Map.of("", 1.0, "kg", 1.0, "t", 1e3, "tonne", 1e3, "tonnes", 1e3));
  private static final Quantity DAMPING =
      new Quantity(
          "damping (N s/m)",
          "(heave)?((rad(iation)?)?damping(b(33)?)?|b(33)?)",
          Map.of("", 1.0, "nsm", 1.0, "nms", 1.0, "kgs", 1.0, "knsm", 1e3, "knms", 1e3, "ts", 1e3));
  private static final Quantity EXCITATION =
      new Quantity(
          "excitation (N/m)",
          "(heave|wave)?((excitation|exciting)(force)?(amplitude|magnitude)?|force|f(e|ex|exc|3)|x3?)",
          Map.of("", 1.0, "nm", 1.0, "knm", 1e3, "mnm", 1e6));
  private static final Quantity FORCE_LETTER =
      new Quantity("excitation (N/m)", "f", Map.of("nm", 1.0, "knm", 1e3));

  private CoefficientTable() {}

  static Coefficients read(HydroFile file) {
    UserTable table =
        UserTable.naming(Cells.read(file.path()), DAMPING)
            .orElseThrow(
                () ->
                    Require.refusal(
                        "%s is not recognised. Give WAMIT's .out or .1, a NEMOH case folder, AQWA's"
                            + " .AH1, BEMIO's .h5, Capytaine's .nc, or a table with the header"
                            + " omega,added_mass,damping",
                        file.path()));
    file.choose(List.of("body"), none -> {});
    double[] omega =
        table
            .find(OMEGA)
            .or(
                () ->
                    table
                        .find(PERIOD)
                        .map(
                            periods ->
                                Arrays.stream(periods)
                                    .map(period -> 2 * Math.PI / period)
                                    .toArray()))
            .or(() -> table.find(FREQUENCY))
            .orElseThrow(
                () ->
                    table
                        .header()
                        .refusal("there is no column omega (rad/s), frequency (Hz) or period (s)"));
    double[] addedMass = table.require(ADDED_MASS);
    double[] damping = table.require(DAMPING);
    Optional<double[]> excitation = table.find(EXCITATION).or(() -> table.find(FORCE_LETTER));
    List<Sample> samples = new ArrayList<>();
    Map<Double, Sample> seen = new HashMap<>();
    double infinite = Double.NaN;
    for (int i = 0; i < table.size(); i++) {
      Sample sample =
          new Sample(
              omega[i],
              addedMass[i],
              damping[i],
              excitation.isPresent() ? excitation.get()[i] : Double.NaN);
      if (omega[i] < 0 || sample.excitation() < 0) {
        throw table
            .line(i)
            .refusal("the frequency and the excitation's modulus cannot be negative");
      }
      Sample twin = Double.isNaN(omega[i]) ? null : seen.put(omega[i], sample);
      if (twin != null && !twin.equals(sample)) {
        throw table
            .line(i)
            .refusal("this frequency is already given with other values; keep one row");
      }
      if (Double.isInfinite(omega[i])) {
        infinite = addedMass[i];
      } else if (twin == null && omega[i] != 0) {
        samples.add(sample);
      }
    }
    return new Coefficients(
        "table",
        samples,
        new Coefficients.Statics(
            Double.NaN, file.gravityOrUsual(), infinite, Double.NaN, Double.NaN),
        List.of());
  }
}
