package org.twinwell.hydro.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * What the readers of all formats share. Each chooses a body and a heading, and fills in what its
 * file states, in SI units. The rest stays NaN, but for gravity.
 */
abstract class HydroReader {
  /** Files round their headings by less, in degrees. */
  private static final double SAME_HEADING = 0.5;

  private static final double USUAL_GRAVITY = 9.81;

  final HydroFile file;
  final Path path;
  final List<Warning> warnings = new ArrayList<>();
  final List<Sample> samples = new ArrayList<>();

  // The indices of the body and of its partner. A body without one stands for its own.
  int body;
  int partner;

  double density = Double.NaN;
  double gravity;
  double addedMassInfinite = Double.NaN;
  double stiffness = Double.NaN;
  double mass = Double.NaN;
  double depth = Double.NaN;
  double draft = Double.NaN;

  HydroReader(HydroFile file) {
    this.file = file;
    path = file.path();
    gravity = Double.isNaN(file.gravity()) ? USUAL_GRAVITY : file.gravity();
  }

  Coefficients coefficients(String format) {
    Coefficients.Statics statics =
        new Coefficients.Statics(
            density, gravity, addedMassInfinite, stiffness, mass, depth, draft);
    return new Coefficients(format, List.copyOf(samples), statics, Warning.texts(warnings));
  }

  void requireDensity() {
    Require.that(
        !Double.isNaN(density), "%s does not state the water's density; give `density`", path);
  }

  /** The index of the heading, among some in degrees, that is nearest to the one asked for. */
  int chooseHeading(double[] degrees, Consumer<Warning> warn) {
    double heading = file.heading();
    double wanted = Double.isNaN(heading) ? 0 : heading;
    IntToDoubleFunction distance = i -> Math.abs(Math.IEEEremainder(degrees[i] - wanted, 360));
    int nearest = Indices.ofLeast(degrees.length, distance);
    boolean missed =
        nearest >= 0 && !Double.isNaN(heading) && !(distance.applyAsDouble(nearest) < SAME_HEADING);
    if (degrees.length > 1 || missed) {
      warn.accept(
          WarningCode.DATA_ASSUMED.of(
              missed,
              "The wave force is that at the heading of %s degrees, the nearest to %s. The file has"
                  + " %s; `heading` picks one.",
              degrees[nearest],
              wanted,
              Text.list(Arrays.stream(degrees).mapToObj(Text::number).toList())));
    }
    return Math.max(0, nearest);
  }

  /** Finds the bodies that were asked for. */
  void choose(List<String> names) {
    Require.that(!names.isEmpty(), "%s has no heave coefficients", path);
    String own = file.body();
    String other = file.partner();
    body = own.isEmpty() && names.size() == 1 ? 0 : index(names, own, "pick one with `body`");
    partner =
        other.isEmpty()
            ? body
            : index(names, other, "it has no " + Text.quote(other) + " for [reaction]");
    Require.that(
        other.isEmpty() || partner != body,
        "[buoy] and [reaction] both name the body %s of %s; give two bodies, or only a mass under"
            + " [reaction]",
        Text.quote(names.get(body)),
        path);
    if (names.size() > (partner == body ? 1 : 2)) {
      warnings.add(
          WarningCode.OTHER_BODIES.warning(
              "The file has %d bodies. Only %s, and the others are held still. If one of them"
                  + " carries the take-off and is free to move, name it under [reaction].",
              names.size(), partner == body ? Text.quote(names.get(body)) + " moves" : "two move"));
    }
  }

  private int index(List<String> names, String wanted, String cure) {
    int found =
        Indices.first(
            names.size(),
            i -> wanted.equals(Integer.toString(i + 1)) || wanted.equalsIgnoreCase(names.get(i)));
    Require.that(
        found >= 0,
        "%s holds these bodies: %s; %s",
        path,
        String.join(
            ", ", Indices.list(names.size(), i -> (i + 1) + " " + Text.quote(names.get(i)))),
        cure);
    return found;
  }

  /** An entry of a folder, whatever its letter case. */
  static Optional<Path> entry(Path folder, String name) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(name))
          .sorted()
          .findFirst();
    } catch (IOException e) {
      throw Require.refusal("cannot read %s: %s", folder, Text.reason(e));
    }
  }
}
