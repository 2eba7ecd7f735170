package org.twinwell.hydro.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.twinwell.hydro.Coefficients;
import org.twinwell.hydro.Coefficients.Sample;
import org.twinwell.input.Line;
import org.twinwell.util.Indices;
import org.twinwell.util.Require;

/**
 * AQWA's {@code .AH1} file, in SI units and degrees, with the time factor exp(−iωt). Its named
 * sections hold blocks of rows of six numbers, and the first row of a block begins with its
 * indices.
 */
final class Aqwa extends HydroReader {
  private static final Pattern SECTION = Pattern.compile("\\s*[A-Z][A-Z_0-9]{2,}\\s*");
  private static final int MOTIONS = 6;
  private static final int HEAVE = 2;

  private final Map<String, List<Line>> sections = new HashMap<>();

  Aqwa(HydroFile file) {
    super(file);
    String name = "";
    for (Line line : Line.allOf(path)) {
      if (SECTION.matcher(line.text()).matches()) {
        name = line.text().strip();
      } else if (!line.text().strip().startsWith("*")) {
        sections.computeIfAbsent(name, key -> new ArrayList<>()).add(line);
      }
    }
  }

  static boolean recognises(List<Line> lines) {
    return lines.stream().limit(1000).anyMatch(line -> line.text().strip().equals("GENERAL"));
  }

  Coefficients read() {
    // For each body its number, the counts of headings and frequencies, and those.
    double[] head =
        section("").stream().flatMapToDouble(line -> Arrays.stream(all(line))).toArray();
    double each = head.length > 3 ? 3 + head[1] + head[2] : 0;
    Require.that(
        each > 3
            && head[1] >= 0
            && head[2] >= 1
            && head[1] == Math.rint(head[1])
            && head[2] == Math.rint(head[2])
            && head.length % each == 0,
        "%s does not list the headings and frequencies that it announces",
        path);
    int length = (int) each;
    for (int at = 0; at < head.length; at += length) {
      Require.that(
          head[at] == 1 + at / length && Arrays.equals(head, 1, length, head, at + 1, at + length),
          "%s: body %d does not have the headings and frequencies of the first; solve all bodies"
              + " with the same",
          path,
          1 + at / length);
    }
    int headings = (int) head[1];
    choose(Indices.list(head.length / length, i -> "body" + (i + 1)));
    int own = 1 + body;
    int heading = 1 + chooseHeading(Arrays.copyOfRange(head, 3, 3 + headings), warnings::add);
    Map<List<Integer>, Double> masses = heaves("ADDEDMASS", HEAVE);
    Map<List<Integer>, Double> dampings = heaves("DAMPING", HEAVE);
    Map<List<Integer>, Double> forces = heaves("FORCERAO", 0);
    Map<List<Integer>, Double> lags = heaves("FORCERAO", 1);
    for (int i = 1; i <= head[2]; i++) {
      List<Integer> self = List.of(own, own, i);
      List<Integer> wave = List.of(own, heading, i);
      List<Integer> cross = List.of(own, 1 + partner, i);
      samples.add(
          new Sample(
              head[2 + headings + i],
              require(masses, "ADDEDMASS", self),
              require(dampings, "DAMPING", self),
              sections.containsKey("FORCERAO") ? require(forces, "FORCERAO", wave) : Double.NaN,
              -Math.toRadians(lags.getOrDefault(wave, Double.NaN)),
              masses.getOrDefault(cross, Double.NaN),
              dampings.getOrDefault(cross, Double.NaN)));
    }
    readStatics(own);
    return coefficients("AQWA");
  }

  private void readStatics(int own) {
    Line general = section("GENERAL").get(0);
    // Later versions put the body's number before depth, density and gravity.
    int first = general.words()[0].contains(".") ? 0 : 1;
    double[] water = Arrays.copyOfRange(general.numbers(first + 3), first, first + 3);
    depth = water[0] > 0 ? water[0] : Double.NaN;
    density = water[1];
    gravity = water[2];
    double volume = single("DISPLACEMENT", own);
    double stated = single("DRAFT", own);
    draft = stated > 0 ? stated : Double.NaN;
    addedMassInfinite = heaves("ADDEDMASS_HF", HEAVE).getOrDefault(List.of(own, own), Double.NaN);
    stiffness = heaves("HYDSTIFFNESS", HEAVE).getOrDefault(List.of(own), Double.NaN);
    mass =
        Double.isNaN(volume)
            ? heaves("MASS", HEAVE).getOrDefault(List.of(own), Double.NaN)
            : density * volume;
  }

  private List<Line> section(String name) {
    List<Line> lines = sections.get(name);
    if (lines == null) {
      throw Require.refusal(
          "%s has nothing %s; is it cut short?",
          path, name.isEmpty() ? "before GENERAL" : "under " + name);
    }
    return lines;
  }

  private static double[] all(Line line) {
    return line.numbers(line.words().length);
  }

  /** The one number of a body in a section; NaN if there is none. */
  private double single(String name, int own) {
    return sections.getOrDefault(name, List.of()).stream()
        .map(line -> line.numbers(2))
        .filter(row -> row[0] == own)
        .mapToDouble(row -> row[1])
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Heave's entry in one row of each block, by the block's indices. */
  private Map<List<Integer>, Double> heaves(String name, int row) {
    Map<List<Integer>, Double> values = new HashMap<>();
    List<Integer> block = List.of();
    int within = 0;
    for (Line line : sections.getOrDefault(name, List.of())) {
      double[] numbers = line.numbers(Math.max(MOTIONS, line.words().length));
      int indices = numbers.length - MOTIONS;
      if (indices > 0) {
        block = Arrays.stream(numbers, 0, indices).mapToObj(index -> (int) index).toList();
        within = 0;
      }
      if (within++ == row) {
        values.put(block, numbers[indices + HEAVE]);
      }
    }
    return values;
  }

  private double require(Map<List<Integer>, Double> values, String name, List<Integer> block) {
    Double value = values.get(block);
    if (value == null) {
      throw Require.refusal(
          "%s lacks frequency %d under %s; is it cut short?", path, block.get(2), name);
    }
    return value;
  }
}
