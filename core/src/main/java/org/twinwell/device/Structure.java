package org.twinwell.device;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinwell.hydro.Hull;
import org.twinwell.hydro.Reduction;
import org.twinwell.hydro.TwoBodies;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Text;

/**
 * The bodies of a buoy.
 *
 * @param own the hull alone, without its mooring
 * @param felt what the spring feels: the moored hull, or two bodies as one
 * @param second the body that the spring pushes against; null for the sea bed
 */
@Internal
public record Structure(
    Hull own,
    Hull felt,
    TwoBodies.@Nullable Body second,
    @Nullable Reduction reduction,
    List<Warning> warnings) {
  /** Weights are seldom known better than this share of the displacement. */
  private static final double OVERWEIGHT = 1.05;

  /** A mass in tonnes is a thousandth of the displacement. No body is below this share of it. */
  private static final double LIGHTEST = 0.01;

  static Structure of(HullReader reader, Part reaction) {
    Part buoy = reader.buoy();
    boolean wet = reaction.has("body");
    if (wet && !buoy.has("hydro")) {
      throw reaction.refusal(
          "body",
          "a second body must come from the hull's boundary-element file; give hydro under [buoy],"
              + " or only a mass under [reaction]");
    }
    List<Warning> warnings = new ArrayList<>(reader.warnings());
    Hull own = reaction.isEmpty() || wet ? reader.hull(0) : around(reader, reaction, warnings);
    Hull moored =
        own.plus(0, buoy.number("mooring_stiffness", 0), buoy.number("viscous_damping", 0));
    if (reaction.isEmpty()) {
      return new Structure(own, moored, null, null, warnings);
    }
    TwoBodies bodies;
    if (wet) {
      HullReader.Pair pair = reader.pair(reaction.text("body"));
      bodies =
          new TwoBodies(
              moored,
              body(reaction, pair.second().mass(), pair.second().stiffness()),
              pair.table());
      // The hull's own radiation model is not used, nor are the repairs that were made for it.
      List<Warning> ofFile = Warning.in(reader.fit().data().warnings());
      warnings.removeIf(each -> !ofFile.contains(each) && !WarningCode.UNIT_SLIP.marks(each));
      warnings.addAll(pair.table().warnings());
      double displaced = Double.isNaN(pair.second().mass()) ? own.mass() : pair.second().mass();
      if (bodies.second().mass() < LIGHTEST * displaced) {
        warnings.add(
            WarningCode.UNIT_SLIP.warning(
                "The mass of %s kg under [reaction] is tiny for a body in the water. Is it in"
                    + " tonnes?",
                bodies.second().mass()));
      }
    } else {
      bodies = new TwoBodies(moored, body(reaction, Double.NaN, 0), null);
    }
    Reduction reduction = new Reduction(bodies, reader.order());
    warnings.addAll(reduction.warnings());
    return new Structure(own, reduction.hull(), bodies.second(), reduction, warnings);
  }

  /**
   * The hull around an inner mass. Unless its own mass is given, the two weigh what it displaces.
   */
  private static Hull around(HullReader reader, Part inner, List<Warning> warnings) {
    if (inner.has("hydrostatic_stiffness")) {
      throw inner.refusal(
          "hydrostatic_stiffness",
          "an inner mass has no buoyancy; remove hydrostatic_stiffness, or name a body");
    }
    double mass = inner.number("mass");
    double displaced = reader.displacedMass();
    if (mass >= displaced) {
      throw inner.refusal(
          "mass",
          Text.message(
              "an inner mass of %s kg would sink the hull, which displaces %s kg; give less",
              mass, displaced));
    }
    double shell = reader.buoy().number("mass", displaced - mass);
    if (shell + mass > OVERWEIGHT * displaced) {
      warnings.add(
          WarningCode.UNIT_SLIP.warning(
              "The hull and its inner mass weigh %s kg, and it displaces only %s kg, so it would"
                  + " not float at this draft. The mass under [buoy] is the hull's alone; leave it"
                  + " out to have it make up the rest.",
              shell + mass, displaced));
    }
    return reader.hull(mass);
  }

  /** What the file does not give, NaN, the part must. */
  private static TwoBodies.Body body(Part part, double mass, double buoyancy) {
    return new TwoBodies.Body(
        Double.isNaN(mass) ? part.number("mass") : part.number("mass", mass),
        (Double.isNaN(buoyancy)
                ? part.number("hydrostatic_stiffness")
                : part.number("hydrostatic_stiffness", Math.max(0, buoyancy)))
            + part.number("mooring_stiffness", 0),
        part.number("viscous_damping", 0));
  }
}
