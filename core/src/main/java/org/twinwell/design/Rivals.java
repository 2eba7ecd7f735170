package org.twinwell.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.jspecify.annotations.Nullable;
import org.twinwell.device.Description;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Design;
import org.twinwell.model.ForceLaw;
import org.twinwell.sea.LinearAbsorber;
import org.twinwell.sea.Response;
import org.twinwell.sea.SeaPower;
import org.twinwell.sea.SeaState;
import org.twinwell.sea.SeaStudy;
import org.twinwell.study.TileContext;
import org.twinwell.util.Indices;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;

/**
 * The simpler buoys that a design must beat in some seas. Each has the design's hull and losses,
 * and is tuned within its limits.
 *
 * <p>Without losses a rival is linear, and spectral sums give its response. With losses those sums
 * only say where to look, and it is run on the study's own records.
 */
public final class Rivals {
  /**
   * The stiffnesses that are tried before the best is refined. They lie closer than the width of
   * any sea's peak.
   */
  private static final int STIFFNESSES = 24;

  /** Losses move the best stiffness by less than this factor. */
  private static final double SHIFT = 4;

  // In the logarithm of the stiffness. Power is flat about the best, and a run on records is dear.
  private static final double SUM_TOLERANCE = 0.005;
  private static final double RECORD_TOLERANCE = 0.04;

  // The ratios of dampers that place a power to about 0.3% and to 0.001%.
  private static final double COARSE = 2;
  private static final double FINE = 1.2;

  /** Losses raise the best damper by less than this factor. */
  private static final double RAISED = 8;

  /** The records of each sea that suffice to compare stiffnesses. */
  private static final int SEARCH_RECORDS = 2;

  private final Description design;
  private final SeaStudy study;
  private final Limits limits;
  private final TileContext context;
  private final LinearAbsorber sums;
  private final double hydrostatic;
  private final boolean lossless;
  private final List<Interval> ranges;
  private final Map<Double, DamperScan> scans = new HashMap<>();

  /** The study gives the seas and the records; its designs do not count. */
  public Rivals(Description design, SeaStudy study, Limits limits, TileContext context) {
    this.design = design;
    this.study = study;
    this.limits = limits;
    this.context = context;
    Buoy plain = design.linear(0, 0).compiled().design().buoy();
    sums = LinearAbsorber.of(study.with(List.of(plain)));
    hydrostatic = plain.hull().stiffness();
    lossless = plain.force().equals(ForceLaw.NONE);
    ranges = DesignSpace.linear(design, SeaState.frequency(study.states())).ranges();
  }

  /** A rival, and its damper and power in each sea. */
  public record BySea(Rival overall, List<LinearAbsorber.Tuned> each) {}

  /** With no spring, and the design's own take-off. */
  public BySea sameTakeOff() {
    Design bare = design.withoutSprings().compiled().design();
    double damping = bare.buoy().damping();
    List<Response> each =
        bare.buoy().force().equals(ForceLaw.NONE)
            ? sums.responses(hydrostatic, damping)
            : run(List.of(bare), study.realizations()).get(0);
    return new BySea(
        rival(hydrostatic, new DamperScan.Pick(damping, Response.over(study.states(), each))),
        Lists.map(each, own -> new LinearAbsorber.Tuned(damping, own.power())));
  }

  /** With no spring, and the best damper: one for all the seas, and one for each. */
  public BySea noSpring() {
    DamperScan scan = closely(hydrostatic);
    return new BySea(
        rival(hydrostatic, scan.common(limits)),
        Lists.map(
            scan.bySea(limits),
            pick -> new LinearAbsorber.Tuned(pick.damping(), pick.response().power())));
  }

  /** With the best linear spring and damper. */
  public Rival tuned() {
    return best(scan -> scan.common(limits));
  }

  /**
   * With the best linear spring, and a damper that is set for each sea; null if there is only one
   * sea.
   */
  public @Nullable Rival retuned() {
    return study.states().stream().filter(sea -> sea.weight() * sea.hm0() > 0).count() > 1
        ? best(scan -> scan.retuned(limits))
        : null;
  }

  private Rival best(Function<DamperScan, DamperScan.Pick> tuning) {
    ToDoubleFunction<DamperScan> cost =
        scan -> DamperScan.cost(tuning.apply(scan).response(), limits);
    Interval logs =
        new Interval(StrictMath.log(ranges.get(0).lo()), StrictMath.log(ranges.get(0).hi()));
    double step = logs.width() / STIFFNESSES;
    UnivariateFunction summed = log -> cost.applyAsDouble(summed(StrictMath.exp(log), COARSE));
    double nearest =
        logs.lo()
            + step * Indices.ofLeast(STIFFNESSES + 1, i -> summed.value(logs.lo() + step * i));
    double found =
        DamperScan.least(
            summed, new Interval(nearest - step, nearest + step), nearest, SUM_TOLERANCE);
    if (!lossless) {
      double shift = StrictMath.log(SHIFT);
      found =
          DamperScan.least(
              log -> cost.applyAsDouble(recorded(StrictMath.exp(log), SEARCH_RECORDS)),
              new Interval(found - shift, found + shift),
              found,
              RECORD_TOLERANCE);
    }
    double stiffness =
        Collections.min(
            List.of(StrictMath.exp(found), hydrostatic),
            Comparator.comparingDouble(each -> cost.applyAsDouble(closely(each))));
    return rival(stiffness, tuning.apply(closely(stiffness)));
  }

  private Rival rival(double stiffness, DamperScan.Pick pick) {
    return Rival.of(hydrostatic - stiffness, pick.damping(), Score.of(pick.response()), limits);
  }

  private DamperScan closely(double stiffness) {
    return scans.computeIfAbsent(
        stiffness,
        key -> lossless ? summed(stiffness, FINE) : recorded(stiffness, study.realizations()));
  }

  private DamperScan summed(double stiffness, double ratio) {
    double[] dampers = DamperScan.dampers(ranges.get(1), ratio);
    return new DamperScan(
        dampers,
        Indices.list(dampers.length, i -> sums.responses(stiffness, dampers[i])),
        study.states());
  }

  private DamperScan recorded(double stiffness, int records) {
    DamperScan guide = summed(stiffness, COARSE);
    Function<Limits, DoubleSummaryStatistics> best =
        within ->
            guide.bySea(within).stream()
                .filter(pick -> pick.response().power() > 0)
                .mapToDouble(DamperScan.Pick::damping)
                .summaryStatistics();
    DoubleSummaryStatistics free = best.apply(Limits.NONE);
    DoubleSummaryStatistics held = best.apply(limits);
    Interval range =
        free.getCount() == 0
            ? ranges.get(1)
            : new Interval(
                Math.min(free.getMin(), held.getMin()) / COARSE,
                Math.max(RAISED * free.getMax(), COARSE * held.getMax()));
    double[] dampers = DamperScan.dampers(range, COARSE);
    List<Design> designs =
        Indices.list(
            dampers.length,
            i -> design.linear(hydrostatic - stiffness, dampers[i]).compiled().design());
    return new DamperScan(dampers, run(designs, records), study.states());
  }

  private List<List<Response>> run(List<Design> designs, int records) {
    SeaPower result =
        new SeaStudy(
                Lists.map(designs, Design::buoy),
                study.states(),
                study.duration(),
                records,
                study.seed())
            .run(
                TileContext.silent(context.backend(), context.runner()),
                limits.limitsForce() ? designs : List.of());
    return Indices.list(designs.size(), result::responses);
  }
}
