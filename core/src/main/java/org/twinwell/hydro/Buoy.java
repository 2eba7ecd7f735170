package org.twinwell.hydro;

import java.io.Serializable;
import java.util.List;
import org.twinwell.model.Absorber;
import org.twinwell.model.Circuit;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Interval;
import org.twinwell.util.Require;

/**
 * A real absorber in SI units: (m + m∞)·y'' + ∫h·y' + damping·y' + (k_hys − k1)·y + k3·y³ + F(y,
 * y') = force, with V' + decay·V = coupling·y'.
 *
 * @param k1 the spring's negative stiffness, in N/m
 * @param k3 its cubic stiffness, in N/m³
 * @param damping the take-off's, in N·s/m
 * @param decay the generator's resistance over its inductance, in 1/s
 * @param coupling in V/m; NaN without a generator
 * @param force F, in N, of displacement in m and velocity in m/s
 * @param generator one that acts back, in place of {@code decay} and {@code coupling}
 */
public record Buoy(
    Hull hull,
    double k1,
    double k3,
    double damping,
    double decay,
    double coupling,
    ForceLaw force,
    Generator generator)
    implements Serializable {
  public Buoy {
    Require.finite("k1", k1);
    Require.finite("k3", k3);
    Require.nonNegative("damping", damping);
    Require.that(
        k3 > 0 || k1 == 0 || k1 < hull.stiffness() || !force.equals(ForceLaw.NONE),
        "k1 = %s N/m cancels the hydrostatic stiffness and k3 is not positive, so nothing holds the"
            + " buoy; give k3 above 0",
        k1);
  }

  /** With no generator that acts back. */
  public Buoy(
      Hull hull,
      double k1,
      double k3,
      double damping,
      double decay,
      double coupling,
      ForceLaw force) {
    this(hull, k1, k3, damping, decay, coupling, force, Generator.NONE);
  }

  /** With no further force. */
  public Buoy(Hull hull, double k1, double k3, double damping, double decay, double coupling) {
    this(hull, k1, k3, damping, decay, coupling, ForceLaw.NONE);
  }

  /** This buoy with one more force, in SI units. */
  public Buoy withForce(ForceLaw further) {
    return new Buoy(hull, k1, k3, damping, decay, coupling, force.plus(further), generator);
  }

  /** Without a generator. */
  public static Buoy of(Hull hull, double k1, double k3, double damping) {
    return new Buoy(hull, k1, k3, damping, 0, Double.NaN);
  }

  /** This hull and generator with another spring and damper. */
  public Buoy with(double otherK1, double otherK3, double otherDamping) {
    return new Buoy(hull, otherK1, otherK3, otherDamping, decay, coupling, force, generator);
  }

  /** Whether a generator's load is all its take-off, and so is what a rival tunes. */
  @Internal
  public boolean tunesLoad() {
    return generator.acts() && damping == 0 && !force.harvests();
  }

  /**
   * This buoy with its take-off set as a damper in N·s/m: the generator's load if it {@link
   * #tunesLoad}, and else the damper itself.
   */
  @Internal
  public Buoy tuned(double damper) {
    return tunesLoad()
        ? new Buoy(hull, k1, k3, 0, decay, coupling, force, generator.loadedAs(damper))
        : with(k1, k3, damper);
  }

  /** Says if it has a spring that is too weak to give two wells. */
  public List<String> warnings() {
    return k1 > hull.stiffness() || (k1 == 0 && k3 <= 0) || !force.equals(ForceLaw.NONE)
        ? List.of()
        : Warning.texts(
            List.of(
                WarningCode.ONE_WELL.warning(
                    "k1 = %s N/m does not exceed the %s stiffness of %s N/m, so there is one well:"
                        + " the absorber is monostable.",
                    k1,
                    hull.excitation().reaction().isEmpty() ? "hydrostatic" : "two bodies' reduced",
                    hull.stiffness())));
  }

  /** What is doubtful in its force for a motion over some displacements in m. */
  @Internal
  public List<Warning> warnings(Interval reached) {
    Interval own = reached.times(1 / hull.radius());
    return absorber().spring().warnings(own.lo(), own.hi());
  }

  /** What turns the absorber's results into SI. */
  public Units units() {
    Units own = hull.units(coupling * hull.radius());
    if (!generator.acts()) {
      return own;
    }
    Circuit circuit = generator.circuit(own);
    return hull.units(
        (circuit.direct() + circuit.coupling()) * own.force() * generator.voltsPerNewton());
  }

  public Absorber absorber() {
    Units units = units();
    double length = units.length();
    return new Absorber(
        !force.equals(ForceLaw.NONE)
            ? RestoringForce.of(Forces.cubic(hull.stiffness() - k1, k3).plus(force).in(units))
            : new RestoringForce(
                (hull.stiffness() - k1) * length / units.force(),
                k3 * length * length * length / units.force()),
        Hull.referenceMass(hull.density(), length) / units.mass(),
        damping * units.velocity() / units.force(),
        generator.acts() ? generator.theta(units) : decay * units.time(),
        hull.radiation(),
        hull.excitation(),
        false,
        hull.damping() * units.velocity() / units.force(),
        generator.acts() ? generator.circuit(units) : Circuit.NONE);
  }
}
