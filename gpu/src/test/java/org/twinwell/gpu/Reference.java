package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.backend.Precision;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.model.Absorber;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Starts;
import org.twinwell.model.Text;
import org.twinwell.model.Wave;

/** Values from a separate implementation, kept in the project's reference folder. */
final class Reference {
  static final Path FOLDER = Path.of(System.getProperty("twinwell.root"), "reference");
  static final Range SIDE = new Range(-0.3, 0.3, 64);

  private Reference() {}

  static Absorber absorber(ToDoubleFunction<String> value) {
    return Absorber.paper()
        .withSpring(
            RestoringForce.bistable(value.applyAsDouble("omega_n"), value.applyAsDouble("gamma")))
        .withDamping(value.applyAsDouble("delta2"));
  }

  static List<String> basinNames() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve("basins"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".json"))
          .map(name -> name.replace(".json", ""))
          .sorted()
          .toList();
    }
  }

  /** Runs one reference case at default settings and holds it to the reference's tolerances. */
  static void checkBasins(String name, Backend backend) throws IOException {
    JsonNode expected =
        new ObjectMapper().readTree(Files.readAllBytes(FOLDER.resolve("basins/" + name + ".json")));
    Absorber absorber = absorber(key -> expected.required(key).doubleValue());
    Basins basins =
        BasinStudy.of(
                absorber,
                Wave.ofAmplitude(
                    expected.required("amplitude").doubleValue(),
                    expected.required("omega").doubleValue()),
                new Starts(SIDE, SIDE))
            .run(backend);
    List<JsonNode> attractors = expected.required("attractors").valueStream().toList();
    assertThat(basins.attractors()).as(name).hasSameSizeAs(attractors);
    int[] labelOf =
        attractors.stream()
            .mapToInt(attractor -> match(name, attractor, basins.attractors()))
            .toArray();
    assertThat(labelOf).doesNotHaveDuplicates();
    List<String> rows = Files.readAllLines(FOLDER.resolve("basins/" + name + ".csv"));
    short[][] labels = basins.labels();
    int agreeing = 0;
    for (int j = 0; j < 64; j++) {
      String[] cells = rows.get(j).split(",");
      for (int i = 0; i < 64; i++) {
        agreeing += labelOf[Integer.parseInt(cells[i])] == labels[j][i] ? 1 : 0;
      }
    }
    assertThat(agreeing / 4096.0)
        .as(name + " labels")
        .isGreaterThanOrEqualTo(backend.info().precision() == Precision.F64 ? 0.99 : 0.98);
  }

  private static int match(String name, JsonNode expected, List<Share> shares) {
    boolean periodic = expected.required("period").doubleValue() > 0;
    int index =
        IntStream.range(0, shares.size())
            .filter(
                i -> {
                  Attractor found = shares.get(i).attractor();
                  return found.period() == expected.required("period").doubleValue()
                      && Text.label(found.well()).equals(expected.required("well").textValue())
                      && (!periodic
                          || expected
                              .required("strobe")
                              .valueStream()
                              .map(
                                  point ->
                                      point
                                          .valueStream()
                                          .mapToDouble(JsonNode::doubleValue)
                                          .toArray())
                              .allMatch(
                                  p ->
                                      Arrays.stream(found.strobe())
                                          .anyMatch(
                                              q -> Math.hypot(p[0] - q[0], p[1] - q[1]) < 1e-4)));
                })
            .findFirst()
            .orElseThrow(
                () ->
                    new AssertionError(
                        name
                            + ": attractor "
                            + expected.get("id").asText()
                            + " is not among "
                            + shares));
    Share share = shares.get(index);
    assertThat(share.attractor().kind())
        .isEqualTo(periodic ? Attractor.Kind.PERIODIC : Attractor.Kind.CHAOTIC);
    assertThat(share.attractor().power())
        .as(name + " power")
        .isCloseTo(expected.required("power").doubleValue(), withinPercentage(periodic ? 0.1 : 2));
    assertThat(share.captureWidthRatio())
        .as(name + " CWR")
        .isCloseTo(expected.required("cwr").doubleValue(), withinPercentage(periodic ? 0.1 : 2));
    assertThat(share.attractor().lyapunov())
        .as(name + " exponent")
        .isCloseTo(expected.required("lyapunov").doubleValue(), withinPercentage(periodic ? 1 : 5));
    if (expected.hasNonNull("symmetric")) {
      assertThat(share.attractor().symmetric())
          .as(name + " symmetry")
          .isEqualTo(expected.required("symmetric").booleanValue());
    }
    return index;
  }
}
