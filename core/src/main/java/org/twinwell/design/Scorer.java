package org.twinwell.design;

import java.util.List;
import org.twinwell.device.Validity;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.study.TileContext;

/** The waves by which designs are judged. Every design meets the same ones. */
public interface Scorer {
  /** The waves' typical frequency, in rad/s. */
  double frequency();

  /** The relative error of the stroke and the force, and so of a power that a limit holds. */
  default double limitError() {
    return 0;
  }

  /** Scores a population as one batch, as the search does. */
  List<Score> score(List<Design> designs, boolean withForce, TileContext context);

  /** The lasting motions of a design that has a score. */
  List<Validity.Motion> motions(Design design, Score score, TileContext context);

  /** The largest excursion in m of a hull that has a second body. */
  double heave(Buoy buoy, TileContext context);

  /** That of any hull whose stroke is known. */
  default double heave(Buoy buoy, double stroke, TileContext context) {
    return buoy.hull().excitation().reaction().isPresent() ? heave(buoy, context) : stroke;
  }

  /** Scores it more closely, and on records or starts that the search has not seen. */
  List<Score> scoreAfresh(List<Design> designs, boolean withForce, TileContext context);
}
