package org.twinwell.device.kind;

import com.google.auto.service.AutoService;
import java.util.Map;
import org.twinwell.device.Part;
import org.twinwell.device.Role;
import org.twinwell.model.BadInputException;
import org.twinwell.model.ForceLaw;
import org.twinwell.store.Json;

/** A force that is typed as a formula. Its further keys are its constants. */
@AutoService(ForceKind.class)
public final class Formula extends ForceKind {
  public Formula() {
    super("formula", Role.SPRING, Key.text("formula"));
  }

  @Override
  public ForceLaw law(Part part, Context context) {
    Map<String, Double> constants = part.constants();
    String formula = part.text("formula");
    context.recorded().putAll(Json.object("formula", formula).and("constants", constants));
    try {
      return ForceLaw.parse(formula, constants);
    } catch (BadInputException e) {
      throw part.refusal(
          "formula",
          String.valueOf(e.getMessage())
              .replace("`law`", "the formula")
              .replace("`set`", "a further key"));
    }
  }
}
