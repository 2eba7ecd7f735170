package org.twinwell.hydro.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.Line;
import org.twinwell.model.Warning;
import org.twinwell.model.WarningCode;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * WAMIT's numbers for heave as they are gathered, and their scaling: A = ĀρL³, B = B̄ρL³ω, F =
 * X̄ρgL² and stiffness = C̄ρgL².
 */
abstract class WamitReader extends HydroReader {
  private static final Pattern CONSTANTS =
      Pattern.compile("Gravity:\\s*(\\S+)\\s+Length scale:\\s*(\\S+)");
  private static final Pattern DENSITY = Pattern.compile("Water density:\\s*(\\S+)");

  static final double[] UNKNOWN = {Double.NaN, Double.NaN};

  /** Ā and B̄ by the first column. */
  final Map<Double, double[]> radiation = new TreeMap<>();

  /** The same two, for the force on the body from its partner's heave. */
  private final Map<Double, double[]> cross = new HashMap<>();

  /** X̄ and its phase in degrees, by heading and then by the first column. */
  private final Map<Double, Map<Double, double[]>> forces = new TreeMap<>();

  // The heave modes of the body and of its partner.
  int mode;
  int partnerMode;

  double length = Double.NaN;
  double scaledInfinite = Double.NaN;
  double scaledStiffness = Double.NaN;
  private double volume = Double.NaN;

  WamitReader(HydroFile file) {
    super(file);
  }

  /** Whether these are the lines of an {@code .out} file. */
  static boolean isReport(List<Line> lines) {
    return lines.stream()
        .anyMatch(
            line -> line.text().contains("Gravity:") && CONSTANTS.matcher(line.text()).find());
  }

  /**
   * Fills in gravity, length scale, volume, stiffness and the heave modes from an {@code .out}
   * file.
   */
  void readHead(List<Line> lines) {
    List<Double> volumes = new ArrayList<>();
    List<Double> stiffnesses = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Line line : lines) {
      String text = line.text().strip();
      Matcher water = DENSITY.matcher(text);
      if (water.find()) {
        density = line.number(water.group(1));
      }
      Matcher constants = CONSTANTS.matcher(text);
      if (constants.find()) {
        gravity = line.number(constants.group(1));
        length = line.number(constants.group(2));
      } else if (text.startsWith("Water depth:")) {
        String stated = afterColon(line).words()[0];
        boolean isDeep = stated.equalsIgnoreCase("infinite") || line.number(stated) <= 0;
        depth = isDeep ? Double.POSITIVE_INFINITY : line.number(stated);
      } else if (text.startsWith("Volumes (VOLX")) {
        volumes.add(Arrays.stream(afterColon(line).numbers(3)).sorted().toArray()[1]);
      } else if (text.startsWith("C(3,3)")) {
        stiffnesses.add(afterColon(line).numbers(1)[0]);
      } else if (text.matches("(?i)N=\\s*\\d+\\s+\\S+\\.gdf")) {
        names.add(text.replaceAll("(?i).*\\s|\\.gdf", ""));
      }
    }
    int bodies = Math.max(1, volumes.size());
    choose(Indices.list(bodies, i -> i < names.size() ? names.get(i) : "body " + (i + 1)));
    Require.that(
        body + partner == 0
            || lines.stream()
                .noneMatch(
                    line -> line.text().matches(".*(NEWMDS|eneralized modes)\\s*[=:]\\s*[1-9].*")),
        "%s has generalized modes, so only its first body can be read; save the other's heave"
            + " coefficients as a CSV table",
        path);
    volume = body < volumes.size() ? volumes.get(body) : Double.NaN;
    scaledStiffness = stiffnesses.size() == bodies ? stiffnesses.get(body) : Double.NaN;
    mode = 6 * body + 3;
    partnerMode = 6 * partner + 3;
  }

  static Line afterColon(Line line) {
    return line.with(line.text().substring(line.text().indexOf(':') + 1));
  }

  /** Takes Ā and B̄ of the force on the body from the motion of a mode. */
  void radiate(double key, double moving, double addedMass, double damping) {
    if (moving == mode) {
      radiation.put(key, new double[] {addedMass, damping});
    }
    if (moving == partnerMode) {
      cross.put(key, new double[] {addedMass, damping});
    }
  }

  void excite(double key, double heading, double modulus, double phase) {
    forces
        .computeIfAbsent(heading + 0, any -> new HashMap<>())
        .put(key, new double[] {modulus, phase});
  }

  /** X̄ and its phase by the first column, at the heading that was asked for. */
  Map<Double, double[]> excitation(Consumer<Warning> warn) {
    int chosen = chooseHeading(Lists.numbers(forces.keySet(), each -> each), warn);
    return forces.values().stream().skip(chosen).findFirst().orElse(Map.of());
  }

  Coefficients toSi(String format, DoubleUnaryOperator omegaOf) {
    // The numbers are dimensionless, so they serve any density.
    double stated = density;
    density =
        Double.isNaN(file.density()) ? HydroFile.inKilograms(stated, gravity) : file.density();
    if (Double.isNaN(file.density()) && density > stated) {
      warnings.add(
          WarningCode.DATA_ASSUMED.note("The file's density of %s is read as t/m^3.", stated));
    }
    Map<Double, double[]> excitation = excitation(warnings::add);
    requireDensity();
    Require.that(length > 0, "%s states no usable length scale", path);
    double inertia = density * length * length * length;
    double force = density * gravity * length * length;
    radiation.forEach(
        (key, values) -> {
          double omega = omegaOf.applyAsDouble(key);
          double[] wave = excitation.getOrDefault(key, UNKNOWN);
          double[] other = cross.getOrDefault(key, UNKNOWN);
          samples.add(
              new Sample(
                  omega,
                  values[0] * inertia,
                  values[1] * inertia * omega,
                  wave[0] * force,
                  Math.toRadians(wave[1]),
                  other[0] * inertia,
                  other[1] * inertia * omega));
        });
    addedMassInfinite = scaledInfinite * inertia;
    stiffness = scaledStiffness * force;
    mass = volume * density;
    return coefficients(format);
  }
}
