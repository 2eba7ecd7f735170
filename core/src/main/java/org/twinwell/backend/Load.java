package org.twinwell.backend;

import java.util.List;
import org.twinwell.model.Internal;

/**
 * What a trajectory runs under. Trajectories of one drive can share a vector whatever their loads.
 *
 * @param force multiplies the drive's table
 * @param stiffness replaces the linear stiffness of the drive's absorber
 * @param regions where the trajectory stops
 */
@Internal
public record Load(Drive drive, double force, double stiffness, List<CaptureRegion> regions) {
  /** The drive's own spring, and no capture. */
  public static Load of(Drive drive, double force) {
    return new Load(drive, force, drive.absorber().spring().stiffness(), List.of());
  }

  public Load stoppingIn(List<CaptureRegion> others) {
    return new Load(drive, force, stiffness, List.copyOf(others));
  }
}
