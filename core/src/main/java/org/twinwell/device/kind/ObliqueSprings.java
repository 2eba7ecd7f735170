package org.twinwell.device.kind;

import com.google.auto.service.AutoService;
import org.twinwell.device.Part;
import org.twinwell.device.Role;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Forces;

/** Springs that are level at rest, and push the buoy away where they are compressed. */
@AutoService(ForceKind.class)
public final class ObliqueSprings extends ForceKind {
  public ObliqueSprings() {
    super(
        "oblique-springs",
        Role.SPRING,
        Key.positive("stiffness", "N/m"),
        Key.positive("length", "m"),
        Key.positive("span", "m"));
  }

  @Override
  public ForceLaw law(Part part, Context context) {
    return Forces.obliqueSprings(
        part.number("stiffness"), part.number("length"), part.number("span"));
  }
}
