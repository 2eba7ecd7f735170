package org.twinwell.device;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.twinwell.attractor.Share;
import org.twinwell.hydro.Buoy;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.LinearMotion;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Wave;
import org.twinwell.sea.LinearAbsorber;
import org.twinwell.sea.MovingWater;
import org.twinwell.sea.SeaStudy;
import org.twinwell.util.Interval;
import org.twinwell.util.Lists;
import org.twinwell.util.Text;

/**
 * Gathers the motions of a study, and warns where something that the equation leaves out would
 * change their power.
 */
@Internal
public final class Validity {
  /** A smaller change of the power is within what linear hydrodynamics can promise anyway. */
  public static final double NOTICEABLE = 0.05;

  /** Drag acts where the flow leaves the hull, about this share of the draft down. */
  private static final double DRAG_DEPTH = 0.5;

  /**
   * Any map has so large a share of its waves at a sharp resonance or a fold, which is only noted.
   */
  private static final double FEW = 0.02;

  /**
   * The dimensionless model is the paper's, with its fit, which cannot be changed there. That fit's
   * usual error is only noted.
   */
  private static final Interval PAPERS_ERROR = new Interval(0.8, 1.25);

  private final Effect fit = new Effect(1 / (1 + NOTICEABLE), 1 + NOTICEABLE);
  private final Effect drag = new Effect(1 - NOTICEABLE, 1 + NOTICEABLE);
  private final Effect generator = new Effect(0, 1);
  private int cases;
  private boolean si;

  /**
   * A motion and its dimensionless power.
   *
   * @param movingWater by what factor the water's own motion changes that power, for a drag and a
   *     depth
   */
  public record Motion(LinearMotion linear, double power, DoubleBinaryOperator movingWater) {
    /**
     * Under a regular wave. A bare force moves no water, and a motion without a phase tells nothing
     * of it.
     */
    public static Motion of(LinearMotion linear, double power, Wave wave) {
      return new Motion(
          linear,
          power,
          wave.isForce() || !linear.hasPhase() ? (drag, depth) -> 1 : linear::withMovingWater);
    }

    /**
     * That of a study's first design, from the displacements in m that it reached and its power in
     * W.
     */
    public static Motion of(SeaStudy study, Interval reached, double power) {
      Buoy buoy = study.designs().get(0);
      return new Motion(
          LinearAbsorber.of(study).linearised(buoy.absorber(), reached),
          power / buoy.units().power(),
          new MovingWater(study)::ratio);
    }
  }

  /** A ratio of powers: how often it left its sound range, and how far. */
  private static final class Effect {
    final Interval sound;
    int count;
    double worst = 1;

    Effect(double lo, double hi) {
      sound = new Interval(lo, hi);
    }

    void add(List<Motion> motions, ToDoubleFunction<Motion> ratio) {
      double[] beyond =
          motions.stream()
              .mapToDouble(ratio)
              .filter(each -> each > 0 && !sound.holds(each))
              .toArray();
      count += beyond.length > 0 ? 1 : 0;
      for (double each : beyond) {
        worst = Math.max(each, 1 / each) > Math.max(worst, 1 / worst) ? each : worst;
      }
    }
  }

  /** The motions of the attractors under a wave. */
  public static List<Motion> motions(Absorber absorber, Wave wave, List<Share> shares) {
    return shares.stream()
        .map(Share::attractor)
        .map(each -> Motion.of(each.linearised(absorber, wave), each.power(), wave))
        .toList();
  }

  /** Takes the attractors under one wave. */
  public Validity add(Model model, Wave wave, List<Share> shares) {
    return add(model, motions(model.absorber(), wave, shares));
  }

  /** Takes the motions under one wave, or that in a study's seas. */
  public Validity add(Model model, List<Motion> all) {
    List<Motion> motions = Lists.filter(all, each -> each.power > 0);
    cases++;
    si = model.units().si();
    fit.add(motions, each -> each.linear.overstated());
    if (model.drag() > 0) {
      double depth = DRAG_DEPTH * model.draft();
      drag.add(motions, each -> each.movingWater.applyAsDouble(model.drag(), depth));
    }
    generator.add(motions, each -> load(model, each));
    return this;
  }

  /**
   * U²/R over the absorbed power. A damper's own power tells the velocity better than a linearised
   * motion does.
   */
  private static double load(Model model, Motion motion) {
    double damper = model.absorber().delta2();
    double power =
        model.absorber().spring().law().harvests()
            ? motion.power
            : damper * motion.linear.meanSquareVelocity();
    return model.load() * motion.linear.meanSquareVoltage() / power;
  }

  public List<Warning> warnings() {
    return Stream.of(
            warning(
                fit,
                si || !PAPERS_ERROR.holds(fit.worst),
                WarningCode.POOR_FIT,
                "the radiation model's error makes the power %s. " + cure(si),
                size(fit.worst)),
            warning(
                drag,
                true,
                WarningCode.STILL_WATER,
                "drag makes the power %s, because it is computed in still water while the water"
                    + " moves with the waves. Compare with a run without the drag.",
                size(1 / drag.worst)),
            warning(
                generator,
                true,
                WarningCode.GENERATOR,
                "the generator's U^2/R reaches %s times the power that the buoy absorbs. The"
                    + " generator does not act back on the buoy, so that voltage cannot be had;"
                    + " lower its coupling, or raise its resistance or the damping.",
                Text.number(generator.worst, 3)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** What mends a radiation model's error. */
  public static String cure(boolean si) {
    return si
        ? "Raise order under [radiation] in the buoy file, up to 12, or damp the buoy more."
        : "The dimensionless model has the paper's fit of order 3; a buoy file can raise order"
            + " under [radiation].";
  }

  /** A computed power over the true one, in words. */
  public static String error(double ratio) {
    return (ratio >= 2
            ? Text.number(ratio, 2) + " times"
            : Text.number(100 * Math.abs(ratio - 1), 2) + "%")
        + (ratio > 1 ? " too high" : " too low");
  }

  private String size(double ratio) {
    return (cases > 1 ? "up to " : "about ") + error(ratio);
  }

  private Optional<Warning> warning(
      Effect effect, boolean matters, WarningCode code, String text, String size) {
    String where =
        cases > 1
            ? "Under about " + Text.number(100.0 * effect.count / cases, 2) + "% of the waves, "
            : "Here ";
    return effect.count == 0
        ? Optional.empty()
        : Optional.of(code.of(matters && effect.count > FEW * cases, "%s" + text, where, size));
  }
}
