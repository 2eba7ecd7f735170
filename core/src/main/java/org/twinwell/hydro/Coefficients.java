package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Text;

/**
 * A body's heave coefficients in SI units. Whatever is not known is NaN.
 *
 * @param format where they came from
 * @param warnings what the reader had to assume or change
 */
public record Coefficients(
    String format, List<Sample> samples, Statics statics, List<String> warnings) {
  /**
   * One frequency, in rad/s, kg, N·s/m and N/m.
   *
   * @param excitation the force's modulus per unit of wave amplitude
   */
  public record Sample(double omega, double addedMass, double damping, double excitation) {}

  /**
   * What does not depend on frequency, in kg/m³, m/s², kg, N/m and kg.
   *
   * @param mass the displaced mass
   */
  public record Statics(
      double density, double gravity, double addedMassInfinite, double stiffness, double mass) {}

  /** The floating hemisphere with R, g and its own mass as units. */
  public static Coefficients hemisphere() {
    double[] omega = Hemisphere.frequencies();
    double[] addedMass = Hemisphere.addedMass();
    List<Sample> samples =
        IntStream.range(0, omega.length)
            .mapToObj(
                i ->
                    new Sample(
                        omega[i],
                        addedMass[i],
                        omega[i] * Hemisphere.damping(omega[i]),
                        Hemisphere.INSTANCE.at(omega[i])))
            .toList();
    return new Coefficients(
        "built-in hemisphere", samples, new Statics(1.5 / Math.PI, 1, 0.5, 1.5, 1), List.of());
  }

  /** The same body in water of another density, to which every force is proportional. */
  public Coefficients atDensity(double density) {
    double ratio = Double.isNaN(statics.density) ? 1 : density / statics.density;
    List<String> all = new ArrayList<>(warnings);
    if (Math.abs(ratio - 1) > 1e-9) {
      all.add(
          "The file was computed at a density of "
              + Text.number(statics.density, 6)
              + " kg/m^3; its coefficients are rescaled to "
              + Text.number(density, 6)
              + ".");
    }
    return new Coefficients(
        format,
        samples.stream()
            .map(
                s ->
                    new Sample(
                        s.omega, ratio * s.addedMass, ratio * s.damping, ratio * s.excitation))
            .toList(),
        new Statics(
            density,
            statics.gravity,
            ratio * statics.addedMassInfinite,
            ratio * statics.stiffness,
            ratio * statics.mass),
        all);
  }
}
