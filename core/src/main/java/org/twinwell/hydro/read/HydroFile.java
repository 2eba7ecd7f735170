package org.twinwell.hydro.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.twinwell.hydro.Coefficients;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Line;
import org.twinwell.model.Internal;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;
import org.twinwell.util.Text;

/**
 * A boundary-element result to read, with what its format may not state. NaN and the empty string
 * mean not given.
 *
 * @param path a file, or a NEMOH case folder
 * @param body a number from 1, or a name
 * @param lengthScale WAMIT's ULEN, in m
 * @param depth of the water, in m
 * @param heading of the waves, in degrees; the nearest to 0 unless given
 * @param partner a second body that moves, for the cross terms
 */
public record HydroFile(
    Path path,
    String body,
    double density,
    double gravity,
    double lengthScale,
    FirstColumn firstColumn,
    double depth,
    double heading,
    String partner) {
  /** No water is this light in kg/m³, and none this heavy in t/m³. */
  private static final double DENSITY_IN_TONNES = 10;

  /** Files round their headings by less, in degrees. */
  private static final double SAME_HEADING = 0.5;

  /** Every format shows itself within so many lines. */
  private static final int HEAD_LINES = 5000;

  static final double USUAL_GRAVITY = 9.81;

  public HydroFile {
    if (!Double.isNaN(density)) {
      Require.positive("`density`", density);
    }
    if (!Double.isNaN(gravity)) {
      Require.positive("`gravity`", gravity);
    }
    if (!Double.isNaN(lengthScale)) {
      Require.positive("`lengthScale`", lengthScale);
    }
    Require.that(!(depth <= 0), "`depth` is %s; give the water's depth in m, above 0", depth);
  }

  /** For one body alone. */
  public HydroFile(
      Path path,
      String body,
      double density,
      double gravity,
      double lengthScale,
      FirstColumn firstColumn,
      double depth,
      double heading) {
    this(path, body, density, gravity, lengthScale, firstColumn, depth, heading, "");
  }

  /** This file for one body, with the cross terms from another. */
  @Internal
  public HydroFile ofPair(String own, String other) {
    return new HydroFile(
        path, own, density, gravity, lengthScale, firstColumn, depth, heading, other);
  }

  /** With the first column, the depth and the heading left to the file. */
  public HydroFile(Path path, String body, double density, double gravity, double lengthScale) {
    this(path, body, density, gravity, lengthScale, FirstColumn.AUTO, Double.NaN, Double.NaN);
  }

  /** A file with one body, in water of a density in kg/m³. */
  public static HydroFile of(Path path, double density) {
    return new HydroFile(path, "", density, Double.NaN, Double.NaN);
  }

  /** Recognises the format from the content. */
  public Coefficients read() {
    Coefficients read = parse();
    double own = read.statics().gravity();
    Require.that(
        !(Math.abs(gravity / own - 1) > 2e-3),
        "%s was computed with a gravity of %s m/s^2, and %s is asked for; give the same",
        path,
        own,
        gravity);
    Require.that(
        !(own <= 0 || read.statics().density() <= 0),
        "%s states a gravity or density that is not above 0",
        path);
    double stated = read.statics().depth();
    Require.that(
        !(Math.abs(depth / stated - 1) > 0.01),
        "%s was computed for a depth of %s, and `depth` is %s m; drop it",
        path,
        Double.isInfinite(stated) ? "infinity" : Text.number(stated) + " m",
        depth);
    Require.that(
        firstColumn == FirstColumn.AUTO || read.format().startsWith("WAMIT"),
        "`firstColumn` is for the .1 files of WAMIT and HAMS, and %s is none; drop it",
        path);
    read =
        read.with(
            read.statics().with(Double.isNaN(stated) ? depth : stated, read.statics().draft()),
            List.of());
    double water = Double.isNaN(density) ? inKilograms(read.statics().density(), own) : density;
    return Double.isNaN(water) ? read : read.atDensity(water);
  }

  /** A density that a file states, perhaps in t/m³. A dimensionless file has a gravity of 1 too. */
  static double inKilograms(double stated, double gravity) {
    return stated < DENSITY_IN_TONNES && gravity != 1 ? 1000 * stated : stated;
  }

  /** The index of the heading, among some in degrees, that is nearest to the one asked for. */
  int chooseHeading(double[] degrees, Consumer<Warning> warn) {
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

  private Coefficients parse() {
    if (Files.isDirectory(path)) {
      return NemohCase.read(this, path);
    }
    if (ArrayFile.recognises(path)) {
      return ArrayFile.read(
          path,
          arrays ->
              Bemio.recognises(arrays) ? Bemio.read(this, arrays) : Capytaine.read(this, arrays));
    }
    List<Line> head = Line.head(path, HEAD_LINES);
    if (Aqwa.recognises(head)) {
      return Aqwa.read(this, Line.allOf(path));
    }
    Optional<Path> nemoh = NemohCase.around(path, head);
    if (nemoh.isPresent()) {
      return NemohCase.read(this, nemoh.get());
    }
    if (WamitReport.recognises(head)) {
      return WamitReport.read(this, Line.allOf(path));
    }
    return WamitNumbers.recognises(head)
        ? WamitNumbers.read(this, Line.allOf(path))
        : CoefficientTable.read(this);
  }

  double gravityOrUsual() {
    return Double.isNaN(gravity) ? USUAL_GRAVITY : gravity;
  }

  /** The indices of the body and of its partner. A body without one stands for its own. */
  record Chosen(int body, int partner) {}

  /** The bodies that were asked for. */
  Chosen choose(List<String> names, Consumer<Warning> warn) {
    Require.that(!names.isEmpty(), "%s has no heave coefficients", path);
    int own = body.isEmpty() && names.size() == 1 ? 0 : index(names, body, "pick one with `body`");
    int other =
        partner.isEmpty()
            ? own
            : index(names, partner, "it has no " + Text.quote(partner) + " for [reaction]");
    Require.that(
        partner.isEmpty() || other != own,
        "[buoy] and [reaction] both name the body %s of %s; give two bodies, or only a mass under"
            + " [reaction]",
        Text.quote(names.get(own)),
        path);
    if (names.size() > (other == own ? 1 : 2)) {
      warn.accept(
          WarningCode.OTHER_BODIES.warning(
              "The file has %d bodies. Only %s, and the others are held still. If one of them"
                  + " carries the take-off and is free to move, name it under [reaction].",
              names.size(), other == own ? Text.quote(names.get(own)) + " moves" : "two move"));
    }
    return new Chosen(own, other);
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
