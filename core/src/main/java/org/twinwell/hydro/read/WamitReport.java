package org.twinwell.hydro.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinwell.hydro.Coefficients;
import org.twinwell.input.Line;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;

/** WAMIT's {@code .out} file. */
final class WamitReport {
  private static final Pattern CONSTANTS =
      Pattern.compile("Gravity:\\s*(\\S+)\\s+Length scale:\\s*(\\S+)");
  private static final Pattern DENSITY = Pattern.compile("Water density:\\s*(\\S+)");
  private static final Pattern PERIOD =
      Pattern.compile("Wave period(?: \\(sec\\))?\\s*=\\s*(\\S+)");

  private WamitReport() {}

  static boolean recognises(List<Line> lines) {
    return lines.stream()
        .anyMatch(
            line -> line.text().contains("Gravity:") && CONSTANTS.matcher(line.text()).find());
  }

  /**
   * Fills in gravity, length scale, volume and stiffness, and returns the heave modes of the body
   * and its partner.
   */
  static HydroFile.Chosen readHead(HydroFile file, List<Line> lines, WamitScale scale) {
    List<Double> volumes = new ArrayList<>();
    List<Double> stiffnesses = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Line line : lines) {
      String text = line.text().strip();
      Matcher density = DENSITY.matcher(text);
      if (density.find()) {
        scale.density = line.number(density.group(1));
      }
      Matcher constants = CONSTANTS.matcher(text);
      if (constants.find()) {
        scale.gravity = line.number(constants.group(1));
        scale.length = line.number(constants.group(2));
      } else if (text.startsWith("Water depth:")) {
        String depth = afterColon(line).words()[0];
        scale.depth =
            depth.equalsIgnoreCase("infinite") || line.number(depth) <= 0
                ? Double.POSITIVE_INFINITY
                : line.number(depth);
      } else if (text.startsWith("Volumes (VOLX")) {
        volumes.add(Arrays.stream(afterColon(line).numbers(3)).sorted().toArray()[1]);
      } else if (text.startsWith("C(3,3)")) {
        stiffnesses.add(afterColon(line).numbers(1)[0]);
      } else if (text.matches("(?i)N=\\s*\\d+\\s+\\S+\\.gdf")) {
        names.add(text.replaceAll("(?i).*\\s|\\.gdf", ""));
      }
    }
    int bodies = Math.max(1, volumes.size());
    HydroFile.Chosen chosen =
        file.choose(
            Indices.list(bodies, i -> i < names.size() ? names.get(i) : "body " + (i + 1)),
            scale.warnings::add);
    int body = chosen.body();
    Require.that(
        body + chosen.partner() == 0
            || lines.stream()
                .noneMatch(
                    line -> line.text().matches(".*(NEWMDS|eneralized modes)\\s*[=:]\\s*[1-9].*")),
        "%s has generalized modes, so only its first body can be read; save the other's heave"
            + " coefficients as a CSV table",
        file.path());
    scale.volume = body < volumes.size() ? volumes.get(body) : Double.NaN;
    scale.stiffness = stiffnesses.size() == bodies ? stiffnesses.get(body) : Double.NaN;
    return new HydroFile.Chosen(6 * body + 3, 6 * chosen.partner() + 3);
  }

  private static Line afterColon(Line line) {
    return new Line(
        line.file(), line.number(), line.text().substring(line.text().indexOf(':') + 1));
  }

  static Coefficients read(HydroFile file, List<Line> lines) {
    Require.that(
        file.firstColumn() == FirstColumn.AUTO || file.firstColumn() == FirstColumn.PERIOD,
        "%s states its periods; drop `firstColumn`",
        file.path());
    WamitScale scale = new WamitScale();
    HydroFile.Chosen modes = readHead(file, lines, scale);
    String mode = Integer.toString(modes.body());
    double period = -1;
    double heading = 0;
    String section = "";
    for (Line line : lines) {
      String[] words = line.words();
      if (line.beginsWithNumber()) {
        if (!words[0].equals(mode) || period < 0) {
          continue;
        }
        if (section.contains("EXCITING FORCES") && period > 0) {
          scale.excite(period, heading, line.numbers(3)[1], line.numbers(3)[2]);
        }
        if (section.startsWith("ADDED-MASS") && words.length > 1) {
          if (words[1].equals(mode) && period == 0) {
            scale.infinite = line.numbers(3)[2];
          }
          if (words[1].equals(mode) && period > 0) {
            scale.radiation.put(period, Arrays.copyOfRange(line.numbers(4), 2, 4));
          }
          if (words[1].equals(Integer.toString(modes.partner())) && period > 0) {
            scale.cross.put(period, Arrays.copyOfRange(line.numbers(4), 2, 4));
          }
        }
        continue;
      }
      Matcher wave = PERIOD.matcher(line.text());
      if (wave.find()) {
        period =
            wave.group(1).equals("infinite")
                ? -1
                : wave.group(1).equals("zero") ? 0 : line.number(wave.group(1));
      } else if (line.text().contains("Wave Heading")) {
        heading = afterColon(line).numbers(1)[0];
      } else if (line.text().matches("\\s*[A-Z]{4}[A-Z ,&()-]{12,}")) {
        section = line.text().strip();
      }
    }
    return scale.toSi(file, "WAMIT", seconds -> 2 * Math.PI / seconds);
  }
}
