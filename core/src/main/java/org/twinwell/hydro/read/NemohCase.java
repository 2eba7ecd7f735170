package org.twinwell.hydro.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.Line;
import org.twinwell.model.Require;

/** A NEMOH case folder, version 2 or 3. */
final class NemohCase {
  private static final String CAL = "Nemoh.cal";
  private final Path cal;
  private final Iterator<Line> settings;
  private final List<Body> bodies = new ArrayList<>();
  private int motions;
  private int forces;

  /** A body that heaves: its place among all bodies, all motions and all forces. */
  private record Body(String name, int index, int motion, int force) {}

  private NemohCase(Path cal) {
    this.cal = cal;
    settings =
        Line.allOf(cal).stream()
            .filter(line -> !line.text().strip().startsWith("--"))
            .map(
                line ->
                    new Line(
                        cal, line.number(), line.text().replaceFirst("!.*", "").replace(',', ' ')))
            .iterator();
  }

  /** The case folder, if this is one of its files. */
  static Optional<Path> around(Path file, List<Line> lines) {
    if (lines.isEmpty()
        || !lines.get(0).text().matches("(?i)\\s*(-+ *Environment|VARIABLES *=).*")) {
      return Optional.empty();
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    return Optional.of(
        HydroFile.entry(folder, CAL).isPresent()
            ? folder
            : Objects.requireNonNullElse(folder.getParent(), folder));
  }

  static Coefficients read(HydroFile file, Path folder) {
    NemohCase nemoh =
        new NemohCase(
            HydroFile.entry(folder, CAL)
                .orElseThrow(
                    () ->
                        Require.refusal(
                            "%s has no %s; give a NEMOH case folder, or a file of WAMIT, HAMS,"
                                + " Capytaine or CSV",
                            folder, CAL)));
    double density = nemoh.next().numbers(1)[0];
    double gravity = nemoh.next().numbers(1)[0];
    nemoh.skip(2);
    int count = nemoh.count();
    for (int index = 0; index < count; index++) {
      nemoh.readBody(index);
    }
    Body body = nemoh.bodies.get(file.choose(nemoh.bodies.stream().map(Body::name).toList()));
    Path radiation =
        inside(folder, "Results", "RadiationCoefficients.tec")
            .orElseThrow(
                () ->
                    Require.refusal(
                        "%s has no Results/RadiationCoefficients.tec; run NEMOH's post-processor",
                        folder));
    List<double[]> rows = zone(radiation, body.motion, 1 + 2 * nemoh.forces);
    List<double[]> pushes =
        inside(folder, "Results", "ExcitationForce.tec")
            .map(path -> zone(path, 0, 1 + 2 * nemoh.forces))
            .orElse(List.of());
    Require.that(
        pushes.isEmpty() || pushes.size() == rows.size(),
        "the radiation and excitation results in %s have different frequencies",
        folder);
    int column = 1 + 2 * body.force;
    List<Sample> samples =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    new Sample(
                        rows.get(i)[0],
                        rows.get(i)[column],
                        rows.get(i)[column + 1],
                        pushes.isEmpty() ? Double.NaN : pushes.get(i)[column]))
            .toList();
    // With several bodies, the hydrostatics are numbered from 0.
    String suffix = count == 1 ? ".dat" : "_" + body.index + ".dat";
    double stiffness =
        inside(folder, "Mesh", "KH" + suffix)
            .map(Line::allOf)
            .filter(lines -> lines.size() > 2)
            .map(lines -> lines.get(2).numbers(3)[2])
            .orElse(Double.NaN);
    double volume =
        inside(folder, "Mesh", "Hydrostatics" + suffix).map(Line::allOf).orElse(List.of()).stream()
            .filter(line -> line.text().contains("Displacement"))
            .mapToDouble(
                line -> line.number(line.text().substring(line.text().indexOf('=') + 1).strip()))
            .findFirst()
            .orElse(Double.NaN);
    return new Coefficients(
        "NEMOH",
        samples,
        new Coefficients.Statics(density, gravity, Double.NaN, stiffness, density * volume),
        List.of());
  }

  private void readBody(int index) {
    String name = next().words()[0].replaceAll(".*[/\\\\]|\\.[^.]*$|['\"]", "");
    skip(1);
    int count = count();
    int motion = heaveAmong(count, motions);
    motions += count;
    count = count();
    int force = heaveAmong(count, forces);
    forces += count;
    skip(count());
    if (motion >= 0 && force >= 0) {
      bodies.add(new Body(name, index, motion, force));
    }
  }

  private int heaveAmong(int count, int before) {
    int heave = -1;
    for (int i = 0; i < count; i++) {
      double[] axis = next().numbers(4);
      heave = axis[0] == 1 && axis[1] == 0 && axis[2] == 0 && axis[3] == 1 ? before + i : heave;
    }
    return heave;
  }

  private Line next() {
    Require.that(settings.hasNext(), "%s ends before its bodies are described", cal);
    return settings.next();
  }

  private void skip(int lines) {
    for (int i = 0; i < lines; i++) {
      next();
    }
  }

  private int count() {
    Line line = next();
    double count = line.numbers(1)[0];
    if (!(count >= 0 && count <= 1000 && count == Math.rint(count))) {
      throw line.refusal("a count from 0 to 1000 is expected here");
    }
    return (int) count;
  }

  private static Optional<Path> inside(Path folder, String subfolder, String name) {
    return HydroFile.entry(folder, subfolder).flatMap(found -> HydroFile.entry(found, name));
  }

  /** The rows of one zone of a Tecplot file, their first column turned into rad/s. */
  private static List<double[]> zone(Path file, int wanted, int width) {
    List<Line> lines = Line.allOf(file);
    Require.that(!lines.isEmpty(), "%s is empty", file);
    String unit = lines.get(0).text().toLowerCase(Locale.ROOT);
    if (!unit.matches(".*(rad/s|hz|\\(s\\)).*")) {
      throw lines.get(0).refusal("the unit of frequency is not rad/s, Hz or s");
    }
    List<double[]> rows = new ArrayList<>();
    int zone = -1;
    int promised = -1;
    for (Line line : lines) {
      if (line.text().strip().regionMatches(true, 0, "zone", 0, 4)) {
        Matcher size = Pattern.compile("I=\\s*(\\d{1,9})").matcher(line.text());
        if (++zone == wanted && size.find()) {
          promised = Integer.parseInt(size.group(1));
        }
      } else if (zone == wanted) {
        double[] row = line.numbers(width);
        row[0] =
            unit.contains("rad/s")
                ? row[0]
                : unit.contains("hz") ? 2 * Math.PI * row[0] : 2 * Math.PI / row[0];
        rows.add(row);
      }
    }
    Require.that(
        !rows.isEmpty() && (promised < 0 || promised == rows.size()),
        "%s: zone %d has %d rows, not the number announced; is the file cut short?",
        file,
        wanted + 1,
        rows.size());
    return rows;
  }
}
