package org.twinwell.hydro.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinwell.hydro.Coefficients;
import org.twinwell.input.Line;
import org.twinwell.util.Require;

/** WAMIT's {@code .out} file. */
final class WamitReport extends WamitReader {
  private static final Pattern PERIOD =
      Pattern.compile("Wave period(?: \\(sec\\))?\\s*=\\s*(\\S+)");

  WamitReport(HydroFile file) {
    super(file);
  }

  Coefficients read() {
    List<Line> lines = Line.allOf(path);
    Require.that(
        file.firstColumn() == FirstColumn.AUTO || file.firstColumn() == FirstColumn.PERIOD,
        "%s states its periods; drop `firstColumn`",
        path);
    readHead(lines);
    String own = Integer.toString(mode);
    String other = Integer.toString(partnerMode);
    double period = -1;
    double heading = 0;
    String section = "";
    for (Line line : lines) {
      String[] words = line.words();
      if (line.beginsWithNumber()) {
        if (!words[0].equals(own) || period < 0) {
          continue;
        }
        if (section.contains("EXCITING FORCES") && period > 0) {
          excite(period, heading, line.numbers(3)[1], line.numbers(3)[2]);
        }
        if (section.startsWith("ADDED-MASS") && words.length > 1) {
          if (words[1].equals(own) && period == 0) {
            scaledInfinite = line.numbers(3)[2];
          }
          if ((words[1].equals(own) || words[1].equals(other)) && period > 0) {
            double[] row = line.numbers(4);
            radiate(period, row[1], row[2], row[3]);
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
    return toSi("WAMIT", seconds -> 2 * Math.PI / seconds);
  }
}
