package org.twinwell.hydro.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Require;

/**
 * WAMIT's numbers for heave as they are gathered, and their scaling: A = ĀρL³, B = B̄ρL³ω, F =
 * X̄ρgL² and stiffness = C̄ρgL².
 */
final class WamitScale {
  final List<String> warnings = new ArrayList<>();

  /** Ā and B̄ by the first column. */
  final Map<Double, double[]> radiation = new TreeMap<>();

  /** X̄ at the first heading, or at heading 0. */
  final Map<Double, Double> excitation = new HashMap<>();

  double gravity = Double.NaN;
  double length = Double.NaN;
  double infinite = Double.NaN;
  double stiffness = Double.NaN;
  double volume = Double.NaN;

  void excite(double key, double heading, double modulus) {
    if (heading == 0 || !excitation.containsKey(key)) {
      excitation.put(key, modulus);
    }
  }

  Coefficients toSi(HydroFile file, String format, DoubleUnaryOperator omegaOf) {
    Require.that(
        !Double.isNaN(file.density()),
        "%s does not state the water's density; give `density`",
        file.path());
    Require.that(length > 0, "%s states no usable length scale", file.path());
    double mass = file.density() * length * length * length;
    double force = file.density() * gravity * length * length;
    List<Sample> samples = new ArrayList<>();
    radiation.forEach(
        (key, values) -> {
          double omega = omegaOf.applyAsDouble(key);
          samples.add(
              new Sample(
                  omega,
                  values[0] * mass,
                  values[1] * mass * omega,
                  excitation.getOrDefault(key, Double.NaN) * force));
        });
    return new Coefficients(
        format,
        samples,
        new Coefficients.Statics(
            file.density(), gravity, infinite * mass, stiffness * force, volume * file.density()),
        warnings);
  }
}
