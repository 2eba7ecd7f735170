package org.twinwell.cli.option;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinwell.model.Range;
import org.twinwell.model.Starts;
import org.twinwell.model.Units;
import org.twinwell.store.Json;
import picocli.CommandLine.Option;

/** The starting states. */
public final class StartOptions {
  @Option(
      names = "--y",
      paramLabel = "Y",
      description = "Starting displacement over radius; with --buoy, in m.")
  private @Nullable Span y;

  @Option(
      names = "--v",
      paramLabel = "V",
      description = "Starting velocity over sqrt(gR); with --buoy, in m/s.")
  private @Nullable Span v;

  /** Starts, and their part of the summary in the user's units. */
  public record Chosen(Starts starts, Map<String, Object> parameters) {}

  /** Which of y and v were given. */
  public List<String> given() {
    return Stream.concat(Stream.ofNullable(y).map(any -> "y"), Stream.ofNullable(v).map(any -> "v"))
        .toList();
  }

  /** What was typed, with the defaults for any axis or count that was not. */
  public Chosen grid(Model model, Starts defaults) {
    return grid(model.variant(), defaults);
  }

  public Chosen grid(ModelSource.Variant model, Starts defaults) {
    Units units = model.units();
    Range ys =
        y == null ? defaults.y().times(units.length()) : y.range("--y", defaults.y().count());
    Range vs =
        v == null ? defaults.v().times(units.velocity()) : v.range("--v", defaults.v().count());
    return checked(
        model,
        new Starts(ys.times(1 / units.length()), vs.times(1 / units.velocity())),
        Json.object("y", Span.json(ys), "v", Span.json(vs)));
  }

  /** One start; at rest on the hump unless given. */
  public Chosen single(Model model) {
    Units units = model.units();
    double y0 = y == null ? 0 : y.single("--y");
    double v0 = v == null ? 0 : v.single("--v");
    return checked(
        model.variant(),
        new Starts(Range.of(y0 / units.length()), Range.of(v0 / units.velocity())),
        Json.object("y", y0, "v", v0));
  }

  private static Chosen checked(
      ModelSource.Variant model, Starts starts, Map<String, Object> parameters) {
    model.absorber().spring().requireFinite(starts, model.units());
    return new Chosen(starts, parameters);
  }
}
