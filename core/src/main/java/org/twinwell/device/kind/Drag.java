package org.twinwell.device.kind;

import com.google.auto.service.AutoService;
import org.twinwell.device.Part;
import org.twinwell.device.Role;
import org.twinwell.hydro.Hull;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;

/** Quadratic drag on the hull, in water at rest. */
@AutoService(ForceKind.class)
public final class Drag extends ForceKind {
  public Drag() {
    super("drag", Role.LOSS, Key.nonNegative("coefficient", "1"), Key.nonNegative("area", "m^2"));
  }

  @Override
  public ForceLaw law(Part part, Context context) {
    return Forces.drag(context.hull().density(), part.number("coefficient"), part.number("area"));
  }

  @Override
  public double drag(Part part, Hull hull) {
    return hull.density() * part.number("coefficient") * part.number("area") / 2;
  }

  @Override
  public boolean loadsMachinery() {
    return false;
  }
}
