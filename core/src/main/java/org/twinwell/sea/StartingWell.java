package org.twinwell.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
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

  /** Among many seas chance parts some, so one sea counts only from this share of its power. */
  private static final double NOTICEABLE_IN_ONE_SEA = 0.25;

  /**
   * Each well of a design with its power, or none if the well makes no difference. It warns if it
   * does, over all the seas or in some.
   */
  public static List<StartingWell> of(
      SeaStudy study, int design, TileContext context, Consumer<Warning> warn) {
    Buoy buoy = study.designs().get(design);
    Landscape landscape = buoy.absorber().spring().landscape();
    double[] wells = landscape.unlikeWells();
    if (wells.length < 2) {
      return List.of();
    }
    SeaStudy copies = study.with(Collections.nCopies(wells.length, buoy));
    SeaPower result = SeaJob.of(copies, List.of()).from(wells).run(context);
    int deepest = Arrays.binarySearch(wells, landscape.deepest());
    List<StartingWell> all = new ArrayList<>();
    for (int i = 0; i < wells.length; i++) {
      SeaPower.Estimate power = result.meanPower(i);
      all.add(new StartingWell(wells[i] * buoy.units().length(), power.mean(), power.error()));
    }
    if (anyDiffers(Indices.list(wells.length, result::powers), deepest, NOTICEABLE)) {
      List<String> powers =
          Lists.map(
              all, each -> Text.message("%s W from the well at %.3s m", each.meanPower, each.well));
      warn.accept(
          WarningCode.STARTING_WELL.warning(
              "These seas seldom move the buoy between its wells, so its power depends on where it"
                  + " starts: %s. The result is for a start in the deepest well.",
              Text.list(powers)));
      return all;
    }
    List<SeaState> low = new ArrayList<>();
    for (int sea : Indices.where(study.states().size(), i -> study.states().get(i).hm0() > 0)) {
      List<double[]> powers = Indices.list(wells.length, i -> result.powers(i, sea));
      if (anyDiffers(powers, deepest, NOTICEABLE_IN_ONE_SEA)) {
        low.add(study.states().get(sea));
      }
    }
    if (!low.isEmpty()) {
      warn.accept(
          WarningCode.STARTING_WELL.warning(
              "In %d of the seas, with Hm0 up to %.3s m, the power depends on the well in which the"
                  + " buoy starts. Their cells are for the deepest well. The mean over all the seas"
                  + " hardly changes.",
              low.size(), Lists.max(low, SeaState::hm0).orElseThrow()));
    }
    return List.of();
  }

  private static boolean anyDiffers(List<double[]> byWell, int deepest, double noticeable) {
    return byWell.stream().anyMatch(powers -> differs(powers, byWell.get(deepest), noticeable));
  }

  /**
   * If the well did not matter, other powers would scatter as the usual ones do. So their own
   * scatter, as when some records leave their well, excuses nothing.
   */
  private static boolean differs(double[] powers, double[] usual, double noticeable) {
    SeaPower.Estimate own = SeaPower.Estimate.of(usual);
    SeaPower.Estimate change = SeaPower.Estimate.of(Matrices.plus(powers, -1, usual));
    return Math.abs(change.mean())
        > Math.max(
            noticeable * own.mean(),
            SIGNIFICANT * Math.min(change.error(), Math.sqrt(2) * own.error()));
  }
}
