package org.twinwell.sea;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.landscape.Landscape;
import org.twinwell.study.TileContext;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Matrices;
import org.twinwell.util.Text;

/**
 * The mean power of a buoy that starts at rest in one well, in SI units.
 *
 * @param well where it lies
 */
@Internal
public record StartingWell(double well, double meanPower, double meanPowerError) {
  /** A smaller share of the power is not worth telling of, however sure it is. */
  private static final double NOTICEABLE = 0.03;

  /**
   * Standard errors by which chance parts two powers about once in a hundred studies of ten
   * records.
   */
  private static final double SIGNIFICANT = 3.25;

  /** Each well of a design with its power, or none if the well makes no difference. */
  public static List<StartingWell> of(SeaStudy study, int design, TileContext context) {
    Buoy buoy = study.designs().get(design);
    Landscape landscape = buoy.absorber().spring().landscape();
    double[] wells = landscape.unlikeWells();
    if (wells.length < 2) {
      return List.of();
    }
    SeaPower result = study.with(Collections.nCopies(wells.length, buoy)).runFrom(wells, context);
    double[] usual = result.powers(Arrays.binarySearch(wells, landscape.deepest()));
    double noticeable = NOTICEABLE * SeaPower.Estimate.of(usual).mean();
    boolean matters =
        IntStream.range(0, wells.length)
            .mapToObj(i -> SeaPower.Estimate.of(Matrices.plus(result.powers(i), -1, usual)))
            .anyMatch(
                change ->
                    Math.abs(change.mean()) > Math.max(noticeable, SIGNIFICANT * change.error()));
    return Indices.list(
        matters ? wells.length : 0,
        i ->
            new StartingWell(
                wells[i] * buoy.units().length(),
                result.meanPower(i).mean(),
                result.meanPower(i).error()));
  }

  /** Says what the wells give, if they differ. */
  public static List<Warning> warnings(List<StartingWell> wells) {
    return wells.isEmpty()
        ? List.of()
        : List.of(
            WarningCode.STARTING_WELL.warning(
                "These seas seldom move the buoy between its wells, so its power depends on where"
                    + " it starts: %s. The result is for a start in the deepest well.",
                Text.list(
                    Lists.map(
                        wells,
                        each ->
                            Text.message(
                                "%s W from the well at %.3s m", each.meanPower, each.well)))));
  }
}
