package org.twinwell.hydro.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Require;

/**
 * WAMIT's numbers for heave as they are gathered, and their scaling: A = ĀρL³, B = B̄ρL³ω, F =
 * X̄ρgL² and stiffness = C̄ρgL².
 */
final class WamitScale {
  static final double[] UNKNOWN = {Double.NaN, Double.NaN};

  final List<Warning> warnings = new ArrayList<>();

  /** Ā and B̄ by the first column. */
  final Map<Double, double[]> radiation = new TreeMap<>();

  /** The same two, for the force on the body from its partner's heave. */
  final Map<Double, double[]> cross = new HashMap<>();

  /** X̄ and its phase in degrees, by heading and then by the first column. */
  private final Map<Double, Map<Double, double[]>> forces = new TreeMap<>();

  double gravity = Double.NaN;
  double length = Double.NaN;
  double infinite = Double.NaN;
  double stiffness = Double.NaN;
  double volume = Double.NaN;
  double density = Double.NaN;
  double depth = Double.NaN;

  void excite(double key, double heading, double modulus, double phase) {
    forces
        .computeIfAbsent(heading + 0, any -> new HashMap<>())
        .put(key, new double[] {modulus, phase});
  }

  /** X̄ and its phase by the first column, at the heading that was asked for. */
  Map<Double, double[]> excitation(HydroFile file, Consumer<Warning> warn) {
    int chosen =
        file.chooseHeading(forces.keySet().stream().mapToDouble(each -> each).toArray(), warn);
    return forces.values().stream().skip(chosen).findFirst().orElse(Map.of());
  }

  Coefficients toSi(HydroFile file, String format, DoubleUnaryOperator omegaOf) {
    // The numbers are dimensionless, so they serve any density.
    double water =
        Double.isNaN(file.density()) ? HydroFile.inKilograms(density, gravity) : file.density();
    if (Double.isNaN(file.density()) && water > density) {
      warnings.add(
          WarningCode.DATA_ASSUMED.note("The file's density of %s is read as t/m^3.", density));
    }
    Map<Double, double[]> excitation = excitation(file, warnings::add);
    Require.that(
        !Double.isNaN(water), "%s does not state the water's density; give `density`", file.path());
    Require.that(length > 0, "%s states no usable length scale", file.path());
    double mass = water * length * length * length;
    double force = water * gravity * length * length;
    List<Sample> samples = new ArrayList<>();
    radiation.forEach(
        (key, values) -> {
          double omega = omegaOf.applyAsDouble(key);
          double[] wave = excitation.getOrDefault(key, UNKNOWN);
          double[] other = cross.getOrDefault(key, UNKNOWN);
          samples.add(
              new Sample(
                  omega,
                  values[0] * mass,
                  values[1] * mass * omega,
                  wave[0] * force,
                  Math.toRadians(wave[1]),
                  other[0] * mass,
                  other[1] * mass * omega));
        });
    return new Coefficients(
        format,
        samples,
        new Coefficients.Statics(
            water, gravity, infinite * mass, stiffness * force, volume * water, depth, Double.NaN),
        Warning.texts(warnings));
  }
}
