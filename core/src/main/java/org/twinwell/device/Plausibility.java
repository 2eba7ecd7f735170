package org.twinwell.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.twinwell.hydro.Buoy;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.TwoBodies;
import org.twinwell.model.Absorber;
import org.twinwell.model.Internal;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Units;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.model.Water;
import org.twinwell.sea.SeaState;
import org.twinwell.sweep.WaveGrid;
import org.twinwell.util.Text;

/**
 * Warns of numbers that are likely slips of units, and of waves and motions that the model does not
 * hold for.
 */
@Internal
public final class Plausibility {
  /**
   * A value in tonnes or kilonewtons is a thousandth of its like. No design is below this share.
   */
  private static final double THOUSANDTH = 0.01;

  /** A take-off of under 1% of critical damping would be a thousandth of a usual one. */
  private static final double LEAST_DAMPING = 1e-3;

  // No dimensionless model has such a stiffness, damping or force; every real buoy's are larger.
  private static final double LARGEST_STIFFNESS = 5e3;
  private static final double LARGEST_DAMPING = 100;
  private static final double LARGEST_FORCE = 100;

  /** In m. The highest waves on record have half this height. */
  private static final double HIGHEST_AMPLITUDE = 30;

  /** A period of 20 s, in rad/s. Sea waves in Hz all lie below it. */
  private static final double SLOWEST_SEA = 0.315;

  /** Below this Ω a buoy of any size merely rides the wave. */
  private static final double SLOWEST_RESPONSE = 0.12;

  /** A map's corner may pass a limit in this share of its waves, which is only noted. */
  private static final double CORNER = 0.02;

  /** A depth that changes a wave's power by more than this share is worth a note. */
  private static final double DEPTH_MATTERS = 0.05;

  private Plausibility() {}

