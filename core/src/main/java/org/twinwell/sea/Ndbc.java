package org.twinwell.sea;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.input.Line;
import org.twinwell.input.Spelling;

/**
 * The text files of NOAA's National Data Buoy Center. Several may be joined end to end, each with
 * its header.
 */
final class Ndbc {
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\s*#?\\s*YY(YY)?\\s+MM\\s+DD\\s+hh\\s.*");
  // Real densities pass 99, so only this marks a missing spectrum.
  private static final double SPECTRAL_FILL = 999;

  private Ndbc() {}

  static boolean recognises(List<Line> lines) {
    return lines.stream().limit(5).anyMatch(line -> HEADER.matcher(line.text()).matches());
  }

  static Site read(List<Line> lines, Bins bins) {
    List<String> header = List.of();
    double[] frequencies = {};
    for (Line line : lines) {
      if (HEADER.matcher(line.text()).matches()) {
        header =
            List.of(
                line.text().toUpperCase(Locale.ROOT).replace("#", "").strip().split("\\s+", -1));
        frequencies = frequencies(line, header);
      } else if (!header.isEmpty() && !line.text().strip().startsWith("#")) {
        String[] words = line.words();
        if (words.length > header.size()) {
          throw line.refusal(
              "there are %d values and the header has %d", words.length, header.size());
        }
        if (words.length < header.size()) {
          bins.skip();
        } else if (frequencies.length > 0) {
          double[] densities =
              Arrays.stream(words, words.length - frequencies.length, words.length)
                  .mapToDouble(word -> value(line, word))
                  .toArray();
          if (Arrays.stream(densities)
              .allMatch(density -> density >= 0 && density != SPECTRAL_FILL)) {
            bins.add(frequencies, densities);
          } else {
            bins.skip();
          }
        } else {
          double height = value(line, words[header.indexOf("WVHT")]);
          double period = value(line, words[header.indexOf("DPD")]);
          if (Bins.isPossible(height, period)) {
            bins.add(height, period, true, 1);
          } else {
            bins.skip();
          }
        }
      }
    }
    return bins.site(
        frequencies.length > 0 ? "NDBC spectra" : "NDBC standard meteorological", Double.NaN);
  }

  /** None for a meteorological file. */
  private static double[] frequencies(Line line, List<String> header) {
    if (header.contains("WVHT") && header.contains("DPD")) {
      return new double[0];
    }
    double[] frequencies =
        header.stream()
            .skip(header.size() > 4 && header.get(4).equals("MM") ? 5 : 4)
            .mapToDouble(Spelling::number)
            .toArray();
    if (frequencies.length < 2
        || IntStream.range(0, frequencies.length)
            .anyMatch(
                i ->
                    !(frequencies[i] > (i == 0 ? 0 : frequencies[i - 1]) && frequencies[i] < 10))) {
      throw line.refusal(
          "this header has neither ascending frequencies nor WVHT and DPD; give a spectral density"
              + " or standard meteorological file");
    }
    return frequencies;
  }

  private static double value(Line line, String word) {
    return word.equalsIgnoreCase("MM") ? Double.NaN : line.number(word);
  }
}
