package org.twinwell.device.kind;

import com.google.auto.service.AutoService;
import org.twinwell.device.Part;
import org.twinwell.device.Role;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;

/** A spring and a damper that act only beyond a gap. */
@AutoService(ForceKind.class)
public final class EndStop extends ForceKind {
  public EndStop() {
    super(
        "end-stop",
        Role.LOSS,
        Key.positive("gap", "m").unless("lower", "upper"),
        Key.number("lower", "m").unless("gap"),
        Key.number("upper", "m").unless("gap"),
        Key.positive("stiffness", "N/m"),
        Key.nonNegative("damping", "N s/m"));
  }

  @Override
  public ForceLaw law(Part part, Context context) {
    if (part.has("gap") == (part.has("lower") || part.has("upper"))) {
      throw part.refusal("kind", "give an end-stop either gap, or lower and upper, in m");
    }
    double gap = part.number("gap", Double.POSITIVE_INFINITY);
    double lower = part.number("lower", -gap);
    double upper = part.number("upper", gap);
    if (lower >= upper) {
      throw part.refusal(
          "kind", "lower must lie below upper; a stop under the waterline has a negative place");
    }
    return Forces.endStop(lower, upper, part.number("stiffness"), part.number("damping", 0));
  }
}
