package org.twinwell.sea;

import java.util.List;
import org.twinwell.model.Internal;

/**
 * How a buoy fares in a sea, in SI units.
 *
 * @param truePower an estimate of the power with the hull's true radiation
 * @param force the largest of spring and take-off together
 */
@Internal
public record Response(double power, double truePower, double stroke, double force) {
  /** Over some seas, from the response to each. A sea that never comes counts against no limit. */
  public static Response over(List<SeaState> seas, List<Response> each) {
    Response all = new Response(0, 0, 0, 0);
    for (int i = 0; i < seas.size(); i++) {
      double weight = seas.get(i).weight();
      Response own = each.get(i);
      all =
          weight == 0
              ? all
              : new Response(
                  all.power + weight * own.power,
                  all.truePower + weight * own.truePower,
                  Math.max(all.stroke, own.stroke),
                  Math.max(all.force, own.force));
    }
    return all;
  }
}
