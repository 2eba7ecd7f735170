package org.twinwell.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.twinwell.attractor.Attractor;
import org.twinwell.attractor.Share;
import org.twinwell.backend.Backend;
import org.twinwell.backend.BackendChoice;
import org.twinwell.backend.Drive;
import org.twinwell.backend.Ensemble;
import org.twinwell.backend.Load;
import org.twinwell.backend.Observers;
import org.twinwell.backend.Precision;
import org.twinwell.basin.BasinStudy;
import org.twinwell.basin.Basins;
import org.twinwell.device.Description;
import org.twinwell.model.Absorber;
import org.twinwell.model.ForceLaw;
import org.twinwell.model.Range;
import org.twinwell.model.RestoringForce;
import org.twinwell.model.Starts;
import org.twinwell.model.Units;
import org.twinwell.model.Wave;
import org.twinwell.util.Text;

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

  static List<String> names(String folder) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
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
    JsonNode expected = read("basins/" + name);
    Absorber absorber = absorber(key -> expected.required(key).doubleValue());
    Basins basins =
        run(
            BasinStudy.of(
                absorber,
                Wave.ofAmplitude(
                    expected.required("amplitude").doubleValue(),
                    expected.required("omega").doubleValue()),
                new Starts(SIDE, SIDE)),
            backend);
    List<JsonNode> attractors = expected.required("attractors").valueStream().toList();
    assertThat(basins.attractors()).as(name).hasSameSizeAs(attractors);
    int[] labelOf =
        attractors.stream()
            .mapToInt(attractor -> match(name, attractor, basins.attractors()))
            .toArray();
    checkLabels("basins/" + name, basins, labelOf, backend, 0.99);
  }

  static List<JsonNode> laws() throws IOException {
    List<JsonNode> laws = new ArrayList<>();
    for (String name : names("laws")) {
      laws.add(((ObjectNode) read("laws/" + name)).put("name", name));
    }
    return laws;
  }

  static Absorber absorberOf(JsonNode law) {
    double delta2 = law.required("delta2").doubleValue();
    return (law.required("delta1").doubleValue() == 0
            ? Absorber.duffing(delta2, 1, 0)
            : Absorber.paper().withDamping(delta2))
        .withSpring(RestoringForce.of(ForceLaw.parse(law.required("law").textValue(), Map.of())));
  }

  /** Runs the basins of one reference law at default settings. */
  static void checkLaw(JsonNode law, Backend backend) throws IOException {
    String name = law.required("name").textValue();
    double window = law.required("window").doubleValue();
    Range side = new Range(-window, window, 64);
    Basins basins =
        run(
            BasinStudy.of(
                absorberOf(law),
                Wave.ofForce(
                    law.required("force").doubleValue(), law.required("omega").doubleValue()),
                new Starts(side, side)),
            backend);
    List<JsonNode> attractors = law.required("attractors").valueStream().toList();
    assertThat(basins.attractors()).as(name).hasSameSizeAs(attractors);
    int[] labelOf = new int[attractors.size()];
    for (int i = 0; i < labelOf.length; i++) {
      JsonNode expected = attractors.get(i);
      labelOf[i] = find(name, expected, basins.attractors(), found -> true);
      assertThat(basins.attractors().get(labelOf[i]).attractor().power())
          .as(name + " power")
          .isCloseTo(expected.required("power").doubleValue(), withinPercentage(0.2));
    }
    checkLabels(
        "laws/" + name,
        basins,
        labelOf,
        backend,
        Math.min(0.99, law.required("labels_kept_at_twice_the_step").doubleValue() - 0.01));
  }

  /** Runs one reference device: its trajectory, and its basins at default settings. */
  static void checkDevice(String name, Backend backend) throws IOException {
    JsonNode expected = read("devices/" + name);
    Path file = FOLDER.resolve("devices/" + name + ".toml");
    Description device = Files.exists(file) ? Description.read(file) : Description.paper();
    Map<String, Double> wave = new HashMap<>();
    for (String option : expected.required("options").textValue().split(" ")) {
      String[] words = option.substring(2).split("=");
      if (words[0].matches("amplitude|force|omega")) {
        wave.put(words[0], Double.valueOf(words[1]));
      } else {
        device = device.with(words[0], Double.parseDouble(words[1]));
      }
    }
    Units units = device.units();
    Absorber absorber = device.absorber();
    boolean isForce = wave.containsKey("force");
    Wave own =
        new Wave(
            wave.get("omega") * units.time(),
            wave.get(isForce ? "force" : "amplitude") / units.level(isForce),
            isForce);
    double y = expected.at("/window/y").doubleValue() / units.length();
    double v = expected.at("/window/v").doubleValue() / units.velocity();
    double[] scale = {units.length(), units.velocity()};

    Ensemble run =
        Ensemble.under(
            Load.of(Drive.regular(absorber, own.omega(), 512), absorber.force(own)),
            Observers.NONE);
    for (int copy = 0; copy < 3; copy++) {
      run.add(
          0,
          absorber.start(
              expected.at("/trajectory/start/0").doubleValue() / scale[0],
              expected.at("/trajectory/start/1").doubleValue() / scale[1]),
          expected.at("/trajectory/periods").intValue());
    }
    backend.advance(run);
    // These trajectories magnify an error at their start up to 1,200 times, so rounding to single
    // precision spoils them. The attractors below are checked in both precisions.
    for (int i = 0; i < 2 && backend.info().precision() == Precision.F64; i++) {
      assertThat(run.state(2)[i])
          .as(name)
          .isCloseTo(
              expected.at("/trajectory/exact/" + i).doubleValue() / scale[i],
              within(1e-5 * (i == 0 ? y : v)));
    }

    Basins basins =
        run(
            BasinStudy.of(absorber, own, new Starts(new Range(-y, y, 48), new Range(-v, v, 48))),
            backend);
    List<JsonNode> attractors = expected.required("attractors").valueStream().toList();
    assertThat(basins.attractors()).as(name).hasSameSizeAs(attractors);
    int[] labelOf = new int[attractors.size()];
    for (int i = 0; i < labelOf.length; i++) {
      JsonNode wanted = attractors.get(i);
      ArrayNode point = (ArrayNode) wanted.at("/strobe/0");
      point.set(0, point.get(0).doubleValue() / scale[0]);
      point.set(1, point.get(1).doubleValue() / scale[1]);
      labelOf[i] = find(name, wanted, basins.attractors(), any -> true);
      Attractor found = basins.attractors().get(labelOf[i]).attractor();
      assertThat(found.power() * units.power())
          .as(name)
          .isCloseTo(wanted.required("power").doubleValue(), withinPercentage(0.3));
      if (wanted.has("heave_max")) {
        assertThat(found.heaveMax() * units.length())
            .isCloseTo(wanted.get("heave_max").doubleValue(), withinPercentage(1));
      }
    }
    checkLabels(
        "devices/" + name,
        basins,
        labelOf,
        backend,
        expected.required("labels_kept_at_twice_the_step").doubleValue() - 0.03);
  }

  /** Single precision must give the attractors of double, and their periodic powers to 10⁻⁶. */
  private static Basins run(BasinStudy study, Backend backend) {
    Basins basins = study.run(backend);
    if (backend.info().precision() == Precision.F32) {
      try (Backend exact = BackendChoice.of(BackendChoice.Kind.AUTO, Precision.F64).open(0)) {
        List<Share> expected = study.run(exact).attractors();
        assertThat(basins.attractors())
            .hasSameSizeAs(expected)
            .zipSatisfy(
                expected,
                (found, other) -> {
                  assertThat(found.attractor().name()).isEqualTo(other.attractor().name());
                  if (other.attractor().period() > 0) {
                    assertThat(found.attractor().power())
                        .isCloseTo(other.attractor().power(), withinPercentage(1e-4));
                  }
                });
      }
    }
    return basins;
  }

  private static JsonNode read(String name) throws IOException {
    return new ObjectMapper().readTree(Files.readAllBytes(FOLDER.resolve(name + ".json")));
  }

  private static void checkLabels(
      String name, Basins basins, int[] labelOf, Backend backend, double least) throws IOException {
    assertThat(labelOf).doesNotHaveDuplicates();
    List<String> rows = Files.readAllLines(FOLDER.resolve(name + ".csv"));
    short[][] labels = basins.labels();
    int agreeing = 0;
    for (int j = 0; j < labels.length; j++) {
      String[] cells = rows.get(j).split(",");
      for (int i = 0; i < labels.length; i++) {
        int label = Integer.parseInt(cells[i]);
        agreeing += (label < 0 ? label : labelOf[label]) == labels[j][i] ? 1 : 0;
      }
    }
    assertThat((double) agreeing / labels.length / labels.length)
        .as(name + " labels")
        .isGreaterThanOrEqualTo(backend.info().precision() == Precision.F64 ? least : least - 0.01);
  }

  /** The attractor with the period, and if periodic the strobe points, of an expected one. */
  private static int find(
      String name, JsonNode expected, List<Share> shares, Predicate<Attractor> fits) {
    int period = expected.required("period").intValue();
    for (int i = 0; i < shares.size(); i++) {
      Attractor found = shares.get(i).attractor();
      if (found.period() == period
          && fits.test(found)
          && (period == 0
              || expected
                  .required("strobe")
                  .valueStream()
                  .allMatch(
                      p ->
                          Arrays.stream(found.strobe())
                              .anyMatch(
                                  q ->
                                      Math.hypot(
                                              p.get(0).doubleValue() - q[0],
                                              p.get(1).doubleValue() - q[1])
                                          < 1e-4)))) {
        return i;
      }
    }
    throw new AssertionError(
        name + ": attractor " + expected.get("id").asText() + " is not among " + shares);
  }

  private static int match(String name, JsonNode expected, List<Share> shares) {
    boolean periodic = expected.required("period").doubleValue() > 0;
    int index =
        find(
            name,
            expected,
            shares,
            found -> Text.label(found.well()).equals(expected.required("well").textValue()));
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
