package org.twinwell.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinwell.model.expression.Term;
import org.twinwell.model.landscape.CubicLandscape;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.model.landscape.Singularities;
import org.twinwell.util.Interval;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * The spring and buoyancy together, F(Y, Y'). It is the cubic stiffness·Y + gamma·Y³, in which a
 * negative stiffness gives two wells and a negative gamma softens, or {@link #of any law}.
 *
 * <p>Functions of Y alone are for a buoy at rest.
 *
 * @param stiffness NaN unless the law is a cubic
 * @param gamma likewise
 */
public record RestoringForce(double stiffness, double gamma, ForceLaw law) implements Serializable {
  /** The step of the difference that gives a law's curvature. */
  private static final double NUDGE = 1e-6;

  public RestoringForce {
    Require.that(
        Arrays.equals(new double[] {stiffness + 0, gamma + 0}, asCubic(law)),
        "`stiffness` and `gamma` must be those of the law");
  }

  /** A cubic. */
  public RestoringForce(double stiffness, double gamma) {
    this(
        Require.finite("`stiffness`", stiffness),
        Require.finite("`gamma`", gamma),
        Forces.cubic(stiffness, gamma));
  }

  /** Any dimensionless law. One that is a cubic, however it is written, runs as the cubic does. */
  public static RestoringForce of(ForceLaw law) {
    double[] cubic = asCubic(law);
    return new RestoringForce(cubic[0], cubic[1], law);
  }

  private static double[] asCubic(ForceLaw law) {
    List<Term> terms = Term.of(law.lostPart());
    double[] cubic = {
      Term.coefficient(terms, 1).value() + 0, Term.coefficient(terms, 3).value() + 0
    };
    return !law.harvests()
            && Arrays.stream(cubic).allMatch(Double::isFinite)
            && terms.stream()
                .allMatch(term -> term.isMonomial() && (term.power() == 1 || term.power() == 3))
        ? cubic
        : new double[] {Double.NaN, Double.NaN};
  }

  /** The paper's form, −ωn²·Y + γ·Y³. */
  public static RestoringForce bistable(double omegaN, double gamma) {
    Require.nonNegative("`omegaN`", omegaN);
    return new RestoringForce(0 - omegaN * omegaN, gamma);
  }

  public boolean isCubic() {
    return !Double.isNaN(gamma);
  }

  /** Whether it is a cubic that does not soften, for which there are closed forms. */
  @Internal
  public boolean isStiffeningCubic() {
    return gamma >= 0;
  }

  @Internal
  public Landscape landscape() {
    return isStiffeningCubic() ? new CubicLandscape(stiffness, gamma) : law.landscape();
  }

  public double at(double y) {
    return at(y, 0);
  }

  public double at(double y, double v) {
    return isCubic() ? (stiffness + gamma * y * y) * y : law.at(y, v);
  }

  /** dF/dY. */
  public double slope(double y) {
    return withSlopes(y, 0)[1];
  }

  /** F, ∂F/∂Y and ∂F/∂Y'. */
  @Internal
  public double[] withSlopes(double y, double v) {
    return isCubic()
        ? new double[] {at(y), stiffness + 3 * gamma * y * y, 0}
        : law.withSlopes(y, v);
  }

  /** d²F/dY². */
  public double curvature(double y) {
    return isCubic() ? 6 * gamma * y : (slope(y + NUDGE) - slope(y - NUDGE)) / (2 * NUDGE);
  }

  public double potential(double y) {
    return landscape().potential(y);
  }

  public boolean isLinear() {
    return gamma == 0;
  }

  public boolean hasTwoWells() {
    return wells().length == 2;
  }

  /** Where the wells lie, ascending. */
  public double[] wells() {
    return landscape().wells().clone();
  }

  /** Where the uppermost well lies; 0 if there is none. */
  public double well() {
    return landscape().rest();
  }

  /** The energy between the bottom of that well and its hump; 0 if it has none. */
  public double barrier() {
    return Arrays.stream(landscape().barriers())
        .filter(Double::isFinite)
        .reduce(0, (lower, upper) -> upper);
  }

  /** How far a free, undamped motion from (y, v) can go; |y| where nothing holds it. */
  public double turningPoint(double y, double v) {
    return landscape().turningPoint(y, v);
  }

  /** Springs for which this is equal can share a vector. */
  @Internal
  public Object form() {
    return isCubic() ? Math.signum(gamma) : law.form();
  }

  /**
   * A kernel takes gamma from the spring that its lanes share. Y√γ removes γ, so this one runs
   * there with its displacement and its forcing multiplied by this factor.
   */
  @Internal
  public double scaleBeside(RestoringForce shared) {
    return isCubic() && !isLinear() ? Math.sqrt(gamma / shared.gamma) : 1;
  }

  /** Refuses starts among which the force is not finite; the message has the user's units. */
  @Internal
  public void requireFinite(Starts starts, Units units) {
    if (!isCubic()) {
      Singularities.among(law, starts)
          .ifPresent(
              place -> {
                throw Require.refusal(
                    "`law` is not finite at y = %s, v = %s, which lies among the starts; change it,"
                        + " or narrow `y` and `v`",
                    place[0] * units.length(), place[1] * units.velocity());
              });
    }
  }

  /** Says if a motion between two displacements leaves what the law's tables cover. */
  @Internal
  public List<Warning> warnings(double yMin, double yMax) {
    Interval known = law.known();
    double beyond = Math.max(known.lo() - yMin, yMax - known.hi());
    List<Warning> warnings = new ArrayList<>();
    if (beyond > 0) {
      warnings.add(
          WarningCode.PAST_TABLE.warning(
              "The motion passes the end of the force table, by up to %s of the table's length. The"
                  + " force goes on there as a straight line; extend the table.",
              Text.percent(beyond / known.width())));
    }
    if (yMin < law.trusted.lo() || yMax > law.trusted.hi()) {
      warnings.add(
          WarningCode.POOR_FIT.warning(
              "The force table has too few rows where the buoy moves: the whole force between them"
                  + " is uncertain by over 5%, and so may the wells and the power be. Add rows"
                  + " where the force bends."));
    }
    return warnings;
  }
}
