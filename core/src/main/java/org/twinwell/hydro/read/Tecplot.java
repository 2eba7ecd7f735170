package org.twinwell.hydro.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinwell.input.Line;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * A result file of NEMOH, or Capytaine's imitation of one, which has dots for a header.
 *
 * @param toOmega turns the first column into rad/s
 */
record Tecplot(Path file, List<Zone> zones, DoubleUnaryOperator toOmega) {
  private static final Pattern SIZE = Pattern.compile("I=\\s*(\\d{1,9})");
  private static final Pattern HEADING =
      Pattern.compile("(?i)(beta|angle)\\s*=\\s*([-+]?[\\d.]+(?:e[-+]?\\d+)?)");

  /** The rows of one motion or one heading. */
  record Zone(Line title, List<Line> rows) {
    /** In degrees; NaN if the title states none. Capytaine's angle is in radians. */
    double heading() {
      Matcher found = HEADING.matcher(title.text());
      if (!found.find()) {
        return Double.NaN;
      }
      double stated = title.number(found.group(2));
      return found.group(1).equalsIgnoreCase("angle") ? Math.toDegrees(stated) : stated;
    }
  }

  static boolean recognises(Line first) {
    return first.text().matches("(?i)\\s*(VARIABLES *=.*|\\.\\.\\.\\s*)");
  }

  static Tecplot read(Path file) {
    List<Line> lines = Line.allOf(file);
    Require.that(!lines.isEmpty(), "%s is empty", file);
    String unit = lines.get(0).text().toLowerCase(Locale.ROOT);
    boolean dotted = unit.strip().equals("...");
    if (!dotted && !unit.matches(".*(rad/s|hz|\\(s\\)).*")) {
      throw lines.get(0).refusal("the unit of frequency is not rad/s, Hz or s");
    }
    List<Zone> zones = new ArrayList<>();
    for (Line line : lines) {
      String text = line.text().strip();
      if (dotted
          ? !text.equals("...") && (!line.beginsWithNumber() || line.words().length == 1)
          : text.regionMatches(true, 0, "zone", 0, 4)) {
        zones.add(new Zone(line, new ArrayList<>()));
      } else if (!zones.isEmpty()) {
        zones.get(zones.size() - 1).rows.add(line);
      }
    }
    return new Tecplot(
        file,
        zones,
        dotted || unit.contains("rad/s")
            ? omega -> omega
            : unit.contains("hz") ? hertz -> 2 * Math.PI * hertz : period -> 2 * Math.PI / period);
  }

  /** The first columns of a zone, the first of them in rad/s. */
  List<double[]> rows(int zone, int width) {
    List<Line> lines = zone < zones.size() ? zones.get(zone).rows : List.of();
    Matcher size = SIZE.matcher(lines.isEmpty() ? "" : zones.get(zone).title.text());
    Require.that(
        !lines.isEmpty()
            && lines.size()
                == (size.find() ? Integer.parseInt(size.group(1)) : zones.get(0).rows.size()),
        "%s: zone %d has %d rows, not the number announced; is the file cut short?",
        file,
        zone + 1,
        lines.size());
    List<double[]> rows = Lists.map(lines, line -> line.numbers(width));
    rows.forEach(row -> row[0] = toOmega.applyAsDouble(row[0]));
    return rows;
  }
}
