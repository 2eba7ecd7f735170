package org.twinwell.run;

import java.io.IOException;
import org.twinwell.device.Model;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.result.summary.Parameters;
import org.twinwell.util.Interval;
import org.twinwell.util.Matrices;

/** Saves a law's force and potential over the wells, the tables, the starts and the motion. */
final class LawTable {
  static final String FILE = "law.csv";

  private static final int ROWS = 801;

  /** A window ends at an end stop, so the table goes this much past it. */
  private static final double WINDOW_MARGIN = 1.15;

  /** How far the table goes past the outermost well or hump, as a factor. */
  private static final double MARGIN = 1.5;

  private LawTable() {}

  static void save(Model model, Job job) throws IOException {
    RestoringForce spring = model.absorber().spring();
    Landscape landscape = spring.landscape();
    Units units = model.units();
    Parameters parameters = Parameters.of(job.parameters);
    Interval known = spring.law().known();
    double starts =
        parameters.y() == null
            ? 0
            : WINDOW_MARGIN * parameters.displacements().extent() / units.length();
    double far =
        Matrices.largest(
            new double[] {
              MARGIN * landscape.extent(),
              Math.abs(known.lo()),
              Math.abs(known.hi()),
              starts,
              WINDOW_MARGIN * job.farthest
            });
    // One start says nothing of how far the motion goes, so then a radius is shown, unless there
    // are humps.
    boolean sized =
        far > 0
            && (landscape.humps().length > 0
                || (parameters.y() != null && parameters.displacements().count() > 1));
    double extent = sized ? far : Math.max(1, far);
    double speed = extent * Math.max(1, Math.min(2, landscape.naturalFrequency(extent)));
    job.folder.table(
        FILE,
        "y,force,potential,v,force_of_v",
        rows -> {
          for (double share : new Range(-1, 1, ROWS).values()) {
            double y = share * extent;
            double v = share * speed;
            double force = spring.at(y);
            rows.add(
                y * units.length(),
                force * units.force(),
                Double.isFinite(force) ? landscape.potential(y) * units.energy() : Double.NaN,
                v * units.velocity(),
                (spring.at(landscape.rest(), v) - spring.at(landscape.rest())) * units.force());
          }
        });
  }
}
