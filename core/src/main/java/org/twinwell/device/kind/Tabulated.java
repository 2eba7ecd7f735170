package org.twinwell.device.kind;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.twinwell.device.Part;
import org.twinwell.device.Role;
import org.twinwell.input.ForceTableFile;
import org.twinwell.model.BadInputException;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.ForceTable;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.store.Json;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/** A force that a file lists against displacement. */
@AutoService(ForceKind.class)
public final class Tabulated extends ForceKind {
  /** A fit that misses by more than this share of the peak force is worth a look. */
  private static final double POOR_FIT = 0.02;

  private record Fitted(ForceLaw law, Map<String, Object> parameters, List<Warning> warnings) {}

  public Tabulated() {
    super("table", Role.SPRING, Key.path("file"));
  }

  @Override
  public ForceLaw law(Part part, Context context) {
    Path path = Path.of(part.text("file"));
    double stiffness = context.hull().stiffness();
    Fitted fit =
        (Fitted)
            context.fits().computeIfAbsent(List.of(path, stiffness), key -> fit(path, stiffness));
    context.recorded().putAll(fit.parameters);
    fit.warnings.forEach(context.warn());
    return fit.law;
  }

  private static Fitted fit(Path path, double stiffness) {
    List<Warning> warnings = new ArrayList<>();
    List<double[]> rows = ForceTableFile.read(path, warnings::add);
    ForceTable table;
    try {
      table =
          ForceTable.of(
              rows.stream().mapToDouble(row -> row[0]).toArray(),
              rows.stream().mapToDouble(row -> row[1]).toArray(),
              stiffness);
    } catch (BadInputException e) {
      throw Require.refusal("%s: %s", path, String.valueOf(e.getMessage()));
    }
    Map<String, Object> parameters =
        Json.object("digest", UUID.nameUUIDFromBytes(Json.bytes(rows)).toString())
            .and(
                "fit",
                Json.object("rows", rows.size())
                    .and("lo", table.law().known().lo())
                    .and("hi", table.law().known().hi())
                    .and("pieces", table.pieces())
                    .and("error", table.error())
                    .and("largest_error", table.largestError())
                    .and("peak", table.peak()));
    if (table.error() > POOR_FIT * table.peak()) {
      warnings.add(
          WarningCode.POOR_FIT.warning(
              "The fit misses the rows of %s by %s of their peak force. A fit has one force for"
                  + " each displacement, so a rig's hysteresis is averaged away; add friction for"
                  + " it.",
              path, Text.percent(table.error() / table.peak())));
    }
    return new Fitted(table.law(), parameters, warnings);
  }
}
