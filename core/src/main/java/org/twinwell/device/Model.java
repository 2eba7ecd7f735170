package org.twinwell.device;

import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;

/**
 * What a study needs of a description. It is small, since a map may hold thousands.
 *
 * @param draft in radii
 * @param depth of the water, in radii; NaN if it is not known
 * @param drag the q of its drag in still water, q·Y'·|Y'|
 * @param load turns the mean square of its dimensionless voltage into the power U²/R; 0 without a
 *     generator
 */
@Internal
public record Model(
    Absorber absorber, Units units, double draft, double depth, double drag, double load) {
  /** This model with an equal spring. */
  public Model with(RestoringForce spring) {
    return new Model(absorber.withSpring(spring), units, draft, depth, drag, load);
  }

  public boolean hasReaction() {
    return absorber.excitation().reaction().isPresent();
  }

  /** The columns that a series has for two bodies; none for one. */
  public String bodyColumns() {
    return hasReaction() ? ",heave,reaction" : "";
  }

  /** Their cells, from the relative displacement and that of the reaction. */
  public double[] bodyCells(double y, double reaction) {
    return hasReaction() ? new double[] {y + reaction, reaction} : new double[0];
  }
}
