package org.twinwell.hydro.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.twinwell.hydro.Coefficients;
import org.twinwell.input.ArrayFile;
import org.twinwell.input.Line;
import org.twinwell.model.Internal;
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

  /** Every format shows itself within so many lines. */
  private static final int HEAD_LINES = 5000;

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

  private Coefficients parse() {
    if (Files.isDirectory(path)) {
      return new NemohCase(this, path).read();
    }
    if (ArrayFile.recognises(path)) {
      return ArrayFile.read(
          path,
          arrays ->
              Bemio.recognises(arrays)
                  ? new Bemio(this, arrays).read()
                  : new Capytaine(this, arrays).read());
    }
    List<Line> head = Line.head(path, HEAD_LINES);
    if (Aqwa.recognises(head)) {
      return new Aqwa(this).read();
    }
    Optional<Path> nemoh = NemohCase.around(path, head);
    if (nemoh.isPresent()) {
      return new NemohCase(this, nemoh.get()).read();
    }
    if (WamitReader.isReport(head)) {
      return new WamitReport(this).read();
    }
    return WamitNumbers.recognises(head)
        ? new WamitNumbers(this).read()
        : new CoefficientTable(this).read();
  }
}
