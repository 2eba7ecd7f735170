package org.twinwell.backend;

import java.util.List;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.util.Interval;

/**
 * What a trajectory runs under. Trajectories of one drive can share a vector whatever their loads.
 *
 * @param force multiplies the drive's table
 * @param spring replaces that of the drive's absorber, whose {@link RestoringForce#form} it has; a
 *     cubic keeps the drive's gamma
 * @param regions where the trajectory stops
 */
@Internal
public record Load(Drive drive, double force, RestoringForce spring, List<CaptureRegion> regions) {
  /** The drive's own spring, and no capture. */
  public static Load of(Drive drive, double force) {
    return new Load(drive, force, drive.absorber().spring(), List.of());
  }

  public Load stoppingIn(List<CaptureRegion> others) {
    return new Load(drive, force, spring, List.copyOf(others));
  }

  /** A trajectory has diverged once Y at a strobe is not within these. */
  public Interval bounds() {
    return spring
        .landscape()
        .bounds(force, drive.duration())
        .within(new Interval(-Ensemble.BOUND, Ensemble.BOUND));
  }
}