  /** Checks water in kg/m³ and m/s². A dimensionless table has a gravity of 1. */
  public static List<Warning> ofWater(double density, double gravity) {
    List<Warning> warnings = new ArrayList<>();
    if (gravity != 1 && (density < 900 || density > 1300)) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "A density of %s kg/m^3 is no water's.%s Sea water has 1025.",
              density, density < 10 ? " Is it in t/m^3?" : ""));
    }
    if (gravity != 1 && (gravity < 9.7 || gravity > 10.01)) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "A gravity of %s m/s^2 is not Earth's. Are lengths in feet or mm? All must be in SI"
                  + " units.",
              gravity));
    }
    return warnings;
  }

  /** {@code displaced} is the mass of the water that it displaces; NaN if that is not known. */
  static List<Warning> ofBuoy(Buoy buoy, Structure structure, double displaced) {
    Hull hull = structure.own();
    List<Warning> warnings = new ArrayList<>(ofWater(hull.density(), hull.gravity()));
    double like = Double.isNaN(displaced) ? 2 * hull.addedMassInfinite() : displaced;
    if (hull.mass() < THOUSANDTH * like) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "A mass of %s kg is tiny beside the %s kg of water that the hull moves. Is it in"
                  + " tonnes?",
              hull.mass(), like));
    }
    TwoBodies.Body second = structure.second();
    if (second != null
        && structure.warnings().stream().noneMatch(WarningCode.UNIT_SLIP::marks)
        && second.mass() < THOUSANDTH / 10 * hull.mass()) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "The mass of %s kg under [reaction] is tiny beside the hull's %s kg. Is it in"
                  + " tonnes?",
              second.mass(), hull.mass()));
    }
    double inertial =
        hull.gravity()
            * Math.max(hull.mass(), hull.addedMassInfinite())
            / Math.cbrt(Math.max(hull.mass(), like) / hull.density());
    if (hull.stiffness() > 0 && hull.stiffness() < THOUSANDTH / 2 * inertial) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "A hydrostatic_stiffness of %s N/m is tiny for such a hull. Is it in kN/m?",
              hull.stiffness()));
    }
    ofStiffness("The spring's k1", buoy.k1(), structure.felt()).ifPresent(warnings::add);
    Absorber absorber = buoy.absorber();
    double well = Math.abs(absorber.spring().well()) * hull.radius();
    if (well > hull.draft() && structure.second() == null) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "A well lies at %s m, beyond the draft of %s m. Is k3 in kN/m^3, or k1 too large?",
              well, hull.draft()));
    }
    if (buoy.damping() > 0 && absorber.damper() < LEAST_DAMPING && !absorber.circuit().acts()) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "A damping of %s N s/m takes almost nothing from such a hull. Is it in kN s/m?",
              buoy.damping()));
    }
    return warnings;
  }

  static Optional<Warning> ofStiffness(String name, double stiffness, Hull hull) {
    return stiffness != 0 && Math.abs(stiffness) < THOUSANDTH * hull.stiffness()
        ? Optional.of(
            WarningCode.UNIT_SLIP.warning(
                "%s of %s N/m is under 1%% of the hydrostatic stiffness of %s N/m. Is it in kN/m?",
                name, stiffness, hull.stiffness()))
        : Optional.empty();
  }

  /** Checks a dimensionless model for values that look like SI units. */
  static List<Warning> ofDimensionless(Absorber absorber) {
    RestoringForce spring = absorber.spring();
    List<String> large = new ArrayList<>();
    if (Math.abs(spring.slope(spring.well())) > LARGEST_STIFFNESS) {
      large.add("The stiffness at rest is " + Text.number(spring.slope(spring.well())));
    } else if (Math.abs(spring.gamma())
        > LARGEST_STIFFNESS * Absorber.paper().spring().gamma() / 10) {
      large.add("`gamma` is " + Text.number(spring.gamma()));
    }
    if (absorber.delta2() > LARGEST_DAMPING) {
      large.add("`delta2` is " + Text.number(absorber.delta2()));
    }
    return large.stream().map(Plausibility::inSi).toList();
  }

  private static Warning inSi(String statement) {
    return WarningCode.UNIT_SLIP.warning(
        "%s, which looks like a value in SI units. Without a buoy file every number is"
            + " dimensionless; put SI values in a buoy file.",
        statement);
  }

  /** {@code typedOmega} is whether the frequency was given as such. */
  public static List<Warning> ofWaves(Model model, WaveGrid grid, boolean typedOmega) {
    List<Warning> warnings = new ArrayList<>();
    Units units = model.units();
    double top = grid.levels()[grid.rows() - 1];
    double fastest = grid.omegas()[grid.columns() - 1];
    if (units.si()
        && typedOmega
        && (fastest * units.frequency() < SLOWEST_SEA || fastest < SLOWEST_RESPONSE)) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "`omega` of %s rad/s is a period of %.3s s. Is it in Hz? Multiply it by 2 pi, or give"
                  + " `period`.",
              fastest * units.frequency(), 2 * Math.PI / fastest * units.time()));
    }
    if (grid.isForce()) {
      if (!units.si() && top > LARGEST_FORCE) {
        warnings.add(inSi("`force` is " + Text.number(top)));
      }
      return warnings;
    }
    Water water = new Water(1, model.depth());
    // In deep water the group velocity is g/2ω.
    double flux =
        Arrays.stream(grid.omegas())
            .map(omega -> Math.abs(2 * omega * water.groupVelocity(omega) - 1))
            .max()
            .orElse(0);
    if (flux > DEPTH_MATTERS) {
      warnings.add(
          WarningCode.DATA_ASSUMED.note(
              "The capture width ratio is defined by a wave's power in deep water. At this depth of"
                  + " %.3s m the wave carries a power that differs from that by up to %.2s%%.",
              model.depth() * units.length(), 100 * flux));
    }
    long broken = 0;
    for (double omega : grid.omegas()) {
      double limit =
          Math.min(
              water.breakingAmplitude(omega),
              units.si() ? HIGHEST_AMPLITUDE / units.length() : Double.POSITIVE_INFINITY);
      broken += Arrays.stream(grid.levels()).filter(level -> level > limit).count();
    }
    if (broken > 0) {
      warnings.add(
          WarningCode.BREAKING_WAVE.of(
              broken > CORNER * grid.size(),
              "%s past breaking, where linear wave theory fails: `amplitude` reaches %s.%s",
              grid.size() == 1
                  ? "The wave is"
                  : Text.percent((double) broken / grid.size()) + " of the waves are",
              Text.number(top * units.length()) + (units.si() ? " m" : " radii"),
              broken <= CORNER * grid.size()
                  ? ""
                  : units.si()
                      ? " It is half the wave's height, in m; is it in cm?"
                      : " Is it in metres? Without a buoy file it is the amplitude over the"
                          + " radius."));
    } else if (!units.si() && top > 1) {
      warnings.add(inSi("`amplitude` is " + Text.number(top) + " radii"));
    }
    return warnings;
  }

  /** A matrix may have a corner past breaking, as a map may. */
  public static List<Warning> ofSeas(List<SeaState> states) {
    Water water = new Water(9.81, Double.NaN);
    double broken =
        states.stream()
            .filter(state -> state.hm0() / 2 > water.breakingAmplitude(2 * Math.PI / state.tp()))
            .mapToDouble(SeaState::weight)
            .sum();
    return broken == 0
        ? List.of()
        : List.of(
            WarningCode.BREAKING_WAVE.of(
                broken > 2 * CORNER,
                "Seas that hold %s of the time are past breaking: their height Hm0 is too great for"
                    + " their period.",
                Text.percent(broken)));
  }

  /** Says if a motion that goes so far, in radii, leaves the water. */
  public static List<Warning> ofMotion(Model model, double farthest) {
    Units units = model.units();
    String unit = units.si() ? " m" : " radii";
    return farthest > model.draft()
        ? List.of(
            WarningCode.PAST_DRAFT.warning(
                "The motion reaches %s, past the draft of %s. The hull leaves the water there, and"
                    + " linear hydrodynamics no longer holds; lower the waves, or stiffen or damp"
                    + " the buoy.",
                Text.number(farthest * units.length(), 3) + unit,
                Text.number(model.draft() * units.length(), 3) + unit))
        : List.of();
  }
}
