package org.twinwell.hydro;

import java.io.Serializable;
import java.util.Arrays;
import org.twinwell.model.Excitation;
import org.twinwell.model.Hemisphere;
import org.twinwell.model.Internal;
import org.twinwell.model.Radiation;
import org.twinwell.model.Units;
import org.twinwell.util.Matrices;
import org.twinwell.util.Require;

/**
 * A floating body in SI units, with its radiation and wave force already dimensionless. Two bodies
 * are one too, as their spring sees them.
 *
 * @param radius half the width: the unit of length
 * @param stiffness hydrostatic, in N/m
 * @param draft in m
 * @param damping viscous, in N·s/m
 */
public record Hull(
    double density,
    double gravity,
    double radius,
    double mass,
    double addedMassInfinite,
    double stiffness,
    double draft,
    Radiation radiation,
    Excitation excitation,
    double damping)
    implements Serializable {
  public Hull {
    Require.positive("density", density);
    Require.positive("gravity", gravity);
    Require.positive("the radius or width", radius);
    Require.positive("mass", mass);
    Require.positive("the mass with the added mass", mass + addedMassInfinite);
    Require.nonNegative("hydrostatic_stiffness", stiffness);
    Require.positive("draft", draft);
  }

  /** With no viscous damping. */
  public Hull(
      double density,
      double gravity,
      double radius,
      double mass,
      double addedMassInfinite,
      double stiffness,
      double draft,
      Radiation radiation,
      Excitation excitation) {
    this(
        density,
        gravity,
        radius,
        mass,
        addedMassInfinite,
        stiffness,
        draft,
        radiation,
        excitation,
        0);
  }

  /** This hull with a further mass, and a further spring and damper against the sea bed. */
  @Internal
  public Hull plus(double ballast, double spring, double damper) {
    return new Hull(
        density,
        gravity,
        radius,
        mass + ballast,
        addedMassInfinite,
        stiffness + spring,
        draft,
        radiation,
        excitation,
        damping + damper);
  }

  /** Its units, given that of the voltage. */
  Units units(double voltage) {
    return new Units(true, radius, Math.sqrt(radius / gravity), mass + addedMassInfinite, voltage);
  }

  /** A hemisphere that floats at its equator, with the paper's three radiation states. */
  public static Hull hemisphere(double radius, double density, double gravity) {
    double mass = referenceMass(density, radius);
    return new Hull(
        density,
        gravity,
        radius,
        mass,
        mass / 2,
        density * gravity * Math.PI * radius * radius,
        radius,
        Radiation.paper(),
        Hemisphere.INSTANCE);
  }

  /** A body from its fitted coefficients, which must know their density. */
  public static Hull of(
      RadiationFit fit, double mass, double stiffness, double width, double draft) {
    Coefficients.Statics water = fit.data().statics();
    double radius = Require.positive("width", width) / 2;
    double time = Math.sqrt(radius / water.gravity());
    double reference = referenceMass(Require.positive("density", water.density()), radius);
    Radiation scaled = rescaled(fit.radiation(), time, time * time / reference);
    return new Hull(
        water.density(),
        water.gravity(),
        radius,
        mass,
        fit.addedMassInfinite(),
        stiffness,
        draft,
        scaled,
        new TabulatedForce(fit, time, reference, reference * water.gravity() / radius));
  }

  /** A model whose rates and whose kernel are multiplied by two factors. */
  static Radiation rescaled(Radiation model, double rate, double size) {
    return new Radiation(
        Arrays.stream(model.a()).map(row -> Matrices.scaled(row, rate)).toArray(double[][]::new),
        model.b(),
        Matrices.scaled(model.c(), size));
  }

  /** M = ⅔πρR³, by which the radiation and the force are divided. */
  static double referenceMass(double density, double radius) {
    return 2 * Math.PI / 3 * density * radius * radius * radius;
  }
}
