package org.twinwell.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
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

  // The ratios of dampers that place a power to about 0.5% and to 0.001%.
  private static final double COARSE = 2.4;
  private static final double FINE = 1.2;

  /** Losses raise the best damper by less than this factor. */
  private static final double RAISED = 8;

  /**
   * End stops lower the best stiffness, and drag moves it a little either way. Stiffnesses are
   * tried this ratio apart.
   */
  private static final Interval SHIFT = new Interval(0.25, 1.7);

  private static final double STIFFER = 1.7;

  /**
   * If the best stiffness lies at an end of those, they are tried about it, up to so many times in
   * all.
   */
  private static final int ROUNDS = 2;

  /** Two records of so many peak periods suffice to compare stiffnesses. */
  private static final int SHORT_RECORD = 30;

  /**
   * Records of all spectra together that place a mean power to 1%. A limit on an extreme takes all
   * the study's.
   */
  private static final int ENOUGH_RECORDS = 20;

  private final Description design;
  private final SeaStudy study;
  private final Limits limits;
  private final TileContext context;
  private final LinearAbsorber sums;
  private final Buoy plain;
  private final double hydrostatic;
  private final boolean lossless;
  private final Interval stiffnesses;
  private final Interval dampings;
  private final DamperScan withoutSpring;

  /** The study gives the seas and the records; its designs do not count. */
  public Rivals(Description design, SeaStudy study, Limits limits, TileContext context) {
    this.design = design;
    this.study = study;
    this.limits = limits;
    this.context = context;
    plain = design.linear(0, 1).compiled().design().buoy();
    sums = LinearAbsorber.of(study.with(List.of(plain)));
    hydrostatic = DesignSpace.stiffnessWithoutSpring(design);
    lossless = plain.force().equals(ForceLaw.NONE);
    List<Interval> ranges = DesignSpace.linear(design, SeaState.frequency(study.states())).ranges();
    stiffnesses = ranges.get(0);
    // A sum costs no more with a heavy damper, and the longest or highest sea may need one.
    dampings = ranges.get(1).spanning(ranges.get(1).times(RAISED));
    withoutSpring = closely(hydrostatic, likelyDampers(hydrostatic));
  }

  /** A rival, and its damper and power in each sea. */
  public record BySea(Rival overall, List<LinearAbsorber.Tuned> each) {}

  /** With no spring, and the design's own take-off. */
  public BySea sameTakeOff() {
    Design bare = design.withoutSprings().compiled().design();
    double damping =
        bare.buoy().tunesLoad() ? bare.buoy().generator().asDamper() : bare.buoy().damping();
    List<Response> each =
        bare.buoy().force().equals(ForceLaw.NONE)
            ? sums.responses(hydrostatic, bare.buoy())
            : run(List.of(bare), buoy -> buoy, study.duration(), study.realizations()).get(0);
    return new BySea(
        rival(hydrostatic, new DamperScan.Pick(damping, Response.over(study.states(), each))),
        Lists.map(each, own -> new LinearAbsorber.Tuned(damping, own.power())));
  }

  /** With no spring, and the best damper: one for all the seas, and one for each. */
  public BySea noSpring() {
    return new BySea(
        rival(hydrostatic, withoutSpring.common(limits)),
        Lists.map(
            withoutSpring.bySea(limits),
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
    double stiffness = bestBySums(cost);
    Interval dampers = likelyDampers(stiffness);
    boolean searching = !lossless;
    for (int round = 0; searching && round < ROUNDS; round++) {
      double[] tried = DamperScan.row(SHIFT.times(stiffness), STIFFER);
      double longest = Lists.max(study.states(), SeaState::tp).orElseThrow();
      double duration = Math.min(study.duration(), SHORT_RECORD * longest);
      List<DamperScan> scans = recorded(tried, likelyDampers(stiffness), duration, 2);
      double[] costs = Lists.numbers(scans, cost);
      int nearest = Indices.ofLeast(costs.length, i -> costs[i]);
      double place = DamperScan.leastNear(nearest, costs.length, at -> DamperScan.cubic(costs, at));
      stiffness = tried[0] * StrictMath.pow(STIFFER, place);
      double damper = tuning.apply(scans.get(nearest)).damping();
      dampers =
          Double.isNaN(damper)
              ? likelyDampers(stiffness)
              : new Interval(damper / COARSE, damper * COARSE);
      searching = nearest == 0 || nearest == costs.length - 1;
    }
    DamperScan scan = closely(stiffness, dampers);
    return cost.applyAsDouble(scan) < cost.applyAsDouble(withoutSpring)
        ? rival(stiffness, tuning.apply(scan))
        : rival(hydrostatic, tuning.apply(withoutSpring));
  }

  /** The whole stiffness that is best without losses. */
  private double bestBySums(ToDoubleFunction<DamperScan> cost) {
    double ratio = StrictMath.pow(stiffnesses.hi() / stiffnesses.lo(), 1.0 / (STIFFNESSES - 1));
    DoubleUnaryOperator stiffness = at -> stiffnesses.lo() * StrictMath.pow(ratio, at);
    UnivariateFunction costAt =
        at -> cost.applyAsDouble(summed(stiffness.applyAsDouble(at), COARSE));
    return stiffness.applyAsDouble(
        DamperScan.leastNear(Indices.ofLeast(STIFFNESSES, costAt::value), STIFFNESSES, costAt));
  }

  private Rival rival(double stiffness, DamperScan.Pick pick) {
    return Rival.of(
        plain, hydrostatic - stiffness, pick.damping(), Score.of(pick.response()), limits);
  }

  private DamperScan closely(double stiffness, Interval dampers) {
    long spectra = study.states().stream().map(SeaState::shape).distinct().count();
    int records =
        limits.equals(Limits.NONE)
            ? (int) Math.min(study.realizations(), Math.max(2, ENOUGH_RECORDS / spectra))
            : study.realizations();
    return lossless
        ? summed(stiffness, FINE)
        : recorded(new double[] {stiffness}, dampers, study.duration(), records).get(0);
  }

  private DamperScan summed(double stiffness, double ratio) {
    double[] dampers = DamperScan.row(dampings, ratio);
    return new DamperScan(
        dampers,
        Indices.list(dampers.length, i -> sums.responses(stiffness, plain.tuned(dampers[i]))),
        study.states());
  }

  /** Where each sea's best damper lies with losses, to judge by where it lies without them. */
  private Interval likelyDampers(double stiffness) {
    DamperScan guide = summed(stiffness, COARSE);
    Function<Limits, Interval> best =
        within ->
            guide.bySea(within).stream()
                .filter(pick -> pick.response().power() > 0)
                .map(pick -> new Interval(pick.damping(), pick.damping()))
                .reduce(Interval::spanning)
                .orElse(dampings);
    Interval free = best.apply(Limits.NONE);
    Interval held = best.apply(limits);
    return new Interval(
        Math.min(free.lo(), held.lo()) / COARSE, Math.max(RAISED * free.hi(), held.hi() * FINE));
  }

  private List<DamperScan> recorded(
      double[] springs, Interval range, double duration, int records) {
    double[] dampers = DamperScan.row(range, COARSE);
    int count = dampers.length;
    List<Design> designs = new ArrayList<>();
    for (double spring : springs) {
      for (double damper : dampers) {
        designs.add(design.linear(hydrostatic - spring, damper).compiled().design());
      }
    }
    List<List<Response>> all = run(designs, Rivals::damperInLaw, duration, records);
    return Indices.list(
        springs.length,
        i -> new DamperScan(dampers, all.subList(i * count, (i + 1) * count), study.states()));
  }

  /** The same buoy. Designs share a vector if they differ only in the constants of their laws. */
  private static Buoy damperInLaw(Buoy buoy) {
    return buoy.tunesLoad()
        ? buoy
        : buoy.with(buoy.k1(), buoy.k3(), 0)
            .withForce(ForceLaw.parse("damper * v", Map.of("damper", buoy.damping())).harvested());
  }

  private List<List<Response>> run(
      List<Design> designs, UnaryOperator<Buoy> runAs, double duration, int records) {
    List<Buoy> buoys = Lists.map(designs, each -> runAs.apply(each.buoy()));
    SeaPower result =
        new SeaStudy(buoys, study.states(), duration, records, study.seed())
            .run(TileContext.silent(context.backend(), context.runner()));
    return Indices.list(designs.size(), i -> result.responses(i, designs.get(i)));
  }
}
