package org.twinwell.device.kind;

import com.google.auto.service.AutoService;
import org.twinwell.device.Part;
import org.twinwell.device.Role;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;

/** Dry friction, as of a seal or a piston. */
@AutoService(ForceKind.class)
public final class Friction extends ForceKind {
  public Friction() {
    super("friction", Role.LOSS, Key.nonNegative("force", "N"), Key.positive("velocity", "m/s"));
  }

  @Override
  public ForceLaw law(Part part, Context context) {
    return Forces.friction(part.number("force"), part.number("velocity"));
  }
}
