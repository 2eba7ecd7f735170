package org.twinwell.hydro.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.Line;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * A NEMOH case folder, version 2 or 3, or Capytaine's export in its style. Its time factor is
 * exp(−iωt).
 */
final class NemohCase extends HydroReader {
  private static final String CAL = "Nemoh.cal";
  private static final String RADIATION = "RadiationCoefficients.tec";

  private final Path folder;
  private final List<Body> bodies = new ArrayList<>();
  private Iterator<Line> settings = Collections.emptyIterator();
  private int bodyCount = 1;
  private int motions;
  private int forces;

  /** A body that heaves: its place among all bodies, all motions and all forces. */
  private record Body(String name, int index, int motion, int force) {}

  /** The folder may also be the one that holds the results. */
  NemohCase(HydroFile file, Path given) {
    super(file);
    Path whole = given.toAbsolutePath().normalize();
    Path parent = whole.getParent();
    boolean inResults =
        parent != null
            && entry(given, CAL).isEmpty()
            && entry(given, RADIATION).isPresent()
            && String.valueOf(whole.getFileName()).equalsIgnoreCase("results");
    folder = parent != null && inResults ? parent : given;
  }

  /** The case folder, if this is one of its files. */
  static Optional<Path> around(Path file, List<Line> lines) {
    if (lines.isEmpty()
        || !(Tecplot.recognises(lines.get(0))
            || lines.get(0).text().matches("(?i)\\s*-+ *Environment.*"))) {
      return Optional.empty();
    }
    return Optional.of(Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  Coefficients read() {
    Optional<Path> cal = entry(folder, CAL);
    Optional<Path> results = find("Results", RADIATION);
    Require.that(
        results.isPresent() || cal.isPresent(),
        "%s has no %s; give a NEMOH case folder, or a file of WAMIT, HAMS, AQWA, BEMIO, Capytaine"
            + " or CSV",
        folder,
        CAL);
    Require.that(
        results.isPresent(), "%s has no Results/%s; run NEMOH's post-processor", folder, RADIATION);
    Tecplot radiation = Tecplot.read(results.orElseThrow());
    if (cal.isPresent()) {
      readSettings(cal.get());
    } else {
      nameBodies(radiation);
    }
    choose(Lists.map(bodies, Body::name));
    Body own = bodies.get(body);
    int width = 1 + 2 * forces;
    List<double[]> cross = radiation.rows(bodies.get(partner).motion, width);
    List<double[]> rows = radiation.rows(own.motion, width);
    List<double[]> pushes =
        find("Results", "ExcitationForce.tec")
            .map(Tecplot::read)
            .map(force -> force.rows(chooseHeading(headings(force), warnings::add), width))
            .orElse(List.of());
    Require.that(
        (pushes.isEmpty() || pushes.size() == rows.size()) && cross.size() == rows.size(),
        "the radiation and excitation results in %s have different frequencies",
        folder);
    int column = 1 + 2 * own.force;
    for (int i = 0; i < rows.size(); i++) {
      samples.add(
          new Sample(
              rows.get(i)[0],
              rows.get(i)[column],
              rows.get(i)[column + 1],
              pushes.isEmpty() ? Double.NaN : pushes.get(i)[column],
              pushes.isEmpty() ? Double.NaN : -pushes.get(i)[column + 1],
              cross.get(i)[column],
              cross.get(i)[column + 1]));
    }
    readStatics(own);
    return coefficients("NEMOH");
  }

  private static double[] headings(Tecplot force) {
    double[] degrees = Lists.numbers(force.zones(), Tecplot.Zone::heading);
    boolean stated = Arrays.stream(degrees).noneMatch(Double::isNaN);
    Require.that(
        stated || degrees.length == 1,
        "%s has several zones whose titles state no heading",
        force.file());
    return stated ? degrees : new double[1];
  }

  private void readStatics(Body own) {
    // With several bodies, the hydrostatics are numbered from 0.
    String suffix = bodyCount == 1 ? ".dat" : "_" + own.index + ".dat";
    stiffness =
        find("Mesh", "KH" + suffix)
            .map(Line::allOf)
            .filter(lines -> lines.size() > 2)
            .map(lines -> lines.get(2).numbers(3)[2])
            .orElse(Double.NaN);
    double volume =
        find("Mesh", "Hydrostatics" + suffix).map(Line::allOf).orElse(List.of()).stream()
            .filter(line -> line.text().contains("Displacement"))
            .mapToDouble(
                line -> line.number(line.text().substring(line.text().indexOf('=') + 1).strip()))
            .findFirst()
            .orElse(Double.NaN);
    density = Double.isNaN(density) ? file.density() : density;
    mass = density * volume;
  }

  private void readSettings(Path cal) {
    settings =
        Line.allOf(cal).stream()
            .filter(line -> !line.text().strip().startsWith("--"))
            .map(line -> line.with(line.text().replaceFirst("!.*", "").replace(',', ' ')))
            .iterator();
    density = next().numbers(1)[0];
    gravity = next().numbers(1)[0];
    double stated = next().numbers(1)[0];
    depth = stated > 0 ? stated : Double.POSITIVE_INFINITY;
    skip(1);
    bodyCount = count();
    for (int index = 0; index < bodyCount; index++) {
      readBody(index);
    }
  }

  /**
   * Without settings, Capytaine's zones name the motions, and its forces come in the same order.
   */
  private void nameBodies(Tecplot radiation) {
    forces = radiation.zones().size();
    for (int zone = 0; zone < forces; zone++) {
      String name = radiation.zones().get(zone).title().text().strip();
      if (name.matches(Capytaine.HEAVE)) {
        bodies.add(new Body(Capytaine.bodyOf(name), bodies.size(), zone, zone));
      }
    }
    bodyCount = bodies.size();
    Require.that(bodyCount > 0, "%s has no %s, and its results do not name a heave", folder, CAL);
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
    Require.that(settings.hasNext(), "%s in %s ends before its bodies are described", CAL, folder);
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

  /** A file in its usual subfolder, or else in the case folder or among the results. */
  private Optional<Path> find(String subfolder, String name) {
    return Stream.of(entry(folder, subfolder), Optional.of(folder), entry(folder, "Results"))
        .flatMap(Optional::stream)
        .filter(Files::isDirectory)
        .flatMap(place -> entry(place, name).stream())
        .findFirst();
  }
}
