package org.twinwell.hydro.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.hydro.Coefficients;
import org.twinwell.input.Line;
import org.twinwell.input.TextFile;
import org.twinwell.model.Require;
import org.twinwell.model.Text;

/**
 * A boundary-element result to read, with what its format may not state. NaN and the empty string
 * mean not given.
 *
 * @param path a file, or a NEMOH case folder
 * @param body a number from 1, or a name
 * @param lengthScale WAMIT's ULEN, in m
 */
public record HydroFile(
    Path path, String body, double density, double gravity, double lengthScale) {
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
        Text.number(own),
        Text.number(gravity));
    Require.that(
        !(own <= 0 || read.statics().density() <= 0),
        "%s states a gravity or density that is not above 0",
        path);
    return Double.isNaN(density) ? read : read.atDensity(density);
  }

  private Coefficients parse() {
    if (Files.isDirectory(path)) {
      return NemohCase.read(this, path);
    }
    byte[] bytes = TextFile.bytes(path);
    if (ClassicNetCdf.recognises(bytes)) {
      return Capytaine.read(this, ClassicNetCdf.open(path, bytes));
    }
    if (Hdf5.recognises(bytes)) {
      return Capytaine.read(this, Hdf5.open(path, bytes));
    }
    List<Line> lines = Line.allOf(path);
    Optional<Path> nemoh = NemohCase.around(path, lines);
    if (nemoh.isPresent()) {
      return NemohCase.read(this, nemoh.get());
    }
    if (WamitReport.recognises(lines)) {
      return WamitReport.read(this, lines);
    }
    return WamitNumbers.recognises(lines)
        ? WamitNumbers.read(this, lines)
        : CoefficientTable.read(this);
  }

  double gravityOrUsual() {
    return Double.isNaN(gravity) ? USUAL_GRAVITY : gravity;
  }

  /** The index of the body that was asked for. */
  int choose(List<String> names) {
    Require.that(!names.isEmpty(), "%s has no heave coefficients", path);
    if (body.isEmpty() && names.size() == 1) {
      return 0;
    }
    for (int i = 0; i < names.size(); i++) {
      if (body.equals(Integer.toString(i + 1)) || body.equalsIgnoreCase(names.get(i))) {
        return i;
      }
    }
    throw Require.refusal(
        "%s holds these bodies: %s; pick one with `body`",
        path,
        IntStream.range(0, names.size())
            .mapToObj(i -> (i + 1) + " " + Text.quote(names.get(i)))
            .collect(Collectors.joining(", ")));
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
