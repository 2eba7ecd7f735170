package org.twinwell.hydro;

import java.util.ArrayList;
import java.util.List;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Water;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;

/**
 * A body's heave coefficients in SI units. Whatever is not known is NaN.
 *
 * @param format where they came from
 * @param warnings what the reader had to assume or change
 */
public record Coefficients(
    String format, List<Sample> samples, Statics statics, List<String> warnings) {
  /** The most frequencies. */
  @Internal public static final int FREQUENCY_LIMIT = 20_000;

  /** Fresh and salt water differ by less than this share. */
  private static final double FRESH_TO_SALT = 0.05;

  /**
   * One frequency, in rad/s, kg, N·s/m and N/m.
   *
   * @param excitation the force's modulus per unit of wave amplitude
   * @param phase by which the force leads the wave, in radians
   * @param crossMass the added mass in the force on this body from the heave of a second
   * @param crossDamping the damping in that force
   */
  public record Sample(
      double omega,
      double addedMass,
      double damping,
      double excitation,
      double phase,
      double crossMass,
      double crossDamping) {
    /** Of one body alone. */
    public Sample(double omega, double addedMass, double damping, double excitation) {
      this(omega, addedMass, damping, excitation, Double.NaN, Double.NaN, Double.NaN);
    }

    /** This sample where masses are so many times as large, and times so many times as long. */
    Sample scaled(double mass, double time) {
      return new Sample(
          omega / time,
          addedMass * mass,
          damping * mass / time,
          excitation * mass / time / time,
          phase,
          crossMass * mass,
          crossDamping * mass / time);
    }
  }

  /**
   * What does not depend on frequency, in kg/m³, m/s², kg, N/m and kg.
   *
   * @param mass the displaced mass
   * @param depth of the water, in m; it may be infinite
   * @param draft in m
   */
  public record Statics(
      double density,
      double gravity,
      double addedMassInfinite,
      double stiffness,
      double mass,
      double depth,
      double draft) {
    /** With depth and draft unknown. */
    public Statics(
        double density, double gravity, double addedMassInfinite, double stiffness, double mass) {
      this(density, gravity, addedMassInfinite, stiffness, mass, Double.NaN, Double.NaN);
    }

    @Internal
    public Statics with(double otherDepth, double otherDraft) {
      return new Statics(
          density, gravity, addedMassInfinite, stiffness, mass, otherDepth, otherDraft);
    }

    @Internal
    public Water water() {
      return new Water(gravity, depth);
    }
  }

  /** A copy with other statics and further warnings. */
  @Internal
  public Coefficients with(Statics others, List<Warning> further) {
    return new Coefficients(
        format, samples, others, Warning.texts(Lists.concat(Warning.in(warnings), further)));
  }

  /** The floating hemisphere with R, g and its own mass as units. */
  public static Coefficients hemisphere() {
    double[] omega = Hemisphere.frequencies();
    double[] addedMass = Hemisphere.addedMass();
    List<Sample> samples =
        Indices.list(
            omega.length,
            i ->
                new Sample(
                    omega[i],
                    addedMass[i],
                    omega[i] * Hemisphere.damping(omega[i]),
                    Hemisphere.INSTANCE.at(omega[i])));
    return new Coefficients(
        "built-in hemisphere", samples, new Statics(1.5 / Math.PI, 1, 0.5, 1.5, 1), List.of());
  }

  /** This body in water of another density, to which every force is proportional. */
  public Coefficients atDensity(double density) {
    double ratio = Double.isNaN(statics.density) ? 1 : density / statics.density;
    List<Warning> all = new ArrayList<>(Warning.in(warnings));
    if (Math.abs(ratio - 1) > 1e-9) {
      all.add(
          WarningCode.DATA_ASSUMED.of(
              !(Math.abs(ratio - 1) < FRESH_TO_SALT),
              "The file was computed at a density of %.6s kg/m^3; its coefficients are rescaled to"
                  + " %.6s.",
              statics.density,
              density));
    }
    return new Coefficients(
        format,
        Lists.map(samples, sample -> sample.scaled(ratio, 1)),
        new Statics(
            density,
            statics.gravity,
            ratio * statics.addedMassInfinite,
            ratio * statics.stiffness,
            ratio * statics.mass,
            statics.depth,
            statics.draft),
        Warning.texts(all));
  }
}
