package org.twinwell.sea.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.twinwell.input.Line;
import org.twinwell.input.Quantity;
import org.twinwell.input.Spelling;
import org.twinwell.util.Indices;
import org.twinwell.util.Lists;
import org.twinwell.util.Require;

/**
 * The text files of NOAA's National Data Buoy Center. Several may be joined end to end, each with
 * its header.
 */
final class Ndbc {
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\s*#?\\s*YY(YY)?\\s+MM\\s+DD\\s+hh\\s.*");

  /** A spectrum may lack its highest bins, as early years do, but must have this share of them. */
  private static final double FEWEST_BINS = 0.7;

  /** From this frequency in Hz a sea is saturated. */
  private static final double TAIL = 0.25;

  /** Phillips's saturated density times f⁵, 0.0081·g²/(2π)⁴, in m²·Hz⁴. */
  private static final double SATURATION = 5e-4;

  /** Real tails stay within so many times that; directions and spreads pass it by far. */
  private static final double OVERSATURATED = 4;

  private final Bins bins;
  private final Map<List<Double>, double[]> axes = new HashMap<>();
  private List<String> header = List.of();
  private List<Double> frequencies = List.of();

  /** The columns that give a record's time, which may lack its minute. */
  private int timeParts;

  /** That of the record in hand. */
  private double time;

  private int spectra;
  private int oversaturated;

  private Ndbc(Bins bins) {
    this.bins = bins;
  }

  static boolean recognises(List<Line> head) {
    return head.stream().anyMatch(line -> HEADER.matcher(line.text()).matches());
  }

  static Bins read(Path file, Bins bins) {
    Ndbc ndbc = new Ndbc(bins);
    Line.scan(
        file,
        line -> {
          ndbc.take(line);
          return true;
        });
    Require.that(
        2 * ndbc.oversaturated <= ndbc.spectra,
        "%s holds no spectral densities: its values at high frequencies are far above any sea's."
            + " NDBC's direction and spreading files have the same header; give the density file"
            + " (swden, or a w in its name)",
        file);
    bins.format = ndbc.spectra > 0 ? "NDBC spectra" : "NDBC standard meteorological";
    return bins;
  }

  private void take(Line line) {
    String[] words = line.words();
    if (HEADER.matcher(line.text()).matches()) {
      readHeader(line);
    } else if (!header.isEmpty() && !words[0].startsWith("#")) {
      time =
          words.length < timeParts
              ? Double.NaN
              : Dates.ofParts(Arrays.asList(words).subList(0, timeParts));
      takeRecord(line, words);
    }
  }

  private void takeRecord(Line line, String[] words) {
    if (isRealTime()) {
      takePairs(line, words);
    } else if (words.length > header.size()) {
      throw line.refusal("there are %d values and the header has %d", words.length, header.size());
    } else if (!frequencies.isEmpty()) {
      int count = words.length - (header.size() - frequencies.size());
      if (count < Math.max(2, FEWEST_BINS * frequencies.size())) {
        bins.skip();
      } else {
        takeSpectrum(
            frequencies.subList(0, count),
            Arrays.stream(words, words.length - count, words.length)
                .mapToDouble(word -> value(line, word))
                .toArray());
      }
    } else if (words.length < header.size()) {
      bins.skip();
    } else {
      double height = value(line, words[header.indexOf("WVHT")]);
      double period = value(line, words[header.indexOf("DPD")]);
      if (Bins.isPossible(height, period)) {
        bins.add(height, period, Quantity.TP, bins.weightAt(time), line);
      } else {
        bins.skip();
      }
    }
  }

  /** Real-time spectra give each density with its frequency in brackets. */
  private boolean isRealTime() {
    return header.size() > 7 && header.get(5).equals("SEP_FREQ");
  }

  private void readHeader(Line line) {
    header =
        List.of(line.text().toUpperCase(Locale.ROOT).replace("#", "").strip().split("\\s+", -1));
    frequencies = List.of();
    timeParts = header.size() > 4 && header.get(4).equals("MM") ? 5 : 4;
    if (!isRealTime() && !(header.contains("WVHT") && header.contains("DPD"))) {
      frequencies = header.stream().skip(timeParts).map(Spelling::number).toList();
      if (!ascend(frequencies)) {
        throw line.refusal(
            "this header has neither ascending frequencies nor WVHT and DPD; give a spectral"
                + " density or standard meteorological file");
      }
    }
  }

  private static boolean ascend(List<Double> hertz) {
    return hertz.size() > 1
        && IntStream.range(0, hertz.size())
            .allMatch(i -> hertz.get(i) > (i == 0 ? 0 : hertz.get(i - 1)) && hertz.get(i) < 10);
  }

  private void takePairs(Line line, String[] words) {
    int[] places =
        Indices.where(
            words.length, i -> i > 0 && words[i].startsWith("(") && words[i].endsWith(")"));
    List<Double> own =
        Arrays.stream(places)
            .mapToObj(i -> line.number(words[i].substring(1, words[i].length() - 1)))
            .toList();
    if (own.size() < FEWEST_BINS * frequencies.size() || !ascend(own)) {
      bins.skip();
      return;
    }
    frequencies = own;
    takeSpectrum(own, Arrays.stream(places).mapToDouble(i -> value(line, words[i - 1])).toArray());
  }

  private void takeSpectrum(List<Double> axis, double[] densities) {
    double[] hertz = axes.computeIfAbsent(axis, key -> Lists.numbers(key, each -> each));
    double saturation =
        IntStream.range(0, hertz.length)
            .filter(i -> hertz[i] >= TAIL)
            .mapToDouble(i -> densities[i] * Math.pow(hertz[i], 5) / SATURATION)
            .average()
            .orElse(0);
    if (bins.add(hertz, densities, time)) {
      spectra++;
      oversaturated += saturation > OVERSATURATED ? 1 : 0;
    }
  }

  private static double value(Line line, String word) {
    return word.equalsIgnoreCase("MM") ? Double.NaN : line.number(word);
  }
}
